package table

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"maoa/solver/project"
)

// workWeek is a run of working days.
type workWeek struct {
	first time.Weekday
	days  int
}

// workWeeks are those that a table may be found to have, from the likeliest.
var workWeeks = []workWeek{
	{time.Monday, 5}, {time.Monday, 7}, {time.Monday, 6}, {time.Sunday, 5}, {time.Saturday, 6}, {time.Monday, 4},
}

// shiftedWeeks are the other runs of five days. They are believed only if nearly every row agrees.
var shiftedWeeks = []workWeek{
	{time.Tuesday, 5}, {time.Wednesday, 5}, {time.Thursday, 5}, {time.Friday, 5}, {time.Saturday, 5},
}

func (w workWeek) has(day project.Time) bool {
	return int(day.Clock().Weekday()+7-w.first)%7 < w.days
}

func (w workWeek) shifts(hours []project.Shift) (week [7][]project.Shift) {
	for day := range w.days {
		week[(int(w.first)+day)%7] = slices.Clone(hours)
	}
	return week
}

func describeWeek(week [7][]project.Shift) string {
	for _, w := range slices.Concat(workWeeks, shiftedWeeks) {
		worksAlike := func(a, b []project.Shift) bool { return (len(a) == 0) == (len(b) == 0) }
		if days := w.shifts(make([]project.Shift, 1)); w.days < 7 && slices.EqualFunc(days[:], week[:], worksAlike) {
			return w.first.String() + " to " + ((w.first + time.Weekday(w.days) - 1) % 7).String()
		}
	}
	return "every day"
}

// bar is a row that has both of its dates.
type bar struct {
	row int
	project.Interval
}

func (r bar) lastDay() project.Time { return (r.Finish - 1).Midnight() }

func (r bar) endsWithin(w workWeek) bool { return w.has(r.Start) && w.has(r.lastDay()) }

// bars returns the rows that have work between two dates: those with a duration, and those without.
func (b *builder) bars() (measured, datesOnly []bar) {
	for row := range b.p.Activities {
		a := &b.p.Activities[row]
		stated := b.notes.Stated[a.ID]
		if !stated.Start.Set || !stated.Finish.Set || stated.Finish.At <= stated.Start.At || b.p.IsPhase(row) {
			continue
		}
		r := bar{row, project.Interval{Start: stated.Start.At, Finish: stated.Finish.At}}
		if _, found := slices.BinarySearch(b.datesOnly, row); found {
			datesOnly = append(datesOnly, r)
		} else if a.Duration > 0 && !a.Elapsed {
			measured = append(measured, r)
		}
	}
	return measured, datesOnly
}

// openBars returns the rows that have a start and a duration but no finish: each one's first day and, in a table
// with no finishes at all, its time until the next row starts.
func (b *builder) openBars() (firstDays, untilNext []bar) {
	for row := range b.p.Activities {
		a := &b.p.Activities[row]
		stated := b.notes.Stated[a.ID]
		if !stated.Start.Set || stated.Finish.Set || a.Duration == 0 || a.Elapsed || b.p.IsPhase(row) {
			continue
		}
		start := stated.Start.At
		if n := len(firstDays); n > 0 && firstDays[n-1].Start < start && b.columns[Finish] < 0 {
			previous := firstDays[n-1]
			previous.Finish = start
			untilNext = append(untilNext, previous)
		}
		firstDays = append(firstDays, bar{row, project.Interval{Start: start, Finish: start + 1}})
	}
	return firstDays, untilNext
}

// convention is a way of getting a finish from a start and a duration.
type convention struct {
	week  workWeek
	hours []project.Shift
	// exclusive says that a finish without a time is the day after the last day of work.
	exclusive bool
}

