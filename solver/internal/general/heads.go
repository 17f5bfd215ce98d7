package general

import (
	"slices"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
	"maoa/solver/project/unlimited"
)

// A proof may not assume the grain: a schedule could keep back as little as this.
const oneMinute Work = 1

// findHeads places each node by links, dates and calendars alone, and reports what those rule out.
// From then on a pin is the node's release.
func (p *Plan) findHeads() {
	p.heads = make(Times, len(p.nodes))
	for j := range p.nodes {
		v := &p.nodes[j]
		limits := v.limits(p.heads, nil)
		if dates, fits := v.earliest(limits, oneMinute); fits && dates[project.Start] > p.surePin(v) {
			p.reportEarlyPin(v, dates[project.Start])
		}
		if v.pinned() {
			v.release = max(v.release, v.pin)
			limits[project.Start] = max(limits[project.Start], v.pin)
		}
		var fits bool
		if p.heads[j], fits = v.earliest(limits, oneMinute); !fits {
			p.reportNoWorkingTime(v)
		}
	}
}

// fitHeads raises the heads to where each node fits with nothing but pinned work beside it. It
// returns the first hard limit that is missed even so. If that takes too long, the rest go by links alone.
func (p *Plan) fitHeads() project.Faults {
	d := newDecoder(p)
	d.reset(p.origin)
	heads, looks := make(Times, len(p.nodes)), 0
	for j := range p.nodes {
		v := &p.nodes[j]
		limits := v.limits(heads, nil)
		var fits bool
		if len(v.needs) == 0 || looks > rcpsp.MostLooks/8 {
			heads[j], fits = v.earliest(limits, oneMinute)
		} else {
			heads[j], fits = d.fit(v, limits, oneMinute)
			for i := range v.needs {
				looks += d.cursors[i] - d.profiles[v.needs[i].pool].locate(limits[project.Start])
			}
		}
		if !fits || heads[j][project.Start] > p.surePin(v) {
			return project.Faults{p.breach(v, heads[j][project.Start], fits, "no schedule allows it")}
		}
	}
	p.heads = heads
	return nil
}

// Unlevelled returns the plan with unlimited resources. Their calendars and leave still make work
// pause, but an activity that never crosses leave takes no notice of it.
func (p *Plan) Unlevelled() *Plan {
	free := *p
	if p.pausesForShortage() {
		free = *compileLinks(unlimited.Plan(p.project), nil)
	} else {
		free.nodes, free.pools = slices.Clone(p.nodes), nil
		for j := range free.nodes {
			free.nodes[j].needs = nil
		}
	}
	free.Faults, free.grid = free.LinkFaults, func() *slotPlan { return nil }
	return &free
}

// pausesForShortage reports whether some activity may pause for a capacity that is low, but not leave.
func (p *Plan) pausesForShortage() bool {
	lowest := map[string]project.Amount{}
	for k := range p.project.Resources {
		r := &p.project.Resources[k]
		lowest[r.Name] = r.Capacity
		for _, c := range r.Changes {
			if c.Capacity > 0 {
				lowest[r.Name] = min(lowest[r.Name], c.Capacity)
			}
		}
	}
	for row := range p.project.Activities {
		a := &p.project.Activities[row]
		if a.Pauses && slices.ContainsFunc(a.Demands, func(d project.Demand) bool { return d.Amount > lowest[d.Resource] }) {
			return true
		}
	}
	return false
}

// Earliest places each node as early as its links and dates allow, and takes no notice of pools.
// Where a link binds just one activity of a phase, it is the one that needs to move least.
func (p *Plan) Earliest() *Solution {
	x := &Solution{Times: make(Times, len(p.nodes))}
	p.propagate(x.Times, nil, p.grain)
	if p.HasChoices() {
		p.propagate(x.Times, p.choose(x.Times), p.grain)
		// A member that an earlier choice has put off may now suit a later one.
		p.propagate(x.Times, p.choose(x.Times), p.grain)
	}
	p.rate(x)
	return x
}

// CriticalPath returns a finish that links, dates and calendars alone do not let any schedule beat.
func (p *Plan) CriticalPath() Time {
	x := &Solution{Times: make(Times, len(p.nodes))}
	p.propagate(x.Times, nil, oneMinute)
	p.rate(x)
	return p.Reported(x.Cost.Finish)
}

// propagate sets the times to the earliest that the arcs allow.
func (p *Plan) propagate(times Times, chosen selection, grain Work) {
	for j := range p.nodes {
		v := &p.nodes[j]
		times[j], _ = v.earliest(v.limits(times, chosen), grain)
	}
}
