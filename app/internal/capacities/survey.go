// Package capacities is the step in which the planner says which resources have real limits, without Fyne:
// what a schedule asks of each resource, the limits as they are typed, and the words for both.
package capacities

import (
	"cmp"
	"fmt"
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// Use is what a plan's remaining work asks of one resource.
type Use struct {
	project.Resource
	// Peak is the most that is held at once or, of a stock, all that is used up.
	Peak project.Amount
	// Need is the most that one activity holds or, of a stock, what all take together. Where there is a choice,
	// it is for the first way, with the work shared out. It is 0 only if no choice would use the resource.
	Need project.Amount
	// Avoidable is the part of Need that other choices can do without. Neediest names the activity that needs the rest.
	Avoidable project.Amount
	Neediest  string
}

// Needs returns a Use, without its Peak, for each of the plan's resources.
func Needs(p *project.Project) []Use {
	tallies, staff := make([]tally, len(p.Resources)), StaffOf(p)
	for row := range p.Activities {
		a := &p.Activities[row]
		if !staff.Chooses(a) { // the usual case, which the status bar waits for
			for _, d := range a.Demands {
				if isLevelled(a) {
					tallies[staff.index[d.Resource]].hold(a, Draw{d.Amount, d.Amount, d.Amount}, d.Amount)
				}
			}
			continue
		}
		var usual map[int]project.Amount
		if ways := staff.Ways(a); len(ways) > 0 {
			_, usual = staff.shareOut(&ways[0], a.Fixed, nil)
		}
		for k, draw := range staff.Draws(a) {
			switch stock := p.Resources[k].UsedUp; {
			case stock && !a.LevelOfEffort && !p.IsPhase(row):
				tallies[k].useUp(a, draw, usual[k])
			case !stock && isLevelled(a):
				tallies[k].hold(a, draw, usual[k])
			}
		}
	}
	uses := make([]Use, len(p.Resources))
	for k, resource := range p.Resources {
		uses[k] = tallies[k].use(resource)
	}
	return uses
}

// tally gathers what activities ask of one resource.
type tally struct {
	least, usual project.Amount
	// smallest is the least with which the resource is of use to remaining work.
	smallest project.Amount
	// spent is what begun work has used up of a stock.
	spent    project.Amount
	neediest string
}

func (t *tally) hold(a *project.Activity, draw Draw, usual project.Amount) {
	if draw.Least > t.least {
		t.least, t.neediest = draw.Least, a.Label()
	}
	t.usual = max(t.usual, usual)
	t.smallest = min(cmp.Or(t.smallest, draw.Smallest), draw.Smallest)
}

func (t *tally) useUp(a *project.Activity, draw Draw, usual project.Amount) {
	if a.Progress.Begun() {
		t.spent += usual
		return
	}
	t.least += draw.Least
	t.usual += usual
	t.smallest = min(cmp.Or(t.smallest, draw.Smallest), draw.Smallest)
}

func (t *tally) use(resource project.Resource) Use {
	if t.smallest == 0 {
		return Use{Resource: resource}
	}
	need, least := t.spent+cmp.Or(t.usual, t.smallest), t.least
	if least > 0 { // what has happened is no fault, so it counts only if more must follow
		least += t.spent
	}
	return Use{Resource: resource, Need: need, Avoidable: need - least, Neediest: t.neediest}
}

// Least returns the limit below which no choice allows a schedule.
func (u *Use) Least() project.Amount { return u.Need - u.Avoidable }

// DescribeNeed gives Need, as a range if other choices make it less.
func (u *Use) DescribeNeed() string {
	if u.Avoidable > 0 {
		return fmt.Sprintf("%s to %s", u.Least(), u.Need)
	}
	return u.Need.String()
}

func isLevelled(a *project.Activity) bool {
	return !a.LevelOfEffort && !a.Progress.Finished() && a.Remaining() > 0
}

// Survey is Needs with the peaks in a timetable, from the status date on.
func Survey(p *project.Project, t project.Timetable) []Use {
	uses, times, within := Needs(p), hours.Of(p.Resolved(t)), t.Extent(p)
	consumed := t.Consumption(p)
	if p.StatusDate.Set {
		within.Start = min(max(within.Start, p.StatusDate.At), within.Finish)
	}
	for k := range uses {
		use := &uses[k]
		if use.Need == 0 {
			continue
		}
		use.Peak = max(use.Least(), consumed[k])
		for _, usage := range times.Usage(t, k, within) {
			use.Peak = max(use.Peak, usage.Load)
		}
	}
	return uses
}

// NothingToLevel is what to say of a plan for which NothingLevelled holds.
const NothingToLevel = "No resource has a limit, so there is nothing to level."

// NothingLevelled reports whether remaining work needs resources, but none that has a limit. A plan with
// ways to choose between still leaves a search something to do.
func NothingLevelled(p *project.Project) bool {
	if slices.ContainsFunc(p.Activities, func(a project.Activity) bool { return a.HasModes() }) {
		return false
	}
	needed := slices.DeleteFunc(Needs(p), func(u Use) bool { return u.Need == 0 })
	return len(needed) > 0 && !slices.ContainsFunc(needed, func(u Use) bool { return !u.Unlimited })
}

// Varies reports whether the resource has other capacities on some dates, leave aside. A new limit leaves those.
func (u *Use) Varies() bool {
	return slices.ContainsFunc(u.Changes, func(c project.CapacityChange) bool { return c.Capacity > 0 })
}

// Check says why no schedule could keep to a limit.
func (u *Use) Check(limit project.Amount) error {
	suffices := func(c project.CapacityChange) bool { return c.Capacity >= u.Least() }
	if limit >= u.Least() || slices.ContainsFunc(u.Changes, suffices) {
		return nil
	}
	if u.UsedUp {
		return fmt.Errorf("%s is used up even by the thriftiest ways", u.Least())
	}
	return fmt.Errorf("%s is needed by one activity alone, %s", u.Least(), u.Neediest)
}
