package solver

import (
	"slices"
	"strings"

	"maoa/solver/project"
)

// role says what a node stands for. A phase gets a dummy node for each way that links touch it.
type role uint8

const (
	activity    role = iota
	startGate        // no activity of the phase starts before it
	finishGate       // none finishes before it
	phaseStart       // the start of the phase's first activity
	phaseFinish      // the finish of its last
)

// arc keeps a node's start at least lag after the start of the node from.
type arc struct {
	from int
	lag  project.Work
}

type node struct {
	row      int
	role     role
	duration project.Work
	release  project.Work
	head     project.Work // earliest start by links and dates
	pin, due project.Work
	pinned   bool
	hasDue   bool
	preds    []arc
}

// network is a plan's links as start-to-start arcs between nodes in topological order.
type network struct {
	project *project.Project
	line    *project.Timeline
	nodes   []node
	nodeOf  []int // by row; -1 for a phase
	// faults holds the cycles, each of which has lost one arc, and the pins that links overrun.
	faults project.Faults
}

func newNetwork(p *project.Project) *network {
	n := &network{project: p, line: p.Calendar.Timeline(), nodeOf: make([]int, len(p.Activities))}
	n.addActivities()
	n.addLinks()
	n.sortNodes()
	n.computeHeads()
	return n
}

func (n *network) addActivities() {
	p := n.project
	n.nodes = make([]node, 0, len(p.Activities))
	releases := make([]project.Work, len(p.Activities))
	for row, parent := range p.Parents() {
		a := &p.Activities[row]
		if parent >= 0 {
			releases[row] = releases[parent]
		}
		if a.NotBefore.Set {
			releases[row] = max(releases[row], n.line.Work(a.NotBefore.At))
		}
		if n.nodeOf[row] = -1; p.IsPhase(row) {
			continue
		}
		v := node{row: row, duration: a.Duration, release: releases[row], pinned: a.Pin.Set}
		if v.pinned {
			v.pin = n.line.Work(a.Pin.At)
		}
		n.nodeOf[row], n.nodes = len(n.nodes), append(n.nodes, v)
	}
}

func (n *network) addLinks() {
	type dummyKey struct {
		row  int
		role role
	}
	dummies := map[dummyKey]int{}
	// edge returns a node, and the time from its start to the row's edge.
	edge := func(row int, edge project.Edge, roles [2]role) (int, project.Work) {
		if v := n.nodeOf[row]; v >= 0 {
			return v, project.Work(edge) * n.nodes[v].duration
		}
		key := dummyKey{row, roles[edge]}
		if _, made := dummies[key]; !made {
			dummies[key] = n.addDummy(row, key.role)
		}
		return dummies[key], 0
	}
	sources, targets := [2]role{phaseStart, phaseFinish}, [2]role{startGate, finishGate}
	rows := n.project.Rows()
	for row := range n.project.Activities {
		a := &n.project.Activities[row]
		for _, link := range a.Predecessors {
			fromEdge, toEdge := link.Type.Edges()
			from, fromOffset := edge(rows[link.From], fromEdge, sources)
			to, toOffset := edge(row, toEdge, targets)
			n.nodes[to].preds = append(n.nodes[to].preds, arc{from, fromOffset + link.Lag - toOffset})
		}
		if a.Deadline.Set {
			v, _ := edge(row, project.Finish, sources)
			n.nodes[v].due, n.nodes[v].hasDue = n.line.Work(a.Deadline.At), true
		}
	}
}

func (n *network) addDummy(row int, r role) int {
	dummy := len(n.nodes)
	n.nodes = append(n.nodes, node{row: row, role: r})
	for _, v := range n.nodeOf[row+1 : n.project.SubtreeEnd(row)] {
		if v < 0 {
			continue
		}
		switch inner := &n.nodes[v]; r {
		case startGate:
			inner.preds = append(inner.preds, arc{dummy, 0})
		case finishGate:
			inner.preds = append(inner.preds, arc{dummy, -inner.duration})
		case phaseStart:
			n.nodes[dummy].preds = append(n.nodes[dummy].preds, arc{v, 0})
		default:
			n.nodes[dummy].preds = append(n.nodes[dummy].preds, arc{v, inner.duration})
		}
	}
	return dummy
}

// sortNodes renumbers the nodes so that predecessors come first. It cuts an arc that closes a cycle,
// so that even such a plan can be drawn.
func (n *network) sortNodes() {
	const unseen, open = -1, -2
	rank := slices.Repeat([]int{unseen}, len(n.nodes))
	sorted := make([]node, 0, len(n.nodes))
	var path []int
	var visit func(v int)
	visit = func(v int) {
		rank[v], path = open, append(path, v)
		kept := n.nodes[v].preds[:0]
		for _, a := range n.nodes[v].preds {
			if rank[a.from] == unseen {
				visit(a.from)
			}
			if rank[a.from] == open {
				n.reportCycle(path, a.from)
				continue
			}
			kept = append(kept, arc{rank[a.from], a.lag})
		}
		n.nodes[v].preds = kept
		rank[v], path, sorted = len(sorted), path[:len(path)-1], append(sorted, n.nodes[v])
	}
	for v := range n.nodes {
		if rank[v] == unseen {
			visit(v)
		}
	}
	n.nodes = sorted
	for row, v := range n.nodeOf {
		if v >= 0 {
			n.nodeOf[row] = rank[v]
		}
	}
}

// reportCycle records the loop from first to the end of path, which runs against the links.
func (n *network) reportCycle(path []int, first int) {
	const mostCycles = 20
	if len(n.faults) >= mostCycles {
		return
	}
	loop := append(slices.Clone(path[slices.Index(path, first):]), first)
	slices.Reverse(loop)
	var rows []int
	hint := "Remove one of these links."
	for _, v := range loop {
		rows = append(rows, n.nodes[v].row)
		if n.nodes[v].role != activity {
			hint = "A link on a phase binds all of its activities. Remove one of these links."
		}
	}
	n.faults = append(n.faults, n.fault(project.Cycle, rows[1:], "Links form a loop: %s. %s", strings.Join(n.labels(rows), " → "), hint))
}

func (n *network) computeHeads() {
	for v := range n.nodes {
		nd := &n.nodes[v]
		if nd.role == phaseStart && len(nd.preds) > 0 {
			// "The earliest of these" is no arc. Following the one that links put first is always safe.
			nd.preds = []arc{slices.MinFunc(nd.preds, func(a, b arc) int { return int(n.nodes[a.from].head - n.nodes[b.from].head) })}
		}
		nd.head = nd.release
		driver := -1
		for _, a := range nd.preds {
			if t := n.nodes[a.from].head + a.lag; t > nd.head {
				nd.head, driver = t, a.from
			}
		}
		if nd.pinned {
			if nd.pin < nd.head {
				n.reportEarlyPin(nd, driver)
			}
			nd.head = max(nd.head, nd.pin)
		}
	}
}

// earliest is the schedule by links and dates alone.
func (n *network) earliest() project.Schedule {
	return project.NewSchedule(n.project, func(row int) project.Work { return n.nodes[n.nodeOf[row]].head })
}
