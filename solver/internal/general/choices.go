package general

import (
	"slices"

	"maoa/solver/project"
)

// choice is a set of arcs of which one must hold. A link from a phase's start follows whichever
// member starts first, and a link to its finish needs just one member to finish late enough.
type choice struct {
	dummy   int32
	members []int32
}

// selection holds the chosen member of each choice. With nil, what every selection implies holds.
type selection []int32

func (s selection) binds(a *arc) bool {
	return a.choice == noChoice || s != nil && s[a.choice] == a.member
}

// addChoices drops the arcs of members that links keep from being first, or last. Where several are
// left, they become a choice.
func (p *Plan) addChoices() {
	for dummy := range int32(len(p.nodes)) {
		r := p.nodes[dummy].role
		if r != phaseStart && r != finishGate {
			continue
		}
		members := p.membersOf(p.nodes[dummy].row, r)
		outdone := p.outdone(members, r)
		candidates := slices.DeleteFunc(slices.Clone(members), func(j int32) bool { return outdone[j] })
		number := int32(noChoice)
		if len(candidates) > 1 && len(p.LinkFaults) == 0 { // a loop may have lost one of their arcs
			number = int32(len(p.choices))
			p.choices = append(p.choices, choice{dummy, candidates})
		}
		if r == phaseStart {
			p.markOptions(dummy, number, outdone, func(a *arc) int32 { return a.from })
			continue
		}
		for _, member := range members {
			p.markOptions(member, number, outdone, func(a *arc) int32 {
				if a.from == dummy {
					return member
				}
				return -1
			})
		}
	}
}

// markOptions edits the arcs into a node for which memberOf names a member.
func (p *Plan) markOptions(j, number int32, outdone map[int32]bool, memberOf func(*arc) int32) {
	kept := p.nodes[j].preds[:0]
	for _, a := range p.nodes[j].preds {
		member := memberOf(&a)
		if member >= 0 {
			a.choice, a.member = number, member
		}
		if !outdone[member] {
			kept = append(kept, a)
		}
	}
	p.nodes[j].preds = kept
}

// outdone returns the members that a link keeps from starting before another or, for a finish gate,
// from finishing after another.
func (p *Plan) outdone(members []int32, r role) map[int32]bool {
	outdone := make(map[int32]bool, len(members))
	for _, j := range members {
		outdone[j] = false
	}
	for _, j := range members {
		for i := range p.nodes[j].preds {
			a := &p.nodes[j].preds[i]
			if _, inside := outdone[a.from]; !inside || !a.forward() {
				continue
			}
			if r == phaseStart && a.toEdge == project.Start {
				outdone[j] = true
			}
			if r == finishGate && a.fromEdge == project.Finish {
				outdone[a.from] = true
			}
		}
	}
	return outdone
}

// forward reports whether the arc keeps its two edges in order on the clock.
func (a *arc) forward() bool { return a.works == nil && (a.lag > 0 || a.lag == 0 && a.on == nil) }

// choose returns the selection that suits the times best. It is not nil.
func (p *Plan) choose(times Times) selection {
	chosen := make(selection, len(p.choices))
	for i, c := range p.choices {
		chosen[i] = c.members[0]
		for _, j := range c.members[1:] {
			if p.suitsBetter(times, c.dummy, j, chosen[i]) {
				chosen[i] = j
			}
		}
	}
	return chosen
}

func (p *Plan) suitsBetter(times Times, dummy, j, than int32) bool {
	if p.nodes[dummy].role == phaseStart {
		return times[j][project.Start] < times[than][project.Start]
	}
	stuck := func(j int32) bool {
		return p.nodes[j].pinned() && times[j][project.Finish] < times[dummy][project.Start]
	}
	if stuck(j) != stuck(than) {
		return stuck(than)
	}
	return times[j][project.Finish] > times[than][project.Finish]
}

// markLooseArcs finds where a successor may start before its predecessor.
func (p *Plan) markLooseArcs() {
	// follows[i] is j+1 while j's arcs are looked at, if j surely starts no earlier than i.
	follows := make([]int, len(p.nodes))
	for j := range p.nodes {
		v := &p.nodes[j]
		for i := range v.preds {
			if a := &v.preds[i]; p.keepsOrder(a, v) {
				follows[a.from] = j + 1
			}
		}
		for i := range v.preds {
			a := &v.preds[i]
			a.loose = follows[a.from] != j+1
			p.anyLoose = p.anyLoose || a.loose
		}
	}
}

func (p *Plan) keepsOrder(a *arc, to *node) bool {
	if a.choice != noChoice {
		return false
	}
	if a.forward() && (a.toEdge == project.Start || to.duration == 0) {
		return true
	}
	lag, known := p.leastLag(a, to)
	return known && (lag > 0 || lag == 0 && p.oneAxis)
}
