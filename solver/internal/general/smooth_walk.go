package general

import (
	"slices"

	"maoa/solver/internal/wyrand"
	"maoa/solver/project"
)

// Aim is what a walk is after.
type Aim uint8

// The aims.
const (
	// Press pays for any load near a peak, and never lets a peak rise.
	Press Aim = iota
	// Shake lets a peak rise on the way to a lower one.
	Shake
	// Even looks only at the unevenness, under the present peaks.
	Even
	// Return brings activities back toward their dates, where that costs nothing.
	Return
)

// FullHeat lets a step add as much unevenness as two like activities do by overlapping.
const FullHeat = 1 << 10

// excessWeight makes load above a target cost several times what the unevenness charges for it.
const excessWeight = 8 * wholeShare

// fewNodes is the size up to which several moves made at once have a fair chance.
const fewNodes = 24

// Walk describes one run of threshold accepting.
type Walk struct {
	Aim Aim
	// Heat is how much worse a step may be at first. It falls to nothing.
	Heat int64
	// Placements is the budget: each node of each move that is tried is one.
	Placements int64
	Random     wyrand.Source
}

type walk struct {
	Walk
	mover
	now  Smoothness
	left int64 // placements
	// risen counts the peaks that are higher than before smoothing.
	risen int
}

func (s *Smoothing) newWalk(times Times) *walk {
	w := &walk{mover: s.newMover(times)}
	for j := range int32(len(times)) {
		w.moved = append(w.moved, j)
		w.now.Shift += s.shift(j, times[j])
	}
	w.now.Unevenness = w.reload(s.home, times).unevenness
	w.end(true)
	for i := range w.loads {
		w.measure(&w.loads[i])
	}
	return w
}

// Walk returns the best solution that it meets, which is from if none is better. It ends early if stop reports true.
func (s *Smoothing) Walk(from *Smoothed, how Walk, stop func() bool) *Smoothed {
	const stepsBetweenLooks = 64
	w := s.newWalk(from.times)
	w.Walk, w.left = how, how.Placements
	for i := range w.loads {
		w.aimBelow(&w.loads[i])
	}
	best := w.solution()
	for steps := 0; w.left > 0 && !s.Stuck() && (steps%stepsBetweenLooks != 0 || !stop()); steps++ {
		if w.step() && w.risen == 0 && w.now.Less(best.Smoothness) {
			w.copyTo(best)
		}
	}
	return best
}

func (w *walk) solution() *Smoothed {
	x := &Smoothed{Peak: make([]project.Amount, len(w.loads)), times: slices.Clone(w.times)}
	w.copyTo(x)
	return x
}

func (w *walk) copyTo(x *Smoothed) {
	x.Smoothness = w.now
	copy(x.times, w.times)
	for i := range w.loads {
		x.Peak[i] = w.loads[i].peak * w.loads[i].unit
	}
}

// measure brings a histogram's peak up to date.
func (w *walk) measure(h *histogram) {
	count := func(sign int) {
		share := int64(h.peak) << 20 / max(1, int64(h.first))
		w.now.Peaks += int64(sign) * min(share, 1<<21) * min(share, 1<<21)
		if h.peak > h.first {
			w.risen += sign
		}
	}
	count(-1)
	h.peak = 0
	for _, step := range h.steps {
		h.peak = max(h.peak, step.Level)
	}
	count(1)
}

// aimBelow makes the present peak the limit, and sets a target up to an eighth below it.
func (w *walk) aimBelow(h *histogram) {
	h.limit, h.target = h.peak, h.peak
	if w.Aim == Press || w.Aim == Shake {
		drop := 1 + project.Amount(w.Random.Below(int(h.peak/8)))
		h.target = max(h.least, h.peak-drop)
	}
}

// step tries one move, and reports whether it was kept.
func (w *walk) step() (kept bool) {
	j := w.pick()
	possible := w.propose(j)
	for possible && len(w.times) <= fewNodes && w.oneIn(3) {
		possible = w.propose(w.pick())
	}
	if possible && w.linksHold() {
		kept = w.judge(j)
	}
	w.left -= max(1, int64(len(w.moved)))
	w.end(kept)
	return kept
}

// judge keeps the proposed move if it is good enough, and the capacities allow it.
func (w *walk) judge(j int32) bool {
	var shift Work
	for _, k := range w.moved {
		shift += w.shift(k, w.times[k]) - w.shift(k, w.before[k])
	}
	c := w.reload(w.before, w.times)
	worse := c.unevenness + excessWeight*c.excess
	refused := worse > w.threshold(j) ||
		c.overflow > 0 && w.Aim != Shake ||
		worse == 0 && shift > 0 && w.Aim == Return
	if refused || !w.reserve() {
		w.reload(w.times, w.before)
		return false
	}
	w.now.Unevenness += c.unevenness
	w.now.Shift += shift
	for _, k := range w.moved {
		for _, u := range w.uses[k] {
			h := &w.loads[u.histogram]
			if w.measure(h); h.peak < h.limit {
				w.aimBelow(h)
			}
		}
	}
	return true
}

// threshold draws how much worse a move may be, in proportion to the work of the node that leads it.
func (w *walk) threshold(j int32) int64 {
	var weight int64
	for _, u := range w.uses[j] {
		share := w.loads[u.histogram].share(u.units)
		weight += 2 * share * share
		if w.Aim == Shake {
			weight += 3 * excessWeight * share
		}
	}
	heat := int64(w.Random.Below(int(w.Heat*w.left/w.Placements) + 1))
	return weight * heat / FullHeat * int64(w.plan.nodes[j].duration)
}
