package rcpsp

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// sparseProblem has jobs that need nothing, and with dates some that have limits.
func sparseProblem(rng *rand.Rand, s shape) *Problem {
	p := randomProblem(rng, s)
	for j := range p.Jobs {
		job := &p.Jobs[j]
		if rng.IntN(2) == 0 {
			job.Demands = nil
		}
		if s.dates && rng.IntN(10) == 0 {
			job.Due = rng.Int32N(100)
		}
		if s.dates && rng.IntN(20) == 0 {
			job.Latest = rng.Int32N(100)
		}
	}
	p, _ = NewProblem(p.Jobs, p.Capacity)
	return p
}

func TestAContractedProblemGivesEveryListTheSameSchedule(t *testing.T) {
	for name, s := range shapes {
		contracted := 0
		for seed := range uint64(200) {
			rng := rand.New(rand.NewPCG(seed, 9))
			p := sparseProblem(rng, s)
			c := p.Contract()
			if c == nil {
				continue
			}
			contracted++
			want, got := NewSolution(p), NewSolution(p)
			want.List = randomList(rng, p.Jobs)
			NewScheme(p).Decode(&want)
			short := c.Shorten(&want)
			shortened := slices.Clone(short.Start[:len(short.Start)-1])
			NewScheme(c.Problem).Decode(short)
			c.Expand(&got, short)
			if short.Cost != want.Cost || got.Cost != want.Cost || !slices.Equal(got.Start, want.Start) {
				t.Fatalf("%s, seed %d: %v, expanded to %v; want %v", name, seed, short.Cost, got.Cost, want.Cost)
			}
			if !slices.Equal(shortened, short.Start[:len(shortened)]) {
				t.Fatalf("%s, seed %d: the shortened solution has other starts than its list gives", name, seed)
			}
			clear(got.Start)
			if NewScheme(p).Decode(&got); !slices.Equal(got.Start, want.Start) {
				t.Fatalf("%s, seed %d: the expanded list gives other starts", name, seed)
			}
		}
		if contracted < 20 {
			t.Errorf("%s: only %d problems were contracted", name, contracted)
		}
	}
}

func TestAJobWhereManyArcsMeetIsKept(t *testing.T) {
	const side = 20
	jobs := make([]Job, 2*side+1, 4*side)
	for j := range jobs {
		jobs[j] = Job{Duration: 1, Latest: Never, Due: Never, Demands: []Demand{{0, 1}}}
	}
	jobs[side].Demands = nil
	for j := range side {
		jobs[side].Preds = append(jobs[side].Preds, Arc{int32(j), 1})
		jobs[side+1+j].Preds = []Arc{{side, 1}}
	}
	for len(jobs) < cap(jobs) {
		jobs = append(jobs, Job{Duration: 1, Latest: Never, Due: Never})
	}
	p, _ := NewProblem(jobs, [][]Step{{{0, 1}}})
	arcs := 0
	for _, job := range p.Contract().Problem.Jobs {
		arcs += len(job.Preds)
	}
	if want := 2*side + 1; arcs != want {
		t.Errorf("the contracted problem has %d arcs, want %d", arcs, want)
	}
}
