package mspdi

import (
	"cmp"

	"maoa/solver/project"
)

// These functions hold each task's dates against those that the file gives its predecessors. So a difference
// shows where it arises, and not again in all that follows.

// roundingSlack is what dropping the seconds of two dates and a duration can add up to.
const roundingSlack project.Work = 2

// fileDates is when a row happens in the file. Both are set, or neither.
type fileDates struct{ Start, Finish project.Limit }

func datesOf(i project.Interval) fileDates {
	return fileDates{project.LimitAt(i.Start), project.LimitAt(i.Finish)}
}

func (d fileDates) at(edge project.Edge) project.Limit {
	return [...]project.Limit{d.Start, d.Finish}[edge]
}

// findDates takes a row's actual dates, or else its planned ones, or else the first that its links allow.
func (r *limitReader) findDates(row int, a *project.Activity, _ *task) {
	stated, s := r.notes.Stated[a.ID], r.actuals[row]
	start, finish := cmp.Or(s.start, stated.Start), cmp.Or(s.finish, stated.Finish)
	switch {
	case start.Set && finish.Set:
		r.dates[row] = fileDates{start, finish}
	case r.p.IsPhase(row) || !r.p.Calendar.Dated:
	case start.Set:
		r.dates[row] = datesOf(r.times.From(row, start.At))
	case finish.Set:
		r.dates[row] = datesOf(r.times.Until(row, finish.At))
	case a.Pin.Set:
		r.dates[row] = datesOf(r.times.From(row, a.Pin.At))
	default:
		if earliest, known := r.earliestStart(row); known {
			r.dates[row] = datesOf(r.times.From(row, earliest))
		}
	}
}

// allowedBy returns the first time that a link into a row allows, at the edge that it binds.
func (r *limitReader) allowedBy(row int, l project.Link) project.Limit {
	fromEdge, _ := l.Type.Edges()
	from := r.dates[r.rows[l.From]].at(fromEdge)
	if !from.Set || l.Elapsed || l.Lag == 0 {
		from.At += project.Time(l.Lag)
		return from
	}
	name := r.p.Activities[row].Calendar
	if r.lines[name] == nil {
		r.lines[name] = r.p.CalendarNamed(name).Timeline()
	}
	line := r.lines[name]
	return project.LimitAt(line.Time(line.Work(from.At)+l.Lag, project.Finish))
}

// apart reports whether a row could do work from one time until a later.
func (r *limitReader) apart(row int, from, until project.Time) bool {
	return from < until && r.times.Work(row, project.Interval{Start: from, Finish: until}) > roundingSlack
}

// breaks reports whether dates are too early for a link into a row.
func (r *limitReader) breaks(row int, dates fileDates, l project.Link) bool {
	_, edge := l.Type.Edges()
	allowed := r.allowedBy(row, l)
	return allowed.Set && dates.Start.Set && r.apart(row, dates.at(edge).At, allowed.At)
}

// brokenLink returns the predecessor for which an activity's dates are too early, or nil.
func (r *limitReader) brokenLink(row int, dates fileDates) *project.Activity {
	for holder := row; holder >= 0; holder = r.parents[holder] {
		for _, l := range r.p.Activities[holder].Predecessors {
			_, edge := l.Type.Edges()
			if binds := holder == row || edge == project.Start; binds && r.breaks(holder, dates, l) {
				return &r.p.Activities[r.rows[l.From]]
			}
		}
	}
	return nil
}

// earliestStart returns the latest start that any link or limit could ask of an activity. It reports false
// if a predecessor has no dates.
func (r *limitReader) earliestStart(row int) (project.Time, bool) {
	earliest := r.p.Calendar.Start
	for holder := row; holder >= 0; holder = r.parents[holder] {
		a := &r.p.Activities[holder]
		if a.NotBefore.Set {
			earliest = max(earliest, a.NotBefore.At)
		}
		for _, l := range a.Predecessors {
			allowed := r.allowedBy(holder, l)
			if !allowed.Set {
				return 0, false
			}
			if _, edge := l.Type.Edges(); edge == project.Finish {
				allowed.At = r.times.Until(row, allowed.At).Start
			}
			earliest = max(earliest, allowed.At)
		}
	}
	return earliest, true
}

// holdLateStarts keeps the start of each task that the file puts later than it gives a reason for, as when
// its writer left out a lag. What levelling delayed is left free, to be levelled anew.
func (r *limitReader) holdLateStarts() {
	handovers := r.handovers()
	r.eachTask(func(row int, a *project.Activity, _ *task) {
		start := r.notes.Stated[a.ID].Start
		followsOthers := r.p.IsPhase(row) || a.AsLateAsPossible || a.LevelOfEffort
		placed := followsOthers || a.Pin.Set || r.actuals[row].begun || r.restored[row]
		if !start.Set || placed || r.levelled[row] {
			return
		}
		if earliest, known := r.earliestStart(row); !known || !r.apart(row, earliest, start.At) {
			return
		}
		for _, d := range a.Demands {
			if handovers[handover{d.Resource, r.line.Work(start.At)}] {
				r.notes.Suspect(a, "in the file it waits for a resource, and here it is levelled anew")
				return
			}
		}
		a.NotBefore = r.startLimit(a, start.At)
		r.notes.About(a, "no link or constraint holds it as late as the file has it, "+
			"so its start became a “not before” date")
	})
}

// handover is a working time at which a task lets go of a resource.
type handover struct {
	resource string
	at       project.Work
}

func (r *limitReader) handovers() map[handover]bool {
	found := map[handover]bool{}
	for row, dates := range r.dates {
		for _, d := range r.p.Activities[row].Demands {
			if dates.Start.At < dates.Finish.At {
				found[handover{d.Resource, r.line.Work(dates.Finish.At)}] = true
			}
		}
	}
	return found
}

// startEarlyEnough moves the plan's start back to the first task that is fixed before it, or linked to lie there.
func (r *limitReader) startEarlyEnough() {
	c := &r.p.Calendar
	stated := c.Start
	for row := range r.p.Activities {
		start := r.heldStart(row)
		if !start.Set || start.At >= stated {
			continue
		}
		before := project.Interval{Start: start.At, Finish: stated}
		if !r.p.Activities[row].Elapsed && r.times.Work(row, before) > 0 || r.line.Work(start.At) < 0 {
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
		held := r.heldStart(row)
		if r.p.IsPhase(row) || a.Pin.Set || r.actuals[row].begun || held.Set && held.At < stated {
			continue
		}
		if earliest, known := r.earliestStart(row); known && earliest < stated {
			a.NotBefore = project.LimitAt(stated)
		}
	}
}

// heldStart returns an activity's start in the file, if more than the project's start puts it there.
func (r *limitReader) heldStart(row int) project.Limit {
	a, dates := &r.p.Activities[row], r.dates[row]
	start := r.notes.Stated[a.ID].Start
	switch {
	case r.p.IsPhase(row) || r.restored[row]:
	case r.actuals[row].begun:
		return dates.Start
	case a.Pin.Set:
		return a.Pin
	case r.isHeldAt(row, start) || len(a.Predecessors) > 0 && r.brokenLink(row, dates) == nil:
		return start
	}
	return project.Limit{}
}

// isHeldAt reports whether a start is the “not before” date of an activity, or of a phase around it.
func (r *limitReader) isHeldAt(row int, start project.Limit) bool {
	for holder := row; holder >= 0; holder = r.parents[holder] {
		if r.p.Activities[holder].NotBefore == start {
			return true
		}
	}
	return false
}
