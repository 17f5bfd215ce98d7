package document

import (
	"math"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// expectation says what has happened by a draft's status date if the plan before the update was followed,
// as far as the recorded progress allows. Its rows are those of that plan.
type expectation struct {
	draft   *Draft
	plan    *project.Project
	booked  project.Timetable
	hours   *hours.Plan
	rows    map[project.ID]int
	parents []int
	// now holds each row's activity in the draft: nil if it has gone, or has become a phase.
	now []*project.Activity

	// pending marks the rows whose progress is still to be assumed.
	pending []bool
	phases  map[int]project.Interval
}

// The time of what has not happened, and of what holds nothing up.
const (
	notYet  = project.Time(math.MaxInt64)
	noDelay = project.Time(math.MinInt64)
)

func (d *Draft) expectation() *expectation {
	if d.expected != nil {
		return d.expected
	}
	plan := d.Round.from.Project.Resolved(d.Round.from.Timetable)
	e := &expectation{
		draft:   d,
		plan:    plan,
		booked:  d.Round.from.Timetable,
		hours:   hours.Of(plan),
		rows:    plan.Rows(),
		parents: plan.Parents(),
		now:     make([]*project.Activity, len(plan.Activities)),
		pending: make([]bool, len(plan.Activities)),
		phases:  map[int]project.Interval{},
	}
	for row := range d.Activities {
		if old, found := e.rows[d.Activities[row].ID]; found && !d.IsPhase(row) && !plan.IsPhase(old) {
			e.now[old] = &d.Activities[row]
		}
	}
	d.expected = e
	return e
}

// assumeAll fills in the progress of all that the planner has not recorded.
func (e *expectation) assumeAll() {
	for row, a := range e.now {
		e.pending[row] = a != nil && !e.draft.Round.recorded[a.ID]
	}
	for row := range e.pending {
		e.assume(row)
	}
}

func (e *expectation) assume(row int) {
	if !e.pending[row] {
		return
	}
	e.pending[row] = false
	earliest := e.earliest(row)
	progress := e.progress(row, earliest)
	if a := &e.plan.Activities[row]; earliest.Start == notYet || earliest.Finish == notYet && a.Duration == 0 {
		progress = a.Progress
	} else if earliest.Finish == notYet && progress.Finished() && !a.Progress.Finished() {
		progress = project.Progress{Start: progress.Start, Remaining: min(a.Remaining(), e.plan.Calendar.DayLength)}
	}
	e.give(row, progress)
}

// confirm gives an activity the progress that was planned, whatever its links say.
func (e *expectation) confirm(a *project.Activity) {
	if row, found := e.rows[a.ID]; found && e.now[row] != nil && a.Duration == e.written(row).Duration {
		e.give(row, e.progress(row, project.Interval{Start: noDelay, Finish: noDelay}))
	}
}

// give sets a row's progress. Work that began as planned was done by those who were planned for it.
func (e *expectation) give(row int, progress project.Progress) {
	a, planned := e.now[row], e.booked[row].Choice
	asPlanned := progress.Begun() && !a.Progress.Begun() && !planned.IsZero() && a.Fixed.Equal(e.written(row).Fixed)
	if asPlanned && len(a.Modes()) == len(e.written(row).Modes()) {
		e.draft.carry(a.ID, planned)
	}
	a.Progress = progress
}

// written returns a row's activity with its choices still open.
func (e *expectation) written(row int) *project.Activity {
	return &e.draft.Round.from.Project.Activities[row]
}

// dates returns when an activity was expected to do its remaining work, if that was to begin before the status date.
func (e *expectation) dates(id project.ID) (dates project.Interval, due bool) {
	row, found := e.rows[id]
	if !found || e.now[row] == nil || e.plan.Activities[row].Progress.Finished() {
		return dates, false
	}
	dates = e.remaining(row, e.earliest(row))
	return dates, dates.Start < e.draft.StatusDate.At
}

// remaining returns the dates of what a row had left, moved to suit predecessors that were late.
func (e *expectation) remaining(row int, earliest project.Interval) project.Interval {
	_, dates := e.hours.Parts(row, e.booked[row].Interval)
	if earliest.Start > dates.Start && earliest.Start != notYet {
		dates, _ = e.hours.From(row, earliest.Start)
	}
	if earliest.Finish > dates.Finish && earliest.Finish != notYet {
		dates, _ = e.hours.Until(row, earliest.Finish)
	}
	return dates
}

func (e *expectation) progress(row int, earliest project.Interval) project.Progress {
	a, status := &e.plan.Activities[row], e.draft.StatusDate.At
	if a.Progress.Finished() {
		return a.Progress
	}
	dates := e.remaining(row, earliest)
	start := dates.Start
	if a.Progress.Begun() {
		start = a.Progress.Start.At
	}
	switch {
	case dates.Finish <= status:
		progress := finished(start, max(start, dates.Finish))
		if a.Progress.Begun() { // what is done and what remained were all its work, however late the rest came
			worked := e.hours.PaidWork(row, e.booked[row].Interval)
			progress.Idle = max(0, e.hours.Work(row, project.Interval{Start: start, Finish: dates.Finish})-worked)
		}
		return progress
	case dates.Start >= status:
		return a.Progress
	}
	// In proportion, since a plan without dates measures an elapsed duration in working time.
	left := e.hours.Work(row, project.Interval{Start: status, Finish: dates.Finish})
	remaining := scaled(a.Remaining(), left, max(1, e.hours.Work(row, dates)))
	return project.Progress{Start: project.LimitAt(start), Remaining: remaining}
}

// earliest returns the start and the finish that a row's late predecessors allow.
func (e *expectation) earliest(row int) project.Interval {
	earliest := project.Interval{Start: noDelay, Finish: noDelay}
	if e.plan.Activities[row].Progress.Begun() && e.plan.ProgressOverridesLinks {
		return earliest
	}
	for holder := row; holder >= 0; holder = e.parents[holder] {
		for _, link := range e.plan.Activities[holder].Predecessors {
			if _, edge := link.Type.Edges(); edge == project.Start {
				earliest.Start = max(earliest.Start, e.delayedTo(link))
			} else if e.booked[row].Finish == e.booked[holder].Finish { // it binds only the last of a phase
				earliest.Finish = max(earliest.Finish, e.delayedTo(link))
			}
		}
	}
	return earliest
}

// delayedTo returns the time before which a link allows nothing, if its predecessor was late.
func (e *expectation) delayedTo(link project.Link) project.Time {
	from := e.rows[link.From]
	edge, _ := link.Type.Edges()
	planned, status := e.booked[from].At(edge), e.draft.StatusDate.At
	if planned > status || planned == status && planned < e.booked[from].Finish {
		return noDelay // it was not due, so only a lead or progress out of sequence put anything after it
	}
	switch actual := e.actual(from).At(edge); {
	case actual <= planned:
		return noDelay
	case actual == notYet || link.Lag == 0:
		return actual
	case link.Elapsed && e.plan.Calendar.Dated:
		return actual + project.Time(link.Lag)
	default:
		line := e.plan.Calendar.Timeline()
		return line.Time(line.Work(actual)+link.Lag, project.Finish)
	}
}

// actual returns a row's actual dates. One that has gone holds nothing up.
func (e *expectation) actual(row int) project.Interval {
	if e.plan.IsPhase(row) {
		return e.actualOfPhase(row)
	}
	if e.now[row] == nil {
		return e.booked[row].Interval
	}
	e.assume(row)
	dates, progress := project.Interval{Start: notYet, Finish: notYet}, e.now[row].Progress
	if progress.Begun() {
		dates.Start = progress.Start.At
	}
	if progress.Finished() {
		dates.Finish = progress.Finish.At
	}
	return dates
}

func (e *expectation) actualOfPhase(row int) project.Interval {
	dates, known := e.phases[row]
	if known {
		return dates
	}
	dates = project.Interval{Start: notYet, Finish: noDelay}
	for _, inner := range workRows(e.plan, row) {
		actual := e.actual(inner)
		dates = project.Interval{Start: min(dates.Start, actual.Start), Finish: max(dates.Finish, actual.Finish)}
	}
	e.phases[row] = dates
	return dates
}
