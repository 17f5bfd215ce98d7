package study

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

// Ann alone can weld, and Ben or Cy can fit. The pit takes 8 days by hand, and 7 or 2 with a digger, which costs more.
func yard() *project.Project {
	p := projecttest.Plan("Ann;Ben;Cy;Digger;Budget[1000]", "Seam|3d", "Other seam|3d", "Fit|1d", "Pit|8d")
	p.Resources[0].Skills, p.Resources[1].Skills, p.Resources[2].Skills = []string{"Weld"}, []string{"Fit"}, []string{"Fit"}
	p.Resources[4].UsedUp = true
	for row, skill := range []string{"Weld", "Weld", "Fit"} {
		p.Activities[row].Demands = []project.Demand{{Resource: skill, Amount: project.One}}
	}
	hire := func(days project.Work, price project.Amount) project.Mode {
		needs := []project.Demand{
			{Resource: "Digger", Amount: project.One},
			{Resource: "Budget", Amount: price * project.One},
		}
		return project.Mode{Duration: days * day, Demands: needs}
	}
	p.Activities[3].OtherModes = []project.Mode{hire(7, 1000), hire(2, 2500)}
	return p
}

// finishes leaves out the verdicts, which depend on how tight the bounds are. An impossible scenario takes 0d.
func finishes(scenarios ...*Scenario) string {
	var parts []string
	for _, s := range scenarios {
		parts = append(parts, strings.TrimSuffix(brief(s), " "+string(s.Verdict)))
	}
	return strings.Join(parts, "; ")
}

func TestRankCountsWhatOnlyAChoiceUses(t *testing.T) {
	r, err := Rank(t.Context(), yard(), options(500))
	var got []string
	for _, e := range r.Effects {
		got = append(got, finishes(e.More, e.Fewer))
	}
	want := []string{
		"[Budget:1500] 6d; [Budget:-1000] 8d",
		"[Digger:1] 7d; [Digger:-1] 8d",
		"[Ann:1] 7d; [Ann:-1] 0d",
		"[Ben:1] 7d; [Ben:-1] 7d",
		"[Cy:1] 7d; [Cy:-1] 7d",
	}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got\n%s\n%v", strings.Join(got, "\n"), err)
	}
}

func TestAStockIsSweptAndAddedByWhatWaysCost(t *testing.T) {
	c, err := Sweep(t.Context(), yard(), "Budget", options(500))
	want := "[Budget:-1000] 8d; [] 7d; [Budget:1500] 6d"
	if got := finishes(c.Points...); err != nil || got != want {
		t.Errorf("got  %s, %v\nwant %s", got, err, want)
	}
	r, err := Reach(t.Context(), yard(), 3*day, options(500))
	want = "[] 7d; [Budget:1500] 6d; [Ann:1 Budget:1500] 3d"
	if got := finishes(r.Options...); err != nil || got != want {
		t.Errorf("got  %s, %v\nwant %s", got, err, want)
	}

	// A tenth of this stock is more than the quicker way lacks, so the addition is trimmed.
	p := yard()
	p.Resources[4].Capacity = 2490 * project.One
	if r, _ = Reach(t.Context(), p, 6*day, options(500)); finishes(r.Options...) != "[] 7d; [Budget:10] 6d" {
		t.Errorf("got %s", finishes(r.Options...))
	}
}

func lessons(t Trainings) string {
	var parts []string
	for _, s := range t.Scenarios {
		parts = append(parts, fmt.Sprintf("%s %s %dd %s", s.Training.Resource, s.Training.Skill, s.Finish/day, s.Verdict))
	}
	return fmt.Sprintf("%s (%d, %d, %d)", strings.Join(parts, "; "), t.Unrelated, t.OffChain, t.OverLimit)
}

