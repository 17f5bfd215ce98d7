package project

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// Limits on a plan, set well above real use.
const (
	MaxActivities = 100_000
	MaxResources  = 2_000
	MaxCalendars  = 4_000
	maxLinks      = 2_000_000
	MaxLevel      = 50

	MaxWork   Work   = 1_000_000_000
	maxAmount Amount = 1_000_000_000 * One

	maxChanges       = 5_000
	MaxExceptionDays = 100_000
	firstYear        = 1900
	lastYear         = 2999
)

// Validate reports the first thing that makes the plan malformed. A plan that passes can be shown
// and saved, though it may have no schedule: see Faults.
func (p *Project) Validate() error {
	if err := p.Calendar.Validate(); err != nil {
		return err
	}
	if p.StatusDate.Set {
		if err := p.Calendar.validateTime(p.StatusDate.At); err != nil {
			return fmt.Errorf("the status date: %w", err)
		}
	}
	if n := len(p.Activities); n > MaxActivities {
		return fmt.Errorf("the plan has %d activities; the limit is %d", n, MaxActivities)
	}
	if n := len(p.Resources); n > MaxResources {
		return fmt.Errorf("the plan has %d resources; the limit is %d", n, MaxResources)
	}
	if err := cmp.Or(p.validateFieldNames(), p.validateMoney(), p.Uncertainty.validate()); err != nil {
		return err
	}
	calendars, err := p.validateCalendars()
	if err != nil {
		return err
	}
	staff := p.Staff()
	for k := range p.Resources {
		r := &p.Resources[k]
		if staff.index[r.Name] != k {
			return fmt.Errorf("two resources are named “%s”", r.Name)
		}
		if err := errors.Join(r.validate(&p.Calendar), r.validateSkills(), calendars.validate(r.Calendar)); err != nil {
			return fmt.Errorf("resource “%s”: %w", r.Name, err)
		}
	}
	rows, links := p.Rows(), 0
	for row := range p.Activities {
		a := &p.Activities[row]
		if rows[a.ID] != row {
			return fmt.Errorf("two activities have the ID %s", a.ID)
		}
		err := errors.Join(
			p.validateFields(row),
			a.validateLinks(rows),
			a.validateChoices(staff),
			calendars.validate(a.Calendar),
			a.validateTexts(p.Fields),
			a.validateCosts(),
			a.validateEstimates(),
		)
		if err != nil {
			return fmt.Errorf("%s: %w", a.Label(), err)
		}
		links += len(a.Predecessors)
	}
	if links > maxLinks {
		return fmt.Errorf("the plan has %d links; the limit is %d", links, maxLinks)
	}
	return nil
}

// Valid reports whether the ID can stand in a list of predecessors.
func (id ID) Valid() bool {
	return id != "" && !strings.ContainsAny(string(id), ";,") && plainName(string(id))
}

func plainName(name string) bool {
	return name == strings.TrimSpace(name) && !strings.ContainsFunc(name, unicode.IsControl)
}

func (p *Project) validateFields(row int) error {
	a := &p.Activities[row]
	deepest := 0
	if row > 0 {
		deepest = p.Activities[row-1].Level + 1
	}
	switch {
	case !a.ID.Valid():
		return errors.New("its ID is empty, padded, or has a comma or semicolon")
	case a.Level > MaxLevel:
		return fmt.Errorf("it is nested deeper than the limit of %d phases", MaxLevel)
	case a.Level < 0 || a.Level > deepest:
		return fmt.Errorf("its level is %d, but the row above allows 0 to %d", a.Level, deepest)
	case a.Duration < 0:
		return errors.New("its duration is negative")
	case a.Duration > MaxWork:
		return fmt.Errorf("its duration is past the limit of %d minutes", MaxWork)
	case a.Unit > Weeks:
		return errors.New("its duration has an unknown unit")
	}
	for _, limit := range [...]Limit{
		a.NotBefore, a.Pin, a.Deadline,
		{a.Baseline.Start, a.Baseline.Set}, {a.Baseline.Finish, a.Baseline.Set},
		a.Progress.Start, a.Progress.Finish, a.Progress.Resume,
	} {
		if limit.Set {
			if err := p.Calendar.validateTime(limit.At); err != nil {
				return err
			}
		}
	}
	if p.IsPhase(row) {
		return nil
	}
	return a.validateProgress()
}

func (a *Activity) validateLinks(rows map[ID]int) error {
	for _, link := range a.Predecessors {
		if _, known := rows[link.From]; !known {
			return fmt.Errorf("its predecessor %s does not exist", link.From)
		}
		if link.Type > SF || link.Lag < -MaxWork || link.Lag > MaxWork {
			return fmt.Errorf("its link from %s has an unknown type, or a lag past the limit of %d minutes", link.From, MaxWork)
		}
	}
	return nil
}

func (a *Activity) validateChoices(staff *Staff) error {
	if err := a.validateModes(staff); err != nil {
		return err
	}
	return a.validateFixed(staff)
}

func (r *Resource) validate(c *Calendar) error {
	if r.Name == "" || !plainName(r.Name) || strings.ContainsAny(r.Name, ";[]") {
		return errors.New("a resource needs a name without ; [ or ]")
	}
	if r.Rate < 0 || r.Rate > MaxRate {
		return fmt.Errorf("its rate is %s; it must be from 0 to %s", r.Rate, MaxRate)
	}
	if len(r.Changes) > maxChanges {
		return fmt.Errorf("it has %d capacity changes; the limit is %d", len(r.Changes), maxChanges)
	}
	for _, change := range r.Changes {
		if change.To <= change.From {
			return errors.New("a capacity change ends before it begins")
		}
		err := errors.Join(validateCapacity(change.Capacity), c.validateTime(change.From), c.validateTime(change.To))
		if err != nil {
			return err
		}
	}
	return validateCapacity(r.Capacity)
}

func validateCapacity(capacity Amount) error {
	if capacity < 0 || capacity > maxAmount {
		return fmt.Errorf("its capacity is %s; it must be from 0 to %s", capacity, maxAmount)
	}
	return nil
}

func (c *Calendar) validateTime(t Time) error {
	if c.Dated {
		return validateDate(t)
	}
	if t < 0 || t > Time(MaxWork) {
		return fmt.Errorf("a time must lie between the plan's start and %d minutes after it", MaxWork)
	}
	return nil
}

func validateDate(t Time) error {
	if year := t.Clock().Year(); year < firstYear || year > lastYear {
		return fmt.Errorf("the year %d is outside %d to %d", year, firstYear, lastYear)
	}
	return nil
}
