package general

import (
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// leastWork returns the least of the project's working time that the node takes.
func (v *node) leastWork() Work {
	if v.inHours {
		return v.duration
	}
	return 0
}

// leastLag returns the least of the project's working time that an arc keeps between two starts.
// It reports false if pauses or another calendar leave that open.
func (p *Plan) leastLag(a *arc, to *node) (Work, bool) {
	lag := a.lag
	if !p.onOffice(a) {
		// A calendar that measures no lag includes the project's: see arcFor.
		if lag < 0 {
			return 0, false
		}
		lag = 0
	}
	if a.fromEdge == project.Finish {
		lag += p.nodes[a.from].leastWork()
	}
	if a.toEdge == project.Finish {
		return lag - to.duration, p.rigid(to)
	}
	return lag, true
}

// relax returns a problem in the project's working time that admits every schedule of the plan, for proofs.
//
// A job stands for the first of a node's work, as if it had no pauses. Nodes that pause at the same
// times can overlap no more than their pool allows, so those keep their needs. The others lose theirs.
func (p *Plan) relax() *draft {
	d := &draft{jobs: make([]draftJob, len(p.nodes))}
	for k := range p.pools {
		d.capacity = append(d.capacity, p.stepsOf(&p.pools[k], p.pools[k].usable == p.office))
	}
	for j := range p.nodes {
		v, job := &p.nodes[j], &d.jobs[j]
		job.duration, job.release, job.pinned = v.leastWork(), p.Work(p.heads[j][project.Start]), p.surePin(v) != never
		for i := range v.needs {
			if n := &v.needs[i]; v.inHours && n.idle == nil {
				job.demands = append(job.demands, p.demandOf(n))
			}
		}
		for i := range v.preds {
			a := &v.preds[i]
			if lag, known := p.leastLag(a, v); known && a.choice == noChoice {
				job.preds = append(job.preds, draftArc{a.from, lag})
			}
		}
	}
	return d
}

// Relaxation is a problem whose lower bounds hold for the plan.
type Relaxation struct {
	// Problem is nil if it would be too long.
	Problem *rcpsp.Problem
	Tick    Work
	// Exact says that its schedules are the plan's.
	Exact bool
	// Bound is a cost that no schedule beats in any of its parts. It follows the calendars exactly.
	Bound Cost
}

// Relax returns what proofs work on.
func (m *Model) Relax() Relaxation {
	heads := Solution{Times: m.heads}
	m.rate(&heads)
	r := Relaxation{Problem: m.Problem, Tick: m.tick, Bound: heads.Cost}
	if m.menu != nil {
		return m.relaxOpen(r)
	}
	if r.Exact = m.oneAxis && !m.HasChoices(); r.Exact {
		return r
	}
	r.Problem, r.Tick = m.relax().problem()
	if !m.oneAxis && r.Problem != nil {
		r.Bound.Finish = max(r.Bound.Finish, m.supplyBound(m.workAfter(r)))
	}
	return r
}

// workAfter returns the least of the project's working time from each node's finish to the end.
func (p *Plan) workAfter(r Relaxation) []Work {
	tails, after := r.Problem.Tails(), make([]Work, len(p.nodes))
	for j := range p.nodes {
		v := &p.nodes[j]
		for i := range v.preds {
			a := &v.preds[i]
			source := &p.nodes[a.from]
			lag, known := p.leastLag(a, v)
			if known && a.choice == noChoice && (a.fromEdge == project.Finish || p.rigid(source)) {
				after[a.from] = max(after[a.from], lag-source.leastWork()+Work(tails[j])*r.Tick)
			}
		}
	}
	return after
}

// FromRelaxation returns the plan's own schedule in the order of a relaxed one. If the relaxation is exact, that is
// no worse.
func (m *Model) FromRelaxation(r Relaxation, starts []rcpsp.Tick) *Solution {
	times := make(Times, len(m.nodes))
	for j, start := range starts {
		times[j][project.Start] = Time(start)
	}
	x := m.Decode(m.inOrder(times, m.usual.binds))
	if !r.Exact || !m.anyLoose {
		return x
	}
	// Predecessors first may lose what a successor gained by starting early.
	same, _ := m.FromSearch(&rcpsp.Solution{Start: starts}) // one axis is never too long
	if same.Cost.Less(x.Cost) {
		return same
	}
	return x
}
