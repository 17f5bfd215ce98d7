package general

import (
	"slices"
	"sync"

	"maoa/solver/internal/menu"
	"maoa/solver/internal/wyrand"
	"maoa/solver/project"
)

const (
	// A round has the same walks however many workers share them.
	walksInRound = 16
	// Walks begin short, so that a small budget still has several rounds, and grow by a half each round.
	firstWalk      = 8
	longestWalkPer = 30 // passes for each node
	mostPoints     = 256
)

// ThriftGoal says what a search for cheaper choices is after.
type ThriftGoal struct {
	// Lateness is the most that a schedule may have.
	Lateness Work
	// Soonest confines the search to the soonest finish that it knows.
	Soonest bool
	// By, if set, is a finish that gets half of the search.
	By    project.Limit
	Hires *menu.Hires // or nil
}

// Thrift searches for the cheapest choices and order at each finish. It keeps the front of finish against price.
// In each round, walks set out from points of the front, and what they pass is merged into it.
type Thrift struct {
	model   *OpenModel
	goal    ThriftGoal
	seed    uint64
	front   front
	walkers []*walker
	// overloads is the most by which firm pins may overload something.
	overloads Work
	// priceStep and timeStep are what a change of one job's choice usually makes.
	priceStep project.Money
	timeStep  Work
	// leastPrice is a bound on the sum of the jobs' prices.
	leastPrice project.Money

	walks      uint64
	walkLength int64
	// Passes counts those made, forward or backward.
	Passes int64
}

// NewThrift begins a search from valid timetables, of which the first has the overloads that are allowed.
func (m *OpenModel) NewThrift(goal ThriftGoal, from []project.Timetable, seed uint64, workers int) *Thrift {
	t := &Thrift{model: m, goal: goal, seed: seed, walkLength: firstWalk}
	t.measureSteps()
	for range min(workers, walksInRound) {
		t.walkers = append(t.walkers, newWalker(t))
	}
	w := t.walkers[0]
	for i, timetable := range from {
		copy(w.x.List, m.OrderOf(timetable))
		m.SetChoices(w.x.Picks, timetable)
		cost := w.decode()
		if i == 0 {
			// Where work overtakes its predecessors, no list may be as punctual as the timetable.
			t.overloads, t.goal.Lateness = w.scheme.overloads, max(goal.Lateness, cost.Lateness)
		}
		w.rate(cost)
	}
	t.front, t.Passes = w.front, int64(len(from))
	return t
}

func (t *Thrift) measureSteps() {
	var spread project.Money
	var priced int64
	for i := range t.model.Jobs {
		job := &t.model.Jobs[i]
		least, most := t.model.PriceRange(job)
		t.leastPrice = t.leastPrice.Plus(least)
		if most > least {
			spread = spread.Plus(most - least)
			priced++
		}
		t.timeStep += job.Modes[0].Duration
	}
	t.priceStep = max(project.MoneyUnit/100, spread.Times(1, 2*max(1, priced)))
	t.timeStep = max(1, t.timeStep/Work(2*len(t.model.Jobs)))
}

// Exhausted reports whether more rounds are of no use: there is nothing to go on from, or the soonest point has
// every job at its least price.
func (t *Thrift) Exhausted() bool {
	if len(t.front) == 0 {
		return true
	}
	first := t.front[0]
	running := t.model.project.RunningCost(t.walkers[0].pricer.line.Work(first.finish))
	return t.goal.Soonest && first.price <= t.leastPrice.Plus(running)
}

// Round makes at least one pass, unless it is stopped, and at most so many.
func (t *Thrift) Round(mostPasses int64, stop func() bool) {
	walks := int(min(walksInRound, max(1, mostPasses/firstWalk)))
	length := min(t.walkLength, mostPasses/int64(walks))
	found, passes := make([]front, walks), make([]int64, walks)
	var group sync.WaitGroup
	for first, w := range t.walkers {
		group.Go(func() {
			for i := first; i < walks; i += len(t.walkers) {
				w.rng = wyrand.New(t.seed, t.walks+uint64(i))
				w.walk(length, stop)
				found[i], passes[i] = w.front, w.passes
			}
		})
	}
	group.Wait()
	for i, f := range found {
		t.Passes += passes[i]
		for _, p := range f {
			if p.x != nil {
				t.front = t.front.with(p)
			}
		}
	}
	t.front = t.front.thinned(mostPoints, t.goal.By.At)
	t.walks += uint64(walks)
	t.walkLength = min(t.walkLength*3/2, longestWalkPer*int64(t.model.Size()))
}

// Outcomes returns up to so many points, at least three, from the soonest to the cheapest. With the goal Soonest
// it is that one alone. Putting them on the clock repeats passes, so it is not counted.
func (t *Thrift) Outcomes(most int) (outcomes []*Outcome) {
	points := slices.Clone(t.front).thinned(max(3, most), t.goal.By.At)
	if t.goal.Soonest {
		points = points[:min(1, len(points))]
	}
	placer := t.walkers[0].Placer
	for _, p := range points {
		placer.x.Set(p.x)
		placer.decode()
		outcomes = append(outcomes, placer.outcome())
	}
	return outcomes
}
