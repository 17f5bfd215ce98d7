package solver

import (
	"slices"
	"time"

	"maoa/solver/internal/exact"
	"maoa/solver/internal/general"
	"maoa/solver/internal/maoa"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// attempt is the exact solver on one question: does any schedule end by a deadline? Workers carry the attempts
// on in their rounds, and between rounds the proof takes their answers and sets their next questions.
type attempt struct {
	deadline rcpsp.Tick
	// dues, if set, asks only about schedules that are no later than they must be.
	dues  []rcpsp.Tick
	guide []rcpsp.Tick
	// found is the least makespan that it has found a schedule for.
	found rcpsp.Tick

	solver  *exact.Solver // nil until it is first needed
	verdict exact.Verdict
	// owed is its share of the next round, and spent its total so far.
	owed, spent effortSpent
}

// effortSpent counts steps under a budget of schedules, so that results stay the same on any machine, and
// otherwise time.
type effortSpent struct {
	steps int64
	time  time.Duration
}

// Of the two attempts, the first tries to beat the best schedule, and the second to raise the bound.
const (
	beating = iota
	raising
)

// aside runs the attempts that fall to a worker.
func (p *proof) aside(worker, workers int, stop func() bool) {
	for i := worker; i < len(p.attempts); i += workers {
		p.attempts[i].carryOn(p.Problem, stop)
	}
}

func (a *attempt) carryOn(p *rcpsp.Problem, stop func() bool) {
	owed, began := a.owed, time.Now()
	a.owed = effortSpent{}
	if owed.steps <= 0 && owed.time <= 0 {
		return
	}
	if a.solver == nil {
		a.solver = exact.New(p, a.deadline, a.dues)
		a.spent.steps += exact.StepsToBuild(p)
	}
	a.solver.Tighten(a.deadline)
	a.solver.Guide(a.guide)
	for a.verdict == exact.Open && (owed.steps > 0 || time.Since(began) < owed.time) && !stop() {
		before := a.solver.Steps()
		a.verdict = a.solver.Search(exact.StepsAtOnce)
		owed.steps -= a.solver.Steps() - before
		a.spent.steps += a.solver.Steps() - before
	}
	a.spent.time += time.Since(began)
}

// ask sets the question. What has been learnt is kept if the question has only become stricter.
func (a *attempt) ask(deadline rcpsp.Tick, dues []rcpsp.Tick) {
	if deadline > a.deadline || (a.dues == nil) != (dues == nil) {
		a.solver = nil
	}
	a.deadline, a.dues = deadline, dues
}

// harvest takes the attempts' answers. It returns the starts of any schedules that they have found.
func (p *proof) harvest() (schedules [][]rcpsp.Tick) {
	for i := range p.attempts {
		a := &p.attempts[i]
		switch {
		case a.verdict == exact.Found:
			starts := a.solver.Starts()
			a.found, schedules = p.Problem.Makespan(starts), append(schedules, starts)
		case a.verdict == exact.Open:
		case a.dues != nil:
			p.punctualFinish = max(p.punctualFinish, p.model.After(project.Work(a.deadline+1)*p.Tick))
		case a.deadline >= p.Problem.Horizon:
			p.impossible = true
		default:
			p.take(a.deadline + 1)
		}
		a.verdict = exact.Open
	}
	return schedules
}

// ticksTo returns the ticks of the proof's problem that hold all working time before t.
func (p *proof) ticksTo(t project.Time) rcpsp.Tick {
	return rcpsp.Tick(min((p.model.Work(t)+p.Tick-1)/p.Tick, project.Work(p.Problem.Horizon)+1))
}

// planAttempts sets the questions and the shares for the next round. best is the best cost so far.
func (p *proof) planAttempts(status maoa.Status, best general.Cost, budget project.Settings, elapsed time.Duration) {
	if p.Problem == nil || p.impossible {
		return
	}
	beat, raise := &p.attempts[beating], &p.attempts[raising]
	known, bound := p.ticksTo(best.Finish), p.ticksTo(p.Bound.Finish)
	share, dues := p.exactShare(status), p.punctualDues(best)
	if best.Breach > 0 { // then the question is whether there is any schedule
		known, share = p.Problem.Horizon+1, mostExactShare
	}
	if dues == nil {
		beat.found = min(beat.found, raise.found)
	} else if beat.dues == nil { // what it has found so far may be late
		beat.found = rcpsp.Never
	}
	top, ceiling := min(known, beat.found)-1, min(known, beat.found, raise.found)-1
	if !exact.Suits(p.Problem, top) {
		return
	}
	canBeat := top >= max(bound, p.ticksTo(p.punctualFinish)) && (best.Breach > 0 || best.Lateness == p.Bound.Lateness)
	if canBeat {
		beat.ask(top, dues)
		beat.owe(share*3/4, status, budget, elapsed, p.Problem)
		if p.Exact && status.Best.Cost.Breach == 0 {
			beat.guide = slices.Clone(status.Best.Start)
		}
	}
	if ceiling >= bound && best.Breach == 0 {
		// A question that is still open stays, unless an answer from elsewhere has overtaken it.
		if raise.solver == nil || raise.deadline < bound || raise.deadline > ceiling {
			raise.ask(bound+(ceiling-bound)/8, nil)
		}
		raise.owe(share/4, status, budget, elapsed, p.Problem)
	}
}

const leastExactShare, mostExactShare = 1.0 / 32, 5.0 / 8

// exactShare returns the exact solver's share of the effort. The agents need about the cube of the jobs in schedules
// to find all that they will, so the share grows as a budget passes that.
func (p *proof) exactShare(status maoa.Status) float64 {
	jobs := float64(len(p.Problem.Jobs))
	expected := float64(status.Schedules) / max(0.01, status.Spent)
	return max(leastExactShare, min(mostExactShare, expected/(12*jobs*jobs*jobs)))
}

// owe gives the attempt what it lacks of a share of all the effort so far.
func (a *attempt) owe(share float64, status maoa.Status, budget project.Settings, elapsed time.Duration, p *rcpsp.Problem) {
	const timeOfStep = 7 * time.Nanosecond
	var first int64 // nothing is built until it can be paid for
	if a.solver == nil {
		first = exact.StepsToBuild(p)
	}
	if budget.Schedules > 0 {
		placed := status.Schedules * int64(len(p.Jobs))
		a.owed.steps = int64(share*float64(exact.StepsToPlace*placed)) - a.spent.steps - first
		return
	}
	due := time.Duration(share*float64(status.Workers)*float64(elapsed)) - a.spent.time
	// The other workers must not wait for it at the end of the round.
	a.owed.time = min(due-time.Duration(first)*timeOfStep, maoa.RoundTime(budget)*15/16)
}

// punctualDues returns each job's latest finish in a schedule that is no later than it must be, if the best is
// such a one and there are any deadlines.
func (p *proof) punctualDues(best general.Cost) []rcpsp.Tick {
	if !p.Exact || best.Breach > 0 || best.Lateness != p.Bound.Lateness {
		return nil
	}
	return p.dues()
}

// leastDues is punctualDues for any such best.
func leastDues(p *rcpsp.Problem, tick, lateness project.Work) []rcpsp.Tick {
	heads := p.Heads()
	hasDue := func(job rcpsp.Job) bool { return job.Due != rcpsp.Never }
	if !slices.ContainsFunc(p.Jobs, hasDue) || project.Work(p.CostOf(heads, 0).Lateness)*tick != lateness {
		return nil
	}
	dues := make([]rcpsp.Tick, len(p.Jobs))
	for j := range p.Jobs {
		dues[j] = max(p.Jobs[j].Due, heads[j]+p.Jobs[j].Duration)
	}
	return dues
}
