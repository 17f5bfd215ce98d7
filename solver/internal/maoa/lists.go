package maoa

import (
	"maoa/solver/internal/rcpsp"
	"maoa/solver/internal/wyrand"
)

// lists holds the scratch space of the operators on activity lists. Each operator keeps a list
// precedence-feasible, and none allocates.
type lists struct {
	rng   wyrand.Source
	order rcpsp.Passes
	jobs  [2][]rcpsp.Job // by direction
	// afterFinish is the least time from a job's finish to the end: the larger, the earlier its LFT.
	afterFinish [2][]rcpsp.Tick
	// marks holds a stamp for each job. Taking a new stamp clears them all.
	marks   []uint32
	stamp   uint32
	scratch []int32
	waiting []int32
	usage   []int64

	_ rcpsp.Padding
}

func newLists(scheme rcpsp.Passes, rng wyrand.Source) *lists {
	l := &lists{rng: rng, order: scheme, usage: make([]int64, usageBuckets+2)}
	for _, d := range []rcpsp.Direction{rcpsp.Forward, rcpsp.Backward} {
		l.jobs[d] = scheme.Jobs(d)
		l.afterFinish[d] = timeAfterFinish(l.jobs[d], d)
	}
	n := len(l.jobs[rcpsp.Forward])
	l.marks, l.scratch, l.waiting = rcpsp.Padded[uint32](n), rcpsp.Padded[int32](n+1), rcpsp.Padded[int32](n)
	return l
}

func (l *lists) newStamp() uint32 {
	if l.stamp++; l.stamp == 0 {
		clear(l.marks)
		l.stamp++
	}
	return l.stamp
}

// mark stamps the jobs with a new stamp.
func (l *lists) mark(jobs []int32) uint32 {
	stamp, marks := l.newStamp(), l.marks
	for _, j := range jobs {
		marks[j] = stamp
	}
	return stamp
}

// filter returns the jobs of list that bear the stamp. The result is scratch space.
// It counts rather than branches, since the branch could not be predicted.
func (l *lists) filter(list []int32, stamp uint32) []int32 {
	kept, marks, count := l.scratch, l.marks, 0
	for _, j := range list {
		kept[count] = j
		step := 0
		if marks[j] == stamp {
			step = 1
		}
		count += step
	}
	return kept[:count]
}

// stretch returns a random stretch of a list, a quarter to three quarters of its length.
func (l *lists) stretch(n int) (from, to int) {
	length := l.rng.Between((n+3)/4, (3*n+3)/4)
	from = l.rng.Between(0, n-length)
	return from, from + length
}
