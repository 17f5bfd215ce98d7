package exact

import "maoa/solver/internal/rcpsp"

// links hold the problem's arcs, and those of the pairs of jobs that cannot overlap. Each arc is there twice:
// between the starts, and the other way between their negatives.
type links struct {
	fixed [][]arc // by the side that they leave
	// optional has four arcs for each pair: two for either order. open lists those that leave each side.
	optional []optionalArc
	open     [][]optionalArc
}

// arc keeps a side at least lag above the one that it leaves.
type arc struct {
	to  side
	lag Tick
}

type optionalArc struct {
	arc
	from side
	// when is the order in which it holds, and number its place in links.optional.
	when   atom
	number int32
}

func (s *Solver) addLinks() {
	jobs := s.problem.Jobs
	s.links.fixed, s.links.open = make([][]arc, 2*len(jobs)), make([][]optionalArc, 2*len(jobs))
	for j := range jobs {
		for _, pred := range jobs[j].Preds {
			from, to := variable(pred.Job), variable(j)
			s.links.fixed[lower(from)] = append(s.links.fixed[lower(from)], arc{lower(to), pred.Lag})
			s.links.fixed[upper(to)] = append(s.links.fixed[upper(to)], arc{upper(from), pred.Lag})
		}
	}
}

// Beyond these, the pairs cost more than they prove.
const mostOrderedJobs, mostPairs = 600, 20_000

// addOrders gives a variable to each pair that cannot overlap, unless links or windows already keep it apart.
// What is learnt about an order holds at any time, where a bound holds only at one.
func (s *Solver) addOrders() {
	jobs := s.problem.Jobs
	if len(jobs) > mostOrderedJobs {
		return
	}
	most, distance := s.problem.HighestLevels(), longestPaths(jobs)
	var pairs [][2]variable
	for j := range variable(len(jobs)) {
		for i := range j {
			apart := distance[j][i] >= jobs[i].Duration || s.before(i, j) || s.before(j, i)
			if !apart && exclusive(&jobs[i], &jobs[j], most) {
				pairs = append(pairs, [2]variable{i, j})
			}
		}
	}
	if len(pairs) > mostPairs {
		return
	}
	for _, pair := range pairs {
		order := s.addVariable(0, 1)
		s.addOptional(pair[0], pair[1], atLeast(order, 1))
		s.addOptional(pair[1], pair[0], atMost(order, 0))
	}
}

func (s *Solver) before(i, j variable) bool {
	return s.holds(atLeast(j, s.problem.Jobs[i].Duration-s.bounds[upper(i)]))
}

func (s *Solver) addOptional(first, second variable, when atom) {
	l, lag := &s.links, s.problem.Jobs[first].Duration
	for _, ends := range [][2]side{{lower(first), lower(second)}, {upper(second), upper(first)}} {
		a := optionalArc{arc{ends[1], lag}, ends[0], when, int32(len(l.optional))}
		l.optional, l.open[a.from] = append(l.optional, a), append(l.open[a.from], a)
	}
}

func exclusive(a, b *rcpsp.Job, most []int64) bool {
	for _, x := range a.Demands {
		for _, y := range b.Demands {
			if x.Resource == y.Resource && x.Amount+y.Amount > most[x.Resource] {
				return true
			}
		}
	}
	return false
}

// longestPaths returns, for each job, how long links keep its start after that of each earlier one.
func longestPaths(jobs []rcpsp.Job) [][]Tick {
	distance := make([][]Tick, len(jobs))
	for j := range jobs {
		distance[j] = make([]Tick, j+1)
		for i := range j {
			distance[j][i] = -rcpsp.Never
		}
		for _, pred := range jobs[j].Preds {
			for i, d := range distance[pred.Job] {
				if d > -rcpsp.Never {
					distance[j][i] = max(distance[j][i], d+pred.Lag)
				}
			}
		}
	}
	return distance
}

// followLinks passes a start's bound on.
func (s *Solver) followLinks(v side) bool {
	bounds := s.bounds
	at, open := bounds[v], s.links.open[v]
	for _, a := range s.links.fixed[v] {
		if at+a.lag > bounds[a.to] && !s.set(atom{a.to, at + a.lag}, reason{byLink, int32(v), a.lag}) {
			return false
		}
	}
	s.steps += int64(len(open)+len(s.links.fixed[v])) / 2
	for i := range open {
		a := &open[i]
		pushed := atom{a.to, at + a.lag}
		switch {
		case pushed.at <= bounds[a.to] || s.fails(a.when):
		case s.holds(a.when):
			if !s.set(pushed, reason{byOrder, a.number, 0}) {
				return false
			}
		case s.fails(pushed):
			s.set(a.when.not(), reason{byImpossibility, a.number, at})
		}
	}
	return true
}

// followOrder applies the arcs of an order that has just been decided.
func (s *Solver) followOrder(v side) bool {
	first := 2 * (int(v) - len(s.links.fixed))
	for i := first; i < first+2; i++ {
		a := &s.links.optional[i]
		if !s.set(atom{a.to, s.bounds[a.from] + a.lag}, reason{byOrder, a.number, 0}) {
			return false
		}
	}
	return true
}
