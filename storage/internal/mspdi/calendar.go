package mspdi

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/xmlfile"
)

// ancestry returns a calendar and its bases, the most basic first.
func (r *reader) ancestry(uid string) []*xmlfile.Lined[calendar] {
	var chain []*xmlfile.Lined[calendar]
	for c := r.calendars[strings.TrimSpace(uid)]; c != nil && !slices.Contains(chain, c) && len(chain) < 10; {
		chain, c = append(chain, c), r.calendars[strings.TrimSpace(c.Value.BaseCalendarUID)]
	}
	slices.Reverse(chain)
	return chain
}

// calendarOf resolves a calendar's week and exceptions. Work weeks yield to exceptions, and a base's
// to those of what derives from it.
func (r *reader) calendarOf(uid string) project.Calendar {
	if c, done := r.resolved[uid]; done {
		return c
	}
	defer func(line int) { r.Line = line }(r.Line)
	c := project.StandardCalendar()
	var exceptions []project.Exception
	for _, lined := range r.ancestry(uid) {
		r.Line = lined.Line
		r.applyDays(&c.Week, lined.Value.WeekDays)
		for _, w := range lined.Value.WorkWeeks {
			week := c.Week
			r.applyDays(&week, w.WeekDays)
			from, to := r.period(w.TimePeriod)
			for day := from; day < to && r.spend(1); day += project.Day {
				if weekday := day.Clock().Weekday(); !slices.Equal(week[weekday], c.Week[weekday]) {
					c.Exceptions = append(c.Exceptions, project.Exception{Name: w.Name, From: day, To: day + project.Day, Shifts: week[weekday]})
				}
			}
		}
		exceptions = append(exceptions, r.exceptionsOf(&lined.Value)...)
	}
	c.Exceptions = append(c.Exceptions, exceptions...)
	r.resolved[uid] = c
	return c
}

// spend limits the days that recurrences may expand to, over all calendars.
func (r *reader) spend(days int) bool {
	const mostDays = 20_000_000
	if r.daysExpanded += days; r.daysExpanded > mostDays {
		r.Fail("the calendars' exceptions span more than the limit of %d days", mostDays)
	}
	return r.Err == nil
}

func (r *reader) applyDays(week *[7][]project.Shift, days []weekDay) {
	for _, d := range days {
		if kind := r.Int("DayType", d.DayType, 0); kind >= 1 && kind <= 7 {
			week[kind-1] = r.shifts(d.DayWorking, d.WorkingTimes)
		}
	}
}

func (r *reader) shifts(working string, times *workingTimes) []project.Shift {
	if !xmlfile.True(working) {
		return nil
	}
	var shifts []project.Shift
	for _, t := range cmp.Or(times, &workingTimes{}).Times {
		if t.FromTime == "" && t.ToTime == "" {
			continue
		}
		_, from, fromOK := project.SplitDate("x "+t.FromTime, project.Start)
		_, to, toOK := project.SplitDate("x "+t.ToTime, project.Start)
		if !fromOK || !toOK {
			r.Fail("the working time “%s” to “%s” is not a range of hours", t.FromTime, t.ToTime)
		}
		if to <= from { // midnight, written as 00:00
			to = project.Day
		}
		shifts = append(shifts, project.Shift{From: from, To: to})
	}
	if len(shifts) == 0 {
		return project.StandardCalendar().Week[time.Monday]
	}
	slices.SortFunc(shifts, func(a, b project.Shift) int { return cmp.Compare(a.From, b.From) })
	return shifts
}

// period returns whole days.
func (r *reader) period(p timePeriod) (from, to project.Time) {
	first, last := r.Date("FromDate", p.FromDate), r.Date("ToDate", cmp.Or(p.ToDate, p.FromDate))
	if !first.Set || last.At < first.At {
		return 0, 0
	}
	return first.At.Midnight(), last.At.Midnight() + project.Day
}

