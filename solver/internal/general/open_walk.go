package general

import (
	"slices"

	"maoa/solver/internal/menu"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/internal/wyrand"
	"maoa/solver/project"
)

// walker lowers the price at one finish by threshold accepting. A step changes some choices and the order, and may
// then justify the schedule. The walk may run past its finish at a penalty, so it can trade one job's time for
// another's.
type walker struct {
	*Placer
	thrift *Thrift
	pricer *pricer
	rng    wyrand.Source
	// front is the search's, with what this walk has found. Points that it has not found have no solution.
	front  front
	passes int64

	// by is the finish that the walk aims for, and penalty the price of a timeStep past it.
	by      Time
	penalty project.Money

	current, turned rcpsp.Solution
	ledger          menu.Ledger
	modes, team     []int
}

func newWalker(t *Thrift) *walker {
	m := t.model
	return &walker{
		Placer: m.NewPlacer(), thrift: t, pricer: newPricer(m, t.goal.Hires),
		current: rcpsp.NewSolution(m.Problem), turned: rcpsp.NewSolution(m.Problem), modes: make([]int, len(m.Jobs)),
	}
}

func (w *walker) walk(length int64, stop func() bool) {
	w.passes, w.front = 0, slices.Clone(w.thrift.front)
	for i := range w.front {
		w.front[i].x = nil
	}
	start := w.aim()
	w.current.Set(start.x)
	score := start.price.Plus(w.overrun(start.finish))
	heat := w.thrift.priceStep >> w.rng.Below(4)
	for w.passes < length && !stop() {
		w.x.Set(&w.current)
		next := w.step(length - w.passes)
		threshold := heat.Times((length-w.passes)*int64(w.rng.Below(64)), length*64)
		if next < project.MaxMoney && next <= score+threshold {
			score = next
			w.current.Set(&w.x)
		}
	}
}

// aim picks a point to set out from, and a finish: its own, a sooner one, or any before the next point's.
func (w *walker) aim() point {
	f, goal := w.thrift.front, &w.thrift.goal
	w.penalty = w.thrift.priceStep.Times(1<<w.rng.Below(6), 2)
	switch {
	case goal.Soonest:
		w.by = f[0].finish
		return f[0]
	case goal.By.Set && w.rng.Below(2) == 0:
		w.by = goal.By.At
		return f[max(0, f.upTo(w.by)-1)]
	}
	i := w.rng.Below(len(f))
	switch kind := w.rng.Below(3); {
	case kind == 0:
		w.by = f[i].finish
	case kind == 1:
		w.by = f[i].finish - 1
	case i+1 < len(f):
		w.by = f[i+1].finish - 1
	default:
		length := w.model.Work(f[i].finish)
		w.by = w.model.After(length + length/4 + 4*w.thrift.timeStep)
	}
	return f[i]
}

// step changes w.x within so many passes, and returns its score.
func (w *walker) step(passesLeft int64) project.Money {
	w.openLedger()
	// Of eight steps, three change choices, two the order, two both, and one only justifies.
	kind := w.rng.Below(8)
	if kind < 5 {
		w.changeChoices()
	}
	if kind >= 3 && kind < 7 {
		w.changeOrder()
	}
	if kind < 7 || passesLeft < 3 {
		w.passes++
		score := w.rate(w.decode())
		if passesLeft < 3 || score == project.MaxMoney || w.rng.Below(3) > 0 {
			return score
		}
	}
	w.passes += 2
	return w.rate(w.justify())
}

// rate offers w.x to the front, and returns its price with penalties, or MaxMoney if it is no schedule.
func (w *walker) rate(cost Cost) project.Money {
	if cost.Breach > 0 || w.x.Cost.Excess > 0 || w.scheme.overloads > w.thrift.overloads {
		return project.MaxMoney
	}
	price := w.pricer.of(w.x.Picks, cost.Finish)
	late := cost.Lateness - w.thrift.goal.Lateness
	if late <= 0 && w.front.admits(cost.Finish, price+1) {
		w.keep(cost.Finish, price)
	}
	return price.Plus(w.overrun(cost.Finish)).Plus(w.penaltyFor(late))
}

// keep also replaces a point by its equal, so that the next round sets out from somewhere new.
func (w *walker) keep(finish Time, price project.Money) {
	if n := w.front.upTo(finish); n > 0 {
		if own := &w.front[n-1]; own.finish == finish && own.x != nil { // nobody else has seen it yet
			own.x.Set(&w.x)
			w.front = w.front.with(point{finish, price, own.x})
			return
		}
	}
	x := rcpsp.NewSolution(w.model.Problem)
	x.Set(&w.x)
	w.front = w.front.with(point{finish, price, &x})
}

func (w *walker) overrun(finish Time) project.Money {
	if finish <= w.by {
		return 0
	}
	return w.penaltyFor(max(1, w.model.office.Between(w.by, finish)))
}

// penaltyFor makes even the least delay count.
func (w *walker) penaltyFor(delay Work) project.Money {
	if delay <= 0 {
		return 0
	}
	return w.penalty.Times(int64(delay+w.thrift.timeStep/4), int64(w.thrift.timeStep))
}
