package table

import (
	"cmp"
	"slices"

	"maoa/solver/project"
	"maoa/storage/internal/placing"
)

// fitToDates makes each row's work fill its dates, and gives a start to a row that has only a finish.
func (b *builder) fitToDates() error {
	if len(b.notes.Stated) == 0 || !b.p.Calendar.Dated {
		return nil
	}
	if err := b.p.Validate(); err != nil {
		return err
	}
	times := placing.Of(b.p)
	measured, datesOnly := b.bars()
	b.fitInOrder(measured, times)
	if b.notes.Levelled {
		return nil
	}
	b.handOverOnTheDay(datesOnly, times)
	for _, r := range datesOnly {
		if a := &b.p.Activities[r.row]; a.Duration == 0 && times.Work(r.row, r.Interval) == 0 {
			a.Duration, a.Unit, a.Elapsed = project.Work(r.Finish-r.Start), project.Hours, true
			b.startOn(min(b.p.Calendar.Start, r.Start.Midnight()))
			b.notes.About(a, "it lies outside working hours, so its duration is elapsed time")
		}
	}
	b.supplyStarts(times)
	return nil
}

// fitInOrder goes through the rows by date, since one that follows another on the same day has only the rest of it.
func (b *builder) fitInOrder(measured []bar, times placing.Plan) {
	activities, parents := b.p.Activities, b.p.Parents()
	for row := range activities {
		isMilestone := activities[row].Duration == 0 && !b.p.IsPhase(row)
		if start := b.notes.Stated[activities[row].ID].Start; isMilestone && start.Set {
			measured = append(measured, bar{row, project.Interval{Start: start.At, Finish: start.At}})
		}
	}
	slices.SortFunc(measured, func(x, y bar) int { return cmp.Or(cmp.Compare(x.Start, y.Start), x.row-y.row) })
	finishes := map[project.ID]project.Time{}
	for _, r := range measured {
		day := r.Start
		for owner := r.row; owner >= 0; owner = parents[owner] {
			for _, link := range activities[owner].Predecessors {
				end := finishes[link.From]
				if link.Type == project.FS && end.Midnight() == day && times.From(r.row, end).Start.Midnight() == day {
					r.Start = max(r.Start, end)
				}
			}
		}
		finish := r.Start
		if activities[r.row].Duration > 0 {
			b.fitDuration(r, times)
			finish = times.From(r.row, r.Start).Finish
		}
		for owner := r.row; owner >= 0; owner = parents[owner] {
			finishes[activities[owner].ID] = max(finishes[activities[owner].ID], finish)
		}
	}
}

// fitDuration lets the dates win over a duration that does not fit them.
func (b *builder) fitDuration(r bar, times placing.Plan) {
	a, actual := &b.p.Activities[r.row], b.actuals[r.row]
	row := b.rows[r.row]
	beganOffPlan := actual.Start.At != b.notes.Stated[a.ID].Start.At
	hasRemaining := !empty(b.cell(row, Remaining))
	tracked := actual.Finish.Set || actual.Start.Set && (beganOffPlan || hasRemaining)
	if tracked || b.open.hasCrewRange(r.row) || b.notes.Levelled && !b.isFinishTyped(r) {
		return
	}
	between := times.Work(r.row, r.Interval)
	c, fitted := &b.p.Calendar, between
	if r.Finish == r.Finish.Midnight() { // any part of the last day will do
		spare := ((between-a.Duration)%c.DayLength + c.DayLength) % c.DayLength
		if spare < between {
			fitted -= spare
		}
	}
	if fitted == 0 || fitted == a.Duration {
		return
	}
	b.notes.About(a, "its duration, %s, does not fit its dates; the dates were kept, and it became %s",
		c.FormatWork(a.Duration), c.FormatWork(fitted))
	a.Duration = fitted
}

// isFinishTyped knows an edit of one of our exports, whose finishes on the standard calendar all have a time.
func (b *builder) isFinishTyped(r bar) bool {
	return len(b.calendarTable.rows) == 0 && r.Finish == r.Finish.Midnight() && !b.actuals[r.row].Start.Set
}

// handOverOnTheDay ends a row as its last day begins, in a table whose successors mostly start on that day.
func (b *builder) handOverOnTheDay(datesOnly []bar, times placing.Plan) {
	byID := map[project.ID]bar{}
	for _, r := range datesOnly {
		byID[b.p.Activities[r.row].ID] = r
	}
	var shared []bar
	links := 0
	for row := range b.p.Activities {
		a := &b.p.Activities[row]
		for _, link := range a.Predecessors {
			from, isBar := byID[link.From]
			if !isBar || link.Type != project.FS || link.Lag != 0 || a.Duration == 0 {
				continue
			}
			if links++; b.notes.Stated[a.ID].Start.At == from.Finish-project.Day {
				shared = append(shared, from)
			}
		}
	}
	if 2*len(shared) <= links {
		return
	}
	slices.SortFunc(shared, func(x, y bar) int { return x.row - y.row })
	for _, r := range slices.Compact(shared) {
		r.Finish -= project.Day
		if a, work := &b.p.Activities[r.row], times.Work(r.row, r.Interval); work > 0 {
			a.Duration = work
			b.notes.State(a, project.LimitAt(r.Start), project.LimitAt(r.Finish))
			b.notes.About(a, "its successor starts on the day of its finish, so its work ends the day before")
		}
	}
}

// supplyStarts counts back from each finish that has no start, and starts the plan in time for them.
func (b *builder) supplyStarts(times placing.Plan) {
	first := b.p.Calendar.Start
	for row := range b.p.Activities {
		a := &b.p.Activities[row]
		stated := b.notes.Stated[a.ID]
		if stated.Start.Set || !stated.Finish.Set || b.p.IsPhase(row) {
			continue
		}
		start := stated.Finish.At
		if a.Duration > 0 {
			start = times.Until(row, start).Start
		} else if start == start.Midnight() {
			start -= project.Day
		}
		if start.Clock().Year() >= 1900 {
			b.notes.State(a, project.LimitAt(start), stated.Finish)
			first = min(first, start.Midnight())
		}
	}
	if b.dates.startField != "" {
		b.startOn(first)
	}
}
