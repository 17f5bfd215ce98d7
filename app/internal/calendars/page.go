package calendars

import (
	"fmt"
	"strings"
	"time"

	"maoa/solver/project"
)

// Page is one calendar: its week and its special days.
type Page struct {
	// Name and WorksHolidays are only for a named calendar.
	Name          string
	WorksHolidays bool
	// Week holds each day's hours, indexed by time.Weekday. A day off has none.
	Week [7]string

	// Where two overlap, the later holds.
	special []Special
	// nameInPlan is empty for the project's calendar and for a new one.
	nameInPlan string
	// project is the page of the project's calendar, or nil on that page.
	project *Page
}

func newPage(c *project.NamedCalendar) *Page {
	p := &Page{Name: c.Name, WorksHolidays: c.WorksHolidays, nameInPlan: c.Name}
	for day, shifts := range c.Week {
		p.Week[day] = project.FormatShifts(shifts)
	}
	p.addExceptions(c.Exceptions)
	return p
}

// Named reports whether it is any calendar but the project's.
func (p *Page) Named() bool { return p.project != nil }

// NameToApply returns the name that the calendar will have in the plan.
func (p *Page) NameToApply() string { return strings.TrimSpace(p.Name) }

func (p *Page) parse() (c project.NamedCalendar, err error) {
	c = project.NamedCalendar{Name: p.NameToApply(), WorksHolidays: p.WorksHolidays}
	if c.Week, err = p.parseWeek(); err != nil {
		return c, err
	}
	for _, s := range p.special {
		e, err := s.parse()
		if err != nil {
			return c, fmt.Errorf("%s: %w", DescribeDays(s.Interval), err)
		}
		c.Exceptions = append(c.Exceptions, e)
	}
	alone := project.StandardCalendar()
	alone.Week, alone.Exceptions = c.Week, c.Exceptions
	return c, alone.Validate()
}

func (p *Page) parseWeek() (week [7][]project.Shift, err error) {
	for day, hours := range p.Week {
		if week[day], err = project.ParseShifts(hours); err != nil {
			return week, fmt.Errorf("%s: %w", time.Weekday(day), err)
		}
	}
	return week, nil
}
