package maoa

import (
	"slices"

	"maoa/solver/internal/rcpsp"
)

// swap is the permutation-based swap (PBS, section 4.3): it exchanges two neighbours that have no
// link between them, if the list has any.
func (l *lists) swap(x *rcpsp.Solution) {
	pairs := len(x.List) - 1
	first := l.rng.Below(max(0, pairs))
	for step := range pairs {
		i := (first + step) % pairs
		earlier, later := x.List[i], x.List[i+1]
		if !slices.ContainsFunc(l.jobs[x.Direction][later].Preds, func(a rcpsp.Arc) bool { return a.Job == earlier }) {
			x.List[i], x.List[i+1] = later, earlier
			return
		}
	}
}

// A shift goes no farther than this, so that in a large plan it stays a local change.
const longestShift = 48

// shift is a run of such swaps: it moves one job to a random place between its links.
func (l *lists) shift(x *rcpsp.Solution) {
	list, marks := x.List, l.marks
	from := l.rng.Below(len(list))
	j := list[from]
	job, linked := &l.jobs[x.Direction][j], l.newStamp()
	for _, arc := range job.Preds {
		marks[arc.Job] = linked
	}
	for _, arc := range job.Succs {
		marks[arc.Job] = linked
	}
	first, last := from, from
	for limit := max(0, from-longestShift); first > limit && marks[list[first-1]] != linked; {
		first--
	}
	for limit := min(len(list)-1, from+longestShift); last < limit && marks[list[last+1]] != linked; {
		last++
	}
	to := l.rng.Between(first, last)
	if to < from {
		copy(list[to+1:], list[to:from])
	} else {
		copy(list[from:], list[from+1:to+1])
	}
	list[to] = j
}
