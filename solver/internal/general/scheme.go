package general

import (
	"slices"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// scheme makes a search's passes for a plan that does not fit one axis.
type scheme struct {
	*rcpsp.Order
	model    *Model
	decoders [2]*decoder // the backward one is made when it is first needed
}

func newScheme(m *Model) *scheme {
	return &scheme{Order: rcpsp.NewOrder(m.Problem), model: m, decoders: [2]*decoder{newFastDecoder(m.Plan)}}
}

// Valid is false backward, since calendars tie every node to its dates.
func (s *scheme) Valid(d rcpsp.Direction) bool { return d == rcpsp.Forward }

// Rated reports whether a solution has a cost to compare with its like. A backward one's is an estimate.
func (s *scheme) Rated(d rcpsp.Direction) bool { return d == rcpsp.Forward || s.model.Problem.Rated() }

// Decode makes one pass. A backward one packs toward the makespan that the solution had.
func (s *scheme) Decode(x *rcpsp.Solution) {
	if s.decoders[x.Direction] == nil {
		s.decoders[x.Direction] = newFastDecoder(s.model.backward())
	}
	s.pass(x, s.begin(x), s.decoders[x.Direction].place)
}

// begin readies the decoder, and returns the time of the solution's tick 0.
func (s *scheme) begin(x *rcpsp.Solution) (floor Time) {
	floor = s.model.origin
	if x.Direction == rcpsp.Backward {
		floor = -(floor + Time(x.Cost.Makespan))
	}
	s.decoders[x.Direction].reset(floor)
	return floor
}

// pass has the list placed block by block, and rates the result.
func (s *scheme) pass(x *rcpsp.Solution, floor Time, place func(block []int32, lowest Time)) {
	ticks := func(t Time) rcpsp.Tick { return rcpsp.Tick(min(t-floor, Time(rcpsp.MaxHorizon))) }
	d := s.decoders[x.Direction]
	position, makespan := 0, rcpsp.Tick(0)
	for block := range slices.Chunk(x.List, rcpsp.BlockJobs) {
		place(block, floor+Time(s.LowestStart(x, position, 0)))
		for _, j := range block {
			x.Start[j], x.Finish[j] = ticks(d.Times[j][project.Start]), ticks(d.Times[j][project.Finish])
			makespan = max(makespan, x.Finish[j])
		}
		position += len(block)
	}
	if x.Direction == rcpsp.Forward {
		d.plan.rate(&d.Solution)
		x.Cost = s.model.SearchCost(d.Cost)
	}
	x.Cost.Makespan = makespan
	if x.Direction == rcpsp.Backward && s.Rated(x.Direction) {
		s.estimate(x)
	}
}

// estimate rates a backward solution as if it were moved, whole, as early as its releases allow.
func (s *scheme) estimate(x *rcpsp.Solution) {
	m := s.model
	cost := rcpsp.Cost{Makespan: x.Cost.Makespan}
	for j := range m.nodes {
		if release := m.nodes[j].release; release > m.origin {
			cost.Makespan = max(cost.Makespan, min(rcpsp.MaxHorizon, x.Finish[j]+m.ticksAt(release)))
		}
	}
	for _, j := range m.limited {
		if due, finish := m.nodes[j].due, m.origin+Time(cost.Makespan-x.Start[j]); finish > due {
			cost.Lateness += int64(m.office.Between(due, finish))
		}
	}
	x.Cost = cost
}

// DecodeBoth is two calls of Decode.
func (s *scheme) DecodeBoth(forward, backward *rcpsp.Solution) {
	s.Decode(forward)
	s.Decode(backward)
}

// Nominal returns the tick of the problem that a forward solution's tick falls in.
func (s *scheme) Nominal(t rcpsp.Tick) rcpsp.Tick {
	return rcpsp.Tick(max(0, s.model.Work(s.model.origin+Time(t))) / s.model.tick)
}

// Placements returns how many nodes the decoders have placed.
func (s *scheme) Placements() (total int64) {
	for _, d := range s.decoders {
		if d != nil {
			total += d.placements
		}
	}
	return total
}
