package rcpsp

import "slices"

// A job with few links may fit anywhere, so placing it searches the whole schedule, and a pass takes
// quadratic time. A hurried pass searches back only to a typical start in an earlier block of its
// list. A list that is sorted by start still gets a schedule no longer than the one that it came from.
const (
	BlockJobs   = 128
	reachJobs   = 3 * BlockJobs
	hurriedFrom = 1200 // jobs
	// MostLooks is how many jobs or steps any pass may look past, in about a fifth of a second. Then it hurries
	// through the rest, unless someone has the patience, so that no plan keeps a search from stopping.
	MostLooks = 64_000_000
	// A job that goes far back also moves the profile after it along, at about this many steps for the price of a look.
	movesPerLook = 8
)

// haste is the state of an Order's hurrying.
type haste struct {
	always  bool
	patient Patience
	steps   int // in all the capacities
	// These hold for one pass: whether it hurries, about how much it has looked past, and its latest start.
	now   bool
	looks int64
	end   Tick
}

// Large reports whether passes over the problem are worth hurrying.
func (p *Problem) Large() bool { return len(p.Jobs) >= hurriedFrom }

// SetHurry makes passes take linear time, though they may then start a job later than they could.
func (s *Order) SetHurry(hurry bool) { s.haste.always = hurry }

// Patience reports whether a pass may go on, given what it has looked past for each job of the problem.
type Patience func(looksPerJob int64) bool

// SetPatience lets a pass that is not hurried go on beyond MostLooks.
func (s *Order) SetPatience(patient Patience) { s.haste.patient = patient }

// LowestStart returns how far back a pass searches for the block that begins at a position. A pass asks for each in turn.
func (s *Order) LowestStart(x *Solution, position int, floor Tick) Tick {
	if len(x.List) < hurriedFrom && !s.haste.always {
		return floor
	}
	if !s.hurries(x, position, floor) || position < reachJobs {
		return floor
	}
	// A median ignores both a job that has jumped far back and one that waits for a date. Jobs that need nothing
	// do not search, and so say nothing of where there is room.
	var starts [9]Tick
	jobs, block := s.Jobs(x.Direction), x.List[position-reachJobs:position]
	for i := range starts {
		at := i * BlockJobs / len(starts)
		for !s.haste.always && at+1 < len(block) && len(jobs[block[at]].Demands) == 0 {
			at++
		}
		starts[i] = x.Start[block[at]]
	}
	slices.Sort(starts[:])
	return starts[len(starts)/2]
}

// hurries takes account of the block before a position. It supposes what is placed to be spread evenly.
func (s *Order) hurries(x *Solution, position int, floor Tick) bool {
	h := &s.haste
	if position == 0 {
		h.now, h.looks, h.end = h.always, 0, floor
	}
	if h.now || position == 0 {
		return h.now
	}
	var waits int64
	jobs := s.Jobs(x.Direction)
	for _, j := range x.List[position-BlockJobs : position] {
		if len(jobs[j].Demands) == 0 {
			continue
		}
		ready := max(floor, jobs[j].Release)
		for _, arc := range jobs[j].Preds {
			ready = max(ready, x.Start[arc.Job])
		}
		h.end = max(h.end, x.Start[j])
		waits += int64(max(0, x.Start[j]-ready)) + int64(h.end-x.Start[j])/movesPerLook
	}
	h.looks += waits * int64(position+h.steps) / int64(h.end-floor+1)
	h.now = h.looks > MostLooks && (h.patient == nil || !h.patient(h.looks/int64(len(x.List))))
	return h.now
}