// inferWeek gives a dated table that has no calendar the working week that its dates show.
func (b *builder) inferWeek() error {
	if !b.p.Calendar.Dated || len(b.calendarTable.rows) > 0 {
		return nil
	}
	measured, datesOnly := b.bars()
	standard := convention{week: workWeeks[0], hours: b.p.Calendar.Week[time.Monday]}
	b.dates.partDays = slices.ContainsFunc(measured, func(r bar) bool {
		return b.p.Activities[r.row].Duration%b.p.Calendar.DayLength != 0
	})
	firstDays, untilNext := b.openBars()
	evidence := slices.Concat(measured, untilNext)
	best, fits := b.bestConvention(standard, evidence)
	switch {
	case b.notes.Levelled && (fits == 0 || fits < len(evidence) || best.exclusive):
		return nil // more likely an edit than a calendar
	case 2*fits <= len(evidence) || len(untilNext) > 0 && (best.exclusive || best.week == standard.week):
		best = standard
		best.week = weekAround(slices.Concat(measured, datesOnly, firstDays))
	case best.exclusive && !followsNextDay(measured):
		b.excludeFinishes()
	}
	b.adopt(best)
	if !b.notes.Levelled {
		b.allowDaysOff(best.week)
	}
	return nil
}

// bestConvention returns the first of those under which the most durations fit their dates, and that number.
func (b *builder) bestConvention(standard convention, measured []bar) (best convention, most int) {
	best, most = standard, b.countFits(standard, measured)
	for _, hours := range [][]project.Shift{standard.hours, usualHours(measured, b.p.Calendar.DayLength)} {
		for _, exclusive := range []bool{false, true} {
			for _, week := range workWeeks {
				if hours == nil || most == len(measured) {
					continue
				}
				c := convention{week, hours, exclusive}
				if fits := b.countFits(c, measured); fits > most && c.isSupportedBy(fits) {
					best, most = c, fits
				}
			}
		}
	}
	const fewestForShifted = 8
	for _, week := range shiftedWeeks {
		isOutside := func(r bar) bool { return !r.endsWithin(week) }
		if most == len(measured) || len(measured) < fewestForShifted || slices.ContainsFunc(measured, isOutside) {
			continue
		}
		c := convention{week: week, hours: best.hours}
		if fits := b.countFits(c, measured); fits > most && 10*fits >= 9*len(measured) {
			best, most = c, fits
		}
	}
	return best, most
}

// isSupportedBy asks more of a rare week, which one or two rows may fit by chance.
func (c convention) isSupportedBy(fits int) bool {
	if c.exclusive && fits < 2 { // one row may just as well cross a holiday
		return false
	}
	return fits >= 3 || c.week.first == time.Monday && c.week.days >= 5
}

func (b *builder) countFits(c convention, measured []bar) (fits int) {
	calendar := b.p.Calendar
	calendar.Week = c.week.shifts(c.hours)
	line := calendar.Timeline()
	for _, r := range measured {
		if c.exclusive && r.Finish == r.Finish.Midnight() {
			r.Finish -= project.Day
		}
		duration := b.durationIn(c.week, &b.p.Activities[r.row])
		if b.fits(r.Interval, line.Work(r.Finish)-line.Work(r.Start), duration) {
			fits++
		}
	}
	return fits
}

// fits reports whether a duration agrees with the working time between two dates. A date without a time
// leaves open how much of its day is used.
func (b *builder) fits(dates project.Interval, between, duration project.Work) bool {
	day := b.p.Calendar.DayLength
	var spare project.Work
	if b.p.Calendar.Dated && dates.Finish == dates.Finish.Midnight() {
		spare = day - 1
		if b.dates.partDays && dates.Start == dates.Start.Midnight() {
			spare += day - duration%day
		}
	}
	return between >= duration && between-duration <= spare
}

// durationIn allows for a week's length, in a duration that was written in weeks.
func (b *builder) durationIn(w workWeek, a *project.Activity) project.Work {
	if a.Unit != project.Weeks || a.Elapsed || b.notes.Levelled || w.days == workWeeks[0].days {
		return a.Duration
	}
	return a.Duration * project.Work(w.days) / project.Work(workWeeks[0].days)
}

