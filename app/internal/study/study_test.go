package study

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

const day = 480

func options(schedules int64) Options {
	return Options{Settings: project.Settings{Variant: project.Tuned, Schedules: schedules, Seed: 1}, Workers: 1}
}

// Four lifts of 3 days take 12 days with one crane, 6 with two or three, and 3 with four. The crew's
// two jobs of 5 days take 5 days with two and 10 with one.
func site() *project.Project {
	return projecttest.Plan("Crew[2];Crane;Spare", "L1|3d||Crane", "L2|3d||Crane", "L3|3d||Crane", "L4|3d||Crane", "Dig|5d||Crew", "Fill|5d||Crew")
}

func brief(scenarios ...*Scenario) string {
	var parts []string
	for _, s := range scenarios {
		parts = append(parts, fmt.Sprintf("%v %dd %s", map[string]project.Amount(s.Change), s.Finish/day, s.Verdict))
	}
	return strings.ReplaceAll(strings.Join(parts, "; "), "map", "")
}

func TestRank(t *testing.T) {
	r, err := Rank(t.Context(), site(), options(500))
	if err != nil || len(r.Effects) != 2 || r.Noise != 0 {
		t.Fatalf("got %+v, %v", r, err)
	}
	got := brief(r.Effects[0].More, r.Effects[0].Fewer, r.Effects[1].More, r.Effects[1].Fewer)
	if want := "[Crane:1] 6d proved; [Crane:-1] 0d impossible; [Crew:1] 12d no effect; [Crew:-1] 12d no effect"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

// The two cut-overs can only be done at weekends, so in the project's working time they take none.
func TestStudiesSeeWorkOutsideTheProjectsHours(t *testing.T) {
	p := projecttest.Plan("Crew;Van", "East|1d||Crew;Van", "West|1d||Crew;Van")
	monday := project.TimeOf(time.Date(2027, time.March, 1, 0, 0, 0, 0, time.UTC))
	p.Calendar.Dated, p.Calendar.Start = true, monday
	p.Calendars = []project.NamedCalendar{{Name: "Weekends", Week: plantest.Week("08:00-16:00", time.Saturday, time.Sunday)}}
	p.Resources[0].Calendar, p.Resources[1].Calendar = "Weekends", "Weekends"
	p.Resources[1].Unlimited = true
	r, err := Rank(t.Context(), p, options(200))
	if err != nil || len(r.Effects) != 1 {
		t.Fatalf("got %+v, %v", r, err)
	}
	if more := r.Effects[0].More; more.Verdict != Proved || more.Sooner != project.Day || more.Gain != 0 {
		t.Errorf("one more crew gives %+v", more)
	}
	endOfSaturday := monday + 6*project.Day
	if reached, err := Reach(t.Context(), p, endOfSaturday, options(200)); err != nil || !reached.Met() || len(reached.Options) != 2 {
		t.Errorf("finishing on Saturday gives %+v, %v", reached, err)
	}
	if _, err := Sweep(t.Context(), p, "Van", options(200)); err == nil || !strings.Contains(err.Error(), "unlimited") {
		t.Errorf("an unlimited resource gives %v", err)
	}
}

func TestSweep(t *testing.T) {
	c, err := Sweep(t.Context(), site(), "Crane", options(500))
	if got, want := brief(c.Points...), "[] 12d no effect; [Crane:1] 6d proved; [Crane:2] 6d proved; [Crane:3] 5d proved"; err != nil || got != want {
		t.Errorf("got  %s, %v\nwant %s", got, err, want)
	}
	if _, err := Sweep(t.Context(), site(), "Barge", options(500)); err == nil {
		t.Error("an unknown resource is accepted")
	}
}

func TestReach(t *testing.T) {
	for target, want := range map[project.Time]string{
		12: "[] 12d no effect", 7: "[] 12d no effect; [Crane:1] 6d proved", 5: "[] 12d no effect; [Crane:1] 6d proved; [Crane:3] 5d proved", 4: "",
	} {
		r, err := Reach(t.Context(), site(), target*day, options(500))
		if got := brief(r.Options...); err != nil || got != want || r.Met() != (want != "") || r.CriticalPath != 5*day {
			t.Errorf("target %d: got %s, %v; want %s", target, got, err, want)
		}
	}
	// Neither addition helps without the other.
	both := projecttest.Plan("A;B;C", "One|2d||A;B", "Two|2d||A;B", "Three|1d||C", "Four|1d||C")
	if r, _ := Reach(t.Context(), both, 2*day, options(500)); brief(r.Options...) != "[] 4d no effect; [A:1 B:1] 2d proved" {
		t.Errorf("got %s", brief(r.Options...))
	}
}

func TestMoreCapacityNeverFinishesLaterEvenWithANoisySearch(t *testing.T) {
	compared := 0
	for seed := range uint64(40) {
		p := projecttest.Random(rand.New(rand.NewPCG(seed, 1)), projecttest.Everything(40))
		c, err := Sweep(t.Context(), p, p.Resources[0].Name, options(10))
		if errors.As(err, &project.Faults{}) {
			continue
		}
		points := slices.DeleteFunc(c.Points, func(s *Scenario) bool { return !s.Comparable() })
		for i, s := range points {
			changed := p.Clone()
			s.Change.Apply(changed)
			if compared++; solver.For(changed).Check(s.Timetable) != nil || i > 0 && s.Finish > points[i-1].Finish {
				t.Fatalf("seed %d: %s", seed, brief(points...))
			}
		}
	}
	if compared < 60 {
		t.Errorf("only %d scenarios were compared", compared)
	}
}

func TestExtraSearchDoesNotPassForAnEffect(t *testing.T) {
	noisy := 0
	for seed := range uint64(30) {
		p := projecttest.Random(rand.New(rand.NewPCG(seed, 2)), projecttest.Shape{Activities: 60, Resources: 6, Step: day, Steps: 9})
		// There is plenty of this, so any difference that it seems to make is the search's.
		p.Resources = append(p.Resources, project.Resource{Name: "Plenty", Capacity: 900})
		p.Activities[0].Duration, p.Activities[0].Demands = day, []project.Demand{{Resource: "Plenty", Amount: 100}}
		r, err := Rank(t.Context(), p, options(20))
		if err != nil {
			t.Fatal(err)
		}
		if e := r.Effects[slices.IndexFunc(r.Effects, func(e Effect) bool { return e.Resource == "Plenty" })]; e.More.Gain != 0 || e.Fewer.Gain != 0 ||
			r.Base.bound < r.Base.End && e.More.Verdict != WithinNoise { // "no effect" needs a proof too
			t.Errorf("seed %d: %s", seed, brief(e.More, e.Fewer))
		}
		if r.Noise > 0 {
			noisy++
		}
	}
	if noisy < 5 {
		t.Errorf("only %d studies were noisy", noisy)
	}
}

func TestAStoppedStudyReportsOnlyWholeSearches(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	o := options(500)
	o.OnProgress = func(done, _ int) {
		if done == 4 { // the base, the crew's two scenarios, and one of the crane's
			stop()
		}
	}
	if r, err := Rank(ctx, site(), o); err != nil || !r.Stopped || len(r.Effects) != 1 {
		t.Errorf("got %+v, %v", r, err)
	}
	if _, err := Tune(ctx, []*project.Project{site()}, o); !errors.Is(err, context.Canceled) {
		t.Errorf("a stopped experiment gives %v", err)
	}
}

func TestTheArrayIsOrthogonal(t *testing.T) {
	for _, pair := range [][2]int{{0, 1}, {0, 2}, {1, 2}} {
		seen := map[[2]int]bool{}
		for _, row := range orthogonalArray {
			seen[[2]int{row[pair[0]], row[pair[1]]}] = true
		}
		if len(seen) != 16 {
			t.Errorf("factors %v meet in %d combinations of levels", pair, len(seen))
		}
	}
}

func TestTune(t *testing.T) {
	flat, err := Tune(t.Context(), []*project.Project{site()}, options(200))
	if err != nil || !flat.Flat || len(flat.Trials) != 16 || fmt.Sprintf("%.1f", flat.Trends[0].Responses) != "[140.0 140.0 140.0 140.0]" {
		t.Errorf("12 days against a critical path of 5 gives %+v, %v", flat.Trends, err)
	}
	p := projecttest.Random(rand.New(rand.NewPCG(3, 3)), projecttest.Shape{Activities: 80, Resources: 9, Step: day, Steps: 9})
	e, _ := Tune(t.Context(), []*project.Project{p}, options(300))
	means := map[int]float64{}
	for _, trial := range e.Trials {
		means[trial.Settings.Groups] += trial.Response / 4
	}
	for groups, mean := range means {
		if e.Flat || mean < means[e.Best.Groups] {
			t.Errorf("%d groups give %v, but %d were chosen with %v", groups, mean, e.Best.Groups, means[e.Best.Groups])
		}
	}
}
