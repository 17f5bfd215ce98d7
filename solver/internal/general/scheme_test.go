package general

import (
	"slices"
	"testing"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestTheClockDecoderAgreesWithThoseOfOneAxis(t *testing.T) {
	eachLevelled(t, func(*projecttest.Shape) {}, func(seed uint64, m *Model, x *Solution) bool {
		if !m.oneAxis {
			return false
		}
		fast := rcpsp.NewSolution(m.Problem)
		copy(fast.List, m.inOrder(m.heads, m.usual.binds))
		m.NewScheme().Decode(&fast)
		if got, err := m.FromSearch(&fast); err != nil || !slices.Equal(got.Times, x.Times) {
			t.Fatalf("seed %d: the decoders differ: %v", seed, err)
		}
		return true
	})
}

func TestJustifyingOnTheClockNeverLengthens(t *testing.T) {
	shortened := 0
	reshape := func(shape *projecttest.Shape) {
		shape.Pauses, shape.Calendars, shape.Leads, shape.Limits = true, true, false, false
	}
	eachLevelled(t, reshape, func(seed uint64, m *Model, x *Solution) bool {
		s, forward, backward := m.NewScheme(), m.ToSearch(x), rcpsp.NewSolution(m.Problem)
		before := forward.Cost
		s.Turn(&backward, forward)
		s.Decode(&backward)
		s.Turn(forward, &backward)
		s.Decode(forward)
		if before.Less(forward.Cost) || s.Placements() != 2*int64(m.Size()) {
			t.Fatalf("seed %d: from %v to %v, in %d placements", seed, before, forward.Cost, s.Placements())
		}
		if forward.Cost.Less(before) {
			shortened++
		}
		return true
	})
	if shortened < 50 {
		t.Errorf("only %d schedules were shortened", shortened)
	}
}

// ofPeople returns the plan's model with one of each resource, or nil if that has faults.
func ofPeople(source *project.Project) *Model {
	p := source.Clone()
	for k := range p.Resources {
		r := &p.Resources[k]
		r.Capacity = project.One
		for i := range r.Changes {
			r.Changes[i].Capacity = 0
		}
	}
	for _, a := range p.Activities {
		for i := range a.Demands {
			a.Demands[i].Amount = project.One
		}
	}
	m, _ := Compile(p).Model()
	return m
}

func TestAGridGivesTheSameDatesAsProfiles(t *testing.T) {
	for _, step := range []Work{30, 480} {
		reshape := func(shape *projecttest.Shape) {
			shape.Pauses, shape.Calendars, shape.Dated = true, step == 30, shape.Activities%5 > 0
			shape.Step = step
		}
		eachLevelled(t, reshape, func(seed uint64, m *Model, x *Solution) bool {
			if seed%2 == 0 {
				if m = ofPeople(m.project); m == nil {
					return false
				}
			}
			list, floor := m.inOrder(x.Times, m.usual.binds), m.origin
			for _, p := range []*Plan{m.Plan, m.backward()} {
				fast, plain := newFastDecoder(p), newDecoder(p)
				if fast.slots == nil {
					return false
				}
				for _, d := range []*decoder{fast, fast, plain} { // a second pass must forget the first
					d.reset(floor)
					d.place(list, floor)
				}
				if !slices.Equal(fast.Times, plain.Times) {
					t.Fatalf("seed %d, from %d:\n%v\n%v", seed, floor, fast.Times, plain.Times)
				}
				slices.Reverse(list)
				floor = -x.Cost.Finish
			}
			return true
		})
	}
}
