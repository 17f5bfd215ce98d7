package document

import (
	"slices"

	"maoa/solver/project"
)

func isLeave(c project.CapacityChange) bool { return c.Capacity == 0 }

// AddLeave gives a resource no capacity for a time. Leave that touches it joins it.
func AddLeave(r *project.Resource, span project.Interval) {
	// Leave that another change may override must keep its place in the list.
	first := afterOtherCapacities(r)
	leave := append(slices.Clone(r.Changes[first:]), project.CapacityChange{From: span.Start, To: span.Finish})
	slices.SortFunc(leave, func(a, b project.CapacityChange) int { return int(a.From - b.From) })
	r.Changes = append(r.Changes[:first], leave[0])
	for _, next := range leave[1:] {
		if last := &r.Changes[len(r.Changes)-1]; next.From <= last.To {
			last.To = max(last.To, next.To)
		} else {
			r.Changes = append(r.Changes, next)
		}
	}
}

// RemoveLeave takes a time out of a resource's leave. Its other capacities stay.
func RemoveLeave(r *project.Resource, span project.Interval) {
	var kept []project.CapacityChange
	for _, c := range r.Changes {
		if !isLeave(c) {
			kept = append(kept, c)
			continue
		}
		if c.From < span.Start {
			kept = append(kept, project.CapacityChange{From: c.From, To: min(c.To, span.Start)})
		}
		if c.To > span.Finish {
			kept = append(kept, project.CapacityChange{From: max(c.From, span.Finish), To: c.To})
		}
	}
	r.Changes = kept
}

// afterOtherCapacities returns the index from which all the resource's changes are leave.
func afterOtherCapacities(r *project.Resource) int {
	i := len(r.Changes)
	for i > 0 && isLeave(r.Changes[i-1]) {
		i--
	}
	return i
}

// AddCapacityChange adds a week's change after the resource's last, and returns its index. It changes
// nothing until it is edited, and comes before the leave in the list, so that leave still holds.
func (d *Draft) AddCapacityChange(k int) int {
	r := &d.Resources[k]
	change := d.weekAfterChanges(r)
	change.Capacity = r.Capacity
	i := afterOtherCapacities(r)
	r.Changes = slices.Insert(r.Changes, i, change)
	return i
}

// AddWeekOfLeave adds leave after the resource's last change, for its times to be typed, and returns its index.
func (d *Draft) AddWeekOfLeave(k int) int {
	r := &d.Resources[k]
	r.Changes = append(r.Changes, d.weekAfterChanges(r))
	return len(r.Changes) - 1
}

func (d *Draft) weekAfterChanges(r *project.Resource) project.CapacityChange {
	from, week := project.Time(0), project.Time(d.Calendar.WeekLength)
	if d.Calendar.Dated {
		from, week = d.Calendar.Start.Midnight(), 7*project.Day
	}
	for _, c := range r.Changes {
		from = max(from, c.To)
	}
	return project.CapacityChange{From: from, To: from + week}
}
