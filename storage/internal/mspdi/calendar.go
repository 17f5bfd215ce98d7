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
	const longestChain = 10
	c := r.calendars[strings.TrimSpace(uid)]
	for c != nil && !slices.Contains(chain, c) && len(chain) < longestChain {
		chain = append(chain, c)
		c = r.calendars[strings.TrimSpace(c.Value.BaseCalendarUID)]
	}
	slices.Reverse(chain)
	return chain
}

// layers is a calendar with what it inherits, before its parts are laid over one another.
type layers struct {
	week [7][]project.Shift
	// under holds the work weeks, and then the exceptions of its bases. own holds its own exceptions.
	under, own []project.Exception
}

// with returns the calendar that has the given exceptions on top.
func (l *layers) with(own []project.Exception) project.Calendar {
	c := project.StandardCalendar()
	c.Week, c.Exceptions = l.week, slices.Concat(l.under, own)
	return c
}

// layersOf resolves a calendar's week and exceptions. Work weeks yield to exceptions, and a base's
// to those of what derives from it.
func (r *reader) layersOf(uid string) layers {
	defer func(line int) { r.Line = line }(r.Line)
	l := layers{week: project.StandardCalendar().Week}
	var inherited []project.Exception
	for _, lined := range r.ancestry(uid) {
		r.Line = lined.Line
		r.applyDays(&l.week, lined.Value.WeekDays)
		for _, w := range lined.Value.WorkWeeks {
			l.under = append(l.under, r.daysOfWorkWeek(w, l.week)...)
		}
		inherited = append(inherited, l.own...)
		l.own = r.exceptionsOf(&lined.Value)
	}
	l.under = append(l.under, inherited...)
	return l
}

func (r *reader) daysOfWorkWeek(w workWeek, usual [7][]project.Shift) (days []project.Exception) {
	week := usual
	r.applyDays(&week, w.WeekDays)
	from, to := r.period(w.TimePeriod)
	for day := from; day < to && r.spend(1); day += project.Day {
		if shifts := week[weekday(day)]; !slices.Equal(shifts, usual[weekday(day)]) {
			days = append(days, project.Exception{Name: w.Name, From: day, To: day + project.Day, Shifts: shifts})
		}
	}
	return days
}

// usable makes a resolved calendar one that a plan can have. usual is the week for one that has none.
func (r *reader) usable(c project.Calendar, uid string, usual [7][]project.Shift) project.Calendar {
	if !slices.ContainsFunc(c.Week[:], func(shifts []project.Shift) bool { return len(shifts) > 0 }) {
		r.notes.Add("the calendar “%s” has no working day in its week; after its last exception it has the usual week",
			r.calendarName(uid))
		c.Week = usual
		c.Exceptions = withIdleDays(c.Exceptions, r.p.Calendar.Start.Midnight())
	}
	if err := c.Validate(); err != nil {
		if lined := r.calendars[uid]; lined != nil {
			r.Line = lined.Line
		}
		r.Fail("the calendar “%s”: %v", r.calendarName(uid), err)
	}
	for _, e := range c.Exceptions {
		r.spend(int((e.To - e.From) / project.Day))
	}
	if r.Err != nil {
		return project.StandardCalendar()
	}
	return joinNights(c)
}

// withIdleDays puts days off under the exceptions, from a start until the last that has work.
func withIdleDays(exceptions []project.Exception, start project.Time) []project.Exception {
	idle := project.Exception{From: start, To: start}
	for _, e := range exceptions {
		if len(e.Shifts) > 0 {
			idle.To = max(idle.To, e.To)
		}
	}
	if idle.To == start {
		return exceptions
	}
	return flatten(append([]project.Exception{idle}, exceptions...))
}

func (r *reader) calendarName(uid string) string {
	if lined := r.calendars[uid]; lined != nil {
		return cmp.Or(report.OneLine(lined.Value.Name), "Calendar "+report.OneLine(uid))
	}
	return standardName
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
		_, from, fromOK := project.SplitDate("x "+r.localTime(t.FromTime), project.Start)
		_, to, toOK := project.SplitDate("x "+r.localTime(t.ToTime), project.Start)
		if !fromOK || !toOK {
			r.Fail("the working time “%s” to “%s” is not a range of hours", t.FromTime, t.ToTime)
		}
		// MS Project ends a day at 00:00. Other writers let a night run on, as in 22:00 to 06:00.
		if last := len(shifts) - 1; last >= 0 && shifts[last].To > project.Day && from < shifts[last].From {
			from += project.Day
		}
		if to <= from {
			to += project.Day
		}
		shifts = append(shifts, project.Shift{From: from, To: to})
	}
	if len(shifts) == 0 {
		return project.StandardCalendar().Week[time.Monday]
	}
	return mergeOverlaps(shifts)
}

// period returns whole days.
func (r *reader) period(p timePeriod) (from, to project.Time) {
	if startsWithAny(p.ToDate, endOfTime) {
		p.ToDate = lastDate
	}
	first := r.moment("FromDate", p.FromDate)
	last := cmp.Or(r.moment("ToDate", p.ToDate), first)
	if !first.Set || last.At < first.At {
		return 0, 0
	}
	return first.At.Midnight(), last.At.Midnight() + project.Day
}

func (r *reader) exceptionsOf(c *calendar) []project.Exception {
	if known, done := r.exceptions[c]; done { // a base is read for every resource
		r.spend(len(known))
		return known
	}
	listed := c.Exceptions
	if len(listed) == 0 { // only then are the old-style entries not repeats
		for _, d := range c.WeekDays {
			if strings.TrimSpace(d.DayType) == "0" && d.TimePeriod != nil {
				e := exception{TimePeriod: *d.TimePeriod, DayWorking: d.DayWorking, WorkingTimes: d.WorkingTimes}
				listed = append(listed, e)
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
	r.exceptions[c] = slices.Concat(recurring, single)
	return r.exceptions[c]
}
