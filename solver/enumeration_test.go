package solver

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"maoa/solver/internal/check"
	"maoa/solver/internal/exact"
	"maoa/solver/internal/maoa"
	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

type outcome struct {
	lateness project.Work
	finish   project.Time
}

var noOutcome = outcome{lateness: math.MaxInt64, finish: math.MaxInt64}

func (a outcome) less(b outcome) bool {
	return a.lateness < b.lateness || a.lateness == b.lateness && a.finish < b.finish
}

func outcomeOf(p *project.Project, t project.Timetable) outcome {
	return outcome{lateness: t.TotalLateness(p), finish: t.Extent(p).Finish}
}

// enumeration tries every start on a grid, row by row. The checker alone says what is valid.
type enumeration struct {
	p          *project.Project
	candidates [][]project.Interval
	dates      []project.Interval
	// best and soonest only ever improve on what they are given, which prunes most of the tree.
	best    outcome
	soonest project.Time
}

func enumerate(p *project.Project, step, horizon project.Time, best outcome, soonest project.Time) *enumeration {
	e := &enumeration{p: p, dates: make([]project.Interval, len(p.Activities)), best: best, soonest: soonest}
	h := hours.Of(p)
	for row := range p.Activities {
		var candidates []project.Interval
		for t := project.Time(0); t <= horizon; t += step {
			if dates, fits := h.From(row, p.Calendar.Start+t); fits {
				candidates = append(candidates, dates)
			}
		}
		switch a := &p.Activities[row]; {
		case a.Progress.Finished():
			e.dates[row] = project.Interval{Start: a.Progress.Start.At, Finish: a.Progress.Finish.At}
			candidates = []project.Interval{e.dates[row]}
		case a.Progress.Begun():
			for i := range candidates {
				candidates[i].Start = a.Progress.Start.At
			}
		case p.Pinned(row):
			at := a.Pin.At
			if a.Duration == 0 || a.Elapsed {
				at = p.Calendar.Timeline().Opening(at)
			}
			e.dates[row], _ = h.From(row, at)
			candidates = []project.Interval{e.dates[row]}
		}
		e.candidates = append(e.candidates, slices.Compact(candidates))
	}
	e.dropInvalid()
	e.try(0)
	return e
}

// dropInvalid keeps only the candidates that are valid with no links, and nothing else running.
func (e *enumeration) dropInvalid() {
	parents := e.p.Parents()
	for row := range e.candidates {
		if e.p.IsPhase(row) {
			continue
		}
		alone := e.only(nil)
		a := e.p.Activities[row]
		a.Level, a.Predecessors = 0, nil
		for phase := parents[row]; phase >= 0; phase = parents[phase] {
			if limit := e.p.Activities[phase].NotBefore; limit.Set && limit.At > a.NotBefore.At {
				a.NotBefore = limit
			}
		}
		alone.Activities = []project.Activity{a}
		e.candidates[row] = slices.DeleteFunc(e.candidates[row], func(dates project.Interval) bool {
			return check.Timetable(alone, project.Timetable{{Interval: dates}}) != nil
		})
	}
}

// only returns the plan with other activities. A calendar that only the rest use still opens it.
func (e *enumeration) only(activities []project.Activity) *project.Project {
	part := *e.p
	part.Activities, part.Resources = activities, slices.Clip(part.Resources)
	for _, a := range e.p.Activities {
		if a.Calendar != "" {
			part.Resources = append(part.Resources, project.Resource{Name: string(a.ID), Calendar: a.Calendar})
		}
	}
	return &part
}

// hopeless reports whether the rows from one on cannot improve on anything, even where each is earliest.
func (e *enumeration) hopeless(row int, o outcome) bool {
	line := e.p.Calendar.Timeline()
	for ; row < len(e.candidates); row++ {
		if e.p.IsPhase(row) {
			continue
		}
		if len(e.candidates[row]) == 0 {
			return true
		}
		a, finish := &e.p.Activities[row], e.candidates[row][0].Finish
		o.finish = max(o.finish, finish)
		if a.Deadline.Set && !e.p.Pinned(row) && finish > a.Deadline.At {
			o.lateness += max(1, line.Work(finish)-line.Work(a.Deadline.At))
		}
	}
	return !o.less(e.best) && o.finish >= e.soonest
}

