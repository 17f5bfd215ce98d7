package maoa

import "maoa/solver/internal/rcpsp"

// retime is RBCO's crossover in time rather than in places: the keeper's jobs in the window take the
// starts that they have in the guide, and the child lists all by start. So those jobs can pass the ones around
// them, which refill never lets them do. Both parents' lists are in order of start.
func (l *lists) retime(child []int32, keeper, guide *rcpsp.Solution, w window) {
	jobs, key, end := l.jobs[keeper.Direction], l.waiting, keeper.Cost.Makespan
	afterPreds := func(j int32, start rcpsp.Tick) rcpsp.Tick {
		for _, arc := range jobs[j].Preds {
			start = max(start, key[arc.Job])
		}
		return start
	}
	// reached never falls, even where a successor starts before its predecessor.
	var reached rcpsp.Tick
	for _, j := range keeper.List[:w.from] {
		reached = max(reached, keeper.Start[j])
		key[j] = reached
	}
	latest := reached
	for _, j := range keeper.List[w.from:w.to] {
		key[j] = afterPreds(j, min(end, guide.Start[j]))
		latest = max(latest, key[j])
	}
	for _, j := range keeper.List[w.to:] {
		reached = max(reached, keeper.Start[j])
		if key[j] = reached; reached < latest {
			key[j] = afterPreds(j, reached)
		}
	}
	l.order.SortBy(child, keeper.List, key, end)
}

// window is the positions of a list from from up to to.
type window struct{ from, to int }

// window draws an eighth to a half of a list.
func (l *lists) window(n int) window {
	length := l.rng.Between((n+7)/8, (n+1)/2)
	from := l.rng.Between(0, n-length)
	return window{from, from + length}
}

// widened returns the least window around w that parts no two jobs that start together.
func (w window) widened(x *rcpsp.Solution) window {
	startsWithTheOneBefore := func(i int) bool { return x.Start[x.List[i-1]] == x.Start[x.List[i]] }
	for w.from > 0 && startsWithTheOneBefore(w.from) {
		w.from--
	}
	for w.to < len(x.List) && startsWithTheOneBefore(w.to) {
		w.to++
	}
	return w
}
