// Package rcpsp is the scheduling problem in integers, and the serial scheme that decodes activity lists.
package rcpsp

import (
	"cmp"
	"slices"
	"sort"
)

// Tick is working time divided by the common factor of a plan's times.
type Tick = int32

const (
	// MaxHorizon leaves room in a Tick for a backward pass, which may span two horizons.
	MaxHorizon Tick = 1 << 28
	// Never stands for a limit that is not set.
	Never Tick = 1 << 30
)

// Arc is one end's view of the rule start(successor) >= start(predecessor) + Lag.
type Arc struct {
	Job int32
	Lag Tick
}

// Demand is a positive amount of one resource.
type Demand struct {
	Resource int
	Amount   int64
}

// Step is a capacity that holds from a tick until the next step.
type Step struct {
	From  Tick
	Level int64
}

// Job is an activity, or a dummy that stands for an edge of a phase.
type Job struct {
	Duration Tick
	Release  Tick // earliest start
	Latest   Tick // hard limit on the start, or Never
	Due      Tick // soft limit on the finish, or Never
	Preds    []Arc
	Succs    []Arc
	Demands  []Demand // empty when Duration is 0
}

// Problem is an RCPSP with minimum time lags and capacities that change. Its jobs are numbered in
// topological order. It is not changed once built, so workers share it.
type Problem struct {
	Jobs []Job
	// Capacity holds each resource's steps, the first of them at tick 0.
	Capacity [][]Step
	// Horizon is a tick that no forward pass goes beyond.
	Horizon Tick
	// Reversible says that a backward schedule is valid once shifted to 0, since nothing is tied to a
	// date, and that a forward pass in order of start cannot then lengthen it.
	Reversible bool
	// Elastic says that the problem is only a likeness of a plan whose jobs take longer at some times
	// than at others. Its solutions come from another scheme, and hold finishes too.
	Elastic bool
	// Picks is set if the problem is only a likeness of a plan with modes or people to choose. Its solutions
	// come from another scheme, and hold finishes and picks too.
	Picks *PickShape

	// anchored says that a hard limit depends on other jobs, so that only a forward pass can judge a list.
	anchored bool
	longest  Tick    // duration
	limited  []int32 // jobs with a Latest or a Due
}

// NewProblem fills in the jobs' successors. It reports false if the horizon is past MaxHorizon.
func NewProblem(jobs []Job, capacity [][]Step) (*Problem, bool) {
	p := &Problem{Jobs: jobs, Capacity: capacity}
	counts, arcs := make([]int, len(jobs)), 0
	for j := range jobs {
		for _, arc := range jobs[j].Preds {
			counts[arc.Job]++
		}
		arcs += len(jobs[j].Preds)
	}
	pool := make([]Arc, arcs)
	for j, count := range counts {
		jobs[j].Succs, pool = pool[:0:count], pool[count:]
	}
	lastDate, length := p.lastChange(), int64(0)
	for j := range jobs {
		job := &jobs[j]
		var longestLag Tick
		for _, arc := range job.Preds {
			jobs[arc.Job].Succs = append(jobs[arc.Job].Succs, Arc{int32(j), arc.Lag})
			longestLag = max(longestLag, arc.Lag-jobs[arc.Job].Duration)
		}
		length += int64(job.Duration) + int64(longestLag)
		lastDate = max(lastDate, job.Release)
		p.longest = max(p.longest, job.Duration)
		p.anchored = p.anchored || job.Latest != Never && (len(job.Preds) > 0 || len(job.Demands) > 0)
		if job.Latest != Never || job.Due != Never {
			p.limited = append(p.limited, int32(j))
		}
	}
	if length+int64(lastDate) > int64(MaxHorizon) {
		return nil, false
	}
	p.Horizon = lastDate + Tick(length)
	p.Reversible = lastDate == 0 && len(p.limited) == 0 && !overtakes(jobs)
	return p, true
}

// Rated reports whether the cost of a backward solution can be estimated.
func (p *Problem) Rated() bool { return !p.anchored }

// overtakes reports whether a successor may start before its predecessor.
func overtakes(jobs []Job) bool {
	return slices.ContainsFunc(jobs, func(job Job) bool {
		return slices.ContainsFunc(job.Preds, func(arc Arc) bool { return arc.Lag < 0 })
	})
}

// lastChange returns the tick from which every capacity is constant.
func (p *Problem) lastChange() Tick {
	var last Tick
	for _, steps := range p.Capacity {
		last = max(last, steps[len(steps)-1].From)
	}
	return last
}

// HighestLevels returns each resource's highest capacity.
func (p *Problem) HighestLevels() []int64 {
	highest := make([]int64, len(p.Capacity))
	for k, steps := range p.Capacity {
		for _, step := range steps {
			highest[k] = max(highest[k], step.Level)
		}
	}
	return highest
}

// StepAt returns the index of the step that holds at t.
func StepAt(steps []Step, t Tick) int {
	return sort.Search(len(steps), func(i int) bool { return steps[i].From > t }) - 1
}

