package solver

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

func smoothing(schedules int64, resources ...string) SmoothOptions {
	settings := project.Settings{Variant: project.Tuned, Schedules: schedules, Seed: 1}
	return SmoothOptions{Settings: settings, Resources: resources, Workers: 2}
}

// remainingPeak measures a resource as the charts do, without the work that is done.
func remainingPeak(p *project.Project, t project.Timetable, k int) (peak project.Amount) {
	p, t = p.Resolved(t).Clone(), slices.Clone(t)
	times := hours.Of(p.Clone())
	for row := range t {
		if !p.IsPhase(row) && !p.Activities[row].LevelOfEffort {
			_, t[row].Interval = times.Parts(row, t[row].Interval)
			p.Activities[row].Progress = project.Progress{}
		}
	}
	for _, u := range hours.Of(p).Usage(t, k, t.Extent(p)) {
		peak = max(peak, u.Load)
	}
	return peak
}

func TestSmoothingSpreadsWorkWithinTheFinish(t *testing.T) {
	p := projecttest.Plan("Crew[9]", "Long|6d", "A|2d||Crew[2]", "B|2d||Crew[2]", "C|2d||Crew[2]", "Idle|1d")
	present, _ := For(p).Level()
	got, err := For(p).Smooth(t.Context(), present, smoothing(5000, "Crew"))
	if err != nil {
		t.Fatal(err)
	}
	peak := got.Peaks[0]
	if peak.Before != 600 || peak.After != 200 || !peak.Least || peak.Limited.Capacity != 200 || got.Moved != 2 {
		t.Errorf("got %+v with %d moved, want 6 lowered to 2 by moving two", peak, got.Moved)
	}
	again, err := For(p).Smooth(t.Context(), got.Timetable, smoothing(5000, "Crew"))
	if err != nil || again.Moved != 0 || !again.Timetable.Equal(got.Timetable) {
		t.Errorf("smoothing again moved %d: %v", again.Moved, err)
	}

	stopped, stop := context.WithCancel(t.Context())
	stop()
	if got, err := For(p).Smooth(stopped, present, smoothing(5000, "Crew")); err != nil || got.Schedules != 0 {
		t.Errorf("a stopped search made %d schedules: %v", got.Schedules, err)
	}
}

