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
	if m.oneAxis && m.unresumed == m.Plan {
		floats = newChain(m, x).floats()
	} else {
		for j, latest := range m.unresumed.slide(x) {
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
	latest := slices.Clone(x.Times)
	p.slideLater(p.choose(x.Times))(latest, func(int) Time { return x.Cost.Finish })
	return latest
}

// slideLater returns a function that slides each node of valid times toward a latest finish.
func (p *Plan) slideLater(chosen selection) func(times Times, ceiling func(j int) Time) {
	// Sliding later is sliding earlier in the mirror.
	s := newSlider(p.mirror(chosen, true), nil)
	s.backward = true
	return func(times Times, ceiling func(j int) Time) {
		for j := range times {
			s.Times[j], s.floors[j] = mirrored(times[j]), -ceiling(j)
		}
		s.run()
		for j := range times {
			times[j] = mirrored(s.Times[j])
		}
	}
}

// Postpone puts each activity that is to be as late as possible at its latest, in a valid solution.
// The others move only as far as that pushes them.
func (p *Plan) Postpone(x *Solution) *Solution {
	late := func(v *node) bool { return p.movable(v) && p.project.Activities[v.row].AsLateAsPossible }
	if x.Cost.Breach > 0 || !slices.ContainsFunc(p.nodes, func(v node) bool { return late(&v) }) {
		return x
	}
	s := newSlider(p, p.choose(x.Times))
	copy(s.Times, x.Times)
	p.slideLater(s.chosen)(s.Times, func(j int) Time {
		if v := &p.nodes[j]; p.project.P6Rules && v.role == activity && !late(v) {
			return x.Times[j][project.Finish]
		}
		return x.Cost.Finish
	})
	for j := range p.nodes {
		s.floors[j] = x.Times[j][project.Start]
		if v, latest := &p.nodes[j], s.Times[j][project.Start]; late(v) && v.closes {
			s.floors[j] = max(s.floors[j], v.opens.Finish(v.opens.Work(latest)))
		} else if late(v) {
			s.floors[j] = latest
		}
	}
	s.run()
	p.settle(&s.Solution)
	return &s.Solution
}

// slider slides nodes earlier, from its Times toward its floors.
type slider struct {
	*decoder
	backward bool // its plan is a mirror, so predecessors have higher numbers
	list     []int32
	// stale marks the nodes that a neighbour has taken as they were, earlier in this sweep.
	stale []bool
}

func newSlider(p *Plan, chosen selection) *slider {
	s := &slider{decoder: newDecoder(p), list: make([]int32, len(p.nodes)), stale: make([]bool, len(p.nodes))}
	s.chosen, s.floors = chosen, make([]Time, len(p.nodes))
	return s
}

func (s *slider) run() {
	s.reset(s.plan.origin)
	for j := range s.list {
		s.list[j] = int32(j)
	}
	slices.SortFunc(s.list, func(i, j int32) int {
		tie := int(i - j)
		if s.backward {
			tie = -tie
		}
		return cmp.Or(cmp.Compare(s.Times[i][project.Start], s.Times[j][project.Start]), tie)
	})
	// A node can slide further once a predecessor that starts after it has.
	const mostSweeps = 4
	for sweep, again := 0, true; sweep < mostSweeps && again; sweep++ {
		clear(s.stale)
		again = false
		for _, j := range s.list {
			again = s.slide(j, sweep > 0) || again
		}
	}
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
	limits := v.limits(s.Times, s.chosen)
	limits[project.Start] = max(limits[project.Start], s.floors[j])
	dates := v.instant(limits)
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
