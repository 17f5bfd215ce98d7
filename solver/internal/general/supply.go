package general

import (
	"cmp"
	"slices"
	"sort"

	"maoa/solver/project"
)

// supplyBound reasons that the nodes whose heads are from some time on cannot all be done before their
// pool has supplied their work, in the hours that it can be used. The last of them has more to follow.
func (p *Plan) supplyBound(after []Work) Time {
	users := make([][]user, len(p.pools))
	for j := range p.nodes {
		for _, n := range p.nodes[j].needs {
			users[n.pool] = append(users[n.pool], user{int32(j), n.amount})
		}
	}
	head := func(u user) Time { return p.heads[u.node][project.Start] }
	bound := p.origin
	for k := range p.pools {
		in := &p.pools[k]
		if in.counted(in.largest) > 1<<16 { // its work could overflow, so it proves nothing
			continue
		}
		slices.SortFunc(users[k], func(a, b user) int { return cmp.Compare(head(b), head(a)) })
		s := p.newSupply(in)
		var asked int64
		leastAfter := Work(never)
		for _, u := range users[k] {
			asked += int64(u.amount/in.unit) * int64(p.nodes[u.node].duration)
			leastAfter = min(leastAfter, after[u.node])
			if done := s.when(s.before(head(u)) + asked); done < never {
				bound = max(bound, done, p.After(p.Work(done)+leastAfter))
			}
		}
	}
	return bound
}

// supply is a pool's free capacity, summed over the time that it is usable.
type supply struct {
	usable *calendar
	steps  []supplyStep
}

type supplyStep struct {
	from          Work // on usable
	level, before int64
}

func (p *Plan) newSupply(in *pool) supply {
	s := supply{usable: in.usable}
	for i, step := range in.free[:len(in.free)-1] {
		next := supplyStep{from: in.usable.Work(max(p.origin, step.From)), level: int64(in.counted(step.Level))}
		if i > 0 {
			last := s.steps[i-1]
			next.before = last.before + last.level*int64(next.from-last.from)
		}
		s.steps = append(s.steps, next)
	}
	return s
}

func (s supply) before(t Time) int64 {
	w := s.usable.Work(t)
	step := s.steps[sort.Search(len(s.steps), func(i int) bool { return s.steps[i].from > w })-1]
	return step.before + step.level*int64(w-step.from)
}

// when returns the moment by which a positive amount has been supplied, or never.
func (s supply) when(amount int64) Time {
	step := s.steps[sort.Search(len(s.steps), func(i int) bool { return s.steps[i].before >= amount })-1]
	if step.level == 0 {
		return never
	}
	return s.usable.Finish(step.from + Work((amount-step.before+step.level-1)/step.level))
}
