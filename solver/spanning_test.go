package solver

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestLevelOfEffortSpansItsNeighboursAndDrivesNothing(t *testing.T) {
	p := projecttest.Plan("Ann",
		"Dig|2d||Ann", "Pour|3d||Ann", "Supervise|40d|1SS;2SS|Ann", "Hand over|1d|1;2;3+1d",
		"Fit out||4", " Paint|2d", " Guard|9d", "Manage|1d")
	for _, row := range []int{2, 6, 7} {
		p.Activities[row].LevelOfEffort = true
	}
	s := For(p)
	levelled, err := s.Level()
	if err != nil {
		t.Fatal(err)
	}
	schedule := levelled.Schedule(p)
	for row, want := range map[int]project.Span{
		2: {Start: 0, Finish: 4 * day}, 3: {Start: 5 * day, Finish: 6 * day},
		6: {Start: 6 * day, Finish: 8 * day}, 7: {Start: 0, Finish: 8 * day},
	} {
		if schedule[row] != want {
			t.Errorf("%s is at %v, want %v", p.Activities[row].Name, schedule[row], want)
		}
	}
	const want = "It is a level of effort. Its start follows “Dig” (1), and its finish follows “Hand over” (4)."
	if reason := s.Explain(levelled, 2); reason.Text != want || !slices.Equal(reason.Causes, []int{0, 3}) {
		t.Errorf("the reason is %q %v", reason.Text, reason.Causes)
	}
	if causes := s.Explain(levelled, 5).Causes; !slices.Equal(causes, []int{3}) {
		t.Errorf("Paint waits for rows %v", causes)
	}
}

func TestLevelOfEffortLeavesTheOtherDatesAlone(t *testing.T) {
	options := Options{Settings: project.Settings{Variant: project.Tuned, Schedules: 200, Seed: 1}, Workers: 1}
	solved := 0
	for seed := range uint64(60) {
		rng := rand.New(rand.NewPCG(seed, 1))
		shape := projecttest.Everything(12)
		shape.Pauses, shape.Calendars = true, true
		p := projecttest.Random(rng, shape)
		want, err := Solve(context.Background(), p, options)
		if err != nil {
			continue
		}
		solved++
		spanned := p.Clone()
		first, last := &spanned.Activities[rng.IntN(6)], &spanned.Activities[6+rng.IntN(6)]
		last.Predecessors = append(last.Predecessors, project.Link{From: "loe", Type: project.LinkType(rng.IntN(4))})
		spanned.Activities = append(spanned.Activities, project.Activity{
			ID: "loe", Duration: 900 * day, LevelOfEffort: true,
			Predecessors: []project.Link{{From: first.ID, Type: project.LinkType(rng.IntN(4)), Lag: day}},
			Demands:      []project.Demand{{Resource: p.Resources[0].Name, Amount: 99 * project.One}},
		})
		s := For(spanned)
		got, err := s.Solve(context.Background(), options)
		if err != nil || !got.Timetable[:12].Equal(want.Timetable) || got.Schedule.Makespan() != want.Schedule.Makespan() {
			t.Fatalf("seed %d: the dates differ (%v)", seed, err)
		}
		if again, err := s.Reschedule(got.Timetable); err != nil || s.Check(again) != nil {
			t.Fatalf("seed %d: rescheduling gives %v, %v", seed, err, s.Check(again))
		}
		if leeways, err := s.Leeways(got.Timetable); err != nil || len(leeways) != 13 {
			t.Fatalf("seed %d: %d floats, %v", seed, len(leeways), err)
		}
	}
	if solved < 20 {
		t.Fatalf("only %d plans had a schedule", solved)
	}
}
