package maoa

import (
	"slices"
	"testing"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

var variants = []project.Variant{project.Tuned, project.Classic}

func budget(variant project.Variant, schedules int64, workers int) Config {
	return Config{Settings: project.Settings{Variant: variant, Schedules: schedules, Seed: 1}, Workers: workers}
}

func TestTheBudgetIsUsedAndNeverExceeded(t *testing.T) {
	for _, variant := range variants {
		for _, size := range []int{25, excerptsFrom, 1300} {
			for _, schedules := range []int64{1, 2, 3, 7, 100, 1001, 30_001} {
				if size > 25 && schedules > 2000 {
					continue
				}
				if got := Run(t.Context(), randomProblem(1, size), budget(variant, schedules, 3)).Schedules; got != schedules {
					t.Errorf("%s, %d jobs: made %d schedules of %d", variant, size, got, schedules)
				}
			}
		}
	}
}

// The budget is what makes figures comparable, so the decoders' own tally audits it.
func TestEveryPassOfTheDecodersIsCounted(t *testing.T) {
	for name, reshape := range map[string]func(*rcpsp.Job){
		"vector":   func(*rcpsp.Job) {},
		"segments": func(job *rcpsp.Job) { job.Duration += 40 },
		"dates":    func(job *rcpsp.Job) { job.Release = job.Duration },
	} {
		for _, variant := range variants {
			for size, schedules := range map[int]int64{30: 20_001, excerptsFrom: 1500, 1300: 301} {
				jobs := randomProblem(6, size).Jobs
				for j := range jobs {
					reshape(&jobs[j])
				}
				status := Run(t.Context(), problemOf(11, jobs...), budget(variant, schedules, 2))
				charged := status.Schedules * int64(size)
				least := charged
				if variant == project.Tuned && size >= excerptsFrom {
					least -= charged / 10 // each excerpt's share is rounded up
				}
				if status.Placements < least || status.Placements > charged {
					t.Errorf("%s, %s, %d jobs: %d placements were counted as %d schedules",
						name, variant, size, status.Placements, status.Schedules)
				}
			}
		}
	}
}

func TestASearchStopsAtItsBound(t *testing.T) {
	for _, variant := range variants {
		p, config := randomProblem(2, 40), budget(variant, 1_000_000, 2)
		config.Bound = Run(t.Context(), p, budget(variant, 1, 1)).Best.Cost
		config.Bound.Makespan--
		if status := Run(t.Context(), p, config); config.Bound.Less(status.Best.Cost) || status.Schedules > 50_000 {
			t.Errorf("%s reached %v after %d schedules, with the bound %v", variant, status.Best.Cost, status.Schedules, config.Bound)
		}
	}
}

func TestEqualSettingsGiveEqualSchedulesAndEachSettingMatters(t *testing.T) {
	p := randomProblem(3, 80)
	for _, variant := range variants {
		run := func(change func(*Config)) []rcpsp.Tick {
			config := budget(variant, 30_000, 3)
			change(&config)
			return Run(t.Context(), p, config).Best.Start
		}
		base := run(func(*Config) {})
		if !slices.Equal(base, run(func(*Config) {})) {
			t.Errorf("%s: two runs differ", variant)
		}
		for name, change := range map[string]func(*Config){
			"seed": func(c *Config) { c.Seed = 2 }, "groups": func(c *Config) { c.Groups = 9 },
			"group size": func(c *Config) { c.GroupSize = 4 }, "rho": func(c *Config) { c.Rho, c.RhoSet = 0.1, true },
		} {
			if slices.Equal(base, run(change)) {
				t.Errorf("%s ignores its %s", variant, name)
			}
		}
	}
}

func TestALongerSearchAllocatesNoMore(t *testing.T) {
	p := randomProblem(4, 60)
	for _, variant := range variants {
		allocations := func(schedules int64) float64 {
			config := budget(variant, schedules, 1)
			config.Groups, config.GroupSize = 3, 5
			return testing.AllocsPerRun(1, func() { Run(t.Context(), p, config) })
		}
		if short, long := allocations(2000), allocations(40_000); long > short+20 {
			t.Errorf("%s: %v allocations for 2,000 schedules, and %v for 40,000", variant, short, long)
		}
	}
}

func TestRelearningAnExcerptNeverLengthensASchedule(t *testing.T) {
	s := &search{Config: budget(project.Tuned, 0, 1), problem: randomProblem(5, 500), expected: 3000}
	w := s.addWorker()
	x := rcpsp.NewSolution(s.problem)
	w.best.Cost.Makespan = rcpsp.Never
	w.pass(&x)
	w.learn(&x)
	justified := x.Cost
	for range 60 {
		if before := x.Cost; !w.relearn(&x) || before.Less(x.Cost) {
			t.Fatalf("an excerpt took the schedule from %v to %v", before, x.Cost)
		}
	}
	if !x.Cost.Less(justified) {
		t.Errorf("excerpts gained nothing on %v", justified)
	}
}
