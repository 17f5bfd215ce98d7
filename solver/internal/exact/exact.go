// Package exact decides whether a problem has a schedule that ends by a deadline, by lazy clause generation
// (Schutt, Feydy, Stuckey and Wallace 2011).
//
// Links and time-tabling narrow each job's window of starts, and can say why. From each dead end the solver learns
// a clause over bounds such as "job 7 starts at 12 or later", which rules out all that would fail for the same
// reason. There is no variable for each such bound, so a window may be of any length.
package exact

import "maoa/solver/internal/rcpsp"

// Tick is the problem's.
type Tick = rcpsp.Tick

// Verdict is what a search has shown.
type Verdict uint8

// The verdicts.
const (
	Open    Verdict = iota // nothing yet
	Refuted                // no schedule ends by the deadline
	Found                  // Starts holds one that does
)

// Suits reports whether a solver for a deadline would be small enough. Its profile has a word for each tick, and
// each change of a bound looks at a job's ticks.
func Suits(p *rcpsp.Problem, deadline Tick) bool {
	const mostJobs, mostTicks, mostWords = 3000, 1 << 17, 1 << 23
	return len(p.Jobs) <= mostJobs && deadline <= mostTicks && int64(deadline)*int64(len(p.Capacity)) <= mostWords
}

// Work is counted in steps of a few nanoseconds.
const (
	// StepsAtOnce is how many to take between looks at the clock.
	StepsAtOnce = 15_000
	// StepsToPlace is about what a pass of the serial scheme spends on a job.
	StepsToPlace = 3
)

// StepsToBuild returns about what New costs.
func StepsToBuild(p *rcpsp.Problem) int64 {
	jobs := int64(len(p.Jobs))
	return 200*jobs + min(jobs, mostOrderedJobs)*jobs
}

// Solver serves one goroutine. Its results depend only on the calls made, not on time.
type Solver struct {
	_       rcpsp.Padding
	problem *rcpsp.Problem
	domains
	links    links
	table    timetable
	clauses  clauses
	learner  learner
	brancher brancher

	deadline Tick
	refuted  bool
	starts   []Tick
	// conflicts counts the dead ends so far, and steps the work, in units of a few nanoseconds.
	conflicts, steps int64
	restarts         int
	untilRestart     int
	_                rcpsp.Padding
}

// New returns a solver for schedules that keep every hard limit and end by a deadline that Suits.
// If dues is not nil, it holds a latest finish for each job too.
func New(p *rcpsp.Problem, deadline Tick, dues []Tick) *Solver {
	s := &Solver{problem: p, deadline: deadline}
	heads, tails := p.Heads(), p.Tails()
	for j := range p.Jobs {
		job := &p.Jobs[j]
		last := min(job.Latest, deadline-tails[j])
		if dues != nil {
			last = min(last, dues[j]-job.Duration)
		}
		if heads[j] > last {
			s.refuted = true
			return s
		}
		s.addVariable(heads[j], last)
	}
	s.addLinks()
	s.addOrders()
	s.addTimetable()
	s.indexBounds()
	s.refuted = !s.touchAll()
	return s
}

// Steps returns the work that the solver has done.
func (s *Solver) Steps() int64 { return s.steps }

// Tighten brings the deadline forward. All that has been learnt still holds.
func (s *Solver) Tighten(deadline Tick) {
	if s.refuted || deadline >= s.deadline {
		return
	}
	s.deadline = deadline
	s.backtrack(0)
	for j := range s.problem.Jobs {
		last := atMost(variable(j), deadline-s.problem.Jobs[j].Duration)
		s.refuted = s.refuted || !s.set(last, reason{})
	}
}

// Starts returns the schedule of the latest verdict Found.
func (s *Solver) Starts() []Tick { return s.starts }

// Search goes on for about so many steps.
func (s *Solver) Search(steps int64) Verdict {
	for end := s.steps + steps; !s.refuted && s.steps < end; {
		switch {
		case !s.propagate():
			s.conflicts++
			s.untilRestart--
			s.refuted = !s.learn()
		case s.followed < len(s.trail):
		case s.untilRestart <= 0:
			s.restart()
		case !s.decide():
			s.keepSchedule()
			return Found
		}
	}
	if s.refuted {
		return Refuted
	}
	return Open
}

func (s *Solver) keepSchedule() {
	s.starts = make([]Tick, len(s.problem.Jobs))
	for j := range s.starts {
		s.starts[j] = s.bounds[lower(variable(j))]
	}
}

func (s *Solver) restart() {
	s.backtrack(0)
	s.restarts++
	s.untilRestart = restartAfter * luby(s.restarts)
	s.forget()
}

// luby returns the ith term, from 1, of 1, 1, 2, 1, 1, 2, 4, and so on.
func luby(i int) int {
	for power := 1; ; power *= 2 {
		if i == 2*power-1 {
			return power
		}
		if i < 2*power-1 {
			return luby(i - power + 1)
		}
	}
}

// touchAll looks at every bound once, as if it had just been set.
func (s *Solver) touchAll() bool {
	for v := range side(2 * len(s.problem.Jobs)) {
		s.table.touch(v.variable())
		if !s.followLinks(v) {
			return false
		}
	}
	return true
}

// propagate draws the consequences of the trail's events, and then sweeps the timetable, which may add more.
// It reports false at a dead end, which the last event of the trail then holds.
func (s *Solver) propagate() bool {
	for ; s.followed < len(s.trail); s.followed++ {
		if !s.follow(s.trail[s.followed]) {
			return false
		}
	}
	return s.sweep()
}

func (s *Solver) follow(e event) bool {
	s.steps += 4
	switch x := e.side.variable(); {
	case !s.wakeClauses(e.side, e.old, e.at):
		return false
	case e.at < s.bounds[e.side]: // a later event says more
		return true
	case int(x) >= len(s.problem.Jobs):
		return s.followOrder(e.side)
	default:
		s.table.touch(x)
		return s.followLinks(e.side)
	}
}

func (s *Solver) backtrack(level int) {
	if level >= s.level() {
		return
	}
	mark := s.levels[level]
	s.undo(mark.events)
	s.table.undo(mark.extensions)
	s.brancher.undo(mark.popped)
	s.levels = s.levels[:level]
}
