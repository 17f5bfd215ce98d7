package study

import (
	"context"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
)

// The paper's Table 1, and the L16 array of its Table 2.
var (
	factors = [3]Trend{
		{Name: "Groups", Symbol: "N", Levels: [4]float64{2, 5, 7, 10}},
		{Name: "Group size", Symbol: "S", Levels: [4]float64{5, 10, 15, 20}},
		{Name: "Acceptance", Symbol: "ρ", Levels: [4]float64{0.6, 0.7, 0.8, 0.9}},
	}
	orthogonalArray = [16][3]int{
		{0, 0, 0}, {0, 1, 1}, {0, 2, 2}, {0, 3, 3}, {1, 0, 1}, {1, 1, 0}, {1, 2, 3}, {1, 3, 2},
		{2, 0, 2}, {2, 1, 3}, {2, 2, 0}, {2, 3, 1}, {3, 0, 3}, {3, 1, 2}, {3, 2, 1}, {3, 3, 0},
	}
)

// Trial is one row of the array. Response is the mean % by which makespans exceed critical paths.
type Trial struct {
	Settings project.Settings
	Response float64
}

// Trend is the mean response at each level of one factor, as in the paper's figures 16 to 18.
type Trend struct {
	Name, Symbol      string
	Levels, Responses [4]float64
}

// Best returns the level with the least response.
func (t *Trend) Best() float64 {
	return t.Levels[slices.Index(t.Responses[:], slices.Min(t.Responses[:]))]
}

// Experiment is the result of Tune.
type Experiment struct {
	Trials []Trial
	Trends [3]Trend
	// Best is the settings given, with each parameter at its best level.
	Best project.Settings
	// Repeats is the number of searches of each plan in each trial.
	Repeats int
	// Flat says that every trial gave the same response, so the levels do not matter.
	Flat bool
}

func withLevels(s project.Settings, groups, size, rho float64) project.Settings {
	s.Parameters = project.Parameters{Groups: int(groups), GroupSize: int(size), Rho: rho, RhoSet: true}
	return s
}

// Tune runs the Taguchi experiment of the paper's section 5.1 on at least one plan. If it is stopped
// it returns ctx's error, since part of the array would favour some levels.
func Tune(ctx context.Context, plans []*project.Project, options Options) (Experiment, error) {
	const leastSearches = 3 // in a trial; one alone would measure mostly luck
	e := Experiment{Trends: factors, Repeats: (leastSearches + len(plans) - 1) / len(plans), Flat: true}
	perTrial := e.Repeats * len(plans)
	for row, levels := range orthogonalArray {
		level := func(factor int) float64 { return factors[factor].Levels[levels[factor]] }
		trial := Trial{Settings: withLevels(options.Settings, level(0), level(1), level(2))}
		for i := range perTrial {
			settings := trial.Settings
			settings.Seed += uint64(i / len(plans))
			result, err := solver.Solve(ctx, plans[i%len(plans)], solver.Options{Settings: settings, Workers: options.Workers})
			if ctx.Err() != nil {
				err = ctx.Err()
			}
			if err != nil {
				return Experiment{}, err
			}
			excess := result.Schedule.Makespan() - result.CriticalPath
			trial.Response += 100 * float64(excess) / float64(max(1, result.CriticalPath)) / float64(perTrial)
			if options.OnProgress != nil {
				options.OnProgress(row*perTrial+i+1, len(orthogonalArray)*perTrial)
			}
		}
		e.Trials = append(e.Trials, trial)
		e.Flat = e.Flat && trial.Response == e.Trials[0].Response
		for f, level := range levels {
			e.Trends[f].Responses[level] += trial.Response / 4
		}
	}
	e.Best = withLevels(options.Settings, e.Trends[0].Best(), e.Trends[1].Best(), e.Trends[2].Best())
	return e, nil
}
