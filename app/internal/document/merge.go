package document

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"maoa/solver/project"
)

// Merge says how several resources become one.
type Merge struct {
	// Members are indexes of resources. Keep is the one of them whose name and place remain.
	Members []int
	Keep    int
	// Pooled adds up capacities and needs, as of two crews. Otherwise one resource was entered several times.
	Pooled bool
	// Calendar and Rate are those of the result, since a resource has only one of each.
	Calendar string
	Rate     project.Money
}

// NewMerge proposes to keep the member that most activities name, with its calendar and rate unless only
// another has them.
func NewMerge(p *project.Project, members []int) Merge {
	named := map[string]int{}
	for row := range p.Activities {
		for _, need := range p.Activities[row].Demands {
			named[need.Resource]++
		}
	}
	m := Merge{Members: members}
	m.Keep = slices.MaxFunc(members, func(a, b int) int { return named[p.Resources[a].Name] - named[p.Resources[b].Name] })
	return m.Keeping(p, m.Keep)
}

// Keeping returns the merge with another member kept, and the calendar and rate that go with it.
func (m Merge) Keeping(p *project.Project, keep int) Merge {
	m.Keep, m.Calendar, m.Rate = keep, "", 0
	for _, r := range m.resources(p) {
		m.Calendar = cmp.Or(m.Calendar, r.Calendar)
		m.Rate = cmp.Or(m.Rate, r.Rate)
	}
	return m
}

// resources returns the members, the kept one first.
func (m Merge) resources(p *project.Project) []project.Resource {
	members := []project.Resource{p.Resources[m.Keep]}
	for _, k := range m.Members {
		if k != m.Keep {
			members = append(members, p.Resources[k])
		}
	}
	return members
}

// Result returns the resource that the members become, or the reason why they cannot.
func (m Merge) Result(p *project.Project) (project.Resource, error) {
	members, staff := m.resources(p), p.Staff()
	if len(members) < 2 {
		return project.Resource{}, errors.New("choose at least two resources to merge")
	}
	kept := members[0]
	result := project.Resource{Name: kept.Name, UsedUp: kept.UsedUp, Calendar: m.Calendar, Rate: m.Rate}
	outsider := func(k int) bool { return !slices.Contains(m.Members, k) }
	sharedName := slices.ContainsFunc(staff.Candidates(kept.Name), outsider)
	for _, r := range members {
		switch {
		case r.UsedUp != kept.UsedUp:
			return result, fmt.Errorf("only one of “%s” and “%s” is a stock, so they cannot be merged", kept.Name, r.Name)
		case sharedName && !staff.Open(r.Name):
			return result, fmt.Errorf("“%s” is also a skill of others, who would get the work of “%s”: keep that name instead",
				kept.Name, r.Name)
		}
		skills := r.Skills
		if r.Name != kept.Name && staff.Open(r.Name) { // it had a skill by its name
			skills = append(slices.Clip(skills), r.Name)
		}
		for _, skill := range skills {
			if skill != kept.Name && !slices.Contains(result.Skills, skill) {
				result.Skills = append(result.Skills, skill)
			}
		}
		result.Unlimited = result.Unlimited || r.Unlimited
		if m.Pooled {
			result.Capacity += usualCapacity(&r)
		} else {
			result.Capacity = max(result.Capacity, r.Capacity)
		}
	}
	result.Changes = m.changes(members, result.Capacity)
	return result, nil
}

// usualCapacity is what a resource brings to a pool. An unlimited one never brings none, which would read as leave.
func usualCapacity(r *project.Resource) project.Amount {
	if r.Unlimited {
		return max(r.Capacity, project.One)
	}
	return r.Capacity
}

// changes returns the members' dated changes as those of one resource with a usual capacity.
func (m Merge) changes(members []project.Resource, usual project.Amount) []project.CapacityChange {
	var times []project.Time
	for _, r := range members {
		for _, c := range r.Changes {
			times = append(times, c.From, c.To)
		}
	}
	slices.Sort(times)
	times = slices.Compact(times)

	var changes []project.CapacityChange
	for i := 1; i < len(times); i++ {
		next := project.CapacityChange{From: times[i-1], To: times[i], Capacity: m.capacityAt(members, times[i-1], usual)}
		switch last := len(changes) - 1; {
		case next.Capacity == usual:
		case last >= 0 && changes[last].To == next.From && changes[last].Capacity == next.Capacity:
			changes[last].To = next.To
		default:
			changes = append(changes, next)
		}
	}
	return changes
}

