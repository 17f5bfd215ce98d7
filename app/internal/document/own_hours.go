package document

import (
	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// ownHours measures any length of work on the hours of one activity.
type ownHours struct {
	plan     *project.Project
	activity project.Activity
}

func hoursOf(p *project.Project, row int) ownHours {
	a := p.Activities[row]
	a.Level, a.Predecessors, a.Progress = 0, nil, project.Progress{}
	return ownHours{p, a}
}

// lasting answers for a plan that holds nothing but so much of the activity.
func (h ownHours) lasting(length project.Work) *hours.Plan {
	alone := *h.plan
	h.activity.Duration = length
	alone.Activities = []project.Activity{h.activity}
	return hours.Of(&alone)
}

// from returns the dates of work that starts as soon as it can from t on.
func (h ownHours) from(t project.Time, length project.Work) project.Interval {
	dates, _ := h.lasting(length).From(0, t) // with no time to work in, both dates are t
	return dates
}

// until returns the dates of work that finishes as late as it can by t.
func (h ownHours) until(t project.Time, length project.Work) project.Interval {
	dates, _ := h.lasting(length).Until(0, t)
	return dates
}

// work returns how much can be done in an interval.
func (h ownHours) work(during project.Interval) project.Work {
	return h.lasting(h.activity.Duration).Work(0, during)
}

// day returns the first and last working moments of the day that begins at midnight. A day off has the
// usual hours, since work may have been done on it all the same.
func (h ownHours) day(midnight project.Time) project.Interval {
	h.activity.Elapsed, h.activity.Pauses = false, false
	end := midnight + project.Day
	if h.work(project.Interval{Start: midnight, Finish: end}) > 0 {
		return project.Interval{Start: h.from(midnight, 1).Start, Finish: h.until(end, 1).Finish}
	}
	c := &h.plan.Calendar
	opening := c.Timeline().Opening(midnight)
	return project.Interval{Start: opening, Finish: min(end, opening+project.Time(c.DayLength))}
}

// dayOf returns the midnight that begins t's day. A finish at midnight belongs to the day before.
func dayOf(t project.Time, edge project.Edge) project.Time {
	if edge == project.Finish {
		t--
	}
	return t.Midnight()
}
