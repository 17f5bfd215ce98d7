package gan

import (
	"regexp"
	"strings"
	"time"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/xmlfile"
)

// Early versions wrote day/month/year, in every country.
var oldDate = regexp.MustCompile(`^(\d{1,2})/(\d{1,2})/(\d{4})$`)

func (r *reader) date(name, value string) project.Limit {
	return r.Date(name, oldDate.ReplaceAllString(strings.TrimSpace(value), "$3-$2-$1"))
}

func (r *reader) readCalendar(doc *document) {
	c := &r.p.Calendar
	var last project.Time
	for _, start := range r.starts {
		if start.Set {
			if !c.Dated || start.At < c.Start {
				c.Dated, c.Start = true, start.At
			}
			last = max(last, start.At)
		}
	}
	workday, w := c.Week[time.Monday], doc.Week
	for weekday, off := range []string{w.Sun, w.Mon, w.Tue, w.Wed, w.Thu, w.Fri, w.Sat} {
		if off == "0" || xmlfile.True(doc.OnlyShowWeekends.Value) {
			c.Week[weekday] = workday
		} else if off != "" {
			c.Week[weekday] = nil
		}
	}
	// Yearly days go first, so that a day of one year overrides them.
	for _, yearly := range []bool{true, false} {
		for _, lined := range doc.Days {
			if d := &lined.Value; yearly == (strings.TrimSpace(d.Year) == "") {
				r.Line = lined.Line
				r.addSpecialDay(d, yearly, workday, last)
			}
		}
	}
}

// addSpecialDay enters a yearly day until well after the last task's start.
func (r *reader) addSpecialDay(d *day, yearly bool, workday []project.Shift, last project.Time) {
	const yearsAhead = 10
	c := &r.p.Calendar
	from := r.Int("the year", d.Year, c.Start.Clock().Year())
	to := r.Int("the year", d.Year, last.Clock().Year()+yearsAhead)
	month, date := time.Month(r.Int("the month", d.Month, 1)), r.Int("the day", d.Date, 1)
	e := project.Exception{Name: report.OneLine(d.Name)}
	const leapYear = 2000
	asWritten := time.Date(r.Int("the year", d.Year, leapYear), month, date, 0, 0, 0, 0, time.UTC)
	switch {
	case asWritten.Month() != month || asWritten.Day() != date:
		r.notes.Add("line %d: a special day was left out: month %d has no day %d", r.Line, month, date)
		return
	case d.Type == "WORKING_DAY" && yearly:
		r.notes.Add("the yearly working day on %d %s was left out: in GanttProject it does not open a weekend",
			date, month)
		return
	case d.Type == "WORKING_DAY":
		e.Shifts = workday
	case d.Type != "HOLIDAY" && d.Type != "":
		return
	case yearly:
		r.notes.Add("the yearly holiday on %d %s was entered for %d to %d", date, month, from, to)
	}
	for year := from; year <= to && len(c.Exceptions) <= project.MaxExceptionDays; year++ {
		if t := time.Date(year, month, date, 0, 0, 0, 0, time.UTC); t.Day() == date {
			e.From, e.To = project.TimeOf(t), project.TimeOf(t)+project.Day
			c.Exceptions = append(c.Exceptions, e)
		}
	}
}

// drawn returns the dates that GanttProject shows for a bar, which takes no notice of leave.
func (r *reader) drawn(day project.Time, duration project.Work) project.Interval {
	if duration <= 0 || duration > project.MaxWork { // the latter is refused once the plan is whole
		opening := r.line.Opening(day)
		return project.Interval{Start: opening, Finish: opening}
	}
	before := r.line.Work(day)
	return project.Interval{
		Start:  r.line.Time(before, project.Start),
		Finish: r.line.Time(before+duration-1, project.Start) + 1,
	}
}
