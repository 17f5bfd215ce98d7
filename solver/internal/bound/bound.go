// Package bound proves how short a schedule can be.
//
// Every argument here relaxes the problem, so it holds whatever features a plan uses: deadlines are
// left out, and a capacity that changes is taken at its highest unless the argument follows its steps.
package bound

import (
	"cmp"
	"slices"

	"maoa/solver/internal/rcpsp"
)

// Prover holds a lower bound on the makespan, and can spend effort to raise it.
type Prover struct {
	problem *rcpsp.Problem
	// heads and tails are the least time before each job's start, and from its start to the end.
	heads, tails []rcpsp.Tick
	pools        []pool
	bound        rcpsp.Cost
	refuter      *refuter
}

// pool is a resource of constant capacity that every schedule respects: a real one at its highest,
// or one derived from the real ones.
type pool struct {
	capacity int64
	users    []use
}

type use struct {
	job    int32
	amount int64
}

// New finds the bounds that take about as long as a few passes: the critical path through each
// job's first possible place, and each resource's work between heads and tails.
func New(p *rcpsp.Problem) *Prover {
	b := &Prover{problem: p, heads: p.Heads(), tails: p.Tails(), pools: realPools(p)}
	for j, head := range b.heads {
		b.bound.Makespan = max(b.bound.Makespan, head+b.tails[j])
	}
	b.bound = p.CostOf(b.heads, b.bound.Makespan)
	for k, pool := range b.pools {
		b.bound.Makespan = max(b.bound.Makespan, b.energyBound(pool), b.supplyBound(pool, p.Capacity[k]))
	}
	return b
}

// Bound returns a cost that no schedule beats in any of its parts.
func (b *Prover) Bound() rcpsp.Cost { return b.bound }

func realPools(p *rcpsp.Problem) []pool {
	pools := make([]pool, len(p.Capacity))
	for k, level := range p.HighestLevels() {
		pools[k].capacity = level
	}
	for j := range p.Jobs {
		for _, d := range p.Jobs[j].Demands {
			pools[d.Resource].users = append(pools[d.Resource].users, use{int32(j), d.Amount})
		}
	}
	for k := range pools {
		if pools[k].capacity > 1<<30 { // its work could overflow, so it proves nothing
			pools[k] = pool{}
		}
	}
	return pools
}

func ceilDiv(a, b int64) int64 { return (a + b - 1) / b }

// energyBound reasons that the jobs with a head of at least h and at least q after their finish
// need h + q + their work divided by the capacity. It tries a limited number of values of q.
func (b *Prover) energyBound(p pool) rcpsp.Tick {
	const mostTails = 16
	if p.capacity == 0 {
		return 0
	}
	after := func(u use) rcpsp.Tick { return b.tails[u.job] - b.problem.Jobs[u.job].Duration }
	users := slices.Clone(p.users)
	slices.SortFunc(users, func(x, y use) int { return cmp.Compare(b.heads[y.job], b.heads[x.job]) })
	afters := make([]rcpsp.Tick, len(users))
	for i, u := range users {
		afters[i] = after(u)
	}
	slices.Sort(afters)
	afters = slices.Compact(afters)
	var best int64
	for _, q := range afters[:min(len(afters), mostTails)] {
		var work int64
		for _, u := range users {
			if after(u) >= q {
				work += u.amount * int64(b.problem.Jobs[u.job].Duration)
				best = max(best, int64(b.heads[u.job]+q)+ceilDiv(work, p.capacity))
			}
		}
	}
	return rcpsp.Tick(best)
}

// supplyBound returns when a capacity that changes has supplied all the work that is asked of it.
func (b *Prover) supplyBound(p pool, steps []rcpsp.Step) rcpsp.Tick {
	var work int64
	for _, u := range p.users {
		work += u.amount * int64(b.problem.Jobs[u.job].Duration)
	}
	for i, step := range steps {
		if work <= 0 {
			break
		}
		if step.Level == 0 {
			continue
		}
		end := int64(step.From) + ceilDiv(work, step.Level)
		if i+1 == len(steps) || end <= int64(steps[i+1].From) {
			return rcpsp.Tick(min(end, int64(b.problem.Horizon)))
		}
		work -= step.Level * int64(steps[i+1].From-step.From)
	}
	return 0
}
