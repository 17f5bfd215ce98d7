package solver

import (
	"context"
	"time"

	"maoa/solver/internal/maoa"
	"maoa/solver/internal/rcpsp"
)

const progressPeriod = 50 * time.Millisecond

// rounds is what a search keeps from one round of the agents to the next, whether it makes choices or not.
type rounds struct {
	ctx     context.Context
	options Options
	began   time.Time
	proof   *proof // nil if a search with choices will take any valid schedule

	// status is the agents' latest, and taken the cost of their best when it was last put on the clock.
	status     maoa.Status
	taken      rcpsp.Cost
	reportedAt time.Time
}

func newRounds(ctx context.Context, options Options) rounds {
	return rounds{ctx: ctx, options: options, began: time.Now(), taken: rcpsp.Cost{Breach: -1}}
}

// agentsConfig gives the agents the whole budget, and the proof its share of each worker.
func (r *rounds) agentsConfig() maoa.Config {
	config := maoa.Config{Settings: r.options.Settings, Workers: r.options.Workers, Began: r.began}
	if r.proof != nil {
		config.Aside = func(worker, workers int) { r.proof.aside(worker, workers, r.outOfTime) }
	}
	return config
}

func (r *rounds) outOfTime() bool { return outOfTime(r.ctx, r.options.Settings, r.began) }

func (r *rounds) reportIsDue() bool {
	return r.options.OnProgress != nil && time.Since(r.reportedAt) >= progressPeriod
}
