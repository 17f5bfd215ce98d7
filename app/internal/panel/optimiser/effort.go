package optimiser

import (
	"slices"
	"time"

	"maoa/solver/project"
)

// The stops of the Effort slider, by time and by count.
var (
	effortTimes = []time.Duration{
		100 * time.Millisecond, 200 * time.Millisecond, 500 * time.Millisecond,
		time.Second, 2 * time.Second, 5 * time.Second, 10 * time.Second, 30 * time.Second,
		time.Minute, 2 * time.Minute, 10 * time.Minute,
	}
	effortSchedules = []int64{
		1000, 5000, 10_000, 50_000, 100_000, 500_000,
		1_000_000, 5_000_000, 10_000_000, 50_000_000, 100_000_000,
	}
)

// effortStop returns the stop that is nearest above the budget.
func effortStop(s project.Settings) int {
	stop, _ := slices.BinarySearch(effortTimes, s.Time)
	if s.Schedules > 0 {
		stop, _ = slices.BinarySearch(effortSchedules, s.Schedules)
	}
	return min(stop, len(effortTimes)-1)
}

func setEffort(s *project.Settings, stop int, counted bool) {
	s.Time, s.Schedules = 0, 0
	if counted {
		s.Schedules = effortSchedules[stop]
	} else {
		s.Time = effortTimes[stop]
	}
}
