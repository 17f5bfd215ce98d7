package rcpsp

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
	"unsafe"
)

type shape struct {
	jobs, resources int
	longest         Tick
	capacity        int64
	lags, dates     bool
	// closing lets a capacity end below a demand, so that a job may find no place.
	closing bool
}

func randomProblem(rng *rand.Rand, s shape) *Problem {
	capacity := make([][]Step, rng.IntN(s.resources+1))
	for k := range capacity {
		capacity[k] = []Step{{0, s.capacity}}
		for s.dates && rng.IntN(3) > 0 {
			from := capacity[k][len(capacity[k])-1].From + 1 + rng.Int32N(40)
			capacity[k] = append(capacity[k], Step{from, rng.Int64N(s.capacity + 1)}, Step{from + 1 + rng.Int32N(20), s.capacity})
		}
		if s.closing {
			capacity[k] = append(capacity[k], Step{capacity[k][len(capacity[k])-1].From + 50, s.capacity / 2})
		}
	}
	jobs := make([]Job, 1+rng.IntN(s.jobs))
	for j := range jobs {
		job := &jobs[j]
		*job = Job{Duration: rng.Int32N(s.longest + 1), Latest: Never, Due: Never}
		for j > 0 && rng.IntN(5) < 3 {
			pred := rng.IntN(j)
			lag := jobs[pred].Duration
			if s.lags {
				lag = rng.Int32N(3*s.longest) - s.longest
			}
			job.Preds = append(job.Preds, Arc{int32(pred), lag})
		}
		for k := range capacity {
			if job.Duration > 0 && rng.IntN(2) == 0 {
				job.Demands = append(job.Demands, Demand{k, 1 + rng.Int64N(s.capacity)})
			}
		}
		if s.dates && rng.IntN(6) == 0 {
			job.Release = rng.Int32N(60)
		}
	}
	p, _ := NewProblem(jobs, capacity)
	return p
}

func randomList(rng *rand.Rand, jobs []Job) []int32 {
	var list, ready []int32
	waiting := make([]int, len(jobs))
	for j := range jobs {
		if waiting[j] = len(jobs[j].Preds); waiting[j] == 0 {
			ready = append(ready, int32(j))
		}
	}
	for len(ready) > 0 {
		i := rng.IntN(len(ready))
		j := ready[i]
		list, ready = append(list, j), slices.Delete(ready, i, i+1)
		for _, arc := range jobs[j].Succs {
			if waiting[arc.Job]--; waiting[arc.Job] == 0 {
				ready = append(ready, arc.Job)
			}
		}
	}
	return list
}

var shapes = map[string]shape{
	"like PSPLIB":        {jobs: 120, resources: 4, longest: 10, capacity: 15},
	"vector limits":      {jobs: 60, resources: 16, longest: 32, capacity: 255, lags: true, dates: true},
	"past vector limits": {jobs: 40, resources: 17, longest: 33, capacity: 256},
	"huge amounts":       {jobs: 40, resources: 9, longest: 90, capacity: 1 << 40, lags: true, dates: true},
	"many resources":     {jobs: 40, resources: 70, longest: 10, capacity: 3, dates: true},
	"few jobs":           {jobs: 7, resources: 3, longest: 50, capacity: 4, lags: true},
	"one at a time":      {jobs: 80, resources: 5, longest: 50, capacity: 1, dates: true},
	"closing":            {jobs: 30, resources: 3, longest: 10, capacity: 8, lags: true, dates: true, closing: true},
}

func TestDecodersEqualTheReference(t *testing.T) {
	vectorRuns, oneWordRuns := 0, 0
	for name, s := range shapes {
		for seed := range uint64(150) {
			rng := rand.New(rand.NewPCG(seed, 1))
			p := randomProblem(rng, s)
			for _, view := range []*Problem{p, p.mirror()} {
				segments := newSegmentDecoder(view)
				decoders := map[string]decoder{"segments": segments, "contested": newDecoder(view.contested())}
				if segments.fitsOneWord() {
					decoders["one word"] = newOneWordDecoder(segments)
					oneWordRuns++
				}
				if fitsVector(view) {
					decoders["vector"] = newVectorDecoder(view)
					vectorRuns++
				}
				reference := newReferenceDecoder(view)
				want, got := make([]Tick, len(p.Jobs)), make([]Tick, len(p.Jobs))
				for pass := range int32(4) { // a pass must leave nothing behind for the next
					list, floor := randomList(rng, view.Jobs), pass%2*rng.Int32N(p.Horizon+1)
					wantEnd := decode(reference, list, want, floor)
					for kind, d := range decoders {
						if end := decode(d, list, got, floor); end != wantEnd || !slices.Equal(got, want) {
							t.Fatalf("%s, seed %d, %s: got %v ending %d, want %v ending %d", name, seed, kind, got, end, want, wantEnd)
						}
					}
				}
			}
		}
	}
	if oneWordRuns < 500 {
		t.Errorf("only %d problems fitted one word", oneWordRuns)
	}
	if HasVectorKernel && vectorRuns < 500 {
		t.Errorf("only %d problems reached the vector kernel", vectorRuns)
	}
}

