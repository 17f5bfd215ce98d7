package maoa

import "maoa/solver/internal/rcpsp"

// develop takes the two children from lists to places in group g. Each is decoded, and competes on
// the side opposite to its own. One that comes near to a place there is promising, and goes on to
// self-learning: it is justified again, and competes on its own side too.
func (t *tuned) develop(g int, evenIfWorse bool) {
	if !t.decodeBoth(&t.children) {
		return
	}
	var promising [2]bool
	for home := range t.children {
		child := &t.children[home]
		if !t.rate(child) {
			return
		}
		promising[home] = t.competeAway(child, rcpsp.Direction(home).Opposite(), g, evenIfWorse)
	}
	t.swapChildren()
	t.justifyAgain(promising, g)
}

// promiseSlack is two fifths of a mean duration.
func (w *worker) promiseSlack() rcpsp.Tick { return rcpsp.Tick((w.meanDuration() * 2 / 5).floor()) }

// competeAway offers the child to a side, and reports whether it is promising. If so, it is left turned.
func (t *tuned) competeAway(child *rcpsp.Solution, side rcpsp.Direction, g int, evenIfWorse bool) bool {
	nearEnough := t.sides[side].entryCost(g)
	nearEnough.Makespan += t.slack
	promising := !nearEnough.Less(child.Cost)
	alreadyTurned := t.offer(child, side, g, evenIfWorse)
	if alreadyTurned {
		t.takeTurned(child)
	} else if promising {
		t.turn(child)
	}
	return promising
}

// justifyAgain decodes the promising children, which are turned, and offers each to its own side.
func (t *tuned) justifyAgain(promising [2]bool, g int) {
	// Two passes side by side are faster than one after the other.
	together := promising[rcpsp.Forward] && promising[rcpsp.Backward] && t.scheme.Rated(rcpsp.Backward)
	if together && !t.decodeBoth(&t.children) {
		return
	}
	for _, home := range [...]rcpsp.Direction{rcpsp.Forward, rcpsp.Backward} {
		if !promising[home] {
			continue
		}
		child := &t.children[home.Opposite()]
		if together || t.decode(child) && t.rate(child) {
			t.offer(child, home, g, false)
		}
	}
}

// swapChildren puts turned children where their new directions say.
func (t *tuned) swapChildren() { t.children[0], t.children[1] = t.children[1], t.children[0] }

func (t *tuned) turn(child *rcpsp.Solution) {
	t.scheme.Turn(&t.turned, child)
	t.takeTurned(child)
}

func (t *tuned) takeTurned(child *rcpsp.Solution) { *child, t.turned = t.turned, *child }

// rate gives the child a cost. Where a pin depends on other work, that takes a forward pass.
// It reports false if the budget ends first.
func (t *tuned) rate(child *rcpsp.Solution) bool {
	if t.scheme.Rated(child.Direction) {
		return true
	}
	t.turn(child)
	return t.decode(child)
}

// offer lets the child compete for a place in a group, its list sorted for that side's next pass.
// It reports whether that has left the child, turned, in t.turned.
func (t *tuned) offer(child *rcpsp.Solution, side rcpsp.Direction, g int, evenIfWorse bool) (turned bool) {
	if !evenIfWorse && t.sides[side].entryCost(g).Less(child.Cost) {
		return false
	}
	turned = side != child.Direction
	if turned {
		t.scheme.Turn(&t.turned, child)
	} else {
		t.scheme.Sort(&t.turned, child)
	}
	t.sides[side].admit(&t.turned, g, true)
	return turned
}
