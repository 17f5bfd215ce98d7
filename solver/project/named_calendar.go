package project

import (
	"maps"
	"slices"
)

// NamedCalendar is a working week other than the project's, such as a part-timer's or a night shift's.
type NamedCalendar struct {
	Name string
	Week [7][]Shift // indexed by time.Weekday
	// Exceptions override Week and the project's holidays. Where two overlap, the later in the list holds.
	Exceptions []Exception
	// WorksHolidays keeps the project's days off from being days off here too.
	WorksHolidays bool
}

// Clone returns a copy that shares nothing with c.
func (c *NamedCalendar) Clone() NamedCalendar {
	clone := *c
	clone.Week, clone.Exceptions = cloneWeek(c.Week), cloneExceptions(c.Exceptions)
	return clone
}

// CalendarNamed returns a named calendar in full, with the holidays that it shares. For any other
// name it returns the project's. The result shares memory with the plan.
func (p *Project) CalendarNamed(name string) *Calendar {
	i := slices.IndexFunc(p.Calendars, func(c NamedCalendar) bool { return c.Name == name })
	if i < 0 {
		return &p.Calendar
	}
	named, full := &p.Calendars[i], p.Calendar
	full.Week, full.Exceptions = named.Week, named.Exceptions
	if !named.WorksHolidays {
		full.Exceptions = append(p.Calendar.daysOff(), named.Exceptions...)
	}
	return &full
}

// daysOff returns the holidays that no later exception turns back into working days, in order.
func (c *Calendar) daysOff() []Exception {
	holding := map[Time]*Exception{}
	for i := range c.Exceptions {
		e := &c.Exceptions[i]
		for t := e.From; t < e.To; t += Day {
			holding[t] = e
		}
	}
	var off []Exception
	for _, t := range slices.Sorted(maps.Keys(holding)) {
		switch e := holding[t]; {
		case len(e.Shifts) > 0:
		case holding[t-Day] == e:
			off[len(off)-1].To += Day
		default:
			off = append(off, Exception{Name: e.Name, From: t, To: t + Day})
		}
	}
	return off
}
