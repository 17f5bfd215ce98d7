package parts

import (
	"context"
	"math"
	"testing"

	"maoa/solver/internal/maoa"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

func TestTheLargestBudgetSearchesUntilItIsStopped(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	settings := project.Settings{Variant: project.Tuned, Schedules: math.MaxInt64, Seed: 1}
	config := maoa.Config{Settings: settings, Workers: 1}
	config.OnRound = func(maoa.Status) rcpsp.Cost {
		stop()
		return rcpsp.Cost{}
	}
	if status, _ := Split(twoStrands(1)).Run(ctx, config); ctx.Err() == nil {
		t.Errorf("it ended by itself, after %d schedules", status.Schedules)
	}
}
