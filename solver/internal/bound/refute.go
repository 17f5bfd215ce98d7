package bound

import (
	"cmp"
	"slices"

	"maoa/solver/internal/rcpsp"
)

// Larger problems keep the first bounds: the tables here grow with the square of the jobs.
const mostJobs = 1000

// Raise spends about so many steps, each a few nanoseconds, on proving that no schedule is as short
// as the bound, and raises it for as long as that succeeds. known is the makespan of some schedule.
// It gives up early when stop reports true.
func (b *Prover) Raise(known rcpsp.Tick, steps int64, stop func() bool) {
	n := int64(len(b.problem.Jobs))
	if n > mostJobs || b.bound.Makespan >= known || b.refuter == nil && steps < 8*n*n {
		return
	}
	if b.refuter == nil {
		b.prepare()
		steps -= 8 * n * n
	}
	r := b.refuter
	r.steps, r.stop = steps, stop
	for ; r.depth <= 1; r.depth++ {
		// Most of the gain is near the bound, so the stride starts small, and grows while proofs succeed.
		for stride := rcpsp.Tick(1); stride > 0 && b.bound.Makespan < known; {
			switch limit := min(b.bound.Makespan+stride, known) - 1; {
			case r.refutes(limit):
				b.bound.Makespan, stride = limit+1, 2*stride
			case r.exhausted():
				return
			case stride > 1:
				stride = max(1, stride/4)
			default:
				stride = 0
			}
		}
	}
}

// prepare derives further pools, and keeps for propagation those that are nearest to being full.
func (b *Prover) prepare() {
	const mostCliques, mostPools = 24, 6
	apart, pairs := b.incompatible()
	derived := b.cliques(apart, mostCliques)
	for _, p := range b.pools {
		derived = append(derived, rounded(p)...)
	}
	type rated struct {
		pool
		bound rcpsp.Tick
	}
	var all []rated
	for _, p := range append(derived, b.pools...) {
		all = append(all, rated{p, b.energyBound(p)})
		b.bound.Makespan = max(b.bound.Makespan, all[len(all)-1].bound)
	}
	slices.SortStableFunc(all, func(x, y rated) int { return cmp.Compare(y.bound, x.bound) })
	n := len(b.problem.Jobs)
	r := &refuter{
		Prover:    b,
		pairs:     pairs,
		windows:   make([]window, n),
		saved:     make([]window, n),
		durations: make([]rcpsp.Tick, n),
	}
	for j := range b.problem.Jobs {
		r.durations[j] = b.problem.Jobs[j].Duration
	}
	for _, p := range all[:min(len(all), mostPools)] {
		if p.capacity > 0 {
			r.tightest = append(r.tightest, p.pool)
		}
	}
	b.refuter = r
}

// window holds a job's earliest and latest start.
type window struct{ first, last rcpsp.Tick }

// refuter assumes a makespan and narrows the jobs' windows until one is empty, which disproves it
// (Klein and Scholl's destructive bounds).
type refuter struct {
	*Prover
	pairs     [][2]int32
	tightest  []pool
	durations []rcpsp.Tick

	windows, saved []window
	changed        bool
	depth          int // 0 propagates; 1 also tries out the ends of each window
	steps          int64
	stop           func() bool

	events []event
	tight  []gap
	starts []rcpsp.Tick
}

func (r *refuter) exhausted() bool {
	if r.steps > 0 && r.stop() {
		r.steps = 0
	}
	return r.steps <= 0
}

func (r *refuter) refutes(makespan rcpsp.Tick) bool {
	for j := range r.windows {
		r.windows[j] = window{r.heads[j], min(makespan-r.tails[j], r.problem.Jobs[j].Latest)}
	}
	if !r.propagate() || r.overloaded() {
		return true
	}
	return r.depth > 0 && !r.shave()
}

// narrow reports false if the job is left with no start.
func (r *refuter) narrow(j int32, first, last rcpsp.Tick) bool {
	w := &r.windows[j]
	if first > w.first {
		w.first, r.changed = first, true
	}
	if last < w.last {
		w.last, r.changed = last, true
	}
	return w.first <= w.last
}

// propagate applies the cheap rules until they change nothing, and reports false on a contradiction.
func (r *refuter) propagate() bool {
	for r.changed = true; r.changed && r.steps > 0; {
		if !r.followLinks() {
			return false
		}
		r.changed = false
		if !r.orderPairs() {
			return false
		}
		for k := range r.pools {
			if !r.timetable(k) {
				return false
			}
		}
	}
	return true
}

func (r *refuter) followLinks() bool {
	jobs, windows := r.problem.Jobs, r.windows
	for j := range jobs {
		for _, arc := range jobs[j].Preds {
			windows[j].first = max(windows[j].first, windows[arc.Job].first+arc.Lag)
		}
		r.steps -= int64(2 + 2*len(jobs[j].Preds))
	}
	for j := len(jobs) - 1; j >= 0; j-- {
		for _, arc := range jobs[j].Succs {
			windows[j].last = min(windows[j].last, windows[arc.Job].last-arc.Lag)
		}
		if windows[j].first > windows[j].last {
			return false
		}
	}
	return true
}

// orderPairs puts one of two incompatible jobs first when the other cannot be.
func (r *refuter) orderPairs() bool {
	r.steps -= int64(len(r.pairs))
	for _, pair := range r.pairs {
		for range 2 {
			a, b := pair[0], pair[1]
			if r.windows[b].first+r.durations[b] > r.windows[a].last {
				possible := r.narrow(b, r.windows[a].first+r.durations[a], rcpsp.Never) &&
					r.narrow(a, 0, r.windows[b].last-r.durations[a])
				if !possible {
					return false
				}
			}
			pair = [2]int32{b, a}
		}
	}
	return true
}

// shave tries each job at each end of its window, and cuts off what leads to a contradiction.
func (r *refuter) shave() bool {
	for cut := true; cut; {
		cut = false
		for j := range int32(len(r.windows)) {
			for _, early := range [2]bool{true, false} {
				for r.windows[j].first < r.windows[j].last && !r.exhausted() {
					w := r.windows[j]
					// A third of the window is narrow enough to propagate, and wide enough to be worth cutting.
					part := min((w.last-w.first)/3, r.durations[j]/2)
					trial, rest := window{w.first, w.first + part}, window{w.first + part + 1, w.last}
					if !early {
						trial, rest = window{w.last - part, w.last}, window{w.first, w.last - part - 1}
					}
					if r.allows(j, trial) {
						break
					}
					r.windows[j], cut = rest, true
					if !r.propagate() {
						return false
					}
				}
			}
		}
		if cut && r.overloaded() {
			return false
		}
	}
	return true
}

func (r *refuter) allows(j int32, trial window) bool {
	copy(r.saved, r.windows)
	r.windows[j] = trial
	allowed := r.propagate()
	copy(r.windows, r.saved)
	return allowed
}
