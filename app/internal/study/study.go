// Package study answers questions that take many searches: what other capacities would buy, and
// which parameters suit a plan.
package study

import (
	"maps"

	"maoa/solver"
	"maoa/solver/project"
)

// Options control a study. The budget is that of each search in it.
type Options struct {
	project.Settings
	Workers int
	// From is the plan's present timetable, or nil.
	From project.Timetable
	// OnProgress, if set, is told after each search how many are done, and about how many there will be.
	OnProgress func(done, expected int)
}

// Verdict says how far a scenario's difference from the plan as it is can be trusted.
type Verdict string

// The verdicts.
const (
	// NoEffect is an equal finish that lower bounds show to be the best for both.
	NoEffect Verdict = "no effect"
	// Proved is a difference that lower bounds show to be real.
	Proved Verdict = "proved"
	// Likely is a difference larger than the noise.
	Likely      Verdict = "likely"
	WithinNoise Verdict = "within noise"
	// Impossible is a scenario with no schedule.
	Impossible Verdict = "impossible"
	// Late is a scenario that misses deadlines by more than the plan does. Its finish is not comparable.
	Late Verdict = "misses deadlines"
)

// Change maps resources to what is added to their capacity, or taken from it.
type Change map[string]project.Amount

// Apply changes the plan's capacities. Dated capacities change too, except leave.
func (c Change) Apply(p *project.Project) {
	for k := range p.Resources {
		r := &p.Resources[k]
		r.Capacity = max(0, r.Capacity+c[r.Name])
		for i := range r.Changes {
			if dated := &r.Changes[i]; dated.Capacity > 0 {
				dated.Capacity = max(0, dated.Capacity+c[r.Name])
			}
		}
	}
}

// Total returns the sum of the amounts.
func (c Change) Total() project.Amount {
	var total project.Amount
	for _, amount := range c {
		total += amount
	}
	return total
}

func (c Change) plus(resource string, amount project.Amount) Change {
	sum := Change{}
	maps.Copy(sum, c)
	if sum[resource] += amount; sum[resource] == 0 {
		delete(sum, resource)
	}
	return sum
}

// Scenario is the plan with other capacities, and the best schedule found for it.
type Scenario struct {
	Change    Change
	Timetable project.Timetable // nil if Impossible
	// End is when it finishes, and Finish the same in the project's working time.
	End    project.Time
	Finish project.Work
	// Sooner is how much earlier it finishes than the plan as it is, and Gain the same in working time.
	// They are negative for a loss.
	Sooner  project.Time
	Gain    project.Work
	Verdict Verdict

	plan      *project.Project
	scheduler *solver.Scheduler
	lateness  project.Work
	bound     project.Time
}

// Comparable reports whether Finish and Gain mean anything.
func (s *Scenario) Comparable() bool { return s.Verdict != Impossible && s.Verdict != Late }

// Effective returns the gain if it can be trusted, and otherwise 0.
func (s *Scenario) Effective() project.Work {
	if s.Verdict == Proved || s.Verdict == Likely {
		return s.Gain
	}
	return 0
}

// Outcome is what every study of capacities reports.
type Outcome struct {
	// Base is the plan as it is.
	Base *Scenario
	// Noise is how far a single search on it fell short of the best schedule known, at worst.
	Noise project.Work
	// CriticalPath is the finish with unlimited resources.
	CriticalPath project.Work
	// EarliestEnd is the same on the clock.
	EarliestEnd project.Time
	// Stopped says that the study was cut short, so scenarios may be missing.
	Stopped bool
}
