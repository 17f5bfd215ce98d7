package exact

import "maoa/solver/internal/rcpsp"

// explain appends atoms that held before an event, and that together imply its side is at least a value.
// The value may be less than the event's own: the less is asked, the weaker the atoms, and the more a clause rules out.
func (s *Solver) explain(atoms []atom, i int32, at Tick) []atom {
	switch why := s.trail[i].why; why.cause {
	case byLink:
		return append(atoms, atom{side(why.a), at - why.b})
	case byOrder:
		a := &s.links.optional[why.a]
		return append(atoms, a.when, atom{a.from, at - a.lag})
	case byImpossibility:
		a := &s.links.optional[why.a]
		return append(atoms, atom{a.from, why.b}, atom{a.to, why.b + a.lag}.not())
	case byClause:
		implied := s.trail[i].side
		s.clauses.use(why.a)
		for _, literal := range s.clauses.literals(why.a) {
			if literal.side != implied {
				atoms = append(atoms, literal.not())
			}
		}
		return atoms
	case byOverload:
		return s.explainOverload(atoms, i)
	}
	panic("exact: a decision has no explanation")
}

// holder is a job whose compulsory part covers a tick, and the event since which it does.
type holder struct {
	user
	since int32
}

// explainOverload names just enough jobs that work at the event's tick, those that have done so longest first,
// and the bound from which the job itself would.
func (s *Solver) explainOverload(atoms []atom, i int32) []atom {
	e := &s.trail[i]
	resource, tick, j := e.why.a, e.why.b, e.side.variable()
	steps := s.problem.Capacity[resource]
	spare := steps[0].Level
	if len(steps) > 1 {
		spare = steps[rcpsp.StepAt(steps, tick)].Level
	}
	holders, users := s.learner.holders[:0], s.table.users[resource]
	s.steps += int64(len(users))
	for _, u := range users {
		begun, unfinished := atMost(u.job, tick), atLeast(u.job, tick+1-u.duration)
		switch {
		case u.job == j && e.side.isUpper():
			atoms, spare = append(atoms, begun), spare-u.amount
		case u.job == j:
			atoms, spare = append(atoms, unfinished), spare-u.amount
		case s.holds(begun) && s.holds(unfinished):
			if since := max(s.eventOf(begun), s.eventOf(unfinished)); since < i {
				holders = insertHolder(holders, holder{u, since})
			}
		}
	}
	s.learner.holders = holders
	count := 0
	for ; spare >= 0; count++ {
		spare -= holders[count].amount
	}
	for k := count - 1; k >= 0; k-- {
		if h := &holders[k]; spare+h.amount < 0 {
			spare += h.amount
		} else {
			atoms = append(atoms, atMost(h.job, tick), atLeast(h.job, tick+1-h.duration))
		}
	}
	return atoms
}

func insertHolder(holders []holder, h holder) []holder {
	holders = append(holders, h)
	at := len(holders) - 1
	for ; at > 0 && holders[at-1].since > h.since; at-- {
		holders[at] = holders[at-1]
	}
	holders[at] = h
	return holders
}
