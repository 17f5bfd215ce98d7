package general

import (
	"cmp"
	"slices"

	"maoa/solver/project"
)

// Floats returns how far each row's finish can slip in a valid solution, in the project's working
// time. A phase's is not set.
func (m *Model) Floats(x *Solution) []Work {
	var floats []Work
	if m.oneAxis {
		floats = newChain(m, x).floats()
	} else {
		for j, latest := range m.slide(x) {
			floats = append(floats, m.office.Between(x.Times[j][project.Finish], latest[project.Finish]))
		}
	}
	byRow := make([]Work, len(m.nodeOf))
	for row, j := range m.nodeOf {
		if j >= 0 {
			byRow[row] = floats[j]
		}
	}
	return byRow
}

// slide returns the latest dates. It serves where work can nest in another's pauses, so that nobody
// simply hands over. From the last to the first, each node slides later until a link, a date or other
// work stops it. Every position on the way is a valid schedule, so any slip up to there is safe.
func (p *Plan) slide(x *Solution) Times {
	// Sliding later is sliding earlier in the mirror.
	s := slider{decoder: newDecoder(p.mirror(p.choose(x.Times))), floor: -x.Cost.Finish}
	s.stale = make([]bool, len(p.nodes))
	s.reset(s.floor)
	list := make([]int32, len(p.nodes))
	for j := range p.nodes {
		list[j], s.Times[j] = int32(j), mirrored(x.Times[j])
	}
	slices.SortFunc(list, func(i, j int32) int {
		return cmp.Or(cmp.Compare(s.Times[i][project.Start], s.Times[j][project.Start]), int(j-i))
	})
	// A node can slide further once a successor that finishes before it has.
	const mostSweeps = 4
	for sweep, again := 0, true; sweep < mostSweeps && again; sweep++ {
		clear(s.stale)
		again = false
		for _, j := range list {
			again = s.slide(j, sweep > 0) || again
		}
	}
	for j := range s.Times {
		s.Times[j] = mirrored(s.Times[j])
	}
	return s.Times
}

type slider struct {
	*decoder
	floor Time
	// stale marks the nodes that a neighbour has taken as they were, earlier in this sweep.
	stale []bool
}

// holdAt reserves a node's needs at its present dates or, with a sign of -1, frees them.
func (s *slider) holdAt(j int32, sign project.Amount) {
	v := &s.plan.nodes[j]
	for i := range v.needs {
		n := &v.needs[i]
		f := &s.profiles[n.pool]
		f.hold(v, n, sign*n.amount, s.Times[j], f.locate(s.Times[j][project.Start]))
	}
}

// slide moves one node. It reports whether that may free another which has had its turn.
// Until its first turn a node is not held, since those before it slide away from it.
func (s *slider) slide(j int32, held bool) bool {
	v := &s.plan.nodes[j]
	for i := range v.preds {
		s.stale[v.preds[i].from] = true
	}
	limits := v.limits(s.Times, nil)
	limits[project.Start] = max(limits[project.Start], s.floor)
	dates := instant(limits)
	if v.duration > 0 {
		first := v.firstWork(limits, s.plan.grain)
		for i := range v.needs {
			n := &v.needs[i]
			first = s.profiles[n.pool].freeSince(v, n.amount, first, s.Times[j][project.Start])
		}
		dates, _ = v.at(first)
	}
	moves := dates[project.Start] < s.Times[j][project.Start]
	if moves && held {
		s.holdAt(j, -1)
	}
	if moves {
		s.Times[j] = dates
	}
	if moves || !held {
		s.holdAt(j, 1)
	}
	return moves && s.stale[j]
}

// freeSince returns the working time, not before first, since which the node finds enough free until t.
func (f profile) freeSince(v *node, amount project.Amount, first Work, t Time) Work {
	earliest := v.calendar.Start(first)
	for at := f.locate(t - 1); at >= 0 && f[at+1].From > earliest; at-- {
		if f[at].Level >= amount {
			continue
		}
		if ends := v.calendar.Work(min(t, f[at+1].From)); ends > v.calendar.Work(f[at].From) {
			return max(first, ends)
		}
	}
	return first
}
