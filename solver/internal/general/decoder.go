package general

import (
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// decoder is the serial scheme on the clock: it starts each node as early as those placed before it
// allow. It serves one goroutine.
type decoder struct {
	_    rcpsp.Padding
	plan *Plan
	// Solution is the last pass's. A node whose predecessor comes later in the list goes by what
	// Times held for that when the pass began.
	Solution
	// floors, unless it is nil, holds a time for each node before which a pass does not start it.
	floors   []Time
	chosen   selection
	profiles []profile
	cursors  []int // a step in the profile of each need of the node being placed
	// slots takes the profiles' place in passes, if the plan suits a grid.
	slots      *slotProfile
	placements int64
	_          rcpsp.Padding
}

// newDecoder returns a decoder on profiles, which costs next to nothing to make.
func newDecoder(p *Plan) *decoder {
	d := &decoder{plan: p, chosen: p.usual, profiles: rcpsp.Padded[profile](len(p.pools))}
	d.Times, d.cursors = rcpsp.Padded[[2]Time](len(p.nodes)), rcpsp.Padded[int](len(p.pools))
	return d
}

// newFastDecoder returns one on a grid, if the plan suits that.
func newFastDecoder(p *Plan) *decoder {
	d := newDecoder(p)
	if grid := p.grid(); grid != nil {
		d.slots = &slotProfile{slotPlan: grid, planes: rcpsp.Padded[[]uint64](len(grid.free))}
	}
	return d
}

// reset readies a pass that places nothing before floor.
func (d *decoder) reset(floor Time) {
	d.stranded = d.stranded[:0]
	if d.slots != nil {
		d.slots.reset(floor)
		return
	}
	for k := range d.profiles {
		d.profiles[k] = append(d.profiles[k][:0], d.plan.pools[k].free...)
	}
}

// decode makes one pass over a whole list.
func (d *decoder) decode(list []int32) {
	d.reset(d.plan.origin)
	d.place(list, d.plan.origin)
	d.plan.rate(&d.Solution)
}

// place places some nodes, none of them before lowest.
func (d *decoder) place(list []int32, lowest Time) {
	nodes, times, grain := d.plan.nodes, d.Times, d.plan.grain
	for _, j := range list {
		v := &nodes[j]
		limits := v.limits(times, d.chosen)
		limits[project.Start] = max(limits[project.Start], lowest)
		if d.floors != nil {
			limits[project.Start] = max(limits[project.Start], d.floors[j])
		}
		fits := true
		switch {
		case len(v.needs) == 0:
			times[j], fits = v.earliest(limits, grain)
		case d.slots != nil:
			times[j] = d.slots.place(j, v.earliestStart(limits, grain))
		default:
			if times[j], fits = d.fit(v, limits, grain); fits {
				d.hold(v, times[j])
			}
		}
		if !fits {
			d.stranded = append(d.stranded, j)
		}
		d.placements++
	}
}

// fit returns the node's first dates within limits at which all its needs are free.
func (d *decoder) fit(v *node, limits [2]Time, grain Work) (dates [2]Time, fits bool) {
	first := v.firstWork(limits, grain)
	for i := range v.needs {
		d.cursors[i] = d.profiles[v.needs[i].pool].locate(limits[project.Start])
	}
	// The needs take turns to put it off, until all agree.
	for i, agreed := 0, 0; agreed < len(v.needs); agreed++ {
		n, before := &v.needs[i], first
		first, d.cursors[i] = d.profiles[n.pool].fit(v, n.amount, first, d.cursors[i])
		if first > before {
			agreed = 0
		}
		if i++; i == len(v.needs) {
			i = 0
		}
	}
	if dates, fits = v.at(first); !fits {
		dates = v.stranded(limits)
	}
	return dates, fits
}

// hold reserves the dates that fit has just found.
func (d *decoder) hold(v *node, dates [2]Time) {
	for i := range v.needs {
		n := &v.needs[i]
		d.profiles[n.pool].hold(v, n, n.amount, dates, d.cursors[i])
	}
}

// Decode returns the solution for a list that has predecessors first.
func (p *Plan) Decode(list []int32) *Solution {
	d := newDecoder(p)
	d.decode(list)
	return &d.Solution
}
