package workbench

import (
	"slices"

	"maoa/app/internal/capacities"
	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Verdict says how good the document's schedule is, as far as is known.
func (o *Optimiser) Verdict() string {
	if capacities.NothingLevelled(o.bench.doc.Project) {
		return capacities.NothingToLevel
	}
	if s := o.Current(); s != nil {
		return s.verdict()
	}
	if text := o.verdictSince(); text != "" {
		return text
	}
	switch {
	case len(o.bench.doc.Project.Resources) == 0:
		return ""
	case o.bench.doc.Project.HasCosts() && o.bench.Levelled().HasChoices():
		return "Optimise may shorten it, or lower its cost."
	case finishIsUndelayed(o.bench.doc.State, o.bench.Levelled()):
		return "Resources do not delay the finish."
	}
	return "Optimise may shorten it."
}

// verdictSince says what the latest search still tells of a schedule that was rearranged after it, as by smoothing.
func (o *Optimiser) verdictSince() string {
	s, doc := o.last, o.bench.doc
	if s == nil || s.Result.Schedule == nil || s.Stale() || o.repriced() || o.bench.Levelled().Late() > 0 {
		return ""
	}
	sameChoice := func(a, b project.Booking) bool { return a.Choice.Equal(b.Choice) }
	switch later := doc.Schedule.Makespan() - s.Result.Schedule.Makespan(); {
	case later > 0:
		return "Optimise found a schedule that is " + doc.Project.Calendar.Describe(later) + " shorter."
	case later == 0 && slices.EqualFunc(doc.Timetable, s.Result.Timetable, sameChoice):
		return s.verdict()
	}
	return ""
}

func (s *Search) verdict() string {
	r := s.Result
	text := document.Verdict(s.Project, r, s.simple)
	before := s.Schedule.Makespan()
	gain := before - r.Schedule.Makespan()
	// After edits, the schedule that the planner saw is not that of simple levelling.
	if s.simple != nil && before != s.simple.Schedule(s.Project).Makespan() && gain > 0 {
		return "Gained " + s.Project.Calendar.Describe(gain) + ". " + text
	}
	return text
}

// finishIsUndelayed reports whether every deadline is met, and the plan would end no sooner with
// unlimited resources.
func finishIsUndelayed(s document.State, scene *chart.Scene) bool {
	if len(s.Faults) > 0 || scene.Late() > 0 {
		return false
	}
	earliest, err := s.Scheduler().EarliestFinish()
	return err == nil && earliest == s.Timetable.Extent(s.Project).Finish
}
