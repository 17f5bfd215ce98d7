package solver

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"maoa/solver/internal/parts"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

func TestPinsThatCannotAllBeKeptAreProvedSo(t *testing.T) {
	// Each fits before the pin alone, but not all three.
	p := projecttest.Plan("Crane", "A|2d||Crane", "B|2d||Crane", "C|2d||Crane", "Visit|1d|1;2;3||pin=5d")
	const proved = "no schedule allows that together with the plan's other limits"
	_, levelErr := For(p).Level()
	_, solveErr := Solve(t.Context(), p, counted(project.Tuned, 5000))
	for _, err := range []error{levelErr, solveErr} {
		if err == nil || !strings.Contains(err.Error(), proved) {
			t.Errorf("got %v", err)
		}
	}
}

func TestAScheduleThatADeadlineLengthensIsProvedBest(t *testing.T) {
	p := projecttest.Plan("Crane", "Urgent|2d||Crane|due=2d", "Lift|1d||Crane", "Cure|5d|2")
	r, err := Solve(t.Context(), p, counted(project.Tuned, 20_000))
	if err != nil || !r.Optimal || r.Schedule.Makespan() != 8*day {
		t.Fatalf("it takes %d, optimal %v: %v", r.Schedule.Makespan(), r.Optimal, err)
	}
	if r.LowerBound != 6*day {
		t.Errorf("the bound is %d, though a late schedule takes 6 days", r.LowerBound)
	}
}

// Only under a budget of time are the exact solver's schedules taken. Nothing here depends on how far it gets.
func TestProofsHoldWhenSeveralGoroutinesShareTheTime(t *testing.T) {
	timed := Options{Settings: project.Settings{Variant: project.Tuned, Time: 8 * time.Millisecond, Seed: 1}, Workers: 2}
	timed.OnProgress = func(Result) {}
	for seed := range uint64(120) {
		rng := rand.New(rand.NewPCG(seed, 14))
		shape := projecttest.Everything(12 + int(seed%12))
		shape.Resources, shape.Calendars, shape.Phases = 3, seed%4 == 0, seed%3 == 0
		p := projecttest.Random(rng, shape)
		if seed%5 == 0 {
			plantest.AddChoices(rng, p, 5, shape.Step)
		}
		s := For(p)
		other, otherErr := s.Solve(t.Context(), counted(project.Tuned, 300))
		r, err := s.Solve(t.Context(), timed)
		switch {
		case err != nil && (!errors.As(err, &project.Faults{}) || otherErr == nil && !strings.Contains(err.Error(), "was found")):
			t.Fatalf("seed %d: %v", seed, err)
		case err != nil || otherErr != nil:
		case r.FinishBound > other.Timetable.Extent(p).Finish,
			r.Optimal && outcomeOf(p, other.Timetable).less(outcomeOf(p, r.Timetable)):
			t.Fatalf("seed %d: %v is called optimal (%v) with the bound %d, but %v is possible",
				seed, outcomeOf(p, r.Timetable), r.Optimal, r.FinishBound, outcomeOf(p, other.Timetable))
		}
	}
}

func TestStagesAreSearchedBySeveralGoroutines(t *testing.T) {
	var rows []string
	for stage := range 10 {
		after := ""
		if stage > 0 {
			after = strconv.Itoa(len(rows) - 24)
		}
		rows = append(rows, "Stage||"+after)
		for i := range 24 {
			rows = append(rows, fmt.Sprintf(" Work|%dd||Crew[%d];Van[%d]", 1+(i*7+stage)%9, 1+i%5, 1+(i+stage)%4))
		}
	}
	p := projecttest.Plan("Crew[7];Van[6]", rows...)
	s := For(p)
	if m, _ := s.Model(); parts.Split(m.Problem) == nil {
		t.Fatal("the plan does not fall apart")
	}
	options := Options{Settings: project.Settings{Variant: project.Tuned, Time: 300 * time.Millisecond, Seed: 1}, Workers: 2}
	options.OnProgress = func(r Result) {
		if err := s.Check(r.Timetable); err != nil {
			t.Error(err)
		}
	}
	r, err := s.Solve(t.Context(), options)
	levelled, _ := s.Level()
	if err != nil || r.LowerBound > r.Schedule.Makespan() || r.Schedule.Makespan() > levelled.Schedule(p).Makespan() {
		t.Errorf("it takes %d, with the bound %d: %v", r.Schedule.Makespan(), r.LowerBound, err)
	}
}
