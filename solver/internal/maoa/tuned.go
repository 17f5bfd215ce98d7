package maoa

import (
	"math"

	"maoa/solver/internal/rcpsp"
)

const ownGuideShare = 0.2

// tuned is the algorithm made to work. It has an environment, or side, for each direction. Agents
// wait on the side opposite to the pass that made them, so the one pass that decodes a child also
// justifies it (Debels and Vanhoucke 2007). Each step makes a child on both sides.
type tuned struct {
	*worker
	sides    [2]*population
	children [2]rcpsp.Solution
	turned   rcpsp.Solution
	// slack is how far a child may be behind a group's worst, and still earn self-learning.
	slack   rcpsp.Tick
	balance balance
}

// runTuned is the flowchart of figure 11. The autonomous behaviour, and self-learning by
// justification, are applied to each child as it is made rather than in sweeps of their own.
func (w *worker) runTuned() {
	t := tuned{worker: w, turned: rcpsp.NewSolution(w.problem), slack: w.promiseSlack()}
	for d := range t.sides {
		t.sides[d], t.children[d] = newPopulation(w), rcpsp.NewSolution(w.problem)
	}
	w.exchange.sides = t.sides
	t.populate()
	for generation := 1; w.active(); generation++ {
		cost, passes := t.best.Cost, t.passes
		t.localSocial()
		// An excerpt knows nothing of calendars or choices, and with them it loses more than it gains.
		if len(t.best.List) >= excerptsFrom && !t.problem.Elastic && t.chooser == nil {
			t.balance.social.enter(cost, t.best.Cost, t.passes-passes)
			t.balance.credit(t.passes - passes)
			t.selfLearning()
		}
		// In a small population, MBCO in each generation would take an eighth of the budget, and gain less for it.
		if generation%migrationPeriod == 0 {
			t.globalSocial()
			t.sides[rcpsp.Forward].groups.migrate()
			t.sides[rcpsp.Backward].groups.migrate()
		}
	}
}

// populate fills both sides with justified samples, and with the best schedule so far.
func (t *tuned) populate() {
	groups := t.parameters.Groups
	// Workers share their agents, so each draws only its part.
	samples := groups * max(1, t.parameters.GroupSize/len(t.workers))
	for i := 0; i < samples && t.active(); i++ {
		for d := range t.children {
			t.lists.sample(&t.children[d], rcpsp.Direction(d))
			t.children[d].Cost = t.best.Cost
			t.drawChoices(&t.children[d])
		}
		if i == 0 && t.index == 0 {
			t.scheme.Sort(&t.children[rcpsp.Forward], &t.best)
		}
		if !t.decodeBoth(&t.children) {
			return
		}
		t.turn(&t.children[rcpsp.Forward])
		t.turn(&t.children[rcpsp.Backward])
		t.swapChildren()
		t.develop(i%groups, false)
	}
}

// globalSocial gives each leader a block of the best leader's list, by MBCO.
func (t *tuned) globalSocial() {
	for g := 0; g < t.parameters.Groups && t.active(); g++ {
		for d, side := range t.sides {
			child, leader := &t.children[d], side.groups[g].leader()
			donor := side.groups[side.groups.elite()].leader()
			if donor == leader {
				donor = t.guide(side.groups, g, leader)
			}
			from, to := t.lists.stretch(len(donor.List))
			m := t.lists.attract(donor.List[from:(from+to+1)/2], &leader.Solution)
			// The block keeps about the place that it had in the donor.
			m.offspring(child.List, t.rng.Between(0, min(m.free, max(0, from-m.first))))
			t.inherit(child, &leader.Solution, &donor.Solution, m.block)
		}
		t.develop(g, !t.rng.Chance(t.parameters.Rho))
	}
}

// localSocial gives part of each agent a guide's times, by RBCO.
// Then comes the autonomous behaviour: a few shifts.
func (t *tuned) localSocial() {
	for g := range t.parameters.Groups {
		for i := 0; i < t.parameters.GroupSize && t.active(); i++ {
			for d, side := range t.sides {
				child, a := &t.children[d], side.groups[g][i%len(side.groups[g])]
				guide := t.guide(side.groups, g, a)
				t.cross(child, a, guide)
				t.mutateChoices(child)
				for range t.rng.Between(0, t.mostShifts()) {
					t.lists.shift(child)
				}
			}
			t.develop(g, false)
		}
	}
}

// mostShifts is the reach of the autonomous behaviour. A third shift pays only where the jobs are few.
func (t *tuned) mostShifts() int {
	const fewJobs = 100
	if len(t.best.List) < fewJobs {
		return 3
	}
	return 2
}

// cross is RBCO, on the window in which the guide uses the resources best against the keeper.
func (t *tuned) cross(child *rcpsp.Solution, keeper, guide *agent) {
	w := t.bestWindow(keeper, guide).widened(&keeper.Solution)
	t.lists.retime(child.List, &keeper.Solution, &guide.Solution, w)
	t.inherit(child, &keeper.Solution, &guide.Solution, keeper.List[w.from:w.to])
}

// bestWindow takes the best of a few. The very best of all would give two agents the same child each time they meet.
func (t *tuned) bestWindow(keeper, guide *agent) (best window) {
	t.gauge.update(keeper)
	t.gauge.update(guide)
	const fewest, most, jobsForEach = 3, 12, 8
	jobs, longestLead := len(keeper.List), int64(math.MinInt64)
	for range max(fewest, min(most, jobs/jobsForEach)) {
		w := t.lists.window(jobs)
		if lead := t.gauge.lead(guide, keeper, w); lead > longestLead {
			best, longestLead = w, lead
		}
	}
	return best
}

// guide chooses one of the better agents of any group, or sometimes of the agent's own.
func (t *tuned) guide(groups environment, own int, a *agent) *agent {
	g := groups[own]
	if !t.rng.Chance(ownGuideShare) {
		g = groups[t.rng.Below(len(groups))]
	}
	i := min(t.rng.Below(len(g)), t.rng.Below(len(g)))
	if g[i] == a {
		i = (i + 1) % len(g)
	}
	return g[i]
}

// selfLearning has the best leader search excerpts of itself, for as many passes as it is owed.
func (t *tuned) selfLearning() {
	side, child := t.sides[rcpsp.Backward], &t.children[rcpsp.Forward] // that side's agents are packed left
	for t.balance.owed > 0 && t.active() && !t.inOvertime() {
		cost, passes, g := t.best.Cost, t.passes, side.groups.elite()
		if leader := side.groups[g].leader(); t.best.Cost.Less(leader.Cost) {
			child.Set(&t.best)
		} else {
			t.scheme.Turn(child, &leader.Solution)
		}
		if t.relearn(child) {
			t.offer(child, rcpsp.Backward, g, false)
		}
		t.balance.learning.enter(cost, t.best.Cost, t.passes-passes)
		t.balance.owed -= t.passes - passes
	}
}
