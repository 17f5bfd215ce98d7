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
	// Finish is nil unless the problem is Elastic or has Picks.
	Finish []Tick
	Picks  *Picks
	Cost   Cost
}

// Picks are a solution's choices, as package menu codes them.
type Picks struct {
	Modes []uint16 // by job
	Teams []uint64
}

// PickShape is the size of Picks.
type PickShape struct{ TeamWords int }

// Set copies other picks into p, unless it is nil.
func (p *Picks) Set(from *Picks) {
	if p != nil {
		copy(p.Modes, from.Modes)
		copy(p.Teams, from.Teams)
	}
}

// NewSolution allocates a solution whose list is the jobs in their own, topological, order.
func NewSolution(p *Problem) Solution {
	n := len(p.Jobs)
	both := Padded[int32](2 * n)
	s := Solution{List: both[:n:n], Start: both[n:]}
	if p.Elastic || p.Picks != nil {
		s.Finish = Padded[Tick](n)
	}
	if p.Picks != nil {
		s.Picks = &Picks{Modes: Padded[uint16](n), Teams: Padded[uint64](p.Picks.TeamWords)}
	}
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
	copy(s.Finish, from.Finish)
	s.Picks.Set(from.Picks)
}

// FinishOf returns when a job of the solution finishes.
func (s *Solution) FinishOf(j int32, jobs []Job) Tick {
	if s.Finish != nil {
		return s.Finish[j]
	}
	return s.Start[j] + jobs[j].Duration
}

// Passes is all that a search asks of a scheme. Scheme and Order describe its methods.
type Passes interface {
	Decode(x *Solution)
	DecodeBoth(forward, backward *Solution)
	Valid(d Direction) bool
	Rated(d Direction) bool
	Placements() int64
	Nominal(t Tick) Tick

	Jobs(d Direction) []Job
	Turn(to, from *Solution)
	Sort(to, from *Solution)
	SortBy(list, from []int32, key []Tick, largest Tick)
	SetHurry(hurry bool)
	SetPatience(patient Patience)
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

func newDecoder(p *Problem) decoder {
	holders := 0
	for j := range p.Jobs {
		holders += min(1, len(p.Jobs[j].Demands))
	}
	// The kernel takes as long over a job that needs nothing as over any other.
	if fitsVector(p) && 3*holders >= 2*len(p.Jobs) {
		return newVectorDecoder(p)
	}
	segments := newSegmentDecoder(p)
	if segments.fitsOneWord() {
		return newOneWordDecoder(segments)
	}
	return segments
}

// Scheme decodes and sorts lists in both directions, without allocating. It serves one goroutine.
type Scheme struct {
	*Order
	decoders  [2]decoder
	estimator estimator
}

// NewScheme chooses the fastest decoder that suits the problem and the processor.
func NewScheme(p *Problem) *Scheme {
	s := &Scheme{Order: NewOrder(p), estimator: newEstimator(p)}
	views := s.problems
	if contested := p.contested(); contested != p {
		views = [2]*Problem{contested, contested.mirror()}
	}
	for direction, view := range views {
		s.decoders[direction] = newDecoder(view)
	}
	return s
}

// Nominal returns the tick of the problem that a forward solution's tick falls in: here, the same.
func (s *Scheme) Nominal(t Tick) Tick { return t }

// Placements returns how many jobs the decoders have placed. It owes nothing to a search's own count
// of its passes, and so can audit that.
func (s *Scheme) Placements() int64 {
	return s.decoders[Forward].placements() + s.decoders[Backward].placements()
}

// Valid reports whether a solution decoded in the direction is a schedule. If not, it only suggests
// an order for a forward pass.
func (s *Scheme) Valid(d Direction) bool { return d == Forward || s.problems[Forward].Reversible }

// Rated reports whether a solution decoded in the direction has a cost to compare with its like. If it
// is not Valid, that is an estimate of what a forward pass in its order would give.
func (s *Scheme) Rated(d Direction) bool { return d == Forward || s.problems[Forward].Rated() }

// Decode makes one pass over the solution's list, and sets its start times and cost.
// Where dates matter, a backward pass packs toward the makespan that the solution had.
func (s *Scheme) Decode(x *Solution) {
	p, d := s.problems[Forward], s.decoders[x.Direction]
	var floor Tick
	if !s.Valid(x.Direction) {
		floor = max(0, p.Horizon-x.Cost.Makespan)
	}
	d.begin(x.List, x.Start, floor)
	for at := 0; at < len(x.List); at += BlockJobs {
		d.place(min(BlockJobs, len(x.List)-at), s.LowestStart(x, at, floor))
	}
	if s.Valid(x.Direction) {
		x.Cost = p.CostOf(x.Start, d.finish())
		return
	}
	x.Cost.Makespan = d.finish() - floor
	for j := range x.Start {
		x.Start[j] -= floor
	}
	if s.Rated(Backward) {
		x.Cost = s.estimator.estimate(x)
	}
}

// DecodeBoth is Decode for a forward and a backward solution, and is faster than two calls.
func (s *Scheme) DecodeBoth(forward, backward *Solution) {
	a, _ := s.decoders[Forward].(*vectorDecoder)
	b, _ := s.decoders[Backward].(*vectorDecoder)
	if a == nil || b == nil || !s.Valid(Backward) || s.problems[Forward].Large() && !s.haste.always {
		s.Decode(forward)
		s.Decode(backward)
		return
	}
	a.begin(forward.List, forward.Start, 0)
	b.begin(backward.List, backward.Start, 0)
	for at := 0; at < len(forward.List); at += BlockJobs {
		a.placeBeside(b, min(BlockJobs, len(forward.List)-at), s.LowestStart(forward, at, 0), s.LowestStart(backward, at, 0))
	}
	forward.Cost, backward.Cost = Cost{Makespan: a.finish()}, Cost{Makespan: b.finish()}
}
