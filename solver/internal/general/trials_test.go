package general

import (
	"math/rand/v2"
	"slices"
	"testing"

	"maoa/solver/internal/check"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// Each trial must be a schedule of the plan with its durations and without its pins, and both triers must agree.
func TestTrialsPassTheChecker(t *testing.T) {
	var checked, onAxis int
	for seed := range uint64(600) {
		rng := rand.New(rand.NewPCG(seed, 5))
		shape := projecttest.Everything(1 + rng.IntN(40))
		shape.Pauses, shape.Calendars = seed%4 == 0, seed%8 == 0
		p := projecttest.Random(rng, shape)
		p.Uncertainty = project.Uncertainty{Shorter: 50, Longer: 100}
		plan := Compile(p)
		if len(plan.Faults) > 0 {
			continue
		}
		x := plan.Decode(plan.inOrder(plan.heads, plan.usual.binds))
		if x.Cost.Breach > 0 {
			continue
		}
		trials := plan.Trials()
		order := trials.OrderOf(plan.Timetable(x))
		drawn, durations := p.Clone(), make([]Work, plan.Size())
		for j, e := range trials.Estimates {
			// Coarse steps make many activities end together.
			durations[j] = []Work{e.Least, e.Likely, e.Most}[rng.IntN(3)]
			if row := trials.Row(j); row >= 0 {
				drawn.Activities[row].Duration, drawn.Activities[row].Pin = durations[j], project.Limit{}
			}
		}
		clock := trials.newClockTrier(order)
		finish, fits := clock.Try(durations)
		if !fits {
			continue
		}
		checked++
		if err := check.Timetable(drawn, plan.Timetable(&clock.Solution)); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if axis := trials.newAxisTrier(order); axis != nil {
			onAxis++
			if got, _ := axis.Try(durations); plan.Work(got) != plan.Work(finish) {
				t.Fatalf("seed %d: it ends at %d on the axis, and at %d on the clock", seed, got, finish)
			}
			wantSameTrial(t, seed, axis, clock)
		}
	}
	if checked < 200 || onAxis < 100 {
		t.Errorf("only %d trials were checked, and %d on one axis", checked, onAxis)
	}
}

func wantSameTrial(t *testing.T, seed uint64, axis *axisTrier, clock *clockTrier) {
	t.Helper()
	for j, dates := range clock.Times {
		if got, want := Work(axis.Start(axis.placeOf[j])), clock.plan.Work(dates[project.Start]); got != want {
			t.Fatalf("seed %d: node %d starts at %d on the axis, and at %d on the clock", seed, j, got, want)
		}
	}
	for i := range clock.trials.Promises {
		if promise := &clock.trials.Promises[i]; axis.Keeps(promise) != clock.Keeps(promise) {
			t.Errorf("seed %d: the triers disagree on %+v", seed, promise)
		}
	}
	critical := func(trier Trier) (rows []int) {
		marked := make([]bool, len(clock.nodes))
		trier.MarkCritical(marked)
		for j := range marked {
			if marked[j] && clock.nodes[j].duration > 0 {
				rows = append(rows, clock.trials.Row(j))
			}
		}
		return rows
	}
	if got, want := critical(axis), critical(clock); !slices.Equal(got, want) {
		t.Errorf("seed %d: the critical rows are %v on the axis, and %v on the clock", seed, got, want)
	}
}
