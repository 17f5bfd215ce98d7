package solver_test

import (
	"context"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"maoa/solver"
	"maoa/solver/internal/maoa"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
	"maoa/storage"
)

func sharedPlans(tb testing.TB, pattern string) []*project.Project {
	tb.Helper()
	data := os.Getenv("MAOA_DATA")
	if data == "" {
		tb.Skip("MAOA_DATA is not set")
	}
	paths, _ := filepath.Glob(filepath.Join(data, pattern))
	var plans []*project.Project
	for _, path := range paths {
		file, err := storage.Open(path)
		if err != nil {
			tb.Fatal(path, err)
		}
		plans = append(plans, file.Project)
	}
	if len(plans) == 0 {
		tb.Fatalf("nothing matches %s under %s", pattern, data)
	}
	return plans
}

// The paper's Table 4 at 1,000 schedules, and its own algorithm for contrast.
func TestTunedMeetsThePapersFiguresOnPSPLIB(t *testing.T) {
	for set, paper := range map[string]float64{"j60": 11.67, "j120": 33.87} {
		plans, deviation := sharedPlans(t, "psplib/"+set+"/*.sm"), map[project.Variant]float64{}
		for _, variant := range []project.Variant{project.Tuned, project.Classic} {
			for _, p := range plans {
				r, err := solver.Solve(t.Context(), p, solver.Counted(variant, 1000))
				if err != nil {
					t.Fatal(err)
				}
				deviation[variant] += 100 * float64(r.Schedule.Makespan()-r.CriticalPath) / float64(r.CriticalPath) / float64(len(plans))
			}
		}
		if deviation[project.Tuned] > paper || deviation[project.Classic] < deviation[project.Tuned] || deviation[project.Classic] > 1.2*paper {
			t.Errorf("%s: deviations %v against the paper's %v", set, deviation, paper)
		}
	}
}

// Seeds alone move the mean over these instances by up to 0.1 points, and judging every backward
// child by a forward pass by 0.4.
func TestDatesThatDoNotBindDoNotWeakenTheSearch(t *testing.T) {
	plans := sharedPlans(t, "psplib/j120/*_[12].sm")
	deviation := func(change func(p *project.Project, simple project.Time) project.Work) (mean float64) {
		for _, p := range plans {
			p = p.Clone()
			simple, _ := solver.Level(p)
			offset := change(p, project.Time(simple.Makespan()))
			r, err := solver.Solve(t.Context(), p, solver.Counted(project.Tuned, 5000))
			if err != nil {
				t.Fatal(err)
			}
			mean += 100 * float64(r.Schedule.Makespan()-r.CriticalPath) / float64(r.CriticalPath-offset) / float64(len(plans))
		}
		return mean
	}
	plain := deviation(func(*project.Project, project.Time) project.Work { return 0 })
	withDeadline := deviation(func(p *project.Project, simple project.Time) project.Work {
		p.Activities[len(p.Activities)/2].Deadline = project.LimitAt(simple)
		return 0
	})
	withStatus := deviation(func(p *project.Project, _ project.Time) project.Work {
		p.StatusDate = project.LimitAt(10 * solver.Day)
		return 10 * solver.Day
	})
	if t.Logf("%.2f, %.2f, %.2f", plain, withDeadline, withStatus); withDeadline > plain+0.15 || withStatus != plain {
		t.Error("a deadline or a status date weakens the search")
	}
}

// meter adds up searches that have no bound to stop at.
type meter struct {
	spent     time.Duration
	schedules int64
}

func (m *meter) run(b *testing.B, p *project.Project, settings project.Settings, workers int) {
	b.Helper()
	compiled, err := solver.For(p).Model()
	if err != nil {
		b.Fatal(err)
	}
	settings.Variant = project.Tuned
	began := time.Now()
	config := maoa.Config{Settings: settings, Workers: workers, Began: began, NewScheme: compiled.NewScheme}
	m.schedules += maoa.Run(context.Background(), compiled.Problem, config).Schedules
	m.spent += time.Since(began)
}

func (m *meter) cost() float64 { return float64(m.spent) / float64(m.schedules) }

// One minute more on one duration multiplies the horizon in ticks by 480.
func BenchmarkFineTicks(b *testing.B) {
	var days, minutes meter
	plans := sharedPlans(b, "psplib/j120/*_1.sm")
	for b.Loop() {
		for _, p := range plans {
			odd := p.Clone()
			odd.Activities[0].Duration++
			days.run(b, p, project.Settings{Schedules: 5000}, 1)
			minutes.run(b, odd, project.Settings{Schedules: 5000}, 1)
		}
	}
	b.ReportMetric(minutes.cost()/days.cost(), "minutes/days")
}

