package general

import (
	"slices"

	"maoa/solver/project"
)

// mostPushed bounds the nodes that one move takes along, and so what a move can cost.
const mostPushed = 256

// mover holds a valid schedule, in which it tries moves. It serves one goroutine.
type mover struct {
	*Smoothing
	// pools has the dates, and what they leave free of the resources that can run short.
	pools *slider
	times Times
	// back is times in the mirror.
	back  Times
	loads []histogram

	// moved lists the nodes of the move being tried, and before holds the dates that each had.
	moved   []int32
	before  Times
	inMove  []bool
	pending []int32
}

func (s *Smoothing) newMover(times Times) mover {
	count := len(times)
	m := mover{Smoothing: s, pools: newSlider(s.plan, s.chosen), inMove: make([]bool, count)}
	m.times, m.back, m.before = m.pools.Times, make(Times, count), make(Times, count)
	m.pools.reset(s.plan.origin)
	for j := range int32(count) {
		m.put(j, times[j])
		m.pools.holdAt(j, 1)
	}
	for _, h := range s.histograms {
		m.loads = append(m.loads, h.clone())
	}
	return m
}

func (m *mover) put(j int32, dates [2]Time) { m.times[j], m.back[j] = dates, mirrored(dates) }

// take adds a node to the move, and reports whether it may have those dates.
func (m *mover) take(j int32, dates [2]Time) bool {
	start := dates[project.Start]
	if start < m.earliest[j][project.Start] || start > m.latest[j][project.Start] || len(m.moved) == mostPushed {
		return false
	}
	if !m.inMove[j] {
		m.inMove[j], m.before[j] = true, m.times[j]
		m.moved = append(m.moved, j)
	}
	m.put(j, dates)
	return true
}

// push gives a node new dates, and takes along whatever its links then reach. It reports whether all had room.
func (m *mover) push(j int32, dates [2]Time) bool {
	later := dates[project.Start] > m.times[j][project.Start]
	// ahead has the arcs that bind a pushed node, and behind those that lead to the next.
	ahead, behind, times := m.plan, m.backward, m.times
	if !later {
		ahead, behind, times = behind, ahead, m.back
	}
	if !m.take(j, dates) {
		return false
	}
	m.pending = append(m.pending[:0], j)
	for next := 0; next < len(m.pending); next++ {
		arcs := behind.nodes[m.pending[next]].preds
		for i := range arcs {
			k := arcs[i].from
			v := &ahead.nodes[k]
			limits := m.unmet(v, times, k, m.pending[next])
			if limits == times[k] {
				continue
			}
			pushed, fits := v.earliest(limits, m.plan.grain)
			if !later {
				pushed = mirrored(pushed)
			}
			if !fits || len(m.pending) == 4*mostPushed || !m.take(k, pushed) {
				return false
			}
			m.pending = append(m.pending, k)
		}
	}
	return true
}

// unmet returns node k's dates, raised to what its arcs from one other node ask.
func (m *mover) unmet(v *node, times Times, k, from int32) [2]Time {
	limits := times[k]
	for i := range v.preds {
		if a := &v.preds[i]; a.from == from && m.chosen.binds(a) {
			limits[a.toEdge] = max(limits[a.toEdge], a.allows(times[from][a.fromEdge]))
		}
	}
	return limits
}

// linksHold looks at the move in the plan itself, since the mirror lacks some of the finer rules.
func (m *mover) linksHold() bool {
	for _, j := range m.moved {
		v, dates := &m.plan.nodes[j], m.times[j]
		limits := v.limits(m.times, m.chosen)
		if limits[project.Start] > dates[project.Start] || limits[project.Finish] > dates[project.Finish] {
			return false
		}
		if v.duration == 0 && v.instant(dates) != dates {
			return false
		}
		for _, a := range m.backward.nodes[j].preds {
			if m.unmet(&m.plan.nodes[a.from], m.times, a.from, j) != m.times[a.from] {
				return false
			}
		}
	}
	return true
}

// reload carries the moved nodes' loads from some dates to others.
func (m *mover) reload(from, to Times) (c change) {
	for _, j := range m.moved {
		for i := range m.uses[j] {
			v, u := &m.plan.nodes[j], &m.uses[j][i]
			c.add(m.loads[u.histogram].hold(v, u, -1, from[j]))
			c.add(m.loads[u.histogram].hold(v, u, 1, to[j]))
		}
	}
	return c
}

// reserve carries the moved nodes' needs to their new dates, if there is room for all. It reports whether there is.
func (m *mover) reserve() bool {
	holdAll := func(nodes []int32, times Times, sign project.Amount) {
		m.pools.Times = times
		for _, j := range nodes {
			m.pools.holdAt(j, sign)
		}
	}
	holdAll(m.moved, m.before, -1)
	for i, j := range m.moved {
		if !m.fits(j) {
			holdAll(m.moved[:i], m.times, -1)
			holdAll(m.moved, m.before, 1)
			return false
		}
		holdAll(m.moved[i:i+1], m.times, 1)
	}
	return true
}

func (m *mover) fits(j int32) bool {
	v, start := &m.plan.nodes[j], m.times[j][project.Start]
	return !slices.ContainsFunc(v.needs, func(n need) bool {
		free, wanted := m.pools.profiles[n.pool], v.calendar.Work(start)
		first, _ := free.fit(v, n.amount, wanted, free.locate(start))
		return first != wanted
	})
}

// end closes the move, and puts its nodes back unless it is kept.
func (m *mover) end(kept bool) {
	for _, j := range m.moved {
		m.inMove[j] = false
		if !kept {
			m.put(j, m.before[j])
		}
	}
	m.moved = m.moved[:0]
}
