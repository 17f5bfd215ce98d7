package general

import (
	"slices"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// axisTrier makes trials in minutes of the project's working time.
type axisTrier struct {
	*rcpsp.TrialDecoder
	plan  *Plan
	order *Order
	// plannedEnd is the order's finish on the axis.
	plannedEnd, end rcpsp.Tick
	placeOf         []int32
	// durations and marked are by place in the list.
	durations []rcpsp.Tick
	marked    []bool
}

// lower returns the capacities and needs on one axis, or nil if that would not tell all.
func (t *Trials) lower() *rcpsp.Problem {
	p := t.plan
	if !p.oneAxis {
		return nil
	}
	problem := &rcpsp.Problem{Jobs: make([]rcpsp.Job, len(p.nodes))}
	var lastDate, length Work
	for k := range p.pools {
		var steps []rcpsp.Step
		for _, step := range p.stepsOf(&p.pools[k], true) {
			steps = append(steps, rcpsp.Step{From: rcpsp.Tick(step.From), Level: int64(step.Level)})
			lastDate = max(lastDate, step.From)
		}
		problem.Capacity = append(problem.Capacity, steps)
	}
	for j := range p.nodes {
		v := &p.nodes[j]
		if t.firm[j] && len(v.needs) > 0 {
			return nil
		}
		for i := range v.needs {
			problem.Jobs[j].Demands = append(problem.Jobs[j].Demands, p.demandOf(&v.needs[i]))
		}
		lastDate = max(lastDate, p.Work(v.release))
		length += t.Estimates[j].Most
		for i := range v.preds {
			length += max(v.preds[i].lag, -v.preds[i].lag)
		}
	}
	if lastDate+length > Work(rcpsp.MaxHorizon) {
		return nil
	}
	return problem
}

// newAxisTrier returns nil if the order needs the clock.
func (t *Trials) newAxisTrier(o *Order) *axisTrier {
	p := t.plan
	end := p.Work(o.planned.Cost.Finish)
	if t.axis == nil || end > Work(rcpsp.MaxHorizon) {
		return nil
	}
	a := &axisTrier{TrialDecoder: rcpsp.NewTrialDecoder(t.axis), plan: p, order: o, plannedEnd: rcpsp.Tick(end)}
	if a.TrialDecoder == nil {
		return nil
	}
	count := len(o.list)
	a.placeOf, a.durations, a.marked = make([]int32, count), rcpsp.Padded[rcpsp.Tick](count), rcpsp.Padded[bool](count)
	jobs := make([]rcpsp.TrialJob, count)
	for place, j := range o.list {
		v, job := &p.nodes[j], &jobs[place]
		if v.duration == 0 && o.floors[j] > p.origin { // on the axis an evening is the next morning
			return nil
		}
		a.placeOf[j] = int32(place)
		job.Release, job.Demands = rcpsp.Tick(p.Work(max(v.release, o.floors[j]))), t.axis.Jobs[j].Demands
		for i := range v.preds {
			if link := &v.preds[i]; o.chosen.binds(link) {
				job.Links = append(job.Links, rcpsp.TrialLink{
					From:     a.placeOf[link.from],
					FromEdge: uint8(link.fromEdge),
					ToEdge:   uint8(link.toEdge),
					Lag:      rcpsp.Tick(link.lag),
				})
			}
		}
	}
	a.List(jobs)
	return a
}

func (a *axisTrier) Try(durations []Work) (finish Time, fits bool) {
	for place, j := range a.order.list {
		a.durations[place] = rcpsp.Tick(durations[j])
	}
	if a.end = a.Decode(a.durations); a.end == a.plannedEnd { // which may be a morning
		return a.plan.Reported(a.order.planned.Cost.Finish), true
	}
	return a.plan.After(Work(a.end)), true
}

func (a *axisTrier) Keeps(promise *Promise) bool {
	return !slices.ContainsFunc(promise.edges, func(e dueEdge) bool {
		at := a.Start(a.placeOf[e.node])
		if e.edge == project.Finish {
			at = a.Finish(a.placeOf[e.node])
		}
		return e.at < a.plan.origin || Work(at) > a.plan.Work(e.at)
	})
}

func (a *axisTrier) MarkCritical(critical []bool) {
	for place := range a.marked {
		a.marked[place] = a.Finish(int32(place)) == a.end
	}
	a.MarkDrivers(a.marked)
	for place, j := range a.order.list {
		critical[j] = a.marked[place]
	}
}
