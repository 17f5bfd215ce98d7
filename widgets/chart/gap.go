package chart

import (
	"fmt"

	"maoa/solver/project"
)

// gap is the time between two moments: the project's working time or, if elapsed, the clock's.
type gap struct {
	minutes project.Work
	elapsed bool
}

// gap measures in working time. Where that is nothing and the difference matters, it asks the clock.
func (s *Scene) gap(from, to project.Time, matters bool) gap {
	work := s.Line.Work(to) - s.Line.Work(from)
	if work == 0 && from != to && matters {
		return gap{minutes: project.Work(to - from), elapsed: true}
	}
	return gap{minutes: work}
}

func (s *Scene) overdue(row int) gap {
	return s.gap(s.Project.Activities[row].Deadline.At, s.Dates[row].Finish, true)
}

func (s *Scene) phaseLength(row int) gap {
	return s.gap(s.Dates[row].Start, s.Dates[row].Finish, true)
}

// briefGap writes a gap for a cell, such as 3d or 1.63ed.
func (s *Scene) briefGap(g gap) string {
	const day = project.Work(project.Day)
	if !g.elapsed {
		return s.Brief(g.minutes)
	}
	if max(g.minutes, -g.minutes) < 2*day || 100*g.minutes%day == 0 {
		lag := project.Link{Lag: g.minutes, Elapsed: true}
		return lag.FormatLag(&s.Project.Calendar)
	}
	return fmt.Sprintf("%.2fed", float64(g.minutes)/float64(day))
}

// describeGap writes a gap for a sentence.
func (s *Scene) describeGap(g gap) string {
	if g.elapsed {
		return project.DescribeElapsed(g.minutes)
	}
	return s.Project.Calendar.Describe(g.minutes)
}
