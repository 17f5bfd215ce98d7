package maoa

import (
	"cmp"
	"slices"

	"maoa/solver/internal/rcpsp"
)

// A draw looks at no more eligible jobs than this, or sampling a large plan would take quadratic time.
const mostCandidates = 128

// timeAfterFinish returns the critical path's length less each job's latest finish time.
// Going forward, a deadline or a hard limit brings the latest finish nearer.
func timeAfterFinish(jobs []rcpsp.Job, d rcpsp.Direction) []rcpsp.Tick {
	after := make([]rcpsp.Tick, len(jobs))
	var longest rcpsp.Tick
	sweep := func(floor func(job *rcpsp.Job) rcpsp.Tick) {
		for i := range jobs {
			j := i
			if d == rcpsp.Forward {
				j = len(jobs) - 1 - i
			}
			job := &jobs[j]
			after[j] = floor(job)
			for _, arc := range job.Succs {
				after[j] = max(after[j], arc.Lag+jobs[arc.Job].Duration+after[arc.Job]-job.Duration)
			}
			longest = max(longest, job.Release+job.Duration+after[j])
		}
	}
	sweep(func(*rcpsp.Job) rcpsp.Tick { return 0 })
	if end := longest; d == rcpsp.Forward {
		sweep(func(job *rcpsp.Job) rcpsp.Tick {
			limit := min(job.Due, job.Latest+job.Duration)
			if limit >= rcpsp.Never {
				return 0
			}
			// Even a distant limit outranks the finish, since the cost counts it first.
			return end + max(0, end-max(0, limit))
		})
	}
	return after
}

// LatestFinishList sets list to the order of the latest-finish rule, as simple levelling uses it.
func LatestFinishList(p *rcpsp.Problem, list []int32) {
	urgency := timeAfterFinish(p.Jobs, rcpsp.Forward)
	for j := range p.Jobs {
		list[j] = int32(j)
		for _, arc := range p.Jobs[j].Preds {
			urgency[j] = min(urgency[j], urgency[arc.Job])
		}
	}
	slices.SortStableFunc(list, func(a, b int32) int { return cmp.Compare(urgency[b], urgency[a]) })
}

// sample draws a list by regret-based biased sampling with the LFT rule (section 4.1).
func (l *lists) sample(x *rcpsp.Solution, d rcpsp.Direction) {
	x.Direction = d
	jobs, eligible := l.jobs[d], l.scratch[:0]
	for j := range jobs {
		if l.waiting[j] = int32(len(jobs[j].Preds)); l.waiting[j] == 0 {
			eligible = append(eligible, int32(j))
		}
	}
	for i := range x.List {
		from := l.rng.Between(0, max(0, len(eligible)-mostCandidates))
		chosen := from + l.roulette(eligible[from:min(len(eligible), from+mostCandidates)], l.afterFinish[d])
		j, last := eligible[chosen], len(eligible)-1
		x.List[i], eligible[chosen], eligible = j, eligible[last], eligible[:last]
		for _, arc := range jobs[j].Succs {
			if l.waiting[arc.Job]--; l.waiting[arc.Job] == 0 {
				eligible = append(eligible, arc.Job)
			}
		}
	}
}

// roulette chooses an index by equation 1, in which a job weighs its regret plus two.
func (l *lists) roulette(eligible []int32, afterFinish []rcpsp.Tick) int {
	least, total := afterFinish[eligible[0]], 0
	for _, j := range eligible {
		least, total = min(least, afterFinish[j]), total+int(afterFinish[j])
	}
	ball := l.rng.Below(total - len(eligible)*(int(least)-2))
	for i := 0; ; i++ {
		if ball -= int(afterFinish[eligible[i]]-least) + 2; ball < 0 {
			return i
		}
	}
}
