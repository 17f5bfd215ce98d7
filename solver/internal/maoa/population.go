package maoa

import (
	"math"

	"maoa/solver/internal/rcpsp"
)

// population is an environment that guards its variety. As printed, the groups collapse onto their
// leaders; here a newcomer that is close to an agent competes only with that agent.
type population struct {
	worker     *worker
	groups     environment
	closeness  closeness
	agents     []*agent
	signatures []signature // of the agents
	newcomer   signature
}

func newPopulation(w *worker) *population {
	agents := w.parameters.Groups * w.parameters.GroupSize
	return &population{
		worker:    w,
		groups:    make(environment, w.parameters.Groups),
		closeness: w.newCloseness(agents),
	}
}

func (p *population) full(g int) bool { return len(p.groups[g]) == p.worker.parameters.GroupSize }

// entryCost returns the cost that a newcomer to the group must match.
func (p *population) entryCost(g int) rcpsp.Cost {
	if !p.full(g) {
		return rcpsp.Cost{Breach: math.MaxInt64}
	}
	return p.groups[g].worst().Cost
}

// admit copies x over the first agent that is close to it, unless that one is better. With none
// close, x joins the group, in place of its worst if it is full.
func (p *population) admit(x *rcpsp.Solution, g int, fresh bool) {
	p.closeness.sign(&p.newcomer, x.Start)
	rival := firstWithin(p.signatures, &p.newcomer, p.closeness.radius(p.worker.spent()))
	var replaced *agent
	switch {
	case rival >= 0 && len(p.groups[g]) > 0: // an empty group needs a leader, however close
		replaced = p.agents[rival]
		if replaced.Cost.Less(x.Cost) {
			return
		}
	case p.full(g):
		replaced = p.groups[g].worst()
	default:
		replaced = p.addAgent(g)
	}
	replaced.Set(x)
	replaced.fresh, replaced.measured = fresh, false
	p.signatures[replaced.index] = p.newcomer
	p.groups[replaced.group].rank(replaced)
}

func (p *population) addAgent(g int) *agent {
	a := &agent{Solution: rcpsp.NewSolution(p.worker.problem), index: len(p.agents), group: g}
	a.progress = p.worker.gauge.newProgress()
	p.agents = append(p.agents, a)
	p.signatures = append(p.signatures, signature{})
	p.groups[g] = append(p.groups[g], a)
	return a
}
