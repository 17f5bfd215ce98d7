package general

import (
	"math/bits"

	"maoa/solver/project"
)

// pick returns a node to move: often one that is part of a peak or, on the way back, one that has moved.
func (w *walk) pick() int32 {
	const tries = 12
	if w.Aim == Return {
		for range tries {
			if j := int32(w.Random.Below(len(w.times))); w.shift(j, w.times[j]) > 0 {
				return j
			}
		}
	}
	if h := &w.loads[w.Random.Below(len(w.loads))]; h.peak > h.target && len(h.movers) > 0 && w.oneIn(2) {
		for range tries {
			if j := w.anyOf(h.movers); h.exceeds(w.times[j]) {
				return j
			}
		}
	}
	if j := int32(w.Random.Below(len(w.times))); len(w.plan.nodes[j].needs) > 0 && w.hasRoom(j) && w.oneIn(4) {
		return j // it may be in the way on another resource
	}
	return w.anyOf(w.movers)
}

func (w *walk) oneIn(n int) bool          { return w.Random.Below(n) == 0 }
func (w *walk) anyOf(nodes []int32) int32 { return nodes[w.Random.Below(len(nodes))] }

// propose makes a move of a node, or of two that change places. It reports whether links leave room for it.
func (w *walk) propose(j int32) bool {
	v := &w.plan.nodes[j]
	switch {
	case w.times[j] != w.home[j] && (w.oneIn(16) || w.Aim == Return && w.oneIn(2)):
		return w.push(j, w.home[j])
	case v.duration == 0 || w.Aim == Return && w.oneIn(2):
		return w.pushTo(j, w.nearestHome(j))
	case len(w.uses[j]) == 0 || !w.hasRoom(j):
		return w.pushTo(j, w.someStart(j))
	}
	h := &w.loads[w.uses[j][w.Random.Below(len(w.uses[j]))].histogram]
	to := w.someStart(j)
	switch w.Random.Below(8) {
	case 0:
		return w.swap(j, w.neighbour(j, h.movers))
	case 1, 2, 3: // the best places are those where an edge meets a step in the load
		to = h.edgeBeside(to, w.oneIn(2))
	case 4, 5, 6:
		finish := h.edgeBeside(v.calendar.Finish(v.calendar.Work(to)+v.duration), w.oneIn(2))
		to = v.calendar.Start(v.calendar.Work(finish) - v.duration)
	}
	return w.pushTo(j, to)
}

// neighbour returns the nearest in time of a few others.
func (w *walk) neighbour(j int32, others []int32) int32 {
	distance := func(k int32) Time {
		apart := w.times[k][project.Start] - w.times[j][project.Start]
		return max(apart, -apart)
	}
	nearest := w.anyOf(others)
	for range min(8, len(others)/4) {
		if k := w.anyOf(others); k != j && distance(k) < distance(nearest) {
			nearest = k
		}
	}
	return nearest
}

// swap lets the later of two nodes start where the earlier did, and that start or finish where the later did.
func (w *walk) swap(j, k int32) bool {
	if w.times[k][project.Start] < w.times[j][project.Start] {
		j, k = k, j
	}
	v, first, second := &w.plan.nodes[j], w.times[j][project.Start], w.times[k][project.Start]
	if !w.oneIn(3) {
		second = v.calendar.Start(v.calendar.Work(w.times[k][project.Finish]) - v.duration)
	}
	return w.pushTo(j, second) && w.pushTo(k, first)
}

// nearestHome returns the start nearest to its old one that a node can have without pushing another.
func (w *walk) nearestHome(j int32) Time {
	home := w.home[j][project.Start]
	if home < w.times[j][project.Start] {
		v := &w.plan.nodes[j]
		dates, _ := v.earliest(v.limits(w.times, w.chosen), w.plan.grain)
		return max(home, dates[project.Start])
	}
	twin := &w.backward.nodes[j]
	limits := twin.limits(w.back, nil)
	limits[project.Start] = max(limits[project.Start], -w.finish)
	dates, _ := twin.earliest(limits, w.plan.grain)
	return min(home, mirrored(dates)[project.Start])
}

// someStart draws a start within a node's room, as often a few steps away as many.
func (w *walk) someStart(j int32) Time {
	works, step := w.plan.nodes[j].calendar, max(w.plan.grain, Work(project.Hour))
	first, last := works.Work(w.earliest[j][project.Start]), works.Work(w.latest[j][project.Start])
	now := works.Work(w.times[j][project.Start])
	room, sign := last-now, Work(1)
	if now == last || now > first && w.oneIn(2) {
		room, sign = now-first, -1
	}
	steps := int(room/step) + 1
	if w.oneIn(2) {
		steps >>= w.Random.Below(bits.Len(uint(steps)))
	}
	return works.Start(now + sign*min(room, step*Work(1+w.Random.Below(steps))))
}

// pushTo moves a node as near to a start as its room and its calendar allow.
func (w *walk) pushTo(j int32, start Time) bool {
	start = min(max(start, w.earliest[j][project.Start]), w.latest[j][project.Start])
	dates, fits := w.plan.nodes[j].earliest([2]Time{start, -never}, w.plan.grain)
	return fits && dates != w.times[j] && w.push(j, dates)
}
