// Package study answers questions that take many searches: what other capacities or new skills would buy,
// and which parameters suit a plan.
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

func (c Change) plus(resource string, amount project.Amount) Change {
	sum := Change{}
	maps.Copy(sum, c)
	if sum[resource] += amount; sum[resource] == 0 {
		delete(sum, resource)
	}
	return sum
}

// Variation is how a scenario differs from the plan. The zero value is the plan as it is.
type Variation struct {
	Change   Change
	Training Training
}

// IsZero reports whether nothing differs.
func (v Variation) IsZero() bool { return len(v.Change) == 0 && v.Training == Training{} }

// Apply changes the plan's resources.
func (v Variation) Apply(p *project.Project) {
	v.Change.Apply(p)
	v.Training.apply(p)
}

// of returns a varied plan. The activities are shared, since nothing changes them.
func (v Variation) of(p *project.Project) *project.Project {
	varied := *p
	varied.Resources = (&project.Project{Resources: p.Resources}).Clone().Resources
	v.Apply(&varied)
	return &varied
}

// Scenario is the plan with other capacities or a new skill, and the best schedule found for it.
type Scenario struct {
	Variation
	// Units is the sum of the Change, in which a stock's step counts as one.
	Units     project.Amount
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

// TrustedSooner is Effective on the clock.
func (s *Scenario) TrustedSooner() project.Time {
	if s.Verdict == Proved || s.Verdict == Likely {
		return s.Sooner
	}
	return 0
}

// Outcome is what every study of resources reports.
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
