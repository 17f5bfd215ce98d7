package project

import (
	"errors"
	"fmt"
	"time"
)

// Validate reports the first thing that makes the calendar malformed.
func (c *Calendar) Validate() error {
	if c.DayLength < 1 || c.DayLength > Work(Day) || c.WeekLength < 1 || c.WeekLength > Work(7*Day) {
		return errors.New("a day must hold 1 minute to 24 hours of work, and a week 1 minute to 168 hours")
	}
	var weekly Work
	for day, shifts := range c.Week {
		if err := validateShifts(shifts); err != nil {
			return fmt.Errorf("%s: %w", time.Weekday(day), err)
		}
		weekly += workIn(shifts)
	}
	if weekly == 0 {
		return errors.New("the working week has no working time")
	}
	var covered Time
	for _, e := range c.Exceptions {
		if e.To <= e.From || e.From != e.From.Midnight() || e.To != e.To.Midnight() {
			return fmt.Errorf("the holiday “%s” must cover whole days, and end no earlier than it begins", e.Name)
		}
		if err := errors.Join(validateDate(e.From), validateDate(e.To), validateShifts(e.Shifts)); err != nil {
			return fmt.Errorf("the holiday “%s”: %w", e.Name, err)
		}
		covered += e.To - e.From
	}
	if covered/Day > MaxExceptionDays {
		return fmt.Errorf("holidays cover %d days; the limit is %d", covered/Day, MaxExceptionDays)
	}
	if !c.Dated {
		return nil
	}
	if c.Periods {
		return errors.New("a plan that counts periods cannot have a start date")
	}
	return validateDate(c.Start)
}

// A longer night is more likely a slip, such as 9-5 for 09:00-17:00.
const longestNight = 16 * Hour

func validateShifts(shifts []Shift) error {
	var previous Time
	for _, s := range shifts {
		if s.From < previous || s.To <= s.From || shifts[0].From >= Day {
			return errors.New("working hours must be in order, and must not overlap")
		}
		previous = s.To
	}
	if !pastMidnight(shifts) {
		return nil
	}
	length := previous - shifts[0].From
	if roundTheClock := length == Day && len(shifts) == 1; length > longestNight && !roundTheClock {
		return errors.New("working hours must be in order and by the 24-hour clock, like 09:00-17:00; " +
			"a night shift may last up to 16 hours, or 24")
	}
	return nil
}

type calendarNames map[string]bool

func (known calendarNames) validate(name string) error {
	if name != "" && !known[name] {
		return fmt.Errorf("its calendar “%s” does not exist", name)
	}
	return nil
}

func (p *Project) validateCalendars() (calendarNames, error) {
	if n := len(p.Calendars); n > MaxCalendars {
		return nil, fmt.Errorf("the plan has %d calendars; the limit is %d", n, MaxCalendars)
	}
	names := calendarNames{}
	for i := range p.Calendars {
		c := &p.Calendars[i]
		if c.Name == "" || !plainName(c.Name) {
			return nil, fmt.Errorf("calendar %d needs a name, with no space at either end", i+1)
		}
		if names[c.Name] {
			return nil, fmt.Errorf("two calendars are named “%s”", c.Name)
		}
		names[c.Name] = true
		own := Calendar{DayLength: 1, WeekLength: 1, Week: c.Week, Exceptions: c.Exceptions}
		if err := own.Validate(); err != nil {
			return nil, fmt.Errorf("calendar “%s”: %w", c.Name, err)
		}
	}
	return names, nil
}
