package menu

import (
	"math"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/internal/wyrand"
)

// Chooser is one worker's behaviours on choices, and the rule by which its passes weigh one mode against another.
type Chooser struct {
	_ rcpsp.Padding
	*Coding
	rng wyrand.Source
	// uses holds those of each node's modes side by side, from usesAt[node] on.
	uses   []int64
	usesAt []int32
	// mostPerPass is how many other modes there are to try.
	mostPerPass int64
	// timeWeight is that of a tick: the usual difference between a job's modes weighs unitWeight.
	timeWeight int64
	// step is how much better than the best the passes aim to be.
	step rcpsp.Tick

	// best is the cost to beat.
	best rcpsp.Cost
	// Trials counts the placements that were tried besides one for each job, and MostTrials limits that.
	Trials, MostTrials int64

	// These hold for one pass.
	prices []stockPrice
	time   timePrice
	_      rcpsp.Padding
}

// stockPrice is what a pass pays for a unit of a stock: spare for any, and overdrawn on top for one too many.
type stockPrice struct {
	over             int64 // by how much the modes overdraw it now
	spare, overdrawn int64
}

// timePrice is what a pass pays for a tick: soon for any, and late on top for one by which a job finishes
// later than it did, less urge. load is the price of a mode's load.
type timePrice struct{ soon, late, urge, load int64 }

// NewChooser takes the length in a solution's ticks of some working time.
func NewChooser(c *Coding, ticks func(work int64) int64) *Chooser {
	ch := &Chooser{Coding: c, best: rcpsp.Cost{Breach: math.MaxInt64}, usesAt: make([]int32, len(c.jobs))}
	ch.prices = rcpsp.Padded[stockPrice](len(c.stocks))
	var spread, length, count int64
	for i, job := range c.Jobs {
		shortest, longest := job.Modes[0].Duration, job.Modes[0].Duration
		ch.usesAt[c.jobNodes[i]] = int32(len(ch.uses))
		for _, mode := range job.Modes {
			shortest, longest = min(shortest, mode.Duration), max(longest, mode.Duration)
			ch.uses = append(ch.uses, mode.uses...)
		}
		if length += int64(longest); len(job.Modes) > 1 {
			spread, count = spread+int64(longest-shortest), count+1
		}
		ch.mostPerPass += int64(len(job.Modes) - 1)
	}
	if spread == 0 {
		spread, count = length, int64(len(c.Jobs))
	}
	total := max(1, ticks(spread))
	ch.timeWeight = max(1, unitWeight*count/total)
	ch.step = rcpsp.Tick(max(1, total/max(1, 4*count)))
	return ch
}

// Seed starts the chooser's random numbers.
func (c *Chooser) Seed(seed, stream uint64) { c.rng = wyrand.New(seed, stream) }

// Beat tells the chooser the best cost of any schedule so far.
func (c *Chooser) Beat(best rcpsp.Cost) {
	if best.Less(c.best) {
		c.best = best
	}
}

func (c *Chooser) chance(sixteenths int) bool { return c.rng.Below(16) < sixteenths }

// sixteenths returns a random share of a weight.
func (c *Chooser) sixteenths(weight int64, least, most int) int64 {
	return weight * int64(c.rng.Between(least, most)) >> 4
}

// Begin readies a pass: it draws the prices, and marks the jobs for which the pass tries nothing else.
func (c *Chooser) Begin(x *rcpsp.Solution) {
	c.drawPrices(x)
	modes, tried := x.Picks.Modes, uint64(triedJobs)
	if c.Trials+c.mostPerPass > c.MostTrials {
		tried = 0
	}
	var dice uint64
	for j := range modes {
		if j%16 == 0 {
			dice = c.rng.Next()
		}
		untried := (tried - 1 - dice&15) >> 63 // a branch here could not be predicted
		modes[j] |= uint16(untried) * sameMode
		dice >>= 4
	}
	if len(x.Picks.Teams) > 0 && !c.chance(restaffingPasses) {
		keepTeams(x.Picks)
	}
}

func (c *Chooser) drawPrices(x *rcpsp.Solution) {
	modes, stocks := x.Picks.Modes, len(c.prices)
	for k := range c.prices {
		over := -c.stocks[k].left
		for _, node := range c.jobNodes {
			over += c.uses[int(c.usesAt[node])+int(modes[node]&modeBits)*stocks+k]
		}
		weight := c.stocks[k].weight
		c.prices[k] = stockPrice{over: over, spare: c.sixteenths(weight, 0, mostSpare), overdrawn: weight}
	}
	c.time = timePrice{
		late: c.sixteenths(c.timeWeight, leastLate, mostLate),
		soon: c.sixteenths(c.timeWeight, 0, mostSoon),
		load: int64(c.rng.Between(0, mostLoad)),
	}
	// A solution that only overdraws a stock need not get shorter too.
	if x.Cost.Makespan >= c.best.Makespan {
		c.time.urge = int64(c.step)
	}
}

// TriesModes reports whether the pass is to try other modes for a job.
func TriesModes(pick uint16) bool { return pick&sameMode == 0 }

// TriesPeople reports whether it is to look for the people who are free soonest.
func TriesPeople(pick uint16) bool { return pick&sameTeam == 0 }

// Release gives back a mode's stock, so that Price can weigh it against others. Take must follow.
func (c *Chooser) Release(mode *Mode) {
	for k, use := range mode.uses {
		c.prices[k].over -= use
	}
}

// Take draws a mode's stock.
func (c *Chooser) Take(mode *Mode) {
	for k, use := range mode.uses {
		c.prices[k].over += use
	}
}

// Price returns what it costs that a job finishes at a tick in a mode. due is its finish in the solution as it came.
func (c *Chooser) Price(mode *Mode, finish, due rcpsp.Tick) int64 {
	t := &c.time
	price := int64(finish)*t.soon + max(0, int64(finish-due)+t.urge)*t.late + mode.load*t.load
	for k, use := range mode.uses {
		p := &c.prices[k]
		price += use*p.spare + max(0, p.over+use)*p.overdrawn
	}
	return price
}

// Reluctance ranks the resources that would do equally well: the versatile are spared for other work.
// For a team that is drawn by chance, it is random.
func (c *Chooser) Reluctance(resource int, byChance bool) int64 {
	if byChance {
		return int64(c.rng.Next() >> 1)
	}
	return c.versatility[resource]
}

// Rate completes the cost of a solution at the end of a pass. One that overdraws a stock gets no credit for being
// more than a step better than the best: so the agents gather at the next finish to reach, and work off the excess there.
func (c *Chooser) Rate(x *rcpsp.Solution) {
	var excess int64
	overdrawn := false
	for _, p := range c.prices {
		excess += max(0, p.over) * p.overdrawn
		overdrawn = overdrawn || p.over > 0
	}
	if x.Cost.Excess = 0; !overdrawn {
		return
	}
	const sixteenthOfTick = 256 / 16 // as Excess counts
	excess /= max(1, c.timeWeight/(excessWorth*sixteenthOfTick))
	x.Cost.Excess = int32(max(1, min(math.MaxInt32, excess)))
	if c.best.Breach < math.MaxInt64 {
		x.Cost.Breach, x.Cost.Lateness = max(x.Cost.Breach, c.best.Breach), max(x.Cost.Lateness, c.best.Lateness)
		x.Cost.Makespan = max(x.Cost.Makespan, c.best.Makespan-c.step)
	}
}
