package maoa

import (
	"math"
	"testing"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

func TestTheLargestBudgetLeavesNoWorkerIdle(t *testing.T) {
	firstRound := func(schedules int64) int64 {
		config := budget(project.Tuned, schedules, 2)
		config.OnRound = func(status Status) rcpsp.Cost { return status.Best.Cost }
		return Run(t.Context(), randomProblem(1, 60), config).Schedules
	}
	if got, want := firstRound(math.MaxInt64), firstRound(1<<60); got != want {
		t.Errorf("the first round has %d schedules, want %d", got, want)
	}
}
