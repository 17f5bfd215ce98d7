package project

import (
	"errors"
	"fmt"
	"slices"
)

// MaxModes limits the ways to do one activity, with each size of a crew counted as one.
const MaxModes = 200

// Mode is a way to do an activity. Its duration is elapsed if the activity's is.
type Mode struct {
	Name     string
	Duration Work
	Unit     Unit
	Demands  []Demand
	// Cost is its fixed cost, in place of the activity's.
	Cost Money
}

// Modes returns the ways to do the activity, in the order in which a Choice numbers them: its own, once for
// each size of a crew range, and then OtherModes. None has a range. They may share memory with the activity.
func (a *Activity) Modes() []Mode {
	own := Mode{Name: a.ModeName, Duration: a.Duration, Unit: a.Unit, Demands: a.Demands, Cost: a.Cost}
	ranged := a.crewRange()
	if ranged < 0 {
		return append([]Mode{own}, a.OtherModes...)
	}
	var modes []Mode
	crew, work := a.Demands[ranged], a.CrewWork()
	for size := crew.Amount; size <= crew.Most; size += One {
		sized := own
		sized.Duration, sized.Demands = durationFor(work, size), slices.Clone(a.Demands)
		sized.Demands[ranged] = Demand{Resource: crew.Resource, Amount: size}
		modes = append(modes, sized)
	}
	return append(modes, a.OtherModes...)
}

// HasModes reports whether there may be more than one way to do the activity.
func (a *Activity) HasModes() bool { return len(a.OtherModes) > 0 || a.crewRange() >= 0 }

// crewRange returns the index of the demand that is a range, or -1.
func (a *Activity) crewRange() int {
	return slices.IndexFunc(a.Demands, func(d Demand) bool { return d.Most > 0 })
}

// CrewWork returns the work that a crew range shares out: Work, or else what its smallest size does in Duration.
// It is 0 without a range.
func (a *Activity) CrewWork() Work {
	switch ranged := a.crewRange(); {
	case ranged < 0:
		return 0
	case a.Work > 0:
		return a.Work
	default:
		return a.Duration * Work(a.Demands[ranged].Amount/One)
	}
}

// SetWork sets Work and, if there is a crew range, the Duration that its smallest size takes.
func (a *Activity) SetWork(work Work) {
	a.Work = work
	if ranged := a.crewRange(); ranged >= 0 && work > 0 {
		a.Duration = durationFor(work, a.Demands[ranged].Amount)
	}
}

// durationFor rounds up to whole minutes, so that the work gets done.
func durationFor(work Work, crew Amount) Work {
	people := Work(crew / One)
	return (work + people - 1) / people
}

func (m *Mode) equal(other *Mode) bool {
	return m.Name == other.Name && m.Unit == other.Unit && m.Cost == other.Cost
}

func (m *Mode) sameTiming(other *Mode) bool {
	return m.Duration == other.Duration && slices.Equal(m.Demands, other.Demands)
}

func cloneModes(modes []Mode) []Mode {
	modes = slices.Clone(modes)
	for i := range modes {
		modes[i].Demands = slices.Clone(modes[i].Demands)
	}
	return modes
}

func (a *Activity) validateModes(staff *Staff) error {
	if a.Work < 0 || a.Work > MaxWork {
		return fmt.Errorf("its work must be from 0 to %d minutes", MaxWork)
	}
	if !plainName(a.ModeName) {
		return errors.New("the name of a way to do it must be on one line, with no space at either end")
	}
	if err := errors.Join(staff.validateDemands(a.Demands), a.validateCrew(staff)); err != nil {
		return err
	}
	if !a.HasModes() {
		return nil
	}
	if a.Duration == 0 {
		return errors.New("it has no duration, but several ways to do it: give it a duration, or work for its crew")
	}
	if count := len(a.Modes()); count > MaxModes {
		return fmt.Errorf("it has %d ways to do it; the limit is %d", count, MaxModes)
	}
	for i := range a.OtherModes {
		if err := a.OtherModes[i].validate(staff); err != nil {
			return fmt.Errorf("in its other way %d: %w", i+1, err)
		}
	}
	return nil
}

func (a *Activity) validateCrew(staff *Staff) error {
	ranged := a.crewRange()
	for i, d := range a.Demands {
		switch {
		case d.Most == 0:
		case i != ranged:
			return errors.New("it has two crew ranges; only one need can share out its work")
		case d.Amount%One != 0 || d.Most%One != 0 || d.Most <= d.Amount || d.Most-d.Amount >= MaxModes*One:
			return fmt.Errorf("the range of “%s” must rise in whole numbers, by less than %d", d.Resource, MaxModes)
		case staff.usedUp(d.Resource):
			return fmt.Errorf("“%s” is used up, so it cannot be a crew", d.Resource)
		case a.CrewWork() > MaxWork:
			return fmt.Errorf("its crew's work is past the limit of %d minutes", MaxWork)
		}
	}
	return nil
}

func (m *Mode) validate(staff *Staff) error {
	switch {
	case !plainName(m.Name):
		return errors.New("the name must be on one line, with no space at either end")
	case m.Duration <= 0 || m.Duration > MaxWork || m.Unit > Weeks:
		return fmt.Errorf("the duration must be above 0 and at most %d minutes, in a known unit", MaxWork)
	case slices.ContainsFunc(m.Demands, func(d Demand) bool { return d.Most != 0 }):
		return errors.New("only the first way can have a crew range")
	}
	return errors.Join(staff.validateDemands(m.Demands), validateSum("the cost", m.Cost))
}
