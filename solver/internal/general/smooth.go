package general

import (
	"cmp"
	"slices"

	"maoa/solver/project"
)

// Smoothing is the problem of evening out some resources' loads in a valid timetable, without making its finish
// or any lateness worse. It never changes, so workers share it.
type Smoothing struct {
	plan *Plan
	// home holds the present dates, and earliest and latest those that links and limits allow.
	home, earliest, latest Times
	finish                 Time
	chosen                 selection
	// backward is the plan's mirror, in which a node's predecessors are its successors.
	backward *Plan

	histograms []histogram // at home
	uses       [][]use     // by node
	movers     []int32     // the nodes that have a use, and room to move
}

// Smoothness ranks schedules: by their peaks, then their unevenness, then how far they have moved. Less is better.
type Smoothness struct {
	// Peaks sums the squares of the peaks as shares of what they were, which favours lowering all alike.
	Peaks int64
	// Unevenness is the change in the sum of squared shares over time.
	Unevenness int64
	// Shift is the working time by which starts have moved.
	Shift Work
}

// Less reports whether a is better than b.
func (a Smoothness) Less(b Smoothness) bool {
	return cmp.Or(
		cmp.Compare(a.Peaks, b.Peaks),
		cmp.Compare(a.Unevenness, b.Unevenness),
		cmp.Compare(a.Shift, b.Shift),
	) < 0
}

// Smoothed is a solution of a Smoothing.
type Smoothed struct {
	Smoothness
	// Peak holds each chosen resource's.
	Peak  []project.Amount
	times Times
}

// NewSmoothing takes a valid timetable of a plan without faults, and the resources to smooth.
// Nothing else may use the plan until it returns.
func (p *Plan) NewSmoothing(present project.Timetable, resources []int) *Smoothing {
	x := p.Solution(present)
	s := &Smoothing{plan: p, home: x.Times, finish: x.Cost.Finish, chosen: p.choose(x.Times)}
	s.backward = p.mirror(s.chosen, false)
	s.findRoom()
	s.uses = make([][]use, len(p.nodes))
	for _, k := range resources {
		s.addHistogram(k)
	}
	for j := range int32(len(p.nodes)) {
		if len(s.uses[j]) > 0 && s.hasRoom(j) {
			s.movers = append(s.movers, j)
		}
	}
	return s
}

// findRoom works out the earliest and latest dates. Both take in the present ones, which are known to be valid.
func (s *Smoothing) findRoom() {
	p := s.plan
	s.earliest, s.latest = slices.Clone(s.home), slices.Clone(s.home)
	stays := func(v *node) bool { return v.role == activity && !p.movable(v) }
	for j := range p.nodes {
		v := &p.nodes[j]
		if stays(v) || v.role == activity && p.project.Activities[v.row].AsLateAsPossible {
			continue
		}
		dates, _ := v.earliest(v.limits(s.earliest, s.chosen), p.grain)
		if dates[project.Start] < s.home[j][project.Start] {
			s.earliest[j] = dates
		}
	}
	back := make(Times, len(p.nodes))
	for j := range slices.Backward(p.nodes) {
		twin := &s.backward.nodes[j]
		limits := twin.limits(back, nil)
		limits[project.Start] = max(limits[project.Start], -s.finish)
		dates, fits := twin.earliest(limits, p.grain)
		if dates = mirrored(dates); fits && !stays(&p.nodes[j]) && dates[project.Start] > s.home[j][project.Start] {
			s.latest[j] = dates
		}
		back[j] = mirrored(s.latest[j])
	}
}

func (s *Smoothing) hasRoom(j int32) bool { return s.earliest[j] != s.latest[j] }

// Stuck reports whether no activity that uses the resources has room to move.
func (s *Smoothing) Stuck() bool { return len(s.movers) == 0 }

// Least returns a peak that no schedule beats for the i-th resource, and the step in which its peak can fall.
func (s *Smoothing) Least(i int) (peak, step project.Amount) {
	h := &s.histograms[i]
	if len(s.chosen) == 0 {
		return h.least * h.unit, h.unit
	}
	// Another activity might open or close a phase, which would leave more room than was reckoned with.
	for _, uses := range s.uses {
		for _, u := range uses {
			if u.histogram == i {
				peak = max(peak, u.units*h.unit)
			}
		}
	}
	return peak, h.unit
}

// Rate returns the solution for a valid timetable.
func (s *Smoothing) Rate(t project.Timetable) *Smoothed {
	return s.newWalk(s.plan.Solution(t).Times).solution()
}

// Timetable returns a solution by rows.
func (s *Smoothing) Timetable(x *Smoothed) project.Timetable {
	return s.plan.Timetable(&Solution{Times: x.times})
}

// shift returns how far a node's start is from home. Each counts a minute more, so that none is free.
func (s *Smoothing) shift(j int32, dates [2]Time) Work {
	from, to := s.home[j][project.Start], dates[project.Start]
	if from == to || s.plan.nodes[j].role != activity {
		return 0
	}
	moved := s.plan.office.Between(from, to)
	return max(moved, -moved) + 1
}
