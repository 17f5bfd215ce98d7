// Package capacities is the step in which the planner says which resources have real limits, without Fyne:
// what a schedule asks of each resource, the limits as they are typed, and the words for both.
package capacities

import (
	"fmt"
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// Use is what a plan's remaining work asks of one resource.
type Use struct {
	project.Resource
	// Peak is the most that is held at once.
	Peak project.Amount
	// Need is the most that one activity holds, and Neediest names that activity.
	Need     project.Amount
	Neediest string
}

// Needs returns a Use, without its Peak, for each of the plan's resources.
func Needs(p *project.Project) []Use {
	uses := make([]Use, len(p.Resources))
	for k, resource := range p.Resources {
		uses[k].Resource = resource
	}
	index := p.ResourceIndex()
	for row := range p.Activities {
		a := &p.Activities[row]
		if !isLevelled(a) {
			continue
		}
		for _, demand := range a.Demands {
			if use := &uses[index[demand.Resource]]; demand.Amount > use.Need {
				use.Need, use.Neediest = demand.Amount, a.Label()
			}
		}
	}
	return uses
}

func isLevelled(a *project.Activity) bool {
	return !a.LevelOfEffort && !a.Progress.Finished() && a.Remaining() > 0
}

// Survey is Needs with the peaks in a timetable, from the status date on.
func Survey(p *project.Project, t project.Timetable) []Use {
	uses, times, within := Needs(p), hours.Of(p), t.Extent(p)
	if p.StatusDate.Set {
		within.Start = min(max(within.Start, p.StatusDate.At), within.Finish)
	}
	for k := range uses {
		use := &uses[k]
		if use.Need == 0 {
			continue
		}
		use.Peak = use.Need
		for _, usage := range times.Usage(t, k, within) {
			use.Peak = max(use.Peak, usage.Load)
		}
	}
	return uses
}

// NothingToLevel is what to say of a plan for which NothingLevelled holds.
const NothingToLevel = "No resource has a limit, so there is nothing to level."

// NothingLevelled reports whether remaining work needs resources, but none that has a limit.
func NothingLevelled(p *project.Project) bool {
	needed := slices.DeleteFunc(Needs(p), func(u Use) bool { return u.Need == 0 })
	return len(needed) > 0 && !slices.ContainsFunc(needed, func(u Use) bool { return !u.Unlimited })
}

// Varies reports whether the resource has other capacities on some dates, leave aside. A new limit leaves those.
func (u *Use) Varies() bool {
	return slices.ContainsFunc(u.Changes, func(c project.CapacityChange) bool { return c.Capacity > 0 })
}

// Check says why no schedule could keep to a limit.
func (u *Use) Check(limit project.Amount) error {
	suffices := func(c project.CapacityChange) bool { return c.Capacity >= u.Need }
	if limit >= u.Need || slices.ContainsFunc(u.Changes, suffices) {
		return nil
	}
	return fmt.Errorf("%s is needed by one activity alone, %s", u.Need, u.Neediest)
}
