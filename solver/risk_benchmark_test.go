package solver_test

import (
	"math"
	"testing"
	"time"

	"maoa/solver"
	"maoa/solver/project"
)

var usualRange = project.Uncertainty{Shorter: 10, Longer: 50}

// BenchmarkRisk compares all of Risk for 10,000 trials with a search of 10,000 schedules, each on one core. The
// search has no bound to stop at, and no proof to pay for. Each plan counts with its quickest time on either side.
func BenchmarkRisk(b *testing.B) {
	const count = 10_000
	plans := sharedPlans(b, "psplib/j120/*_1.sm")
	trials, schedules := make([]float64, len(plans)), make([]float64, len(plans))
	for i := range plans {
		trials[i], schedules[i] = math.Inf(1), math.Inf(1)
	}
	for b.Loop() {
		for i, p := range plans {
			p.Uncertainty = usualRange
			var search meter
			search.run(b, p, project.Settings{Schedules: count}, 1)
			schedules[i] = min(schedules[i], search.cost())
			optimised, err := solver.Solve(b.Context(), p, solver.Counted(project.Tuned, 1000))
			if err != nil {
				b.Fatal(err)
			}
			options, began := solver.RiskOptions{Runs: count, Workers: 1}, time.Now()
			if _, err := solver.For(p).Risk(b.Context(), optimised.Timetable, options); err != nil {
				b.Fatal(err)
			}
			trials[i] = min(trials[i], float64(time.Since(began))/count)
		}
	}
	var trial, schedule float64
	for i := range plans {
		trial += trials[i] / float64(len(plans))
		schedule += schedules[i] / float64(len(plans))
	}
	b.ReportMetric(trial, "ns/trial")
	b.ReportMetric(schedule, "ns/schedule")
	b.ReportMetric(trial/schedule, "trial/schedule")
}
