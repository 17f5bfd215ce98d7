package bound

import (
	"cmp"
	"slices"

	"maoa/solver/internal/rcpsp"
)

// event is a change at a tick, and after summing, the level from that tick on.
type event struct {
	at    rcpsp.Tick
	level int64
}

func sortEvents(events []event) {
	slices.SortFunc(events, func(a, b event) int { return cmp.Compare(a.at, b.at) })
}

// timetable subtracts from a resource's real capacity what jobs hold wherever in their windows they
// start, and moves each window's ends off the places where too little is left.
func (r *refuter) timetable(k int) bool {
	users, free := r.pools[k].users, r.events[:0]
	if len(users) == 0 {
		return true
	}
	var level, largest int64
	for _, step := range r.problem.Capacity[k] {
		free, level = append(free, event{step.From, step.Level - level}), step.Level
	}
	for _, u := range users {
		if w := r.windows[u.job]; w.last < w.first+r.durations[u.job] {
			free = append(free, event{w.last, -u.amount}, event{w.first + r.durations[u.job], u.amount})
		}
		largest = max(largest, u.amount)
	}
	r.events, r.steps = free, r.steps-int64(2*len(users)+12*len(free))
	sortEvents(free)
	tight := r.tight[:0]
	level = 0
	for i, e := range free {
		end := rcpsp.Never
		if i+1 < len(free) {
			end = free[i+1].at
		}
		if level += e.level; end > e.at && level < largest {
			if level < 0 {
				return false
			}
			tight = append(tight, gap{e.at, end, level})
		}
	}
	r.tight, r.steps = tight, r.steps-int64(len(users)*len(tight))
	for _, u := range users {
		if !r.avoid(u, tight) {
			return false
		}
	}
	return true
}

// gap is a stretch in which little of a resource is free.
type gap struct {
	from, to rcpsp.Tick
	free     int64
}

func (r *refuter) avoid(u use, gaps []gap) bool {
	w, duration := r.windows[u.job], r.durations[u.job]
	// Within the part that the job surely holds, its own need is already subtracted.
	blocks := func(g gap) bool { return g.free < u.amount && (g.from < w.last || g.to > w.first+duration) }
	first, last := w.first, w.last
	for _, g := range gaps {
		if g.from >= first+duration {
			break
		}
		if g.to > first && blocks(g) {
			first = g.to
		}
	}
	for i := len(gaps) - 1; i >= 0 && gaps[i].to > last; i-- {
		if g := gaps[i]; g.from < last+duration && blocks(g) {
			last = g.from - duration
		}
	}
	return r.narrow(u.job, first, last)
}

// overloaded is energetic reasoning: it looks for a stretch of time into which more work must fall
// than a pool supplies.
func (r *refuter) overloaded() bool {
	for _, p := range r.tightest {
		starts := r.starts[:0]
		for _, u := range p.users {
			starts = append(starts, r.windows[u.job].first, r.windows[u.job].last)
		}
		slices.Sort(starts)
		r.starts = starts
		for _, from := range slices.Compact(starts) {
			if r.exhausted() {
				return false
			}
			if r.overloadedFrom(p, from) {
				return true
			}
		}
	}
	return false
}

// overloadedFrom sweeps the stretch's end. A job's least work in it grows like a ramp, which begins
// at the job's latest start and lasts for as much of the job as must lie after from.
func (r *refuter) overloadedFrom(p pool, from rcpsp.Tick) bool {
	slopes := r.events[:0]
	for _, u := range p.users {
		w, duration := r.windows[u.job], r.durations[u.job]
		if inside := min(duration, w.first+duration-from); inside > 0 {
			begins := max(from, w.last)
			slopes = append(slopes, event{begins, u.amount}, event{begins + inside, -u.amount})
		}
	}
	r.events, r.steps = slopes, r.steps-int64(len(p.users)+12*len(slopes))
	sortEvents(slopes)
	var work, slope int64
	at := from
	for _, e := range slopes {
		work, at, slope = work+slope*int64(e.at-at), e.at, slope+e.level
		if work > p.capacity*int64(at-from) {
			return true
		}
	}
	return false
}
