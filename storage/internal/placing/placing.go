// Package placing converts between an imported activity's dates and its duration, on its own hours.
package placing

import (
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// Plan answers for a valid plan as it was when Of was called, so a reader may go on changing it.
// An activity that lacks the capacity to work is placed by its calendars alone: the shortage is the
// solver's to report, and must not cost the activity its dates.
type Plan struct {
	pausing, byCalendars *hours.Plan
}

// Of indexes a plan.
func Of(p *project.Project) Plan {
	pausing := p.Clone()
	plain := *pausing
	plain.Activities = slices.Clone(pausing.Activities)
	for row := range plain.Activities {
		plain.Activities[row].Pauses = false
	}
	return Plan{hours.Of(pausing), hours.Of(&plain)}
}

// Work returns how much an activity works in an interval.
func (p Plan) Work(row int, during project.Interval) project.Work {
	if work := p.pausing.Work(row, during); work > 0 {
		return work
	}
	return p.byCalendars.Work(row, during)
}

// Pauses reports whether an activity loses time in an interval to leave, or to too little capacity.
func (p Plan) Pauses(row int, during project.Interval) bool {
	return p.pausing.Work(row, during) < p.byCalendars.Work(row, during)
}

// From returns an activity's dates if it starts as soon as it can from t on.
func (p Plan) From(row int, t project.Time) project.Interval {
	return p.place((*hours.Plan).From, row, t)
}

// Until returns an activity's dates if it finishes as late as it can by t.
func (p Plan) Until(row int, t project.Time) project.Interval {
	return p.place((*hours.Plan).Until, row, t)
}

type beside func(times *hours.Plan, row int, t project.Time) (project.Interval, bool)

func (p Plan) place(by beside, row int, t project.Time) project.Interval {
	dates, fits := by(p.pausing, row, t)
	if !fits {
		dates, _ = by(p.byCalendars, row, t)
	}
	return dates
}
