package maoa

import "maoa/solver/internal/rcpsp"

// The paper does not limit MBCO's offspring, of which there can be thousands.
const mostOffspring = 4

// classic is the algorithm as the paper prints it. Each worker runs it alone, on a share of the budget.
type classic struct {
	*worker
	groups       environment
	child, trial rcpsp.Solution
	shares       []int64
	visiting     group
}

// runClassic is the flowchart of figure 11.
func (w *worker) runClassic() {
	c := classic{
		worker: w,
		child:  rcpsp.NewSolution(w.problem),
		trial:  rcpsp.NewSolution(w.problem),
		shares: utilisation(w.problem),
	}
	if !c.populate() {
		return
	}
	for generation := 1; w.active(); generation++ {
		c.globalSocial()
		c.localSocial()
		c.autonomous()
		c.selfLearning()
		if generation%migrationPeriod == 0 {
			c.groups.migrate()
		}
	}
}

func (c *classic) populate() bool {
	c.groups = make(environment, c.parameters.Groups)
	for i := range c.parameters.Groups * c.parameters.GroupSize {
		a := &agent{Solution: rcpsp.NewSolution(c.problem)}
		if i == 0 && c.Incumbent != nil {
			a.Set(&c.best)
		} else {
			c.lists.sample(&a.Solution, rcpsp.Forward)
			c.drawChoices(&a.Solution)
		}
		if !c.active() || !c.decode(&a.Solution) {
			return false
		}
		g := &c.groups[i%len(c.groups)]
		*g = append(*g, a)
		g.rank(a)
	}
	return true
}

// globalSocial crosses every other leader with the best one (figure 13).
func (c *classic) globalSocial() {
	elite := c.groups.elite()
	donor := c.groups[elite].leader()
	for i, g := range c.groups {
		if i == elite || !c.active() {
			continue
		}
		from, to := c.rng.Below(len(donor.List)), c.rng.Below(len(donor.List))
		leader := g.leader()
		m := c.lists.attract(donor.List[min(from, to):max(from, to)+1], &leader.Solution)
		count := min(mostOffspring, m.free+1)
		for k := range count {
			m.offspring(c.trial.List, k*m.free/max(1, count-1))
			c.inherit(&c.trial, &leader.Solution, &donor.Solution, m.block)
			if !c.decode(&c.trial) {
				return
			}
			if k == 0 || c.trial.Cost.Less(c.child.Cost) {
				c.child, c.trial = c.trial, c.child
			}
		}
		if c.child.Cost.Less(leader.Cost) || !c.rng.Chance(c.parameters.Rho) {
			leader.Set(&c.child)
			g.rank(leader)
		}
	}
}

// localSocial crosses every agent with its leader.
func (c *classic) localSocial() {
	for _, g := range c.groups {
		c.visiting = append(c.visiting[:0], g...)
		leader := c.visiting.leader()
		for _, a := range c.visiting[1:] {
			from, to := c.lists.leastUsedWindow(&leader.Solution, c.shares)
			c.lists.refill(c.child.List, leader.List, a.List, from, to)
			c.inherit(&c.child, &leader.Solution, &a.Solution, c.child.List[from:to])
			if !c.challenge(g, a) {
				return
			}
		}
	}
}

func (c *classic) autonomous() {
	for _, g := range c.groups {
		c.visiting = append(c.visiting[:0], g...)
		for _, a := range c.visiting {
			copy(c.child.List, a.List)
			c.inherit(&c.child, &a.Solution, &a.Solution, nil)
			c.lists.swap(&c.child)
			c.mutateChoices(&c.child)
			if !c.challenge(g, a) {
				return
			}
		}
	}
}

// challenge decodes the child, which replaces the agent if it is better.
func (c *classic) challenge(g group, a *agent) bool {
	if !c.active() || !c.decode(&c.child) {
		return false
	}
	if c.child.Cost.Less(a.Cost) {
		a.Set(&c.child)
		g.rank(a)
	}
	return true
}

func (c *classic) selfLearning() { c.learn(&c.groups[c.groups.elite()].leader().Solution) }