func finishLink(l project.Link) bool { return l.Type == project.FF || l.Type == project.SF }

// upTo returns the plan cut off after a row, with every rule that the rest cannot help to keep.
func (e *enumeration) upTo(last int) *project.Project {
	part := e.only(slices.Clone(e.p.Activities[:last+1]))
	for row := range last {
		if a := &part.Activities[row]; e.p.SubtreeEnd(row) > last+1 {
			a.Predecessors = slices.DeleteFunc(slices.Clone(a.Predecessors), finishLink)
		}
	}
	// A later pin already limits the rows that it follows.
	for row := last + 1; row < len(e.p.Activities); row++ {
		if a := e.p.Activities[row].Clone(); e.p.Pinned(row) {
			a.Level = 0
			a.Predecessors = slices.DeleteFunc(a.Predecessors, func(l project.Link) bool {
				return e.p.SubtreeEnd(e.p.Row(l.From)) > last+1
			})
			part.Activities = append(part.Activities, a)
		}
	}
	return part
}

// neverGainsByWaiting reports whether a row holds nothing, and cannot serve a link to a phase's finish.
func (e *enumeration) neverGainsByWaiting(row int) bool {
	parents := e.p.Parents()
	for phase := parents[row]; phase >= 0; phase = parents[phase] {
		if slices.ContainsFunc(e.p.Activities[phase].Predecessors, finishLink) {
			return false
		}
	}
	return len(e.p.Activities[row].Demands) == 0 || e.p.Activities[row].Duration == 0
}

func (e *enumeration) try(row int) {
	if e.p.IsPhase(row) {
		e.try(row + 1)
		return
	}
	part, firstOnly := e.upTo(row), e.neverGainsByWaiting(row)
	for _, e.dates[row] = range e.candidates[row] {
		t := project.NewTimetable(part, func(row int) project.Interval {
			return e.dates[e.p.Row(part.Activities[row].ID)]
		})
		o := outcomeOf(part, t)
		if e.hopeless(row+1, o) {
			return
		}
		if check.Timetable(part, t) != nil {
			continue
		}
		if row+1 < len(e.dates) {
			e.try(row + 1)
		} else if e.soonest = min(e.soonest, o.finish); o.less(e.best) {
			e.best = o
		}
		if firstOnly {
			return
		}
	}
}

// strongestBound gives the prover and the exact solver all the effort that they can use.
func strongestBound(t *testing.T, scheduler *Scheduler) project.Time {
	t.Helper()
	s := scheduler.engine().(*plain)
	m, err := s.model()
	if err != nil {
		t.Fatal(err)
	}
	p := newProof(m, s.unlevelled().CriticalPath())
	p.raise(maoa.Status{Schedules: 1e6, Workers: 1}, m.After(1e6), func() bool { return false })
	for p.Problem != nil && exact.Suits(p.Problem, p.ticksTo(p.Bound.Finish)) && !p.impossible {
		a := &p.attempts[raising]
		a.ask(p.ticksTo(p.Bound.Finish), nil)
		a.owed.steps = math.MaxInt64
		if a.carryOn(p.Problem, func() bool { return false }); len(p.harvest()) > 0 {
			break
		}
	}
	if p.impossible {
		t.Error("a plan with a schedule was proved impossible")
	}
	return m.Reported(p.Bound.Finish)
}

