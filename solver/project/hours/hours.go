// Package hours says when a plan's activities and resources work: what charts and exports need
// beyond the dates in a timetable.
package hours

import (
	"slices"
	"sync"

	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// Plan answers for one valid plan, which must not change. It is safe for concurrent use.
type Plan struct {
	project *project.Project
	mutex   sync.Mutex
	times   *worktime.Plan
	users   [][]int // the rows that hold each resource; nil until needed
}

// Of indexes a plan. It does little until it is asked something.
func Of(p *project.Project) *Plan { return &Plan{project: p, times: worktime.For(p)} }

func (h *Plan) activity(row int) (*worktime.Calendar, project.Work) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	a := &h.project.Activities[row]
	return h.times.Activity(a), h.times.Duration(a)
}

// Work returns how much an activity can work in an interval: clock time, if its duration is elapsed.
func (h *Plan) Work(row int, during project.Interval) project.Work {
	calendar, _ := h.activity(row)
	return calendar.Between(during.Start, during.Finish)
}

// From returns the dates of what remains of an activity, if it starts as soon as it can from t on. It reports false if it
// then never has the time to finish.
func (h *Plan) From(row int, t project.Time) (project.Interval, bool) {
	return h.beside(row, t, project.Start)
}

// Until returns the dates of what remains of an activity, if it finishes as late as it can by t. It reports false if it
// has not had the time by then.
func (h *Plan) Until(row int, t project.Time) (project.Interval, bool) {
	return h.beside(row, t, project.Finish)
}

func (h *Plan) beside(row int, t project.Time, edge project.Edge) (project.Interval, bool) {
	calendar, duration := h.activity(row)
	unplaced := project.Interval{Start: t, Finish: t}
	if duration == 0 {
		return unplaced, true
	}
	before := calendar.Work(t)
	if edge == project.Finish {
		before -= duration
	}
	dates := project.Interval{Start: calendar.Start(before), Finish: calendar.Finish(before + duration)}
	if dates.Start == -worktime.Never || dates.Finish == worktime.Never {
		return unplaced, false
	}
	return dates, true
}

// Pause is a time in which the project works and an activity that has begun does not.
type Pause struct {
	// Interval runs from when the activity stops until it resumes.
	project.Interval
	// Away names the resources that are on leave then, or have too little capacity. Off names those
	// whose calendars do not work. With neither, the cause is the activity's own calendar.
	Away, Off []string
}

// Pauses returns an activity's pauses within an interval, which is usually its booking.
func (h *Plan) Pauses(row int, during project.Interval) []Pause {
	a := &h.project.Activities[row]
	if a.Duration == 0 || a.LevelOfEffort || h.project.IsPhase(row) {
		return nil
	}
	h.mutex.Lock()
	defer h.mutex.Unlock()
	works := h.times.Activity(a)
	idle := h.times.Without(h.times.Project, works)
	var pauses []Pause
	for t := idle.Next(during.Start); t < during.Finish; {
		done := works.Work(t)
		pause := Pause{Interval: project.Interval{
			Start:  max(during.Start, works.Finish(done)),
			Finish: min(during.Finish, works.Start(done)),
		}}
		h.findCauses(a, &pause)
		pauses = append(pauses, pause)
		t = idle.Next(pause.Finish)
	}
	return pauses
}

func (h *Plan) findCauses(a *project.Activity, pause *Pause) {
	// lacks reports whether c has a gap in the pause, at a time when expected has none.
	lacks := func(c, expected *worktime.Calendar) bool {
		return h.times.Without(expected, c).Between(pause.Start, pause.Finish) > 0
	}
	heedsCalendars := a.Calendar == "" || !a.IgnoresResourceCalendars
	for _, d := range a.Demands {
		k := h.times.Resource(d)
		switch {
		case a.Pauses && lacks(h.times.Suffices(k, d.Amount), h.times.Week(a)):
			pause.Away = append(pause.Away, d.Resource)
		case heedsCalendars && lacks(h.times.Named(h.project.Resources[k].Calendar), h.times.Project):
			pause.Off = append(pause.Off, d.Resource)
		}
	}
	slices.Sort(pause.Away)
	slices.Sort(pause.Off)
}
