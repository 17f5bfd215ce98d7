package exact

import (
	"math"
	"math/rand/v2"
	"testing"

	"maoa/solver/internal/rcpsp"
)

// randomProblem has leads, releases, hard limits and capacities that change. Its times are multiples of a scale.
func randomProblem(rng *rand.Rand, size int, scale Tick) *rcpsp.Problem {
	ticks := func(most int) Tick { return scale * Tick(rng.IntN(most+1)) }
	capacity := make([][]rcpsp.Step, 1+rng.IntN(3))
	for k := range capacity {
		capacity[k] = []rcpsp.Step{{Level: 3 + rng.Int64N(4)}}
		if from := scale + ticks(6); rng.IntN(3) == 0 {
			capacity[k] = append(capacity[k], rcpsp.Step{From: from, Level: rng.Int64N(5)}, rcpsp.Step{From: from + scale + ticks(2), Level: 5})
		}
	}
	jobs := make([]rcpsp.Job, size)
	for j := range jobs {
		job := &jobs[j]
		*job = rcpsp.Job{Duration: ticks(4), Release: ticks(3) * Tick(rng.IntN(4)/3), Latest: rcpsp.Never, Due: rcpsp.Never}
		if rng.IntN(8) == 0 {
			job.Latest = ticks(8)
		}
		for k := range capacity {
			if amount := rng.Int64N(4); amount > 0 && job.Duration > 0 {
				job.Demands = append(job.Demands, rcpsp.Demand{Resource: k, Amount: amount})
			}
		}
		for j > 0 && rng.IntN(3) == 0 {
			from := rng.Int32N(int32(j))
			job.Preds = append(job.Preds, rcpsp.Arc{Job: from, Lag: jobs[from].Duration + scale - ticks(4)*Tick(rng.IntN(2))})
		}
	}
	p, _ := rcpsp.NewProblem(jobs, capacity)
	return p
}

// fits reports whether the last of some starts keeps every rule beside those before it.
func fits(p *rcpsp.Problem, starts []Tick, deadline, scale Tick) bool {
	j := len(starts) - 1
	job, start := &p.Jobs[j], starts[j]
	if start < job.Release || start > job.Latest || start+job.Duration > deadline {
		return false
	}
	for _, arc := range job.Preds {
		if start < starts[arc.Job]+arc.Lag {
			return false
		}
	}
	for _, d := range job.Demands {
		for t := start; t < start+job.Duration; t += scale {
			free := p.Capacity[d.Resource][rcpsp.StepAt(p.Capacity[d.Resource], t)].Level
			for i, other := range starts {
				for _, held := range p.Jobs[i].Demands {
					if held.Resource == d.Resource && other <= t && t < other+p.Jobs[i].Duration {
						free -= held.Amount
					}
				}
			}
			if free < 0 {
				return false
			}
		}
	}
	return true
}

func possible(p *rcpsp.Problem, starts []Tick, deadline, scale Tick) bool {
	if len(starts) == len(p.Jobs) {
		return true
	}
	starts = append(starts, 0)
	for t := &starts[len(starts)-1]; *t <= deadline; *t += scale {
		if fits(p, starts, deadline, scale) && possible(p, starts, deadline, scale) {
			return true
		}
	}
	return false
}

// shorten returns the least makespan, or -1, and checks each schedule on the way there.
func shorten(t *testing.T, p *rcpsp.Problem, s *Solver) Tick {
	t.Helper()
	best := Tick(-1)
	for s.Search(math.MaxInt32) == Found {
		for j := range p.Jobs {
			if !fits(p, s.Starts()[:j+1], s.deadline, 1) {
				t.Fatalf("job %d breaks a rule in %v", j, s.Starts())
			}
		}
		best = p.Makespan(s.Starts())
		s.Tighten(best - 1)
	}
	return best
}

func TestVerdictsMatchEnumeration(t *testing.T) {
	outcomes := map[bool]int{}
	for seed := range uint64(1200) {
		// A large scale makes several values share a slot.
		scale := []Tick{1, 1, 97}[seed%3]
		p := randomProblem(rand.New(rand.NewPCG(seed, 1)), 3+int(seed%4), scale)
		longest := min(p.Horizon, 14*scale)
		best := shorten(t, p, New(p, longest, nil))
		outcomes[best >= 0]++
		if best >= 0 {
			longest = best - 1
		}
		if possible(p, nil, longest, scale) {
			t.Fatalf("seed %d: %d was refuted, but is possible", seed, longest)
		}
	}
	if outcomes[true] < 100 || outcomes[false] < 100 {
		t.Errorf("the problems are lopsided: %v", outcomes)
	}
}

// These are too large to enumerate, but need restarts, and forget clauses. A wrong clause would make the optimum
// depend on the way there.
func TestTheOptimumIsTheSameFromAboveAndBelow(t *testing.T) {
	var conflicts int64
	for seed := range uint64(60) {
		p := randomProblem(rand.New(rand.NewPCG(seed, 2)), 15, 1)
		s := New(p, p.Horizon, nil)
		s.clauses.most = 20
		best := shorten(t, p, s)
		conflicts += s.conflicts
		if best >= 0 && (New(p, best, nil).Search(math.MaxInt32) != Found || New(p, best-1, nil).Search(math.MaxInt32) != Refuted) {
			t.Fatalf("seed %d: %d is the optimum only from above", seed, best)
		}
	}
	if conflicts < 5000 {
		t.Errorf("there were only %d dead ends", conflicts)
	}
}

func TestDuesAreHardLimits(t *testing.T) {
	job := rcpsp.Job{Duration: 2, Latest: rcpsp.Never, Due: rcpsp.Never, Demands: []rcpsp.Demand{{Amount: 1}}}
	p, _ := rcpsp.NewProblem([]rcpsp.Job{job, job}, [][]rcpsp.Step{{{Level: 1}}})
	if s := New(p, 9, []Tick{9, 2}); s.Search(math.MaxInt32) != Found || s.Starts()[1] != 0 {
		t.Errorf("the starts are %v", s.Starts())
	}
	if New(p, 9, []Tick{3, 3}).Search(math.MaxInt32) != Refuted {
		t.Error("two jobs were fitted into the time of one and a half")
	}
}
