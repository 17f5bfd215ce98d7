package p6

import (
	"cmp"
	"maps"
	"slices"

	"maoa/solver/project"
)

// A plan that needs more than so many times a limit was not made with that limit in mind.
const believableOverload = 1.5

// setLimits gives a resource its limits over time. P6 neither asks for them nor keeps to them unless it is
// told to level, so most are left at the default. One that is not plainly meant is kept, but not levelled against.
func (m *mapper) setLimits(added *project.Resource, r *resource, k key, uses []use) {
	limits := m.stillToCome(r.limits)
	m.applyLimits(added, limits)
	picked := slices.ContainsFunc(m.chosen, func(p *Project) bool { return slices.Contains(p.options.levelled, k) })
	believable := m.isSet(limits) && float64(peak(added.Name, uses)) <= believableOverload*float64(added.Capacity)
	if (picked || believable) && len(limits) > 0 && added.Capacity > 0 && fitsEveryNeed(added, uses) {
		return
	}
	// A limit of 0 would be leave, which stops work even for an unlimited resource.
	m.applyLimits(added, slices.DeleteFunc(limits, func(limit dated) bool { return amountOf(limit.value) == 0 }))
	added.Unlimited = true
	m.notes.Unconfirmed(added.Name)
}

// isSet reports whether some limit is not the default, which is one unit an hour or, where units are shown
// by the day, one unit a day.
func (m *mapper) isSet(limits []dated) bool {
	oneADay := amountOf(float64(project.Hour) / float64(m.p.Calendar.DayLength))
	return slices.ContainsFunc(limits, func(limit dated) bool {
		return amountOf(limit.value) != project.One && amountOf(limit.value) != oneADay
	})
}

// peak returns the most that the remaining work needs of a resource at once, on the file's dates.
func peak(name string, uses []use) project.Amount {
	changes := map[project.Time]project.Amount{}
	for i, u := range uses {
		if repeated := i > 0 && uses[i-1].row == u.row; repeated || u.to.Progress.Finished() || u.spans() {
			continue
		}
		when := cmp.Or(u.scheduled, u.early, u.plannedDates)
		changes[when[project.Start].At] += u.to.Needs(name)
		changes[when[project.Finish].At] -= u.to.Needs(name)
	}
	var load, most project.Amount
	for _, t := range slices.Sorted(maps.Keys(changes)) {
		load += changes[t]
		most = max(most, load)
	}
	return most
}

// applyLimits makes the last limit the capacity, and the earlier ones dated changes.
func (m *mapper) applyLimits(added *project.Resource, limits []dated) {
	added.Capacity, added.Changes = project.One, nil
	from := m.p.Calendar.Start.Midnight()
	for i, limit := range limits {
		if i == len(limits)-1 {
			added.Capacity = amountOf(limit.value)
		} else if to := limits[i+1].from.At; to > from {
			change := project.CapacityChange{From: from, To: to, Capacity: amountOf(limit.value)}
			added.Changes = append(added.Changes, change)
			from = to
		}
	}
}

// fitsEveryNeed reports whether each activity, alone, can have what it needs: on its dates in the file,
// and after the last change.
func fitsEveryNeed(added *project.Resource, uses []use) bool {
	for _, u := range uses {
		need, shown := u.to.Needs(added.Name), u.shown()
		if u.to.Progress.Finished() || u.spans() {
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
