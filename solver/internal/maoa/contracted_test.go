package maoa

import (
	"slices"
	"testing"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

func TestCallersOfAContractedSearchSeeTheWholeProblem(t *testing.T) {
	jobs := randomProblem(7, 90).Jobs
	for j := 0; j < len(jobs); j += 2 {
		jobs[j].Demands = nil
	}
	p := problemOf(8, jobs...)
	if p.Contract() == nil {
		t.Fatal("the problem is not contracted")
	}
	wantWhole := func(status Status) rcpsp.Cost {
		again := rcpsp.NewSolution(p)
		copy(again.List, status.Best.List)
		rcpsp.NewScheme(p).Decode(&again)
		if again.Cost != status.Best.Cost || !slices.Equal(again.Start, status.Best.Start) {
			t.Errorf("the best's list gives %v, not %v", again.Cost, status.Best.Cost)
		}
		return rcpsp.Cost{}
	}
	levelled := Run(t.Context(), p, budget(project.Classic, 1, 1)).Best
	if first := Run(t.Context(), p, budget(project.Tuned, 1, 1)).Best; !slices.Equal(first.Start, levelled.Start) {
		t.Error("the first schedule is not that of simple levelling")
	}
	config := budget(project.Tuned, 3000, 1)
	config.OnRound = wantWhole
	status := Run(t.Context(), p, config)
	if wantWhole(status); !status.Best.Cost.Less(levelled.Cost) {
		t.Fatalf("the search gained nothing on %v", levelled.Cost)
	}
	config.Schedules, config.Incumbent = 1, status.Best
	if again := Run(t.Context(), p, config).Best; again.Cost != status.Best.Cost {
		t.Errorf("going on from %v gave %v", status.Best.Cost, again.Cost)
	}
}
