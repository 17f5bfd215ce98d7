package solver

import (
	"context"
	"runtime"
	"time"

	"maoa/solver/project"
)

// workersOrCores takes zero workers to mean one for each core.
func workersOrCores(workers int) int {
	if workers <= 0 {
		return runtime.GOMAXPROCS(0)
	}
	return workers
}

func outOfTime(ctx context.Context, budget project.Settings, began time.Time) bool {
	return ctx.Err() != nil || budget.Time > 0 && time.Since(began) > budget.Time
}

// shareSpent returns how much of a budget is gone, by whichever of its limits is nearer.
func shareSpent(budget project.Settings, passes int64, began time.Time) (share float64) {
	if budget.Schedules > 0 {
		share = float64(passes) / float64(budget.Schedules)
	}
	if budget.Time > 0 {
		share = max(share, float64(time.Since(began))/float64(budget.Time))
	}
	return min(1, share)
}
