package solver

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

const day = 480

func counted(variant project.Variant, schedules int64) Options {
	return Options{Settings: project.Settings{Variant: variant, Schedules: schedules, Seed: 1}, Workers: 2}
}

func mustSolve(t *testing.T, p *project.Project) Result {
	t.Helper()
	result, err := Solve(t.Context(), p, counted(project.Tuned, 2000))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func startDays(s project.Schedule) (days []float64) {
	for _, span := range s {
		days = append(days, float64(span.Start)/day)
	}
	return days
}

// eachSolved visits random plans with all features that have a schedule, and fails if few have.
func eachSolved(t *testing.T, count uint64, visit func(seed uint64, p *project.Project, r Result)) {
	t.Helper()
	var solved uint64
	for seed := range count {
		rng := rand.New(rand.NewPCG(seed, 7))
		shape := projecttest.Everything(1 + rng.IntN(50))
		if seed%3 == 0 { // whole days reach the vector kernel
			shape.Step, shape.Steps = day, 8
		}
		shape.Pauses, shape.Calendars = seed%5 < 3, seed%5 < 2
		shape.Dated = seed%11 != 0
		p := projecttest.Random(rng, shape)
		result, err := Solve(t.Context(), p, counted([]project.Variant{project.Tuned, project.Classic}[seed%2], 400))
		if errors.As(err, &project.Faults{}) {
			continue
		} else if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		solved++
		visit(seed, p, result)
	}
	if solved < count/2 {
		t.Errorf("only %d of %d plans had a schedule", solved, count)
	}
}

func TestRandomPlansGetValidSchedules(t *testing.T) {
	eachSolved(t, 1000, func(seed uint64, p *project.Project, r Result) {
		s := For(p)
		if err := s.Check(r.Timetable); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		found := outcomeOf(p, r.Timetable)
		if r.CriticalPath > r.LowerBound || r.FinishBound > found.finish || r.Schedules > 400 {
			t.Fatalf("seed %d: path %d, bound %d, makespan %d, %d schedules", seed, r.CriticalPath, r.LowerBound, r.Schedule.Makespan(), r.Schedules)
		}
		options := counted(project.Tuned, 3)
		options.FromTimetable, options.Seed = r.Timetable, 99
		again, err := s.Solve(t.Context(), options)
		if err != nil || found.less(outcomeOf(p, again.Timetable)) {
			t.Fatalf("seed %d: going on from a schedule made it worse: %v", seed, err)
		}
		if again.CriticalPath != r.CriticalPath || again.LowerBound < r.CriticalPath || again.Schedules == 0 && !again.Optimal {
			t.Fatalf("seed %d: going on from a schedule gave %d, %d and %d", seed, again.CriticalPath, again.LowerBound, again.Schedules)
		}
		if same, err := s.Reschedule(r.Timetable); err != nil || found.less(outcomeOf(p, same)) {
			t.Fatalf("seed %d: rescheduling an unchanged plan made it worse: %v", seed, err)
		}
		if _, err := s.Earliest(); err != nil {
			t.Fatalf("seed %d: it has no schedule without resources: %v", seed, err)
		}
	})
}

// Programs written for one axis of working time pass schedules from one function to the next.
func TestSchedulesInWorkingTimeGoBackOnTheClock(t *testing.T) {
	var withCalendars, lost int
	eachSolved(t, 500, func(seed uint64, p *project.Project, r Result) {
		booked, err := For(p).Timetable(r.Schedule)
		if len(p.Calendars) > 0 && p.Calendar.Dated {
			if withCalendars++; err != nil {
				lost++
			}
		} else if err != nil || !slices.Equal(booked.Schedule(p), r.Schedule) {
			t.Fatalf("seed %d: %v", seed, err)
		}
	})
	// Working time cannot say in which order two activities shared a weekend.
	if t.Logf("%d of %d were lost", lost, withCalendars); 20*lost > withCalendars {
		t.Error("too many schedules with calendars were lost")
	}
}

func TestLargeRandomPlansGetValidSchedules(t *testing.T) {
	for seed := range uint64(8) {
		shape := projecttest.Everything(1600)
		shape.Limits, shape.Leads, shape.Changes = false, seed&1 == 0, seed&2 == 0
		shape.Pauses, shape.Calendars = seed&4 != 0, seed&4 != 0
		p := projecttest.Random(rand.New(rand.NewPCG(seed, 8)), shape)
		simple, _ := Level(p)
		if r, err := Solve(t.Context(), p, counted(project.Tuned, 150)); err != nil || r.Schedule.Makespan() > simple.Makespan() {
			t.Errorf("seed %d: %v, or longer than simple levelling", seed, err)
		}
	}
}

func TestWorkedPlans(t *testing.T) {
	withChange := func(p *project.Project, from, to project.Time, capacity project.Amount) *project.Project {
		p.Resources[0].Changes = []project.CapacityChange{{From: from * day, To: to * day, Capacity: capacity}}
		return p
	}
	for name, c := range map[string]struct {
		plan *project.Project
		want []float64
	}{
		"link types and lags":    {projecttest.Plan("", "A|4d|||from=3d", "B|2d|1SS+1d", "C|6d|1FF-0.5d", "D|2d|1SF", "E|1d|1FS-6d"), []float64{3, 4, 0.5, 1, 1}},
		"phases":                 {projecttest.Plan("", "A|2d", "P||1", " B|3d", " C|1d|3", "D|1d|2", "E|1d|2SS+1d"), []float64{0, 2, 2, 5, 6, 3}},
		"fractions":              {projecttest.Plan("Crew", "A|2d||Crew[0.66]", "B|1d|3|Crew[0.34]", "C|1d", "D|1d|2|Crew[0.35]"), []float64{0, 1, 0, 2}},
		"around a pin":           {projecttest.Plan("Crew", "A|3d||Crew", "B|2d||Crew|pin=2d", "C|2d||Crew"), []float64{4, 2, 0}},
		"before a pin":           {projecttest.Plan("Crew", "A|2d||Crew", "Long|9d|1", "B|2d||Crew", "C|1d|3||pin=2d"), []float64{2, 4, 0, 2}},
		"deadline before finish": {projecttest.Plan("Crew", "A|2d||Crew", "Long|9d|1", "B|2d||Crew|due=2d"), []float64{2, 4, 0}},
		"around leave":           {withChange(projecttest.Plan("Crew", "A|3d||Crew", "B|2d||Crew"), 2, 4, 0), []float64{4, 0}},
		"a second crane":         {withChange(projecttest.Plan("Crane", "A|4d||Crane", "Tandem lift|2d||Crane[2]"), 3, 5, 200), []float64{5, 3}},
	} {
		if got := startDays(mustSolve(t, c.plan).Schedule); !slices.Equal(got, c.want) {
			t.Errorf("%s: the starts are %v, want %v", name, got, c.want)
		}
	}
}

func TestImpossiblePlansAreExplainedAndCanStillBeDrawn(t *testing.T) {
	shortWindow := projecttest.Plan("Crane", "Lift|3d||Crane[2]")
	shortWindow.Resources[0].Changes = []project.CapacityChange{{From: day, To: 3 * day, Capacity: 200}}
	for want, p := range map[string]*project.Project{
		"“A” (1) → “B” (2) → “C” (3) → “A” (1)":                                projecttest.Plan("", "A|1d|3", "B|1d|1", "C|1d|2", "D|1d|3"),
		"“A” (1) → “A” (1)":                                                    projecttest.Plan("", "A|1d|1"),
		"A link on a phase binds":                                              projecttest.Plan("", "P", " A|1d|1"),
		"“A” (1) needs 3 of “Crew”, which has 2":                               projecttest.Plan("Crew[2]", "A|1d||Crew[3]"),
		"“A” (1) and “B” (2) are pinned so that together they need 2 of “Crew": projecttest.Plan("Crew", "A|2d||Crew|pin=0", "B|2d||Crew|pin=1d"),
		"its link from “A” (1) keeps it from starting before 2d":               projecttest.Plan("", "A|2d", "B|1d|1||pin=1d"),
		"“C” (3) is pinned to 2d, but no schedule was found":                   projecttest.Plan("Crew", "A|2d||Crew", "B|2d||Crew", "C|1d|1;2||pin=2d"),
		"“Lift” (1) needs Crane[2] for 3 days, but no schedule allows it":      shortWindow,
		"The plan is too long":                                                 projecttest.Plan("", "A|200000001m", "B|200000000m"),
	} {
		_, err := Solve(t.Context(), p, counted(project.Tuned, 100))
		if !errors.As(err, &project.Faults{}) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
		if drawn, _ := Earliest(p); len(drawn) != len(p.Activities) {
			t.Errorf("%q: there is nothing to draw", want)
		}
	}
}

func TestBoundsProveWhatEnergyAloneCannot(t *testing.T) {
	// Any two of these exceed the capacity, though their energy would fit in 7 days.
	r := mustSolve(t, projecttest.Plan("Crew[10]", "A|4d||Crew[6]", "B|4d||Crew[6]", "C|3d||Crew[7]"))
	if !r.Optimal || r.LowerBound != 11*day || r.CriticalPath != 4*day {
		t.Errorf("optimal %v, bound %d, critical path %d", r.Optimal, r.LowerBound, r.CriticalPath)
	}
}

func TestStoppingKeepsTheBestSoFar(t *testing.T) {
	p := projecttest.Random(rand.New(rand.NewPCG(3, 3)), projecttest.Shape{Activities: 200, Resources: 9, Step: day, Steps: 9})
	ctx, stop := context.WithCancel(t.Context())
	var reported project.Schedule
	options := Options{Settings: project.Settings{Variant: project.Tuned, Time: time.Hour}, OnProgress: func(r Result) { reported = r.Schedule; stop() }}
	for _, name := range []string{"during the search", "before it"} {
		r, err := Solve(ctx, p, options)
		if err != nil || Check(p, r.Schedule) != nil || reported == nil || name != "before it" && r.Schedule.Makespan() > reported.Makespan() {
			t.Errorf("stopped %s: %v", name, err)
		}
	}
}

// The window explains and draws a state while a search on it runs. This is for the race detector.
func TestASchedulerServesSeveralGoroutines(t *testing.T) {
	shape := projecttest.Everything(40)
	shape.Limits, shape.Pauses, shape.Calendars = false, true, true
	s := For(projecttest.Random(rand.New(rand.NewPCG(1, 1)), shape))
	var group sync.WaitGroup
	for range 3 {
		group.Go(func() {
			_, solveErr := s.Solve(t.Context(), counted(project.Tuned, 300))
			levelled, levelErr := s.Level()
			_, leewayErr := s.Leeways(levelled)
			for row := range levelled {
				s.Explain(levelled, row)
			}
			if err := errors.Join(solveErr, levelErr, leewayErr); err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
}

func TestAnEmptyPlanHasAnEmptySchedule(t *testing.T) {
	if r := mustSolve(t, project.New()); len(r.Schedule) != 0 || !r.Optimal {
		t.Errorf("got %+v", r)
	}
}

func TestRescheduleKeepsTheOrder(t *testing.T) {
	p := projecttest.Plan("Crew", "A|2d||Crew", "B|3d||Crew", "New|1d||Crew")
	s, err := Reschedule(p, project.Schedule{{Start: day, Finish: 3 * day}, {Finish: day}, Unscheduled})
	if got := startDays(s); err != nil || !slices.Equal(got, []float64{3, 0, 5}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestAfterAnEditOfALargePlanFreedAndNewWorkTakeEarlyGaps(t *testing.T) {
	p := plantest.WithOwnWeeks(plantest.Team(2500))
	p.Resources = append(p.Resources, project.Resource{Name: "Spare", Capacity: project.One})
	spare := []project.Demand{{Resource: "Spare", Amount: project.One}}
	before, err := For(p).Level()
	if err != nil {
		t.Fatal(err)
	}
	last := slices.IndexFunc(before, func(b project.Booking) bool { return b.Finish == before.Extent(p).Finish })
	p.Activities[last].Predecessors, p.Activities[last].Demands = nil, spare
	p.Activities = append(p.Activities, project.Activity{ID: "new", Duration: day, Demands: spare})
	after, err := For(p).Reschedule(append(before, Unbooked))
	if err != nil || after[last].Start != march(1, 8) || after[len(before)].Start > march(16, 8) {
		t.Fatalf("they start on %v and %v: %v", after[last].Start.Clock(), after[len(before)].Start.Clock(), err)
	}
	for row := range before {
		if after[row].Start > before[row].Start {
			t.Fatalf("row %d was put off", row)
		}
	}
}