// This covers what the search calls: passes in pairs, and the hurried passes of large problems.
func TestSchemeEqualsTheReference(t *testing.T) {
	hurried := 0
	for seed := range uint64(60) {
		rng := rand.New(rand.NewPCG(seed, 5))
		p := randomProblem(rng, shape{jobs: 30 + int(seed%2)*2500, resources: 6, longest: 12 + Tick(seed%3)*20, capacity: 9, dates: seed%5 == 0})
		fast, plain := NewScheme(p), NewScheme(p)
		plain.decoders = [2]decoder{newReferenceDecoder(p), newReferenceDecoder(p.mirror())}
		fast.haste.always, plain.haste.always = true, true
		var got, want [2]Solution
		for d := range got {
			got[d], want[d] = NewSolution(p), NewSolution(p)
			got[d].Direction, got[d].List, got[d].Cost.Makespan = Direction(d), randomList(rng, fast.Jobs(Direction(d))), p.Horizon/2
			want[d].Set(&got[d])
			plain.Decode(&want[d])
		}
		fast.DecodeBoth(&got[Forward], &got[Backward])
		if !reflect.DeepEqual(got, want) {
			t.Fatalf("seed %d: the schedules differ", seed)
		}
		exact, before := NewSolution(p), got[Forward].Cost
		fast.Sort(&exact, &got[Forward])
		fast.haste.always = false
		if fast.Decode(&exact); before.Less(exact.Cost) {
			t.Fatalf("seed %d: an exact pass in order of start went from %v to %v", seed, before, exact.Cost)
		}
		if !slices.Equal(exact.Start, got[Forward].Start) {
			hurried++
		}
	}
	if hurried == 0 {
		t.Error("no problem was large enough to hurry a pass")
	}
}

func TestVectorJobIsTheSizeThatTheKernelAssumes(t *testing.T) {
	if size := unsafe.Sizeof(vectorJob{}); size != 64 {
		t.Errorf("vectorJob has %d bytes, want 64", size)
	}
}

func TestJustifyingNeverLengthensASchedule(t *testing.T) {
	shortened := 0
	for seed := range uint64(400) {
		rng := rand.New(rand.NewPCG(seed, 2))
		p := randomProblem(rng, shape{jobs: 40, resources: 4, longest: 12 + Tick(seed%2)*60, capacity: 6, dates: seed%3 > 0})
		scheme, left, right := NewScheme(p), NewSolution(p), NewSolution(p)
		left.List = randomList(rng, p.Jobs)
		scheme.Decode(&left)
		before := left.Cost.Makespan
		scheme.Turn(&right, &left)
		scheme.Decode(&right)
		scheme.Turn(&left, &right)
		scheme.Decode(&left)
		if left.Cost.Makespan > before {
			t.Fatalf("seed %d: justifying went from %d to %d", seed, before, left.Cost.Makespan)
		}
		if left.Cost.Makespan < before && !p.Reversible {
			shortened++
		}
	}
	if shortened < 50 {
		t.Errorf("justifying shortened only %d schedules with changing capacity", shortened)
	}
}

func TestTurnKeepsListsFeasibleWhenSuccessorsStartFirst(t *testing.T) {
	for seed := range uint64(200) {
		rng := rand.New(rand.NewPCG(seed, 3))
		p := randomProblem(rng, shapes["huge amounts"])
		scheme, from, to := NewScheme(p), NewSolution(p), NewSolution(p)
		for range 3 {
			scheme.Decode(&from)
			scheme.Turn(&to, &from)
			for i, j := range to.List {
				for _, arc := range scheme.Jobs(to.Direction)[j].Preds {
					if !slices.Contains(to.List[:i], arc.Job) {
						t.Fatalf("seed %d: job %d is listed before its predecessor %d", seed, j, arc.Job)
					}
				}
			}
			from, to = to, from
		}
	}
}

func TestAPassAllocatesNothing(t *testing.T) {
	for name, s := range shapes {
		p := randomProblem(rand.New(rand.NewPCG(4, 4)), s)
		scheme, from, to := NewScheme(p), NewSolution(p), NewSolution(p)
		if n := testing.AllocsPerRun(10, func() {
			scheme.Decode(&from)
			scheme.Turn(&to, &from)
			from, to = to, from
		}); n != 0 {
			t.Errorf("%s: %v allocations a pass", name, n)
		}
	}
}
