package exact

import (
	"cmp"
	"slices"
)

// clauses are what has been learnt: in each, one literal must hold. A clause has a side at most once, and its
// first two literals are watched.
type clauses struct {
	// arena holds each clause as a header and then its literals. A clause is known by where its literals begin.
	arena []atom
	all   []clauseInfo
	// most is how many there may be before some are forgotten.
	most int
	now  int32

	// watches are kept by the bound that makes a literal false, in buckets: see slots.
	watches [][]watch
	slots   []slots // by side
}

type clauseInfo struct {
	at     int32
	levels int32
}

type watch struct {
	clause int32
	// from is the bound at which the literal fails. While blocker holds, there is no need to look at the clause.
	from    Tick
	blocker atom
}

// slots numbers the values of a side, a few to a slot if there are many.
type slots struct {
	first, last int32
	least       Tick
	shift       uint8
}

func (s *slots) of(at Tick) int32 { return min(s.last, s.first+(at-s.least)>>(s.shift&31)) }

func (s *Solver) indexBounds() {
	const mostSlots = 256
	c, next := &s.clauses, int32(0)
	c.slots = make([]slots, len(s.bounds))
	for v := range side(len(s.bounds)) {
		width := -s.bounds[v.other()] - s.bounds[v]
		in := slots{first: next, least: s.bounds[v] + 1}
		for width>>in.shift > mostSlots {
			in.shift++
		}
		in.last = in.first + max(0, width-1)>>in.shift
		c.slots[v], next = in, in.last+1
	}
	c.watches, c.most = make([][]watch, next), firstClauses
	s.brancher.prepare(int(next))
}

// The header's side is the clause's length, and its value when the clause last served.
func (c *clauses) literals(clause int32) []atom {
	return c.arena[clause : clause+int32(c.arena[clause-1].side)]
}

func (c *clauses) use(clause int32) { c.arena[clause-1].at = c.now }

func (c *clauses) watch(literal atom, clause int32, blocker atom) {
	fails := literal.not()
	slot := c.slots[fails.side].of(fails.at)
	c.watches[slot] = append(c.watches[slot], watch{clause, fails.at, blocker})
}

func (s *Solver) addClause(literals []atom, levels int32) int32 {
	c := &s.clauses
	c.now = int32(s.conflicts)
	c.arena = append(c.arena, atom{side(len(literals)), c.now})
	clause := int32(len(c.arena))
	c.arena, c.all = append(c.arena, literals...), append(c.all, clauseInfo{clause, levels})
	c.watch(literals[0], clause, literals[1])
	c.watch(literals[1], clause, literals[0])
	return clause
}

// wakeClauses visits those that watch a literal which a rise of a bound has made false.
func (s *Solver) wakeClauses(v side, old, at Tick) bool {
	c := &s.clauses
	in := &c.slots[v]
	for slot, last := in.of(old+1), in.of(at); slot <= last; slot++ {
		if len(c.watches[slot]) > 0 && !s.visit(slot, v, old, at) {
			return false
		}
	}
	return true
}

func (s *Solver) visit(slot int32, v side, old, at Tick) bool {
	c, bounds := &s.clauses, s.bounds
	watches, kept := c.watches[slot], 0
	s.steps += int64(len(watches))
next:
	for i, w := range watches {
		if bounds[w.blocker.side] >= w.blocker.at || w.from > at || w.from <= old {
			watches[kept], kept = w, kept+1
			continue
		}
		literals := c.literals(w.clause)
		if literals[0].side == v.other() {
			literals[0], literals[1] = literals[1], literals[0]
		}
		w.blocker = literals[0]
		if bounds[w.blocker.side] < w.blocker.at {
			s.steps += 4 + int64(len(literals))/4
			for k := 2; k < len(literals); k++ {
				if literal := literals[k]; bounds[literal.side.other()]+literal.at <= 0 {
					literals[1], literals[k] = literal, literals[1]
					c.watch(literal, w.clause, w.blocker)
					continue next
				}
			}
			if !s.set(w.blocker, reason{byClause, w.clause, 0}) {
				c.watches[slot] = append(watches[:kept], watches[i:]...)
				return false
			}
		}
		watches[kept], kept = w, kept+1
	}
	c.watches[slot] = watches[:kept]
	return true
}

// forget drops the half of the clauses that has served least lately, if there are too many. It needs level 0.
func (s *Solver) forget() {
	c := &s.clauses
	if len(c.all) < c.most {
		return
	}
	c.most += moreClauses
	idle := func(info clauseInfo) int64 {
		if info.levels <= fewLevels {
			return 0
		}
		return int64(c.now-c.arena[info.at-1].at+leastIdle) * int64(info.levels)
	}
	slices.SortStableFunc(c.all, func(a, b clauseInfo) int { return cmp.Compare(idle(a), idle(b)) })
	old, kept := *c, slices.Clone(c.all[:len(c.all)/2])
	c.arena, c.all = make([]atom, 0, len(old.arena)), c.all[:0]
	for slot := range c.watches {
		c.watches[slot] = c.watches[slot][:0]
	}
	for _, info := range kept {
		// All that is given has been propagated, so two literals of any other clause are open.
		if literals := old.literals(info.at); !slices.ContainsFunc(literals, s.holds) {
			clause := s.addClause(slices.DeleteFunc(literals, s.fails), info.levels)
			c.arena[clause-1].at = old.arena[info.at-1].at
		}
	}
	s.steps += int64(len(old.arena))
}
