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
	// searching is false for simple levelling, which leaves nothing to chance.
	searching bool
	// varied lists the nodes that have several modes.
	varied []int32
	// uses holds those of each node's modes side by side, from usesAt[node] on.
	uses   []int64
	usesAt []int32
	// mostPerPass is how many other modes there are to try.
	mostPerPass int64
	// timeWeight is that of a tick: the usual difference between a job's modes weighs unitWeight.
	timeWeight int64
	step       rcpsp.Tick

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
	var spread, length int64
	for i, job := range c.Jobs {
		shortest, longest := job.Modes[0].Duration, job.Modes[0].Duration
		ch.usesAt[c.jobNodes[i]] = int32(len(ch.uses))
		for _, mode := range job.Modes {
			shortest, longest = min(shortest, mode.Duration), max(longest, mode.Duration)
			ch.uses = append(ch.uses, mode.uses...)
		}
		if length += int64(longest); len(job.Modes) > 1 {
			ch.varied = append(ch.varied, c.jobNodes[i])
			spread += int64(longest - shortest)
		}
		ch.mostPerPass += int64(len(job.Modes) - 1)
	}
	count := int64(len(ch.varied))
	if spread == 0 {
		spread, count = length, int64(len(c.Jobs))
	}
	total := max(1, ticks(spread))
	ch.timeWeight = max(1, unitWeight*count/total)
	ch.step = rcpsp.Tick(max(1, total/max(1, 4*count)))
	return ch
}

// Seed starts the chooser's random numbers.
func (c *Chooser) Seed(seed, stream uint64) { c.rng, c.searching = wyrand.New(seed, stream), true }

// Beat tells the chooser the best cost of any schedule so far.
func (c *Chooser) Beat(best rcpsp.Cost) {
	if best.Less(c.best) {
		c.best = best
	}
}

// Draw gives a solution random modes, with a leaning to those that are short or thrifty, and no people.
func (c *Chooser) Draw(x *rcpsp.Solution) {
	for k := range c.prices {
		c.prices[k].spare = c.stocks[k].weight * int64(c.rng.Between(4, 16)) >> 4
	}
	for i, node := range c.jobNodes {
		best, least := 0, int64(math.MaxInt64)
		for m := range c.Jobs[i].Modes {
			price := int64(c.rng.Below(int(kDraw) * unitWeight))
			for k, use := range c.Jobs[i].Modes[m].uses {
				price += use * c.prices[k].spare
			}
			if price < least {
				best, least = m, price
			}
		}
		x.Picks.Modes[node] = uint16(best) | kept | unstaffed
	}
}

// Inherit gives a child some jobs' choices from a parent, and how long the parent goes on after each.
// The child's cost must be set.
func (c *Chooser) Inherit(child, parent *rcpsp.Solution, jobs []int32) {
	shift := child.Cost.Makespan - parent.Cost.Makespan
	modes, from := child.Picks.Modes, parent.Picks.Modes
	for _, j := range jobs {
		modes[j], child.Finish[j] = from[j], parent.Finish[j]+shift
	}
	if len(child.Picks.Teams) == 0 {
		return
	}
	for _, j := range jobs {
		for at := c.teamAt[j]; at < c.teamAt[j+1]; at++ {
			child.Picks.Teams[at] = parent.Picks.Teams[at]
		}
	}
}

// Mutate is the autonomous behaviour on choices: it gives a job another mode, which the next pass must keep, or
// takes its people away.
func (c *Chooser) Mutate(x *rcpsp.Solution) {
	for int64(c.rng.Below(16)) < kMut {
		node := c.jobNodes[c.rng.Below(len(c.jobNodes))]
		count := len(c.jobs[node].Modes)
		mode := (int(x.Picks.Modes[node]&modeBits) + 1 + c.rng.Below(count-1)) % count
		x.Picks.Modes[node] = uint16(mode) | kept | unstaffed
	}
}

// Begin readies a pass: it draws the prices, and marks as kept the jobs for which the pass tries nothing else.
func (c *Chooser) Begin(x *rcpsp.Solution) {
	modes, stocks := x.Picks.Modes, len(c.prices)
	for k := range c.prices {
		over := -c.stocks[k].left
		for _, node := range c.varied {
			over += c.uses[int(c.usesAt[node])+int(modes[node]&modeBits)*stocks+k]
		}
		weight := c.stocks[k].weight
		c.prices[k] = stockPrice{over, weight * int64(c.rng.Between(0, int(2*kSpare))) >> 4, weight}
	}
	c.time = timePrice{
		late: c.timeWeight * int64(c.rng.Between(int(kLate/2), int(2*kLate))) >> 4,
		soon: c.timeWeight * int64(c.rng.Between(0, int(2*kSoon))) >> 4,
		load: int64(c.rng.Between(0, int(2*kEnergy))),
	}
	if x.Cost.Makespan >= c.best.Makespan && int64(c.rng.Below(16)) < kStep {
		c.time.urge = int64(c.step)
	}
	tries := uint64(kTry)
	if len(c.varied) == 0 {
		tries = uint64(kRestaff)
	}
	if kVary > 0 {
		tries = uint64(c.rng.Between(int(kVary), int(2*tries)-int(kVary)))
	}
	if c.Trials+c.mostPerPass > c.MostTrials {
		tries = 0
	}
	var dice uint64
	for j := range modes {
		if j%16 == 0 {
			dice = c.rng.Next()
		}
		modes[j] |= uint16((tries-1-dice&15)>>63) * kept
		dice >>= 4
	}
}

// Tries reports whether the pass is to try other choices for a job.
func Tries(pick uint16) bool { return pick&kept == 0 }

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
func (c *Chooser) Reluctance(resource int) int64 {
	if c.searching && c.rng.Below(4) == 0 {
		return c.versatility[c.rng.Below(len(c.versatility))]
	}
	return c.versatility[resource]
}

// Whimsical reports, now and then, that a candidate is to be passed over, so that every team can come about.
func (c *Chooser) Whimsical() bool { return c.searching && c.rng.Below(8) == 0 }

// Rate completes the cost of a solution at the end of a pass.
func (c *Chooser) Rate(x *rcpsp.Solution) {
	var excess int64
	overdrawn := false
	for _, p := range c.prices {
		excess, overdrawn = excess+max(0, p.over)*p.overdrawn, overdrawn || p.over > 0
	}
	if x.Cost.Excess = 0; !overdrawn {
		return
	}
	x.Cost.Excess = int32(max(1, min(math.MaxInt32, excess/max(1, c.timeWeight/kExcess))))
	if c.best.Breach < math.MaxInt64 {
		x.Cost.Breach, x.Cost.Lateness = max(x.Cost.Breach, c.best.Breach), max(x.Cost.Lateness, c.best.Lateness)
		if kClip > 0 {
			x.Cost.Makespan = max(x.Cost.Makespan, c.best.Makespan-c.step*rcpsp.Tick(kClip))
		}
	}
}
