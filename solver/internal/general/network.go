package general

import (
	"slices"

	"maoa/solver/project"
)

func (p *Plan) addActivities() {
	source := p.project
	p.nodes, p.nodeOf = make([]node, 0, len(source.Activities)), make([]int32, len(source.Activities))
	// A "not before" date on a phase holds for all that is in it.
	raw, opened := make([]Time, len(source.Activities)), make([]Time, len(source.Activities))
	for row, parent := range source.Parents() {
		a := &source.Activities[row]
		raw[row], opened[row] = p.origin, p.origin
		if parent >= 0 {
			raw[row], opened[row] = raw[parent], opened[parent]
		}
		if a.NotBefore.Set {
			raw[row] = max(raw[row], a.NotBefore.At)
			opened[row] = max(opened[row], p.line.Opening(a.NotBefore.At))
		}
		if source.IsPhase(row) {
			p.nodeOf[row] = -1
			continue
		}
		v := p.newActivity(row)
		v.release = raw[row]
		if onTheClock(a) {
			v.release = opened[row]
		}
		p.nodeOf[row] = int32(len(p.nodes))
		p.nodes = append(p.nodes, v)
	}
}

// onTheClock reports whether the activity can begin outside working time.
func onTheClock(a *project.Activity) bool { return a.Duration == 0 || a.Elapsed }

func (p *Plan) newActivity(row int) node {
	a := &p.project.Activities[row]
	v := node{row: row, duration: p.hours.Duration(a), pin: never, due: never, inHours: true}
	if v.duration > 0 {
		v.calendar = p.hours.Activity(a)
		v.inHours = p.hours.Within(v.calendar, p.office)
	}
	switch {
	case !a.Pin.Set:
	case onTheClock(a):
		v.pin = p.line.Opening(a.Pin.At)
		if v.pin < p.origin && p.Work(v.pin) == 0 {
			v.pin = p.origin
		}
	default:
		v.pin = v.calendar.Next(a.Pin.At)
		if v.pin == never { // it is stranded, which findHeads reports
			v.pin = a.Pin.At
		}
	}
	return v
}

type dummyKey struct {
	row  int
	role role
}

var (
	sourceRoles = [...]role{project.Start: phaseStart, project.Finish: phaseFinish}
	targetRoles = [...]role{project.Start: startGate, project.Finish: finishGate}
)

func (p *Plan) addLinks() {
	dummies := map[dummyKey]int32{}
	nodeFor := func(row int, r role) int32 {
		if j := p.nodeOf[row]; j >= 0 {
			return j
		}
		key := dummyKey{row, r}
		if _, made := dummies[key]; !made {
			dummies[key] = p.addDummy(row, r)
		}
		return dummies[key]
	}
	p.milestones = milestonesBefore(p.project)
	for row := range p.project.Activities {
		a := &p.project.Activities[row]
		if j := p.nodeOf[row]; j >= 0 {
			p.nodes[j].preds = slices.Grow(p.nodes[j].preds, len(a.Predecessors))
		}
		for _, link := range a.Predecessors {
			source := p.rows[link.From]
			made := p.arcFor(link, source, row)
			made.from = nodeFor(source, sourceRoles[made.fromEdge])
			to := nodeFor(row, targetRoles[made.toEdge])
			p.nodes[to].preds = append(p.nodes[to].preds, made)
		}
		if a.Deadline.Set {
			j := nodeFor(row, phaseFinish)
			p.nodes[j].due = a.Deadline.At
		}
	}
}

// milestonesBefore counts the milestones above each row.
func milestonesBefore(source *project.Project) []int32 {
	counts := make([]int32, len(source.Activities)+1)
	for row := range source.Activities {
		counts[row+1] = counts[row]
		if source.Activities[row].Duration == 0 && !source.IsPhase(row) {
			counts[row+1]++
		}
	}
	return counts
}

// arcFor returns a link's arc, but for its source node. from and to are rows.
func (p *Plan) arcFor(link project.Link, from, to int) arc {
	a := arc{choice: noChoice}
	a.fromEdge, a.toEdge = link.Type.Edges()
	a.lag, a.on = p.hours.Lag(link, from, to)
	if a.lag == 0 && a.toEdge == project.Finish {
		// Work that must last until something begins may stop the evening before.
		begins := a.fromEdge == project.Start || p.milestones[p.project.SubtreeEnd(from)] > p.milestones[from]
		if j := p.nodeOf[to]; begins && j < 0 {
			a.on = p.office
		} else if begins && p.nodes[j].duration > 0 {
			a.on = p.hours.Either(p.office, p.nodes[j].calendar)
		}
	}
	if a.on == p.hours.Clock {
		a.on = nil
	}
	return a
}

func (p *Plan) addDummy(row int, r role) int32 {
	dummy := int32(len(p.nodes))
	p.nodes = append(p.nodes, node{row: row, role: r, release: p.origin, pin: never, due: never, inHours: true})
	for _, member := range p.membersOf(row) {
		to, a := member, arc{from: dummy, choice: noChoice}
		switch r {
		case finishGate:
			a.toEdge = project.Finish
		case phaseStart:
			to, a.from = dummy, member
		case phaseFinish:
			to, a.from, a.fromEdge = dummy, member, project.Finish
		}
		p.nodes[to].preds = append(p.nodes[to].preds, a)
	}
	return dummy
}

// membersOf returns the nodes of a phase's activities.
func (p *Plan) membersOf(row int) []int32 {
	inner := slices.Clone(p.nodeOf[row+1 : p.project.SubtreeEnd(row)])
	return slices.DeleteFunc(inner, func(j int32) bool { return j < 0 })
}

// sortNodes renumbers the nodes so that predecessors come first. It cuts an arc that closes a cycle,
// so that even such a plan can be drawn.
func (p *Plan) sortNodes() {
	const unseen, open = -1, -2
	rank := slices.Repeat([]int32{unseen}, len(p.nodes))
	sorted := make([]node, 0, len(p.nodes))
	var path []int32
	var visit func(j int32)
	visit = func(j int32) {
		rank[j] = open
		path = append(path, j)
		kept := p.nodes[j].preds[:0]
		for _, a := range p.nodes[j].preds {
			if rank[a.from] == unseen {
				visit(a.from)
			}
			if rank[a.from] == open {
				p.reportCycle(path, a.from)
				continue
			}
			a.from = rank[a.from]
			kept = append(kept, a)
		}
		p.nodes[j].preds = kept
		path = path[:len(path)-1]
		rank[j] = int32(len(sorted))
		sorted = append(sorted, p.nodes[j])
	}
	for j := range int32(len(p.nodes)) {
		if rank[j] == unseen {
			visit(j)
		}
	}
	p.nodes = sorted
	for row, j := range p.nodeOf {
		if j >= 0 {
			p.nodeOf[row] = rank[j]
		}
	}
	for j := range p.nodes {
		if v := &p.nodes[j]; v.pinned() || v.due != never {
			p.limited = append(p.limited, int32(j))
		}
	}
}
