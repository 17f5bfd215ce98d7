package general

import (
	"slices"

	"maoa/solver/project"
)

// clockTrier makes trials of any plan.
type clockTrier struct {
	*decoder
	trials *Trials
	order  *Order
	// nodes are the plan's, with the trial's durations.
	nodes []node
	// reach is the latest finish up to each place in the list.
	reach []Time
}

func (t *Trials) newClockTrier(o *Order) *clockTrier {
	nodes := slices.Clone(t.plan.nodes)
	return &clockTrier{decoder: newDecoder(t.plan), trials: t, order: o, nodes: nodes, reach: make([]Time, len(nodes))}
}

func (c *clockTrier) limitsOf(j int32) [2]Time {
	limits := c.nodes[j].limits(c.Times, c.order.chosen)
	limits[project.Start] = max(limits[project.Start], c.order.floors[j])
	return limits
}

// find returns where a node would go.
func (c *clockTrier) find(j int32) (dates [2]Time, fits bool) {
	v, limits := &c.nodes[j], c.limitsOf(j)
	if len(v.needs) > 0 && !c.trials.firm[j] {
		return c.fit(v, limits, c.order.grain)
	}
	for i := range v.needs {
		c.cursors[i] = c.profiles[v.needs[i].pool].locate(limits[project.Start])
	}
	return v.earliest(limits, c.order.grain)
}

func (c *clockTrier) place(j int32) (fits bool) {
	if c.Times[j], fits = c.find(j); fits {
		c.hold(&c.nodes[j], c.Times[j])
	}
	return fits
}

func (c *clockTrier) Try(durations []Work) (finish Time, fits bool) {
	c.reset(c.plan.origin)
	finish, fits = c.plan.origin, true
	for place, j := range c.order.list {
		c.nodes[j].duration = durations[j]
		fits = c.place(j) && fits
		if c.nodes[j].role == activity {
			finish = max(finish, c.Times[j][project.Finish])
		}
		c.reach[place] = finish
	}
	c.Cost.Finish = finish
	return c.plan.Reported(finish), fits
}

func (c *clockTrier) Keeps(promise *Promise) bool {
	return !slices.ContainsFunc(promise.edges, func(e dueEdge) bool { return c.Times[e.node][e.edge] > e.at })
}

func (c *clockTrier) MarkCritical(critical []bool) {
	for j := range critical {
		critical[j] = c.nodes[j].role == activity && c.Times[j][project.Finish] == c.Cost.Finish
	}
	for place, j := range slices.Backward(c.order.list) {
		if !critical[j] {
			continue
		}
		v := &c.nodes[j]
		for i := range v.preds {
			if a := &v.preds[i]; c.order.chosen.binds(a) && c.drives(a, j) {
				critical[a.from] = true
			}
		}
		if len(v.needs) > 0 && !c.trials.firm[j] {
			c.markHandovers(place, critical)
		}
	}
}

// drives reports whether an arc alone would put its node where it is.
func (c *clockTrier) drives(a *arc, j int32) bool {
	limits := [2]Time{c.plan.origin, -never}
	limits[a.toEdge] = a.allows(c.Times[a.from][a.fromEdge])
	if limits[a.toEdge] < c.plan.origin {
		return false
	}
	dates, _ := c.nodes[j].earliest(limits, c.order.grain)
	if dates != c.Times[j] {
		return false
	}
	// At the origin it would stand without the arc.
	return a.toEdge == project.Start || dates[project.Start] > c.plan.office.Next(c.plan.origin)
}

// markHandovers marks the work that gave up a resource after the last working moment before a node's start.
func (c *clockTrier) markHandovers(place int, critical []bool) {
	j := c.order.list[place]
	v, start := &c.nodes[j], c.Times[j][project.Start]
	first := v.calendar.Work(start)
	since := v.calendar.Finish(first)
	waited := first > v.firstWork(c.limitsOf(j), c.order.grain)
	for place--; place >= 0 && c.reach[place] >= since; place-- {
		i := c.order.list[place]
		if finish := c.Times[i][project.Finish]; critical[i] || finish < since || finish > start {
			continue
		}
		critical[i] = slices.ContainsFunc(c.nodes[i].needs, func(held need) bool {
			free := c.profiles[held.pool]
			shared := slices.ContainsFunc(v.needs, func(n need) bool { return n.pool == held.pool })
			return shared && (waited || free[free.locate(start)].Level < held.amount)
		})
	}
}
