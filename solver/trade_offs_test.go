package solver

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

// randomPricedPlan has every feature. Some have progress, a level of effort, or a choice that is fixed.
func randomPricedPlan(seed uint64) *project.Project {
	rng, shape := rand.New(rand.NewPCG(seed, 20)), projecttest.Everything(14)
	shape.Pauses, shape.Calendars = true, seed%2 == 0
	p := projecttest.Random(rng, shape)
	plantest.AddChoices(rng, p, 8, shape.Step)
	if seed%3 == 0 {
		begin(rng, p, project.Time(shape.Step))
	}
	p.DailyCost = project.Money(rng.IntN(100)) * project.MoneyUnit
	for k := range p.Resources {
		p.Resources[k].Rate = project.Money(rng.IntN(900_000))
	}
	if levelled, err := For(p).Level(); err == nil {
		row := slices.IndexFunc(levelled, func(b project.Booking) bool { return !b.Choice.IsZero() })
		if row >= 0 {
			p.Activities[row].Fixed = levelled[row].Choice
		}
	}
	if seed%4 == 0 {
		watch := project.Activity{ID: "watch", LevelOfEffort: true, Duration: 60}
		watch.Demands = []project.Demand{{Resource: "Ann", Amount: project.One}}
		p.Activities = append(p.Activities, watch)
	}
	return p
}

func TestTradeOffsAreValidInOrderAndSeeded(t *testing.T) {
	var points int
	for seed := range uint64(60) {
		p := randomPricedPlan(seed)
		s := For(p)
		options := TradeOffOptions{Settings: counted(project.Tuned, 1500).Settings, Workers: 2}
		found, err := s.TradeOffs(t.Context(), options)
		if errors.As(err, &project.Faults{}) {
			continue
		} else if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for i, one := range found {
			if err := s.Check(one.Timetable); err != nil || one.Cost != totalCost(p, one.Timetable) {
				t.Errorf("seed %d, point %d: it costs %s, and the checker says %v", seed, i, one.Cost, err)
			}
			if i > 0 && (one.Cost >= found[i-1].Cost || one.Timetable.Extent(p).Finish <= found[i-1].Timetable.Extent(p).Finish) {
				t.Errorf("seed %d: point %d is no trade-off", seed, i)
			}
		}
		again, _ := For(p).TradeOffs(t.Context(), options)
		if !slices.EqualFunc(found, again, func(a, b TradeOff) bool { return a.Timetable.Equal(b.Timetable) }) {
			t.Errorf("seed %d: a second search differs", seed)
		}
		points += len(found)
	}
	if points < 60 {
		t.Errorf("only %d points were found", points)
	}
}

func TestOptimiseNeverPaysMoreForTheSameFinish(t *testing.T) {
	var cheapened int
	for seed := range uint64(60) {
		p := randomPricedPlan(seed)
		unpriced := p.Clone()
		for k := range unpriced.Resources {
			unpriced.Resources[k].Rate = 0
		}
		options := counted(project.Tuned, 1000)
		before, err := For(unpriced).Solve(t.Context(), options)
		if err != nil {
			continue
		}
		options.FromTimetable = before.Timetable
		after, err := For(p).Solve(t.Context(), options)
		if err != nil || after.Schedules > options.Schedules {
			t.Fatalf("seed %d: %v after %d schedules", seed, err, after.Schedules)
		}
		order, more := compareTimes(p, after.Timetable, before.Timetable), totalCost(p, after.Timetable)-totalCost(p, before.Timetable)
		if order > 0 || order == 0 && more > 0 {
			t.Errorf("seed %d: the order is %d, and it costs %s more", seed, order, more)
		}
		if more < 0 {
			cheapened++
		}
	}
	if cheapened < 20 {
		t.Errorf("only %d plans got cheaper", cheapened)
	}
}

func TestOptimiseSpendsFloatAndChangesNothingForNothing(t *testing.T) {
	p := projecttest.Plan("Ann;Ben;Cy", "Long|5d", "Seam|2d||Ann", "Other seam|2d||Ann")
	p.Activities[1].Demands[0].Resource, p.Activities[2].Demands[0].Resource = "Weld", "Weld"
	for k, rate := range []project.Money{90, 40, 40} {
		p.Resources[k].Skills, p.Resources[k].Rate = []string{"Weld"}, rate*project.MoneyUnit
	}
	p.Activities[1].Fixed = project.Choice{Assigned: []project.Assignment{{Resource: "Ann", As: "Weld", Amount: project.One}}}
	p.Activities[2].Fixed = project.Choice{Assigned: []project.Assignment{{Resource: "Cy", As: "Weld", Amount: project.One}}}
	options := counted(project.Tuned, 2000)
	options.FromTimetable, _ = For(p).Level()
	p.Activities[1].Fixed, p.Activities[2].Fixed = project.Choice{}, project.Choice{}

	r, err := For(p).Solve(t.Context(), options)
	if err != nil || !r.Optimal || totalCost(p, r.Timetable) != 4*8*40*project.MoneyUnit {
		t.Fatalf("got %+v, %v", r, err)
	}
	if who := r.Timetable[2].Choice.Assigned[0].Resource; who != "Cy" {
		t.Errorf("the other seam went to %s, who is no cheaper", who)
	}
}

func TestAStoppedSearchStillHasATradeOff(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	p := plantest.Team(30)
	p.Resources[0].Rate = project.MoneyUnit
	found, err := For(p).TradeOffs(ctx, TradeOffOptions{Settings: counted(project.Tuned, 1<<40).Settings})
	if err != nil || len(found) == 0 || For(p).Check(found[0].Timetable) != nil {
		t.Errorf("got %d trade-offs, and %v", len(found), err)
	}
}
