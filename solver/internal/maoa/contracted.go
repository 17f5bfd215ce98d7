package maoa

import (
	"context"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// Run searches until the budget is spent, the bound is reached or ctx is done. It always has a result.
func Run(ctx context.Context, p *rcpsp.Problem, config Config) Status {
	if config.Variant == project.Tuned && !p.Elastic && p.Picks == nil && ctx.Err() == nil {
		if contraction := p.Contract(); contraction != nil {
			return runContracted(ctx, p, contraction, config)
		}
	}
	return (&search{Config: config, problem: p}).run(ctx)
}

// runContracted searches only the jobs that have something to decide. Its callers see solutions of the whole problem.
func runContracted(ctx context.Context, p *rcpsp.Problem, contraction *rcpsp.Contraction, config Config) Status {
	s, best := &search{Config: config, problem: contraction.Problem}, rcpsp.NewSolution(p)
	s.NewScheme = nil
	// The first schedule stays that of simple levelling.
	LatestFinishList(p, best.List)
	s.firstList = contraction.ShortenList(best.List)
	if config.Incumbent != nil {
		s.Incumbent = contraction.Shorten(config.Incumbent)
	}
	if config.OnRound != nil {
		expanded := rcpsp.Cost{Breach: -1}
		s.OnRound = func(status Status) rcpsp.Cost {
			if status.Best.Cost != expanded {
				expanded = status.Best.Cost
				contraction.Expand(&best, status.Best)
			}
			status.Best = &best
			return config.OnRound(status)
		}
	}
	status := s.run(ctx)
	contraction.Expand(&best, status.Best)
	status.Best = &best
	status.Placements = status.Placements * int64(len(p.Jobs)) / int64(len(s.problem.Jobs))
	return status
}
