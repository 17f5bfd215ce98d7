package solver

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"

	"maoa/solver/internal/general"
	"maoa/solver/internal/risk"
	"maoa/solver/project"
)

const (
	usualRuns, mostRuns = 10_000, 10_000_000
	// leastRunsToCompare gives each section of a confidence interval 25 trials.
	leastRunsToCompare = 500
	// By default, a search for a safer order places about this many activities, in at most mostSearchRuns passes.
	searchPlacements, mostSearchRuns = 50_000_000, 1_000_000
)

// RiskOptions control trials with random durations. The result does not depend on Workers.
type RiskOptions struct {
	// Runs is the number of trials. Zero is 10,000.
	Runs int
	Seed uint64
	// Workers is the number of goroutines. Zero uses every core.
	Workers int
	// SearchRuns is how many more passes Safer may search with. Zero suits it to the size of the plan.
	SearchRuns int
	// OnProgress, if set, is told the share that is done. It is called from the workers, one at a time.
	OnProgress func(share float64)
}

// Validate checks the numbers of trials.
func (o RiskOptions) Validate() error {
	if o.Runs < 0 || o.Runs > mostRuns || o.SearchRuns < 0 {
		return fmt.Errorf("the number of trials must be from 1 to %d", mostRuns)
	}
	return nil
}

// Risk is what trials of a timetable came to.
type Risk struct {
	// Planned is the timetable's finish, and Finishes those of the trials, from the earliest. There is at least one.
	Planned  project.Time
	Finishes []project.Time
	// Rows holds an entry for each row of the plan.
	Rows []RowRisk
	// Dates holds the deadlines and pins of unfinished work, in order of row.
	Dates []DateRisk
	// Stranded counts the trials in which work outlasted its calendar or its resources, and was placed without them.
	Stranded int
	// Stopped says that there are fewer trials than were asked for.
	Stopped bool
}

// RowRisk is how much one row matters to the finish.
type RowRisk struct {
	// Criticality is the share of trials in which a chain of links and handovers led from it to the finish.
	Criticality float64
	// Correlation is that of its duration with the finish, from -1 to 1. A phase has none.
	Correlation float64
}

// DateRisk is the chance that a row meets its deadline, or can start on its pin.
type DateRisk struct {
	Row    int
	IsPin  bool
	Chance float64
}

// Percentile returns the earliest finish that so many percent of the trials meet.
func (r *Risk) Percentile(percent int) project.Time {
	return r.Finishes[risk.Rank(len(r.Finishes), percent)]
}

// Chance returns the share of trials that finish by a time.
func (r *Risk) Chance(by project.Time) float64 {
	met, _ := slices.BinarySearch(r.Finishes, by+1)
	return float64(met) / float64(len(r.Finishes))
}

// Risk levels the plan many times in the order of a valid timetable, with its ways and people, and with durations
// drawn from Project.Estimate. Once ctx is done it answers from the trials so far, or with ctx's error if there are none.
func (s *Scheduler) Risk(ctx context.Context, t project.Timetable, options RiskOptions) (*Risk, error) {
	options.Runs = cmp.Or(options.Runs, usualRuns)
	a, err := s.assess(t, options)
	if err != nil {
		return nil, err
	}
	a.expect(options.Runs)
	r, _ := a.run(ctx, a.timetable)
	if len(r.Finishes) == 0 {
		return nil, ctx.Err()
	}
	return r, nil
}

// Safer is the outcome of a search for an order that bears delay better.
type Safer struct {
	// Timetable is nil unless Gain is more than Margin.
	Timetable project.Timetable
	// Before is the risk of the given timetable. After is that of the best other order, or nil if the search found none.
	// They are tried on the same durations, which the search never saw.
	Before, After *Risk
	// Gain is how much working time earlier After's P80 is, give or take Margin with 95% confidence.
	// That is at least a hundredth of a day.
	Gain, Margin project.Work
}

