package general

import "maoa/solver/project"

// Origin returns the first moment at which any remaining work may happen.
func (p *Plan) Origin() Time { return p.origin }

// StartFrom returns the earliest start that a "not before" date lets an activity have.
func (p *Plan) StartFrom(row int, date Time) Time {
	if p.waitsForOpening(&p.project.Activities[row]) {
		date = p.line.Opening(date)
	}
	return max(p.origin, date)
}

// Opens returns when a milestone that is ready at t stands. For any other activity it returns t.
func (p *Plan) Opens(row int, t Time) Time {
	return p.nodes[p.nodeOf[row]].instant([2]Time{t, t})[project.Start]
}

// Allows returns the earliest start that one link lets an activity have, with the other rows where
// the timetable has them. The link is that of holder, which is the activity or a phase around it.
// It reports false if the link asks nothing of the activity.
func (p *Plan) Allows(t project.Timetable, row, holder int, link project.Link) (Time, bool) {
	source := p.rows[link.From]
	p.hoursMutex.Lock()
	a := p.arcFor(link, source, holder)
	p.hoursMutex.Unlock()
	happened := p.actual(source, a.fromEdge).Set
	if !p.heedsLinks(row) || happened && a.toEdge == project.Start && p.actual(row, project.Start).Set {
		return 0, false
	}
	from := t[source].At(a.fromEdge)
	if happened {
		from = p.asLinksSee(from)
	}
	limit := a.allows(from)
	if a.toEdge == project.Start {
		return limit, true
	}
	if holder != row && t[holder].Finish > t[row].Finish { // another carries it
		return 0, false
	}
	dates, _ := p.nodes[p.nodeOf[row]].earliest([2]Time{-never / 2, limit}, p.grain)
	return dates[project.Start], true
}
