package solver

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

func status(day int) func(*project.Project) {
	return func(p *project.Project) { p.StatusDate = project.LimitAt(march(day, 0)) }
}

func finished(row, first, last int) func(*project.Project) {
	return func(p *project.Project) {
		p.Activities[row].Progress = project.Progress{Start: project.LimitAt(march(first, 8)), Finish: project.LimitAt(march(last, 17))}
	}
}

func underWay(row, first int, daysLeft project.Work) func(*project.Project) {
	return func(p *project.Project) {
		p.Activities[row].Progress = project.Progress{Start: project.LimitAt(march(first, 8)), Remaining: daysLeft * day}
	}
}

func firm(row int) func(*project.Project) {
	return func(p *project.Project) { p.Activities[row].FirmPin = true }
}

func late(row int) func(*project.Project) {
	return func(p *project.Project) { p.Activities[row].AsLateAsPossible = true }
}

// Each is worked out from the rules in docs/progress.md.
func TestTheRulesOfProgress(t *testing.T) {
	override := func(p *project.Project) { p.ProgressOverridesLinks = true }
	for name, c := range map[string]struct {
		plan *project.Project
		want string
	}{
		"the past may break links and capacities": {
			with(dated("Ann", "A|5d||Ann", "B|2d|1|Ann", "C|1d|1;2|Ann"), finished(0, 1, 5), finished(1, 3, 4)),
			"Mon 1 08h-Fri 5 17h, Wed 3 08h-Thu 4 17h, Mon 8 08h-Mon 8 17h"},
		"nothing remains before the status date": {
			with(dated("", "A|5d", "B|1d", "C|0"), underWay(0, 1, 4), status(4)), "Mon 1 08h-Tue 9 17h, Thu 4 08h-Thu 4 17h, Thu 4 08h"},
		"work that is ahead goes on from it": {with(dated("", "A|5d"), underWay(0, 1, 1), status(2)), "Mon 1 08h-Tue 2 17h"},
		"without one, from what is done":     {with(dated("", "A|5d"), underWay(0, 2, 1)), "Tue 2 08h-Mon 8 17h"},
		"a lag counts from an actual finish": {
			with(dated("", "A|5d", "B|1d|1+3d"), finished(0, 1, 2), status(4)), "Mon 1 08h-Tue 2 17h, Mon 8 08h-Mon 8 17h"},
		"and from a finished phase's": {
			with(dated("", "P", " A|5d", "B|1d|1+3d"), finished(1, 1, 2), status(4)), "Mon 1 08h-Tue 2 17h, Mon 1 08h-Tue 2 17h, Mon 8 08h-Mon 8 17h"},
		"begun work resumes first": {
			with(dated("Ann", "A|5d||Ann", "B|1d||Ann", "C|5d|2"), underWay(0, 1, 2), status(4)),
			"Mon 1 08h-Fri 5 17h, Mon 8 08h-Mon 8 17h, Tue 9 08h-Mon 15 17h"},
		"it waits for an unfinished predecessor": {
			with(dated("", "A|2d", "B|5d|1"), underWay(1, 1, 1), status(3)), "Wed 3 08h-Thu 4 17h, Mon 1 08h-Fri 5 17h"},
		"also by a link to its phase": {
			with(dated("", "A|2d", "P||1", " B|5d"), underWay(2, 1, 1), status(3)), "Wed 3 08h-Thu 4 17h, Mon 1 08h-Fri 5 17h, Mon 1 08h-Fri 5 17h"},
		"unless progress overrides links": {
			with(dated("", "A|2d", "B|5d|1"), underWay(1, 1, 1), status(3), override), "Wed 3 08h-Thu 4 17h, Mon 1 08h-Wed 3 17h"},
		"a pin that has passed lapses": {with(dated("", "A|1d|||pin=1d"), status(4)), "Thu 4 08h-Thu 4 17h"},
		"a firm pin breaks a link": {
			with(dated("", "A|5d", "B|1d|1||pin=2d"), firm(1)), "Mon 1 08h-Fri 5 17h, Wed 3 08h-Wed 3 17h"},
		"but its predecessors go first": {
			with(dated("Ann", "A|2d||Ann", "Long|9d|1", "B|2d||Ann", "C|1d|3||pin=1d"), firm(3)),
			"Wed 3 08h-Thu 4 17h, Fri 5 08h-Wed 17 17h, Mon 1 08h-Tue 2 17h, Tue 2 08h-Tue 2 17h"},
		"firm pins may overload, and others keep off": {
			with(dated("Ann", "A|2d||Ann|pin=0", "B|2d||Ann|pin=1d", "C|1d||Ann"), firm(0), firm(1)),
			"Mon 1 08h-Tue 2 17h, Tue 2 08h-Wed 3 17h, Thu 4 08h-Thu 4 17h"},
		"as late as possible pushes only its successors": {
			with(dated("", "A|1d", "B|1d|1", "C|1d|2", "Long|5d", "Other|1d"), late(1)),
			"Mon 1 08h-Mon 1 17h, Thu 4 08h-Thu 4 17h, Fri 5 08h-Fri 5 17h, Mon 1 08h-Fri 5 17h, Mon 1 08h-Mon 1 17h"},
		"and keeps its deadline": {with(dated("", "A|1d|||due=3d", "Long|5d"), late(0)), "Wed 3 08h-Wed 3 17h, Mon 1 08h-Fri 5 17h"},
		"all is done":            {with(dated("", "A|5d"), finished(0, 1, 2), status(20)), "Mon 1 08h-Tue 2 17h"},
	} {
		r := mustSolve(t, c.plan)
		if got := showDates(r.Timetable); got != c.want || r.FinishBound > r.Timetable.Extent(c.plan).Finish {
			t.Errorf("%s, with the bound %v:\n got %s\nwant %s", name, r.FinishBound.Clock(), got, c.want)
		}
		if same, err := For(c.plan).Reschedule(r.Timetable); err != nil || showDates(same) != c.want {
			t.Errorf("%s, rescheduled: %v\n got %s\nwant %s", name, err, showDates(same), c.want)
		}
	}
}

