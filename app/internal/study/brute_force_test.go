package study

import (
	"math"
	"slices"

	"maoa/solver/project"
)

const never = project.Work(math.MaxInt64)

// enumeration places activities one at a time, in every order and way and with every team, as early as they fit.
// It knows only plain links and constant capacities, and shares nothing with the solver.
type enumeration struct {
	plan   *project.Project
	staff  *project.Staff
	placed []placement
	best   project.Work
}

type placement struct {
	id            project.ID
	start, finish project.Work
	takes         []project.Amount
}

// bruteForce returns the shortest length of a tiny plan, or never.
func bruteForce(p *project.Project) project.Work {
	e := enumeration{plan: p, staff: p.Staff(), best: never}
	e.extend(0)
	return e.best
}

func (e *enumeration) extend(length project.Work) {
	if length >= e.best {
		return
	}
	if len(e.placed) == len(e.plan.Activities) {
		e.best = length
	}
	for _, a := range e.plan.Activities {
		ready := project.Work(0)
		for _, link := range a.Predecessors {
			ready = max(ready, e.finishOf(link.From))
		}
		if ready == never || e.finishOf(a.ID) != never {
			continue
		}
		for _, way := range a.Modes() {
			e.eachTeam(way.Demands, make([]project.Amount, len(e.plan.Resources)), func(takes []project.Amount) {
				if start := e.firstFit(ready, way.Duration, takes); start != never {
					e.placed = append(e.placed, placement{a.ID, start, start + way.Duration, takes})
					e.extend(max(length, start+way.Duration))
					e.placed = e.placed[:len(e.placed)-1]
				}
			})
		}
	}
}

func (e *enumeration) finishOf(id project.ID) project.Work {
	if i := slices.IndexFunc(e.placed, func(p placement) bool { return p.id == id }); i >= 0 {
		return e.placed[i].finish
	}
	return never
}

func (e *enumeration) eachTeam(needs []project.Demand, takes []project.Amount, visit func([]project.Amount)) {
	if len(needs) == 0 {
		visit(takes)
		return
	}
	rest, unit := slices.Clone(needs), min(needs[0].Amount, project.One)
	if rest[0].Amount -= unit; rest[0].Amount == 0 {
		rest = rest[1:]
	}
	for _, k := range e.staff.Candidates(needs[0].Resource) {
		more := slices.Clone(takes)
		more[k] += unit
		e.eachTeam(rest, more, visit)
	}
}

func (e *enumeration) firstFit(ready, duration project.Work, takes []project.Amount) project.Work {
	const horizon = 20 * day
	free := ready
	for at := ready; at < horizon; at += day {
		if !e.fits(at, takes) {
			free = at + day
		} else if at+day-free >= duration {
			return free
		}
	}
	return never
}

func (e *enumeration) fits(at project.Work, takes []project.Amount) bool {
	for k, load := range takes {
		r := &e.plan.Resources[k]
		for _, p := range e.placed {
			if r.UsedUp || p.start <= at && at < p.finish {
				load += p.takes[k]
			}
		}
		if load > r.Capacity {
			return false
		}
	}
	return true
}
