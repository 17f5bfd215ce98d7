package project

import (
	"errors"
	"fmt"
	"slices"
)

// Choice says in which way an activity is done, and by whom. The zero value suits one that leaves nothing open.
type Choice struct {
	// Mode counts from 1 among the activity's Modes. It is 0 for an activity that has just one.
	Mode int
	// Assigned fills the needs that name a skill or alternatives.
	Assigned []Assignment
}

// Assignment is what one resource gives to one need.
type Assignment struct {
	Resource string
	// As is the name of the need, such as `Welder` or `Ann|Ben`.
	As     string
	Amount Amount
}

// IsZero reports whether the choice says nothing.
func (c Choice) IsZero() bool { return c.Mode == 0 && len(c.Assigned) == 0 }

// Equal reports whether two choices are the same.
func (c Choice) Equal(d Choice) bool { return c.Mode == d.Mode && slices.Equal(c.Assigned, d.Assigned) }

// Given returns how much the choice assigns to a need.
func (c Choice) Given(need string) (total Amount) {
	for _, one := range c.Assigned {
		if one.As == need {
			total += one.Amount
		}
	}
	return total
}

// HasChoices reports whether some activity has several modes, a need that names a skill or alternatives, or a
// need of something that is used up.
func (p *Project) HasChoices() bool {
	staff := p.Staff()
	for row := range p.Activities {
		if staff.Chooses(&p.Activities[row]) && !p.IsPhase(row) {
			return true
		}
	}
	return false
}

// Chooses is HasChoices for one activity.
func (s *Staff) Chooses(a *Activity) bool {
	return a.HasModes() || slices.ContainsFunc(a.Demands, func(d Demand) bool {
		return s.Open(d.Resource) || s.usedUp(d.Resource)
	})
}

// Admits reports whether a choice, which may leave the mode or some people open, can be completed in a mode.
// The mode's number counts from 1.
func (s *Staff) Admits(c Choice, number int, mode *Mode) bool {
	if c.Mode != 0 && c.Mode != number {
		return false
	}
	for _, one := range c.Assigned {
		i := slices.IndexFunc(mode.Demands, func(d Demand) bool { return d.Resource == one.As })
		k, known := s.index[one.Resource]
		if i < 0 || !known || one.Amount <= 0 || one.Amount > maxAmount || c.Given(one.As) > mode.Demands[i].Amount ||
			!s.Open(one.As) || !slices.Contains(s.Candidates(one.As), k) {
			return false
		}
	}
	return true
}

// Allows reports whether some mode of the activity Admits the choice.
func (s *Staff) Allows(a *Activity, c Choice) bool {
	if c.IsZero() {
		return true
	}
	modes := a.Modes()
	for i := range modes {
		if s.Admits(c, i+1, &modes[i]) {
			return true
		}
	}
	return false
}

func (a *Activity) validateFixed(staff *Staff) error {
	switch {
	case staff.Allows(a, a.Fixed):
		return nil
	case a.Fixed.Mode < 0 || a.Fixed.Mode > len(a.Modes()):
		return fmt.Errorf("it is fixed to way %d, but has %d", a.Fixed.Mode, len(a.Modes()))
	}
	return errors.New("the people who are fixed for it do not fit its needs")
}

// ModeOf returns the mode that a choice names, or the first if it names none that the activity has.
func (a *Activity) ModeOf(c Choice) Mode {
	modes := a.Modes()
	if c.Mode < 1 || c.Mode > len(modes) {
		return modes[0]
	}
	return modes[c.Mode-1]
}

// Resolved returns the plan as a timetable does it: each activity has the duration of its mode, and holds the
// people who were chosen and nothing that is used up. Charts, loads and hours work on that. Its rows and resources
// are in the same places, and it shares memory with p. For a plan without choices it is p.
func (p *Project) Resolved(t Timetable) *Project {
	if !p.HasChoices() {
		return p
	}
	resolved, staff := *p, p.Staff()
	resolved.Activities, resolved.Resources = slices.Clone(p.Activities), slices.Clone(p.Resources)
	for k := range resolved.Resources {
		resolved.Resources[k].Skills = nil
	}
	for row := range resolved.Activities {
		var chosen Choice
		if row < len(t) {
			chosen = t[row].Choice
		}
		if a := &resolved.Activities[row]; staff.Chooses(a) {
			staff.resolve(a, chosen)
		}
		resolved.Activities[row].Fixed = Choice{}
	}
	return &resolved
}

func (s *Staff) resolve(a *Activity, c Choice) {
	mode := a.ModeOf(c)
	a.Optimistic = a.inProportion(a.Optimistic, mode.Duration)
	a.Pessimistic = a.inProportion(a.Pessimistic, mode.Duration)
	a.Duration, a.Unit, a.ModeName, a.Cost = mode.Duration, mode.Unit, mode.Name, mode.Cost
	a.OtherModes, a.Demands = nil, nil
	hold := func(resource string, amount Amount) {
		if i := slices.IndexFunc(a.Demands, func(d Demand) bool { return d.Resource == resource }); i >= 0 {
			a.Demands[i].Amount += amount
		} else {
			a.Demands = append(a.Demands, Demand{Resource: resource, Amount: amount})
		}
	}
	for _, d := range mode.Demands {
		if !s.Open(d.Resource) && !s.usedUp(d.Resource) {
			hold(d.Resource, d.Amount)
		}
		for _, one := range c.Assigned {
			if _, known := s.index[one.Resource]; known && one.As == d.Resource && s.Open(one.As) {
				hold(one.Resource, one.Amount)
			}
		}
	}
}

// Consumption returns how much of each resource the timetable's modes use up. It is 0 for one that is not UsedUp.
func (t Timetable) Consumption(p *Project) []Amount {
	used, staff := make([]Amount, len(p.Resources)), p.Staff()
	for row, booking := range t {
		if a := &p.Activities[row]; staff.Chooses(a) && !p.IsPhase(row) && !a.LevelOfEffort {
			for _, d := range a.ModeOf(booking.Choice).Demands {
				if staff.usedUp(d.Resource) {
					used[staff.index[d.Resource]] += d.Amount
				}
			}
		}
	}
	return used
}
