package calendars

import (
	"cmp"
	"slices"
	"strings"

	"maoa/solver/project"
)

// Special is a run of whole days that do not follow the week.
type Special struct {
	project.Interval
	Name string
	// Hours is empty for days off.
	Hours string
}

// Off reports whether nobody works on them.
func (s Special) Off() bool { return !works(s.Hours) }

// Caption is their name, or else what they are.
func (s Special) Caption() string {
	return cmp.Or(strings.TrimSpace(s.Name), strings.TrimSpace(s.Hours), "Day off")
}

func (s Special) parse() (project.Exception, error) {
	shifts, err := project.ParseShifts(s.Hours)
	return project.Exception{Name: strings.TrimSpace(s.Name), From: s.Start, To: s.Finish, Shifts: shifts}, err
}

func (p *Page) addExceptions(exceptions []project.Exception) {
	for _, e := range exceptions {
		days := project.Interval{Start: e.From, Finish: e.To}
		p.special = append(p.special, Special{days, e.Name, project.FormatShifts(e.Shifts)})
	}
}

// SetSpecial replaces whatever the page said about some days.
func (p *Page) SetSpecial(s Special) {
	p.ClearSpecial(s.Interval)
	p.special = append(p.special, s)
}

// ClearSpecial makes some days follow the week again.
func (p *Page) ClearSpecial(days project.Interval) {
	var kept []Special
	for _, s := range p.special {
		if before := s; s.Start < days.Start {
			before.Finish = min(s.Finish, days.Start)
			kept = append(kept, before)
		}
		if after := s; s.Finish > days.Finish {
			after.Start = max(s.Start, days.Finish)
			kept = append(kept, after)
		}
	}
	p.special = kept
}

// SpecialOn returns what the page itself says about a day.
func (p *Page) SpecialOn(day project.Time) (Special, bool) {
	for _, s := range slices.Backward(p.special) {
		if s.Start <= day && day < s.Finish {
			return s, true
		}
	}
	return Special{}, false
}

// SharedHolidayOn returns the project's holiday on a day, if a named calendar has those.
func (p *Page) SharedHolidayOn(day project.Time) (Special, bool) {
	if !p.Named() || p.WorksHolidays {
		return Special{}, false
	}
	s, found := p.project.SpecialOn(day)
	return s, found && s.Off()
}

// SpecialIn lists, by date, the page's own special days that touch a time.
func (p *Page) SpecialIn(span project.Interval) []Special {
	list := slices.DeleteFunc(slices.Clone(p.special), func(s Special) bool {
		return s.Finish <= span.Start || s.Start >= span.Finish
	})
	slices.SortStableFunc(list, func(a, b Special) int { return cmp.Compare(a.Start, b.Start) })
	return list
}

// Likeness says how far some days agree.
type Likeness uint8

// They all follow the week, all have one name and the same hours, or differ.
const (
	AllUsual Likeness = iota
	AllAlike
	Mixed
)

// SpecialThroughout returns what some days have in common. Unless they are AllAlike, that is only their dates.
func (p *Page) SpecialThroughout(days project.Interval) (Special, Likeness) {
	if len(p.SpecialIn(days)) == 0 {
		return Special{Interval: days}, AllUsual
	}
	first, _ := p.SpecialOn(days.Start)
	for day := days.Start; day < days.Finish; day += project.Day {
		if s, found := p.SpecialOn(day); !found || s.Name != first.Name || s.Hours != first.Hours {
			return Special{Interval: days}, Mixed
		}
	}
	first.Interval = days
	return first, AllAlike
}

// Exceptions returns the special days as a calendar holds them, with no hours where those cannot be read.
func (p *Page) Exceptions() []project.Exception {
	exceptions := make([]project.Exception, len(p.special))
	for i, s := range p.special {
		exceptions[i], _ = s.parse() // Apply reports it
	}
	return exceptions
}

// ChangeHolidays takes some days off away, and adds others.
func (p *Page) ChangeHolidays(remove, add []project.Exception) {
	for _, e := range remove {
		days := project.Interval{Start: e.From, Finish: e.To}
		p.special = slices.DeleteFunc(p.special, func(s Special) bool { return s.Interval == days && s.Name == e.Name })
	}
	p.addExceptions(add)
}