func TestTrain(t *testing.T) {
	skilled := yard()
	skilled.Resources[4].Capacity = 2500 * project.One
	plain := projecttest.Plan("Welder;Ann", "Seam|3d||Welder", "Other seam|3d||Welder", "Sweep|1d||Ann")
	for _, c := range []struct {
		plan     *project.Project
		question Training
		want     string
	}{
		{skilled, Training{}, "Cy Weld 3d proved; Ben Weld 3d proved (5, 1, 0)"},
		{skilled, Training{"ben", "weld"}, "Ben Weld 3d proved (0, 0, 0)"},
		{skilled, Training{Skill: "Fit"}, "Ann Fit 6d no effect (1, 0, 0)"},
		{skilled, Training{Resource: "Digger"}, "Digger Weld 5d proved (0, 1, 0)"},
		{plain, Training{}, "Ann Welder 4d proved (0, 1, 0)"},
		{plain, Training{"Ann", "Ann"}, "“Ann” can already do the work of “Ann”"},
		{plain, Training{"Al", "Welder"},
			"the plan has no resource “Al” that could learn a skill; it has “Welder”, “Ann”"},
		{skilled, Training{"Ann", "Budget"},
			"the plan has no need of “Budget” that another could fill; it has “Weld”, “Fit”, “Digger”"},
	} {
		before := c.plan.Clone()
		r, err := Train(t.Context(), c.plan, c.question, options(500))
		got := lessons(r)
		if err != nil {
			got = err.Error()
		}
		// Whichever of the two fitters is idle comes first.
		got = strings.Replace(got, "Ben Weld 3d proved; Cy Weld", "Cy Weld 3d proved; Ben Weld", 1)
		if got != c.want || !c.plan.Equal(before) {
			t.Errorf("%v:\ngot  %s\nwant %s", c.question, got, c.want)
		}
	}
}

func TestTrainBoundsItsSearches(t *testing.T) {
	p, o, searches := plantest.Team(120), options(20), 0
	o.OnProgress = func(done, _ int) { searches = done }
	r, err := Train(t.Context(), p, Training{}, o)
	all := len(Skills(p)) * (len(p.Resources) - 1)
	if err != nil || len(r.Scenarios) != MostTrainings || MostTrainings+r.OffChain+r.OverLimit != all {
		t.Errorf("of %d pairs: %s, %v", all, lessons(r), err)
	}
	if searches > controlRuns+2*MostTrainings {
		t.Errorf("it made %d searches", searches)
	}
}

func TestNoScenarioChangesWhoDoesBegunWork(t *testing.T) {
	// Ben is at the long job, which Ann could have done, and he alone can do the other.
	p := projecttest.Plan("Ann;Ben;Cy", "Long|6d||Ann", "Short|2d||Ben")
	p.Resources[1].Skills = []string{"Ann"}
	p.Activities[0].Progress = project.Progress{Start: project.Limit{Set: true}, Remaining: 6 * day}
	p.StatusDate = project.Limit{Set: true}
	ben := project.Choice{Assigned: []project.Assignment{{Resource: "Ben", As: "Ann", Amount: project.One}}}
	o := options(500)
	o.From = project.Timetable{
		{Interval: project.Interval{Finish: 6 * day}, Choice: ben},
		{Interval: project.Interval{Start: 6 * day, Finish: 8 * day}},
	}
	r, err := Rank(t.Context(), p, o)
	if err != nil || r.Base.Finish != 8*day || brief(r.Effects[0].More) != "[Ben:1] 6d proved" {
		t.Errorf("got %+v, %v", r, err)
	}
	standIn, err := Train(t.Context(), p, Training{"Cy", "Ann"}, o)
	if err != nil || lessons(standIn) != "Cy Ann 8d no effect (0, 0, 0)" {
		t.Errorf("got %s, %v", lessons(standIn), err)
	}
}

