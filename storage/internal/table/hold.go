package table

import (
	"slices"
	"strings"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/storage/internal/placing"
)

// holder gives a plan the limits under which its rows stay on the table's dates.
type holder struct {
	*builder
	times   placing.Plan
	rowOf   map[project.ID]int
	parents []int
	// booked has each row where the table puts it or, if it has no date, where its links then do.
	booked project.Timetable
}

// holdStarts keeps each start that links do not explain, and tells what was assumed of the plan's own.
func (b *builder) holdStarts() {
	defer b.noteStart()
	if b.p.Validate() != nil { // which is reported once the plan is whole
		return
	}
	if b.dates.startField == Deadline {
		b.startInTime()
	}
	if len(b.notes.Stated) == 0 {
		return
	}
	h := holder{builder: b, times: placing.Of(b.p), rowOf: b.p.Rows(), parents: b.p.Parents()}
	if b.notes.Levelled {
		h.holdEdits()
		return
	}
	h.holdFinishes()
	h.booked = h.book()
	for row := range b.p.Activities {
		if start, isFree := h.freeStart(row); isFree {
			h.hold(row, start)
		}
	}
}

// holdFinishes makes work that is under way resume in time for its finish in the table, and no sooner.
func (h *holder) holdFinishes() {
	if !h.p.HasProgress() {
		return
	}
	times := hours.Of(h.p)
	for row := range h.p.Activities {
		a := &h.p.Activities[row]
		finish := h.notes.Stated[a.ID].Finish
		if !a.Progress.UnderWay() || a.Progress.Resume.Set || !finish.Set || h.p.IsPhase(row) {
			continue
		}
		soonest, _ := times.From(row, times.Resume(row))
		latest, fits := times.Until(row, finish.At)
		if fits && latest.Finish > soonest.Finish && !h.isOnDay(soonest.Finish, finish.At-project.Day) {
			a.Progress.Resume = project.LimitAt(latest.Start)
			h.notes.About(a, "what remains of it resumes in time for its finish")
		}
	}
}

// freeStart returns a row's start in the table, unless it has none or something else fixes it.
// A phase's start counts only if none of its activities has one.
func (h *holder) freeStart(row int) (start project.Time, isFree bool) {
	a := &h.p.Activities[row]
	stated := h.notes.Stated[a.ID].Start
	if h.p.IsPhase(row) {
		for _, inner := range h.p.Activities[row+1 : h.p.SubtreeEnd(row)] {
			if h.notes.Stated[inner.ID].Start.Set {
				return 0, false
			}
		}
	}
	return stated.At, stated.Set && !a.Pin.Set && !a.Progress.Begun() && !a.AsLateAsPossible && !a.LevelOfEffort
}

// opening returns when a row would begin work if it could start at t.
func (h *holder) opening(row int, t project.Time) project.Time {
	if a := &h.p.Activities[row]; a.Duration == 0 || a.Elapsed {
		return t
	}
	return h.times.From(row, t).Start
}

// book holds a copy of the plan to the table's dates. Rows that share a day follow each other within it.
func (h *holder) book() project.Timetable {
	held := h.p.Clone()
	for row := range held.Activities {
		if start, isFree := h.freeStart(row); isFree {
			held.Activities[row].NotBefore = project.LimitAt(start)
		}
	}
	booked, _ := solver.For(held).Earliest() // faults are reported by whoever schedules the plan
	pushed := false
	for row := range booked {
		start, isFree := h.freeStart(row)
		if !isFree || h.p.IsPhase(row) {
			continue
		}
		pin := booked[row].Start
		if !h.isOnDay(pin, start) && pin != h.opening(row, start) {
			pin, pushed = h.opening(row, start), true
		}
		held.Activities[row].Pin, held.Activities[row].FirmPin = project.LimitAt(pin), true
	}
	if pushed {
		booked, _ = solver.For(held).Earliest()
	}
	return booked
}

// isOnDay reports whether a date has no time of day, and t is on it.
func (h *holder) isOnDay(t, date project.Time) bool {
	return h.p.Calendar.Dated && t.Midnight() == date
}

