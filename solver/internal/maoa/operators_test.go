package maoa

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/internal/wyrand"
)

func job(duration rcpsp.Tick, need int64, preds ...rcpsp.Arc) rcpsp.Job {
	j := rcpsp.Job{Duration: duration, Latest: rcpsp.Never, Due: rcpsp.Never, Preds: preds}
	if need > 0 && duration > 0 {
		j.Demands = []rcpsp.Demand{{Amount: need}}
	}
	return j
}

func problemOf(capacity int64, jobs ...rcpsp.Job) *rcpsp.Problem {
	p, _ := rcpsp.NewProblem(jobs, [][]rcpsp.Step{{{Level: capacity}}})
	return p
}

func randomProblem(seed uint64, size int) *rcpsp.Problem {
	rng := rand.New(rand.NewPCG(seed, 0))
	jobs := make([]rcpsp.Job, size)
	for j := range jobs {
		jobs[j] = job(1+rng.Int32N(9), 1+rng.Int64N(7))
		for j > 0 && rng.IntN(2) == 0 {
			pred := rng.IntN(j)
			jobs[j].Preds = append(jobs[j].Preds, rcpsp.Arc{Job: int32(pred), Lag: jobs[pred].Duration})
		}
	}
	return problemOf(11, jobs...)
}

// The example of section 4.2 and figure 12. Job 0 only keeps the paper's numbers.
func TestMBCOGivesThePapersOffspring(t *testing.T) {
	p := problemOf(2, job(0, 0), job(1, 1), job(1, 1), job(1, 1), job(1, 1, rcpsp.Arc{Job: 2, Lag: 1}), job(1, 1), job(1, 1, rcpsp.Arc{Job: 4, Lag: 1}))
	donor, receiver := []int32{0, 3, 1, 2, 4, 6, 5}, rcpsp.Solution{List: []int32{0, 1, 3, 2, 5, 4, 6}}
	m := newLists(rcpsp.NewScheme(p), wyrand.Source{}).attract(donor[3:5], &receiver)
	if m.free != 1 {
		t.Fatalf("%d jobs are free, want only job 5", m.free)
	}
	for ahead, want := range [][]int32{{0, 1, 3, 2, 4, 5, 6}, {0, 1, 3, 5, 2, 4, 6}} {
		child := make([]int32, len(donor))
		if m.offspring(child, ahead); !slices.Equal(child, want) {
			t.Errorf("got %v, want %v", child, want)
		}
	}
}

func TestRBCORefillsTheLeastUsedWindow(t *testing.T) {
	// Twelve jobs in a row, of which the middle ten need little.
	jobs := slices.Repeat([]rcpsp.Job{job(1, 1)}, 12)
	jobs[0], jobs[11] = job(1, 9), job(1, 9)
	p := problemOf(9, jobs...)
	l, leader := newLists(rcpsp.NewScheme(p), wyrand.Source{}), rcpsp.NewSolution(p)
	copy(leader.Start, leader.List)
	leader.Cost.Makespan = 12
	for range 50 {
		if from, to := l.leastUsedWindow(&leader, utilisation(p)); from != 1 || to < 3 || to > 10 {
			t.Fatalf("the window is %d to %d", from, to)
		}
	}
	child, guide := make([]int32, 12), slices.Clone(leader.List)
	slices.Reverse(guide)
	if l.refill(child, leader.List, guide, 1, 4); !slices.Equal(child, []int32{0, 3, 2, 1, 4, 5, 6, 7, 8, 9, 10, 11}) {
		t.Errorf("got %v", child)
	}
}

func TestRetimedJobsPassThoseAroundThem(t *testing.T) {
	p := problemOf(1, job(1, 1), job(1, 1), job(1, 1), job(1, 1, rcpsp.Arc{Job: 2, Lag: 1}), job(1, 1))
	l, keeper, guide := newLists(rcpsp.NewScheme(p), wyrand.Source{}), rcpsp.NewSolution(p), rcpsp.NewSolution(p)
	keeper.Start, keeper.Cost.Makespan = []rcpsp.Tick{1, 2, 3, 4, 5}, 7
	guide.Start = []rcpsp.Tick{9, 0, 6, 0, 0}
	// Job 2 goes to the end, and takes its successor along.
	child := make([]int32, 5)
	if l.retime(child, &keeper, &guide, window{1, 3}); !slices.Equal(child, []int32{1, 0, 4, 2, 3}) {
		t.Errorf("got %v", child)
	}
}

