package document

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"time"

	"maoa/solver/project"
)

// CalendarForm is a plan's calendar as text to edit.
type CalendarForm struct {
	// Start is empty for a plan that counts working time from 0.
	Start string
	// HoursPerDay and HoursPerWeek are what 1d and 1w mean.
	HoursPerDay, HoursPerWeek string
	Week                      [7]string
	// Holidays has one to a line, as in `2026-12-24 to 2026-12-26 Christmas`. `= 08:00-12:00` at the
	// end of a line makes it a day with those hours.
	Holidays string
}

// FormOf writes a calendar as text.
func FormOf(c *project.Calendar) CalendarForm {
	hours := func(w project.Work) string { return strings.TrimSuffix(c.FormatDuration(w, project.Hours), "h") }
	f := CalendarForm{HoursPerDay: hours(c.DayLength), HoursPerWeek: hours(c.WeekLength)}
	if c.Dated {
		f.Start = project.FormatDate(c.Start, project.Start)
	}
	for day, shifts := range c.Week {
		f.Week[day] = project.FormatShifts(shifts)
	}
	var lines []string
	for _, e := range c.Exceptions {
		line := project.FormatDate(e.From, project.Start)
		if e.To-e.From > project.Day {
			line += " to " + project.FormatDate(e.To, project.Finish)
		}
		if line = strings.TrimSpace(line + " " + e.Name); len(e.Shifts) > 0 {
			line += " = " + project.FormatShifts(e.Shifts)
		}
		lines = append(lines, line)
	}
	f.Holidays = strings.Join(lines, "\n")
	return f
}

const datePattern = `(\d{4}-\d\d?-\d\d?|\d\d? \pL+ \d{4})`

var holidayLine = regexp.MustCompile(`^` + datePattern + `(?:\s+(?:to|-|–)\s+` + datePattern + `)?(?:\s+(.*?))??(?:\s*=\s*(\d[\d\s:.,;–-]*))?$`)

func parseHoliday(line string) (e project.Exception, err error) {
	parts := holidayLine.FindStringSubmatch(line)
	if parts == nil || strings.HasPrefix(parts[3], "to ") && strings.ContainsAny(parts[3], "0123456789") {
		return e, fmt.Errorf("“%s” is not like 2026-12-24 to 2026-12-26 Christmas", line)
	}
	if e.Name = parts[3]; parts[2] == "" {
		parts[2] = parts[1]
	}
	if e.From, err = project.ParseDate(parts[1], project.Start); err != nil {
		return e, err
	}
	if e.To, err = project.ParseDate(parts[2], project.Finish); err != nil {
		return e, err
	}
	e.Shifts, err = project.ParseShifts(parts[4])
	return e, err
}

func (f *CalendarForm) parse(old *project.Calendar) (c project.Calendar, err error) {
	if c.Dated = strings.TrimSpace(f.Start) != ""; c.Dated {
		if c.Start, err = project.ParseDate(f.Start, project.Start); err != nil {
			return c, fmt.Errorf("start date: %w", err)
		}
	}
	c.Periods = old.Periods && !c.Dated
	if c.DayLength, _, err = old.ParseDuration(f.HoursPerDay, project.Hours); err != nil {
		return c, fmt.Errorf("hours in a day: %w", err)
	}
	if c.WeekLength, _, err = old.ParseDuration(f.HoursPerWeek, project.Hours); err != nil {
		return c, fmt.Errorf("hours in a week: %w", err)
	}
	for day, text := range f.Week {
		if c.Week[day], err = project.ParseShifts(text); err != nil {
			return c, fmt.Errorf("%s: %w", time.Weekday(day), err)
		}
	}
	for i, line := range strings.Split(f.Holidays, "\n") {
		if line = strings.TrimSpace(line); line != "" {
			e, err := parseHoliday(line)
			if err != nil {
				return c, fmt.Errorf("holidays, line %d: %w", i+1, err)
			}
			c.Exceptions = append(c.Exceptions, e)
		}
	}
	return c, c.Validate()
}

// SetCalendarFrom replaces the calendar. What was typed in days or weeks stays that many of them.
func (d *Draft) SetCalendarFrom(f CalendarForm) error {
	old := d.Calendar
	c, err := f.parse(&old)
	if err != nil {
		return err
	}
	rescale := func(w *project.Work, unit project.Unit) {
		*w = project.Work(math.Round(float64(*w) * float64(c.Length(unit)) / float64(old.Length(unit))))
	}
	for row := range d.Activities {
		a := &d.Activities[row]
		rescale(&a.Duration, a.Unit)
		for i := range a.Predecessors {
			if lag := &a.Predecessors[i].Lag; *lag%old.DayLength == 0 {
				rescale(lag, project.Days)
			}
		}
	}
	d.SetCalendar(c)
	return nil
}

// StartOn sets the start date. In a plan that counted periods, each becomes a day.
func StartOn(p *project.Project, start project.Time) {
	c := p.Calendar.Clone()
	c.Dated, c.Start, c.Periods = true, start, false
	p.SetCalendar(c)
}
