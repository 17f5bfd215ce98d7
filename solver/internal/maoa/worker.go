package maoa

import (
	"math"
	"time"

	"maoa/solver/internal/menu"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/internal/wyrand"
	"maoa/solver/project"
)

const (
	rounds       = 50
	longestRound = 20 * time.Millisecond
	// A round limited by schedules places at most this many jobs, which takes about as long.
	jobsPerRound = 1 << 20
	// The clock is read once for this many jobs placed.
	jobsPerTick = 2048
	whole       = 1 << 10 // the whole budget, as spent counts it
)

// worker is one goroutine's share of a search: its budget, its best solution and its scratch space.
type worker struct {
	*search
	index  int
	scheme rcpsp.Passes
	lists  *lists
	rng    *wyrand.Source
	// chooser is nil unless the plan has choices.
	chooser *menu.Chooser

	best    rcpsp.Solution
	spare   [2]rcpsp.Solution
	excerpt excerpt
	passes  int64
	// counted is how many of the chooser's trials are in passes.
	counted int64
	// allowance is the worker's part of the budget of schedules.
	allowance int64
	elapsed   time.Duration
	untilTick int
	dismissed bool

	round     int
	roundFrom int64
	exchange  exchange
	// awaitRound returns when all the workers have ended the round.
	awaitRound func() (goesOn bool)

	_ rcpsp.Padding
}

func (s *search) addWorker() *worker {
	w := &worker{
		search: s, index: len(s.workers), scheme: s.newScheme(),
		best:      rcpsp.NewSolution(s.problem),
		spare:     [2]rcpsp.Solution{rcpsp.NewSolution(s.problem), rcpsp.NewSolution(s.problem)},
		allowance: math.MaxInt64,
	}
	w.lists = newLists(w.scheme, wyrand.New(s.Seed, uint64(w.index)))
	w.rng, w.exchange.worker = &w.lists.rng, w
	w.scheme.SetPatience(s.patient)
	w.findChooser()
	s.workers = append(s.workers, w)
	return w
}

func (s *search) newScheme() rcpsp.Passes {
	if s.NewScheme != nil {
		return s.NewScheme()
	}
	return rcpsp.NewScheme(s.problem)
}

// begin finds a first schedule, whatever the budget, and returns how many the search may expect.
func (w *worker) begin() int64 {
	x := &w.spare[0]
	w.best.Cost = rcpsp.Cost{Breach: math.MaxInt64}
	if w.Schedules > 0 {
		w.allowance = w.Schedules
	}
	if w.Incumbent != nil {
		w.scheme.Sort(&w.best, w.Incumbent)
		w.aim(w.best.Cost)
	}
	if w.Incumbent == nil || !w.atBound() {
		if w.firstList == nil {
			LatestFinishList(w.problem, x.List)
		} else {
			copy(x.List, w.firstList)
		}
		w.firstChoices(x)
		began := time.Now()
		w.pass(x)
		w.firstPass = time.Since(began)
	}
	// The first justifications of a large plan move jobs far, so they are made before any hurry.
	justifies := w.problem.Large() && w.Variant == project.Tuned
	last := rcpsp.Cost{Breach: math.MaxInt64}
	for justifies && w.best.Cost.Less(last) && w.spent() < whole/4 {
		last = w.best.Cost
		x.Set(&w.best)
		w.justify(x)
	}
	if w.Schedules > 0 || w.finished() {
		return w.Schedules
	}
	w.scheme.SetHurry(w.problem.Large())
	fastest := w.Time
	for range 3 {
		began := time.Now()
		if !w.justify(x) {
			break
		}
		fastest = min(fastest, time.Since(began)/2)
	}
	return int64(w.Workers) * int64(w.Time/max(fastest, 100*time.Nanosecond))
}

