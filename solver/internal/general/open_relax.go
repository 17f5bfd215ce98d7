package general

import (
	"cmp"
	"slices"

	"maoa/solver/internal/menu"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// group is resources whose capacities are added up. Whoever is chosen, work that only they can do must fit that sum.
type group struct {
	capacity project.Amount
	// least holds the least of the group that each node takes, in any mode, and work the least sum over its duration.
	least []project.Amount
	work  Work
	// from is the earliest head of those nodes.
	from Time
}

// groups returns the resources on their own, the candidates of each need, and some unions of those.
func (p *Plan) groups() []group {
	const mostGroups = 48
	var sets [][]int
	add := func(set []int) {
		if len(sets) < mostGroups && !slices.ContainsFunc(sets, func(other []int) bool { return slices.Equal(set, other) }) {
			sets = append(sets, set)
		}
	}
	var held []int
	steady := make([]bool, len(p.nodes))
	for i := range p.menu.Jobs {
		job := &p.menu.Jobs[i]
		steady[p.nodeOf[job.Row]] = p.steady(job)
		for _, mode := range job.Modes {
			for _, need := range mode.Needs {
				add(need.Candidates)
			}
			for _, hold := range mode.Holds {
				held = append(held, hold.Resource)
			}
		}
	}
	for i := 0; i < len(sets); i++ {
		for _, other := range sets[:i] {
			add(slices.Compact(slices.Sorted(slices.Values(slices.Concat(sets[i], other)))))
		}
	}
	slices.Sort(held)
	for _, k := range slices.Compact(held) {
		add([]int{k})
	}
	var groups []group
	for _, set := range sets {
		if g, limited := p.newGroup(set, steady); limited {
			groups = append(groups, g)
		}
	}
	return groups
}

// newGroup counts the nodes that work just when the project does. A pin may be firm, and so is left out.
func (p *Plan) newGroup(members []int, steady []bool) (g group, limited bool) {
	const largest = 1 << 24 // so that no sum of work overflows
	for _, k := range members {
		if g.capacity += min(largest, p.menu.Most[k]); g.capacity >= largest {
			return g, false
		}
	}
	g.least, g.from = make([]project.Amount, len(p.nodes)), never
	for j := range p.nodes {
		v := &p.nodes[j]
		if v.pinned() || v.duration == 0 || !steady[j] && !p.rigid(v) {
			continue
		}
		modes := []menu.Mode{{Duration: v.duration, Holds: p.holdsOf(v)}}
		if v.open {
			modes = p.jobAt(v.row).Modes
		}
		least, work := g.capacity, Work(never)
		for i := range modes {
			amount := takenFrom(members, &modes[i])
			least, work = min(least, amount), min(work, Work(amount)*modes[i].Duration)
		}
		g.least[j] = least
		if work > 0 && g.work < Work(never) {
			g.work, g.from = g.work+work, min(g.from, p.heads[j][project.Start])
		}
	}
	return g, g.work > 0 && g.capacity > 0
}

// takenFrom returns how much a mode must take from some resources, which are in order.
func takenFrom(members []int, mode *menu.Mode) (amount project.Amount) {
	outside := func(k int) bool {
		_, found := slices.BinarySearch(members, k)
		return !found
	}
	for _, hold := range mode.Holds {
		if !outside(hold.Resource) {
			amount += hold.Amount
		}
	}
	for _, need := range mode.Needs {
		if !slices.ContainsFunc(need.Candidates, outside) {
			amount += need.Amount * project.Amount(need.Count)
		}
	}
	return amount
}

// addTo makes the group one more resource of a relaxed problem.
func (g *group) addTo(d *draft) {
	var unit project.Amount
	for _, amount := range g.least {
		unit = worktime.GCD(unit, amount)
	}
	unit = cmp.Or(unit, g.capacity)
	for j, amount := range g.least {
		if amount > 0 {
			demand := rcpsp.Demand{Resource: len(d.capacity), Amount: int64(amount / unit)}
			d.jobs[j].demands = append(d.jobs[j].demands, demand)
		}
	}
	d.capacity = append(d.capacity, []project.Step{{Level: g.capacity / unit}})
}

// relaxOpen returns what proofs work on for a plan with choices: each open node is as short, and takes as
// little, as any of its modes. Stocks are left out.
func (m *Model) relaxOpen(r Relaxation) Relaxation {
	d := m.relax()
	for _, g := range m.groups() {
		g.addTo(d)
		capacity := Work(g.capacity)
		r.Bound.Finish = max(r.Bound.Finish, m.After(m.Work(g.from)+(g.work+capacity-1)/capacity))
	}
	r.Problem, r.Tick = d.problem()
	r.Bound.Breach = 0 // see surePin
	if slices.ContainsFunc(m.nodes, func(v node) bool { return v.open && m.firm(v.row) }) {
		r.Bound.Lateness = 0 // what its links overrun depends on its shape
	}
	return r
}
