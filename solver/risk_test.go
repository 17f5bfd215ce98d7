package solver

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

// ranged gives rows an estimate from one to three days.
func ranged(rows ...int) func(*project.Project) {
	return func(p *project.Project) {
		for _, row := range rows {
			p.Activities[row].Optimistic, p.Activities[row].Pessimistic = day, 3*day
		}
	}
}

func riskOf(t *testing.T, p *project.Project) *Risk {
	t.Helper()
	r, err := For(p).Risk(t.Context(), mustSolve(t, p).Timetable, RiskOptions{Runs: 40_000, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func wantNear(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.Abs(got-want) > 0.015 {
		t.Errorf("%s is %.4f, want %.4f", what, got, want)
	}
}

func meanDays(p *project.Project, r *Risk) (mean float64) {
	line := p.Calendar.Timeline()
	for _, finish := range r.Finishes {
		mean += float64(line.Work(finish)) / day / float64(len(r.Finishes))
	}
	return mean
}

func TestRiskAgreesWithArithmetic(t *testing.T) {
	// The quantiles of one estimate from 1 to 3 days, above its middle.
	one := func(share float64) float64 { return 3 - math.Sqrt(2*(1-share)) }
	// The sum of two is 2 and four uniform numbers. Its quantile solves the Irwin-Hall distribution.
	const twoP80, half = 4.5012, math.Sqrt2 / 2
	plan := projecttest.Plan
	for name, c := range map[string]struct {
		plan                                *project.Project
		mean, p80, chance, critical, drives float64
	}{
		"one":      {with(plan("", "A|2d"), ranged(0)), 2, one(0.8), 0.5, 1, 1},
		"chain":    {with(plan("", "A|2d", "B|2d|1"), ranged(0, 1)), 4, twoP80, 0.5, 1, half},
		"parallel": {with(plan("", "A|2d", "B|2d"), ranged(0, 1)), 2 + 7.0/30, one(math.Sqrt(0.8)), 0.25, 0.5, 0.6090},
		"shared":   {with(plan("Ann", "A|2d||Ann", "B|2d||Ann"), ranged(0, 1)), 4, twoP80, 0.5, 1, half},
		"shared, on the clock": {
			with(dated("Ann", "A|2d||Ann", "B|2d||Ann"), ranged(0, 1), leave(2, 2)), 5, 1 + twoP80, 0.5, 1, half,
		},
		"finish to finish": {with(plan("", "A|2d", "B|1d|1FF+1d"), ranged(0)), 3, 1 + one(0.8), 0.5, 1, 1},
		"start to start":   {with(plan("", "A|2d", "B|5d|1SS"), ranged(0)), 5, 5, 1, 1, 0},
		"phase":            {with(plan("", "A|2d", "P||1", " B|2d"), ranged(0, 2)), 4, twoP80, 0.5, 1, half},
		"under way": {
			with(dated("", "A|2d"), ranged(0), status(3), underWay(0, 1, 1)), 3, 2 + one(0.8)/2, 0.5, 1, 1,
		},
		"after what is finished": {
			with(dated("", "A|2d|2", "B|2d"), ranged(0, 1), status(3), finished(1, 1, 2)), 4, 2 + one(0.8), 0.5, 1, 1,
		},
		// The pin waits for what overruns, and gains nothing from what is early.
		"pin": {with(plan("", "A|2d", "B|1d|1||pin=2d"), ranged(0)), 3 + 1.0/6, 1 + one(0.8), 0.5, 0.5, 0.8575},
		"as late as possible": {
			with(plan("", "A|2d", "B|5d"), ranged(0), late(0)), 5 + 1.0/6, 3 + one(0.8), 0.5, 0.5, 0.8575,
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := riskOf(t, c.plan)
			wantNear(t, "the mean", meanDays(c.plan, r), c.mean)
			wantNear(t, "P80", float64(c.plan.Calendar.Timeline().Work(r.Percentile(80)))/day, c.p80)
			wantNear(t, "the chance", r.Chance(r.Planned), c.chance)
			wantNear(t, "the criticality", r.Rows[0].Criticality, c.critical)
			wantNear(t, "the correlation", r.Rows[0].Correlation, c.drives)
		})
	}
}

func TestAnEstimateInWholeDaysIsDrawnByTheMinute(t *testing.T) {
	r := riskOf(t, with(projecttest.Plan("", "A|2d"), ranged(0)))
	if distinct := len(slices.Compact(r.Finishes)); distinct < 900 {
		t.Errorf("there are only %d different finishes", distinct)
	}
	p := projecttest.Plan("", "A|1d")
	p.Activities[0].Duration, p.Activities[0].Pessimistic = 1, 2
	wantNear(t, "the mean in minutes", meanDays(p, riskOf(t, p))*day, 4.0/3)
}

func TestTrialsKeepToAPersonsWeek(t *testing.T) {
	p := with(dated("Ann", "A|2d||Ann", "B|2d||Ann"), ranged(0, 1), resourceOn("No Fridays"))
	r := riskOf(t, p)
	wantNear(t, "the chance of Thursday", r.Chance(march(4, 17)), 0.5)
	if r.Chance(march(8, 8)) != r.Chance(march(4, 17)) {
		t.Error("some trial ends between Thursday evening and Monday morning")
	}
}

func TestTheChancesOfDeadlinesAndPins(t *testing.T) {
	p := with(projecttest.Plan("", "Watch|1d", "P||||due=2.5d", " A|2d|||due=2d", "B|1d|3||pin=2d", "C|1d|3||pin=2.5d"),
		ranged(2), firm(4))
	p.Activities[0].LevelOfEffort = true
	r := riskOf(t, p)
	want := []DateRisk{{1, false, 0.875}, {2, false, 0.5}, {3, true, 0.5}, {4, true, 0.875}}
	if len(r.Dates) != len(want) {
		t.Fatalf("the dates are %v", r.Dates)
	}
	for i, got := range r.Dates {
		if wantNear(t, "a chance", got.Chance, want[i].Chance); got.Row != want[i].Row || got.IsPin != want[i].IsPin {
			t.Errorf("got %v, want %v", got, want[i])
		}
	}
	wantNear(t, "the phase's criticality", r.Rows[1].Criticality, 0.125)
	wantNear(t, "the level of effort's", r.Rows[0].Criticality, 0)
}

// eachRisky visits random plans with every feature, and a valid timetable for each.
func eachRisky(t *testing.T, count uint64, visit func(seed uint64, p *project.Project, booked project.Timetable)) {
	t.Helper()
	eachSolved(t, count, func(seed uint64, p *project.Project, r Result) {
		visit(seed, p.Clone(), r.Timetable)
		rng, changed := rand.New(rand.NewPCG(seed, 9)), p.Clone()
		if seed%4 == 0 {
			plantest.AddChoices(rng, changed, 3, 30)
		} else {
			plantest.Disorder(rng, changed, r.Timetable, 30)
			changed.P6Rules = seed%7 < 2
		}
		options := counted(project.Tuned, 200)
		options.Near = r.Timetable
		if r, err := For(changed).Solve(t.Context(), options); err == nil {
			visit(seed, changed, r.Timetable)
		}
	})
}

func TestWithoutUncertaintyEveryTrialIsThePlan(t *testing.T) {
	eachRisky(t, 500, func(seed uint64, p *project.Project, booked project.Timetable) {
		r, err := For(p).Risk(t.Context(), booked, RiskOptions{Runs: 2})
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if want := booked.Extent(p).Finish; r.Planned != want || r.Finishes[0] != want || r.Finishes[1] != want {
			t.Errorf("seed %d: the trials end at %v, and the plan at %v", seed, r.Finishes, want)
		}
		lateness := booked.Lateness(p)
		for _, date := range r.Dates {
			if firm := p.Activities[date.Row].FirmPin; date.IsPin && !firm && date.Chance != 1 ||
				!date.IsPin && (date.Chance == 1) != (lateness[date.Row] == 0) {
				t.Errorf("seed %d: %+v", seed, date)
			}
		}
	})
}

func TestRiskIsTheSameOnAnyNumberOfCores(t *testing.T) {
	eachRisky(t, 12, func(seed uint64, p *project.Project, booked project.Timetable) {
		p = p.Clone()
		p.Uncertainty = project.Uncertainty{Shorter: 10, Longer: 50}
		on := func(workers int) *Safer {
			r, err := For(p).Safer(t.Context(), booked, RiskOptions{Runs: 600, SearchRuns: 2000, Seed: 3, Workers: workers})
			if err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			return r
		}
		if !reflect.DeepEqual(on(1), on(3)) {
			t.Errorf("seed %d: the results differ", seed)
		}
	})
}

func TestRiskStopsWithWhatItHas(t *testing.T) {
	p := with(projecttest.Plan("", "A|2d"), ranged(0))
	ctx, stop := context.WithCancel(t.Context())
	booked, options := mustSolve(t, p).Timetable, RiskOptions{Workers: 1, OnProgress: func(float64) { stop() }}
	if r, err := For(p).Risk(ctx, booked, options); err != nil || !r.Stopped || r.Rows[0].Criticality != 1 {
		t.Errorf("got %v", err)
	}
	if _, err := For(p).Risk(ctx, booked, options); !errors.Is(err, context.Canceled) {
		t.Errorf("with no trial made, the error is %v", err)
	}
	if _, err := For(p).Risk(t.Context(), make(project.Timetable, 1), RiskOptions{}); err == nil {
		t.Error("a wrong timetable was taken")
	}
}

func TestSaferPutsFirstWhatUncertainWorkWaitsFor(t *testing.T) {
	// Either order takes 7 days. With A first, its follower has two days to overrun in.
	p := with(projecttest.Plan("Ann", "A|2d||Ann", "B|2d||Ann", "Risky|3d|1", "Sure|3d|2"))
	p.Activities[2].Pessimistic = 5 * day
	booked, err := For(p).Timetable(scheduleOf(t, p, 2, 0, 4, 2))
	if err != nil {
		t.Fatal(err)
	}
	r, err := For(p).Safer(t.Context(), booked, RiskOptions{SearchRuns: 20_000})
	if err != nil || r.Timetable == nil || r.Timetable[0].Start != 0 {
		t.Fatalf("got %+v, %v", r, err)
	}
	if want := 2 * day * (1 - math.Sqrt(0.2)); math.Abs(float64(r.Gain)-want) > 2*float64(r.Margin) || r.Margin > day/20 {
		t.Errorf("the gain is %d ± %d, want %.0f", r.Gain, r.Margin, want)
	}
	if again, _ := For(p).Safer(t.Context(), r.Timetable, RiskOptions{SearchRuns: 20_000}); again.Timetable != nil {
		t.Error("the safest order was improved on")
	}
	slight := p.Clone()
	slight.Activities[2].Pessimistic = 3*day + 6
	if r, _ := For(slight).Safer(t.Context(), booked, RiskOptions{SearchRuns: 20_000}); r.Timetable != nil {
		t.Errorf("work was moved to gain %d minutes", r.Gain)
	}
	p = p.Clone()
	p.Activities[1].Deadline = project.LimitAt(2 * day)
	if held, _ := For(p).Safer(t.Context(), booked, RiskOptions{SearchRuns: 20_000}); held.Timetable != nil {
		t.Error("a deadline was given up")
	}
}

func TestASaferTimetableIsNoWorseAndHasItsOwnP80(t *testing.T) {
	found := 0
	eachRisky(t, 80, func(seed uint64, p *project.Project, booked project.Timetable) {
		p = p.Clone()
		p.Uncertainty = project.Uncertainty{Shorter: 10, Longer: 50}
		options := RiskOptions{Runs: 500, SearchRuns: 2000}
		r, err := For(p).Safer(t.Context(), booked, options)
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if r.Timetable == nil {
			return
		}
		found++
		own, err := For(p).Risk(t.Context(), r.Timetable, options)
		if err != nil || !reflect.DeepEqual(own, r.After) || own.Planned > r.Before.Planned {
			t.Fatalf("seed %d: the timetable is not what was reported: %v", seed, err)
		}
		before := booked.Lateness(p)
		for row, late := range r.Timetable.Lateness(p) {
			if late > before[row] && !p.IsLevelOfEffort(row) {
				t.Errorf("seed %d: row %d is later for its deadline", seed, row)
			}
		}
	})
	if found < 10 {
		t.Errorf("only %d plans were made safer", found)
	}
}
