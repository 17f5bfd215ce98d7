package maoa

import "maoa/solver/internal/rcpsp"

// retime is RBCO's crossover in time rather than in places: the keeper's jobs at positions from to to take the
// starts that they have in the guide, and the child lists all by start. So those jobs can pass the ones around
// them, which refill never lets them do. Both parents' lists are in order of start.
func (l *lists) retime(child []int32, keeper, guide *rcpsp.Solution, from, to int) {
	jobs, key, end := l.jobs[keeper.Direction], l.waiting, keeper.Cost.Makespan
	afterPreds := func(j int32, start rcpsp.Tick) rcpsp.Tick {
		for _, arc := range jobs[j].Preds {
			start = max(start, key[arc.Job])
		}
		return start
	}
	// reached never falls, even where a successor starts before its predecessor.
	var reached rcpsp.Tick
	for _, j := range keeper.List[:from] {
		reached = max(reached, keeper.Start[j])
		key[j] = reached
	}
	latest := reached
	for _, j := range keeper.List[from:to] {
		key[j] = afterPreds(j, min(end, guide.Start[j]))
		latest = max(latest, key[j])
	}
	for _, j := range keeper.List[to:] {
		reached = max(reached, keeper.Start[j])
		if key[j] = reached; reached < latest {
			key[j] = afterPreds(j, reached)
		}
	}
	l.order.SortBy(child, keeper.List, key, end)
}

// period returns the positions of an eighth to a half of a solution's jobs. It never parts two that start together.
func (l *lists) period(x *rcpsp.Solution) (from, to int) {
	n := len(x.List)
	length := l.rng.Between((n+7)/8, (n+1)/2)
	from = l.rng.Between(0, n-length)
	to = from + length
	startsWithTheOneBefore := func(i int) bool { return x.Start[x.List[i-1]] == x.Start[x.List[i]] }
	for from > 0 && startsWithTheOneBefore(from) {
		from--
	}
	for to < n && startsWithTheOneBefore(to) {
		to++
	}
	return from, to
}

// retimingShare returns how many of the local crossovers are to be retime. It gains most for each schedule where
// several jobs run at once. It takes longer than refill, which a large budget leaves room for too.
func (w *worker) retimingShare() float64 {
	const fewestAtOnce, largeBudget = 2, 100_000
	jobs := len(w.best.List)
	// In a large plan two agents' times drift too far apart, and with choices their jobs differ in length.
	if jobs >= 2*excerptsFrom || w.chooser != nil {
		return 0
	}
	atOnce := w.meanDuration() * q8(jobs) / q8(w.firstMakespan+1)
	share := float64(max(0, min(1<<8, atOnce-fewestAtOnce<<8))) / (1 << 8)
	if w.expected >= largeBudget {
		return share / 2
	}
	return share
}
