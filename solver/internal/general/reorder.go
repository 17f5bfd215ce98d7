package general

import (
	"slices"

	"maoa/solver/project"
)

// These count places in a list.
const (
	nearNodes   = 64
	reachNodes  = 6 * nearNodes
	hurriedFrom = 2000
)

// Following returns the solution for a timetable's order with predecessors first, and for the choices
// that suit its estimate.
//
// In a large plan, searching from the beginning for each node's gap would take quadratic time, and after
// an edit few have one. So a node looks that far only if it is new, or finds a gap a little way back.
func (p *Plan) Following(t project.Timetable, estimate *Solution) *Solution {
	d := newFastDecoder(p)
	d.chosen = p.choose(estimate.Times)
	d.reset(p.origin)
	list := p.inOrder(p.startsOf(t), d.chosen.binds)
	near, far := p.origin, p.origin
	for i, j := range list {
		if i >= reachNodes && i%nearNodes == 0 && len(list) >= hurriedFrom {
			far, near = d.typicalStart(list[i-reachNodes:]), d.typicalStart(list[i-nearNodes:])
		}
		lowest := p.origin
		if isNew := estimate.Times[j][project.Start] == estimate.Times[j][project.Finish]; far > p.origin && !isNew {
			if start := d.firstFit(j, far); start >= near {
				lowest = start
			}
		}
		d.place(list[i:i+1], lowest)
	}
	p.rate(&d.Solution)
	return &d.Solution
}

// typicalStart returns a median of the starts of the first nodes of a list, which are placed.
func (d *decoder) typicalStart(list []int32) Time {
	var starts [9]Time
	for i := range starts {
		starts[i] = d.Times[list[i*nearNodes/len(starts)]][project.Start]
	}
	slices.Sort(starts[:])
	return starts[len(starts)/2]
}

// firstFit returns about where a node would start from a time on, or the origin if it needs nothing.
func (d *decoder) firstFit(j int32, from Time) Time {
	v := &d.plan.nodes[j]
	if len(v.needs) == 0 {
		return d.plan.origin
	}
	limits := v.limits(d.Times, d.chosen)
	limits[project.Start] = max(limits[project.Start], from)
	if d.slots != nil {
		return d.slots.firstFit(j, v.earliestStart(limits, d.plan.grain))
	}
	if dates, fits := d.fit(v, limits, d.plan.grain); fits {
		return dates[project.Start]
	}
	return d.plan.origin
}

// startsOf keeps even those that lie before the origin, so that their order is not lost.
func (p *Plan) startsOf(t project.Timetable) Times {
	times := make(Times, len(p.nodes))
	for j := range p.nodes {
		times[j][project.Start] = t[p.nodes[j].row].Start
	}
	return times
}

// NoEarlierThan returns the solution that keeps the order of estimated dates, and starts nothing before them.
func (p *Plan) NoEarlierThan(estimate *Solution) *Solution {
	d := newDecoder(p) // the dates need not lie on a grid
	d.chosen = p.choose(estimate.Times)
	d.floors = make([]Time, len(p.nodes))
	for j := range p.nodes {
		d.floors[j] = p.origin
		if p.movable(&p.nodes[j]) {
			d.floors[j] = estimate.Times[j][project.Start]
		}
	}
	d.decode(p.inOrder(estimate.Times, d.chosen.binds))
	return &d.Solution
}
