package general

import (
	"math/rand/v2"
	"slices"
	"testing"

	"maoa/solver/internal/check"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// eachLevelled visits random plans that one pass schedules, and fails if few are visited.
func eachLevelled(t *testing.T, reshape func(*projecttest.Shape), visit func(seed uint64, m *Model, x *Solution) bool) {
	t.Helper()
	const plans = 500
	visited := 0
	for seed := range uint64(plans) {
		rng := rand.New(rand.NewPCG(seed, 7))
		shape := projecttest.Everything(1 + rng.IntN(40))
		reshape(&shape)
		m, faults := Compile(projecttest.Random(rng, shape)).Model()
		if faults != nil {
			continue
		}
		if x := m.Decode(m.inOrder(m.heads, m.usual.binds)); x.Cost.Breach == 0 && visit(seed, m, m.Solution(m.Timetable(x))) {
			visited++
		}
	}
	if visited < plans/4 {
		t.Errorf("only %d of %d plans were visited", visited, plans)
	}
}

// slip delays one node, and pushes along whatever follows it by a link or a handover.
func (c *chain) slip(v int, by Work) project.Timetable {
	start := slices.Clone(c.start)
	start[v] += by
	for moved := true; moved; {
		moved = false
		for v := range c.nodes {
			earliest := start[v]
			for from, lag := range c.links(v) {
				earliest = max(earliest, start[from]+lag)
			}
			for _, from := range c.handovers[v] {
				earliest = max(earliest, start[from]+c.nodes[from].duration)
			}
			moved = moved || earliest > start[v]
			start[v] = earliest
		}
	}
	return project.NewSchedule(c.project, func(row int) Work { return start[c.nodeOf[row]] }).Timetable(c.project)
}

// asGood reports whether the timetable is valid, and no later than x by its deadlines or its finish.
func (m *Model) asGood(t project.Timetable, x *Solution) bool {
	return check.Timetable(m.project, t) == nil && m.Solution(t).Cost == x.Cost
}

func TestOnOneAxisAnActivityCanSlipByItsFloat(t *testing.T) {
	slipped := 0
	eachLevelled(t, func(*projecttest.Shape) {}, func(seed uint64, m *Model, x *Solution) bool {
		if !m.oneAxis {
			return false
		}
		// Where capacity varies, float may be understated: units are then also handed to dates.
		varies := slices.ContainsFunc(m.pools, func(in pool) bool { return len(in.free) > 2 })
		c := newChain(m, x)
		for row, float := range m.Floats(x) {
			j := int(m.nodeOf[row])
			if j < 0 {
				continue
			}
			if float > 0 {
				slipped++
			}
			if !m.asGood(c.slip(j, float), x) || !m.asGood(c.slip(j, float/3), x) {
				t.Fatalf("seed %d: row %d cannot slip by %d", seed, row, float)
			}
			if !varies && !m.HasChoices() && m.asGood(c.slip(j, float+1), x) {
				t.Fatalf("seed %d: row %d has more float than %d", seed, row, float)
			}
		}
		return true
	})
	if slipped < 1000 {
		t.Errorf("only %d activities had float", slipped)
	}
}

func TestWithCalendarsEveryFloatCanBeUsedAtOnce(t *testing.T) {
	slipped := 0
	everything := func(shape *projecttest.Shape) { shape.Pauses, shape.Calendars = true, true }
	eachLevelled(t, everything, func(seed uint64, m *Model, x *Solution) bool {
		latest := m.slide(x)
		if booked := m.Timetable(&Solution{Times: latest}); !m.asGood(booked, x) {
			t.Fatalf("seed %d: the latest dates are worse, or %v", seed, check.Timetable(m.project, booked))
		}
		for j := range latest {
			if latest[j][project.Start] < x.Times[j][project.Start] {
				t.Fatalf("seed %d: node %d slid backward", seed, j)
			}
			if latest[j] != x.Times[j] {
				slipped++
			}
		}
		return true
	})
	if slipped < 1000 {
		t.Errorf("only %d activities had float", slipped)
	}
}
