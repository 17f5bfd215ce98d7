package general

import (
	"cmp"
	"slices"

	"maoa/solver/project"
)

func tight(a *arc) bool { return !a.loose }

// inOrder lists the nodes by start, but each after those predecessors for which before is true.
func (p *Plan) inOrder(times Times, before func(*arc) bool) []int32 {
	list, keys := make([]int32, len(p.nodes)), make([]Time, len(p.nodes))
	for j := range p.nodes {
		v := &p.nodes[j]
		list[j], keys[j] = int32(j), times[j][project.Start]
		if v.role != activity {
			keys[j] = -never // it holds nothing, so it need not delay its successors' turn
		}
		for i := range v.preds {
			if a := &v.preds[i]; before(a) {
				keys[j] = max(keys[j], keys[a.from])
			}
		}
	}
	slices.SortFunc(list, func(i, j int32) int {
		if keys[i] != keys[j] {
			return cmp.Compare(keys[i], keys[j])
		}
		return int(i - j)
	})
	return list
}

// holds reports whether the times keep every arc of a selection.
func (p *Plan) holds(times Times, chosen selection) bool {
	for j := range p.nodes {
		for i := range p.nodes[j].preds {
			a := &p.nodes[j].preds[i]
			if chosen.binds(a) && times[j][a.toEdge] < a.allows(times[a.from][a.fromEdge]) {
				return false
			}
		}
	}
	return true
}

// untangle decodes a list in which a successor may come before its predecessor. It then goes by an
// estimate of that, and if the predecessor ends up too late, the estimates are raised for another pass.
//
// Given any schedule's order of starts, and estimates that are no later than it, no pass puts any
// node later than it. So every optimum has a list, and a pass that is worse than worst can end the attempt.
// It reports whether the decoder is left with a solution.
func (d *decoder) untangle(list []int32, estimates Times, worst Cost, mostPasses int64) bool {
	p := d.plan
	for range mostPasses {
		copy(d.Times, estimates)
		if d.decode(list); worst.Less(d.Cost) {
			return false
		}
		if p.holds(d.Times, d.chosen) {
			return true
		}
		for j := range p.nodes {
			v := &p.nodes[j]
			limits := v.limits(estimates, d.chosen)
			limits[project.Start] = max(limits[project.Start], estimates[j][project.Start], d.Times[j][project.Start])
			estimates[j], _ = v.earliest(limits, p.grain)
		}
	}
	return false
}

func (d *decoder) passes() int64 { return d.placements / int64(max(1, len(d.plan.nodes))) }

// Compact moves everything as early as it can go, in the solution's own order and with the choices
// that suit it. It never makes it worse. It returns how many passes it made, up to mostPasses.
func (p *Plan) Compact(x *Solution, mostPasses int64) int64 {
	if mostPasses == 0 {
		return 0
	}
	d := newFastDecoder(p)
	for pass := range mostPasses {
		d.chosen = p.choose(x.Times)
		list := p.inOrder(x.Times, tight)
		if !d.untangle(list, slices.Clone(x.Times), x.Cost, 1) || slices.Equal(d.Times, x.Times) {
			return pass + 1
		}
		x.set(&d.Solution)
	}
	return mostPasses
}

// Near returns a solution in the very order of dates that may no longer be valid, or nil if so many
// passes find none as good as worst.
func (p *Plan) Near(estimate *Solution, worst Cost, mostPasses int64) *Solution {
	if mostPasses == 0 {
		return nil
	}
	d := newFastDecoder(p)
	d.chosen = p.choose(estimate.Times)
	if !d.untangle(p.inOrder(estimate.Times, tight), slices.Clone(estimate.Times), worst, mostPasses) {
		return nil
	}
	return &d.Solution
}
