package rcpsp

// ramp returns how many of a resource's first steps are a short rise, such as work under way leaves as it ends.
func (p *Problem) ramp(k int) int {
	steps, count := p.Capacity[k], 0
	for !p.anchored && count+1 < len(steps) && steps[count+1].Level > steps[count].Level && steps[count+1].From <= p.longest {
		count++
	}
	return count
}

// estimator rates a backward solution of a problem with dates, as if it were moved, whole, as early as
// its releases and the ramps allow. Other changes of capacity it met where its parent's makespan put them.
//
// Without that each backward child would need a forward pass to be judged, and one date would cost the
// search a third of its passes.
type estimator struct {
	problem  *Problem
	released []int32
	ramps    [][]Step // by resource, each with the step that ends it; nil if there are none
	rampEnd  Tick
	early    []int32
	load     []int64
}

func newEstimator(p *Problem) estimator {
	e := estimator{problem: p}
	for j := range p.Jobs {
		if p.Jobs[j].Release > 0 {
			e.released = append(e.released, int32(j))
		}
	}
	e.ramps, e.load = make([][]Step, len(p.Capacity)), Padded[int64](len(p.Capacity))
	for k, steps := range p.Capacity {
		if count := p.ramp(k); count > 0 {
			e.ramps[k], e.rampEnd = steps[:count+1], max(e.rampEnd, steps[count].From)
		}
	}
	return e
}

func (e *estimator) estimate(x *Solution) Cost {
	jobs, cost := e.problem.Jobs, Cost{Makespan: x.Cost.Makespan}
	for _, j := range e.released {
		cost.Makespan = max(cost.Makespan, x.Start[j]+jobs[j].Duration+jobs[j].Release)
	}
	if e.rampEnd > 0 {
		cost.Makespan = e.overRamps(x, cost.Makespan)
	}
	for _, j := range e.problem.limited {
		cost.Lateness += int64(max(0, cost.Makespan-x.Start[j]-jobs[j].Due))
	}
	return cost
}

// overRamps returns the least makespan, from one on, with which no job starts before a ramp has room for it.
func (e *estimator) overRamps(x *Solution, makespan Tick) Tick {
	// With more jobs at the start than this, they add little to what the first of them say.
	const mostEarly = 64
	jobs := e.problem.Jobs
	fromEnd := func(j int32) Tick { return x.Start[j] + jobs[j].Duration }
	e.early = e.early[:0]
	for i := len(x.List) - 1; i >= 0 && len(e.early) < mostEarly; i-- {
		if j := x.List[i]; makespan-fromEnd(j) < e.rampEnd && len(jobs[j].Demands) > 0 {
			e.early = append(e.early, j)
		}
	}
	for _, j := range e.early {
		begins := fromEnd(j)
		for _, d := range jobs[j].Demands {
			e.load[d.Resource] = 0
		}
		for _, other := range e.early {
			if x.Start[other] < begins && begins <= fromEnd(other) {
				for _, d := range jobs[other].Demands {
					e.load[d.Resource] += d.Amount
				}
			}
		}
		for _, d := range jobs[j].Demands {
			for ramp := e.ramps[d.Resource]; len(ramp) > 1 && ramp[0].Level < e.load[d.Resource]; ramp = ramp[1:] {
				makespan = max(makespan, begins+ramp[1].From)
			}
		}
	}
	return makespan
}
