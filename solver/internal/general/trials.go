package general

import (
	"slices"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// Trials is a plan made ready to be levelled many times, with other durations each time. It never changes, so
// workers share it. Its tick is the minute, whatever the plan's own is.
type Trials struct {
	// Estimates are by node, and zero for an instant.
	Estimates []project.Estimate
	// Promises are the dates that a trial may miss.
	Promises []Promise

	// plan has its pins as releases, and pinned work needs its resources as any other does.
	plan *Plan
	// firm marks the nodes that start on their pins, whatever else is going on.
	firm []bool
	// axis is nil unless the trials can run on the project's working time.
	axis *rcpsp.Problem
}

// Promise is a row's deadline, or its pin.
type Promise struct {
	Row   int
	IsPin bool
	edges []dueEdge
}

type dueEdge struct {
	node int32
	edge project.Edge
	at   Time
}

// Trials takes a plan without faults.
func (p *Plan) Trials() *Trials {
	q := *p
	q.nodes, q.pools = slices.Clone(p.nodes), nil
	q.grid = func() *slotPlan { return nil }
	t := &Trials{plan: &q, Estimates: make([]project.Estimate, len(q.nodes)), firm: make([]bool, len(q.nodes))}
	t.Promises = p.promises()
	for j := range q.nodes {
		v := &q.nodes[j]
		t.firm[j] = v.pinned() && p.firm(v.row)
		v.pin, v.needs = never, nil
		if v.duration > 0 {
			t.Estimates[j] = scaled(p.project.Estimate(v.row), v.duration)
		}
	}
	p.hoursMutex.Lock()
	defer p.hoursMutex.Unlock()
	_ = q.addPools() // only pins can collide, and none is left
	t.axis = t.lower()
	return t
}

// scaled puts an estimate in terms of a node's duration, which differs for elapsed time in a plan without dates.
func scaled(e project.Estimate, duration Work) project.Estimate {
	if e.Likely == 0 {
		return project.Estimate{Least: duration, Likely: duration, Most: duration}
	}
	return project.Estimate{Least: max(1, e.Least*duration/e.Likely), Likely: duration, Most: e.Most * duration / e.Likely}
}

// promises counts a firm pin as kept if the work that should come before it is done in time.
func (p *Plan) promises() (promises []Promise) {
	pinOf := map[int]int{}
	addToPin := func(row int, e dueEdge) {
		if _, found := pinOf[row]; !found {
			pinOf[row], promises = len(promises), append(promises, Promise{Row: row, IsPin: true})
		}
		promises[pinOf[row]].edges = append(promises[pinOf[row]].edges, e)
	}
	for _, j := range p.limited {
		v := &p.nodes[j]
		if v.pinned() {
			addToPin(v.row, dueEdge{j, project.Start, p.heads[j][project.Start]})
		}
		if due := (dueEdge{j, project.Finish, v.due}); v.role == overrun {
			addToPin(v.row, due)
		} else if v.due != never {
			promises = append(promises, Promise{Row: v.row, edges: []dueEdge{due}})
		}
	}
	return promises
}

// Row returns the row of a node that is an activity and is not finished, and otherwise -1.
func (t *Trials) Row(j int) int {
	if v := &t.plan.nodes[j]; v.role == activity && !t.plan.actual(v.row, project.Finish).Set {
		return v.row
	}
	return -1
}

// Work returns the project's working time from the origin to a moment.
func (t *Trials) Work(at Time) Work { return t.plan.Work(at) }

// Order is how the trials of one schedule go.
type Order struct {
	list   []int32
	chosen selection
	// floors hold back the nodes that the schedule starts later than they could be. The others' is the origin.
	floors  []Time
	grain   Work
	planned *Solution
}

// OrderOf takes a valid timetable. A trial with the planned durations gives that timetable again.
func (t *Trials) OrderOf(timetable project.Timetable) *Order {
	p := t.plan
	o := &Order{planned: p.Solution(timetable), grain: p.grain}
	o.chosen = p.choose(o.planned.Times)
	o.list = p.inOrder(o.planned.Times, o.chosen.binds)
	// Nothing holds a firm pin back, so all other work must find it in place.
	first := func(j int32) bool { return t.firm[j] && len(p.nodes[j].preds) == 0 }
	rest := slices.DeleteFunc(slices.Clone(o.list), first)
	o.list = append(slices.DeleteFunc(o.list, func(j int32) bool { return !first(j) }), rest...)
	if !t.findFloors(o) { // the timetable keeps back less than the grain
		o.grain = oneMinute
		t.findFloors(o)
	}
	return o
}

// findFloors reports whether no node comes later than planned.
func (t *Trials) findFloors(o *Order) (onTime bool) {
	o.floors, onTime = slices.Repeat([]Time{t.plan.origin}, len(o.list)), true
	c := t.newClockTrier(o)
	c.reset(t.plan.origin)
	for _, j := range o.list {
		planned := o.planned.Times[j][project.Start]
		if t.Row(int(j)) >= 0 {
			dates, _ := c.find(j)
			if dates[project.Start] < planned {
				o.floors[j] = planned
			}
			onTime = onTime && dates[project.Start] <= planned
		}
		c.place(j)
	}
	return onTime
}

// Trier makes trials. It serves one goroutine.
type Trier interface {
	// Try levels the plan with a duration for each node. It reports false if some work found no time or
	// capacity left, and was placed without.
	Try(durations []Work) (finish Time, fits bool)
	// MarkCritical sets, by node, whether a chain of links and handovers led from it to the last trial's finish.
	MarkCritical(critical []bool)
	// Keeps reports whether the last trial kept a promise.
	Keeps(promise *Promise) bool
}

// NewTrier returns the fastest trier that suits an order.
func (t *Trials) NewTrier(o *Order) Trier {
	if a := t.newAxisTrier(o); a != nil {
		return a
	}
	return t.newClockTrier(o)
}
