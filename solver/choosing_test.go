package solver

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"maoa/solver/internal/maoa"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

// workshop has Ann, who welds and fits, Ben, who welds, and a budget of 10.
func workshop(t *testing.T, rows ...string) *project.Project {
	t.Helper()
	p := projecttest.Plan("Ann;Ben;Painter[4];Budget[10];Weld;Fit;Ann|Ben", rows...)
	p.Resources = p.Resources[:4]
	p.Resources[0].Skills, p.Resources[1].Skills = []string{"Weld", "Fit"}, []string{"Weld"}
	p.Resources[3].UsedUp = true
	for row := range p.Activities {
		p.Activities[row].Pauses = true
	}
	return p
}

func needs(text string) []project.Demand {
	demands, _ := project.ParseDemands(text, func(string) bool { return false })
	return demands
}

func optimum(t *testing.T, p *project.Project, options ...func(*Options)) Result {
	t.Helper()
	o := counted(project.Tuned, 2000)
	for _, change := range options {
		change(&o)
	}
	r, err := Solve(t.Context(), p, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func people(b project.Booking) string {
	var names []string
	for _, one := range b.Choice.Assigned {
		names = append(names, one.Resource)
	}
	return strings.Join(names, ";")
}

func TestTheVersatileAreKeptForWhatOnlyTheyCanDo(t *testing.T) {
	r := optimum(t, workshop(t, "Frame|3d||Weld", "Doors|3d||Fit"))
	if people(r.Timetable[0]) != "Ben" || people(r.Timetable[1]) != "Ann" || r.Schedule.Makespan() != 3*day || !r.Optimal {
		t.Errorf("got %v, optimal %v", r.Timetable, r.Optimal)
	}
}

func TestTheChoiceHeedsLeave(t *testing.T) {
	p := workshop(t, "Frame|3d||Weld")
	for k, other := range []string{"Ben", "Ann"} {
		away := p.Clone()
		away.Resources[k].Changes = []project.CapacityChange{{From: day, To: 3 * day}}
		levelled, err := For(away).Level()
		if err != nil || people(levelled[0]) != other || levelled[0].Finish != 3*day {
			t.Errorf("with %s away, levelling gives %v, %v", p.Resources[k].Name, levelled, err)
		}
	}
}

func TestAResourceCanBeStoodInFor(t *testing.T) {
	p := projecttest.Plan("Welder;Ann", "Frame|3d||Welder", "Gate|3d||Welder")
	p.Resources[1].Skills = []string{"Welder"}
	if r := optimum(t, p); r.Schedule.Makespan() != 3*day {
		t.Errorf("it takes %d minutes: %v", r.Schedule.Makespan(), r.Timetable)
	}
}

func TestACrewIsSizedToWhatIsFree(t *testing.T) {
	p := workshop(t, "Walls|10d||Painter[1-4]", "Sign|5d||Painter[2]")
	p.Activities[0].SetWork(80 * 60)
	r := optimum(t, p)
	if r.Timetable[0].Choice.Mode != 2 || r.Schedule.Makespan() != 5*day || !r.Optimal {
		t.Errorf("got %v, optimal %v", r.Timetable, r.Optimal)
	}
	const want = "It starts with the plan: nothing holds it back. It is done with a crew of 2, which Optimise may change."
	if text := For(p).Explain(r.Timetable, 0).Text; text != want {
		t.Errorf("the reason is %q", text)
	}
}

// hurried has two activities in a row that the budget can shorten, but not both.
func hurried(t *testing.T) *project.Project {
	t.Helper()
	p := workshop(t, "Dig|4d", "Pour|5d|1", "Sweep|1d")
	p.Activities[0].OtherModes = []project.Mode{{Name: "Digger", Duration: 3 * day, Demands: needs("Budget[6]")}}
	p.Activities[1].OtherModes = []project.Mode{{Name: "Pump", Duration: 2 * day, Demands: needs("Budget[6]")}}
	p.Activities[2].OtherModes = []project.Mode{{Name: "Slowly", Duration: 2 * day}}
	return p
}

func modesOf(t project.Timetable) (modes []int) {
	for _, booking := range t {
		modes = append(modes, booking.Choice.Mode)
	}
	return modes
}

func TestAStockGoesWhereItGainsMost(t *testing.T) {
	p := hurried(t)
	r := optimum(t, p)
	if !slices.Equal(modesOf(r.Timetable)[:2], []int{1, 2}) || r.Timetable.Consumption(p)[3] != 6*project.One {
		t.Errorf("got %v", r.Timetable)
	}
	if sweep := r.Timetable[2].Choice.Mode; sweep != 1 {
		t.Errorf("way %d of sweeping was taken for nothing", sweep)
	}
	if r.CriticalPath != 5*day {
		t.Errorf("with no limit it takes %d minutes", r.CriticalPath)
	}
	p.Activities[0].Fixed.Mode = 2
	if r = optimum(t, p); !slices.Equal(modesOf(r.Timetable)[:2], []int{2, 1}) {
		t.Errorf("with the digger fixed, got %v", r.Timetable)
	}
}

func TestAWayThatNoStockPaysForIsLeftOutOfTheBound(t *testing.T) {
	p := hurried(t)
	p.Resources[3].Capacity = 5 * project.One
	if r := optimum(t, p); r.LowerBound != 9*day || !r.Optimal {
		t.Errorf("the bound is %d", r.LowerBound)
	}
}

func TestOptimiseChangesOnlyTheChoicesThatPay(t *testing.T) {
	p := hurried(t)
	for _, sweep := range []int{1, 2} {
		fixed := p.Clone()
		fixed.Activities[2].Fixed.Mode = sweep
		told, err := For(fixed).Level()
		if err != nil {
			t.Fatal(err)
		}
		r := optimum(t, p, func(o *Options) { o.Near = told })
		if !slices.Equal(modesOf(r.Timetable), []int{1, 2, sweep}) {
			t.Errorf("from %v, got %v", modesOf(told), modesOf(r.Timetable))
		}
	}
}

func TestShortagesAreNamed(t *testing.T) {
	together := hurried(t)
	together.Resources = append(together.Resources, project.Resource{Name: "Sand", Capacity: 10 * project.One, UsedUp: true})
	for row := range together.Activities {
		a := &together.Activities[row]
		a.Demands, a.OtherModes[0].Demands = needs("Sand[6]"), needs("Budget[6]")
	}
	for want, p := range map[string]*project.Project{
		"“Budget” falls short: there is 10, and the plan uses up at least 11": workshop(t, "A|1d||Budget[5]", "B|1d||Budget[6]"),
		"“Budget” (10) and “Sand” (10) fall short together":                   together,
		"“A” (1) needs Weld[2];Fit, which is more than “Ann” and “Ben” can":   workshop(t, "A|1d||Weld[2];Fit"),
		"None of the 2 ways to do “A” (1) is possible. The first needs 5 of":  workshop(t, "A|1d||Painter[5-6]"),
	} {
		var faults project.Faults
		if _, err := For(p).Level(); !errors.As(err, &faults) || len(faults) != 1 || !strings.Contains(faults[0].Message, want) {
			t.Errorf("got %v, want %s", err, want)
		}
		if drawn, _ := For(p).Earliest(); len(drawn) != len(p.Activities) {
			t.Errorf("%s: the plan cannot be drawn", want)
		}
	}
}

func TestWhatHasHappenedIsNoFaultOfAStock(t *testing.T) {
	p := workshop(t, "A|1d||Budget[20]", "B|2d|1")
	p.Activities[0].Progress = project.Progress{Start: project.LimitAt(0), Finish: project.LimitAt(day)}
	p.Activities[1].OtherModes = []project.Mode{{Duration: day, Demands: needs("Budget[1]")}}
	if r := optimum(t, p); r.Timetable[1].Choice.Mode != 1 {
		t.Errorf("got %v", r.Timetable)
	}
}

func TestBegunWorkKeepsItsPeople(t *testing.T) {
	p := workshop(t, "Frame|3d||Weld", "Doors|3d||Fit")
	fixed := p.Clone()
	fixed.Activities[0].Fixed.Assigned = []project.Assignment{{Resource: "Ann", As: "Weld", Amount: project.One}}
	told, err := For(fixed).Level()
	if err != nil {
		t.Fatal(err)
	}
	p.StatusDate = project.LimitAt(day)
	p.Activities[0].Progress = project.Progress{Start: project.LimitAt(0), Remaining: 2 * day}
	r := optimum(t, p, func(o *Options) { o.Near = told })
	if people(r.Timetable[0]) != "Ann" || r.Schedule.Makespan() != 6*day {
		t.Errorf("got %v", r.Timetable)
	}
}

func TestTheCheckerRefusesWrongChoices(t *testing.T) {
	p := hurried(t)
	p.Activities[2].Demands, p.Activities[2].OtherModes = needs("Fit"), nil
	good := optimum(t, p).Timetable
	as := func(name string, amount project.Amount) project.Choice {
		return project.Choice{Assigned: []project.Assignment{{Resource: name, As: "Fit", Amount: amount}}}
	}
	for want, c := range map[string]struct {
		row    int
		choice project.Choice
	}{
		"cannot be done in way 3":   {0, project.Choice{Mode: 3}},
		"12 of “Budget” is used up": {0, project.Choice{Mode: 2}},
		"has the wrong duration":    {1, project.Choice{Mode: 1}},
		"cannot have “Ben” as":      {2, as("Ben", project.One)},
		"gets 0.5 of the 1":         {2, as("Ann", project.One/2)},
	} {
		bad := slices.Clone(good)
		bad[c.row].Choice = c.choice
		if err := For(p).Check(bad); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// eachPlanWithChoices visits those of some random plans with every feature that have a schedule.
func eachPlanWithChoices(t *testing.T, plans uint64, visit func(rng *rand.Rand, p *project.Project, r Result)) {
	t.Helper()
	var solved uint64
	for seed := range plans {
		rng := rand.New(rand.NewPCG(seed, 12))
		shape := projecttest.Everything(6 + int(seed%20))
		shape.Pauses, shape.Calendars, shape.Limits = seed%2 == 0, seed%3 > 0, seed%4 > 0
		if seed%5 == 0 {
			shape = projecttest.Shape{Activities: shape.Activities, Resources: 3, Step: 30, Steps: 20, Phases: true}
		}
		p := projecttest.Random(rng, shape)
		p.P6Rules = seed%7 == 0
		plantest.AddChoices(rng, p, shape.Activities/2, shape.Step)
		p.Activities[rng.IntN(6)].AsLateAsPossible = true
		p.Activities[rng.IntN(6)].LevelOfEffort = seed%6 == 0
		if planned, err := For(p).Level(); err == nil && seed%3 == 1 {
			plantest.Disorder(rng, p, planned, 30)
		}
		options := counted([]project.Variant{project.Tuned, project.Classic}[seed/2%2], 150)
		r, err := Solve(t.Context(), p, options)
		if errors.As(err, &project.Faults{}) {
			continue
		}
		if err != nil || r.Schedules > options.Schedules || For(p).Check(r.Timetable) != nil {
			t.Fatalf("seed %d: %d schedules, %v", seed, r.Schedules, err)
		}
		if r.LowerBound > r.Schedule.Makespan() || r.CriticalPath > r.Schedule.Makespan() {
			t.Fatalf("seed %d: it takes %d, with the bounds %d and %d", seed, r.Schedule.Makespan(), r.LowerBound, r.CriticalPath)
		}
		solved++
		visit(rng, p, r)
	}
	if solved < plans/2 {
		t.Errorf("only %d of %d plans had a schedule", solved, plans)
	}
}

func TestAnEditKeepsTheOtherChoices(t *testing.T) {
	eachPlanWithChoices(t, 300, func(rng *rand.Rand, p *project.Project, r Result) {
		edited, row := p.Clone(), rng.IntN(len(p.Activities))
		for i := range edited.Activities {
			edited.Activities[i].Pin = project.Limit{} // a pin may force other choices
		}
		a := &edited.Activities[row]
		if a.Progress.Begun() || a.Duration == 0 || edited.IsPhase(row) {
			return
		}
		a.Duration, a.Demands, a.OtherModes = a.Duration+60, needs("Fit"), nil
		s := For(edited)
		got, err := s.Reschedule(r.Timetable)
		if errors.As(err, &project.Faults{}) {
			return
		} else if err != nil || s.Check(got) != nil {
			t.Fatalf("%v, %v", err, s.Check(got))
		}
		for other := range got {
			if other != row && !got[other].Choice.Equal(r.Timetable[other].Choice) {
				t.Fatalf("row %d changes from %v to %v", other, r.Timetable[other].Choice, got[other].Choice)
			}
		}
	})
}

func TestASearchWithChoicesGoesOnFromAScheduleAndExplainsIt(t *testing.T) {
	eachPlanWithChoices(t, 300, func(_ *rand.Rand, p *project.Project, r Result) {
		s, options := For(p), counted(project.Tuned, 60)
		options.FromTimetable, options.Near = r.Timetable, r.Timetable
		again, err := s.Solve(t.Context(), options)
		if err != nil || s.Check(again.Timetable) != nil || again.Schedules > 60 || outcomeOf(p, r.Timetable).less(outcomeOf(p, again.Timetable)) {
			t.Fatalf("from %v it gets %v in %d schedules: %v", outcomeOf(p, r.Timetable), outcomeOf(p, again.Timetable), again.Schedules, err)
		}
		leeways, err := s.Leeways(r.Timetable)
		if err != nil || slices.ContainsFunc(leeways, func(l project.Leeway) bool { return l.Float < 0 }) {
			t.Fatalf("the floats are %v, %v", leeways, err)
		}
		for row := range p.Activities {
			if text := s.Explain(r.Timetable, row).Text; strings.Contains(text, "It is done") == r.Timetable[row].Choice.IsZero() {
				t.Fatalf("with %v, the reason is %q", r.Timetable[row].Choice, text)
			}
		}
	})
}

func TestTrialPlacementsCountTowardsTheBudget(t *testing.T) {
	for seed := range uint64(40) {
		rng := rand.New(rand.NewPCG(seed, 13))
		shape := projecttest.Shape{Activities: 30, Resources: 3, Step: day, Steps: 5, Changes: seed%2 == 0, Pauses: true}
		p := projecttest.Random(rng, shape)
		plantest.AddChoices(rng, p, 20, day)
		p.Resources[len(p.Resources)-1].Capacity += 20 * project.One
		m, err := newChoosing(p).model()
		if err != nil {
			continue
		}
		space, budget := m.Space(), 1+rng.Int64N(300)
		settings := project.Settings{Variant: []project.Variant{project.Tuned, project.Classic}[seed/2%2], Schedules: budget}
		status := maoa.Run(t.Context(), space.Problem, maoa.Config{Settings: settings, Workers: 1, NewScheme: space.NewScheme})
		size := int64(m.Size())
		if status.Schedules != budget || status.Placements > budget*size || status.Placements <= (budget-1)*size {
			t.Errorf("seed %d: %d placements of %d nodes count as %d of %d", seed, status.Placements, size, status.Schedules, budget)
		}
	}
}
