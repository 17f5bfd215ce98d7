// Package solver finds short schedules that respect a project's links, dates, calendars and resources.
// Every schedule that it returns without an error has passed an independent checker.
//
// A Scheduler works on the clock, with timetables. The package's functions do the same in the
// project's working time, which tells less once people have weeks of their own.
package solver

import (
	"context"
	"sync"

	"maoa/solver/internal/check"
	"maoa/solver/project"
)

// Scheduler answers questions about one plan, which must not change meanwhile. It compiles the plan
// once, when first asked, and is safe for concurrent use.
type Scheduler struct {
	project *project.Project
	engine  func() engine
}

// engine does a Scheduler's work. Each but the plain one takes a feature out of the plan, and hands the rest on.
// Only Check, and the timetables to go on from, take a wrong number of rows: the Scheduler refuses the rest.
type engine interface {
	Check(t project.Timetable) error
	Earliest() (project.Timetable, error)
	EarliestFinish() (project.Time, error)
	Level() (project.Timetable, error)
	Reschedule(previous project.Timetable) (project.Timetable, error)
	Solve(ctx context.Context, options Options) (Result, error)
	Leeways(t project.Timetable) ([]project.Leeway, error)
	EarliestLeeways(t project.Timetable) ([]project.Leeway, error)
	Explain(t project.Timetable, row int) project.Reason
	Timetable(schedule project.Schedule) (project.Timetable, error)
	atRisk(t project.Timetable) exposure
}

// For returns the plan's scheduler.
func For(p *project.Project) *Scheduler {
	return &Scheduler{project: p, engine: sync.OnceValue(func() engine { return engineFor(p) })}
}

func engineFor(p *project.Project) engine {
	spans := hasLevelOfEffort(p)
	switch {
	case !spans && !p.HasChoices() || p.Validate() != nil:
		return newPlain(p) // which reports why a plan is not valid
	case spans:
		return newSpanning(p)
	}
	return newChoosing(p)
}

// Check returns the first rule of a valid plan that the timetable breaks.
func (s *Scheduler) Check(t project.Timetable) error {
	return s.engine().Check(t)
}

// Earliest returns the earliest dates with unlimited resources: by links, date limits, calendars and the
// leave that work pauses for. If even those cannot all hold, the error is project.Faults, and the
// timetable is as near as can be drawn.
func (s *Scheduler) Earliest() (project.Timetable, error) {
	return s.engine().Earliest()
}

// EarliestFinish returns a finish that no schedule beats, however many resources there are.
func (s *Scheduler) EarliestFinish() (project.Time, error) {
	return s.engine().EarliestFinish()
}

// Level returns the timetable of simple levelling: one pass by the latest-finish rule.
func (s *Scheduler) Level() (project.Timetable, error) {
	return s.engine().Level()
}

// Reschedule returns a timetable for an edited plan that keeps the order of an earlier one, so that
// little moves. previous holds each row's earlier booking, or Unbooked for a new row. If previous is
// still valid, the result is no worse. With a status date, people have been told their dates, so an
// activity moves only if it must, or if that gives a better result.
func (s *Scheduler) Reschedule(previous project.Timetable) (project.Timetable, error) {
	if err := check.Rows(s.project, len(previous)); err != nil {
		return nil, err
	}
	return s.engine().Reschedule(previous)
}

// Solve searches until the budget is spent, the schedule is proved optimal, or ctx is done, and
// returns the best schedule so far. For a plan with no schedule the error is project.Faults.
func (s *Scheduler) Solve(ctx context.Context, options Options) (Result, error) {
	if err := check.Rows(s.project, len(options.Near)); err != nil && options.Near != nil {
		return Result{}, err
	}
	if len(options.From) != len(s.project.Activities) { // like any other that is not valid
		options.From = nil
	}
	options.Workers = workersOrCores(options.Workers)
	return s.engine().Solve(ctx, options)
}

// Leeways returns each row's delay and float in a valid timetable. The floats are safe to use.
func (s *Scheduler) Leeways(t project.Timetable) ([]project.Leeway, error) {
	if err := check.Rows(s.project, len(t)); err != nil {
		return nil, err
	}
	return s.engine().Leeways(t)
}

// EarliestLeeways is Leeways for the timetable that Earliest gave, with unlimited resources.
func (s *Scheduler) EarliestLeeways(t project.Timetable) ([]project.Leeway, error) {
	if err := check.Rows(s.project, len(t)); err != nil {
		return nil, err
	}
	return s.engine().EarliestLeeways(t)
}

// Explain says why a row of a valid timetable starts when it does, and where it pauses.
func (s *Scheduler) Explain(t project.Timetable, row int) project.Reason {
	return s.engine().Explain(t, row)
}

// Timetable puts a schedule of a valid plan on the clock. Work outside the project's hours goes where
// it first fits. If the result breaks a rule, it comes with the error, and still serves as an order.
func (s *Scheduler) Timetable(schedule project.Schedule) (project.Timetable, error) {
	if err := check.Rows(s.project, len(schedule)); err != nil {
		return nil, err
	}
	return s.engine().Timetable(schedule)
}
