package rcpsp

// Order is the part of a scheme that needs no decoder: it sorts lists by start, in both directions.
type Order struct {
	problems [2]*Problem
	haste    haste
	// overtakes says that a successor may start before its predecessor.
	overtakes [2]bool
	durations []Tick
	key       []Tick
	sorter    sorter
}

// NewOrder prepares to sort the problem's lists.
func NewOrder(p *Problem) *Order {
	s := &Order{problems: [2]*Problem{p, p.mirror()}, key: Padded[Tick](len(p.Jobs)), sorter: newSorter(len(p.Jobs))}
	for j := range p.Jobs {
		s.durations = append(s.durations, p.Jobs[j].Duration)
	}
	for _, steps := range p.Capacity {
		s.haste.steps += len(steps) - 1
	}
	for direction, view := range s.problems {
		s.overtakes[direction] = p.Elastic || overtakes(view.Jobs)
	}
	return s
}

// Jobs returns the jobs as a pass in the direction sees them.
func (s *Order) Jobs(d Direction) []Job { return s.problems[d].Jobs }

// Turn sets to to the same schedule as from, seen from the other end, with its list sorted by start.
// Decoding it then justifies the schedule.
func (s *Order) Turn(to, from *Solution) {
	to.Direction, to.Cost = from.Direction.Opposite(), from.Cost
	end, start, durations := from.Cost.Makespan, to.Start[:len(from.Start)], s.durations[:len(from.Start)]
	if from.Finish == nil {
		for j, t := range from.Start {
			start[j] = end - t - durations[j]
		}
	}
	for j, t := range from.Finish {
		start[j], to.Finish[j] = end-t, end-from.Start[j]
	}
	to.Picks.Set(from.Picks)
	s.sorter.sort(to.List, from.List, true, s.sortKey(to), end)
}

// Sort sets to to a copy of from whose list is sorted by start.
func (s *Order) Sort(to, from *Solution) {
	to.Set(from)
	s.sorter.sort(to.List, from.List, false, s.sortKey(to), to.Cost.Makespan)
}

// SortBy sets list to the jobs of another in order of a key, which is from 0 to largest. Equals keep their order.
func (s *Order) SortBy(list, from []int32, key []Tick, largest Tick) {
	s.sorter.sort(list, from, false, key, largest)
}

// sortKey returns the starts, raised where needed to keep every job after its predecessors.
func (s *Order) sortKey(x *Solution) []Tick {
	if !s.overtakes[x.Direction] {
		return x.Start
	}
	jobs := s.Jobs(x.Direction)
	for i := range jobs {
		j := i
		if x.Direction == Backward {
			j = len(jobs) - 1 - i
		}
		s.key[j] = x.Start[j]
		for _, arc := range jobs[j].Preds {
			s.key[j] = max(s.key[j], s.key[arc.Job])
		}
	}
	return s.key
}
