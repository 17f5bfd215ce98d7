package mspdi

import (
	"cmp"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/placing"
	"maoa/storage/internal/xmlfile"
)

// limitReader turns constraints and actual dates into date limits and progress, on each activity's own hours.
type limitReader struct {
	*reader
	times   placing.Plan
	lines   map[string]*project.Timeline // by calendar, as needed
	rows    map[project.ID]int
	parents []int
	// These are by row. restored marks what still has the constraint that our export gave it.
	dates    []fileDates
	restored []bool
}

func (r *reader) readLimits() {
	l := &limitReader{
		reader: r, times: placing.Of(r.p), lines: map[string]*project.Timeline{},
		rows: r.p.Rows(), parents: r.p.Parents(),
		dates: make([]fileDates, len(r.tasks)), restored: make([]bool, len(r.tasks)),
	}
	r.eachTask(l.readConstraint)
	r.eachTask(l.findDates)
	r.eachTask(l.bridgeInactive)
	r.eachTask(l.readFixedDates)
	r.eachTask(l.settleConflict)
	l.startEarlyEnough()
	l.holdLateStarts()
	r.eachTask(l.readProgress)
	l.readResumptions()
}

func (r *limitReader) constraintOf(t *task) (kind int, date project.Limit) {
	kind = r.Int("ConstraintType", t.ConstraintType, asSoonAsPossible)
	if kind == mustFinishOn || kind == finishNoEarlier || kind == finishNoLater {
		return kind, r.finishDate("ConstraintDate", t.ConstraintDate)
	}
	return kind, r.date("ConstraintDate", t.ConstraintDate)
}

func (r *limitReader) readConstraint(row int, a *project.Activity, t *task) {
	a.Deadline = r.finishDate("Deadline", t.Deadline)
	kind, date := r.constraintOf(t)
	r.restored[row] = r.restoreLimits(row, kind, date)
	switch {
	case r.restored[row]:
	case kind == asLateAsPossible:
		a.AsLateAsPossible = !r.p.IsPhase(row)
	case date.Set:
		r.constrain(row, kind, date.At)
	}
}

// restoreLimits puts back the planner's own limits, and reports whether the constraint was only our export's.
func (r *limitReader) restoreLimits(row, kind int, date project.Limit) bool {
	a, settings := &r.p.Activities[row], r.taskSettings[row]
	if kind == asLateAsPossible {
		date = r.notes.Stated[a.ID].Start
	}
	marked, own, _ := strings.Cut(r.custom(levelledField, r.tasks[row].Value.Attributes), ";")
	if marked == "" || r.date("the levelled date", marked) != date {
		return false
	}
	r.notes.Levelled = true
	a.NotBefore = r.date("the levelled date", own)
	if kind != mustStartOn && kind != startNoEarlier && kind != asLateAsPossible {
		return false
	}
	a.FirmPin = settings.FirmPin
	a.AsLateAsPossible = settings.AsLateAsPossible || kind == asLateAsPossible
	if kind == mustStartOn {
		a.Pin = cmp.Or(r.date("the pinned start", settings.Pin), date)
	}
	return true
}

// readFixedDates pins the tasks that MS Project neither schedules nor levels.
func (r *limitReader) readFixedDates(row int, a *project.Activity, t *task) {
	start, manual := r.notes.Stated[a.ID].Start, xmlfile.True(t.Manual)
	if r.Number("LevelingDelay", t.LevelingDelay, 0) != 0 {
		r.levelled[row] = true
	}
	switch {
	case r.p.IsPhase(row):
		if manual {
			r.holdManualSummary(row, a)
		}
	case r.actuals[row].begun:
	case manual && start.Set:
		r.pin(a, start.At)
		r.notes.About(a, "it is manually scheduled, so it was pinned")
	case r.Number("Priority", t.Priority, 0) >= doNotLevel && start.Set:
		r.pin(a, start.At)
		r.notes.About(a, "its priority of 1000 keeps it from being levelled, so it was pinned")
	case r.levelled[row]:
		r.notes.Moves(a, "its levelling delay was dropped, to be levelled anew")
	}
}

// pin puts a task's own date in the place of any constraint that says otherwise.
func (r *limitReader) pin(a *project.Activity, at project.Time) {
	a.Pin, a.AsLateAsPossible = r.startLimit(a, at), false
	if a.NotBefore.At > a.Pin.At {
		a.NotBefore = project.Limit{}
	}
}

// holdManualSummary keeps a phase's activities from starting before it, unless one does in the file.
func (r *limitReader) holdManualSummary(row int, a *project.Activity) {
	r.notes.Moves(a, "it is a manually scheduled summary; here its dates follow its activities")
	start := r.dates[row].Start
	startsEarlier := func(inner fileDates) bool { return inner.Start.Set && inner.Start.At < start.At }
	members := r.dates[row+1 : r.p.SubtreeEnd(row)]
	if start.Set && start.At != r.p.Calendar.Start && !slices.ContainsFunc(members, startsEarlier) {
		a.NotBefore = start
	}
}

// settleConflict decides between a fixed date and a link that it breaks, as the file's own dates do.
func (r *limitReader) settleConflict(row int, a *project.Activity, t *task) {
	if r.p.IsPhase(row) || r.actuals[row].begun || r.restored[row] {
		return
	}
	dates := r.dates[row]
	if a.Pin.Set {
		dates = datesOf(r.times.From(row, a.Pin.At))
	} else if !r.keepsLatestDate(row, t) {
		return
	}
	before := r.brokenLink(row, dates)
	switch {
	case before == nil:
	case r.apart(row, dates.Start.At, r.dates[row].Start.At):
		a.NotBefore, a.Pin = a.Pin, project.Limit{}
		keepEarlierDeadline(a, dates.Finish.At)
		r.notes.About(a, "in the file its links overrun its fixed date, "+
			"which became a “not before” date and a deadline")
	default:
		a.Pin, a.FirmPin = cmp.Or(a.Pin, r.startLimit(a, dates.Start.At)), true
		r.notes.About(a, "its date in the file breaks its link from %s, and was kept as a firm pin", before.Label())
	}
}

// keepsLatestDate reports whether a task stands just where a “no later than” constraint would have held it.
func (r *limitReader) keepsLatestDate(row int, t *task) bool {
	kind, date := r.constraintOf(t)
	edge := project.Start
	if kind == finishNoLater {
		edge = project.Finish
	} else if kind != startNoLater {
		return false
	}
	own := r.dates[row].at(edge)
	return date.Set && own.Set && !r.apart(row, min(own.At, date.At), max(own.At, date.At))
}

func keepEarlierDeadline(a *project.Activity, at project.Time) {
	if !a.Deadline.Set || at < a.Deadline.At {
		a.Deadline = project.LimitAt(at)
	}
}

func (r *limitReader) constrain(row, kind int, date project.Time) {
	a := &r.p.Activities[row]
	due := func(at project.Time, name string) {
		keepEarlierDeadline(a, at)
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
func (r *limitReader) startLimit(a *project.Activity, at project.Time) project.Limit {
	if a.Elapsed && r.line.Opening(at) != at {
		r.notes.Moves(a, "its start at midnight became 00:01, since a date alone means the start of work")
		at++
	}
	return project.LimitAt(at)
}
