package p6

import (
	"slices"

	"maoa/solver/project"
)

// setLimits gives a resource its limits over time. P6 neither asks for them nor keeps to them unless it is
// told to level, so most are left at the default. One that is not plainly meant is kept, but not levelled against.
func (m *mapper) setLimits(added *project.Resource, r *resource, k key, uses []use) {
	limits := m.stillToCome(r.limits)
	if m.isMeant(limits, k) {
		m.applyLimits(added, limits)
		if fitsEveryNeed(added, uses) {
			return
		}
	}
	// A limit of 0 would be leave, which stops work even for an unlimited resource.
	m.applyLimits(added, slices.DeleteFunc(limits, func(limit dated) bool { return amountOf(limit.value) == 0 }))
	added.Unlimited = true
	m.notes.Unconfirmed(added.Name)
}

// isMeant reports whether someone has set the limits, or picked the resource for levelling.
func (m *mapper) isMeant(limits []dated, k key) bool {
	if len(limits) == 0 || amountOf(limits[len(limits)-1].value) == 0 {
		return false
	}
	picked := slices.ContainsFunc(m.chosen, func(p *Project) bool { return slices.Contains(p.options.levelled, k) })
	// The default is one unit an hour or, where units are shown by the day, one unit a day.
	oneADay := amountOf(float64(project.Hour) / float64(m.p.Calendar.DayLength))
	isSet := func(limit dated) bool {
		return amountOf(limit.value) != project.One && amountOf(limit.value) != oneADay
	}
	return picked || slices.ContainsFunc(limits, isSet)
}

// applyLimits makes the last limit the capacity, and the earlier ones dated changes.
func (m *mapper) applyLimits(added *project.Resource, limits []dated) {
	added.Capacity, added.Changes = project.One, nil
	from := m.p.Calendar.Start.Midnight()
	for i, limit := range limits {
		if i == len(limits)-1 {
			added.Capacity = amountOf(limit.value)
		} else if to := limits[i+1].from.At; to > from {
			added.Changes = append(added.Changes, project.CapacityChange{From: from, To: to, Capacity: amountOf(limit.value)})
			from = to
		}
	}
}

// fitsEveryNeed reports whether each activity, alone, can have what it needs on its dates in the file and after the last change.
func fitsEveryNeed(added *project.Resource, uses []use) bool {
	for _, u := range uses {
		need, shown := u.to.Needs(added.Name), u.shown()
		if u.to.Progress.Finished() {
			continue
		}
		falls := func(c project.CapacityChange) bool {
			apart := shown[project.Finish].Set && (shown[project.Finish].At <= c.From || shown[project.Start].At >= c.To)
			return c.Capacity < need && !apart
		}
		if need > added.Capacity || slices.ContainsFunc(added.Changes, falls) {
			return false
		}
	}
	return true
}
