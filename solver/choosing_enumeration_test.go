package solver

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"maoa/solver/internal/check"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

// everyTeam returns each way to fill needs, one whole person or one fraction at a time.
func everyTeam(p *project.Project, needs []project.Demand, from int) (teams [][]project.Assignment) {
	if len(needs) == 0 {
		return [][]project.Assignment{nil}
	}
	need, staff := needs[0], p.Staff()
	if !staff.Open(need.Resource) || need.Amount == 0 {
		return everyTeam(p, needs[1:], 0)
	}
	piece := min(need.Amount, project.One)
	rest := slices.Clone(needs)
	rest[0].Amount -= piece
	for i, k := range staff.Candidates(need.Resource)[from:] {
		for _, team := range everyTeam(p, rest, from+i) {
			one := project.Assignment{Resource: p.Resources[k].Name, As: need.Resource, Amount: piece}
			teams = append(teams, append([]project.Assignment{one}, team...))
		}
	}
	return teams
}

// eachChoice visits the plan as every valid choice of modes and people resolves it.
func eachChoice(p *project.Project, chosen project.Timetable, visit func(*project.Project)) {
	row := len(chosen)
	if row == len(p.Activities) {
		if check.Choices(p, chosen) == nil {
			visit(p.Resolved(chosen))
		}
		return
	}
	modes := p.Activities[row].Modes()
	for i, mode := range modes {
		for _, team := range everyTeam(p, mode.Demands, 0) {
			choice := project.Choice{Mode: min(i+1, len(modes)*(len(modes)-1)), Assigned: team}
			eachChoice(p, append(chosen, project.Booking{Choice: choice}), visit)
		}
	}
}

func compareChoicesWithEnumeration(t *testing.T, seed uint64, p *project.Project, step, horizon project.Time) bool {
	t.Helper()
	s := For(p)
	r, err := s.Solve(t.Context(), counted([]project.Variant{project.Tuned, project.Classic}[seed/2%2], 6000))
	got, bound, grid := noOutcome, project.Time(0), max(step, 4*project.Hour)
	if err == nil {
		got, bound, grid = outcomeOf(p, r.Timetable), r.FinishBound, step
	} else if !errors.As(err, &project.Faults{}) {
		t.Fatalf("seed %d: %v", seed, err)
	}
	eachChoice(p, nil, func(resolved *project.Project) {
		if e := enumerate(resolved, grid, horizon, got, bound); e.best != got || e.soonest < bound {
			t.Errorf("seed %d: got %v with the bound %d (%v), but %v and %d are possible", seed, got, bound, err, e.best, e.soonest)
		}
	})
	if err != nil {
		return false
	}
	if soonest, err := s.EarliestFinish(); err != nil || soonest > got.finish || bound > got.finish {
		t.Errorf("seed %d: it ends at %d, with the bounds %d and %d (%v)", seed, got.finish, soonest, bound, err)
	}
	if levelled, err := s.Level(); err != nil || s.Check(levelled) != nil || s.Check(r.Timetable) != nil {
		t.Errorf("seed %d: levelling says %v, and the checker %v", seed, err, s.Check(r.Timetable))
	}
	return true
}

func TestTinyPlansWithChoicesMatchExhaustiveEnumeration(t *testing.T) {
	untimed := projecttest.Shape{Activities: 4, Resources: 2, Step: day, Steps: 3, Phases: true}
	inDays := projecttest.Shape{Activities: 4, Resources: 2, Step: day, Steps: 3, Phases: true, Limits: true, Changes: true, Leads: true}
	withCalendars := inDays
	withCalendars.Activities, withCalendars.Step, withCalendars.Dated, withCalendars.Calendars = 3, 240, true, true
	for name, c := range map[string]struct {
		shape         projecttest.Shape
		running       bool
		plans         uint64
		step, horizon project.Time
	}{
		"without dates":           {untimed, false, 200, day, 24 * day},
		"in days":                 {inDays, false, 500, day, 28 * day},
		"with calendars":          {withCalendars, false, 30, project.Hour, 28 * project.Day},
		"running":                 {inDays, true, 300, day, 36 * day},
		"running, with calendars": {withCalendars, true, 30, project.Hour, 28 * project.Day},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var solved uint64
			for seed := range c.plans {
				rng, shape := rand.New(rand.NewPCG(seed, 11)), c.shape
				shape.Pauses = seed%2 == 0
				p := projecttest.Random(rng, shape)
				p.Calendar.DayLength = project.Work(c.step) // so that the search thinks in the grid's steps too
				plantest.AddChoices(rng, p, 3, shape.Step)
				if c.running {
					begin(rng, p, c.step)
				}
				if compareChoicesWithEnumeration(t, seed, p, c.step, c.horizon) {
					solved++
				}
			}
			if solved < c.plans*3/4 {
				t.Errorf("only %d of %d plans had a schedule", solved, c.plans)
			}
		})
	}
}

// begin gives a plan a past, in which begun work has its choices fixed. That such work resumes first is a priority
// which the checker does not know, so it comes to an end here if it holds anything.
func begin(rng *rand.Rand, p *project.Project, step project.Time) {
	planned, _ := For(p).Earliest()
	plantest.Disorder(rng, p, planned, step)
	for row := range p.Activities {
		a := &p.Activities[row]
		if a.FirmPin = false; !a.Progress.Begun() {
			continue
		}
		if a.Fixed = planned[row].Choice; a.Progress.UnderWay() && (len(a.Demands) > 0 || a.HasModes()) {
			a.Progress = project.Progress{Start: a.Progress.Start, Finish: a.Progress.Start}
		}
	}
}
