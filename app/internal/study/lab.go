package study

import (
	"context"
	"errors"
	"maps"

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
}

const controlRuns = 3

// newLab searches the plan as it is several times, to learn how much searches differ by chance.
func newLab(ctx context.Context, p *project.Project, options Options, expected int) (*lab, error) {
	l := &lab{options: options, plan: p, expected: expected + controlRuns}
	l.Base = l.scenario(nil)
	for run := range controlRuns {
		if run == 1 && l.Base.Finish == l.Base.bound {
			l.expected -= controlRuns - run
			break
		}
		result, err := l.search(ctx, l.Base, nil)
		if err != nil {
			return nil, err
		}
		l.worstControl, l.CriticalPath = max(l.worstControl, result.Schedule.Makespan()), result.CriticalPath
	}
	if options.From != nil {
		l.offer(l.Base, options.From)
	}
	return l, nil
}

// scenario returns the scenario for a change, making it if it is new.
func (l *lab) scenario(change Change) *Scenario {
	for _, s := range l.scenarios {
		if maps.Equal(s.Change, change) {
			return s
		}
	}
	// The activities are shared, since nothing changes them.
	plan := *l.plan
	plan.Resources = (&project.Project{Resources: plan.Resources}).Clone().Resources
	change.Apply(&plan)
	l.scenarios = append(l.scenarios, &Scenario{Change: change, plan: &plan})
	return l.scenarios[len(l.scenarios)-1]
}

// search runs once, with a seed of its own. from, if set, gives the order to start from.
func (l *lab) search(ctx context.Context, s *Scenario, from project.Schedule) (solver.Result, error) {
	options := solver.Options{Settings: l.options.Settings, Workers: l.options.Workers, From: from}
	options.Seed += uint64(l.done)
	if from != nil && solver.Check(s.plan, from) != nil {
		options.From, _ = solver.Reschedule(s.plan, from) // if this fails, the search starts afresh
	}
	result, err := solver.Solve(ctx, s.plan, options)
	l.done++
	if l.expected = max(l.expected, l.done); l.options.OnProgress != nil {
		l.options.OnProgress(l.done, l.expected)
	}
	if err == nil {
		s.bound = max(s.bound, result.LowerBound)
		l.offer(s, result.Schedule)
	}
	return result, err
}

// try searches a scenario once, starting from another's schedule. It reports false if the study was
// stopped meanwhile, and then forgets the scenario, since a search cut short would show a false loss.
func (l *lab) try(ctx context.Context, change Change, from *Scenario) (*Scenario, bool, error) {
	known := len(l.scenarios)
	s := l.scenario(change)
	if len(l.scenarios) == known {
		return s, true, nil
	}
	_, err := l.search(ctx, s, from.Schedule)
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
func (l *lab) offer(s *Scenario, schedule project.Schedule) {
	if len(schedule) != len(l.plan.Activities) {
		return
	}
	lateness := schedule.TotalLateness(l.plan)
	allowed := l.Base.lateness
	if s == l.Base {
		allowed = 0
	}
	theirs, ours, finish := max(lateness, allowed), max(s.lateness, allowed), schedule.Makespan()
	if (s.Schedule == nil || theirs < ours || theirs == ours && finish < s.Finish) && solver.Check(s.plan, schedule) == nil {
		s.Schedule, s.Finish, s.lateness = schedule, finish, lateness
	}
}

// challenge gives the plan as it is the order that a richer scenario found, and as much search again.
// What survives that is due to the capacity, and not to the extra search.
func (l *lab) challenge(ctx context.Context, s *Scenario) {
	if s.Schedule != nil && s.Finish < l.Base.Finish && l.Base.Finish > l.Base.bound && ctx.Err() == nil {
		l.expected++
		_, _ = l.search(ctx, l.Base, s.Schedule) // the plan has a schedule already, so a failure loses nothing
	}
}

// conclude shares all schedules, so that more capacity never finishes later, and gives the verdicts.
func (l *lab) conclude(ctx context.Context) {
	l.Stopped = ctx.Err() != nil
	var found []project.Schedule
	for _, s := range l.scenarios {
		found = append(found, s.Schedule)
	}
	for _, s := range l.scenarios { // the base is first, which settles the lateness allowed
		for _, schedule := range found {
			l.offer(s, schedule)
		}
	}
	l.Noise = max(0, l.worstControl-l.Base.Finish)
	for _, s := range l.scenarios {
		s.Gain = l.Base.Finish - s.Finish
		switch {
		case s.Schedule == nil:
			s.Verdict, s.Gain = Impossible, 0
		case s.lateness > l.Base.lateness:
			s.Verdict, s.Gain = Late, 0
		case s == l.Base || s.Gain == 0 && min(s.bound, l.Base.bound) == s.Finish:
			s.Verdict = NoEffect
		case s.Finish < l.Base.bound || s.bound > l.Base.Finish:
			s.Verdict = Proved
		case max(s.Gain, -s.Gain) > l.Noise:
			s.Verdict = Likely
		default:
			s.Verdict = WithinNoise
		}
	}
}

// usage returns each resource's largest single demand, and its peak load when nothing is levelled.
func usage(p *project.Project) (largest, peak map[string]project.Amount) {
	largest, peak = map[string]project.Amount{}, map[string]project.Amount{}
	for row := range p.Activities {
		for _, d := range p.Activities[row].Demands {
			if !p.IsPhase(row) && p.Activities[row].Duration > 0 {
				largest[d.Resource] = max(largest[d.Resource], d.Amount)
			}
		}
	}
	earliest, _ := solver.Earliest(p) // a plan with faults fails in its first search
	for k, load := range earliest.Loads(p) {
		for _, step := range load {
			peak[p.Resources[k].Name] = max(peak[p.Resources[k].Name], step.Level)
		}
	}
	return largest, peak
}
