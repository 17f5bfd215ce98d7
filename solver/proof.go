package solver

import (
	"sync"

	"maoa/solver/internal/bound"
	"maoa/solver/internal/general"
	"maoa/solver/internal/maoa"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// proof is what a search knows that no schedule can beat.
type proof struct {
	general.Relaxation
	model        *general.Model
	prover       *bound.Prover // nil if there is no problem to work on
	criticalPath project.Time
	raisedAt     int64 // schedules made when the prover last ran

	attempts [2]attempt
	dues     func() []rcpsp.Tick
	// punctualFinish is a bound for the schedules that are no later than they must be.
	punctualFinish project.Time
	// impossible says that no schedule keeps every hard limit.
	impossible bool
}

func newProof(m *general.Model, criticalPath project.Time) *proof {
	p := &proof{Relaxation: m.Relax(), model: m, criticalPath: criticalPath}
	if p.Problem != nil {
		p.prover = bound.New(p.Problem)
		p.take(p.prover.Bound().Makespan)
	}
	p.attempts[beating].found, p.attempts[raising].found = rcpsp.Never, rcpsp.Never
	p.dues = sync.OnceValue(func() []rcpsp.Tick { return leastDues(p.Problem, p.Tick, p.Bound.Lateness) })
	p.punctualFinish = p.Bound.Finish
	return p
}

// unbeatable returns a cost than which no schedule ranks better.
func (p *proof) unbeatable() general.Cost {
	cost := p.Bound
	cost.Finish = max(cost.Finish, p.punctualFinish)
	return cost
}

// take raises the bound to a makespan of the proof's problem.
func (p *proof) take(makespan rcpsp.Tick) {
	p.Bound.Finish = max(p.Bound.Finish, p.model.After(project.Work(makespan)*p.Tick))
}

// raise gives the lower bound a small share of the effort, in instalments that grow fourfold.
// known is the finish of some schedule.
func (p *proof) raise(status maoa.Status, known project.Time, stop func() bool) {
	// The workers wait meanwhile, so it goes by one worker's passes: about a thirtieth of the time.
	const jobsPlacedPerStep = 2
	if p.prover == nil || status.Schedules < 4*p.raisedAt || status.Spent > 0.9 && p.raisedAt > 0 {
		return
	}
	p.raisedAt = status.Schedules
	steps := status.Schedules * int64(p.model.Size()) / int64(jobsPlacedPerStep*status.Workers)
	p.prover.Raise(min(p.ticksTo(known), p.Problem.Horizon), steps, stop)
	p.take(p.prover.Bound().Makespan)
}

// result fills in what the proof and the agents know of a timetable. finish is the bound.
func (p *proof) result(plan *project.Project, t project.Timetable, finish project.Time, status maoa.Status) Result {
	line, bound := plan.Calendar.Timeline(), p.model.Reported(finish)
	return Result{
		Timetable:    t,
		Schedule:     t.Schedule(plan),
		CriticalPath: line.Work(p.criticalPath),
		LowerBound:   line.Work(bound),
		FinishBound:  bound,
		Spent:        status.Spent,
		Parameters:   status.Parameters,
	}
}
