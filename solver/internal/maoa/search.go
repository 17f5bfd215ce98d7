// Package maoa is the multi-agent optimisation algorithm of Zheng and Wang (2015), as printed
// (classic.go) and tuned (tuned.go). Both are built from the behaviours in the other files.
package maoa

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// Config describes one search.
type Config struct {
	project.Settings
	Workers int
	// NewScheme makes each worker's scheme. With nil, they decode the problem itself.
	NewScheme func() rcpsp.Passes
	// Began is when the time budget started to run.
	Began time.Time
	// Incumbent is a forward solution to continue from, or nil.
	Incumbent *rcpsp.Solution
	// Bound is a cost that nothing can beat. The search stops on reaching it.
	Bound rcpsp.Cost
	// OnRound, if set, is called while the workers wait. It returns the bound to use from then on.
	OnRound func(Status) rcpsp.Cost
	// Aside, if set, is other work that each worker does at the start of its round.
	Aside func(worker, workers int)
}

// Status is the state of a search. Best is a forward solution, valid until the search goes on.
type Status struct {
	Best       *rcpsp.Solution
	Schedules  int64
	Spent      float64 // the share of the budget
	Parameters project.Parameters
	Workers    int
	// Placements is how many jobs the decoders say that they placed, those of excerpts included.
	Placements int64
}

// search is what the workers share. They meet after each round to exchange agents, and touch nothing
// in common between, so a search limited by schedules gives the same result however they are timed.
type search struct {
	Config
	problem    *rcpsp.Problem
	parameters project.Parameters
	// firstList, if set, takes the place of the latest-finish rule.
	firstList []int32
	// firstMakespan gives every worker the same scale for comparing schedules.
	firstMakespan rcpsp.Tick
	// firstPass is how long that schedule took.
	firstPass time.Duration
	gauge     *gauge
	// record is the best cost of any worker when they last met.
	record   rcpsp.Cost
	expected int64 // about how many schedules the budget allows
	workers  []*worker
	stopped  atomic.Bool
	// inExcerpts counts the workers that are searching one, and so cannot meet for a while.
	inExcerpts atomic.Int32
	roundEnds  time.Duration // since Began, when there is only a time budget
}

// A worker needs this many schedules to repay the start of a population of its own.
const leastPerWorker = 10_000

func (s *search) run(ctx context.Context) Status {
	s.stopped.Store(ctx.Err() != nil)
	defer context.AfterFunc(ctx, func() { s.stopped.Store(true) })()

	first := s.addWorker()
	// Hurried passes may leave a job later than it need be, so one pass is kept back for the result.
	finalPass := s.problem.Large() && s.Schedules != 1
	if finalPass && s.Schedules > 0 {
		s.Schedules--
	}
	if s.expected = first.begin(); finalPass && s.Time > 0 {
		s.Time -= min(s.Time/4, s.firstPass)
	}
	if !first.finished() {
		s.evolve(first)
	}
	status := s.status()
	if x := &first.spare[0]; finalPass && status.Schedules > 0 && s.hasTimeForPass() {
		first.scheme.Sort(x, status.Best)
		first.scheme.SetHurry(false)
		first.keepChoices(x)
		if first.scheme.Decode(x); !status.Best.Cost.Less(x.Cost) {
			status.Best = x
		}
		status.Schedules++
	}
	for _, w := range s.workers {
		status.Placements += w.scheme.Placements() + w.excerpt.placements
	}
	return status
}

// patient reports whether a pass that takes long may go on. Half of the time is left for what must follow it.
// With no clock to go by, its cost is kept in proportion to the plan's size.
func (s *search) patient(looksPerJob int64) bool {
	const mostLooksPerJob = rcpsp.MostLooks / 10_000
	if s.Time == 0 {
		return !s.stopped.Load() && looksPerJob < mostLooksPerJob
	}
	return !s.stopped.Load() && time.Since(s.Began) < s.Time/2
}

// hasTimeForPass reports whether one more unhurried pass would keep nobody waiting.
func (s *search) hasTimeForPass() bool {
	const unnoticed = 50 * time.Millisecond
	late := s.Time > 0 && time.Since(s.Began) > s.Time+s.firstPass
	return s.firstPass < unnoticed || !s.stopped.Load() && !late
}

func (s *search) evolve(first *worker) {
	count := s.Workers
	if s.Schedules > 0 {
		count = int(min(int64(count), s.Schedules/leastPerWorker))
	}
	for len(s.workers) < count {
		w := s.addWorker()
		w.best.Set(&first.best)
		w.aim(w.best.Cost)
	}
	s.firstMakespan = first.best.Cost.Makespan
	s.gauge = newGauge(s.problem, s.firstMakespan)
	worth := worthForOrder(s.expected, first.chooser != nil)
	s.parameters = chooseParameters(s.Settings, len(s.problem.Jobs), len(s.workers), worth)
	s.coordinate()
}

func (s *search) coordinate() {
	count := int64(len(s.workers))
	for i, w := range s.workers {
		if s.Schedules > 0 {
			w.allowance = s.Schedules / count
			if int64(i) < s.Schedules%count {
				w.allowance++
			}
		}
	}
	switch {
	case !s.openRound():
	case count == 1: // waking another goroutine for each round would take a tenth of a short search
		s.workers[0].run(s.nextRound)
	default:
		s.runTogether()
	}
}

// runTogether gives each worker a goroutine, and holds them all between rounds.
func (s *search) runTogether() {
	var running sync.WaitGroup
	defer running.Wait()
	arrived, resume := make(chan struct{}, len(s.workers)), make([]chan bool, len(s.workers))
	for i, w := range s.workers {
		resume[i] = make(chan bool, 1)
		running.Go(func() {
			w.run(func() bool {
				arrived <- struct{}{}
				return <-resume[i]
			})
		})
	}
	for goesOn := true; goesOn; {
		for range s.workers {
			<-arrived
		}
		goesOn = s.nextRound()
		for i := range resume {
			resume[i] <- goesOn
		}
	}
}

// nextRound takes stock while the workers wait, and reports whether the search goes on.
func (s *search) nextRound() bool {
	status := s.status()
	if s.record = status.Best.Cost; s.OnRound != nil {
		s.Bound = s.OnRound(status)
	}
	return s.openRound()
}

func (s *search) openRound() bool {
	s.roundEnds = time.Since(s.Began) + RoundTime(s.Settings)
	return !s.over()
}

// RoundTime returns the length of a round under a budget of time alone.
func RoundTime(s project.Settings) time.Duration { return min(s.Time/rounds, longestRound) }

// over reports whether one worker has reached the bound or all are out of budget.
func (s *search) over() bool {
	all := true
	for _, w := range s.workers {
		if w.atBound() {
			return true
		}
		all = all && w.finished()
	}
	return all
}

func (s *search) status() Status {
	status := Status{Best: &s.workers[0].best, Parameters: s.parameters, Workers: len(s.workers)}
	for _, w := range s.workers {
		status.Schedules += w.passes
		if w.best.Cost.Less(status.Best.Cost) {
			status.Best = &w.best
		}
	}
	if s.Schedules > 0 {
		status.Spent = float64(status.Schedules) / float64(s.Schedules)
	}
	if s.Time > 0 {
		status.Spent = min(1, max(status.Spent, float64(time.Since(s.Began))/float64(s.Time)))
	}
	return status
}
