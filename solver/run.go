package solver

import (
	"context"
	"math"
	"time"

	"maoa/solver/internal/general"
	"maoa/solver/internal/maoa"
	"maoa/solver/internal/parts"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// run is one search. The agents search lists that put predecessors first. Between their rounds, the
// proof and, where a plan needs one, the overtaker get their shares.
type run struct {
	rounds
	scheduler *plain
	model     *general.Model
	// mending says that any valid schedule will do.
	mending bool

	best *general.Solution // nil at first, unless the search goes on from something
	err  error

	overtaker *general.Overtaker
	share     overtakingShare
	overtaken bool  // it, or the exact solver, has bettered the agents
	polished  int64 // passes made after the search

	reported  *general.Solution
	timetable project.Timetable // reported's
}

func newRun(ctx context.Context, s *plain, m *general.Model, options Options) *run {
	r := &run{rounds: newRounds(ctx, options), scheduler: s, model: m}
	if m.Overtaking() && m.Size() <= mostOvertakenNodes {
		r.overtaker = m.NewOvertaker(options.Seed)
		r.share = newOvertakingShare(m.Plan, options.Schedules)
	}
	return r
}

func (r *run) search() error {
	config := r.agentsConfig()
	config.NewScheme, config.Bound, config.OnRound = r.model.NewScheme, r.agentsBound(), r.afterRound
	if config.Schedules > 0 {
		config.Schedules -= r.share.walking + r.share.compacting
	}
	if r.options.Near != nil {
		config.Schedules -= min(config.Schedules/nearingShare, r.mostNearingPasses())
		config.Time -= min(config.Time/nearingShare, longestNearing)
	}
	if r.best != nil {
		config.Incumbent = r.model.ToSearch(r.best)
	}
	r.runAgents(config)
	r.taken.Breach = -1 // a last pass may have moved work without changing the cost
	r.takeAgentsBest()
	if r.err == nil && r.proof.impossible {
		return r.model.Impossibility(r.best)
	}
	if r.err != nil || r.overtaker == nil {
		return r.err
	}
	r.overtake(1)
	// The agents leave nothing later than it need be, except by keeping to the usual choices.
	if r.overtaken || r.model.HasChoices() {
		r.best = r.best.Clone()
		r.polished = r.model.Compact(r.best, r.share.compacting)
	}
	return nil
}

// runAgents searches the problem whole or, where it falls apart, piece by piece.
func (r *run) runAgents(config maoa.Config) {
	var split *parts.Search
	affordable := config.Schedules == 0 || config.Schedules >= parts.LeastSchedules
	if config.Variant == project.Tuned && r.proof.Exact && affordable && !r.atBound() {
		split = parts.Split(r.model.Problem)
	}
	if split == nil {
		r.status = maoa.Run(r.ctx, r.model.Problem, config)
		return
	}
	if config.OnRound = nil; r.options.OnProgress != nil {
		config.OnRound = func(status maoa.Status) rcpsp.Cost {
			r.status = status
			r.report()
			return config.Bound
		}
	}
	var bound rcpsp.Tick
	r.status, bound = split.Run(r.ctx, config)
	r.proof.take(bound)
}

func (r *run) schedules() int64 {
	if r.overtaker == nil {
		return r.status.Schedules + r.polished
	}
	return r.status.Schedules + r.polished + r.overtaker.Passes()
}

func (r *run) afterRound(status maoa.Status) rcpsp.Cost {
	r.status = status
	r.takeExactSchedules()
	if !r.mending {
		r.proof.raise(status, r.model.FinishOf(status.Best), r.outOfTime)
	}
	if r.overtaker != nil {
		r.takeAgentsBest()
		r.overtake(status.Spent)
	}
	best := r.model.CostOfSearch(status.Best)
	if r.best != nil && r.best.Cost.Less(best) {
		best = r.best.Cost
	}
	r.proof.planAttempts(status, best, r.options.Settings, time.Since(r.began))
	r.report()
	return r.agentsBound()
}

// takeExactSchedules leaves them out under a budget of schedules, so that what it counts is all the agents' own.
func (r *run) takeExactSchedules() {
	for _, starts := range r.proof.harvest() {
		if r.options.Schedules > 0 && !r.mending {
			continue
		}
		r.takeAgentsBest()
		if x := r.model.FromRelaxation(r.proof.Relaxation, starts); r.err == nil && x.Cost.Less(r.best.Cost) {
			r.best, r.overtaken = x, true
		}
	}
}

func (r *run) bound() general.Cost {
	if r.mending {
		return general.AnyValid
	}
	return r.proof.unbeatable()
}

func (r *run) atBound() bool { return r.best != nil && !r.bound().Less(r.best.Cost) }

// agentsBound is the cost at which the agents stop: any, if the best schedule is not theirs to improve.
func (r *run) agentsBound() rcpsp.Cost {
	if r.atBound() || r.err != nil || r.proof.impossible {
		return rcpsp.Cost{Breach: math.MaxInt64}
	}
	return r.model.SearchCost(r.bound())
}

func (r *run) takeAgentsBest() {
	if r.status.Best.Cost == r.taken {
		return
	}
	r.taken = r.status.Best.Cost
	x, err := r.model.FromSearch(r.status.Best)
	if r.err = err; err == nil && (r.best == nil || !r.best.Cost.Less(x.Cost)) {
		r.best = x
	}
}

func (r *run) report() {
	if !r.reportIsDue() {
		return
	}
	if r.takeAgentsBest(); r.err != nil {
		return
	}
	if result, err := r.result(); err == nil {
		r.options.OnProgress(result)
	}
	r.reportedAt = time.Now()
}

func (r *run) result() (Result, error) {
	if r.reported != r.best {
		t, err := r.scheduler.checked(r.model.Plan, r.best)
		if err != nil {
			return Result{}, err
		}
		r.reported, r.timetable = r.best, t
	}
	result := r.proof.result(r.scheduler.project, r.timetable, r.proof.Bound.Finish, r.status)
	result.Optimal, result.Schedules, result.Elapsed = r.atBound(), r.schedules(), time.Since(r.began)
	return result, nil
}
