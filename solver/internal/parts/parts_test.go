package parts

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"maoa/solver/internal/maoa"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// addBlock appends jobs that compete for two resources, each of which follows all of some earlier jobs.
func addBlock(rng *rand.Rand, jobs []rcpsp.Job, size, resource int, after []int32) (_ []rcpsp.Job, block []int32) {
	for range size {
		job := rcpsp.Job{Duration: 1 + rng.Int32N(9), Latest: rcpsp.Never, Due: rcpsp.Never}
		job.Demands = []rcpsp.Demand{{Resource: resource, Amount: 1 + rng.Int64N(7)}, {Resource: resource + 1, Amount: 1 + rng.Int64N(7)}}
		preds := after
		if len(block) > 0 && rng.IntN(2) == 0 {
			preds = []int32{block[rng.IntN(len(block))]}
		}
		for _, from := range preds {
			job.Preds = append(job.Preds, rcpsp.Arc{Job: from, Lag: jobs[from].Duration})
		}
		block, jobs = append(block, int32(len(jobs))), append(jobs, job)
	}
	return jobs, block
}

// twoStrands has a strand of three stages of 60 jobs, and a short one of 40.
func twoStrands(seed uint64) *rcpsp.Problem {
	rng := rand.New(rand.NewPCG(seed, 1))
	var jobs []rcpsp.Job
	var block []int32
	for range 3 {
		jobs, block = addBlock(rng, jobs, 60, 0, block)
	}
	jobs, _ = addBlock(rng, jobs, 40, 2, nil)
	p, _ := rcpsp.NewProblem(jobs, slices.Repeat([][]rcpsp.Step{{{Level: 11}}}, 4))
	return p
}

func TestAProblemSplitsIntoItsStrandsAndStages(t *testing.T) {
	s := Split(twoStrands(1))
	var sizes []int
	for _, l := range s.leaves {
		sizes = append(sizes, len(l.members))
	}
	if !slices.Equal(sizes, []int{60, 60, 60, 40}) || s.root.stages || !s.root.children[0].stages {
		t.Errorf("the leaves have %v jobs", sizes)
	}
}

// A false cut would make the bound false too.
func TestEveryCutAndOnlyThoseAreFound(t *testing.T) {
	cuts := 0
	for seed := range uint64(2000) {
		rng := rand.New(rand.NewPCG(seed, 2))
		jobs, all := make([]rcpsp.Job, 7), []int32{0, 1, 2, 3, 4, 5, 6}
		var follows [7]uint // the jobs that must finish before each starts
		for j := range jobs {
			jobs[j].Duration = 2
			for range j * rng.IntN(3) {
				arc := rcpsp.Arc{Job: rng.Int32N(int32(j)), Lag: min(2, rng.Int32N(12))}
				jobs[j].Preds = append(jobs[j].Preds, arc)
				if follows[j] |= follows[arc.Job]; arc.Lag == 2 {
					follows[j] |= 1 << arc.Job
				}
			}
		}
		s := &Search{problem: &rcpsp.Problem{Jobs: jobs}, place: all}
		found := map[int32]bool{}
		for _, stage := range s.stages(all)[1:] {
			found[stage[0]] = true
			cuts++
		}
		for cut := int32(1); cut < 7; cut++ {
			before := uint(1)<<cut - 1
			isCut := !slices.ContainsFunc(follows[cut:], func(f uint) bool { return f&before != before })
			onlyFinishes := !slices.ContainsFunc(jobs, func(job rcpsp.Job) bool {
				return slices.ContainsFunc(job.Preds, func(arc rcpsp.Arc) bool { return arc.Lag < 2 })
			})
			if found[cut] && !isCut || isCut && onlyFinishes && !found[cut] {
				t.Fatalf("seed %d: before job %d, found is %v", seed, cut, found[cut])
			}
		}
	}
	if cuts < 500 {
		t.Errorf("there were only %d cuts", cuts)
	}
}

func TestPartsBeatTheWholeOnOneBudgetAndTheSameOnAnyCores(t *testing.T) {
	var split, whole rcpsp.Tick
	for seed := range uint64(6) {
		p := twoStrands(seed)
		config := maoa.Config{Settings: project.Settings{Variant: project.Tuned, Schedules: 3000, Seed: 1}, Workers: 1}
		status, bound := Split(p).Run(context.Background(), config)
		if status.Schedules > 3000 || bound > status.Best.Cost.Makespan || bound == 0 {
			t.Errorf("seed %d: %d schedules give %v, with the bound %d", seed, status.Schedules, status.Best.Cost, bound)
		}
		split, whole = split+status.Best.Cost.Makespan, whole+maoa.Run(context.Background(), p, config).Best.Cost.Makespan
		config.Workers = 2
		if again, _ := Split(p).Run(context.Background(), config); !slices.Equal(again.Best.Start, status.Best.Start) {
			t.Errorf("seed %d: two workers give other starts", seed)
		}
	}
	if split >= whole {
		t.Errorf("the parts take %d in all, and the whole %d", split, whole)
	}
}