// Safer searches for the timetable with the earliest P80, among those that have the ways and people of a valid one,
// end no later, and miss no deadline by more. It compares on at least 500 trials. Once ctx is done it returns
// ctx's error, since a gain that is not confirmed is worth nothing.
func (s *Scheduler) Safer(ctx context.Context, t project.Timetable, options RiskOptions) (*Safer, error) {
	if options.Runs >= 0 {
		options.Runs = max(leastRunsToCompare, cmp.Or(options.Runs, usualRuns))
	}
	a, err := s.assess(t, options)
	if err != nil {
		return nil, err
	}
	budget := cmp.Or(options.SearchRuns, min(mostSearchRuns, searchPlacements/(a.model.Size()+1)))
	a.expect(budget + 2*options.Runs)
	found := a.study.Safer(ctx, a.model, a.timetable, budget)
	var result Safer
	var before, after []project.Time
	if result.Before, before = a.run(ctx, a.timetable); found != nil {
		result.After, after = a.run(ctx, found)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if found == nil {
		return &result, nil
	}
	result.Gain, result.Margin = a.study.Gain(before, after)
	// A gain of a minute or two can be sure, and still be no reason to move anybody's work.
	result.Margin = max(result.Margin, a.engine.project.Calendar.DayLength/100)
	if result.Gain > result.Margin {
		result.Timetable = a.whole(found)
		if err := s.Check(result.Timetable); err != nil {
			return nil, fmt.Errorf("internal error: the search gave a wrong schedule: %w", err)
		}
	}
	return &result, nil
}

// assessment is the trials of one plan.
type assessment struct {
	exposure
	model   *general.Model
	study   risk.Study
	options RiskOptions
	// rows is how many the whole plan has.
	rows int
}

func (s *Scheduler) assess(t project.Timetable, options RiskOptions) (*assessment, error) {
	if err := options.Validate(); err != nil {
		return nil, err
	}
	if _, err := s.EarliestFinish(); err != nil { // the checker takes only valid plans
		return nil, err
	}
	if err := s.Check(t); err != nil {
		return nil, fmt.Errorf("trials need a levelled schedule: %w", err)
	}
	a := &assessment{exposure: s.engine().atRisk(t), options: options, rows: len(t)}
	var err error
	if a.model, err = a.engine.model(); err != nil {
		return nil, err
	}
	a.study = risk.Study{Trials: a.engine.trials(), Parents: a.engine.project.Parents(), Seed: options.Seed}
	a.study.Workers = workersOrCores(options.Workers)
	return a, nil
}

// expect has progress reported as a share of so many trials.
func (a *assessment) expect(trials int) {
	var mutex sync.Mutex
	done := 0
	a.study.Tell = func(more int) {
		mutex.Lock()
		defer mutex.Unlock()
		if done += more; a.options.OnProgress != nil {
			a.options.OnProgress(min(1, float64(done)/float64(trials)))
		}
	}
}

// run also returns the finishes in the order of the trials.
func (a *assessment) run(ctx context.Context, t project.Timetable) (*Risk, []project.Time) {
	r := &Risk{Planned: t.Extent(a.engine.project).Finish, Rows: make([]RowRisk, a.rows)}
	tally, trials := a.study.Run(ctx, t, r.Planned, a.options.Runs), a.study.Trials
	r.Finishes = slices.Clone(tally.Finishes)
	slices.Sort(r.Finishes)
	r.Stranded, r.Stopped = tally.Stranded, len(r.Finishes) < a.options.Runs
	share := func(count int) float64 { return float64(count) / float64(len(r.Finishes)) }
	for row, count := range tally.Critical {
		r.Rows[a.wholeRow(row)].Criticality = share(count)
	}
	for j := range trials.Estimates {
		if row := trials.Row(j); row >= 0 {
			r.Rows[a.wholeRow(row)].Correlation = tally.Correlation(j)
		}
	}
	for i, promise := range trials.Promises {
		r.Dates = append(r.Dates, DateRisk{Row: a.wholeRow(promise.Row), IsPin: promise.IsPin, Chance: share(tally.Kept[i])})
	}
	slices.SortStableFunc(r.Dates, func(a, b DateRisk) int { return a.Row - b.Row })
	return r, tally.Finishes
}
