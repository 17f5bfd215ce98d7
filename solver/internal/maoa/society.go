package maoa

import (
	"math"

	"maoa/solver/internal/rcpsp"
)

// signature is a schedule in brief: the starts of up to 128 of its jobs, scaled to bytes.
type signature [128]uint8

// society is an environment that guards its variety. As printed, the groups collapse onto their
// leaders; here a newcomer that is close to an agent competes only with that agent.
type society struct {
	worker     *worker
	groups     environment
	seats      []*agent
	signatures []signature // by seat
	newcomer   signature
	sampled    []int32 // the jobs in a signature
	scale      int64   // from ticks to a signature's units, in 1/2^32
	radius     int64   // the distance that counts as close when the search begins
}

func newSociety(w *worker) *society {
	s := &society{worker: w, groups: make(environment, w.parameters.Groups)}
	jobs := len(w.problem.Jobs)
	count := min(jobs, len(signature{}))
	for i := range count {
		s.sampled = append(s.sampled, int32(i*jobs/count))
	}
	s.scale = 255 << 32 / int64(max(255, w.firstMakespan))
	// At first, close is when each job is on average within one to two durations: the more agents,
	// the further apart they can afford to stay.
	const manyAgents = 60
	reach := int64(manyAgents + min(manyAgents, w.parameters.Groups*w.parameters.GroupSize))
	s.radius = reach * int64(count) * (meanDuration(w.problem) * s.scale >> 24) / manyAgents >> 16
	return s
}

// meanDuration returns the mean length of the jobs that need a resource, in 1/256 of a tick.
func meanDuration(p *rcpsp.Problem) int64 {
	var total, count int64
	for j := range p.Jobs {
		if len(p.Jobs[j].Demands) > 0 {
			total, count = total+int64(p.Jobs[j].Duration), count+1
		}
	}
	return 256 * total / max(1, count)
}

func (s *society) full(g int) bool { return len(s.groups[g]) == s.worker.parameters.GroupSize }

// bar returns the cost that a newcomer to the group must match.
func (s *society) bar(g int) rcpsp.Cost {
	if !s.full(g) {
		return rcpsp.Cost{Breach: math.MaxInt64}
	}
	return s.groups[g].worst().Cost
}

// admit copies x over the first agent that is close to it, unless that one is better. With none
// close, x joins the group in place of its worst. Closeness narrows as the budget is spent.
func (s *society) admit(x *rcpsp.Solution, g int, fresh bool) {
	newcomer, start, scale := s.newcomer[:len(s.sampled)], x.Start, s.scale
	for i, j := range s.sampled {
		newcomer[i] = uint8(min(255, int64(start[j])*scale>>32))
	}
	left := whole - s.worker.spent()
	radius := s.radius * left * left / (whole * whole)
	var a *agent
	switch seat := firstWithin(s.signatures, &s.newcomer, int(radius)); {
	case seat >= 0 && len(s.groups[g]) > 0:
		if a = s.seats[seat]; a.Cost.Less(x.Cost) {
			return
		}
	case s.full(g):
		a = s.groups[g].worst()
	default:
		a = &agent{Solution: rcpsp.NewSolution(s.worker.problem), seat: len(s.seats), group: g}
		s.seats, s.signatures, s.groups[g] = append(s.seats, a), append(s.signatures, signature{}), append(s.groups[g], a)
	}
	a.Set(x)
	a.fresh, s.signatures[a.seat] = fresh, s.newcomer
	s.groups[a.group].rank(a)
}

// firstWithinPortable returns the first signature whose summed differences from x are at most
// radius, or -1.
func firstWithinPortable(signatures []signature, x *signature, radius int) int {
	for i := range signatures {
		other, distance := &signatures[i], 0
		for k := 0; k < len(x) && distance <= radius; k++ {
			d := int(other[k]) - int(x[k])
			distance += max(d, -d)
		}
		if distance <= radius {
			return i
		}
	}
	return -1
}
