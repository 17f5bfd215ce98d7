package exact

import (
	"math/bits"

	"maoa/solver/internal/rcpsp"
)

// timetable is what the compulsory parts leave free. A job's compulsory part runs from its latest start to its
// earliest finish: it works then wherever it starts.
//
// The resources are lanes of words, each under a guard bit that an overload clears.
type timetable struct {
	planes []plane
	jobs   []tableJob // by variable
	// active lists the jobs that need something.
	active []variable
	users  [][]user // by resource
	lanes  []lane   // by resource

	// touched lists the jobs whose bounds have changed since the last sweep.
	touched []variable
	// extensions is the trail of compulsory parts.
	extensions []extension
}

// plane has one word for each tick.
type plane struct {
	free   []uint64
	guards uint64
	// resources holds the resource of each guard bit.
	resources [64]int32
}

type lane struct{ plane, shift int }

type user struct {
	job      variable
	duration Tick
	amount   int64
}

type tableJob struct {
	duration Tick
	// part is what the planes hold of it. It is empty, at its latest start or not, until it has one.
	part    span
	touched bool
	needs   []planeNeed
}

type span struct{ from, to Tick }

type planeNeed struct {
	plane *plane
	word  uint64
}

type extension struct {
	job variable
	was span
}

func (s *Solver) addTimetable() {
	p, t := s.problem, &s.table
	t.jobs, t.users = make([]tableJob, len(p.Jobs)), make([][]user, len(p.Capacity))
	most := p.HighestLevels()
	for j := range p.Jobs {
		for _, d := range p.Jobs[j].Demands {
			t.users[d.Resource] = append(t.users[d.Resource], user{variable(j), p.Jobs[j].Duration, d.Amount})
			most[d.Resource] = max(most[d.Resource], d.Amount)
		}
	}
	t.addLanes(p, most, s.deadline)
	for j := range p.Jobs {
		job := &t.jobs[j]
		job.duration = p.Jobs[j].Duration
		for _, d := range p.Jobs[j].Demands {
			job.addNeed(&t.planes[t.lanes[d.Resource].plane], uint64(d.Amount)<<t.lanes[d.Resource].shift)
		}
		if len(job.needs) > 0 {
			t.active = append(t.active, variable(j))
		}
	}
}

func (t *timetable) addLanes(p *rcpsp.Problem, most []int64, ticks Tick) {
	shift := 64
	for k, steps := range p.Capacity {
		width := bits.Len64(uint64(most[k]))
		if shift+width >= 64 {
			t.planes, shift = append(t.planes, plane{free: rcpsp.Padded[uint64](int(ticks))}), 0
		}
		in := &t.planes[len(t.planes)-1]
		t.lanes = append(t.lanes, lane{len(t.planes) - 1, shift})
		in.guards |= 1 << (shift + width)
		in.resources[shift+width] = int32(k)
		for tick, step := Tick(0), 0; tick < ticks; tick++ {
			for step+1 < len(steps) && steps[step+1].From <= tick {
				step++
			}
			in.free[tick] |= (1<<width | uint64(steps[step].Level)) << shift
		}
		shift += width + 1
	}
}

func (job *tableJob) addNeed(in *plane, word uint64) {
	for i := range job.needs {
		if job.needs[i].plane == in {
			job.needs[i].word |= word
			return
		}
	}
	job.needs = append(job.needs, planeNeed{in, word})
}

func (t *timetable) touch(j variable) {
	if job := &t.jobs[j]; !job.touched && len(job.needs) > 0 {
		job.touched, t.touched = true, append(t.touched, j)
	}
}

// outside returns the two stretches of a span that lie before and after a part within it.
func outside(whole, part span) [2]span {
	if part.from >= part.to {
		return [2]span{whole}
	}
	return [2]span{{whole.from, min(whole.to, part.from)}, {max(whole.from, part.to), whole.to}}
}

// change takes a job's needs out of the planes within one span but outside another, or with a sign of -1 gives them back.
func (job *tableJob) change(whole, part span, sign uint64) {
	for _, need := range job.needs {
		free, word := need.plane.free, need.word*sign
		for _, stretch := range outside(whole, part) {
			for t := stretch.from; t < stretch.to; t++ {
				free[t] -= word
			}
		}
	}
}

