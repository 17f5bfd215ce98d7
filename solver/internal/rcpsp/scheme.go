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
		s.decoders[direction] = newDecoder(view)
		for j := range view.Jobs {
			for _, arc := range view.Jobs[j].Preds {
				s.overtakes[direction] = s.overtakes[direction] || arc.Lag < 0
			}
		}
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

// Turn sets to to the same schedule as from, seen from the other end, with its list sorted by start.
// Decoding it then justifies the schedule.
func (s *Scheme) Turn(to, from *Solution) {
	to.Direction, to.Cost = from.Direction.Opposite(), from.Cost
	n := len(from.List)
	list, start, durations := to.List[:n], to.Start[:n], s.durations[:n]
	for i, j := range from.List {
		list[n-1-i] = j
	}
	for j, t := range from.Start[:n] {
		start[j] = from.Cost.Makespan - t - durations[j]
	}
	s.Sort(to)
}

// Sort orders the solution's list by start, keeping every job after its predecessors.
func (s *Scheme) Sort(x *Solution) {
	key := x.Start
	if s.overtakes[x.Direction] {
		key = s.key
		jobs := s.Jobs(x.Direction)
		for _, j := range x.List {
			key[j] = x.Start[j]
			for _, arc := range jobs[j].Preds {
				key[j] = max(key[j], key[arc.Job])
			}
		}
	}
	s.sorter.sort(x.List, key, x.Cost.Makespan)
}
