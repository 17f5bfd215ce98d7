package calendars

import (
	"slices"

	"maoa/solver/project"
)

// Kind is what sort of day one is.
type Kind uint8

// The kinds of day.
const (
	Working Kind = iota
	// Off has no hours in the week.
	Off
	Holiday
	OtherHours
	OnLeave
	PartlyOnLeave
)

// Day is what a month view shows of one day.
type Day struct {
	Kind    Kind
	Caption string
}

// DayOf returns the whole day that a time lies in.
func DayOf(t project.Time) project.Interval {
	return project.Interval{Start: t.Midnight(), Finish: t.Midnight() + project.Day}
}

// Day describes the day that begins at a midnight.
func (p *Page) Day(day project.Time) Day {
	s, special := p.SpecialOn(day)
	if !special {
		s, special = p.SharedHolidayOn(day)
	}
	switch {
	case special && s.Off():
		return Day{Holiday, s.Caption()}
	case special:
		return Day{OtherHours, s.Caption()}
	case p.Works(day.Clock().Weekday()):
		return Day{Kind: Working}
	}
	return Day{Kind: Off}
}

// Days returns what describes the days of one of a plan's calendars.
func Days(c *project.Calendar) func(day project.Time) Day {
	return newPage(&project.NamedCalendar{Week: c.Week, Exceptions: c.Exceptions}).Day
}

// shiftsOn returns the shifts that begin on a day, which may run past its end.
func shiftsOn(c *project.Calendar, day project.Time) []project.Shift {
	for _, e := range slices.Backward(c.Exceptions) {
		if e.From <= day && day < e.To {
			return e.Shifts
		}
	}
	return c.Week[day.Clock().Weekday()]
}

// DescribeDays writes whole days for a sentence, such as "Thu 24 to Sat 26 Dec 2026".
func DescribeDays(days project.Interval) string {
	const inFull = "Mon 2 Jan 2006"
	first, last := days.Start.Clock(), (days.Finish - 1).Midnight().Clock()
	layout := inFull
	switch {
	case !last.After(first):
		return first.Format(inFull)
	case first.Year() != last.Year():
	case first.Month() != last.Month():
		layout = "Mon 2 Jan"
	default:
		layout = "Mon 2"
	}
	return first.Format(layout) + " to " + last.Format(inFull)
}

// AbbreviateDays writes whole days for a list, such as "24–26 Dec".
func AbbreviateDays(days project.Interval) string {
	first, last := days.Start.Clock(), (days.Finish - 1).Midnight().Clock()
	switch {
	case !last.After(first):
		return first.Format("Mon 2 Jan")
	case first.Year() == last.Year() && first.Month() == last.Month():
		return first.Format("2") + "–" + last.Format("2 Jan")
	}
	return first.Format("2 Jan") + "–" + last.Format("2 Jan")
}
