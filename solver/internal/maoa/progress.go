package maoa

import (
	"math/bits"

	"maoa/solver/internal/rcpsp"
)

// progress is how much work a schedule has done by the start of each bucket of time.
type progress []int64

// gauge measures progress. Work is a job's share of the resources times its duration, as in RBCO's equation 2.
type gauge struct {
	jobs []gaugedJob
	// A bucket has 1<<bucketBits ticks. Work from the tick end on is not counted.
	bucketBits int
	end        rcpsp.Tick
}

type gaugedJob struct {
	rate     int64 // work for each tick
	duration rcpsp.Tick
}

// newGauge suits schedules that are not much longer than a makespan.
func newGauge(p *rcpsp.Problem, makespan rcpsp.Tick) *gauge {
	g := &gauge{jobs: make([]gaugedJob, len(p.Jobs)), end: makespan + makespan/8}
	// More buckets than about twice the jobs would take longer to sum than the jobs do.
	const mostBuckets = 256
	g.bucketBits = bits.Len(uint(int(g.end) / min(mostBuckets, 2*len(p.Jobs)+1)))
	capacity, weights := p.HighestLevels(), scarcity(p)
	for j := range p.Jobs {
		g.jobs[j].duration = p.Jobs[j].Duration
		for _, d := range p.Jobs[j].Demands {
			g.jobs[j].rate += (shareOf(d, capacity) * weights[d.Resource]).floor()
		}
	}
	return g
}

// shareOf returns how much of its resource a demand takes.
func shareOf(d rcpsp.Demand, capacity []int64) q16 {
	return q16(d.Amount << 16 / max(1, capacity[d.Resource]))
}

// scarcity weighs each resource by the fourth power of its load, against the busiest's.
// Keeping a resource with time to spare busy gains nothing.
func scarcity(p *rcpsp.Problem) []q16 {
	capacity, loads := p.HighestLevels(), make([]q16, len(p.Capacity))
	var highest q16
	for j := range p.Jobs {
		for _, d := range p.Jobs[j].Demands {
			loads[d.Resource] += shareOf(d, capacity) * q16(p.Jobs[j].Duration)
			highest = max(highest, loads[d.Resource])
		}
	}
	for k, load := range loads {
		relative := load << 16 / max(1, highest)
		squared := relative * relative >> 16
		loads[k] = squared * squared >> 16
	}
	return loads
}

func (g *gauge) newProgress() progress { return make(progress, g.bucket(g.end)+3) }

func (g *gauge) bucket(t rcpsp.Tick) int { return int(min(t, g.end) >> (g.bucketBits & 31)) }

// update measures an agent, unless that has been done. Many are replaced before they ever become parents.
func (g *gauge) update(a *agent) {
	if !a.measured {
		g.measure(a.progress, &a.Solution)
		a.measured = true
	}
}

// measure writes a schedule's progress. It notes where the rate of work changes, and sums that twice.
func (g *gauge) measure(done progress, x *rcpsp.Solution) {
	clear(done)
	for j, start := range x.Start {
		job := g.jobs[j]
		rate, finish := job.rate, start+job.duration
		if x.Finish != nil { // the same work, in whatever time the job takes here
			finish = x.Finish[j]
			rate = rate * int64(job.duration) / int64(max(1, finish-start))
		}
		g.changeRate(done, start, rate)
		g.changeRate(done, finish, -rate)
	}
	var perBucket, sum int64
	for i, change := range done {
		perBucket += change
		sum += perBucket
		done[i] = sum
	}
}

// changeRate divides a change between the bucket that it falls in and the next.
func (g *gauge) changeRate(changes progress, t rcpsp.Tick, by int64) {
	width := int64(1) << (g.bucketBits & 31)
	at, passed := g.bucket(t), int64(min(t, g.end))&(width-1)
	changes[at+1] += by * (width - passed)
	changes[at+2] += by * passed
}

// lead returns how much more work the guide does than the keeper, while the keeper starts the jobs of a window.
func (g *gauge) lead(guide, keeper *agent, w window) int64 {
	opens := g.bucket(keeper.Start[keeper.List[w.from]])
	closes := g.bucket(keeper.Start[keeper.List[w.to-1]]) + 1
	return guide.progress[closes] - guide.progress[opens] - (keeper.progress[closes] - keeper.progress[opens])
}
