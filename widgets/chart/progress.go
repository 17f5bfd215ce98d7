package chart

import (
	"slices"

	"maoa/solver/project"
)

// rollUp is the progress of every row, a phase's being that of its activities.
type rollUp struct {
	percents []int
	// starts holds the actual starts. It is nil if nothing has begun.
	starts []project.Limit
}

func newRollUp(p *project.Project) rollUp {
	if !p.HasProgress() {
		return rollUp{}
	}
	starts := make([]project.Limit, len(p.Activities))
	for row, parent := range slices.Backward(p.Parents()) {
		if !p.IsPhase(row) {
			starts[row] = p.Activities[row].Progress.Start
		}
		if parent >= 0 && starts[row].Set && (!starts[parent].Set || starts[row].At < starts[parent].At) {
			starts[parent] = starts[row]
		}
	}
	return rollUp{percents: p.PercentComplete(), starts: starts}
}

// Tracked reports whether the plan has progress or a status date.
func (s *Scene) Tracked() bool { return s.Project.StatusDate.Set || s.progress.starts != nil }

// Begun reports whether a row, or any activity of a phase, has an actual start.
func (s *Scene) Begun(row int) bool { return s.progress.starts != nil && s.progress.starts[row].Set }

// Finished reports whether a row, or every activity of a phase, has an actual finish.
func (s *Scene) Finished(row int) bool { return s.PercentComplete(row) == 100 }

// PercentComplete returns how much of a row is done.
func (s *Scene) PercentComplete(row int) int {
	if !s.Begun(row) {
		return 0
	}
	return s.progress.percents[row]
}

func (s *Scene) underWay(row int) bool {
	return s.Project.Activities[row].Progress.UnderWay() && !s.Project.IsPhase(row)
}

// PlacedLate reports whether "as late as possible" is what places a row.
func (s *Scene) PlacedLate(row int) bool {
	p := s.Project
	return p.Activities[row].AsLateAsPossible && !s.Spans(row) && !s.Begun(row) && !p.Pinned(row)
}
