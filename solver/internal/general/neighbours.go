package general

import (
	"slices"

	"maoa/solver/project"
)

// Neighbours finds other schedules that are no worse than a given one: they end no later, and miss no deadline by
// more. It serves one goroutine.
type Neighbours struct {
	walk  *Overtaker
	given *Solution
	// packed is the schedule that the walk stands on, and found the latest neighbour, before work is postponed.
	packed, found *Solution
}

// NewNeighbours starts from a valid timetable.
func (m *Model) NewNeighbours(t project.Timetable, seed uint64) *Neighbours {
	n := &Neighbours{walk: m.NewOvertaker(seed), given: m.Solution(t)}
	n.found = n.given
	n.Accept()
	return n
}

// Competes reports whether the order of work can matter.
func (p *Plan) Competes() bool { return len(p.pools) > 0 }

// Next makes one attempt with a number of shifts. It returns nil if that gives the same schedule, or a worse.
func (n *Neighbours) Next(shifts int) project.Timetable {
	const mostPasses = 4
	o := n.walk
	o.trial = append(o.trial[:0], o.list...)
	copy(o.decoder.chosen, o.chosen)
	for range shifts {
		o.mutate()
	}
	o.estimate()
	x := &o.decoder.Solution
	if !o.decoder.untangle(o.trial, o.estimates, n.given.Cost, mostPasses) || slices.Equal(x.Times, n.packed.Times) {
		return nil
	}
	postponed := o.plan.Postpone(x)
	if !n.noWorse(postponed) {
		return nil
	}
	n.found = x.Clone()
	return o.plan.Timetable(postponed)
}

func (n *Neighbours) noWorse(x *Solution) bool {
	p := n.walk.plan
	later := func(j int32) bool {
		return x.Times[j][project.Finish] > max(p.nodes[j].due, n.given.Times[j][project.Finish])
	}
	return x.Cost.Breach == 0 && x.Cost.Finish <= n.given.Cost.Finish && !slices.ContainsFunc(p.limited, later)
}

// Accept moves on to the schedule that Next last returned.
func (n *Neighbours) Accept() {
	n.packed = n.found
	n.walk.moveTo(n.packed)
}
