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

// Decode makes one pass. A backward one packs toward the makespan that the solution had.
func (s *scheme) Decode(x *rcpsp.Solution) {
	floor := s.model.origin
	if x.Direction == rcpsp.Backward {
		floor = -(floor + Time(x.Cost.Makespan))
	}
	if s.decoders[x.Direction] == nil {
		s.decoders[x.Direction] = newFastDecoder(s.model.backward())
	}
	ticks := func(t Time) rcpsp.Tick { return rcpsp.Tick(min(t-floor, Time(rcpsp.MaxHorizon))) }
	d := s.decoders[x.Direction]
	d.reset(floor)
	position, makespan := 0, rcpsp.Tick(0)
	for block := range slices.Chunk(x.List, rcpsp.BlockJobs) {
		d.place(block, floor+Time(s.LowestStart(x, position, 0)))
		for _, j := range block {
			x.Start[j], x.Finish[j] = ticks(d.Times[j][project.Start]), ticks(d.Times[j][project.Finish])
			makespan = max(makespan, x.Finish[j])
		}
		position += len(block)
	}
	if x.Direction == rcpsp.Forward {
		s.model.rate(&d.Solution)
		x.Cost = s.model.SearchCost(d.Cost)
	}
	x.Cost.Makespan = makespan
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
