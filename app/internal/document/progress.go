package document

import (
	"errors"
	"sync"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

func finished(start, finish project.Time) project.Progress {
	return project.Progress{Start: project.LimitAt(start), Finish: project.LimitAt(finish)}
}

// planned returns a row's dates as the planner knows them: for work that was due, those from before the
// status date pushed it on. A new row has the plan's first.
func (d *Draft) planned(row int) project.Interval {
	a := &d.Activities[row]
	if d.inRound() {
		if dates, due := d.expectation().dates(a.ID); due {
			return dates
		}
	}
	if old, found := d.before.row(a.ID); found {
		return d.before.Timetable[old].Interval
	}
	first := d.Calendar.Timeline().Time(0, project.Start)
	return hoursOf(d.Project, row).from(first, a.Duration)
}

// bookings looks up a state's rows by ID. It indexes them on first use.
type bookings struct {
	State
	rows map[project.ID]int
}

func (b *bookings) row(id project.ID) (row int, found bool) {
	if b.rows == nil && b.Project != nil {
		b.rows = b.Project.Rows()
	}
	row, found = b.rows[id]
	return row, found && row < len(b.Timetable)
}

// activity returns nil for an ID that the state lacks.
func (b *bookings) activity(id project.ID) *project.Activity {
	if row, found := b.row(id); found {
		return &b.Project.Activities[row]
	}
	return nil
}

// likelyStart returns when a row began, if so much of it was done by a time: where it was planned,
// unless that is too late.
func (d *Draft) likelyStart(row int, done project.Work, by project.Limit) project.Time {
	if progress := d.Activities[row].Progress; progress.Begun() {
		return progress.Start.At
	}
	start := d.planned(row).Start
	if !by.Set || start < by.At {
		return start
	}
	first := min(by.At, d.Calendar.Timeline().Time(0, project.Start))
	return max(first, hoursOf(d.Project, row).until(by.At, max(1, done)).Start)
}

// byStatusDate returns a finish or, if that is earlier, the row's last working moment before the status date.
func (d *Draft) byStatusDate(row int, finish project.Time) project.Time {
	if status := d.StatusDate; status.Set && finish > status.At {
		return hoursOf(d.Project, row).until(status.At, 1).Finish
	}
	return finish
}

// finish records that a row is finished, on the likeliest dates.
func (d *Draft) finish(row int) {
	a := &d.Activities[row]
	if a.Progress.Finished() {
		return
	}
	end := d.byStatusDate(row, d.planned(row).Finish)
	if a.Duration == 0 {
		a.Progress = finished(end, end)
		return
	}
	start := d.likelyStart(row, a.Duration, d.StatusDate)
	if end <= start {
		end = d.byStatusDate(row, hoursOf(d.Project, row).from(start, a.Duration).Finish)
	}
	a.Progress = finished(start, max(start, end))
}

func (d *Draft) finishAt(row int, t project.Time) {
	a := &d.Activities[row]
	a.Progress = finished(d.likelyStart(row, a.Duration, project.LimitAt(t)), t)
}

func (d *Draft) startAt(row int, t project.Time) {
	a := &d.Activities[row]
	if d.startIsAssumed(a) && t != a.Progress.Start.At && t < d.StatusDate.At {
		d.shiftAssumed(row, t)
		return
	}
	a.Progress.Remaining = a.Remaining()
	a.Progress.Start = project.LimitAt(t)
	if a.Progress.Finished() && a.Progress.Finish.At < t {
		end := hoursOf(d.Project, row).from(t, a.Duration).Finish
		a.Progress = finished(t, max(t, d.byStatusDate(row, end)))
		d.note("The actual finish of %s moved too, to %s.", a.Label(), ActualFinish.Text(d.Project, row))
	}
}

// startIsAssumed reports whether an activity has begun only since the update took it to be as planned.
func (d *Draft) startIsAssumed(a *project.Activity) bool {
	if !d.inRound() || !d.Round.asPlanned || d.Round.recorded[a.ID] || !a.Progress.Begun() {
		return false
	}
	e := d.expectation()
	old, found := e.rows[a.ID]
	return found && !e.plan.Activities[old].Progress.Begun()
}

// shiftAssumed takes work that began on another date to have gone on as planned from there.
func (d *Draft) shiftAssumed(row int, start project.Time) {
	a, own := &d.Activities[row], hoursOf(d.Project, row)
	whole := project.Interval{Start: start, Finish: own.from(start, a.Duration).Finish}
	if whole.Finish <= d.StatusDate.At {
		a.Progress = finished(start, whole.Finish)
		d.note("%s is taken to have finished on %s.", a.Label(), ActualFinish.Text(d.Project, row))
		return
	}
	left := own.work(project.Interval{Start: d.StatusDate.At, Finish: whole.Finish})
	a.Progress = project.Progress{Start: project.LimitAt(start), Remaining: scaled(a.Duration, left, max(1, own.work(whole)))}
	d.note("%s is taken to have %s remaining.", a.Label(), Remaining.Text(d.Project, row))
}

// leaveUnderWay records that a row has begun, and has so much left.
func (d *Draft) leaveUnderWay(row int, left project.Work) {
	a := &d.Activities[row]
	start := d.likelyStart(row, a.Duration-left, d.StatusDate)
	a.Progress = project.Progress{Start: project.LimitAt(start), Remaining: left, Resume: a.Progress.Resume}
}

func (d *Draft) setPercent(row, percent int) error {
	a := &d.Activities[row]
	partly := percent > 0 && percent < 100
	switch {
	case partly && percentOf(d.Project, row) == percent:
		return nil // it is shown rounded, so typing it again would change what remains
	case partly && a.Duration == 0 && !d.IsPhase(row):
		return errors.New("a milestone is reached or not: give it 0% or 100%")
	}
	reopened := 0
	for _, inner := range workRows(d.Project, row) {
		progress := &d.Activities[inner].Progress
		was := *progress
		d.setPercentOfWork(inner, percent)
		if was.Finished() && !progress.Finished() {
			reopened++
		}
	}
	if d.IsPhase(row) && reopened > 0 {
		d.note("In %s, %s no longer finished.", a.Label(), Count(reopened, "activity is", "activities are"))
	} else if percent == 0 && a.Progress.Begun() && !d.IsPhase(row) {
		d.note("%s keeps its actual start: clear that if it has not begun.", a.Label())
	}
	return nil
}

func (d *Draft) setPercentOfWork(row, percent int) {
	switch a := &d.Activities[row]; {
	case percent == 100:
		d.finish(row)
	case a.Duration == 0 && percent == 0:
		a.Progress = project.Progress{}
	case a.Duration > 0 && (percent > 0 || a.Progress.Begun()):
		d.leaveUnderWay(row, a.RemainingAt(percent))
	}
}

// setRemaining takes less than there was for progress, and more for a longer duration: what is done stays done.
func (d *Draft) setRemaining(row int, left project.Work) {
	if left == 0 {
		d.finish(row)
		return
	}
	a := &d.Activities[row]
	// All of it remains, so nothing says that it has begun. That would pull it back to the status date.
	untouched := !a.Progress.Begun() && left >= a.Duration
	if left > a.Remaining() {
		a.Duration = a.Done() + left
		d.note("%s now takes %s in all.", a.Label(), a.FormatDuration(&d.Calendar))
	}
	if !untouched {
		d.leaveUnderWay(row, left)
	}
}

func (d *Draft) clearProgress(row int, f Field) {
	switch a := &d.Activities[row]; {
	case f == Percent || f == ActualStart || a.Duration == 0:
		for _, inner := range workRows(d.Project, row) {
			d.Activities[inner].Progress = project.Progress{}
		}
	case f == Remaining && a.Progress.Begun():
		d.leaveUnderWay(row, a.Duration)
	case a.Progress.Finished():
		d.leaveUnderWay(row, min(a.Duration, d.Calendar.DayLength))
		d.note("%s is under way again, with %s remaining.", a.Label(), Remaining.Text(d.Project, row))
	}
}

// SetDuration changes a row's duration. Of work under way, it keeps what is done.
func (d *Draft) SetDuration(row int, duration project.Work) {
	old := d.Activities[row]
	d.Activities[row].Duration = duration
	d.keepWhatIsDone(row, &old)
}

// keepWhatIsDone fits a row's progress to its new duration.
func (d *Draft) keepWhatIsDone(row int, old *project.Activity) {
	a := &d.Activities[row]
	switch progress := a.Progress; {
	case !progress.Begun() || a.Duration == old.Duration:
	case a.Duration == 0:
		at := max(progress.Start.At, progress.Finish.At)
		a.Progress = finished(at, at)
		d.note("%s is now a milestone, reached on %s.", a.Label(), ActualFinish.Text(d.Project, row))
	case progress.Finished():
		d.note("%s is finished, so it keeps its actual dates.", a.Label())
	case a.Elapsed != old.Elapsed:
		a.Progress.Remaining = scaled(progress.Remaining, a.Duration, old.Duration)
	case a.Duration > old.Done():
		a.Progress.Remaining = a.Duration - old.Done()
	default:
		end := hoursOf(d.Project, row).from(progress.Start.At, a.Duration).Finish
		a.Progress = finished(progress.Start.At, max(progress.Start.At, d.byStatusDate(row, end)))
		d.note("%s is now finished, since that much of it was done.", a.Label())
	}
	d.Tolerant = d.Tolerant || a.Progress.Begun()
}

// keepIdleTime leaves unpaid, in rows that are now finished, the time for which the plan had them standing still.
// The wait that an update itself has put before their remaining work does not count: they may have worked then.
func (d *Draft) keepIdleTime(rows []int) {
	known := d.before.State
	if d.inRound() {
		known = d.Round.from
	}
	earlier := bookings{State: known}
	times := sync.OnceValue(func() *hours.Plan { return hours.Of(known.Project.Resolved(known.Timetable)) })
	for _, row := range rows {
		a := &d.Activities[row]
		old, found := earlier.row(a.ID)
		if !a.Progress.Finished() || !found || !known.Project.Activities[old].Progress.Begun() {
			continue
		}
		booked := known.Timetable[old].Interval
		idle := times().Work(old, booked) - times().PaidWork(old, booked)
		took := hoursOf(d.Project, row).work(project.Interval{Start: a.Progress.Start.At, Finish: a.Progress.Finish.At})
		a.Progress.Idle = max(0, min(idle, took-a.Duration))
	}
}

// scaled returns work in proportion, and never none.
func scaled(w, numerator, denominator project.Work) project.Work {
	return max(1, project.Work(float64(w)*float64(numerator)/float64(denominator)+0.5))
}
