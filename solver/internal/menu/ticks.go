package menu

import (
	"math"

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
	place, d := s.place, s.vectors[x.Direction]
	if d != nil {
		d.begin(x, s.chooser)
		place = d.place
	}
	var end rcpsp.Tick
	for at := 0; at < len(x.List); at += rcpsp.BlockJobs {
		block := x.List[at:min(len(x.List), at+rcpsp.BlockJobs)]
		end = max(end, place(x, block, s.LowestStart(x, at, 0)))
	}
	if d != nil {
		d.finishPass(s.chooser, end)
	} else {
		s.clear(end)
	}
	x.Cost = rcpsp.Cost{Makespan: end}
	s.placed += int64(len(x.List))
	s.chooser.Rate(x)
}

// spot is a way to do a job, with its people and its first start.
type spot struct {
	mode  int
	team  uint64
	start rcpsp.Tick
}

// place places some of the list, none of it before lowest, and returns its last finish.
func (s *Scheme) place(x *rcpsp.Solution, block []int32, lowest rcpsp.Tick) (end rcpsp.Tick) {
	preds, picks, finish := s.preds[x.Direction], x.Picks.Modes, x.Finish
	for _, j := range block {
		ready := lowest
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
		if len(ways) > 1 && TriesModes(pick) {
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

// staff returns a start and a team for a way that has needs: the first start at which any team is free, unless
// the pick holds the job to its present one.
func (s *Scheme) staff(way *way, ready rcpsp.Tick, pick uint16, present uint64) (start rcpsp.Tick, team uint64) {
	h := way.hall
	if pick&unstaffed != 0 {
		present = 0
	}
	if pick&sameTeam != 0 {
		if present == 0 {
			present = h.narrow(h.anyone, s.chooser.rng.Next()) | way.people
		}
		return s.fit(way, present, ready), present
	}
	start, free := s.firstWithTeam(way, ready)
	return start, h.narrow(free&^way.people, present) | way.people
}

// firstWithTeam returns the first start from t on at which enough people are free throughout, and all of those.
// It looks at each window from its end: what fails there fails for every start up to that tick.
func (s *Scheme) firstWithTeam(way *way, t rcpsp.Tick) (start rcpsp.Tick, free uint64) {
	everyone := way.hall.anyone | way.people
	free = everyone
	for at := t + way.duration - 1; at >= t; at-- {
		fits := ^(s.free[at]-way.lanes)&s.guards == 0
		if fewer := free & s.idle[at]; fewer != free {
			free = fewer
			fits = fits && free&way.people == way.people && way.hall.holds(free)
		}
		if !fits {
			t, free = at+1, everyone
			at = t + way.duration
		}
	}
	return t, free
}
