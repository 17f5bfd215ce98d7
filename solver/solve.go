// Package solver finds short schedules that respect a project's links, dates and resources.
// Every schedule that it returns without an error has passed an independent checker.
package solver

import (
	"context"
	"runtime"
	"time"

	"maoa/solver/internal/bound"
	"maoa/solver/internal/check"
	"maoa/solver/internal/maoa"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// Options control a search.
type Options struct {
	project.Settings
	// Workers is the number of goroutines that search. Zero uses every core.
	Workers int
	// From is a schedule to continue from. If it is valid, the result is never worse.
	From project.Schedule
	// OnProgress, if set, is called up to about twenty times a second while the search waits.
	OnProgress func(Result)
}

// Result is the best schedule of a search, and what is known about it.
type Result struct {
	Schedule project.Schedule
	// CriticalPath is the makespan with unlimited resources. No schedule is shorter than LowerBound.
	CriticalPath, LowerBound project.Work
	// Optimal is set only when it is proved that no schedule is better.
	Optimal bool
	// Schedules counts the passes made, forward or backward.
	Schedules int64
	Elapsed   time.Duration
	// Spent is the share of the budget that is gone.
	Spent float64
	// Parameters are those that the search used. They are zero if it ended before it chose them.
	Parameters project.Parameters
}

const progressPeriod = 50 * time.Millisecond

// Solve searches until the budget is spent, the schedule is proved optimal, or ctx is done, and
// returns the best schedule so far. For a plan with no schedule the error is project.Faults.
func Solve(ctx context.Context, p *project.Project, options Options) (Result, error) {
	began := time.Now()
	if err := options.Validate(); err != nil {
		return Result{}, err
	}
	m, err := compile(p)
	if err != nil {
		return Result{}, err
	}
	r := run{model: m, options: options, began: began, prover: bound.New(m.relaxed()), criticalPath: m.earliest().Makespan()}
	config := maoa.Config{Settings: options.Settings, Workers: options.Workers, Began: began, Bound: r.prover.Bound()}
	if config.Workers <= 0 {
		config.Workers = runtime.GOMAXPROCS(0)
	}
	if options.From != nil && check.Schedule(p, options.From) == nil {
		config.Incumbent = m.incumbent(options.From)
	}
	config.OnRound = func(status maoa.Status) rcpsp.Cost {
		r.prove(ctx, status)
		r.report(status)
		return r.prover.Bound()
	}
	result, err := r.result(maoa.Run(ctx, m.problem, config))
	if config.Incumbent != nil && m.cost(options.From).Less(r.cost) {
		// Only a schedule that the search's stricter model cannot express gets here: see relaxed.
		result.Schedule, err = options.From, nil
	}
	return result, err
}

// Foresee returns about the parameters that Solve would use, with those that the settings leave open filled in.
func Foresee(p *project.Project, s project.Settings) project.Parameters {
	return maoa.Foresee(s, len(p.Activities), runtime.GOMAXPROCS(0))
}

// run is the state of one call of Solve.
type run struct {
	*model
	options      Options
	began        time.Time
	prover       *bound.Prover
	criticalPath project.Work

	provedAt   int64 // schedules made when the prover last ran
	reportedAt time.Time
	best       project.Schedule // of cost
	cost       rcpsp.Cost
}

// prove gives the lower bound a small share of the effort, in instalments that grow fourfold.
func (r *run) prove(ctx context.Context, status maoa.Status) {
	// The workers wait meanwhile, so it goes by one worker's passes: about a thirtieth of the time.
	const jobsPlacedPerStep = 2
	if status.Schedules < 4*r.provedAt || status.Spent > 0.9 && r.provedAt > 0 {
		return
	}
	stop := func() bool { return ctx.Err() != nil || r.options.Time > 0 && time.Since(r.began) > r.options.Time }
	r.provedAt = status.Schedules
	r.prover.Raise(status.Best.Cost.Makespan, status.Schedules*int64(len(r.nodes))/int64(jobsPlacedPerStep*status.Workers), stop)
}

func (r *run) report(status maoa.Status) {
	if r.options.OnProgress == nil || time.Since(r.reportedAt) < progressPeriod {
		return
	}
	if result, err := r.result(status); err == nil {
		r.options.OnProgress(result)
	}
	r.reportedAt = time.Now()
}

func (r *run) result(status maoa.Status) (Result, error) {
	if r.best == nil || status.Best.Cost != r.cost {
		var err error
		r.cost = status.Best.Cost
		if r.best, err = r.schedule(status.Best); err != nil {
			return Result{}, err
		}
	}
	least := r.prover.Bound()
	return Result{
		Schedule: r.best, CriticalPath: r.criticalPath, LowerBound: r.work(least.Makespan),
		Optimal:   !least.Less(r.cost),
		Schedules: status.Schedules, Elapsed: time.Since(r.began), Spent: status.Spent, Parameters: status.Parameters,
	}, nil
}
