package menu

import (
	"math"
	"math/bits"

	"maoa/solver/internal/rcpsp"
)

// Scheme makes one worker's passes over a Lowered plan.
type Scheme struct {
	*rcpsp.Order
	*Lowered
	chooser *Chooser
	// free holds what is left of the pools at each tick, and idle the people who are.
	free, idle []uint64
	// vectors are by direction, if the plan suits the kernel.
	vectors [2]*vectorDecoder
	placed  int64
	_       rcpsp.Padding
}

// NewScheme returns a scheme for one goroutine.
func (l *Lowered) NewScheme() *Scheme {
	s := &Scheme{Order: rcpsp.NewOrder(l.Problem), Lowered: l}
	s.chooser = NewChooser(l.Coding, func(work int64) int64 { return work / int64(l.Tick) })
	s.free, s.idle = rcpsp.Padded[uint64](l.horizon+1), rcpsp.Padded[uint64](l.horizon+1)
	s.clear(rcpsp.Tick(l.horizon + 1))
	if l.fitsVector() {
		s.vectors = [2]*vectorDecoder{newVectorDecoder(l, rcpsp.Forward), newVectorDecoder(l, rcpsp.Backward)}
	}
	return s
}

func (s *Scheme) clear(until rcpsp.Tick) {
	for t := range until {
		s.free[t], s.idle[t] = s.capacity, math.MaxUint64
	}
}

// Chooser returns the one that the passes go by.
func (s *Scheme) Chooser() *Chooser { return s.chooser }

// Valid is true, since nothing is tied to a date.
func (s *Scheme) Valid(rcpsp.Direction) bool { return true }

// Rated is true: see Valid.
func (s *Scheme) Rated(rcpsp.Direction) bool { return true }

// Nominal returns t.
func (s *Scheme) Nominal(t rcpsp.Tick) rcpsp.Tick { return t }

// Placements returns how many jobs the passes have placed or tried.
func (s *Scheme) Placements() int64 { return s.placed + s.chooser.Trials }

// DecodeBoth is two calls of Decode.
func (s *Scheme) DecodeBoth(forward, backward *rcpsp.Solution) {
	s.Decode(forward)
	s.Decode(backward)
}

// Decode makes one pass, in which it may change the solution's choices.
func (s *Scheme) Decode(x *rcpsp.Solution) {
	s.chooser.Begin(x)
	if d := s.vectors[x.Direction]; d != nil {
		x.Cost = rcpsp.Cost{Makespan: d.decode(x, s.chooser)}
	} else {
		x.Cost = rcpsp.Cost{Makespan: s.decode(x)}
	}
	s.placed += int64(len(x.List))
	s.chooser.Rate(x)
}

// spot is a way to do a job, with its people and its first start.
type spot struct {
	mode  int
	team  uint64
	start rcpsp.Tick
}

// decode returns the last finish.
func (s *Scheme) decode(x *rcpsp.Solution) (end rcpsp.Tick) {
	preds, picks, finish := s.preds[x.Direction], x.Picks.Modes, x.Finish
	for _, j := range x.List {
		var ready rcpsp.Tick
		for _, arc := range preds[j] {
			ready = max(ready, finish[arc.Job]+arc.Lag)
		}
		ways, pick := s.ways[j], picks[j]
		at := spot{mode: int(pick & modeBits)}
		if way := &ways[at.mode]; way.hall == nil {
			at.start, at.team = s.fit(way, way.people, ready), way.people
		} else {
			at.start, at.team = s.staff(way, ready, pick, x.Picks.Teams[s.teamAt[j]])
		}
		if len(ways) > 1 && Tries(pick) {
			at = s.cheapest(ways, at, ready, finish[j])
		}
		way := &ways[at.mode]
		picks[j], x.Start[j], finish[j] = uint16(at.mode), at.start, at.start+way.duration
		for t := at.start; t < finish[j]; t++ {
			s.free[t] -= way.lanes
			s.idle[t] &^= at.team
		}
		if way.hall != nil {
			x.Picks.Teams[s.teamAt[j]] = at.team
		}
		end = max(end, finish[j])
	}
	s.clear(end)
	return end
}

// cheapest tries a job's other ways, in turn from its present one, which wins a tie.
func (s *Scheme) cheapest(ways []way, present spot, ready, due rcpsp.Tick) spot {
	c, best, way := s.chooser, present, &ways[present.mode]
	c.Release(way.mode)
	least := c.Price(way.mode, present.start+way.duration, due)
	for step := 1; step < len(ways); step++ {
		other := spot{mode: (present.mode + step) % len(ways)}
		if way = &ways[other.mode]; c.Price(way.mode, ready+way.duration, due) >= least {
			continue
		}
		if way.hall == nil {
			other.start, other.team = s.fit(way, way.people, ready), way.people
		} else {
			other.start, other.team = s.staff(way, ready, unstaffed, 0)
		}
		if price := c.Price(way.mode, other.start+way.duration, due); price < least {
			best, least = other, price
		}
	}
	c.Trials += int64(len(ways) - 1)
	c.Take(ways[best.mode].mode)
	return best
}

// fit returns the first start from t on at which the pools and the team are free.
func (s *Scheme) fit(way *way, team uint64, t rcpsp.Tick) rcpsp.Tick {
	for at := t; at < t+way.duration; at++ {
		if ^(s.free[at]-way.lanes)&s.guards|team&^s.idle[at] != 0 {
			t = at + 1
		}
	}
	return t
}

// staff returns a start and a team for a way that has needs.
func (s *Scheme) staff(way *way, t rcpsp.Tick, pick uint16, old uint64) (rcpsp.Tick, uint64) {
	rng := &s.chooser.rng
	if pick&unstaffed != 0 {
		old = 0
	} else if pick&kept != 0 {
		return s.fit(way, old, t), old
	}
	h := way.hall
	var able uint64
	for at := t + way.duration - 1; ; {
		if at == t+way.duration-1 {
			able = h.anyone | way.people
		}
		fits := ^(s.free[at]-way.lanes)&s.guards == 0
		if fewer := able & s.idle[at]; fewer != able {
			able = fewer
			fits = fits && able&way.people == way.people && h.holds(able)
		}
		if !fits {
			t = at + 1
			at = t + way.duration - 1
		} else if at--; at < t {
			break
		}
	}
	able &^= way.people
	var snug uint64
	if t > 0 && int64(rng.Below(16)) < kSnug {
		snug = ^s.idle[t-1] | ^s.idle[t+way.duration]
	}
	if int64(rng.Below(16)) >= kSticky {
		old = 0
	}
	if int64(rng.Below(16)) < kRand {
		old = rng.Next()
	}
	var slack [2]uint64
	for i, set := range h.sets {
		slack[i>>3] |= uint64(0x80|(bits.OnesCount64(able&set.members)-set.count)) << (i & 7 * 8)
	}
	const guards = 0x8080808080808080
	low, high := slack[0]|guards, slack[1]|guards
	for _, tier := range [...]uint64{able &^ old &^ snug, able &^ old & snug, able & old &^ snug, able & old & snug} {
		for ; tier != 0; tier &= tier - 1 {
			person := bits.TrailingZeros64(tier)
			l, u := low-h.member[person][0], high-h.member[person][1]
			if l&u&guards == guards {
				low, high, able = l, u, able&^(1<<person)
			}
		}
	}
	return t, able | way.people
}
