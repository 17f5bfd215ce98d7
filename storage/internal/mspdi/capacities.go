package mspdi

import (
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// MS Project lets a task have more of a resource than there is, and only marks it. No levelling can mend that,
// so these functions make the least change that leaves the task a place.

// claim is a need of a task that still has work to do.
type claim struct {
	row    int
	demand *project.Demand
}

func (r *reader) fitCapacities() {
	claims := map[string][]claim{}
	for row := range r.p.Activities {
		a := &r.p.Activities[row]
		if a.Duration == 0 || r.actuals[row].finished || r.p.IsPhase(row) || r.taskSettings[row].FirmPin {
			continue
		}
		for i, d := range a.Demands {
			claims[d.Resource] = append(claims[d.Resource], claim{row, &a.Demands[i]})
		}
	}
	for k := range r.p.Resources {
		resource := &r.p.Resources[k]
		if !resource.Unlimited {
			r.lowerNeeds(resource, claims[resource.Name], r.highestCapacity(resource))
		}
	}
	times := hours.Of(r.p.Clone())
	for k := range r.p.Resources {
		resource := &r.p.Resources[k]
		switch stranded := r.stranded(times, resource, claims[resource.Name]); {
		case len(stranded) == 0:
		case resource.Capacity > 0:
			r.lowerNeeds(resource, stranded, resource.Capacity)
		default:
			r.keepAvailable(resource, claims[resource.Name])
		}
	}
}

func (r *reader) highestCapacity(resource *project.Resource) project.Amount {
	highest := resource.Capacity
	for _, c := range resource.Changes {
		if c.To > r.p.Calendar.Start {
			highest = max(highest, c.Capacity)
		}
	}
	return highest
}

func (r *reader) lowerNeeds(resource *project.Resource, claims []claim, capacity project.Amount) {
	for _, c := range claims {
		if c.demand.Amount > capacity && capacity > 0 {
			r.notes.About(&r.p.Activities[c.row], "its need for “%s” was lowered from %s to the capacity, %s",
				resource.Name, c.demand.Amount, capacity)
			c.demand.Amount = capacity
		}
	}
}

// lastWith returns the time after which a resource never has an amount that is above its usual capacity.
func lastWith(resource *project.Resource, amount project.Amount) (end project.Limit) {
	for _, c := range resource.Changes {
		if c.Capacity >= amount && (!end.Set || c.To > end.At) {
			end = project.LimitAt(c.To)
		}
	}
	return end
}

// stranded returns the claims that cannot all be met before the resource's capacity falls for good.
func (r *reader) stranded(times *hours.Plan, resource *project.Resource, claims []claim) (stranded []claim) {
	claims = slices.DeleteFunc(slices.Clone(claims), func(c claim) bool {
		return c.demand.Amount <= resource.Capacity || resource.Unlimited
	})
	var work, room float64
	for _, c := range claims {
		a, end := &r.p.Activities[c.row], lastWith(resource, c.demand.Amount)
		start, left := max(r.p.Calendar.Start, r.notes.Stated[a.ID].Start.At), a.Duration
		if s := r.actuals[c.row]; s.begun {
			left = s.remainingOf(a)
		}
		if !end.Set || times.Work(c.row, project.Interval{Start: start, Finish: max(start, end.At)}) < left ||
			r.notes.Stated[a.ID].Finish.At > end.At {
			stranded = append(stranded, c)
			continue
		}
		work += float64(left) * float64(c.demand.Amount)
		room = max(room, float64(times.Work(c.row, project.Interval{Start: r.p.Calendar.Start, Finish: end.At})))
	}
	if work > room*float64(r.highestCapacity(resource)) && !r.ours {
		return claims
	}
	return stranded
}

// keepAvailable gives a resource that is gone for good the capacity for its work, from the day that it goes.
func (r *reader) keepAvailable(resource *project.Resource, claims []claim) {
	resource.Capacity = r.highestCapacity(resource)
	for _, c := range claims {
		resource.Capacity = max(resource.Capacity, c.demand.Amount)
	}
	end := lastWith(resource, leastAmount)
	if !end.Set || end.At <= r.p.Calendar.Start {
		r.notes.Add("“%s” has work but no capacity, and was given %s", resource.Name, resource.Capacity)
		return
	}
	r.notes.Add("“%s” is available only until %s, which is too soon for its work; here it stays, with a capacity of %s",
		resource.Name, project.FormatDate(end.At, project.Finish), resource.Capacity)
}
