package solver

import (
	"errors"
	"math/rand/v2"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// stretch gives a plan one value from the edge of what is valid.
func stretch(rng *rand.Rand, p *project.Project) {
	a, r := &p.Activities[rng.IntN(len(p.Activities))], &p.Resources[rng.IntN(len(p.Resources))]
	const year = 365 * project.Day
	start, end := p.Calendar.Start, p.Calendar.Start+970*year
	switch rng.IntN(9) {
	case 0:
		a.Duration = 30_000_001
	case 1:
		a.NotBefore = project.LimitAt(start + project.Time(rng.IntN(900))*year)
	case 2:
		a.Deadline = project.LimitAt(start - 120*year)
	case 3:
		r.Changes = append(r.Changes, project.CapacityChange{From: start + 20*project.Day, To: end})
	case 4:
		r.Changes = append(r.Changes, project.CapacityChange{From: start - 100*year, To: start + 9*project.Day, Capacity: r.Capacity})
		r.Capacity = 0
	case 5:
		for i := range a.Predecessors {
			a.Predecessors[i].Lag = project.Work(1-2*rng.IntN(2)) * project.MaxWork
		}
	case 6:
		r.Capacity = 1_000_000_000 * project.One
		a.Demands = []project.Demand{{Resource: r.Name, Amount: r.Capacity}}
	case 7:
		a.Duration++
	default:
		p.StatusDate = project.LimitAt(start + project.Time(rng.IntN(500)-100)*year)
	}
}

func TestExtremePlansGetAScheduleOrAFault(t *testing.T) {
	const plans = 300
	solved := 0
	for seed := range uint64(plans) {
		rng := rand.New(rand.NewPCG(seed, 16))
		shape := projecttest.Everything(2 + rng.IntN(8))
		shape.Pauses, shape.Calendars = seed%4 > 0, seed%4 > 1
		p := projecttest.Random(rng, shape)
		stretch(rng, p)
		stretch(rng, p)
		s := For(p)
		drawn, _ := s.Earliest()
		options := counted([]project.Variant{project.Tuned, project.Classic}[seed%2], 100)
		options.Near = drawn
		r, err := s.Solve(t.Context(), options)
		if errors.As(err, &project.Faults{}) && len(drawn) == len(p.Activities) {
			continue
		}
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if _, err := s.Leeways(r.Timetable); err != nil || r.FinishBound > r.Timetable.Extent(p).Finish {
			t.Fatalf("seed %d: %v, or the bound %v is false", seed, err, r.FinishBound.Clock())
		}
		solved++
	}
	if solved < plans/3 {
		t.Errorf("only %d of %d plans had a schedule", solved, plans)
	}
}
