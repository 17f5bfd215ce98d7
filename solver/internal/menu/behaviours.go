package menu

import (
	"math"

	"maoa/solver/internal/rcpsp"
)

// Draw gives a solution random modes, with a leaning to the thrifty, and no people.
func (c *Chooser) Draw(x *rcpsp.Solution) {
	for k := range c.prices {
		c.prices[k].spare = c.sixteenths(c.stocks[k].weight, 4, 16)
	}
	for i, node := range c.jobNodes {
		best, least := 0, int64(math.MaxInt64)
		for m := range c.Jobs[i].Modes {
			price := int64(c.rng.Next() % (2 * unitWeight))
			for k, use := range c.Jobs[i].Modes[m].uses {
				price += use * c.prices[k].spare
			}
			if price < least {
				best, least = m, price
			}
		}
		x.Picks.Modes[node] = uint16(best) | sameMode | unstaffed
	}
}

// Inherit gives a child some jobs' choices from a parent, and how long the parent goes on after each.
// The child's cost must be set.
func (c *Chooser) Inherit(child, parent *rcpsp.Solution, jobs []int32) {
	shift := child.Cost.Makespan - parent.Cost.Makespan
	modes, from := child.Picks.Modes, parent.Picks.Modes
	for _, j := range jobs {
		modes[j], child.Finish[j] = from[j], parent.Finish[j]+shift
	}
	if len(child.Picks.Teams) == 0 {
		return
	}
	for _, j := range jobs {
		for at := c.teamAt[j]; at < c.teamAt[j+1]; at++ {
			child.Picks.Teams[at] = parent.Picks.Teams[at]
		}
	}
}

// Mutate is the autonomous behaviour on choices. It gives a job another mode or a team by chance, which the next
// pass must keep, so that the jobs after it make up for the change.
func (c *Chooser) Mutate(x *rcpsp.Solution) {
	for c.chance(mutations) {
		node := c.jobNodes[c.rng.Below(len(c.jobNodes))]
		count := len(c.jobs[node].Modes)
		mode := (int(x.Picks.Modes[node]&modeBits) + 1 + c.rng.Below(count-1)) % count
		x.Picks.Modes[node] = uint16(mode) | sameMode | unstaffed
		if count == 1 || c.chance(4) {
			x.Picks.Modes[node] |= sameTeam
		}
	}
}
