package project

import "fmt"

// Uncertainty is a range of durations, in percent either side of the planned one. The zero value is none.
type Uncertainty struct{ Shorter, Longer int }

// Estimate is a triangular distribution of a duration.
type Estimate struct{ Least, Likely, Most Work }

// Estimate returns how long what remains of a row may take. An activity with just one of Optimistic and Pessimistic
// has its duration for the other, and so has one whose duration has since been changed to beyond them. Work under way
// keeps the same proportions. For a plan with choices, ask the Resolved one.
func (p *Project) Estimate(row int) Estimate {
	a := &p.Activities[row]
	if p.IsPhase(row) || a.LevelOfEffort {
		return Estimate{}
	}
	left := a.Remaining()
	e := Estimate{Least: left, Likely: left, Most: left}
	if left == 0 {
		return e
	}
	if a.Optimistic == 0 && a.Pessimistic == 0 {
		e.Least = max(1, (left*Work(100-p.Uncertainty.Shorter)+50)/100)
		e.Most = min(MaxWork, (left*Work(100+p.Uncertainty.Longer)+50)/100)
	}
	if a.Optimistic > 0 {
		e.Least = min(left, a.inProportion(a.Optimistic, left))
	}
	if a.Pessimistic > 0 {
		e.Most = max(left, a.inProportion(a.Pessimistic, left))
	}
	return e
}

// HasUncertainty reports whether the plan or any of its activities gives a range of durations.
func (p *Project) HasUncertainty() bool {
	for row := range p.Activities {
		if a := &p.Activities[row]; a.Optimistic > 0 || a.Pessimistic > 0 {
			return true
		}
	}
	return p.Uncertainty != Uncertainty{}
}

// inProportion returns what an estimate of the activity's Duration comes to for another duration. 0 stays unset.
func (a *Activity) inProportion(estimate, duration Work) Work {
	if estimate == 0 || a.Duration == 0 {
		return estimate
	}
	return max(1, min(MaxWork, (estimate*duration+a.Duration/2)/a.Duration))
}

func (u Uncertainty) validate() error {
	const mostShorter, mostLonger = 99, 1000
	if u.Shorter < 0 || u.Shorter > mostShorter || u.Longer < 0 || u.Longer > mostLonger {
		return fmt.Errorf("durations may be from 0 to %d%% shorter and from 0 to %d%% longer, not %d%% and %d%%",
			mostShorter, mostLonger, u.Shorter, u.Longer)
	}
	return nil
}

func (a *Activity) validateEstimates() error {
	if min(a.Optimistic, a.Pessimistic) < 0 || max(a.Optimistic, a.Pessimistic) > MaxWork {
		return fmt.Errorf("its optimistic and pessimistic durations must be from 0 to %d minutes", MaxWork)
	}
	return nil
}