func TestSmoothingRefusesBadInput(t *testing.T) {
	p := projecttest.Plan("Crew;Cash[9]", "A|2d||Crew", "B|2d||Crew")
	p.Resources[1].UsedUp = true
	levelled, _ := For(p).Level()
	overloaded, _ := For(p).Earliest()
	for _, c := range []struct {
		from    project.Timetable
		options SmoothOptions
		want    string
	}{
		{levelled, smoothing(10), "no resource is chosen"},
		{levelled, smoothing(10, "Crow"), "no resource “Crow”"},
		{levelled, smoothing(10, "Cash"), "used up"},
		{levelled, smoothing(0, "Crew"), "budget"},
		{overloaded, smoothing(10, "Crew"), "overloaded"},
	} {
		if _, err := For(p).Smooth(t.Context(), c.from, c.options); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

// eventfulPlan may have every rule of time, choices, progress and levels of effort.
func eventfulPlan(seed uint64) *project.Project {
	rng := rand.New(rand.NewPCG(seed, 9))
	shape := projecttest.Everything(4 + rng.IntN(25))
	shape.Pauses, shape.Calendars = seed%2 == 0, seed%3 > 0
	p := projecttest.Random(rng, shape)
	p.P6Rules = seed%4 == 1
	if seed%5 == 0 {
		plantest.AddChoices(rng, p, 4, shape.Step)
	} else if planned, err := For(p.Clone()).Level(); err == nil && seed%5 < 3 {
		plantest.Disorder(rng, p, planned, 30)
	}
	for row := range p.Activities {
		if a := &p.Activities[row]; !p.IsPhase(row) && seed%5 > 0 && !a.Pin.Set {
			a.AsLateAsPossible = rng.IntN(20) == 0
			a.LevelOfEffort = rng.IntN(20) == 0
		}
	}
	return p
}

func wantRowsKept(t *testing.T, seed uint64, p *project.Project, present, smoothed project.Timetable) {
	t.Helper()
	wasLate := present.Lateness(p)
	for row, late := range smoothed.Lateness(p) {
		a, was, now := &p.Activities[row], present[row], smoothed[row]
		stays := !p.IsPhase(row) && !a.LevelOfEffort && (a.Progress.Begun() || p.Pinned(row))
		if late > wasLate[row] || !now.Choice.Equal(was.Choice) || stays && !now.Equal(was) {
			t.Errorf("seed %d: row %d went from %v to %v", seed, row, was, now)
		}
	}
}

func TestSmoothingKeepsItsPromises(t *testing.T) {
	const budget = 1500
	lowered := 0
	seeds := []uint64{2969} // in which a level of effort with a deadline follows the start of a phase
	for seed := range uint64(300) {
		seeds = append(seeds, seed)
	}
	for _, seed := range seeds {
		p := eventfulPlan(seed)
		present, err := For(p).Level()
		if err != nil {
			continue
		}
		options := smoothing(budget)
		for _, r := range p.Resources {
			if !r.UsedUp && len(options.Resources) < 3 {
				options.Resources = append(options.Resources, r.Name)
			}
		}
		got, err := For(p).Smooth(t.Context(), present, options)
		if err != nil {
			t.Errorf("seed %d: %v", seed, err)
			continue
		}
		if got.Schedules > budget || got.Timetable.Extent(p).Finish > present.Extent(p).Finish {
			t.Errorf("seed %d: it took %d schedules, or finishes later", seed, got.Schedules)
		}
		wantRowsKept(t, seed, p, present, got.Timetable)
		limited := p.Clone()
		for _, peak := range got.Peaks {
			k := p.ResourceIndex()[peak.Resource]
			before, after := remainingPeak(p, present, k), remainingPeak(p, got.Timetable, k)
			if peak.Before != before || peak.After != after || after > before {
				t.Errorf("seed %d: got %+v, but the peak went from %v to %v", seed, peak, before, after)
			}
			if after < before {
				lowered++
			}
			limited.Resources[k] = peak.Limited
		}
		if err := For(limited).Check(got.Timetable); err != nil {
			t.Errorf("seed %d: with its peaks as capacities: %v", seed, err)
		}
		if seed%10 == 0 {
			if again, _ := For(p).Smooth(t.Context(), present, options); !again.Timetable.Equal(got.Timetable) {
				t.Errorf("seed %d: the same seed gave another schedule", seed)
			}
		}
	}
	if lowered < 50 {
		t.Errorf("only %d peaks fell", lowered)
	}
}

// smoothness is the first resource's peak, its sum of squared loads, and the shift, for a plan in whole days.
func smoothness(p *project.Project, from, to project.Schedule) (score [3]int64) {
	load := to.Loads(p)[0]
	for i, step := range load[:len(load)-1] {
		score[0] = max(score[0], int64(step.Level))
		score[1] += int64(step.Level*step.Level) * int64(load[i+1].From-step.From)
	}
	for row := range to {
		moved := int64(to[row].Start - from[row].Start)
		score[2] += max(moved, -moved)
	}
	return score
}

// smoothest tries every start of every activity.
func smoothest(p *project.Project, present project.Schedule) [3]int64 {
	best, trial, scheduler := smoothness(p, present, present), slices.Clone(present), For(p)
	var place func(row int)
	place = func(row int) {
		if row == len(trial) {
			score := smoothness(p, present, trial)
			if slices.Compare(score[:], best[:]) < 0 && scheduler.Check(trial.Timetable(p)) == nil {
				best = score
			}
			return
		}
		length := p.Activities[row].Duration
		for start := project.Work(0); start+length <= present.Makespan(); start += p.Calendar.DayLength {
			trial[row] = project.Span{Start: start, Finish: start + length}
			place(row + 1)
		}
	}
	place(0)
	return best
}

func TestSmoothingMatchesEnumeration(t *testing.T) {
	for seed := range uint64(150) {
		shape := projecttest.Shape{Activities: 5, Resources: 2, Step: 480, Steps: 2, Leads: seed%2 == 0}
		p := projecttest.Random(rand.New(rand.NewPCG(seed, 5)), shape)
		p.Resources[0].Unlimited = seed%3 > 0
		for row := range p.Activities {
			p.Activities[row].Duration += shape.Step
		}
		present, err := For(p).Level()
		if err != nil || present.Schedule(p).Makespan() > 8*shape.Step {
			continue
		}
		got, err := For(p).Smooth(t.Context(), present, smoothing(20_000, p.Resources[0].Name))
		if err != nil {
			t.Fatal(err)
		}
		from := present.Schedule(p)
		want := smoothest(p, from)
		if score := smoothness(p, from, got.Timetable.Schedule(p)); score != want {
			t.Errorf("seed %d: got the peak, squares and shift %v, want %v", seed, score, want)
		}
		hurried, err := For(p).Smooth(t.Context(), present, smoothing(1, p.Resources[0].Name))
		if err != nil {
			t.Fatal(err)
		}
		if peak := hurried.Peaks[0]; peak.Least && int64(peak.After) != want[0] {
			t.Errorf("seed %d: %v is called the least peak, but that is %v", seed, peak.After, want[0])
		}
	}
}
