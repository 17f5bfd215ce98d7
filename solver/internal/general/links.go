package general

import (
	"slices"

	"maoa/solver/project"
)

type dummyKey struct {
	row  int
	role role
}

var (
	sourceRoles = [...]role{project.Start: phaseStart, project.Finish: phaseFinish}
	targetRoles = [...]role{project.Start: startGate, project.Finish: finishGate}
)

// linker adds the links, and the dummies that they need.
type linker struct {
	*Plan
	dummies map[dummyKey]int32
}

func (p *Plan) addLinks() {
	l := linker{p, map[dummyKey]int32{}}
	p.milestones = milestonesBefore(p.project)
	for row := range p.project.Activities {
		a := &p.project.Activities[row]
		if j := p.nodeOf[row]; j >= 0 {
			p.nodes[j].preds = slices.Grow(p.nodes[j].preds, len(a.Predecessors))
		}
		for _, link := range a.Predecessors {
			l.addLink(link, row)
		}
		if a.Deadline.Set && !p.actual(row, project.Finish).Set {
			j := l.nodeFor(row, phaseFinish)
			p.nodes[j].due = a.Deadline.At
		}
	}
}

// nodeFor returns an activity's node, or a phase's dummy. It is -1 for a gate that would bind nothing.
func (l linker) nodeFor(row int, r role) int32 {
	if j := l.nodeOf[row]; j >= 0 {
		return j
	}
	key := dummyKey{row, r}
	if _, made := l.dummies[key]; !made {
		l.dummies[key] = l.addDummy(row, r)
	}
	return l.dummies[key]
}

func (l linker) addLink(link project.Link, row int) {
	source := l.rows[link.From]
	a := l.arcFor(link, source, row)
	if actual := l.actual(source, a.fromEdge); actual.Set {
		l.addLinkFromPast(a.toEdge, source, row, a.allows(l.asLinksSee(actual.At)))
		return
	}
	a.from = l.nodeFor(source, sourceRoles[a.fromEdge])
	switch phase := l.nodeOf[row] < 0; {
	case phase || l.heedsLinks(row):
		l.addArc(a, l.nodeFor(row, targetRoles[a.toEdge]))
		if phase && a.toEdge == project.Start && l.actual(row, project.Start).Set {
			l.addArc(a, l.nodeFor(row, resumeGate))
		}
	case l.firm(row):
		l.addOverrun(a, row)
	}
}

func (p *Plan) addArc(a arc, to int32) {
	if to >= 0 {
		p.nodes[to].preds = append(p.nodes[to].preds, a)
	}
}

func (p *Plan) addInstant(row int, r role) int32 {
	p.nodes = append(p.nodes, node{row: row, role: r, release: p.origin, pin: never, due: never, inHours: true})
	return int32(len(p.nodes) - 1)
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
		if j := p.nodeOf[to]; begins && (j < 0 || p.nodes[j].open) {
			a.on = p.office
		} else if begins && p.nodes[j].duration > 0 {
			a.on = p.hours.Either(p.office, p.nodes[j].calendar)
		}
	}
	if j := p.nodeOf[to]; p.project.P6Rules && a.toEdge == project.Finish && j >= 0 {
		a.works = p.nodes[j].calendar
	}
	if a.on == p.hours.Clock {
		a.on = nil
	}
	return a
}

func (p *Plan) addDummy(row int, r role) int32 {
	members := p.membersOf(row, r)
	if len(members) == 0 {
		return -1
	}
	dummy := p.addInstant(row, r)
	for _, member := range members {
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

// membersOf returns the nodes of those of a phase's activities that a dummy is linked to.
func (p *Plan) membersOf(row int, r role) []int32 {
	var members []int32
	for inner, end := row+1, p.project.SubtreeEnd(row); inner < end; inner++ {
		if p.nodeOf[inner] < 0 {
			continue
		}
		linked, begun := true, p.project.Activities[inner].Progress.Begun()
		switch r {
		case startGate:
			linked = !begun && p.heedsLinks(inner)
		case resumeGate:
			linked = begun && p.heedsLinks(inner)
		case finishGate:
			linked = p.heedsLinks(inner)
		}
		if linked {
			members = append(members, p.nodeOf[inner])
		}
	}
	return members
}
