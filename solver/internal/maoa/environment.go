package maoa

import (
	"slices"

	"maoa/solver/internal/rcpsp"
)

// The environment is adjusted once in this many generations (section 4.5).
const migrationPeriod = 10

// agent is a solution in a group.
type agent struct {
	rcpsp.Solution
	// fresh marks an agent that the other workers have not seen.
	fresh bool
	// index is its place in the tuned variant's population.
	index int
	group int
	// progress is measured when the tuned variant first asks for it.
	progress progress
	measured bool
}

// group holds its agents from best to worst, so the first is its leader.
type group []*agent

func (g group) leader() *agent { return g[0] }
func (g group) worst() *agent  { return g[len(g)-1] }

// rank moves an agent whose cost has changed to its place, ahead of its equals.
func (g group) rank(a *agent) {
	i := slices.Index(g, a)
	for ; i > 0 && !g[i-1].Cost.Less(a.Cost); i-- {
		g[i] = g[i-1]
	}
	for ; i+1 < len(g) && g[i+1].Cost.Less(a.Cost); i++ {
		g[i] = g[i+1]
	}
	g[i] = a
}

// environment is N groups of S agents (section 3.2.1).
type environment []group

// elite returns the index of the group with the best leader.
func (e environment) elite() int {
	elite := 0
	for i, g := range e {
		if g.leader().Cost.Less(e[elite].leader().Cost) {
			elite = i
		}
	}
	return elite
}

// migrate exchanges each group's second best agent with the elite group's worst.
func (e environment) migrate() {
	elite := e.elite()
	for i, g := range e {
		host := e[elite]
		if i == elite || len(g) < 2 || len(host) < 2 {
			continue
		}
		active, worst := g[1], host.worst()
		g[1], host[len(host)-1] = worst, active
		active.group, worst.group = elite, i
		g.rank(worst)
		host.rank(active)
	}
}
