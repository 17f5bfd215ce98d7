package mspdi

import (
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/xmlfile"
)

func (r *reader) readLimits(row int, a *project.Activity, t *task) {
	a.Deadline = r.date("Deadline", t.Deadline)
	kind, date := r.Int("ConstraintType", t.ConstraintType, asSoonAsPossible), r.date("ConstraintDate", t.ConstraintDate)
	if marked, own, _ := strings.Cut(r.custom(levelledField, t.Attributes), ";"); marked != "" && r.date("the levelled date", marked) == date {
		r.notes.Levelled = true
		if a.NotBefore = r.date("the levelled date", own); kind == startNoEarlier {
			kind = asSoonAsPossible
		}
	}
	if kind == asLateAsPossible {
		r.notes.Moves(a, "“as late as possible” became as soon as possible")
	} else if date.Set {
		r.constrain(a, kind, date)
	}
	start := r.notes.Stated[a.ID].Start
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
	if reason != "" && start.Set && !a.Pin.Set {
		a.NotBefore = start
		r.notes.Moves(a, "%s, so its start became a “not before” date", reason)
	}
}

func (r *reader) constrain(a *project.Activity, kind int, date project.Limit) {
	shifted := func(by project.Work, edge project.Edge) project.Limit {
		if by == 0 || max(by, -by) > project.MaxWork {
			return date
		}
		return project.LimitAt(r.line.Time(r.line.Work(date.At)+by, edge))
	}
	due := func(limit project.Limit, name string) {
		if !a.Deadline.Set || limit.At < a.Deadline.At {
			a.Deadline = limit
		}
		r.notes.Moves(a, "“%s” became a deadline, which links can overrun", name)
	}
	switch kind {
	case mustStartOn:
		a.Pin = date
	case mustFinishOn:
		a.Pin = shifted(-a.Duration, project.Start)
		r.notes.About(a, "“must finish on” became a pinned start")
	case startNoEarlier:
		a.NotBefore = date
	case finishNoEarlier:
		a.NotBefore = shifted(-a.Duration, project.Start)
		r.notes.Moves(a, "“finish no earlier than” became a “not before” date")
	case startNoLater:
		due(shifted(a.Duration, project.Finish), "start no later than")
	case finishNoLater:
		due(date, "finish no later than")
	}
}

// startEarlyEnough moves the plan's start back to the first task that is fixed before it.
func (r *reader) startEarlyEnough() {
	c := &r.p.Calendar
	stated := c.Start
	for row := range r.p.Activities {
		a := &r.p.Activities[row]
		if start := r.notes.Stated[a.ID].Start; start.Set && r.line.Work(start.At) < 0 && (a.Pin.Set || a.NotBefore == start) {
			c.Start = min(c.Start, start.At)
		}
	}
	if c.Start == stated {
		return
	}
	r.notes.Add("some tasks are fixed before the project's start, %s; the plan now starts on %s, and the old start holds the others as a “not before” date",
		project.FormatDate(stated, project.Start), project.FormatDate(c.Start, project.Start))
	for row := range r.p.Activities {
		a := &r.p.Activities[row]
		if !r.p.IsPhase(row) && len(a.Predecessors) == 0 && !a.Pin.Set && r.notes.Stated[a.ID].Start.At >= stated && a.NotBefore.At < stated {
			a.NotBefore = project.LimitAt(stated)
		}
	}
}
