package mspdi

import (
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/placing"
	"maoa/storage/internal/xmlfile"
)

// limitReader turns constraints into date limits, on each activity's own hours.
type limitReader struct {
	*reader
	times placing.Plan
	line  *project.Timeline
}

func (r *reader) readLimits() {
	l := limitReader{r, placing.Of(r.p), r.p.Calendar.Timeline()}
	r.eachTask(l.read)
	l.startEarlyEnough()
}

func (r limitReader) read(row int, a *project.Activity, t *task) {
	a.Deadline = r.date("Deadline", t.Deadline)
	kind := r.Int("ConstraintType", t.ConstraintType, asSoonAsPossible)
	date := r.date("ConstraintDate", t.ConstraintDate)
	switch {
	case r.restoreLimits(row, kind, date):
	case kind == asLateAsPossible:
		r.notes.Moves(a, "“as late as possible” became as soon as possible")
	case date.Set:
		r.constrain(row, kind, date.At)
	}
	var reason string
	switch progress := r.Number("PercentComplete", t.PercentComplete, 0); {
	case r.p.IsPhase(row):
		if xmlfile.True(t.Manual) {
			r.notes.Moves(a, "it is a manually scheduled summary; here its dates follow its activities")
		}
		return
	case progress > 0:
		reason = "it has begun (its progress was dropped)"
	case xmlfile.True(t.Manual):
		reason = "it is manually scheduled"
	case r.Number("LevelingDelay", t.LevelingDelay, 0) != 0:
		r.notes.Moves(a, "its levelling delay was dropped, to be levelled anew")
	}
	if start := r.notes.Stated[a.ID].Start; reason != "" && start.Set && !a.Pin.Set {
		a.NotBefore = r.startLimit(a, start.At)
		r.notes.Moves(a, "%s, so its start became a “not before” date", reason)
	}
}

// restoreLimits puts back the planner's own limits, and reports whether the constraint was only our export's.
func (r limitReader) restoreLimits(row, kind int, date project.Limit) bool {
	a := &r.p.Activities[row]
	marked, own, _ := strings.Cut(r.custom(levelledField, r.tasks[row].Value.Attributes), ";")
	if marked == "" || r.date("the levelled date", marked) != date {
		return false
	}
	r.notes.Levelled = true
	a.NotBefore = r.date("the levelled date", own)
	if kind != mustStartOn {
		return kind == startNoEarlier
	}
	if a.Pin = r.date("the pinned start", r.taskSettings[row].Pin); !a.Pin.Set {
		a.Pin = date
	}
	return true
}

func (r limitReader) constrain(row, kind int, date project.Time) {
	a := &r.p.Activities[row]
	due := func(at project.Time, name string) {
		if !a.Deadline.Set || at < a.Deadline.At {
			a.Deadline = project.LimitAt(at)
		}
		r.notes.Moves(a, "“%s” became a deadline, which links can overrun", name)
	}
	switch kind {
	case mustStartOn:
		a.Pin = r.startLimit(a, date)
	case mustFinishOn:
		a.Pin = r.startLimit(a, r.times.Until(row, date).Start)
		r.notes.About(a, "“must finish on” became a pinned start")
	case startNoEarlier:
		a.NotBefore = r.startLimit(a, date)
	case finishNoEarlier:
		a.NotBefore = r.startLimit(a, r.times.Until(row, date).Start)
		r.notes.Moves(a, "“finish no earlier than” became a “not before” date")
	case startNoLater:
		due(r.times.From(row, date).Finish, "start no later than")
	case finishNoLater:
		due(date, "finish no later than")
	}
}

// startLimit keeps elapsed time from waiting for the morning, as it would with a date that has no time of day.
func (r limitReader) startLimit(a *project.Activity, at project.Time) project.Limit {
	if a.Elapsed && r.line.Opening(at) != at {
		r.notes.Moves(a, "its start at midnight became 00:01, since a date alone means the start of work")
		at++
	}
	return project.LimitAt(at)
}

// startEarlyEnough moves the plan's start back to the first task that is fixed before it.
func (r limitReader) startEarlyEnough() {
	c := &r.p.Calendar
	stated := c.Start
	for row := range r.p.Activities {
		a := &r.p.Activities[row]
		start := r.notes.Stated[a.ID].Start
		if !start.Set || !a.Pin.Set && a.NotBefore != start {
			continue
		}
		worksEarlier := !a.Elapsed && r.times.Work(row, project.Interval{Start: start.At, Finish: stated}) > 0
		if worksEarlier || r.line.Work(start.At) < 0 {
			c.Start = min(c.Start, start.At)
		}
	}
	if c.Start == stated {
		return
	}
	r.notes.Add("some tasks are fixed before the project's start, %s; "+
		"the plan now starts on %s, and the old start holds the others as a “not before” date",
		project.FormatDate(stated, project.Start), project.FormatDate(c.Start, project.Start))
	for row := range r.p.Activities {
		a := &r.p.Activities[row]
		isFree := !r.p.IsPhase(row) && len(a.Predecessors) == 0 && !a.Pin.Set
		if isFree && r.notes.Stated[a.ID].Start.At >= stated && a.NotBefore.At < stated {
			a.NotBefore = project.LimitAt(stated)
		}
	}
}