// compareWithEnumeration fails on any optimum missed, any possible plan refused, and any false bound.
func compareWithEnumeration(t *testing.T, seed uint64, p *project.Project, step, horizon project.Time) (solved bool) {
	t.Helper()
	s := For(p)
	r, err := s.Solve(t.Context(), counted([]project.Variant{project.Tuned, project.Classic}[seed/2%2], 4000))
	if err != nil {
		// With no schedule to beat, nothing is pruned, so the grid is coarser.
		if !errors.As(err, &project.Faults{}) || enumerate(p, max(step, 4*project.Hour), horizon, noOutcome, 0).best != noOutcome {
			t.Errorf("seed %d: a possible plan was refused: %v", seed, err)
		}
		return false
	}
	got, bound := outcomeOf(p, r.Timetable), max(r.FinishBound, strongestBound(t, s))
	if e := enumerate(p, step, horizon, got, bound); e.best != got || e.soonest < bound || got.finish < bound {
		t.Errorf("seed %d: got %v with the bound %d, but %v and %d are possible", seed, got, bound, e.best, e.soonest)
	}
	if _, err := s.Level(); err != nil {
		t.Errorf("seed %d: levelling says %v", seed, err)
	}
	return true
}

func TestTinyPlansMatchExhaustiveEnumeration(t *testing.T) {
	inDays := projecttest.Shape{Activities: 4, Resources: 2, Step: day, Steps: 3, Phases: true, Limits: true, Changes: true, Leads: true}
	// Limits leave enumeration little to prune, so larger plans go without.
	larger := projecttest.Shape{Activities: 6, Resources: 2, Step: day, Steps: 3, Phases: true, Changes: true, Leads: true}
	onTheClock := inDays
	onTheClock.Step, onTheClock.Dated = 240, true
	withCalendars := onTheClock
	withCalendars.Activities, withCalendars.Calendars = 3, true
	largerWithCalendars := withCalendars
	largerWithCalendars.Activities, largerWithCalendars.Limits = 4, false
	for name, c := range map[string]struct {
		shape         projecttest.Shape
		plans         uint64
		step, horizon project.Time
	}{
		"in days":                {inDays, 2000, day, 28 * day},
		"larger":                 {larger, 600, day, 36 * day},
		"on the clock":           {onTheClock, 300, project.Hour, 14 * project.Day},
		"with calendars":         {withCalendars, 300, project.Hour, 28 * project.Day},
		"larger, with calendars": {largerWithCalendars, 150, project.Hour, 28 * project.Day},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var solved uint64
			for seed := range c.plans {
				shape := c.shape
				shape.Pauses = seed%2 == 0
				p := projecttest.Random(rand.New(rand.NewPCG(seed, 9)), shape)
				p.Calendar.DayLength = project.Work(c.step) // so that the search thinks in the grid's steps too
				if compareWithEnumeration(t, seed, p, c.step, c.horizon) {
					solved++
				}
			}
			if solved < c.plans*3/4 {
				t.Errorf("only %d of %d plans had a schedule", solved, c.plans)
			}
		})
	}
}

// That work under way resumes first is a priority which the checker does not know, so here it needs nothing.
func TestTinyRunningPlansMatchExhaustiveEnumeration(t *testing.T) {
	const plans = 1500
	shape := projecttest.Shape{Activities: 5, Resources: 2, Step: day, Steps: 3, Phases: true, Changes: true, Leads: true}
	solved := 0
	for seed := range uint64(plans) {
		rng := rand.New(rand.NewPCG(seed, 10))
		shape.Pauses, shape.Limits, shape.Activities = seed%2 == 0, false, 5
		if seed%3 == 0 {
			shape.Limits, shape.Activities = true, 4
		}
		p := projecttest.Random(rng, shape)
		planned, _ := For(p).Earliest()
		plantest.Disorder(rng, p, planned, day)
		for row := range p.Activities {
			a := &p.Activities[row]
			if a.FirmPin = false; a.Progress.UnderWay() {
				a.Demands = nil
			}
		}
		if compareWithEnumeration(t, seed, p, day, 36*day) {
			solved++
		}
	}
	if solved < plans*3/4 {
		t.Errorf("only %d of %d plans had a schedule", solved, plans)
	}
}
