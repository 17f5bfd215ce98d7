package general

import (
	"cmp"
	"container/heap"
	"iter"
	"slices"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// chain is a schedule on one axis, with its links and handovers.
//
// It traces which activity hands each unit of a resource to which, and treats those handovers as
// links. Any schedule that keeps both kinds of link is valid, so the floats are safe to use.
type chain struct {
	*Model
	chosen selection
	start  []Work
	// latest is each node's latest start: at first an estimate from above, which guides the handovers.
	latest []Work
	// handovers[v] lists the nodes that hand a resource to v.
	handovers [][]int
}

func newChain(m *Model, x *Solution) *chain {
	n := len(m.nodes)
	c := &chain{Model: m, start: make([]Work, n), latest: make([]Work, n), handovers: make([][]int, n)}
	c.chosen = m.choose(x.Times)
	end := m.Work(x.Cost.Finish)
	for j := range m.nodes {
		v := &m.nodes[j]
		c.start[j] = m.Work(x.Times[j][project.Start])
		c.latest[j] = end - v.duration
		if v.due != never {
			c.latest[j] = min(c.latest[j], m.Work(v.due)-v.duration)
		}
		if v.pinned() || c.latest[j] < c.start[j] {
			c.latest[j] = c.start[j]
		}
	}
	c.traceHandovers(end)
	return c
}

// links yields a node's predecessors, each with the least time from its start to the node's.
func (c *chain) links(j int) iter.Seq2[int, Work] {
	return func(yield func(int, Work) bool) {
		v := &c.nodes[j]
		for i := range v.preds {
			a := &v.preds[i]
			if lag, _ := c.leastLag(a, v); c.chosen.binds(a) && !yield(int(a.from), lag) {
				return
			}
		}
	}
}

func (c *chain) work(t rcpsp.Tick) Work { return Work(t) * c.tick }

// claim is an amount of a resource that a node, or a drop in capacity (node -1), needs by some time.
type claim struct {
	node   int
	amount int64
	by     Work
}

// claims is sorted by time.
type claims []claim

func (c *claims) add(x claim) {
	i, _ := slices.BinarySearchFunc(*c, x, func(a, b claim) int { return cmp.Compare(a.by, b.by) })
	*c = slices.Insert(*c, i, x)
}

// latestFor returns the latest time by which so much can be handed on.
func (c claims) latestFor(amount int64) Work {
	for _, x := range slices.Backward(c) {
		if amount -= x.amount; amount <= 0 {
			return x.by
		}
	}
	return 0
}

// meet settles the earliest claims from a time on, which leaves the later ones to other activities.
func (c *claims) meet(amount int64, from Work, met func(claim)) {
	first, _ := slices.BinarySearchFunc(*c, from, func(a claim, t Work) int { return cmp.Compare(a.by, t) })
	end := first
	for amount > 0 && end < len(*c) {
		x := &(*c)[end]
		taken := min(amount, x.amount)
		met(*x)
		amount -= taken
		x.amount -= taken
		if x.amount == 0 {
			end++
		}
	}
	*c = slices.Delete(*c, first, end)
}

// traceHandovers sweeps from the finish to the start, so that each activity can choose to hand its
// resources to those that need them latest.
func (c *chain) traceHandovers(end Work) {
	const starts, capacityChanges, finishes = 0, 1, 2
	type event struct {
		at         Work
		kind, node int
		change     rcpsp.Demand
	}
	var events []event
	for v := range c.nodes {
		if duration := c.nodes[v].duration; duration > 0 {
			events = append(events, event{at: c.start[v] + duration, kind: finishes, node: v})
		}
		events = append(events, event{at: c.start[v], kind: starts, node: v})
	}
	open := make([]claims, len(c.Problem.Capacity))
	for k, steps := range c.Problem.Capacity {
		last := max(0, rcpsp.StepAt(steps, rcpsp.Tick(min(max(0, end-1)/c.tick, Work(rcpsp.MaxHorizon)))))
		open[k].add(claim{-1, steps[last].Level, end})
		for i := 1; i <= last; i++ {
			drop := rcpsp.Demand{Resource: k, Amount: steps[i-1].Level - steps[i].Level}
			events = append(events, event{at: c.work(steps[i].From), kind: capacityChanges, change: drop})
		}
	}
	slices.SortFunc(events, func(a, b event) int { return cmp.Or(cmp.Compare(b.at, a.at), a.kind-b.kind, b.node-a.node) })
	for _, e := range events {
		switch drop := e.change; {
		case e.kind == starts:
			c.claim(e.node, open)
		case e.kind == finishes:
			c.handOn(e.node, open)
		case drop.Amount > 0:
			open[drop.Resource].add(claim{-1, drop.Amount, e.at})
		default:
			open[drop.Resource].meet(-drop.Amount, 0, func(claim) {})
		}
	}
}

func (c *chain) claim(v int, open []claims) {
	for from, lag := range c.links(v) {
		c.latest[from] = max(c.start[from], min(c.latest[from], c.latest[v]-lag))
	}
	for _, d := range c.Problem.Jobs[v].Demands {
		open[d.Resource].add(claim{v, d.Amount, c.latest[v]})
	}
}

func (c *chain) handOn(v int, open []claims) {
	demands, duration := c.Problem.Jobs[v].Demands, c.nodes[v].duration
	for _, d := range demands {
		c.latest[v] = min(c.latest[v], open[d.Resource].latestFor(d.Amount)-duration)
	}
	for _, d := range demands {
		open[d.Resource].meet(d.Amount, c.latest[v]+duration, func(x claim) {
			if x.node >= 0 {
				c.handovers[x.node] = append(c.handovers[x.node], v)
			}
		})
	}
}

// floats makes the estimates exact. With leads, links and handovers can form loops, but no gap is
// negative, so this is a search for shortest paths.
func (c *chain) floats() []Work {
	floats := make([]Work, len(c.nodes))
	queue := make(slackQueue, len(floats))
	for v := range floats {
		floats[v] = max(0, c.latest[v]-c.start[v])
		queue[v] = slack{v, floats[v]}
	}
	for heap.Init(&queue); len(queue) > 0; {
		next := queue[0]
		heap.Pop(&queue)
		if next.float > floats[next.node] {
			continue
		}
		relax := func(from int, lag Work) {
			if float := next.float + max(0, c.start[next.node]-c.start[from]-lag); float < floats[from] {
				floats[from] = float
				heap.Push(&queue, slack{from, float})
			}
		}
		for from, lag := range c.links(next.node) {
			relax(from, lag)
		}
		for _, from := range c.handovers[next.node] {
			relax(from, c.nodes[from].duration)
		}
	}
	return floats
}

type slack struct {
	node  int
	float Work
}

type slackQueue []slack

func (q *slackQueue) Len() int           { return len(*q) }
func (q *slackQueue) Less(i, j int) bool { return (*q)[i].float < (*q)[j].float }
func (q *slackQueue) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *slackQueue) Push(x any)         { *q = append(*q, x.(slack)) }
func (q *slackQueue) Pop() any           { *q = (*q)[:len(*q)-1]; return nil }