// floor returns the soonest that a row's links and those of its phases let it start, and the predecessor
// that says so, which is nil if there are no links.
func (h *holder) floor(row int) (floor project.Time, from *project.Activity) {
	for owner := row; owner >= 0; owner = h.parents[owner] {
		for _, link := range h.p.Activities[owner].Predecessors {
			fromEdge, toEdge := link.Type.Edges()
			if toEdge == project.Finish && h.p.IsPhase(owner) { // it binds only whichever activity ends last
				continue
			}
			source := h.rowOf[link.From]
			allowed := h.afterLag(h.booked[source].At(fromEdge), link)
			if toEdge == project.Finish && h.p.Activities[row].Duration > 0 {
				allowed = h.times.Until(row, allowed).Start
			}
			if from == nil || allowed > floor {
				floor, from = allowed, &h.p.Activities[source]
			}
		}
	}
	return floor, from
}

func (h *holder) afterLag(t project.Time, link project.Link) project.Time {
	switch {
	case link.Lag == 0:
		return t
	case link.Elapsed && !h.p.Calendar.Dated:
		return t + project.Time(h.p.Calendar.ShareOfWork(link.Lag))
	case link.Elapsed:
		return t + project.Time(link.Lag)
	}
	return h.line.Time(h.line.Work(t)+link.Lag, project.Finish)
}

func (h *holder) hold(row int, start project.Time) {
	a := &h.p.Activities[row]
	floor, from := h.floor(row)
	if from != nil && !h.p.Calendar.Dated { // day numbers are mostly worked out from the links, and by hand
		return
	}
	wanted, allowed := h.opening(row, start), h.opening(row, max(floor, h.p.Calendar.Start))
	takesNoWork := a.Duration == 0 || a.Elapsed
	switch {
	case from == nil && a.Duration == 0 && h.line.Work(start) <= 0 && start.Midnight() <= h.p.Calendar.Start:
	case allowed == wanted || h.isOnDay(allowed, start): // nothing more is needed
	case allowed < wanted && a.NotBefore.Set && a.NotBefore.At >= start:
	case allowed < wanted && from == nil:
		a.NotBefore = project.LimitAt(start)
		h.notes.About(a, "no link places it, so its start became a “not before” date")
	case allowed < wanted:
		a.NotBefore = project.LimitAt(start)
		h.notes.About(a, "it starts later than its links require, so its start became a “not before” date")
	case from == nil || h.p.IsPhase(row):
	case takesNoWork && h.line.Work(allowed) == h.line.Work(start): // such as Friday evening and Monday morning
	default:
		a.Pin, a.FirmPin = project.LimitAt(wanted), true
		h.notes.About(a, "its start breaks its link from %s, so it became a firm pin", from.Label())
	}
}

// holdEdits keeps the starts that were moved later in one of our exports. They are later than the delay
// beside them, which levelling caused, can explain.
func (h *holder) holdEdits() {
	isDelay := func(heading string) bool { return strings.HasPrefix(heading, "Delay (") }
	column := slices.IndexFunc(h.headings.Cells, isDelay)
	if column < 0 {
		return
	}
	earliest, _ := solver.For(h.p).Earliest() // faults are reported by whoever schedules the plan
	h.booked = project.NewTimetable(h.p, func(row int) project.Interval {
		stated := h.notes.Stated[h.p.Activities[row].ID]
		if !stated.Start.Set || !stated.Finish.Set {
			return earliest[row].Interval
		}
		return project.Interval{Start: stated.Start.At, Finish: max(stated.Start.At, stated.Finish.At)}
	})
	for row := range h.p.Activities {
		start, isFree := h.freeStart(row)
		delay, hasDelay := h.workingTime(h.rows[row].Cell(column), project.Days)
		if !isFree || !hasDelay {
			continue
		}
		floor, _ := h.floor(row)
		allowed := h.opening(row, max(floor, earliest[row].Start))
		if a := &h.p.Activities[row]; h.line.Work(start)-h.line.Work(allowed) > delay {
			a.NotBefore = project.LimitAt(start)
			h.notes.About(a, "its start is later than its links and delay explain, so it became a “not before” date")
		}
	}
}