func TestExplanationsOfProgress(t *testing.T) {
	for want, p := range map[string]*project.Project{
		"It is finished, so it stays on its actual dates.":                             with(dated("", "A|5d"), finished(0, 1, 2)),
		"It began on Mon 1 Mar 2027. The rest goes on from Thu 4 Mar 2027.":            with(dated("", "A|5d"), underWay(0, 1, 1), status(4)),
		"It began on Mon 1 Mar 2027. The rest waits for “A” (1) to finish.":            with(dated("", "A|2d", "B|5d|1"), underWay(1, 1, 1), status(3)),
		"It waits for the status date, Thu 4 Mar 2027.":                                with(dated("", "A|5d"), status(4)),
		"It could start 4 days earlier, but is set to be as late as possible.":         with(dated("", "A|5d", "B|1d"), late(1)),
		"It could start 2 days earlier, but waits for “Ann”, held by “A” (1).":         with(dated("Ann", "A|5d||Ann", "B|1d||Ann"), underWay(0, 1, 2), status(4)),
		"It is pinned firmly to Tue 2 Mar 2027, whatever its links and resources say.": with(dated("", "A|5d", "B|1d|1||pin=1d"), firm(1)),
	} {
		if got := For(p).Explain(mustSolve(t, p).Timetable, len(p.Activities)-1).Text; got != want {
			t.Errorf(" got %s\nwant %s", got, want)
		}
	}
}

func TestWorkUnderWayHasFloat(t *testing.T) {
	p := with(dated("Ann", "A|5d||Ann", "B|1d||Ann", "Long|6d"), underWay(0, 1, 2), status(4))
	if leeways, err := For(p).Leeways(mustSolve(t, p).Timetable); err != nil || leeways[0].Float != 3*day {
		t.Errorf("got %v, %v", leeways, err)
	}
}

// wantPastKept states the rule without the checker.
func wantPastKept(t *testing.T, seed uint64, p *project.Project, booked project.Timetable) {
	t.Helper()
	h := hours.Of(p)
	for row, booking := range booked {
		progress := p.Activities[row].Progress
		_, remaining := h.Parts(row, booking.Interval)
		switch {
		case p.IsPhase(row):
		case progress.Begun() && booking.Start != progress.Start.At, progress.Finished() && booking.Finish != progress.Finish.At:
			t.Fatalf("seed %d: row %d has moved from its actual dates", seed, row)
		case !progress.Finished() && p.StatusDate.Set && remaining.Start < p.StatusDate.At:
			t.Fatalf("seed %d: row %d has work before the status date", seed, row)
		}
	}
}