func (m Merge) capacityAt(members []project.Resource, t project.Time, usual project.Amount) project.Amount {
	var sum project.Amount
	var dated []project.Amount
	for k := range members {
		capacity, changed := changeAt(&members[k], t)
		if changed {
			dated = append(dated, capacity)
		} else {
			capacity = usualCapacity(&members[k])
		}
		sum += capacity
	}
	switch {
	case m.Pooled:
		return sum
	case len(dated) > 0: // leave holds under whichever name it was entered
		return slices.Min(dated)
	}
	return usual
}

func changeAt(r *project.Resource, t project.Time) (capacity project.Amount, changed bool) {
	for _, c := range slices.Backward(r.Changes) {
		if c.From <= t && t < c.To {
			return c.Capacity, true
		}
	}
	return 0, false
}

// names returns the needs that will name the kept resource. The name of a skill stays as it is.
func (m Merge) names(p *project.Project) []string {
	staff := p.Staff()
	names := []string{p.Resources[m.Keep].Name}
	for _, r := range m.resources(p)[1:] {
		if !staff.Open(r.Name) {
			names = append(names, r.Name)
		}
	}
	return names
}

// Shared counts the activities that need more than one of the members in the same way of doing them.
func (m Merge) Shared(p *project.Project) (activities int) {
	names := m.names(p)
	several := func(demands []project.Demand) bool { return len(keepingLargest(demands, names)) < len(demands) }
	for row := range p.Activities {
		a := &p.Activities[row]
		if several(a.Demands) || slices.ContainsFunc(a.OtherModes, func(way project.Mode) bool { return several(way.Demands) }) {
			activities++
		}
	}
	return activities
}

// keepingLargest returns demands with only one of those that have the names: a crew range, or else the largest.
func keepingLargest(demands []project.Demand, names []string) []project.Demand {
	other := func(need project.Demand) bool { return !slices.Contains(names, need.Resource) }
	named := slices.DeleteFunc(slices.Clone(demands), other)
	if len(named) < 2 {
		return demands
	}
	largest := slices.MaxFunc(named, func(a, b project.Demand) int {
		return cmp.Or(cmp.Compare(a.Most, b.Most), cmp.Compare(a.Amount, b.Amount))
	})
	return slices.DeleteFunc(slices.Clone(demands), func(need project.Demand) bool { return !other(need) && need != largest })
}

// MergeResources makes one resource of several, in every need and in all that is chosen or fixed.
func (d *Draft) MergeResources(m Merge) error {
	result, err := m.Result(d.Project)
	if err != nil {
		return err
	}
	gone := map[string]bool{}
	for _, r := range m.resources(d.Project)[1:] {
		gone[r.Name] = true
	}
	d.note("Merged %s into “%s”.", Count(len(gone), "resource", "resources"), result.Name)
	d.joinNeeds(m)
	d.Resources[m.Keep] = result
	d.Resources = slices.DeleteFunc(d.Resources, func(r project.Resource) bool { return gone[r.Name] })

	staff := d.Staff()
	for row := range d.Activities {
		d.rewriteChoice(row, func(one *project.Assignment) {
			if gone[one.Resource] {
				one.Resource = result.Name
			}
			if !staff.Open(one.As) { // there is nobody else left to choose
				one.Amount = 0
			}
		})
	}
	return nil
}

func (d *Draft) joinNeeds(m Merge) {
	names := m.names(d.Project)
	var enlarged []*project.Activity
	for row := range d.Activities {
		a := &d.Activities[row]
		single := keepingLargest(a.Demands, names)
		if m.Pooled {
			if crew, found := a.Crew(); found && len(single) < len(a.Demands) && slices.Contains(names, crew.Resource) {
				a.Work, enlarged = a.CrewWork(), append(enlarged, a)
			}
			continue
		}
		a.Demands = single
		for i := range a.OtherModes {
			a.OtherModes[i].Demands = keepingLargest(a.OtherModes[i].Demands, names)
		}
	}
	for _, name := range names[1:] {
		d.replaceInNeeds(name, names[0])
	}
	for _, a := range enlarged {
		a.SetWork(a.Work)
	}
	if len(enlarged) > 0 {
		d.note("A larger crew now shares the same work in %s.", listOf(enlarged))
	}
}
