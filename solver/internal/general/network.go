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
	firstInstant := p.origin
	if status := source.StatusDate; status.Set {
		firstInstant = max(p.origin, p.line.Opening(status.At))
	}
	for row, parent := range source.Parents() {
		a := &source.Activities[row]
		raw[row], opened[row] = p.origin, firstInstant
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
		switch {
		case a.Progress.Finished():
			v.release = max(p.origin, a.Progress.Finish.At)
		case a.Progress.Begun():
			v.release = max(p.origin, p.hours.Resume(a))
		case p.firm(row):
			v.release = p.origin
		case p.waitsForOpening(a):
			v.release = opened[row]
		default:
			v.release = raw[row]
		}
		p.nodeOf[row] = int32(len(p.nodes))
		p.nodes = append(p.nodes, v)
	}
}

// onTheClock reports whether the activity can begin outside working time.
func onTheClock(a *project.Activity) bool { return a.Duration == 0 || a.Elapsed }

// waitsForOpening reports whether a date without a time holds the activity until the project's day begins.
// By P6's rules a milestone waits for its own calendar instead.
func (p *Plan) waitsForOpening(a *project.Activity) bool {
	return onTheClock(a) && (!p.project.P6Rules || a.Duration > 0)
}

func (p *Plan) newActivity(row int) node {
	a := &p.project.Activities[row]
	v := node{row: row, duration: p.hours.Duration(a), pin: never, due: never, inHours: true}
	if v.duration > 0 {
		v.calendar = p.hours.Activity(a)
		if job := p.jobAt(row); job != nil {
			v.calendar, v.open = p.anyHours(job), true
		}
		v.inHours = p.hours.Within(v.calendar, p.office)
	}
	switch {
	case !p.project.Pinned(row):
		if (a.StartMilestone || p.project.P6Rules) && v.duration == 0 && !a.Progress.Begun() {
			v.opens, v.closes = p.hours.Named(a.Calendar), !a.StartMilestone
		}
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
