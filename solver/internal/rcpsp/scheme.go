package rcpsp

import "slices"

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
	n := len(p.Jobs)
	both := Padded[int32](2 * n)
	s := Solution{List: both[:n:n], Start: both[n:]}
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

// A decoder is the serial scheme: it starts each job as early as the jobs placed before it allow.
type decoder interface {
	// begin readies a pass over the list that starts nothing before floor.
	begin(list []int32, start []Tick, floor Tick)
	// place places the list's next jobs, none of them before lowest, which is not below the floor.
	place(count int, lowest Tick)
	// finish returns the last finish.
	finish() Tick
	// placements returns how many jobs all its passes have placed.
	placements() int64
}

// pass is the part of a decoder's state that all of them have.
type pass struct {
	_          Padding
	list       []int32
	start      []Tick
	next       int
	floor, end Tick
	earlier    int64 // jobs placed by the passes before this one
	_          Padding
}

func (p *pass) reset(list []int32, start []Tick, floor Tick) {
	p.earlier = p.placements()
	p.list, p.start, p.next = list, start, 0
	p.floor, p.end = floor, floor
}

func (p *pass) placements() int64 { return p.earlier + int64(p.next) }

// A job with few links may fit anywhere, so placing it searches the whole schedule, and a pass takes
// quadratic time. A hurried pass searches back only to a typical start in an earlier block of its
// list. A list that is sorted by start still gets a schedule no longer than the one that it came from.
const (
	blockJobs   = 128
	reachJobs   = 3 * blockJobs
	hurriedFrom = 1200 // jobs
)

// lowestStart returns how far back a hurried pass searches for the block that begins at a position.
func (s *Scheme) lowestStart(x *Solution, position int, floor Tick) Tick {
	if !s.Hurry || position < reachJobs {
		return floor
	}
	// A median ignores both a job that has jumped far back and one that waits for a date.
	var starts [9]Tick
	for i := range starts {
		starts[i] = x.Start[x.List[position-reachJobs+i*blockJobs/len(starts)]]
	}
	slices.Sort(starts[:])
	return starts[len(starts)/2]
}

func newDecoder(p *Problem) decoder {
	if fitsVector(p) {
		return newVectorDecoder(p)
	}
	return newSegmentDecoder(p)
}

// Scheme decodes and sorts lists in both directions, without allocating. It serves one goroutine.
type Scheme struct {
	// Hurry makes passes take linear time, though they may then start a job later than they could.
	Hurry bool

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
	s := &Scheme{problems: [2]*Problem{p, p.mirror()}, key: Padded[Tick](len(p.Jobs)), sorter: newSorter(len(p.Jobs))}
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

// Placements returns how many jobs the decoders have placed. It owes nothing to a search's own count
// of its passes, and so can audit that.
func (s *Scheme) Placements() int64 {
	return s.decoders[Forward].placements() + s.decoders[Backward].placements()
}

// Valid reports whether a solution decoded in the direction is a schedule. If not, it only suggests
// an order for a forward pass, and its cost means nothing.
func (s *Scheme) Valid(d Direction) bool { return d == Forward || s.problems[Forward].Reversible }

// Large reports whether passes over the problem are worth hurrying.
func (p *Problem) Large() bool { return len(p.Jobs) >= hurriedFrom }

// Decode makes one pass over the solution's list, and sets its start times and cost.
// Where dates matter, a backward pass packs toward the makespan that the solution had.
func (s *Scheme) Decode(x *Solution) {
	p, d := s.problems[Forward], s.decoders[x.Direction]
	var floor Tick
	if !s.Valid(x.Direction) {
		floor = max(0, p.Horizon-x.Cost.Makespan)
	}
	d.begin(x.List, x.Start, floor)
	for at := 0; at < len(x.List); at += blockJobs {
		d.place(min(blockJobs, len(x.List)-at), s.lowestStart(x, at, floor))
	}
	if s.Valid(x.Direction) {
		x.Cost = p.CostOf(x.Start, d.finish())
		return
	}
	x.Cost.Makespan = d.finish() - floor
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
	a.begin(forward.List, forward.Start, 0)
	b.begin(backward.List, backward.Start, 0)
	for at := 0; at < len(forward.List); at += blockJobs {
		a.placeBeside(b, min(blockJobs, len(forward.List)-at), s.lowestStart(forward, at, 0), s.lowestStart(backward, at, 0))
	}
	forward.Cost, backward.Cost = Cost{Makespan: a.finish()}, Cost{Makespan: b.finish()}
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
