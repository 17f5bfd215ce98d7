package p6

import (
	"maps"
	"slices"

	"maoa/solver/project"
)

// Under retained logic, work that was done out of sequence still passes its predecessors' dates on. In a plan a
// successor follows only the actual date, so it is given links from the unfinished work behind it.

// source is an edge that has yet to happen.
type source struct {
	row  int // index into the mapper's rows
	edge project.Edge
}

// waits holds, for each source, how long after it something else must be.
type waits map[source]project.Work

func (w waits) add(s source, lag project.Work) {
	if known, found := w[s]; !found || lag > known {
		w[s] = lag
	}
}

type retainer struct {
	*mapper
	position map[*row]int
	behind   map[*row]waits
}

func (m *mapper) retainLogic() {
	t := retainer{m, map[*row]int{}, map[*row]waits{}}
	for i, r := range m.rows {
		t.position[r] = i
	}
	for _, r := range m.rows {
		if t.passesOn(r) || !r.to.Progress.Begun() && !r.spans() {
			t.bridge(r)
		}
	}
}

// passesOn reports whether an activity that has begun still waits for its predecessors.
func (t retainer) passesOn(r *row) bool {
	switch rule := r.owner.options.outOfSequence; {
	case r.spans(), !r.to.Progress.Begun(), rule == progressOverride:
		return false
	case r.to.Progress.Finished():
		return rule == retainedLogic
	}
	return true
}

func (t retainer) bridge(r *row) {
	if r.to.Progress.Finished() {
		return
	}
	for _, link := range r.incoming {
		from := t.rowOf[link.predecessor]
		fromEdge, toEdge := link.kind.Edges()
		if !from.happened(fromEdge).Set {
			continue
		}
		left := t.lagLeft(link, from, r)
		if left > 0 && toEdge == project.Start && r.to.Progress.UnderWay() {
			t.hold(r, toEdge, t.lagEnds(link, from, r))
		}
		if fromEdge == project.Start && from.to.Progress.UnderWay() && r.owner.options.lagFromActualStart {
			continue
		}
		behind := t.waitsOf(from)
		for _, s := range slices.SortedFunc(maps.Keys(behind), compareSources) {
			t.addBridge(r, from, s, toEdge, behind[s]+left)
		}
	}
}

func compareSources(a, b source) int { return 2*(a.row-b.row) + int(a.edge) - int(b.edge) }

func (t retainer) addBridge(to, through *row, s source, toEdge project.Edge, lag project.Work) {
	from := t.rows[s.row]
	link := project.Link{From: from.to.ID, Lag: lag, Elapsed: lag != 0 && t.lagWeek(from, to) == nil}
	link.Type = [2][2]project.LinkType{{project.SS, project.SF}, {project.FS, project.FF}}[s.edge][toEdge]
	implies := func(l project.Link) bool { return l.From == link.From && l.Type == link.Type && l.Lag >= link.Lag }
	if from == to || slices.ContainsFunc(to.to.Predecessors, implies) {
		return
	}
	to.to.Predecessors = append(to.to.Predecessors, link)
	t.notes.About(to.to, "it was given a link from %s, which P6's retained logic makes it wait for, "+
		"since %s between them began out of sequence", from.to.ID, through.to.ID)
}

// waitsOf returns what holds back the remaining work of an activity that has begun, even if none remains.
func (t retainer) waitsOf(r *row) waits {
	if known, found := t.behind[r]; found || !t.passesOn(r) {
		return known
	}
	t.behind[r] = nil // ends the recursion on a loop
	found := waits{}
	for _, link := range r.incoming {
		from := t.rowOf[link.predecessor]
		fromEdge, toEdge := link.kind.Edges()
		var lead project.Work
		if toEdge == project.Finish {
			lead = r.to.Progress.Remaining
		}
		switch {
		case from.spans():
		case from.happened(fromEdge).Set:
			for s, lag := range t.waitsOf(from) {
				found.add(s, lag+t.lagLeft(link, from, r)-lead)
			}
		default:
			found.add(source{t.position[from], fromEdge}, link.lag-lead)
		}
	}
	t.behind[r] = found
	return found
}

// lagEnds returns when the lag from an edge that has happened runs out.
func (t retainer) lagEnds(link relationship, from, to *row) project.Time {
	fromEdge, _ := link.kind.Edges()
	return t.lagEnd(earlier(from.happened(fromEdge), to.owner.DataDate).At, link.lag, from, to)
}

// lagLeft returns how much of the lag from an edge that has happened is not used up by the data date.
func (t retainer) lagLeft(link relationship, from, to *row) project.Work {
	if link.lag <= 0 {
		return 0
	}
	dataDate, ends := later(project.LimitAt(t.origin), to.owner.DataDate).At, t.lagEnds(link, from, to)
	left := project.Work(ends - dataDate)
	if week := t.lagWeek(from, to); week != nil {
		left = week.between(dataDate, ends)
	}
	return min(link.lag, max(0, left))
}