// usualHours returns a day's work in two halves, from the commonest time of starts to that of finishes, or nil.
func usualHours(bars []bar, dayLength project.Work) []project.Shift {
	opening, closing := commonestClock(bars, project.Start), commonestClock(bars, project.Finish)
	half := project.Time(dayLength / 2)
	switch pause := closing - opening - 2*half; {
	case opening == 0 || pause < 0 || pause > 3*project.Hour:
		return nil
	case pause == 0:
		return []project.Shift{{From: opening, To: closing}}
	}
	return []project.Shift{{From: opening, To: opening + half}, {From: closing - half, To: closing}}
}

func commonestClock(bars []bar, edge project.Edge) project.Time {
	counts := map[project.Time]int{0: 0}
	for _, r := range bars {
		counts[r.At(edge)-r.At(edge).Midnight()]++
	}
	byCount := func(a, b project.Time) int { return cmp.Compare(counts[a], counts[b]) }
	return slices.MaxFunc(slices.Sorted(maps.Keys(counts)), byCount)
}

// weekAround returns the shortest usual week in which nearly all the rows begin and end.
func weekAround(bars []bar) workWeek {
	const enoughForRare = 10
	outside := func(w workWeek) (count int) {
		for _, r := range bars {
			if !r.endsWithin(w) {
				count++
			}
		}
		return count
	}
	five, seven, six, fromSunday := workWeeks[0], workWeeks[1], workWeeks[2], workWeeks[3]
	switch {
	case 10*outside(five) <= len(bars):
		return five
	case outside(fromSunday) == 0 && len(bars) >= enoughForRare:
		return fromSunday
	case outside(six) == 0:
		return six
	}
	return seven
}

// followsNextDay reports whether rows mostly begin on the day after the finish of the row above, and not on it.
// Their finishes are then days of work, whatever their durations say.
func followsNextDay(bars []bar) bool {
	balance := 0
	for i := 1; i < len(bars); i++ {
		switch bars[i].Start.Midnight() - bars[i-1].lastDay() {
		case 0:
			balance--
		case project.Day:
			balance++
		}
	}
	return balance > 0
}

func (b *builder) excludeFinishes() {
	b.notes.Add("the durations show that a finish is the day after the last day of work")
	for row := range b.p.Activities {
		a := &b.p.Activities[row]
		stated := b.notes.Stated[a.ID]
		if finish := stated.Finish.At; stated.Finish.Set && finish == finish.Midnight() {
			if stated.Finish.At -= project.Day; stated.Finish.At > stated.Start.At {
				b.notes.State(a, stated.Start, stated.Finish)
			}
		}
	}
}

func (b *builder) adopt(c convention) {
	calendar := &b.p.Calendar
	if !slices.Equal(c.hours, calendar.Week[time.Monday]) {
		b.notes.Add("the times in the table show working hours of %s", project.FormatShifts(c.hours))
	}
	calendar.Week = c.week.shifts(c.hours)
	if c.week.days != workWeeks[0].days && !b.notes.Levelled {
		calendar.WeekLength = calendar.DayLength * project.Work(c.week.days)
	}
	for row := range b.p.Activities {
		a := &b.p.Activities[row]
		a.Duration = b.durationIn(c.week, a)
	}
	b.line = calendar.Timeline()
}

const everyDay = "Every day"

// allowDaysOff gives a calendar of their own to the few rows that begin or end outside the week.
func (b *builder) allowDaysOff(week workWeek) {
	measured, datesOnly := b.bars()
	firstDays, _ := b.openBars()
	for _, r := range slices.Concat(measured, datesOnly, firstDays) {
		a := &b.p.Activities[r.row]
		between := b.line.Work(r.Finish) - b.line.Work(r.Start)
		if r.endsWithin(week) || a.Duration > 0 && b.fits(r.Interval, between, a.Duration) {
			continue
		}
		b.declareCalendar(everyDay).Week = workWeeks[1].shifts(b.p.Calendar.Week[week.first])
		a.Calendar, a.IgnoresResourceCalendars = everyDay, true
		b.notes.About(a, "it begins or ends on a day off, so it has the calendar “%s”", everyDay)
	}
}
