package general

import (
	"slices"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// rigid reports whether the node takes just its duration of the project's working time.
func (p *Plan) rigid(v *node) bool { return v.duration == 0 || v.calendar == p.office && !v.open }

// onOffice reports whether the arc's lag is working time on the project's calendar.
func (p *Plan) onOffice(a *arc) bool {
	return a.on == p.office || a.on == nil && (a.lag == 0 || p.office == p.hours.Clock)
}

// fitsOneAxis reports whether nothing is lost by counting only the project's working time.
func (p *Plan) fitsOneAxis() bool {
	// On that axis an evening is the next morning. An instant is taken to stand at the evening, so
	// one that may be held later must not have a pin or a due date in between.
	mayBeLater := make([]bool, len(p.nodes))
	beforeMorning := func(t Time) bool { return t != never && p.office.Next(t) > t }
	for j := range p.nodes {
		v, held := &p.nodes[j], false
		if !p.rigid(v) || v.opens != nil && v.opens != p.office {
			return false
		}
		for i := range v.preds {
			a := &v.preds[i]
			if !p.onOffice(a) {
				return false
			}
			begins := a.fromEdge == project.Start && p.nodes[a.from].duration > 0
			held = held || a.on == nil && (begins || mayBeLater[a.from])
		}
		if v.duration > 0 {
			continue
		}
		mayBeLater[j] = held || v.opens != nil && !v.closes || v.release > p.After(p.Work(v.release))
		if held && beforeMorning(v.pin) || mayBeLater[j] && beforeMorning(v.due) {
			return false
		}
	}
	return true
}

// draft is a problem whose times are still minutes of the project's work.
type draft struct {
	jobs     []draftJob
	capacity [][]project.Step
}

type draftJob struct {
	duration, release, due Work
	pinned, hasDue         bool
	preds                  []draftArc
	demands                []rcpsp.Demand
}

type draftArc struct {
	from int32
	lag  Work
}

// commonTick returns the common factor of all times, and whether each then fits a Tick.
func (d *draft) commonTick() (tick Work, fits bool) {
	var largest Work
	include := func(t Work) {
		tick = worktime.GCD(t, tick)
		largest = max(largest, t, -t)
	}
	for j := range d.jobs {
		job := &d.jobs[j]
		include(job.duration)
		include(job.release)
		include(job.due)
		for _, a := range job.preds {
			include(a.lag)
		}
	}
	for _, steps := range d.capacity {
		for _, step := range steps {
			include(step.From)
		}
	}
	tick = max(1, tick)
	return tick, largest/tick <= Work(rcpsp.MaxHorizon)
}

// problem divides the times by their common factor. The problem is nil if it is too long even so.
func (d *draft) problem() (*rcpsp.Problem, Work) {
	tick, fits := d.commonTick()
	if !fits {
		return nil, tick
	}
	ticks := func(w Work) rcpsp.Tick { return rcpsp.Tick(w / tick) }
	capacity := make([][]rcpsp.Step, len(d.capacity))
	for k, steps := range d.capacity {
		for _, step := range steps {
			capacity[k] = append(capacity[k], rcpsp.Step{From: ticks(step.From), Level: int64(step.Level)})
		}
	}
	jobs := make([]rcpsp.Job, len(d.jobs))
	for j := range d.jobs {
		in, job := &d.jobs[j], &jobs[j]
		job.Duration, job.Release, job.Demands = ticks(in.duration), ticks(in.release), in.demands
		job.Latest, job.Due = lastStart(job, capacity), rcpsp.Never
		if in.pinned {
			job.Latest = job.Release
		}
		if in.hasDue {
			job.Due = ticks(in.due)
		}
		job.Preds = make([]rcpsp.Arc, len(in.preds))
		for i, a := range in.preds {
			job.Preds[i] = rcpsp.Arc{Job: a.from, Lag: ticks(a.lag)}
		}
	}
	problem, _ := rcpsp.NewProblem(jobs, capacity)
	return problem, tick
}

// lastStart returns the hard limit of a job that needs capacity that does not last.
func lastStart(job *rcpsp.Job, capacity [][]rcpsp.Step) rcpsp.Tick {
	last := rcpsp.Never
	for _, d := range job.Demands {
		steps := capacity[d.Resource]
		for i := len(steps) - 1; i >= 0 && steps[i].Level < d.Amount; i-- {
			last = min(last, steps[i].From-job.Duration)
		}
	}
	return last
}

// counted returns a level in the pool's own unit. More than all its needs together makes no difference.
func (in *pool) counted(level project.Amount) project.Amount { return min(level, in.total) / in.unit }

func (p *Plan) demandOf(n *need) rcpsp.Demand {
	return rcpsp.Demand{Resource: int(n.pool), Amount: int64(n.amount / p.pools[n.pool].unit)}
}

// stepsOf returns what is free of a pool whose users are rigid, and otherwise its highest capacity.
func (p *Plan) stepsOf(in *pool, rigid bool) []project.Step {
	if !rigid {
		return []project.Step{{Level: in.counted(in.largest)}}
	}
	var steps []project.Step
	for _, step := range in.free[in.free.locate(p.office.Next(p.origin)) : len(in.free)-1] {
		steps = append(steps, project.Step{From: max(0, p.Work(step.From)), Level: in.counted(step.Level)})
	}
	return slices.CompactFunc(steps, func(a, b project.Step) bool { return a.Level == b.Level })
}

// nominal returns about how much of the project's working time passes during so much on a calendar.
func (p *Plan) nominal(w Work, on *calendar) Work {
	if on == nil {
		on = p.hours.Clock
	}
	if on == p.office || on.Weekly() == 0 || w == 0 {
		return w
	}
	scaled := w * p.office.Weekly() / on.Weekly()
	if w > 0 {
		return max(1, scaled)
	}
	return scaled
}

// lower returns the plan on one axis, with the usual selection. If it does not fit one, the result
// is only a likeness, which guides the search's choices.
func (p *Plan) lower() *draft {
	d := &draft{jobs: make([]draftJob, len(p.nodes))}
	for k := range p.pools {
		d.capacity = append(d.capacity, p.stepsOf(&p.pools[k], p.oneAxis))
	}
	for j := range p.nodes {
		v, job := &p.nodes[j], &d.jobs[j]
		job.duration, job.release, job.pinned = p.nominal(v.duration, v.calendar), p.Work(v.release), v.pinned()
		if job.hasDue = v.due != never; job.hasDue {
			job.due = p.Work(v.due)
		}
		job.demands = make([]rcpsp.Demand, len(v.needs))
		for i := range v.needs {
			job.demands[i] = p.demandOf(&v.needs[i])
		}
		if v.open && len(p.pools) > 0 { // the search only asks whether it competes
			k := max(0, slices.IndexFunc(p.pools, func(in pool) bool { return in.counted(in.largest) > 0 }))
			job.demands = []rcpsp.Demand{{Resource: k, Amount: int64(min(1, p.pools[k].counted(p.pools[k].largest)))}}
		}
		job.preds = make([]draftArc, 0, len(v.preds))
		for i := range v.preds {
			a := &v.preds[i]
			if !p.usual.binds(a) {
				continue
			}
			lag := Work(a.fromEdge)*d.jobs[a.from].duration + p.nominal(a.lag, a.on) - Work(a.toEdge)*job.duration
			job.preds = append(job.preds, draftArc{a.from, lag})
		}
	}
	return d
}