func (t *timetable) undo(extensions int) {
	const giveBack = 1<<64 - 1
	for i := len(t.extensions) - 1; i >= extensions; i-- {
		e := t.extensions[i]
		job := &t.jobs[e.job]
		job.change(job.part, e.was, giveBack)
		job.part = e.was
	}
	t.extensions = t.extensions[:extensions]
	for _, j := range t.touched {
		t.jobs[j].touched = false
	}
	t.touched = t.touched[:0]
}

// sweep moves the bounds of the touched jobs off any overload, extends their compulsory parts, and then moves
// the bounds that those parts are in the way of.
func (s *Solver) sweep() bool {
	t, everything := &s.table, span{0, rcpsp.Never}
	changed := span{rcpsp.Never, 0}
	for len(t.touched) > 0 {
		j := t.touched[len(t.touched)-1]
		job := &t.jobs[j]
		job.touched, t.touched = false, t.touched[:len(t.touched)-1]
		if !s.avoidOverloads(j, everything) {
			return false
		}
		part := span{-s.bounds[upper(j)], s.bounds[lower(j)] + job.duration}
		if part.from >= part.to || part == job.part {
			continue
		}
		t.extensions = append(t.extensions, extension{j, job.part})
		job.change(part, job.part, 1)
		s.steps += int64(part.to-part.from) / 4
		for _, stretch := range outside(part, job.part) {
			if stretch.from < stretch.to {
				changed = span{min(changed.from, stretch.from), max(changed.to, stretch.to)}
			}
		}
		job.part = part
	}
	if changed.from >= changed.to {
		return true
	}
	s.steps += int64(len(t.active))
	for _, j := range t.active {
		first, last, duration := s.bounds[lower(j)], -s.bounds[upper(j)], t.jobs[j].duration
		near := first < changed.to && first+duration > changed.from || last < changed.to && last+duration > changed.from
		if near && t.jobs[j].part.to-t.jobs[j].part.from < duration && !s.avoidOverloads(j, changed) {
			return false
		}
	}
	return true
}

// avoidOverloads moves both of a job's bounds until it fits at each. It has fitted but for some ticks.
func (s *Solver) avoidOverloads(j variable, doubtful span) bool {
	job := &s.table.jobs[j]
	for within := doubtful; ; within = (span{0, rcpsp.Never}) {
		first := s.bounds[lower(j)]
		tick, resource := s.lastOverload(job, span{max(first, within.from), min(first+job.duration, within.to)})
		if resource < 0 {
			break
		}
		if !s.set(atLeast(j, tick+1), reason{byOverload, resource, tick}) {
			return false
		}
	}
	for within := doubtful; ; within = (span{0, rcpsp.Never}) {
		last := -s.bounds[upper(j)]
		tick, resource := s.firstOverload(job, span{max(last, within.from), min(last+job.duration, within.to)})
		if resource < 0 {
			return true
		}
		if !s.set(atMost(j, tick-job.duration), reason{byOverload, resource, tick}) {
			return false
		}
	}
}

// lastOverload returns the last tick of a span at which the job would overload a resource, which is -1 if none.
func (s *Solver) lastOverload(job *tableJob, during span) (tick Tick, resource int32) {
	s.steps += 2 + int64(max(0, during.to-during.from))/2
	for _, need := range job.needs {
		in := need.plane
		for t := during.to - 1; t >= during.from; t-- {
			if short := ^(in.free[t] - need.word) & in.guards; short != 0 && (t < job.part.from || t >= job.part.to) {
				return t, in.resources[bits.TrailingZeros64(short)&63]
			}
		}
	}
	return 0, -1
}

func (s *Solver) firstOverload(job *tableJob, during span) (tick Tick, resource int32) {
	s.steps += 2 + int64(max(0, during.to-during.from))/2
	for _, need := range job.needs {
		in := need.plane
		for t := during.from; t < during.to; t++ {
			if short := ^(in.free[t] - need.word) & in.guards; short != 0 && (t < job.part.from || t >= job.part.to) {
				return t, in.resources[bits.TrailingZeros64(short)&63]
			}
		}
	}
	return 0, -1
}