// fitAlone returns the first start from t on at which the job fits the capacities with nothing
// else running, or Never. It counts the steps that it looks past.
func (p *Problem) fitAlone(job *Job, t Tick, looks *int) Tick {
	for moved := true; moved; {
		moved = false
		for _, d := range job.Demands {
			steps := p.Capacity[d.Resource]
			for i := StepAt(steps, t); i < len(steps) && steps[i].From < t+job.Duration; i++ {
				if *looks++; steps[i].Level >= d.Amount {
					continue
				}
				if i+1 == len(steps) {
					return Never
				}
				t, moved = steps[i+1].From, true
			}
		}
	}
	return t
}

// follow returns the first start from t on that a job's predecessors allow.
func follow(preds []Arc, start []Tick, t Tick) Tick {
	for _, arc := range preds {
		t = max(t, start[arc.Job]+arc.Lag)
	}
	return t
}

// Heads returns each job's earliest start when no two jobs compete. It stops at the first that is
// past its Latest. Where fitting the jobs between changes of capacity takes too long, the rest go by links alone.
func (p *Problem) Heads() []Tick {
	heads, looks := make([]Tick, len(p.Jobs)), 0
	for j := range p.Jobs {
		job := &p.Jobs[j]
		t := follow(job.Preds, heads, job.Release)
		if heads[j] = t; looks < MostLooks/2 {
			heads[j] = p.fitAlone(job, t, &looks)
		}
		if heads[j] > job.Latest || heads[j] == Never {
			break
		}
	}
	return heads
}

// Tails returns, for each job, the least time from its start to the end of the schedule.
func (p *Problem) Tails() []Tick {
	tails := make([]Tick, len(p.Jobs))
	for j := len(p.Jobs) - 1; j >= 0; j-- {
		tails[j] = p.Jobs[j].Duration
		for _, arc := range p.Jobs[j].Succs {
			tails[j] = max(tails[j], arc.Lag+tails[arc.Job])
		}
	}
	return tails
}

// Cost ranks schedules: hard limits first, then deadlines, then the finish.
type Cost struct {
	Breach   int64 // ticks by which hard limits are missed; a valid schedule has none
	Lateness int64
	Makespan Tick
	// Excess is what overdrawn stocks add to the makespan, in 256ths of a tick. A valid schedule has none.
	Excess int32
}

// Compare orders costs from best to worst.
func (c Cost) Compare(d Cost) int {
	if c.Breach != d.Breach {
		return cmp.Compare(c.Breach, d.Breach)
	}
	if c.Lateness != d.Lateness {
		return cmp.Compare(c.Lateness, d.Lateness)
	}
	return cmp.Compare(int64(c.Makespan)<<8+int64(c.Excess), int64(d.Makespan)<<8+int64(d.Excess))
}

// Less reports whether c is better than d.
func (c Cost) Less(d Cost) bool { return c.Compare(d) < 0 }

// Makespan returns the last finish, given the starts.
func (p *Problem) Makespan(start []Tick) (last Tick) {
	for j, t := range start {
		last = max(last, t+p.Jobs[j].Duration)
	}
	return last
}

// CostOf rates start times whose makespan is known.
func (p *Problem) CostOf(start []Tick, makespan Tick) Cost {
	cost := Cost{Makespan: makespan}
	for _, j := range p.limited {
		job := &p.Jobs[j]
		cost.Breach += int64(max(0, start[j]-job.Latest))
		cost.Lateness += int64(max(0, start[j]+job.Duration-job.Due))
	}
	return cost
}

// mirror returns the problem with time running backward from the horizon. Limits on how late a job
// may be become releases, so a backward pass pulls urgent work ahead. Jobs keep their numbers.
func (p *Problem) mirror() *Problem {
	m := &Problem{Jobs: make([]Job, len(p.Jobs)), Horizon: p.Horizon, Reversible: p.Reversible}
	for j := range p.Jobs {
		job := &p.Jobs[j]
		preds := make([]Arc, len(job.Succs))
		for i, arc := range job.Succs {
			preds[i] = Arc{arc.Job, arc.Lag + p.Jobs[arc.Job].Duration - job.Duration}
		}
		lastFinish := min(p.Horizon, job.Due)
		if p.anchored { // otherwise nothing can keep a job from its limit
			lastFinish = min(lastFinish, job.Latest+job.Duration)
		}
		lastFinish = max(0, lastFinish)
		m.Jobs[j] = Job{Duration: job.Duration, Release: p.Horizon - lastFinish, Preds: preds, Demands: job.Demands}
	}
	for j := range m.Jobs {
		for _, arc := range m.Jobs[j].Preds {
			m.Jobs[arc.Job].Succs = append(m.Jobs[arc.Job].Succs, Arc{int32(j), arc.Lag})
		}
	}
	for k, steps := range p.Capacity {
		if ramp := p.ramp(k); ramp > 0 { // an estimate allows for it afterwards
			steps = slices.Concat([]Step{{Level: steps[ramp].Level}}, steps[ramp+1:])
		}
		var mirrored []Step
		end := p.Horizon
		for _, step := range slices.Backward(steps) {
			if step.From < end || len(steps) == 1 {
				mirrored = append(mirrored, Step{p.Horizon - end, step.Level})
			}
			end = step.From
		}
		m.Capacity = append(m.Capacity, mirrored)
	}
	return m
}
