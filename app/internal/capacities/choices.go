package capacities

import (
	"cmp"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
)

// Draw is what an activity may take of one resource, depending on how it is done and by whom.
type Draw struct {
	// Least is what no choice avoids, and Most what no choice exceeds.
	Least, Most project.Amount
	// Smallest is the least with which the resource is of any use to it.
	Smallest project.Amount
}

// Staff says what a plan's activities may ask of its resources.
type Staff struct {
	*project.Staff
	resources []project.Resource
	index     map[string]int
}

// StaffOf indexes a plan's resources.
func StaffOf(p *project.Project) *Staff { return &Staff{p.Staff(), p.Resources, p.ResourceIndex()} }

// Ways returns those of an activity's modes that agree with what the planner has fixed.
func (s *Staff) Ways(a *project.Activity) (ways []project.Mode) {
	for i, mode := range a.Modes() {
		if s.Admits(a.Fixed, i+1, &mode) {
			ways = append(ways, mode)
		}
	}
	return ways
}

// Draws returns what an activity may take of each resource that it can use, by the resource's index.
func (s *Staff) Draws(a *project.Activity) map[int]Draw {
	var all map[int]Draw
	for i, way := range s.Ways(a) {
		draws := s.drawsOf(&way, a.Fixed)
		if i == 0 {
			all = draws
			continue
		}
		for k, d := range all {
			d.Least = min(d.Least, draws[k].Least)
			all[k] = d
		}
		for k, d := range draws {
			known := all[k]
			all[k] = Draw{known.Least, max(known.Most, d.Most), min(cmp.Or(known.Smallest, d.Smallest), d.Smallest)}
		}
	}
	return all
}

func (s *Staff) drawsOf(way *project.Mode, fixed project.Choice) map[int]Draw {
	draws := map[int]Draw{}
	add := func(k int, certain, possible project.Amount) {
		d := draws[k]
		d.Least += certain
		d.Most += possible
		d.Smallest = cmp.Or(d.Least, min(d.Most, project.One))
		draws[k] = d
	}
	for _, one := range fixed.Assigned {
		add(s.index[one.Resource], one.Amount, one.Amount)
	}
	for _, need := range way.Demands {
		open, candidates := need.Amount-fixed.Given(need.Resource), s.Candidates(need.Resource)
		for _, k := range candidates {
			if len(candidates) == 1 {
				add(k, open, open)
			} else if open > 0 {
				add(k, 0, open)
			}
		}
	}
	return draws
}

// shareOut fills a way's needs, giving each unit to whoever then has least to do for their capacity. loads holds
// their other work. It returns the people, and all that the way takes, by resource.
func (s *Staff) shareOut(
	way *project.Mode, fixed project.Choice, loads map[int]project.Amount,
) (assigned []project.Assignment, taken map[int]project.Amount) {
	assigned, taken = slices.Clone(fixed.Assigned), map[int]project.Amount{}
	for _, one := range assigned {
		taken[s.index[one.Resource]] += one.Amount
	}
	// Those with the fewest candidates go first, so that the versatile are left for what only they can do.
	needs := slices.Clone(way.Demands)
	slices.SortStableFunc(needs, func(a, b project.Demand) int {
		return len(s.Candidates(a.Resource)) - len(s.Candidates(b.Resource))
	})
	for _, need := range needs {
		candidates := s.Candidates(need.Resource)
		if !s.Open(need.Resource) {
			taken[candidates[0]] += need.Amount
			continue
		}
		for left := need.Amount - fixed.Given(need.Resource); left > 0; left -= project.One {
			unit := min(left, project.One)
			excess := func(k int) project.Amount { return max(0, taken[k]+unit-s.resources[k].Capacity) }
			strain := func(k int) float64 {
				return float64(loads[k]+taken[k]+unit) / float64(max(1, s.resources[k].Capacity))
			}
			k := slices.MinFunc(candidates, func(a, b int) int {
				return cmp.Or(cmp.Compare(excess(a), excess(b)), cmp.Compare(strain(a), strain(b)))
			})
			taken[k] += unit
			assigned = append(assigned, project.Assignment{Resource: s.resources[k].Name, As: need.Resource, Amount: unit})
		}
	}
	return assigned, taken
}

// Earliest returns the earliest dates with the work spread over all who can do it. The solver's heed no limit, so
// they may give it all to one person, whose peak would then say nothing.
func Earliest(p *project.Project) project.Timetable {
	earliest, _ := solver.For(p).Earliest() // its faults come with levelling
	if !p.HasChoices() {
		return earliest
	}
	t, staff := slices.Clone(earliest), StaffOf(p)
	var rows []int
	for row := range t {
		if isLevelled(&p.Activities[row]) && !p.IsPhase(row) {
			rows = append(rows, row)
		}
	}
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(t[a].Start, t[b].Start) })
	loads, running := map[int]project.Amount{}, map[int]map[int]project.Amount{}
	for _, row := range rows {
		for other, held := range running {
			if t[other].Finish > t[row].Start {
				continue
			}
			for k, amount := range held {
				loads[k] -= amount
			}
			delete(running, other)
		}
		a, choice := &p.Activities[row], &t[row].Choice
		way, kept := a.ModeOf(*choice), a.Fixed
		if a.Progress.Begun() {
			kept = *choice
		}
		choice.Assigned, running[row] = staff.shareOut(&way, kept, loads)
		for k, amount := range running[row] {
			loads[k] += amount
		}
	}
	return t
}