func TestSamplingFollowsEquation1(t *testing.T) {
	// Job 0 must finish 4 earlier than job 1, so they weigh 6 and 2.
	p := problemOf(1, job(1, 1), job(1, 1), job(4, 1, rcpsp.Arc{Lag: 1}))
	l, x := newLists(rcpsp.NewScheme(p), wyrand.New(1, 0)), rcpsp.NewSolution(p)
	const draws = 20_000
	first := 0
	for range draws {
		if l.sample(&x, rcpsp.Forward); x.List[0] == 0 {
			first++
		}
	}
	if share := float64(first) / draws; math.Abs(share-0.75) > 0.01 {
		t.Errorf("job 0 came first in %.3f of the draws, want 0.75", share)
	}
}

func TestOperatorsKeepListsFeasible(t *testing.T) {
	for seed := range uint64(300) {
		p := randomProblem(seed, 1+int(seed))
		d := rcpsp.Direction(seed % 2)
		l := newLists(rcpsp.NewScheme(p), wyrand.New(seed, 0))
		a, b, child := rcpsp.NewSolution(p), rcpsp.NewSolution(p), rcpsp.NewSolution(p)
		l.sample(&a, d)
		l.sample(&b, d)
		for _, x := range []*rcpsp.Solution{&a, &b} {
			l.order.Decode(x)
			l.order.Sort(&child, x)
			x.Set(&child)
		}
		from, to := l.stretch(len(a.List))
		for name, apply := range map[string]func(){
			"sample": func() {},
			"swap":   func() { l.swap(&child) },
			"shift":  func() { l.shift(&child) },
			"refill": func() { l.refill(child.List, a.List, b.List, from, to) },
			"retime": func() { l.retime(child.List, &a, &b, window{from, to}) },
			"magnet": func() { m := l.attract(b.List[from:to], &a); m.offspring(child.List, m.free/2) },
		} {
			child.Set(&a)
			apply()
			listed := make([]bool, len(a.List))
			for _, j := range child.List {
				if listed[j] || slices.ContainsFunc(l.jobs[d][j].Preds, func(arc rcpsp.Arc) bool { return !listed[arc.Job] }) {
					t.Fatalf("seed %d: %s lists job %d twice, or too early", seed, name, j)
				}
				listed[j] = true
			}
		}
	}
}

func TestMigrationTradesEachSecondBestForTheElitesWorst(t *testing.T) {
	var e environment
	for _, makespans := range [][]rcpsp.Tick{{12, 13, 19}, {10, 15, 20}, {11, 14, 18}} {
		var g group
		for _, makespan := range makespans {
			g = append(g, &agent{Solution: rcpsp.Solution{Cost: rcpsp.Cost{Makespan: makespan}}})
		}
		e = append(e, g)
	}
	e.migrate()
	for i, want := range [][]rcpsp.Tick{{12, 19, 20}, {10, 13, 14}, {11, 15, 18}} {
		if !slices.EqualFunc(e[i], want, func(a *agent, makespan rcpsp.Tick) bool { return a.Cost.Makespan == makespan }) {
			t.Errorf("group %d is not %v", i, want)
		}
	}
}

func TestFirstWithinEqualsItsPortableForm(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	outcomes := map[bool]int{}
	for range 500 {
		all := make([]signature, 1+rng.IntN(9))
		for i := range all {
			for k := range all[i] {
				all[i][k] = uint8(rng.UintN(256))
			}
		}
		radius := 9000 + rng.IntN(3000)
		got, want := firstWithin(all[1:], &all[0], radius), firstWithinPortable(all[1:], &all[0], radius)
		if outcomes[want >= 0]++; got != want {
			t.Fatalf("got %d, want %d", got, want)
		}
	}
	if len(outcomes) != 2 {
		t.Errorf("the radii did not give both outcomes: %v", outcomes)
	}
}
