package maoa

import (
	"context"
	"slices"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/internal/wyrand"
	"maoa/solver/project"
)

const (
	excerptJobs = 60
	// On plans of 120 jobs, excerpts gain less than the crossovers that they displace. On 300 they gain more.
	excerptsFrom = 200
)

// excerpt is a window of a schedule as a problem of its own (after Debels and Vanhoucke 2007). What
// comes before is packed left and what comes after is packed right, so whatever the window gains, the
// whole schedule gains. In a large plan, where crossovers improve one place and spoil another, such
// gains add up.
//
// Its first job stands for the jobs before, and its last for those after. It leaves out dates and
// changes of capacity, so its schedule is only an order for a real pass to judge.
type excerpt struct {
	left, right []rcpsp.Tick // each job's start when packed to either side
	opens, ends rcpsp.Tick
	origin      rcpsp.Tick // the time of the excerpt's tick 0
	members     []int32
	number      []int32 // of each job in the excerpt, or 0
	placements  int64   // made by all its searches
}

// cut chooses the members: about size jobs from a random place in a list sorted by start.
func (e *excerpt) cut(p *rcpsp.Problem, list []int32, size int, rng *wyrand.Source) {
	// The ends of the schedule get their turn as often as its middle.
	first := max(0, min(len(list)-size, rng.Between(-size/2, len(list)-size/2)))
	e.opens, e.origin, e.members = e.left[list[first]], rcpsp.Never, e.members[:0]
	clear(e.number)
	// The window ends where enough of the jobs that are not yet finished have begun.
	var starts []rcpsp.Tick
	for j := range p.Jobs {
		if e.left[j]+p.Jobs[j].Duration > e.opens {
			starts = append(starts, e.right[j])
		}
	}
	slices.Sort(starts)
	if e.ends = rcpsp.Never; len(starts) > size {
		e.ends = starts[size]
	}
	var last rcpsp.Tick
	for j := range p.Jobs {
		if e.left[j]+p.Jobs[j].Duration > e.opens && e.right[j] < e.ends {
			e.members = append(e.members, int32(j))
			e.origin = min(e.origin, e.left[j])
			last = max(last, e.right[j]+p.Jobs[j].Duration)
			e.number[j] = int32(len(e.members))
		}
	}
	e.ends, e.origin = min(e.ends, last), min(e.origin, e.opens)
}

func (e *excerpt) isAfter(p *rcpsp.Problem, j int32) bool {
	return e.number[j] == 0 && e.left[j]+p.Jobs[j].Duration > e.opens
}

func (e *excerpt) problem(p *rcpsp.Problem) (*rcpsp.Problem, bool) {
	jobs := make([]rcpsp.Job, len(e.members)+2)
	end, capacity := &jobs[len(jobs)-1], make([][]rcpsp.Step, len(p.Capacity))
	for k, steps := range p.Capacity {
		capacity[k] = []rcpsp.Step{{Level: steps[rcpsp.StepAt(steps, (e.opens+e.ends)/2)].Level}}
	}
	for i, j := range e.members {
		job, own := &p.Jobs[j], &jobs[i+1]
		own.Duration, own.Demands = job.Duration, job.Demands
		release := max(job.Release, min(e.left[j], e.opens))
		lead := min(job.Duration, e.ends-e.right[j])
		for _, arc := range job.Preds {
			if number := e.number[arc.Job]; number > 0 {
				own.Preds = append(own.Preds, rcpsp.Arc{Job: number, Lag: arc.Lag})
			} else if !e.isAfter(p, arc.Job) {
				release = max(release, e.left[arc.Job]+arc.Lag)
			}
		}
		for _, arc := range job.Succs {
			if e.isAfter(p, arc.Job) {
				lead = max(lead, arc.Lag+e.ends-e.right[arc.Job])
			}
		}
		own.Preds = append(own.Preds, rcpsp.Arc{Lag: release - e.origin})
		// The last job lasts as long as any can overhang it, so that it alone decides the makespan.
		end.Preds = append(end.Preds, rcpsp.Arc{Job: int32(i + 1), Lag: lead})
		end.Duration = max(end.Duration, job.Duration-lead)
		for _, d := range job.Demands {
			capacity[d.Resource][0].Level = max(capacity[d.Resource][0].Level, d.Amount)
		}
	}
	for i := range jobs {
		jobs[i].Latest, jobs[i].Due = rcpsp.Never, rcpsp.Never
	}
	return rcpsp.NewProblem(jobs, capacity)
}

// relearn searches an excerpt of the forward solution x, and decodes x again in the order found.
// It reports whether x is then a schedule. The excerpt's passes count by their share of the jobs.
func (w *worker) relearn(x *rcpsp.Solution) bool {
	// This many schedules for each let a search go over the whole plan a few times.
	schedules := max(200, min(20_000, w.expected/int64(3*len(w.workers))))
	e, p, turned := &w.excerpt, w.problem, &w.spare[1]
	if e.left == nil {
		e.left = make([]rcpsp.Tick, len(p.Jobs))
		e.right = make([]rcpsp.Tick, len(p.Jobs))
		e.number = make([]int32, len(p.Jobs))
	}
	if w.scheme.Turn(turned, x); !w.decode(turned) {
		return false
	}
	for j := range p.Jobs {
		e.left[j] = x.Start[j]
		e.right[j] = max(x.Start[j], x.Cost.Makespan-turned.Start[j]-p.Jobs[j].Duration)
	}
	w.scheme.Sort(turned, x)
	e.cut(p, turned.List, excerptJobs, w.rng)
	part, ok := e.problem(p)
	share := func(passes int64) int64 {
		return (passes*int64(len(e.members)+2) + int64(len(p.Jobs)) - 1) / int64(len(p.Jobs))
	}
	if !ok || len(e.members) < 2 || share(schedules) >= w.allowance-w.passes {
		return false
	}
	present := rcpsp.NewSolution(part)
	end := len(present.Start) - 1
	for i, j := range e.members {
		present.Start[i+1] = e.left[j] - e.origin
	}
	present.Start[end] = e.ends - e.origin
	present.Cost.Makespan = present.Start[end] + part.Jobs[end].Duration
	settings := project.Settings{Variant: project.Tuned, Schedules: schedules, Seed: w.rng.Next()}
	config := Config{Settings: settings, Workers: 1, Incumbent: &present}
	w.inExcerpts.Add(1)
	found := (&search{Config: config, problem: part}).run(context.Background())
	w.inExcerpts.Add(-1)
	w.count(int(share(found.Schedules)))
	e.placements += found.Placements

	gain := e.ends - e.origin - found.Best.Start[end]
	turned.Cost.Makespan = 0
	for j := range p.Jobs {
		start := e.left[j]
		if number := e.number[j]; number > 0 {
			start = e.origin + found.Best.Start[number]
		} else if e.isAfter(p, int32(j)) {
			start = e.right[j] - gain
		}
		for _, arc := range p.Jobs[j].Preds {
			start = max(start, turned.Start[arc.Job])
		}
		turned.List[j], turned.Start[j] = int32(j), max(0, start)
		turned.Cost.Makespan = max(turned.Cost.Makespan, start)
	}
	w.scheme.Sort(x, turned)
	return w.decode(x)
}
