package study

import (
	"context"
	"errors"
	"maps"
	"math"

	"maoa/solver"
	"maoa/solver/project"
)

// lab runs the searches of one study, and lets every scenario profit from every schedule found.
type lab struct {
	Outcome
	options        Options
	plan           *project.Project
	scenarios      []*Scenario
	done, expected int
	worstControl   project.Work
	// steps holds what counts as one more of each resource.
	steps []project.Amount
	// trains says that the scenarios differ in their skills.
	trains bool
}

const controlRuns = 3

// newLab searches the plan as it is several times, to learn how much searches differ by chance.
func newLab(ctx context.Context, p *project.Project, options Options, expected int) (*lab, error) {
	l := &lab{options: options, plan: holdingBegun(p, options.From), expected: expected + controlRuns}
	l.Base = l.scenario(Variation{})
	l.EarliestEnd, _ = l.Base.scheduler.EarliestFinish() // a plan with faults fails in its first search

	// Offered first, the present people keep their work unless others do better.
	if p.HasChoices() {
		l.offer(l.Base, options.From)
	}
	for run := range controlRuns {
		if run == 1 && l.Base.End == l.Base.bound {
			l.expected -= controlRuns - run
			break
		}
		result, err := l.search(ctx, l.Base, nil)
		if err != nil {
			return nil, err
		}
		l.worstControl, l.CriticalPath = max(l.worstControl, result.Schedule.Makespan()), result.CriticalPath
	}
	l.offer(l.Base, options.From)
	for k := range p.Resources {
		l.steps = append(l.steps, l.Base.step(k))
	}
	return l, nil
}

// scenario returns the scenario for a variation, making it if it is new.
func (l *lab) scenario(v Variation) *Scenario {
	for _, s := range l.scenarios {
		if maps.Equal(s.Change, v.Change) && s.Training == v.Training {
			return s
		}
	}
	s := &Scenario{Variation: v, plan: v.of(l.plan), bound: math.MinInt64}
	for k, step := range l.steps {
		s.Units += v.Change[l.plan.Resources[k].Name] * project.One / step
	}
	if v.Training != (Training{}) { // a stand-in must not take over begun work
		s.plan = fixingBegun(s.plan, restated(s.plan, l.Base.Timetable))
		l.trains = true
	}
	s.scheduler = solver.For(s.plan)
	l.scenarios = append(l.scenarios, s)
	return s
}

// translate returns another scenario's timetable in the terms of this one.
func (l *lab) translate(s *Scenario, t project.Timetable) project.Timetable {
	if !l.trains || t == nil {
		return t
	}
	return restated(s.plan, t)
}

// search runs once, with a seed of its own. from, if set, gives the order to start from.
func (l *lab) search(ctx context.Context, s *Scenario, from project.Timetable) (solver.Result, error) {
	from = l.translate(s, from)
	options := solver.Options{Settings: l.options.Settings, Workers: l.options.Workers, FromTimetable: from}
	options.Seed += uint64(l.done)
	if from != nil && s.scheduler.Check(from) != nil {
		options.FromTimetable, _ = s.scheduler.Reschedule(from) // if this fails, the search starts afresh
	}
	result, err := s.scheduler.Solve(ctx, options)
	l.done++
	if l.expected = max(l.expected, l.done); l.options.OnProgress != nil {
		l.options.OnProgress(l.done, l.expected)
	}
	if err == nil {
		s.bound = max(s.bound, result.FinishBound)
		l.offer(s, result.Timetable)
	}
	return result, err
}

// try searches a scenario once, starting from another's schedule. It reports false if the study was
// stopped meanwhile, and then forgets the scenario, since a search cut short would show a false loss.
func (l *lab) try(ctx context.Context, v Variation, from *Scenario) (*Scenario, bool, error) {
	known := len(l.scenarios)
	s := l.scenario(v)
	if len(l.scenarios) == known {
		return s, true, nil
	}
	_, err := l.search(ctx, s, from.Timetable)
	if errors.As(err, &project.Faults{}) {
		err = nil
	}
	whole := err == nil && ctx.Err() == nil
	if !whole {
		l.scenarios = l.scenarios[:known]
	}
	return s, whole, err
}

// offer gives a scenario the schedule if it is valid there, and better. Lateness up to the plan's own
// counts as none, so that finishes can be compared.
func (l *lab) offer(s *Scenario, t project.Timetable) {
	if t == nil || len(t) != len(l.plan.Activities) {
		return
	}
	lateness, end := t.TotalLateness(l.plan), t.Extent(l.plan).Finish
	allowed := l.Base.lateness
	if s == l.Base {
		allowed = 0
	}
	theirs, ours := max(lateness, allowed), max(s.lateness, allowed)
	better := s.Timetable == nil || theirs < ours || theirs == ours && end < s.End
	if !better {
		return
	}
	if t = l.translate(s, t); s.scheduler.Check(t) == nil {
		s.Timetable, s.lateness = t, lateness
		s.End, s.Finish = end, l.plan.Calendar.Timeline().Work(end)
	}
}

// challenge gives the plan as it is the order that a richer scenario found, and as much search again.
// What survives that is due to the scenario, and not to the extra search.
func (l *lab) challenge(ctx context.Context, s *Scenario) {
	if s.Timetable != nil && s.End < l.Base.End && l.Base.End > l.Base.bound && ctx.Err() == nil {
		l.expected++
		_, _ = l.search(ctx, l.Base, s.Timetable) // the plan has a schedule already, so a failure loses nothing
	}
}

// conclude shares all schedules, so that more capacity never finishes later, and gives the verdicts.
func (l *lab) conclude(ctx context.Context) {
	l.Stopped = ctx.Err() != nil
	var found []project.Timetable
	for _, s := range l.scenarios {
		found = append(found, s.Timetable)
	}
	for _, s := range l.scenarios { // the base is first, which settles the lateness allowed
		for _, schedule := range found {
			l.offer(s, schedule)
		}
	}
	l.Noise = max(0, l.worstControl-l.Base.Finish)
	for _, s := range l.scenarios {
		s.Gain, s.Sooner = l.Base.Finish-s.Finish, l.Base.End-s.End
		switch {
		case s.Timetable == nil:
			s.Verdict, s.Gain, s.Sooner = Impossible, 0, 0
		case s.lateness > l.Base.lateness:
			s.Verdict, s.Gain, s.Sooner = Late, 0, 0
		case s == l.Base || s.Sooner == 0 && min(s.bound, l.Base.bound) == s.End:
			s.Verdict = NoEffect
		case s.End < l.Base.bound || s.bound > l.Base.End:
			s.Verdict = Proved
		case max(s.Gain, -s.Gain) > l.Noise:
			s.Verdict = Likely
		default:
			s.Verdict = WithinNoise
		}
	}
}
