package menu

import "maoa/solver/project"

// weighLoads gives each mode its load: its work as a share of what its resources have, with the busiest counting most.
// The usual difference between a job's durations, on all of the busiest, weighs a 16th of unitWeight.
func (m *Menu) weighLoads() {
	const whole = 1 << 10
	share := func(h Hold) int64 { return int64(whole * h.Amount / max(1, m.Most[h.Resource])) }
	busy := make([]int64, len(m.Most))
	var spread, count, busiest project.Work = 0, 0, 1
	for _, job := range m.Jobs {
		shortest, longest := job.Modes[0].Duration, job.Modes[0].Duration
		for _, mode := range job.Modes {
			shortest, longest = min(shortest, mode.Duration), max(longest, mode.Duration)
			for _, hold := range mode.Holds {
				busy[hold.Resource] += share(hold) * int64(mode.Duration) / int64(len(job.Modes))
				busiest = max(busiest, project.Work(busy[hold.Resource]))
			}
		}
		if longest > shortest {
			spread, count = spread+longest-shortest, count+1
		}
	}
	usual := float64(max(1, spread)) / float64(max(1, count))
	for _, job := range m.Jobs {
		for i := range job.Modes {
			mode := &job.Modes[i]
			for _, hold := range mode.Holds {
				demand := float64(busy[hold.Resource]) / float64(busiest)
				length := min(1<<16, float64(mode.Duration)/usual)
				mode.load += int64(float64(share(hold)) * demand * length * (unitWeight / 16 / whole))
			}
		}
	}
}
