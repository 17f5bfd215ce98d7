package exact

import (
	"math"
	"slices"
)

const unneeded = math.MinInt32

// learner is the scratch space of conflict analysis.
type learner struct {
	// needed holds, for the events of the present level that the conflict depends on, how much of each it needs.
	needed  []Tick
	pending int
	// earlier holds the same by side for earlier levels, with the event, and sides lists those that have any.
	earlier []need
	sides   []side

	// verdicts remembers, by event, what minimising has found in this conflict.
	verdicts []verdict
	stamp    int64
	// levelSeen holds the stamp for the levels of the clause.
	levelSeen []int64

	atoms, clause []atom
	holders       []holder
}

type need struct {
	at    Tick
	event int32
}

// verdict says that an event follows from the rest of a clause up to one value, and does not from another on.
type verdict struct {
	stamp          int64
	follows, fails Tick
}

// learn resolves a dead end back to the first atom that alone leads to it at this level, learns the clause, and
// jumps back to where that has a consequence. It reports false if there is nowhere to go back to.
func (s *Solver) learn() bool {
	if s.level() == 0 {
		return false
	}
	l := &s.learner
	l.prepare(len(s.trail), len(s.bounds), s.level())
	last := s.trail[len(s.trail)-1].side
	opposed := atom{last.other(), s.bounds[last.other()]}
	s.require(opposed)
	s.require(opposed.not())
	if l.pending == 0 { // a clause came late to what an earlier level already implied
		return s.learnEarlier()
	}
	for i := int32(len(s.trail) - 1); ; i-- {
		at := l.needed[i]
		if at == unneeded {
			continue
		}
		l.needed[i] = unneeded
		if l.pending--; l.pending == 0 && s.isCut(i) {
			return s.addLearnt(atom{s.trail[i].side, at}, i)
		}
		l.atoms = s.explain(l.atoms[:0], i, at)
		s.steps += 4 * int64(len(l.atoms))
		for _, a := range l.atoms {
			s.require(a)
		}
		if l.pending == 0 {
			return s.learnEarlier()
		}
	}
}

// isCut is false for the event of the dead end itself, whose negation holds already.
func (s *Solver) isCut(i int32) bool { return int(i) < len(s.trail)-1 }

// learnEarlier takes over when the dead end needs nothing of the present level: it goes back to the latest level
// that it does need, and meets it again there.
func (s *Solver) learnEarlier() bool {
	l := &s.learner
	if len(l.sides) == 0 {
		return false
	}
	latest := slices.MaxFunc(l.sides, func(a, b side) int { return int(l.earlier[a].event - l.earlier[b].event) })
	cut := l.earlier[latest]
	return s.addLearnt(atom{latest, cut.at}, cut.event)
}

func (l *learner) prepare(events, sides, levels int) {
	l.stamp++
	for len(l.needed) < events {
		l.needed, l.verdicts = append(l.needed, unneeded), append(l.verdicts, verdict{})
	}
	for len(l.earlier) < sides {
		l.earlier = append(l.earlier, need{at: unneeded})
	}
	for len(l.levelSeen) <= levels {
		l.levelSeen = append(l.levelSeen, 0)
	}
}

// require notes that the dead end depends on an atom.
func (s *Solver) require(a atom) {
	l, i := &s.learner, s.eventOf(a)
	switch {
	case i < 0:
		return
	case int(s.trail[i].level) == s.level():
		if l.needed[i] >= a.at {
			return
		}
		if l.needed[i] == unneeded {
			l.pending++
		}
		l.needed[i] = a.at
	case l.earlier[a.side].at >= a.at:
		return
	default:
		if l.earlier[a.side].at == unneeded {
			l.sides = append(l.sides, a.side)
		}
		l.earlier[a.side] = need{a.at, i}
	}
	s.bump(a)
}

// addLearnt makes the clause that forbids the cut together with the earlier atoms, and applies it.
func (s *Solver) addLearnt(cut atom, event int32) bool {
	l := &s.learner
	for _, v := range l.sides {
		l.levelSeen[s.trail[l.earlier[v].event].level] = l.stamp
	}
	l.clause = append(l.clause[:0], cut.not())
	back := int32(0)
	for _, v := range l.sides {
		n := l.earlier[v]
		if v == cut.side || s.follows(n.event, n.at, 0) {
			continue
		}
		l.clause = append(l.clause, atom{v, n.at}.not())
		if level := s.trail[n.event].level; level > back {
			last := len(l.clause) - 1
			back, l.clause[1], l.clause[last] = level, l.clause[last], l.clause[1]
		}
	}
	levels := s.countLevels(l.clause[1:])
	for _, v := range l.sides {
		l.earlier[v].at = unneeded
	}
	l.sides = l.sides[:0]
	s.brancher.decay()
	// If the cut shares its level with another atom, the clause says nothing until one of them holds again.
	implies := back < s.trail[event].level
	if !implies {
		back--
	}
	s.backtrack(int(back))
	why := reason{}
	if len(l.clause) > 1 {
		why = reason{byClause, s.addClause(l.clause, levels), 0}
	}
	return !implies || s.set(l.clause[0], why)
}

// countLevels returns at how many levels some literals were made false: the fewer, the more useful their clause.
func (s *Solver) countLevels(literals []atom) (count int32) {
	l := &s.learner
	for _, literal := range literals {
		if level := s.trail[l.earlier[literal.side.other()].event].level; l.levelSeen[level] == l.stamp {
			l.levelSeen[level] = 0
			count++
		}
	}
	return count
}

// follows reports whether an event, up to a value, follows from atoms of the clause that came before it.
func (s *Solver) follows(i int32, at Tick, depth int) bool {
	l, e := &s.learner, &s.trail[i]
	if e.why.cause == byDecision || l.levelSeen[e.level] != l.stamp || depth > deepest ||
		e.why.cause == byOverload && depth > deepestOverload {
		return false
	}
	known := &l.verdicts[i]
	if known.stamp != l.stamp {
		*known = verdict{l.stamp, unneeded, math.MaxInt32}
	}
	if at <= known.follows || at >= known.fails {
		return at <= known.follows
	}
	from := len(l.atoms)
	l.atoms = s.explain(l.atoms, i, at)
	follows := true
	for k, end := from, len(l.atoms); k < end && follows; k++ {
		s.steps += 3
		a := l.atoms[k]
		if n := l.earlier[a.side]; a.at <= s.given[a.side] || n.at >= a.at && n.event < i {
			continue
		}
		follows = s.follows(s.eventOf(a), a.at, depth+1)
	}
	if l.atoms = l.atoms[:from]; follows {
		known.follows = at
	} else {
		known.fails = at
	}
	return follows
}
