package solver

import (
	"context"
	"time"

	"maoa/solver/internal/general"
	"maoa/solver/internal/maoa"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// Going back to former choices, and then polishing the dates, each get up to a 20th of the budget.
const finishingShare = 20

// choosingRun is one search for an order and choices together.
type choosingRun struct {
	rounds
	engine *choosing
	model  *general.OpenModel
	space  *general.Space
	placer *general.Placer

	best   *general.Outcome // nil at first, unless the search goes on from something
	priced bool             // it also looks for cheaper choices
	passes int64            // made outside the agents' search
}

func (s *choosing) newRun(ctx context.Context, m *general.OpenModel, options Options) *choosingRun {
	return &choosingRun{rounds: newRounds(ctx, options), engine: s, model: m, space: m.Space(), placer: m.NewPlacer()}
}

func (s *choosing) Solve(ctx context.Context, options Options) (Result, error) {
	began := time.Now()
	if err := options.Validate(); err != nil {
		return Result{}, err
	}
	from, former := incumbentOf(s, options), options.Near
	if former == nil {
		former = from
	}
	if held := s.holdingBegun(former); held != s {
		return held.Solve(ctx, options)
	}
	if choices, all := s.settled(); all {
		options.From, options.FromTimetable = nil, from
		return s.solveResolved(ctx, choices, options)
	}
	m, err := s.model()
	if err != nil {
		return Result{}, err
	}
	r := s.newRun(ctx, m, options)
	criticalPath, _ := s.EarliestFinish() // the model would have had its faults
	r.began, r.proof = began, newProof(m.Model, criticalPath)
	if from != nil {
		r.best = &general.Outcome{Timetable: from, Cost: m.CostOf(from)}
	}
	kept := r.best
	if former == nil { // then no stock is spent, nor any way but the first taken, for nothing
		former = m.Settled
	}
	r.priced = m.PricesDiffer()
	r.placer.Thrifty = r.priced
	if r.search(); r.priced && r.best.Cost.Breach == 0 {
		r.cheapen()
	}
	if r.best != kept && r.best.Cost.Breach == 0 {
		r.restore(former)
	}
	return r.polish(kept)
}

// solveResolved searches among the orders alone.
func (s *choosing) solveResolved(ctx context.Context, choices project.Timetable, options Options) (Result, error) {
	if report := options.OnProgress; report != nil {
		options.OnProgress = func(r Result) {
			r.Timetable = r.Timetable.WithChoicesOf(choices)
			report(r)
		}
	}
	r, err := s.resolved(choices).Solve(ctx, options)
	r.Timetable = r.Timetable.WithChoicesOf(choices)
	return r, err
}

// mend returns the first valid outcome that a short search finds, with as many of the former choices as it allows.
func (s *choosing) mend(m *general.OpenModel, former project.Timetable) (*general.Outcome, error) {
	settings := project.Settings{Variant: project.Tuned, Schedules: affordablePasses(m.Plan), Seed: 1}
	r := s.newRun(context.Background(), m, Options{Settings: settings, Workers: 1})
	if r.search(); r.best.Cost.Breach > 0 {
		return nil, r.best.Breaches
	}
	if former != nil {
		r.best.Cost = general.AnyValid
		r.restore(former)
	}
	return r.best, nil
}

// polishes reports whether the dates need the plain engine's own steps: it alone overtakes, and comes near.
func (r *choosingRun) polishes() bool { return r.options.Near != nil || r.model.Overtaking() }

func (r *choosingRun) search() {
	config := r.agentsConfig()
	config.NewScheme, config.Bound, config.OnRound = r.space.NewScheme, r.agentsBound(), r.afterRound
	finishingPasses, finishingTime := r.finishingBudget()
	config.Schedules -= finishingPasses
	config.Time -= finishingTime
	if r.priced {
		config.Schedules -= r.options.Schedules / costShare
		config.Time -= r.options.Time / costShare
	}
	if r.best != nil {
		config.Incumbent = r.space.ToSearch(r.best.Timetable)
	}
	r.status = maoa.Run(r.ctx, r.space.Problem, config)
	r.takeAgentsBest()
}

// finishingBudget returns what is kept for going back to former choices, and for polishing.
func (r *choosingRun) finishingBudget() (int64, time.Duration) {
	// Going back takes a pass or two for each job.
	const timeToPlace = 300 * time.Nanosecond
	mostPasses, mostTime := r.options.Schedules/finishingShare, min(r.options.Time/finishingShare, longestNearing)
	wanted := 2 * int64(len(r.model.Jobs))
	passes := min(mostPasses, wanted)
	duration := min(mostTime, time.Duration(wanted*int64(r.model.Size()))*timeToPlace)
	if r.polishes() {
		return passes + mostPasses, duration + mostTime
	}
	return passes, duration
}

func (r *choosingRun) afterRound(status maoa.Status) rcpsp.Cost {
	r.status = status
	if r.proof != nil {
		r.proof.raise(status, r.space.FinishOf(status.Best), r.outOfTime)
		r.proof.harvest() // the relaxation's schedules have no choices
		best := general.Cost{Breach: status.Best.Cost.Breach, Lateness: project.Work(status.Best.Cost.Lateness)}
		best.Finish = r.space.FinishOf(status.Best)
		r.proof.planAttempts(status, best, r.options.Settings, time.Since(r.began))
	}
	if r.reportIsDue() {
		r.takeAgentsBest()
		r.report()
	}
	return r.agentsBound()
}

func (r *choosingRun) report() {
	if t, err := r.engine.checked(r.best); err == nil {
		r.options.OnProgress(r.result(t))
	}
	r.reportedAt = time.Now()
}

func (r *choosingRun) bound() general.Cost {
	if r.proof == nil {
		return general.AnyValid
	}
	bound := r.proof.Bound
	bound.Finish = r.space.RoundUp(bound.Finish)
	return bound
}

func (r *choosingRun) agentsBound() rcpsp.Cost { return r.space.SearchCost(r.bound()) }

// takeAgentsBest puts their best on the clock. That repeats a pass that they have made, so it is not counted.
func (r *choosingRun) takeAgentsBest() {
	x := r.status.Best
	if x.Cost == r.taken {
		return
	}
	r.taken = x.Cost
	if o := r.placer.Place(x.List, r.space.Choices(x.Picks)); r.best == nil || o.Cost.Less(r.best.Cost) {
		r.best = o
	}
}

// passesLeft returns what a finishing step may spend.
func (r *choosingRun) passesLeft() int64 {
	passes := 2 * affordablePasses(r.model.Plan)
	if r.options.Schedules > 0 {
		passes = min(passes, r.options.Schedules-r.status.Schedules-r.passes)
	}
	return passes
}

func (r *choosingRun) restore(former project.Timetable) {
	most := r.passesLeft()
	if r.polishes() {
		most /= 2
	}
	var passes int64
	r.best, passes = r.placer.Restore(r.best, former, most, r.outOfTime)
	r.passes += passes
}

// polish ends the run. kept is what it began from, or nil.
func (r *choosingRun) polish(kept *general.Outcome) (Result, error) {
	t, err := r.best.Timetable, error(nil)
	if r.best != kept {
		if t, err = r.engine.checked(r.best); err != nil {
			return Result{}, err
		}
	}
	options := Options{Settings: r.options.Settings, Workers: 1, FromTimetable: t, Near: r.options.Near}
	options.Schedules = r.passesLeft()
	if options.Time > 0 {
		options.Time = max(time.Millisecond, options.Time-time.Since(r.began))
	}
	if r.polishes() && options.Schedules > 0 {
		polished, err := r.engine.solveResolved(r.ctx, t, options)
		if err != nil {
			return Result{}, err
		}
		// Where work under way competes, the resolved plan may resume it in another order, and a worse one.
		if r.passes += polished.Schedules; !r.model.CostOf(t).Less(r.model.CostOf(polished.Timetable)) {
			t = polished.Timetable
		}
	}
	return r.result(t), nil
}

func (r *choosingRun) result(t project.Timetable) Result {
	result := r.proof.result(r.engine.project, t, r.bound().Finish, r.status)
	result.Optimal = !r.bound().Less(r.model.CostOf(t))
	result.Schedules, result.Elapsed = r.status.Schedules+r.passes, time.Since(r.began)
	if r.priced {
		result.Spent = shareSpent(r.options.Settings, result.Schedules, r.began)
	}
	return result
}
