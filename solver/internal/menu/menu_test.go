package menu

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// multiMode returns a plan like PSPLIB's, in which a minute is a period and each row follows some above it.
func multiMode(rng *rand.Rand, jobs, pools, stocks, tightness int) *project.Project {
	p := project.New()
	for k := range pools + stocks {
		r := project.Resource{Name: fmt.Sprint("R", k), Capacity: project.Amount(9+rng.IntN(9)) * project.One}
		if r.UsedUp = k >= pools; r.UsedUp {
			r.Capacity = project.Amount(jobs*tightness/10+rng.IntN(jobs)) * project.One
		}
		p.Resources = append(p.Resources, r)
	}
	for row := range jobs {
		modes := make([]project.Mode, 1+rng.IntN(4))
		for i := range modes {
			modes[i].Duration = project.Work(1 + rng.IntN(32))
			for _, r := range p.Resources {
				if amount := project.Amount(rng.IntN(10)); amount > 0 {
					modes[i].Demands = append(modes[i].Demands, project.Demand{Resource: r.Name, Amount: amount * project.One})
				}
			}
		}
		a := project.Activity{ID: project.ID(fmt.Sprint(row)), Duration: modes[0].Duration, Demands: modes[0].Demands}
		a.OtherModes = modes[1:]
		p.Activities = append(p.Activities, a)
	}
	return p
}

func lowered(rng *rand.Rand, m *Menu) *Lowered {
	p, index := m.Resolve(m.Settled), m.source.ResourceIndex()
	nodes, nodeOf := make([]Node, len(p.Activities)), make([]int32, len(p.Activities))
	for row, a := range p.Activities {
		nodeOf[row], nodes[row].Duration = int32(row), a.Duration
		for _, d := range a.Demands {
			nodes[row].Holds = append(nodes[row].Holds, Hold{index[d.Resource], d.Amount})
		}
		for range min(row, rng.IntN(7)) {
			nodes[row].Preds = append(nodes[row].Preds, Link{rng.Int32N(int32(row)), project.Work(rng.IntN(5) / 3)})
		}
	}
	return Lower(NewCoding(m, nodeOf, len(nodes)), nodes)
}

func TestTheKernelMakesTheSamePassesAsTheLoop(t *testing.T) {
	if !rcpsp.HasVectorKernel {
		t.Skip("this build has no kernel")
	}
	var trials int64
	for seed := range uint64(200) {
		rng := rand.New(rand.NewPCG(seed, 1))
		m := New(multiMode(rng, 3+rng.IntN(60), 1+rng.IntN(4), rng.IntN(3), 45))
		if len(m.Faults) > 0 || len(m.Jobs) == 0 {
			continue
		}
		l := lowered(rng, m)
		schemes := [2]*Scheme{l.NewScheme(), l.NewScheme()}
		if schemes[1].vectors = [2]*vectorDecoder{}; schemes[0].vectors[0] == nil {
			t.Fatalf("seed %d: the kernel is not used", seed)
		}
		var results [2]rcpsp.Solution
		for i, s := range schemes {
			x, turned := rcpsp.NewSolution(l.Problem), rcpsp.NewSolution(l.Problem)
			s.chooser.Seed(seed, 0)
			s.chooser.MostTrials = math.MaxInt64 / 2
			s.chooser.Draw(&x)
			for range 20 {
				s.Decode(&x)
				s.chooser.Beat(x.Cost)
				s.Turn(&turned, &x)
				x, turned = turned, x
			}
			results[i] = x
		}
		a, b := &results[0], &results[1]
		if !slices.Equal(a.Start, b.Start) || !slices.Equal(a.Picks.Modes, b.Picks.Modes) || a.Cost != b.Cost ||
			schemes[0].Placements() != schemes[1].Placements() {
			t.Fatalf("seed %d: the kernel gives %v, and the loop %v", seed, a, b)
		}
		trials += schemes[0].chooser.Trials
	}
	if trials == 0 {
		t.Error("no other mode was ever tried")
	}
}

// affordable tries every choice of modes.
func affordable(activities []project.Activity, left map[string]project.Amount) bool {
	if len(activities) == 0 {
		return true
	}
	return slices.ContainsFunc(activities[0].Modes(), func(mode project.Mode) bool {
		fits := true
		for _, d := range mode.Demands {
			left[d.Resource] -= d.Amount
			fits = fits && left[d.Resource] >= 0
		}
		fits = fits && affordable(activities[1:], left)
		for _, d := range mode.Demands {
			left[d.Resource] += d.Amount
		}
		return fits
	})
}

func TestStocksAreRefusedOnlyIfNoChoiceFits(t *testing.T) {
	outcomes := map[bool]int{}
	for seed := range uint64(1500) {
		rng := rand.New(rand.NewPCG(seed, 2))
		p := multiMode(rng, 7, 0, 1+rng.IntN(4), 35)
		left := map[string]project.Amount{}
		for _, r := range p.Resources {
			left[r.Name] = r.Capacity
		}
		m, possible := New(p), affordable(p.Activities, left)
		if outcomes[possible]++; possible != (len(m.Faults) == 0) {
			t.Fatalf("seed %d: possible is %v, but the faults are %v", seed, possible, m.Faults)
		}
		if possible && overdrawn(m.overdrafts(m.WithinStocks(make([]int, len(m.Jobs))))) {
			t.Fatalf("seed %d: the first modes were not brought within the stocks", seed)
		}
	}
	if outcomes[true] < 300 || outcomes[false] < 300 {
		t.Errorf("the plans are lopsided: %v", outcomes)
	}
}

func TestTheMatcherAgreesWithHallsCondition(t *testing.T) {
	const people = 9
	m, outcomes := &Menu{Most: make([]project.Amount, people)}, map[bool]int{}
	for seed := range uint64(3000) {
		rng := rand.New(rand.NewPCG(seed, 3))
		var mode Mode
		var sets []hallSet
		for range 1 + rng.IntN(4) {
			set, need := hallSet{members: 1 + rng.Uint64N(1<<people-1), count: 1 + rng.IntN(2)}, Need{Amount: project.One}
			for k := range people {
				if set.members>>k&1 != 0 {
					need.Candidates = append(need.Candidates, k)
				}
			}
			need.Count, mode.Pieces = set.count, mode.Pieces+set.count
			mode.Needs, sets = append(mode.Needs, need), append(sets, set)
		}
		fills := func(free uint64) bool {
			_, found := NewMatcher(m).Team(&mode, func(k int) project.Amount { return project.Amount(free>>k&1) * project.One })
			return found
		}
		h := newHall(sets)
		free := (rng.Uint64() | rng.Uint64()) & h.anyone
		if outcomes[fills(free)]++; fills(free) != h.holds(free) {
			t.Fatalf("seed %d: the matcher says %v", seed, fills(free))
		}
		if team := h.narrow(free, rng.Uint64()); h.holds(free) && (bits.OnesCount64(team) != mode.Pieces || !fills(team)) {
			t.Fatalf("seed %d: %b is no team", seed, team)
		}
	}
	if outcomes[true] < 500 || outcomes[false] < 500 {
		t.Errorf("the cases are lopsided: %v", outcomes)
	}
}