func TestNothingInThePastEverMoves(t *testing.T) {
	var replanned int
	eachSolved(t, 700, func(seed uint64, p *project.Project, planned Result) {
		rng := rand.New(rand.NewPCG(seed, 14))
		p = p.Clone()
		plantest.Disorder(rng, p, planned.Timetable, 30)
		for row := range p.Activities {
			p.Activities[row].AsLateAsPossible = seed%3 == 0 && rng.IntN(6) == 0
			p.Activities[row].StartMilestone = seed%5 < 3 && row%2 == 0
		}
		p.P6Rules = seed%5 < 2
		s, options := For(p), counted([]project.Variant{project.Tuned, project.Classic}[seed%2], 300)
		if seed%4 < 2 {
			options.Near = planned.Timetable
		}
		r, err := s.Solve(t.Context(), options)
		var faults project.Faults
		if errors.As(err, &faults) && slices.ContainsFunc(p.Activities, func(a project.Activity) bool { return a.Pin.Set && !a.FirmPin }) {
			return // the past may leave no time before an ordinary pin
		}
		levelled, levelErr := s.Level()
		rescheduled, rescheduleErr := s.Reschedule(planned.Timetable)
		earliest, earliestErr := s.Earliest()
		if err := errors.Join(err, levelErr, rescheduleErr, earliestErr); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for _, booked := range []project.Timetable{r.Timetable, levelled, rescheduled} {
			wantPastKept(t, seed, p, booked)
		}
		free := p.Clone()
		for k := range free.Resources {
			free.Resources[k].Unlimited = true
		}
		wantPastKept(t, seed, free, earliest)
		if r.Schedules > 300 || r.CriticalPath > r.LowerBound || r.FinishBound > r.Timetable.Extent(p).Finish {
			t.Fatalf("seed %d: %d schedules, path %d, bound %d", seed, r.Schedules, r.CriticalPath, r.LowerBound)
		}
		leeways, err := s.Leeways(r.Timetable)
		for row := range leeways {
			if text := s.Explain(r.Timetable, row).Text; err != nil || leeways[row].Float < 0 || !strings.HasSuffix(text, ".") {
				t.Fatalf("seed %d, row %d: %v, %v, %q", seed, row, err, leeways[row], text)
			}
		}
		replanned++
	})
	if replanned < 400 {
		t.Errorf("only %d plans were replanned", replanned)
	}
}

func shiftOf(from, to project.Timetable, p *project.Project) (shift project.Time) {
	for row := range from {
		if !p.IsPhase(row) {
			shift += max(to[row].Start-from[row].Start, from[row].Start-to[row].Start)
		}
	}
	return shift
}

func TestAnOptimalScheduleIsKeptAsItIs(t *testing.T) {
	p := projecttest.Plan("Ann", "A|1d||Ann", "B|1d||Ann", "Long|9d")
	present := scheduleOf(t, p, 6, 2, 0).Timetable(p)
	options := counted(project.Tuned, 500)
	options.Near = present
	if r, err := Solve(t.Context(), p, options); err != nil || !r.Timetable.Equal(present) {
		t.Errorf("got %v, %v", r.Schedule, err)
	}
}

// leastShift tries every start in whole days, for schedules as good as a given one.
func leastShift(p *project.Project, present project.Timetable, best outcome) project.Time {
	s, starts, least := For(p), make([]project.Work, len(p.Activities)), project.Time(1<<40)
	var try func(row int, shift project.Time)
	try = func(row int, shift project.Time) {
		if row == len(starts) {
			booked := project.NewSchedule(p, func(row int) project.Work { return starts[row] }).Timetable(p)
			if !best.less(outcomeOf(p, booked)) && s.Check(booked) == nil {
				least = shift
			}
			return
		}
		for starts[row] = 0; starts[row]+p.Activities[row].Duration <= project.Work(best.finish); starts[row] += day {
			moved := project.Time(starts[row]) - present[row].Start
			if next := shift + max(moved, -moved); next < least {
				try(row+1, next)
			}
		}
	}
	try(0, 0)
	return least
}

func TestReplanningTakesTheNearestOfEquallyGoodSchedules(t *testing.T) {
	const plans = 300
	for seed := range uint64(plans) {
		rng := rand.New(rand.NewPCG(seed, 15))
		p := projecttest.Random(rng, projecttest.Shape{Activities: 5, Resources: 2, Step: day, Steps: 3, Leads: seed%2 == 0})
		present, _ := For(p).Level()
		p.Activities[rng.IntN(5)].Duration = project.Work(rng.IntN(5)) * day
		options := counted(project.Tuned, 20_000)
		options.Near = present
		r, err := Solve(t.Context(), p, options)
		if err != nil || outcomeOf(p, r.Timetable) != outcomeOf(p, mustSolve(t, p).Timetable) {
			t.Fatalf("seed %d: %v, or staying near cost time", seed, err)
		}
		if got, least := shiftOf(present, r.Timetable, p), leastShift(p, present, outcomeOf(p, r.Timetable)); got > least {
			t.Errorf("seed %d: shifts of %d days, where %d suffice", seed, got/day, least/day)
		}
	}
}