func BenchmarkWorkers(b *testing.B) {
	var one, two meter
	plans := sharedPlans(b, "psplib/j120/*_1.sm")
	for b.Loop() {
		for _, p := range plans {
			one.run(b, p, project.Settings{Time: 100 * time.Millisecond}, 1)
			two.run(b, p, project.Settings{Time: 100 * time.Millisecond}, 2)
		}
	}
	b.ReportMetric(one.cost()/two.cost(), "two/one")
}

func BenchmarkScale(b *testing.B) {
	for name, shape := range map[string]projecttest.Shape{
		"days":  {Resources: 8, Step: solver.Day, Steps: 10},
		"hours": {Resources: 40, Step: 60, Steps: 80, Leads: true, Phases: true, Changes: true},
	} {
		b.Run(name, func(b *testing.B) {
			var meters [2]meter
			for b.Loop() {
				for i, size := range []int{1000, 10_000} {
					shape.Activities = size
					meters[i].run(b, projecttest.Random(rand.New(rand.NewPCG(2, 2)), shape), project.Settings{Schedules: 2000}, 1)
				}
			}
			b.ReportMetric(meters[1].cost()/meters[0].cost(), "10000/1000")
		})
	}
}

func BenchmarkOwnWeeks(b *testing.B) {
	var shared, own meter
	p := plantest.Team(1000)
	for b.Loop() {
		shared.run(b, p, project.Settings{Schedules: 3000}, 1)
		own.run(b, plantest.WithOwnWeeks(p), project.Settings{Schedules: 3000}, 1)
	}
	b.ReportMetric(own.cost()/shared.cost(), "own/shared")
}

// The best known schedules of these are 46.7% and 18.0% above the critical path. The limits are by variant.
func TestBothVariantsChooseWellOnPublicSets(t *testing.T) {
	for pattern, most := range map[string][2]float64{
		"modes/mmlib50/J50?_1.mm": {51, 62}, "skills/1a/sf05_*_00.csv": {18.5, 20},
	} {
		plans := sharedPlans(t, pattern)
		for i, variant := range []project.Variant{project.Tuned, project.Classic} {
			var deviation float64
			for _, p := range plans {
				r, err := solver.Solve(t.Context(), p, solver.Counted(variant, 10_000))
				if err != nil {
					t.Fatal(err)
				}
				deviation += 100 * float64(r.Schedule.Makespan()-r.CriticalPath) / float64(r.CriticalPath) / float64(len(plans))
			}
			if deviation > most[i] {
				t.Errorf("%s, %s: %.1f%% above the critical path", pattern, variant, deviation)
			}
		}
	}
}

// A proof that is wrong would end above a published optimum, or give a bound above it.
func TestBoundsAndProofsAgreeWithThePublishedOnes(t *testing.T) {
	for set, leastProofs := range map[string]int{"psplib/j30": 400, "psplib/j60": 350} {
		plans, proofs := sharedPlans(t, set+"/*.sm"), 0
		paths, _ := filepath.Glob(filepath.Join(os.Getenv("MAOA_DATA"), set, "*.sm"))
		table, err := os.ReadFile(filepath.Join(os.Getenv("MAOA_DATA"), set, "bounds.csv"))
		if err != nil {
			t.Fatal(err)
		}
		best := map[string]project.Work{}
		for line := range strings.Lines(string(table)) {
			cells := strings.Split(strings.TrimSpace(line), ",")
			periods, _ := strconv.Atoi(cells[len(cells)-1])
			best[cells[0]+".sm"] = project.Work(periods) * solver.Day
		}
		for i, p := range plans {
			r, err := solver.Solve(t.Context(), p, solver.Counted(project.Tuned, 20_000))
			known := best[filepath.Base(paths[i])]
			if err != nil || r.LowerBound > known || r.Optimal && r.Schedule.Makespan() > known {
				t.Fatalf("%s: the bound is %d and the best known %d: %v", paths[i], r.LowerBound, known, err)
			}
			if r.Optimal {
				proofs++
			}
		}
		if proofs < leastProofs {
			t.Errorf("%s: only %d are proved", set, proofs)
		}
	}
}