func TestScenariosMatchBruteForce(t *testing.T) {
	verdicts := map[Verdict]int{}
	for seed := range uint64(60) {
		rng := rand.New(rand.NewPCG(seed, 7))
		p := tinyPlan(rng)
		if seed%4 > 0 {
			plantest.AddChoices(rng, p, 3, day)
		}
		ranking, err := Rank(t.Context(), p, options(2000))
		base := bruteForce(p)
		if errors.As(err, &project.Faults{}) && base == never {
			continue
		}
		trainings, trainErr := Train(t.Context(), p, Training{}, options(2000))
		curve, sweepErr := Sweep(t.Context(), p, p.Resources[len(p.Resources)-1].Name, options(2000))
		reached, reachErr := Reach(t.Context(), p, ranking.EarliestEnd, options(2000))
		if err := errors.Join(err, trainErr, sweepErr, reachErr); err != nil || !reached.Met() {
			t.Fatalf("seed %d: %v; the target gives %s", seed, err, brief(reached.Options...))
		}
		scenarios := slices.Concat(trainings.Scenarios, curve.Points, reached.Options)
		for _, e := range ranking.Effects {
			scenarios = append(scenarios, e.More, e.Fewer)
		}
		for _, s := range scenarios {
			verdicts[s.Verdict]++
			if problem := disagreement(p, s, base); problem != "" {
				t.Errorf("seed %d: %s %v: %s", seed, brief(s), s.Training, problem)
			}
		}
		for _, r := range p.Resources {
			ranked := slices.ContainsFunc(ranking.Effects, func(e Effect) bool { return e.Resource == r.Name })
			if !ranked && bruteForce(Variation{Change: Change{r.Name: -r.Capacity}}.of(p)) != base {
				t.Errorf("seed %d: %s matters, but is not ranked", seed, r.Name)
			}
		}
	}
	if min(verdicts[Proved], verdicts[NoEffect], verdicts[Impossible]) < 30 {
		t.Errorf("too few were compared: %v", verdicts)
	}
}

// disagreement says how a scenario differs from what brute force finds. base is the plan's own shortest length.
func disagreement(p *project.Project, s *Scenario, base project.Work) string {
	varied := s.of(p)
	switch best := bruteForce(varied); {
	case (best == never) != (s.Verdict == Impossible), s.Comparable() && (s.Finish != best || s.Gain != base-best),
		s.Verdict == NoEffect && best != base, s.Verdict == Proved && best == base:
		return fmt.Sprintf("brute force gives %dd against %dd", best/day, base/day)
	case s.Comparable() && solver.For(varied).Check(s.Timetable) != nil:
		return solver.For(varied).Check(s.Timetable).Error()
	}
	return ""
}

func tinyPlan(rng *rand.Rand) *project.Project {
	rows := make([]string, 4)
	for row := range rows {
		after := ""
		if row > 0 && rng.IntN(4) == 0 {
			after = fmt.Sprint(1 + rng.IntN(row))
		}
		needs := []string{"", "", "Crane", "Crew", "Crew[2]", "Crane;Crew"}[rng.IntN(6)]
		rows[row] = fmt.Sprintf("Job|%dd|%s|%s", 1+rng.IntN(3), after, needs)
	}
	return projecttest.Plan("Crane;Crew[2]", rows...)
}

func TestANewSkillNeverLosesOnRunningPlansWithCalendars(t *testing.T) {
	compared := 0
	for seed := range uint64(40) {
		rng, shape := rand.New(rand.NewPCG(seed, 9)), projecttest.Everything(12)
		shape.Resources, shape.Pauses, shape.Calendars, shape.Limits = 3, true, true, false
		p := projecttest.Random(rng, shape)
		if seed%2 == 0 {
			plantest.AddChoices(rng, p, 6, shape.Step)
		}
		planned, err := solver.For(p).Level()
		if err != nil {
			continue
		}
		if seed%4 < 2 {
			plantest.Disorder(rng, p, planned, project.Hour)
		} else if row := rng.IntN(len(p.Activities)); !p.IsPhase(row) && !p.Activities[row].HasModes() {
			p.Activities[row].LevelOfEffort = true
		}
		o := options(60)
		if o.From, err = solver.For(p).Reschedule(planned); err != nil {
			continue
		}
		r, err := Train(t.Context(), p, Training{Resource: p.Resources[0].Name}, o)
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for _, s := range r.Scenarios {
			compared++
			if err := solver.For(s.of(p)).Check(s.Timetable); err != nil || !s.Comparable() || s.Sooner < 0 {
				t.Fatalf("seed %d: %s: %v", seed, lessons(r), err)
			}
			before, after := p.Resolved(o.From), s.of(p).Resolved(s.Timetable)
			for row, a := range before.Activities {
				if a.Progress.Begun() && !slices.Equal(a.Demands, after.Activities[row].Demands) {
					t.Errorf("seed %d: begun work goes from %v to %v", seed, a.Demands, after.Activities[row].Demands)
				}
			}
		}
	}
	if compared < 40 {
		t.Errorf("only %d scenarios were compared", compared)
	}
}
