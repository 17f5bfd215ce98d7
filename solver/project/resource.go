package project

import "slices"

// Amount is a quantity of a resource, in hundredths.
type Amount int64

// One is a whole person or machine.
const One Amount = 100

// Resource is a pool of people or machines. Its name is its key.
type Resource struct {
	Name     string
	Capacity Amount
	// Changes override Capacity. Where two overlap, the later in the list holds.
	Changes []CapacityChange
	// Calendar names its working week. With none it works on the project's calendar.
	Calendar string
	// Unlimited keeps it from being levelled: of its capacities, only leave counts.
	Unlimited bool
	// Rate is what one of it costs for an hour or, if it is UsedUp, its price.
	Rate Money
	// Skills are the needs that it can fill, besides those that name it.
	Skills []string
	// UsedUp makes it a stock, such as a budget. Capacity is then all that there is for the whole plan, and an
	// activity takes what it needs once, however long it lasts.
	UsedUp bool
}

// CapacityChange sets a resource's capacity from From until just before To. Leave is capacity 0.
type CapacityChange struct {
	From, To Time
	Capacity Amount
}

// Demand is what an activity holds of one resource while it works.
type Demand struct {
	// Resource names a resource, a skill, or alternatives such as `Ann|Ben`: see Staff.
	Resource string
	Amount   Amount
	// Most, if it is not 0, makes it a crew of any whole size from Amount up to that.
	Most Amount
}

// Step is a level that holds from a working time until the next step.
type Step struct {
	From  Work
	Level Amount
}

// ResourceIndex maps each resource's name to its index in Resources.
func (p *Project) ResourceIndex() map[string]int {
	index := make(map[string]int, len(p.Resources))
	for k := range p.Resources {
		index[p.Resources[k].Name] = k
	}
	return index
}

// Needs returns how much of the named resource the activity holds.
func (a *Activity) Needs(resource string) Amount {
	for _, d := range a.Demands {
		if d.Resource == resource {
			return d.Amount
		}
	}
	return 0
}

// CapacitySteps returns the capacity over working time. The first step is at 0 and the last never ends.
func (r *Resource) CapacitySteps(line *Timeline) []Step {
	spans := make([]Span, len(r.Changes))
	cuts := []Work{0}
	for i, c := range r.Changes {
		spans[i] = Span{max(0, line.Work(c.From)), max(0, line.Work(c.To))}
		cuts = append(cuts, spans[i].Start, spans[i].Finish)
	}
	slices.Sort(cuts)
	var steps []Step
	for _, at := range slices.Compact(cuts) {
		level := r.Capacity
		for i, span := range spans {
			if span.Start <= at && at < span.Finish {
				level = r.Changes[i].Capacity
			}
		}
		if len(steps) == 0 || steps[len(steps)-1].Level != level {
			steps = append(steps, Step{at, level})
		}
	}
	return steps
}
