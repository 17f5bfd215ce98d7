package maoa

import (
	"math/rand/v2"
	"testing"

	"maoa/solver/internal/rcpsp"
)

func measured(g *gauge, x rcpsp.Solution) *agent {
	a := &agent{Solution: x, progress: g.newProgress()}
	g.update(a)
	return a
}

func TestProgressIsTheWorkDoneByEachBucket(t *testing.T) {
	for _, ticksPerStep := range []rcpsp.Tick{1, 7, 480} {
		rng, jobs := rand.New(rand.NewPCG(1, 1)), randomProblem(5, 60).Jobs
		for j := range jobs {
			jobs[j].Duration *= ticksPerStep
		}
		p := problemOf(11, jobs...)
		g, x := newGauge(p, 100*ticksPerStep), rcpsp.NewSolution(p)
		for j := range x.Start {
			x.Start[j] = rng.Int32N(130 * ticksPerStep) // some of it beyond the gauge's end
		}
		for bucket, got := range measured(g, x).progress {
			var want int64
			by := min(g.end, rcpsp.Tick(bucket<<g.bucketBits))
			for j, start := range x.Start {
				want += jobs[j].Demands[0].Amount << 16 / 11 * int64(max(0, min(jobs[j].Duration, by-start)))
			}
			if got != want {
				t.Fatalf("%d ticks a step: %d is done by bucket %d, want %d", ticksPerStep, got, bucket, want)
			}
		}
	}
}

func TestAJobThatPausesDoesNoMoreWork(t *testing.T) {
	p := problemOf(1, job(4, 1), job(0, 0), job(0, 0), job(0, 0), job(0, 0))
	x := rcpsp.NewSolution(p)
	x.Finish = []rcpsp.Tick{8, 0, 0, 0, 0}
	done := measured(newGauge(p, 8), x).progress
	if done[4] != 2<<16 || done[8] != 4<<16 {
		t.Errorf("the progress is %v", done)
	}
}

func TestTheGuideLeadsWhereItWorksMore(t *testing.T) {
	p := problemOf(2, job(2, 1), job(2, 1), job(2, 1), job(2, 1))
	g, keeper, guide := newGauge(p, 6), rcpsp.NewSolution(p), rcpsp.NewSolution(p)
	keeper.Start, guide.Start = []rcpsp.Tick{0, 2, 4, 4}, []rcpsp.Tick{0, 0, 2, 4}
	const halfATick = 1 << 15
	for w, want := range map[window]int64{{0, 2}: 2 * halfATick, {2, 4}: -halfATick} {
		if got := g.lead(measured(g, guide), measured(g, keeper), w); got != want {
			t.Errorf("in %v the guide leads by %d, want %d", w, got, want)
		}
	}
}

func TestAResourceWithTimeToSpareCountsForLittle(t *testing.T) {
	busy, spare := job(8, 1), job(4, 1)
	spare.Demands[0].Resource = 1
	p, _ := rcpsp.NewProblem([]rcpsp.Job{busy, spare}, [][]rcpsp.Step{{{Level: 1}}, {{Level: 1}}})
	if weights := scarcity(p); weights[0] != 1<<16 || weights[1] != 1<<16/16 {
		t.Errorf("the weights are %v", weights)
	}
}
