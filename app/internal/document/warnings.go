package document

import (
	"fmt"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/storage"
)

// Warnings lists, by cause, what an import dropped or approximated, and every date of the file's that
// the plan's links and limits do not reproduce, with the reason. One of our exports is levelled, so its
// dates are compared with those that it opens on.
func Warnings(f *storage.File) storage.Causes {
	warnings, p := f.Causes.Clone(), f.Project
	scheduler := solver.For(p)
	if saved := f.Timetable; f.Native && saved != nil {
		if err := scheduler.Check(saved); err != nil && (!f.Unlevelled || !holdsButForResources(p, saved)) {
			warnings.Add("adjusted", nil, fmt.Sprintf("the saved schedule was adjusted, since %v", err))
		}
	}
	if len(f.Stated) == 0 {
		return warnings
	}
	c := comparison{File: f, line: p.Calendar.Timeline(), rows: p.Rows(), parents: p.Parents()}
	if f.Levelled {
		opened, err := Load(f)
		if err != nil {
			return warnings
		}
		c.dates = opened.Timetable
	} else {
		if p.HasChoices() {
			scheduler = solver.For(p.Resolved(StatedTimetable(f)))
		}
		c.dates, _ = scheduler.Earliest() // faults are reported by whoever schedules the plan
	}
	var followers []int
	for row := range p.Activities {
		if _, moved := c.moved(row); !moved {
			continue
		}
		if cause, _ := c.reason(row); cause == follows {
			followers = append(followers, row)
		} else {
			c.tell(&warnings, row)
		}
	}
	for _, row := range followers { // last, since they are only effects of the rest
		c.tell(&warnings, row)
	}
	return warnings
}

// follows is the cause of every difference that comes from another row's.
const follows = "follows"

type comparison struct {
	*storage.File
	line    *project.Timeline
	dates   project.Timetable
	rows    map[project.ID]int
	parents []int
}

func (c *comparison) stated(row int, edge project.Edge) project.Limit {
	stated := c.Stated[c.Project.Activities[row].ID]
	return [...]project.Limit{stated.Start, stated.Finish}[edge]
}

// moved returns the first edge of a row that differs from the file's, in working time or by its day.
func (c *comparison) moved(row int) (project.Edge, bool) {
	for _, edge := range []project.Edge{project.Start, project.Finish} {
		stated, ours := c.stated(row, edge), c.dates[row].At(edge)
		if !stated.Set {
			continue
		}
		day := func(t project.Time) project.Time { return (t - project.Time(edge)).Midnight() }
		// A table that gives a milestone a day, but no time, cannot say which end of the day it means.
		if dayOnly := stated.At == stated.At.Midnight() && c.Project.Calendar.Dated; dayOnly && day(stated.At) == day(ours) {
			continue
		}
		if c.line.Work(stated.At) != c.line.Work(ours) || c.Project.Calendar.Dated && day(stated.At) != day(ours) {
			return edge, true
		}
	}
	return project.Start, false
}

func (c *comparison) tell(warnings *storage.Causes, row int) {
	calendar := &c.Project.Calendar
	edge, _ := c.moved(row)
	cause, reason := c.reason(row)
	here := "here by links and limits alone"
	if c.Levelled {
		here = "here"
	}
	text := fmt.Sprintf("it %s at %s in the file, and at %s %s: %s",
		[...]string{"starts", "finishes"}[edge],
		calendar.FormatTime(c.stated(row, edge).At, edge),
		calendar.FormatTime(c.dates[row].At(edge), edge),
		here, reason)
	warnings.Add("differs: "+cause, &c.Project.Activities[row], text)
}

// reason says why a row differs. cause is the same for all that differ in that way.
func (c *comparison) reason(row int) (cause, reason string) {
	p := c.Project
	if stated := c.Stated[p.Activities[row].ID]; stated.Reason != "" {
		return stated.Cause, stated.Reason
	}
	for inner := row + 1; inner < p.SubtreeEnd(row); inner++ {
		if _, moved := c.moved(inner); moved {
			return follows, fmt.Sprintf("its activity %s differs", p.Activities[inner].Label())
		}
	}
	for holder := row; holder >= 0; holder = c.parents[holder] {
		for _, link := range p.Activities[holder].Predecessors {
			if _, moved := c.moved(c.rows[link.From]); moved {
				return follows, fmt.Sprintf("it follows %s, which differs", p.Activities[c.rows[link.From]].Label())
			}
		}
	}
	reason = c.ownReason(row)
	return reason, reason
}

func (c *comparison) ownReason(row int) string {
	edge, _ := c.moved(row)
	switch theirs, ours := c.line.Work(c.stated(row, edge).At), c.line.Work(c.dates[row].At(edge)); {
	case theirs == ours:
		return "no working time lies between the two"
	case c.Project.IsPhase(row):
		return "the file's dates for the phase do not match those of its activities"
	case edge == project.Finish:
		return "the file's dates do not match its duration on this calendar"
	case theirs < ours && c.Levelled:
		return "the file's start is earlier than its links, limits and resources allow"
	case theirs < ours:
		return "the file's start is earlier than its links and the plan's start allow"
	}
	return "no link or date limit in the file holds it that late"
}
