package parts

import (
	"context"
	"slices"
	"time"

	"maoa/solver/internal/bound"
	"maoa/solver/internal/exact"
	"maoa/solver/internal/maoa"
	"maoa/solver/internal/rcpsp"
)

// leaf is a part that is searched as a problem of its own.
type leaf struct {
	members []int32
	problem *rcpsp.Problem
	// contested says that two of its jobs need one resource.
	contested bool

	// best and bound change only under the search's lock.
	best  rcpsp.Solution
	bound rcpsp.Tick
}

func makespanOf(l *leaf) rcpsp.Tick { return l.best.Cost.Makespan }
func boundOf(l *leaf) rcpsp.Tick    { return l.bound }

// newLeaf keeps only the resources that the jobs use, so that more leaves suit the vector decoder.
func (s *Search) newLeaf(members []int32) *leaf {
	l, jobs := &leaf{members: members}, make([]rcpsp.Job, len(members))
	var capacity [][]rcpsp.Step
	numbers := map[int]int{}
	for i, j := range members {
		job := &s.problem.Jobs[j]
		jobs[i] = rcpsp.Job{Duration: job.Duration, Latest: rcpsp.Never, Due: rcpsp.Never}
		for _, arc := range job.Preds {
			if from := s.place[arc.Job]; from != outside {
				jobs[i].Preds = append(jobs[i].Preds, rcpsp.Arc{Job: from, Lag: arc.Lag})
			}
		}
		for _, d := range job.Demands {
			k, known := numbers[d.Resource]
			if known {
				l.contested = true
			} else {
				k, capacity = len(capacity), append(capacity, s.problem.Capacity[d.Resource])
				numbers[d.Resource] = k
			}
			jobs[i].Demands = append(jobs[i].Demands, rcpsp.Demand{Resource: k, Amount: d.Amount})
		}
	}
	l.problem, _ = rcpsp.NewProblem(jobs, capacity) // it is shorter than the whole
	s.leaves = append(s.leaves, l)
	return l
}

// begin takes the leaf's part of a schedule of the whole, as its first best.
func (l *leaf) begin(whole *rcpsp.Solution) {
	l.best = rcpsp.NewSolution(l.problem)
	for i, j := range l.members {
		l.best.Start[i] = whole.Start[j]
	}
	first := slices.Min(l.best.Start)
	for i := range l.best.Start {
		l.best.Start[i] -= first
	}
	l.best.Cost.Makespan = l.problem.Makespan(l.best.Start)
	l.bound = bound.New(l.problem).Bound().Makespan
}

// A search ends with this share of its effort on a proof, which may spare the leaf any more.
const provingShare = 1.0 / 8

// search spends a budget on the leaf. It returns its best schedule and its bound.
func (s *Search) search(ctx context.Context, l *leaf, config maoa.Config, proves bool) (maoa.Status, rcpsp.Tick) {
	began, whole := time.Now(), config.Time
	// The leaf's own is overwritten as the search goes on, and its list must have predecessors first.
	incumbent := rcpsp.NewSolution(l.problem)
	copy(incumbent.Start, l.best.Start)
	incumbent.Cost = l.best.Cost
	config.Began, config.Incumbent, config.Bound = began, &incumbent, rcpsp.Cost{Makespan: l.bound}
	if proves {
		config.Time -= time.Duration(float64(whole) * provingShare)
	}
	config.OnRound = func(status maoa.Status) rcpsp.Cost {
		s.improve(l, status.Best, l.bound)
		return config.Bound
	}
	status := maoa.Run(ctx, l.problem, config)
	best := status.Best
	if !proves || best.Cost.Makespan <= l.bound || !exact.Suits(l.problem, best.Cost.Makespan) {
		return status, l.bound
	}
	steps := int64(provingShare * float64(exact.StepsToPlace*status.Schedules*int64(len(l.members))))
	goesOn := func(spent int64) bool {
		if config.Schedules > 0 {
			return ctx.Err() == nil && spent < steps
		}
		return ctx.Err() == nil && time.Since(began) < whole
	}
	if !goesOn(exact.StepsToBuild(l.problem)) {
		return status, l.bound
	}
	solver := exact.New(l.problem, best.Cost.Makespan-1, nil)
	for solver.Guide(best.Start); goesOn(solver.Steps()); {
		switch solver.Search(exact.StepsAtOnce) {
		case exact.Refuted:
			return status, best.Cost.Makespan
		case exact.Found:
			if config.Schedules > 0 { // all that such a budget counts is the agents' own
				return status, l.bound
			}
			copy(best.Start, solver.Starts())
			best.Cost.Makespan = l.problem.Makespan(best.Start)
			solver.Tighten(best.Cost.Makespan - 1)
		case exact.Open:
		}
	}
	return status, l.bound
}
