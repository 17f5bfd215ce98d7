package workbench

import (
	"maoa/app/internal/document"
	"maoa/widgets/chart"
)

// Verdict says how good the document's schedule is, as far as is known.
func (o *Optimiser) Verdict() string {
	if s := o.Current(); s != nil {
		return s.verdict()
	}
	switch {
	case len(o.bench.doc.Project.Resources) == 0:
		return ""
	case finishIsUndelayed(o.bench.Levelled()):
		return "Resources do not delay the finish."
	}
	return "Optimise may shorten it."
}

func (s *Search) verdict() string {
	r := s.Result
	text := document.Verdict(s.Project, r.Schedule, s.simple, r.LowerBound, r.Optimal)
	before := s.Schedule.Makespan()
	gain := before - r.Schedule.Makespan()
	// After edits, the schedule that the planner saw is not that of simple levelling.
	if s.simple != nil && before != s.simple.Makespan() && gain > 0 {
		return "Gained " + s.Project.Calendar.Describe(gain) + ". " + text
	}
	return text
}

// finishIsUndelayed reports whether every deadline is met, and an activity that ends the plan would
// end no sooner with unlimited resources.
func finishIsUndelayed(scene *chart.Scene) bool {
	if scene.Late() > 0 {
		return false
	}
	end := scene.Schedule.Makespan()
	for row, leeway := range scene.Leeway {
		if scene.Schedule[row].Finish == end && leeway.Delay == 0 && !scene.Project.IsPhase(row) {
			return true
		}
	}
	return false
}
