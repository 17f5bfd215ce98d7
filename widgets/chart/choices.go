package chart

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/solver/project/prose"
)

// Fixing is how much of a row's choice the optimiser may not change.
type Fixing int

// The degrees of fixing.
const (
	Free Fixing = iota
	PartlyFixed
	Fixed
)

// HasChoices reports whether some row has a way or people that were chosen for it.
func (s *Scene) HasChoices() bool { return s.chooses }

// Fixing says how much of a row's choice is fixed. Begun work keeps all of its own.
func (s *Scene) Fixing(row int) Fixing {
	a, chosen := &s.Plan.Activities[row], s.Timetable[row].Choice
	open := func(one project.Assignment) bool { return a.Fixed.Given(one.As) < chosen.Given(one.As) }
	switch {
	case chosen.IsZero():
		return Free
	case a.Progress.Begun():
		return Fixed
	case a.Fixed.IsZero():
		return Free
	case a.Fixed.Mode != chosen.Mode || slices.ContainsFunc(chosen.Assigned, open):
		return PartlyFixed
	}
	return Fixed
}

// People returns who was chosen for a row, in the order of its needs and then of the plan's resources.
func (s *Scene) People(row int) []project.Assignment {
	a, chosen := &s.Plan.Activities[row], s.Timetable[row].Choice
	if len(chosen.Assigned) < 2 {
		return chosen.Assigned
	}
	needs, index := a.Demands, s.resources()
	if way := a.WayOf(chosen); way.Index > 0 {
		needs = a.OtherModes[way.Index-1].Demands
	}
	place := func(one project.Assignment) int {
		return slices.IndexFunc(needs, func(need project.Demand) bool { return need.Resource == one.As })
	}
	return slices.SortedStableFunc(slices.Values(chosen.Assigned), func(x, y project.Assignment) int {
		return cmp.Or(place(x)-place(y), index[x.Resource]-index[y.Resource])
	})
}

// wayName returns the name of an activity's way, by its index, or else its number.
func wayName(a *project.Activity, index int) string {
	name := a.ModeName
	if index > 0 {
		name = a.OtherModes[index-1].Name
	}
	return cmp.Or(name, fmt.Sprintf("Way %d", index+1))
}

// WayTexts returns the duration and the needs of a way, by its index, as they are typed. For a crew range the
// first is its work, and says so.
func WayTexts(c *project.Calendar, a *project.Activity, index int) (duration, needs string) {
	if index > 0 {
		mode := &a.OtherModes[index-1]
		length := project.Activity{Duration: mode.Duration, Unit: mode.Unit, Elapsed: a.Elapsed}
		return length.FormatDuration(c), project.FormatDemands(mode.Demands)
	}
	if work := a.CrewWork(); work > 0 {
		length := project.Activity{Duration: work, Unit: project.Hours, Elapsed: a.Elapsed}
		return length.FormatDuration(c) + " work", project.FormatDemands(a.Demands)
	}
	return a.FormatDuration(c), project.FormatDemands(a.Demands)
}

// wayInUse returns WayTexts for the way in which the row is done.
func (s *Scene) wayInUse(row int) (duration, needs string) {
	a := &s.Plan.Activities[row]
	return WayTexts(&s.Plan.Calendar, a, a.WayOf(s.Timetable[row].Choice).Index)
}

// BriefChoice is the row's cell under Chosen, with a count in the place of a long list of people.
func (s *Scene) BriefChoice(row int) string { return s.choiceNaming(row, 3) }

func (s *Scene) chosen(row int) string { return s.choiceNaming(row, math.MaxInt) }

// choiceNaming writes a row's way and at most so many people, such as "By crane: Ann, Ben".
func (s *Scene) choiceNaming(row, most int) string {
	a, choice := &s.Plan.Activities[row], s.Timetable[row].Choice
	if choice.IsZero() || s.Plan.IsPhase(row) {
		return ""
	}
	way := a.WayOf(choice)
	var people, parts []string
	if crew, _ := a.Crew(); way.Crew > 0 && choice.Given(crew.Resource) == 0 {
		people = append(people, fmt.Sprintf("%s[%s]", crew.Resource, way.Crew))
	}
	for _, one := range s.People(row) {
		people = append(people, describeShare(one))
	}
	if len(a.OtherModes) > 0 {
		parts = append(parts, wayName(a, way.Index))
	}
	if len(people) > most {
		parts = append(parts, fmt.Sprintf("%s and %d more", people[0], len(people)-1))
	} else if len(people) > 0 {
		parts = append(parts, strings.Join(people, ", "))
	}
	return strings.Join(parts, ": ")
}

func describeShare(one project.Assignment) string {
	return project.FormatDemands([]project.Demand{{Resource: one.Resource, Amount: one.Amount}})
}

// DescribeChoice says in which way a row is done, who fills each need, and whether that is fixed.
func (s *Scene) DescribeChoice(row int) []string {
	if s.chosen(row) == "" {
		return nil
	}
	a, choice := &s.Plan.Activities[row], s.Timetable[row].Choice
	way := a.WayOf(choice)
	var lines []string
	if len(a.OtherModes) > 0 {
		lines = append(lines, fmt.Sprintf("Done as “%s”, one of %d ways", wayName(a, way.Index), 1+len(a.OtherModes)))
	}
	if way.Crew > 0 {
		work, _ := s.wayInUse(row)
		lines = append(lines, fmt.Sprintf("A crew of %s shares its %s", way.Crew, work))
	}
	for _, need := range a.ModeOf(choice).Demands {
		var people []string
		for _, one := range s.People(row) {
			if one.As == need.Resource {
				people = append(people, describeShare(one))
			}
		}
		if len(people) > 0 {
			lines = append(lines, prose.List(people)+" for "+need.Resource)
		}
	}
	if a.Progress.Begun() {
		return append(lines, "Fixed, since it has begun")
	}
	return append(lines, [...]string{
		Free:        "Optimise may choose otherwise",
		PartlyFixed: "Partly fixed: Optimise may choose the rest",
		Fixed:       "Fixed: Optimise keeps this choice",
	}[s.Fixing(row)])
}
