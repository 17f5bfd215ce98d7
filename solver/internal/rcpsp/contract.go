package rcpsp

import (
	"cmp"
	"slices"
)

// Contraction is a problem without the jobs that have nothing to decide: those that contest no resource and
// have no limit. Such a job starts when its links allow, so arcs around it say the same. In real plans that is
// often half of the jobs.
//
// The contracted problem's first job stands for the start, and its last for the finish of the jobs left out.
type Contraction struct {
	Problem *Problem
	whole   *Problem
	// number is each job's in the contracted problem, or 0 if it is left out.
	number []int32
	sorter sorter
}

// Contract returns nil unless a good part of the jobs can be left out. The problem must not be a likeness of a plan.
func (p *Problem) Contract() *Contraction {
	contested := p.contested()
	c := &Contraction{whole: p, number: make([]int32, len(p.Jobs))}
	jobs := []Job{{Latest: Never, Due: Never}}
	// bypass holds, for a job that is left out, the arcs that reach it from jobs that are kept.
	bypass := make([][]Arc, len(p.Jobs))
	finish := Job{Latest: Never, Due: Never}
	for j, job := range contested.Jobs {
		var preds []Arc
		for _, arc := range job.Preds {
			if number := c.number[arc.Job]; number > 0 {
				preds = append(preds, Arc{number, arc.Lag})
			}
			preds = appendLengthened(preds, bypass[arc.Job], arc.Lag)
		}
		if len(job.Demands) == 0 && job.Latest == Never && job.Due == Never {
			around := longestArcs(append(slices.Clip(preds), Arc{Lag: job.Release}))
			if isWorthBypassing(around, job.Succs) {
				bypass[j] = around
				finish.Preds = appendLengthened(finish.Preds, around, job.Duration)
				continue
			}
		}
		job.Preds = longestArcs(preds)
		c.number[j], jobs = int32(len(jobs)), append(jobs, job)
	}
	endsWithItsJob := func(arc Arc) bool { return arc.Lag <= jobs[arc.Job].Duration }
	finish.Preds = slices.DeleteFunc(longestArcs(finish.Preds), endsWithItsJob)
	jobs = append(jobs, finish)
	if leftOut := len(p.Jobs) - len(jobs); leftOut < max(1, len(p.Jobs)/10) {
		return nil
	}
	var fits bool
	if c.Problem, fits = NewProblem(jobs, contested.Capacity); !fits {
		return nil
	}
	c.sorter = newSorter(len(p.Jobs))
	return c
}

func appendLengthened(to, arcs []Arc, by Tick) []Arc {
	for _, arc := range arcs {
		to = append(to, Arc{arc.Job, arc.Lag + by})
	}
	return to
}

// longestArcs keeps one arc from each job. That from the start goes too if another says as much.
func longestArcs(arcs []Arc) []Arc {
	slices.SortFunc(arcs, func(a, b Arc) int { return cmp.Or(cmp.Compare(a.Job, b.Job), cmp.Compare(b.Lag, a.Lag)) })
	arcs = slices.CompactFunc(arcs, func(a, b Arc) bool { return a.Job == b.Job })
	saysAsMuch := func(arc Arc) bool { return arc.Lag >= arcs[0].Lag }
	if len(arcs) > 1 && arcs[0].Job == 0 && slices.ContainsFunc(arcs[1:], saysAsMuch) {
		return arcs[1:]
	}
	return arcs
}

// isWorthBypassing is false for a job where many arcs meet, such as the edge of a phase.
func isWorthBypassing(in, out []Arc) bool {
	const mostArcsIn, mostArcsAdded = 8, 4
	return len(in) <= mostArcsIn && len(in)*len(out) <= len(in)+len(out)+mostArcsAdded
}

// ShortenList returns the order that a list of the whole problem gives the jobs that are kept.
func (c *Contraction) ShortenList(whole []int32) []int32 {
	list := make([]int32, 1, len(c.Problem.Jobs))
	for _, j := range whole {
		if number := c.number[j]; number > 0 {
			list = append(list, number)
		}
	}
	return append(list, int32(len(c.Problem.Jobs)-1))
}

// Shorten returns a forward solution of the whole problem as one of the contracted.
func (c *Contraction) Shorten(x *Solution) *Solution {
	short := NewSolution(c.Problem)
	copy(short.List, c.ShortenList(x.List))
	for j, number := range c.number {
		if number > 0 {
			short.Start[number] = x.Start[j]
		}
	}
	short.Start[len(short.Start)-1], short.Cost = x.Cost.Makespan, x.Cost
	return &short
}

// Expand sets x to the solution of the whole problem that a forward one of the contracted stands for.
func (c *Contraction) Expand(x, short *Solution) {
	position := make([]Tick, len(short.List))
	for i, number := range short.List {
		position[number] = Tick(i)
	}
	// A job that was left out follows its last predecessor in the list.
	inOrder, key := make([]int32, len(c.number)), make([]Tick, len(c.number))
	for j, number := range c.number {
		inOrder[j] = int32(j)
		if number > 0 {
			x.Start[j], key[j] = short.Start[number], position[number]
			continue
		}
		job := &c.whole.Jobs[j]
		x.Start[j] = follow(job.Preds, x.Start, job.Release)
		for _, arc := range job.Preds {
			key[j] = max(key[j], key[arc.Job])
		}
	}
	c.sorter.sort(x.List, inOrder, false, key, Tick(len(position)))
	x.Direction, x.Cost = Forward, c.whole.CostOf(x.Start, c.whole.Makespan(x.Start))
}