func (w *worker) run(awaitRound func() (goesOn bool)) {
	w.awaitRound = awaitRound
	w.scheme.SetHurry(w.problem.Large())
	if w.Variant == project.Classic {
		w.runClassic()
	} else {
		w.runTuned()
	}
	for !w.dismissed {
		w.meet()
	}
}

func (w *worker) atBound() bool { return !w.Bound.Less(w.best.Cost) }

func (w *worker) finished() bool {
	return w.passes >= w.allowance || w.atBound() || w.dismissed || w.stopped.Load() || w.Time > 0 && w.elapsed >= w.Time
}

// active reports whether to make another child. It is where a round ends, and the agents may then
// change, so callers choose parents after it.
func (w *worker) active() bool {
	if w.finished() {
		return false
	}
	if w.roundOver() {
		w.meet()
	}
	return !w.finished()
}

// inOvertime reports whether a round that goes by the clock has had its time. The worker goes on with short steps
// rather than wait for one that is in an excerpt.
func (w *worker) inOvertime() bool { return w.Schedules == 0 && w.elapsed >= w.roundEnds }

func (w *worker) roundOver() bool {
	if w.Schedules == 0 {
		return w.inOvertime() && w.inExcerpts.Load() == 0
	}
	return w.passes-w.roundFrom > min(max(100, w.allowance/rounds), jobsPerRound/int64(len(w.best.List)+1))
}

func (w *worker) meet() {
	w.exchange.publish(w.round)
	if w.dismissed = !w.awaitRound(); w.dismissed {
		return
	}
	if w.Aside != nil {
		w.Aside(w.index, len(w.workers))
		w.readClock()
	}
	w.aim(w.record)
	w.exchange.collect(w.round)
	w.round, w.roundFrom = w.round+1, w.passes
}

// spent returns how much of the budget is gone, out of whole.
func (w *worker) spent() int64 {
	spent := w.passes * whole / w.allowance
	if w.Time > 0 {
		spent = max(spent, int64(w.elapsed/max(1, w.Time/whole)))
	}
	return min(spent, whole)
}

// decode makes one pass, if the budget allows it.
func (w *worker) decode(x *rcpsp.Solution) bool {
	if w.finished() {
		return false
	}
	w.pass(x)
	return true
}

// decodeBoth is decode for a solution of each direction.
func (w *worker) decodeBoth(x *[2]rcpsp.Solution) bool {
	if w.finished() {
		return false
	}
	if w.passes+2 > w.allowance {
		w.pass(&x[rcpsp.Forward])
		return false
	}
	w.allowTrials(2)
	w.scheme.DecodeBoth(&x[rcpsp.Forward], &x[rcpsp.Backward])
	w.count(2)
	w.consider(&x[rcpsp.Forward])
	w.consider(&x[rcpsp.Backward])
	return true
}

func (w *worker) pass(x *rcpsp.Solution) {
	w.allowTrials(1)
	w.scheme.Decode(x)
	w.count(1)
	w.consider(x)
}

func (w *worker) count(passes int) {
	passes += w.trialPasses()
	w.passes += int64(passes)
	if w.untilTick -= passes * (len(w.best.List) + 1); w.untilTick < 0 {
		w.readClock()
	}
}

func (w *worker) readClock() {
	if w.untilTick = jobsPerTick; w.Time > 0 {
		w.elapsed = time.Since(w.Began)
	}
}

// consider keeps x if it is the best so far.
func (w *worker) consider(x *rcpsp.Solution) {
	switch {
	case !w.scheme.Valid(x.Direction) || !x.Cost.Less(w.best.Cost) || x.Cost.Excess > 0:
	case x.Direction == rcpsp.Forward:
		w.best.Set(x)
		w.aim(x.Cost)
	case !w.finished():
		// Planners expect work to start as early as it can, so the best is always a forward solution.
		w.scheme.Turn(&w.best, x)
		w.keepChoices(&w.best)
		w.scheme.Decode(&w.best)
		w.count(1)
		w.aim(w.best.Cost)
	}
}
