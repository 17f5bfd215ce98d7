package solver

import (
	"strings"
	"testing"

	"maoa/solver/project"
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
