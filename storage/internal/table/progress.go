package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sync"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/storage/internal/placing"
	"maoa/storage/internal/text"
)

var trackingFields = []Field{ActualStart, ActualFinish, Remaining, Complete, Resume, IdleTime, BaselineStart, BaselineFinish}

// tracker reads progress and baselines into a plan that is otherwise whole.
type tracker struct {
	*builder
	// times and planned know the plan as it was before any progress.
	times     placing.Plan
	planned   func() project.Timetable
	fractions bool
}

func (b *builder) readTracking() error {
	hasColumns := slices.ContainsFunc(trackingFields, func(field Field) bool { return b.columns[field] >= 0 })
	hasActuals := slices.ContainsFunc(b.actuals, func(p project.Progress) bool { return p.Start.Set || p.Finish.Set })
	if !hasColumns && !hasActuals {
		return nil
	}
	if err := b.p.Validate(); err != nil {
		return err
	}
	untracked := b.p.Clone()
	untracked.StatusDate = project.Limit{}
	t := tracker{builder: b, times: placing.Of(untracked), fractions: b.hasFractions()}
	t.planned = sync.OnceValue(func() project.Timetable {
		earliest, _ := solver.For(untracked).Earliest() // faults are reported by whoever schedules the plan
		return earliest
	})
	if t.fractions {
		b.notes.Add("no number under “%s” is above 1, so 1 was read as 100%%", b.headings.Cell(b.columns[Complete]))
	}
	return cmp.Or(b.each(t.readProgress)(), b.each(t.readBaseline)())
}

// share is what a row says of how much is done. Either part may be missing.
type share struct {
	percent                  int
	remaining                project.Work
	hasPercent, hasRemaining bool
}

func (t *tracker) readShare(row Row, a *project.Activity) (share, error) {
	var s share
	if cell := t.cell(row, Complete); !empty(cell) {
		if s.percent, s.hasPercent = parsePercent(cell, t.fractions); !s.hasPercent {
			t.notes.About(a, "its progress, “%s”, is not a percentage from 0 to 100, and was dropped", text.Excerpt(cell))
		}
	}
	var err error
	s.remaining, s.hasRemaining, err = t.readPart(row, a, Remaining, "remaining duration")
	return s, err
}

// readPart reads a length that is counted as the activity's duration is, and reports whether there is one.
// Only in one of our exports is a bad one an error.
func (t *tracker) readPart(row Row, a *project.Activity, field Field, name string) (project.Work, bool, error) {
	cell := t.cell(row, field)
	if empty(cell) {
		return 0, false, nil
	}
	bare := t.units[Duration]
	if unit, named := unitOf(t.headings.Cell(t.columns[field])); named {
		bare = unit
	}
	part := project.Activity{ID: a.ID, Name: a.Name}
	err := t.readDuration(&part, cell, bare)
	if err == nil && part.Duration > 0 && part.Elapsed != a.Elapsed {
		err = fmt.Errorf("the duration and the %s must both be elapsed, or neither", name)
	}
	if !isRead(err) && !t.notes.Levelled {
		t.notes.About(a, "its %s was dropped: %s", name, err)
		return 0, false, nil
	}
	return part.Duration, true, t.in(t.columns[field], a, err)
}

func (t *tracker) readProgress(i int, row Row, a *project.Activity) error {
	if t.p.IsPhase(i) { // its progress is that of its activities
		return nil
	}
	s, err := t.readShare(row, a)
	if err != nil {
		return err
	}
	actual := t.actuals[i]
	lessRemains := !s.hasPercent && s.hasRemaining && s.remaining < a.Duration
	begun := actual.Start.Set || actual.Finish.Set || s.percent > 0 || lessRemains
	finished := actual.Finish.Set || s.percent == 100 || s.hasRemaining && s.remaining == 0 && a.Duration > 0
	if !finished && !empty(t.cell(row, IdleTime)) {
		t.notes.About(a, "it is not finished, so its idle time was dropped")
	}
	switch {
	case !begun:
		if s.hasRemaining && s.remaining != a.Duration {
			t.notes.About(a, "it has not begun, so its remaining duration was dropped")
		}
	case a.Duration == 0 && (finished || actual.Start.Set):
		reached := project.LimitAt(t.reached(i, row))
		a.Progress = project.Progress{Start: reached, Finish: reached}
	case a.Duration == 0:
		t.notes.About(a, "its progress (%d%%) was dropped, since a milestone is either reached or not", s.percent)
	case finished:
		return t.finish(i, row, s)
	default:
		a.Progress = project.Progress{Start: t.actualStart(i, row), Remaining: t.remaining(a, s), Resume: actual.Resume}
	}
	return nil
}

// remaining prefers the duration that is given, since a percentage is only a way to type it.
func (t *tracker) remaining(a *project.Activity, s share) project.Work {
	if !s.hasRemaining {
		return a.RemainingAt(s.percent)
	}
	const tolerance = 1 // percentages are rounded
	implied := int(100 * max(0, a.Duration-s.remaining) / a.Duration)
	if s.hasPercent && max(implied-s.percent, s.percent-implied) > tolerance {
		t.notes.About(a, "its progress (%d%%) does not match its remaining duration, which was kept", s.percent)
	}
	return s.remaining
}

