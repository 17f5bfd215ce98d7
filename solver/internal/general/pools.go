package general

import (
	"cmp"
	"slices"

	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// pool is a resource that can run short.
type pool struct {
	// usable is when any of its users works.
	usable *calendar
	// free is its capacity, less what pinned activities hold.
	free profile
	// largest is its highest capacity, total the sum of its unpinned needs, and unit their common factor.
	largest, total, unit project.Amount
}

// need is what a node holds of a pool while it works.
type need struct {
	pool   int32
	amount project.Amount
	usable *calendar // the pool's
	// idle is when the pool is usable and the node pauses, or nil if that is never.
	idle *calendar
}

type user struct {
	node   int32
	amount project.Amount
}

// addPools gives the nodes their needs, on the resources that can run short.
func (p *Plan) addPools() project.Faults {
	users := make([][]user, len(p.project.Resources))
	for j := range p.nodes {
		if v := &p.nodes[j]; v.duration > 0 {
			for _, d := range p.project.Activities[v.row].Demands {
				k := p.hours.Resource(d)
				users[k] = append(users[k], user{int32(j), d.Amount})
			}
		}
	}
	var faults project.Faults
	open := p.openUses()
	p.poolOf = slices.Repeat([]int32{-1}, len(users))
	for k := range users {
		if len(users[k]) == 0 && open[k].usable == nil {
			continue
		}
		made := p.newPool(k, users[k], open[k])
		p.reservePins(&made, users[k])
		if at := slices.IndexFunc(made.free, func(s worktime.Step) bool { return s.Level < 0 }); at >= 0 {
			faults = append(faults, p.pinCollision(k, users[k], made.free[at].From))
		} else if p.canRunShort(&made) {
			p.addNeeds(&made, users[k])
			p.poolOf[k] = int32(len(p.pools))
			p.pools = append(p.pools, made)
		}
	}
	return faults
}

// newPool adds the users to what the open nodes may ask.
func (p *Plan) newPool(resource int, users []user, made pool) pool {
	for _, u := range users {
		v := &p.nodes[u.node]
		made.usable = p.hours.Either(cmp.Or(made.usable, v.calendar), v.calendar)
		if !v.pinned() {
			made.total += u.amount
			made.unit = worktime.GCD(made.unit, u.amount)
		}
	}
	made.free = snapped(p.hours.Capacity(resource), made.usable)
	made.largest = highest(p.capacityFromOrigin(resource))
	return made
}

// capacityFromOrigin leaves out what is over when the plan starts.
func (p *Plan) capacityFromOrigin(resource int) []worktime.Step {
	steps := p.hours.Capacity(resource)
	return steps[worktime.StepAt(steps, p.origin):]
}

func highest(steps []worktime.Step) project.Amount {
	return slices.MaxFunc(steps, func(a, b worktime.Step) int { return cmp.Compare(a.Level, b.Level) }).Level
}

func (p *Plan) needOf(in *pool, u user) need {
	n := need{pool: int32(len(p.pools)), amount: u.amount, usable: in.usable}
	if works := p.nodes[u.node].calendar; works != in.usable {
		n.idle = p.hours.Without(in.usable, works)
	}
	return n
}

// reservePins takes what pinned activities hold out of the pool, so that a decoder need know nothing
// of pins: to it they are nodes with a release and no need.
func (p *Plan) reservePins(in *pool, users []user) {
	pinned := slices.DeleteFunc(slices.Clone(users), func(u user) bool { return !p.nodes[u.node].pinned() })
	slices.SortFunc(pinned, func(a, b user) int { return cmp.Compare(p.nodes[a.node].pin, p.nodes[b.node].pin) })
	reserve := func(firm bool) {
		for _, u := range pinned {
			v, n := &p.nodes[u.node], p.needOf(in, u)
			if dates, fits := v.at(v.calendar.Work(v.pin)); fits && p.firm(v.row) == firm {
				in.free.hold(v, &n, n.amount, dates, in.free.locate(v.pin))
			}
		}
	}
	reserve(true)
	// Firm pins may take more than there is, which leaves nothing.
	for i := range in.free {
		in.free[i].Level = max(0, in.free[i].Level)
	}
	reserve(false)
}

func (p *Plan) canRunShort(in *pool) bool {
	for i, step := range in.free[:len(in.free)-1] {
		if step.Level < in.total && in.usable.Between(max(p.origin, step.From), in.free[i+1].From) > 0 {
			return true
		}
	}
	return false
}

func (p *Plan) addNeeds(in *pool, users []user) {
	for _, u := range users {
		v := &p.nodes[u.node]
		if v.pinned() {
			continue
		}
		if v.needs == nil {
			v.needs = make([]need, 0, len(p.project.Activities[v.row].Demands))
		}
		v.needs = append(v.needs, p.needOf(in, u))
	}
}
