package general

import (
	"math/rand/v2"
	"slices"

	"maoa/solver/project"
)

const (
	// noTarget marks a node that may be anywhere.
	noTarget = -never
	// A trial decodes its list in two ways, with up to two passes each, and slides the result.
	passesPerTrial = 5
	// So many trials in a row may fail, and so many more for each node that is off its target.
	leastPatience, patience = 400, 25
)

// nearing is a search, among solutions as good as a given one, for the least shift from target starts.
type nearing struct {
	plan    *Plan
	targets []Time
	rng     *rand.Rand
	decoder *decoder
	slide   func(Times, func(int) Time)

	best      *Solution
	shift     Work    // best's
	displaced []int32 // its nodes that are off their targets
	keys      Times
	slides    int64
}

// Nearest returns a solution no worse than the valid x whose starts are as near as it can find to those
// of a timetable, which need not be valid. A row that starts at unbooked has no place to keep. It
// makes at most so many passes, which it returns, and goes on beyond the first few until stop reports true.
func (p *Plan) Nearest(
	x *Solution, present project.Timetable, unbooked Time, mostPasses int64, stop func() bool,
) (*Solution, int64) {
	n := &nearing{plan: p, targets: make([]Time, len(p.nodes)), rng: rand.New(rand.NewPCG(1, 0)), decoder: newDecoder(p)}
	if len(p.nodes) >= hurriedFrom { // a target that is off the grid is then only come near to
		n.decoder = newFastDecoder(p)
	}
	for j := range p.nodes {
		v := &p.nodes[j]
		n.targets[j] = present[v.row].Start
		if !p.movable(v) || n.targets[j] == unbooked || p.project.Activities[v.row].AsLateAsPossible {
			n.targets[j] = noTarget
		}
	}
	n.decoder.chosen, n.decoder.floors = p.choose(x.Times), make([]Time, len(p.nodes))
	n.keys = make(Times, len(p.nodes))
	n.take(x)
	for trial, failures := 0, 0; n.shift > 0 && failures < leastPatience+patience*len(n.displaced); trial++ {
		if n.passes()+passesPerTrial > mostPasses || trial >= 2 && stop() {
			break
		}
		before := n.shift
		n.propose(trial)
		n.try()
		if failures++; n.shift < before {
			failures = 0
		}
	}
	return n.best, n.passes()
}

func (n *nearing) passes() int64 { return n.decoder.passes() + n.slides }

func (n *nearing) anyDisplaced() int32 { return n.displaced[n.rng.IntN(len(n.displaced))] }

// movers chooses the nodes that a trial lists at their targets: first all, then none, then some.
func (n *nearing) movers(trial int) func(j int32) bool {
	if trial < 2 {
		return func(int32) bool { return trial == 0 }
	}
	a, b, c := n.anyDisplaced(), n.anyDisplaced(), n.anyDisplaced()
	from, to := min(n.targets[a], n.targets[b]), max(n.targets[a], n.targets[b])
	switch n.rng.IntN(5) {
	case 0:
		return func(j int32) bool { return from <= n.targets[j] && n.targets[j] <= to }
	case 1:
		return func(j int32) bool { return j == a || j == b || j == c }
	case 2:
		return func(j int32) bool { return j == a || j == b }
	}
	return func(j int32) bool { return j == a }
}

// propose lists the movers at their targets and the rest where they are. None may start earlier than need be.
func (n *nearing) propose(trial int) {
	moves, floors := n.movers(trial), n.decoder.floors
	for j := range int32(len(floors)) {
		start := n.best.Times[j][project.Start]
		if n.targets[j] != noTarget && moves(j) {
			start = n.targets[j]
		}
		n.keys[j][project.Start], floors[j] = start, min(start, n.targets[j])
	}
	if trial >= 2 && n.rng.IntN(3) == 0 {
		// Two may have to change places for a third to get its own.
		i, j := n.anyDisplaced(), n.rng.IntN(len(floors))
		n.keys[i], n.keys[j] = n.keys[j], n.keys[i]
		floors[i], floors[j] = noTarget, noTarget
	}
	if trial >= 2 && len(floors) <= smallPlan && n.rng.IntN(2) == 0 {
		n.scramble()
	}
}

// scramble proposes any order, with any of the nodes held to their targets.
func (n *nearing) scramble() {
	for j, target := range n.targets {
		n.keys[j][project.Start], n.decoder.floors[j] = Time(n.rng.Int32()), target
		if n.rng.IntN(2) == 0 {
			n.decoder.floors[j] = noTarget
		}
	}
}

// try decodes the proposal or, if that is worse, packs its order to the left. Then all slide back
// toward their targets.
func (n *nearing) try() {
	d, list := n.decoder, n.plan.inOrder(n.keys, tight)
	decode := func() bool { return d.untangle(list, slices.Clone(n.best.Times), n.best.Cost, 2) }
	if !decode() {
		for j := range d.floors {
			d.floors[j] = noTarget
		}
		if !decode() {
			return
		}
	}
	x := d.Clone()
	n.slideToTargets(x)
	if shift, _ := n.measure(x); x.Cost.Less(n.best.Cost) || shift <= n.shift {
		n.take(x)
	}
}

func (n *nearing) slideToTargets(x *Solution) {
	p := n.plan
	if n.slide == nil {
		n.slide = p.slideLater(n.decoder.chosen)
	}
	n.slides++
	n.slide(x.Times, func(j int) Time {
		v := &p.nodes[j]
		switch {
		case v.role != activity:
			return x.Cost.Finish
		case n.targets[j] <= x.Times[j][project.Start]:
			return x.Times[j][project.Finish]
		}
		dates, _ := v.earliest([2]Time{n.targets[j], -never}, p.grain)
		return min(x.Cost.Finish, dates[project.Finish])
	})
	p.settle(x)
}

// measure sums the shifts in working time. Each counts a minute more, so that none is free.
func (n *nearing) measure(x *Solution) (shift Work, displaced []int32) {
	for j, target := range n.targets {
		if start := x.Times[j][project.Start]; target != noTarget && start != target {
			moved := n.plan.office.Between(target, start)
			shift += max(moved, -moved) + 1
			displaced = append(displaced, int32(j))
		}
	}
	return shift, displaced
}

func (n *nearing) take(x *Solution) {
	n.best = x
	n.shift, n.displaced = n.measure(x)
}