func (t *tracker) finish(i int, row Row, s share) error {
	a := &t.p.Activities[i]
	start, finish := t.actualStart(i, row), t.actuals[i].Finish
	if stated := t.notes.Stated[a.ID].Finish; !finish.Set && stated.Set && stated.At > start.At {
		finish = stated
	}
	switch {
	case !finish.Set:
		finish = project.LimitAt(t.times.From(i, start.At).Finish)
	case finish != start && !t.isExact(row, ActualFinish, Finish):
		finish.At = t.inHours(i, finish.At, project.Finish)
	}
	if finish.At < start.At {
		return t.in(t.columns[ActualFinish], a, errors.New("the actual finish is before the actual start"))
	}
	if s.remaining > 0 {
		t.notes.About(a, "it is finished, so its remaining duration was dropped")
	}
	idle, _, err := t.readPart(row, a, IdleTime, "idle time")
	a.Progress = project.Progress{Start: start, Finish: finish, Idle: idle}
	return err
}

// actualStart falls back on the row's own dates and, if it has none, on those that its links give it.
func (t *tracker) actualStart(i int, row Row) project.Limit {
	a, actual := &t.p.Activities[i], t.actuals[i]
	stated := t.notes.Stated[a.ID]
	// Work that finished early may have finished before it was due to start.
	startFits := stated.Start.Set && (!actual.Finish.Set || stated.Start.At < actual.Finish.At)
	switch finish := cmp.Or(actual.Finish, stated.Finish); {
	case actual.Start.Set && t.isExact(row, ActualStart, Start):
		return actual.Start
	case actual.Start.Set:
		return project.LimitAt(t.inHours(i, actual.Start.At, project.Start))
	case startFits:
		return project.LimitAt(t.inHours(i, stated.Start.At, project.Start))
	case finish.Set:
		return project.LimitAt(max(0, t.times.Until(i, finish.At).Start))
	}
	return project.LimitAt(t.plannedStart(i))
}

func (t *tracker) plannedStart(i int) project.Time {
	t.notes.About(&t.p.Activities[i], "it has progress but no dates, so it was taken to have begun as soon as it could")
	return t.planned()[i].Start
}

// reached returns the one moment of a milestone.
func (t *tracker) reached(i int, row Row) project.Time {
	a, actual := &t.p.Activities[i], t.actuals[i]
	stated := t.notes.Stated[a.ID]
	switch {
	case actual.Start.Set && t.isExact(row, ActualStart, Start):
		return actual.Start.At
	case actual.Finish.Set:
		return t.inHours(i, actual.Finish.At, project.Finish)
	case actual.Start.Set || stated.Start.Set:
		return t.inHours(i, cmp.Or(actual.Start, stated.Start).At, project.Start)
	case stated.Finish.Set:
		return t.inHours(i, stated.Finish.At, project.Finish)
	}
	return t.plannedStart(i)
}

// isExact knows an actual date that one of our exports wrote, for which a date alone means midnight.
func (t *tracker) isExact(row Row, actual, scheduled Field) bool {
	return t.notes.Levelled && t.cell(row, actual) == t.cell(row, scheduled)
}

// inHours takes a date without a time as the beginning or the end of that day's work, if it has any.
func (t *tracker) inHours(i int, at project.Time, edge project.Edge) project.Time {
	if !t.p.Calendar.Dated || at != at.Midnight() {
		return at
	}
	worked := t.line.Time(t.line.Work(at), edge)
	if t.p.Activities[i].Duration > 0 {
		worked = [...]project.Time{t.times.From(i, at).Start, t.times.Until(i, at).Finish}[edge]
	}
	if day := at - project.Time(edge)*project.Day; (worked - project.Time(edge)).Midnight() != day {
		return at
	}
	return worked
}

func (t *tracker) readBaseline(i int, row Row, a *project.Activity) error {
	var start, finish project.Limit
	if err := t.readLimits(row, a, map[Field]*project.Limit{BaselineStart: &start, BaselineFinish: &finish}); err != nil {
		return err
	}
	if start.Set != finish.Set {
		t.notes.About(a, "its baseline was dropped, since it needs both a start and a finish")
	}
	if !start.Set || !finish.Set {
		return nil
	}
	if finish.At < start.At {
		return t.in(t.columns[BaselineFinish], a, errors.New("the baseline's finish is before its start"))
	}
	dates := project.Interval{Start: start.At, Finish: finish.At}
	if !t.notes.Levelled {
		dates.Finish = max(start.At, t.inHours(i, finish.At, project.Finish))
		dates.Start = min(dates.Finish, t.inHours(i, start.At, project.Start))
		if a.Duration == 0 && !t.p.IsPhase(i) && t.cell(row, BaselineStart) == t.cell(row, BaselineFinish) {
			dates.Start = dates.Finish
		}
	}
	a.Baseline = project.Baseline{Interval: dates, Set: true}
	return nil
}
