package rcpsp

// Direction is the way that time runs in a pass.
type Direction uint8

// A Forward pass packs jobs toward the start, and a Backward one toward the finish.
const (
	Forward Direction = iota
	Backward
)

// Opposite returns the other direction.
func (d Direction) Opposite() Direction { return 1 - d }

// Solution is the paper's extended activity list, seen from one end of the schedule: a Backward
// solution lists successors first, and its Start is the time from a job's finish to the end.
type Solution struct {
	Direction Direction
	List      []int32
	Start     []Tick
	Cost      Cost
}

// NewSolution allocates a solution whose list is the jobs in their own, topological, order.
func NewSolution(p *Problem) Solution {
	s := Solution{List: make([]int32, len(p.Jobs)), Start: make([]Tick, len(p.Jobs))}
	for j := range s.List {
		s.List[j] = int32(j)
	}
	return s
}

// Set copies another solution into s.
func (s *Solution) Set(from *Solution) {
	s.Direction, s.Cost = from.Direction, from.Cost
	copy(s.List, from.List)
	copy(s.Start, from.Start)
}

// A decoder is the serial scheme: it starts each listed job as early as the jobs before it allow,
// and no earlier than floor. It returns the last finish.
type decoder interface {
	decode(list []int32, start []Tick, floor Tick) Tick
}

func newDecoder(p *Problem) decoder {
	if fitsVector(p) {
		return newVectorDecoder(p)
	}
	return newSegmentDecoder(p)
}

// Scheme decodes and sorts lists in both directions, without allocating. It serves one goroutine.
type Scheme struct {
	problems [2]*Problem
	decoders [2]decoder
	// overtakes says that a successor may start before its predecessor.
	overtakes [2]bool
	durations []Tick
	key       []Tick
	sorter    sorter
}

// NewScheme chooses the fastest decoder that suits the problem and the processor.
func NewScheme(p *Problem) *Scheme {
	s := &Scheme{problems: [2]*Problem{p, p.mirror()}, key: make([]Tick, len(p.Jobs)), sorter: newSorter(len(p.Jobs))}
	for j := range p.Jobs {
		s.durations = append(s.durations, p.Jobs[j].Duration)
	}
	for direction, view := range s.problems {
		s.decoders[direction], s.overtakes[direction] = newDecoder(view), overtakes(view.Jobs)
	}
	return s
}

// Jobs returns the jobs as a pass in the direction sees them.
func (s *Scheme) Jobs(d Direction) []Job { return s.problems[d].Jobs }

// Valid reports whether a solution decoded in the direction is a schedule. If not, it only suggests
// an order for a forward pass, and its cost means nothing.
func (s *Scheme) Valid(d Direction) bool { return d == Forward || s.problems[Forward].Reversible }

// Decode makes one pass over the solution's list, and sets its start times and cost.
// Where dates matter, a backward pass packs toward the makespan that the solution had.
func (s *Scheme) Decode(x *Solution) {
	p := s.problems[Forward]
	if s.Valid(x.Direction) {
		x.Cost = p.CostOf(x.Start, s.decoders[x.Direction].decode(x.List, x.Start, 0))
		return
	}
	floor := max(0, p.Horizon-x.Cost.Makespan)
	x.Cost.Makespan = s.decoders[Backward].decode(x.List, x.Start, floor) - floor
	for j := range x.Start {
		x.Start[j] -= floor
	}
}

// DecodeBoth is Decode for a forward and a backward solution, and is faster than two calls.
func (s *Scheme) DecodeBoth(forward, backward *Solution) {
	a, _ := s.decoders[Forward].(*vectorDecoder)
	b, _ := s.decoders[Backward].(*vectorDecoder)
	if a == nil || b == nil || !s.Valid(Backward) {
		s.Decode(forward)
		s.Decode(backward)
		return
	}
	forward.Cost, backward.Cost = Cost{}, Cost{}
	forward.Cost.Makespan, backward.Cost.Makespan = a.decodeBeside(b, forward, backward)
}

// Turn sets to to the same schedule as from, seen from the other end, with its list sorted by start.
// Decoding it then justifies the schedule.
func (s *Scheme) Turn(to, from *Solution) {
	to.Direction, to.Cost = from.Direction.Opposite(), from.Cost
	end, start, durations := from.Cost.Makespan, to.Start[:len(from.Start)], s.durations[:len(from.Start)]
	for j, t := range from.Start {
		start[j] = end - t - durations[j]
	}
	s.sorter.sort(to.List, from.List, true, s.sortKey(to), end)
}

// Sort sets to to a copy of from whose list is sorted by start.
func (s *Scheme) Sort(to, from *Solution) {
	to.Set(from)
	s.sorter.sort(to.List, from.List, false, s.sortKey(to), to.Cost.Makespan)
}

// sortKey returns the starts, raised where needed to keep every job after its predecessors.
func (s *Scheme) sortKey(x *Solution) []Tick {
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