func (r *reader) exceptionsOf(c *calendar) []project.Exception {
	listed := c.Exceptions
	if len(listed) == 0 { // only then are the old-style entries not repeats
		for _, d := range c.WeekDays {
			if strings.TrimSpace(d.DayType) == "0" && d.TimePeriod != nil {
				listed = append(listed, exception{TimePeriod: *d.TimePeriod, DayWorking: d.DayWorking, WorkingTimes: d.WorkingTimes})
			}
		}
	}
	var recurring, single []project.Exception
	for i := range listed {
		in := &listed[i]
		e := project.Exception{Name: report.OneLine(in.Name), Shifts: r.shifts(in.DayWorking, in.WorkingTimes)}
		from, to := r.period(in.TimePeriod)
		falls := r.recurrence(in, from.Clock())
		if falls == nil && from < to {
			e.From, e.To = from, to
			single = append(single, e)
		}
		for day := from; falls != nil && day < to && r.spend(1); day += project.Day {
			if falls(day.Clock()) {
				e.From, e.To = day, day+project.Day
				recurring = append(recurring, e)
			}
		}
	}
	return append(recurring, single...)
}

// recurrence returns a test for the days of a recurring exception, or nil if it covers every day.
func (r *reader) recurrence(e *exception, first time.Time) func(day time.Time) bool {
	period := max(1, r.Int("Period", e.Period, 1))
	month, date := time.Month(r.Int("Month", e.Month, 0)+1), r.Int("MonthDay", e.MonthDay, first.Day())
	item, position, weekdays := r.Int("MonthItem", e.MonthItem, 0), r.Int("MonthPosition", e.MonthPosition, 0), r.Int("DaysOfWeek", e.DaysOfWeek, 0)
	days := func(day time.Time) int { return int((day.Unix() - first.Unix()) / (24 * 60 * 60)) }
	inMonth := func(day time.Time) bool {
		return (12*(day.Year()-first.Year())+int(day.Month()-first.Month()))%period == 0
	}
	onDate := func(day time.Time) bool { return day.Day() == min(date, daysIn(day)) }
	switch kind := r.Int("Type", e.Type, 1); {
	case kind == 2:
		return func(day time.Time) bool { return day.Month() == month && onDate(day) }
	case kind == 3:
		return func(day time.Time) bool { return day.Month() == month && atPosition(day, item, position) }
	case kind == 4:
		return func(day time.Time) bool { return inMonth(day) && onDate(day) }
	case kind == 5:
		return func(day time.Time) bool { return inMonth(day) && atPosition(day, item, position) }
	case kind == 6:
		return func(day time.Time) bool {
			return weekdays>>day.Weekday()&1 != 0 && (days(day)+int(first.Weekday()))/7%period == 0
		}
	case kind == 8:
		return func(day time.Time) bool { return isItem(day.Weekday(), 1) }
	case period > 1:
		return func(day time.Time) bool { return days(day)%period == 0 }
	}
	return nil
}

func daysIn(month time.Time) int {
	return time.Date(month.Year(), month.Month()+1, 0, 0, 0, 0, 0, time.UTC).Day()
}

// isItem tests a MonthItem: 0 is any day, 1 a weekday, 2 a weekend day, and 3 to 9 Sunday to Saturday.
func isItem(day time.Weekday, item int) bool {
	weekend := day == time.Saturday || day == time.Sunday
	return item == 0 || item == 1 && !weekend || item == 2 && weekend || item == int(day)+3
}

// atPosition reports whether the day is the month's first to fourth (0 to 3) or last (4) such item.
func atPosition(day time.Time, item, position int) bool {
	if !isItem(day.Weekday(), item) {
		return false
	}
	var before, after int
	for date := 1; date <= daysIn(day); date++ {
		switch {
		case !isItem(time.Weekday((int(day.Weekday())+date-day.Day()+35)%7), item):
		case date < day.Day():
			before++
		case date > day.Day():
			after++
		}
	}
	return position == 4 && after == 0 || position < 4 && before == position
}

func sameWeek(a, b *project.Calendar) bool {
	return slices.EqualFunc(a.Week[:], b.Week[:], slices.Equal)
}

func sameWorkingTime(a, b *project.Calendar) bool {
	return sameWeek(a, b) && slices.EqualFunc(a.Exceptions, b.Exceptions, sameDays)
}

func sameDays(a, b project.Exception) bool {
	return a.From == b.From && a.To == b.To && slices.Equal(a.Shifts, b.Shifts)
}
