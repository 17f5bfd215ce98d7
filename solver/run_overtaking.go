package solver

import (
	"math"
	"time"

	"maoa/solver/internal/general"
)

// The overtaker's passes are never hurried, so in a larger plan one would overrun a time limit.
const mostOvertakenNodes = 20_000

// overtakingShare is the overtaker's part of the budget.
type overtakingShare struct {
	fraction float64
	// walking and compacting are passes. They count only if the budget has a number of schedules.
	walking, compacting int64
	spent               time.Duration
}

func newOvertakingShare(plan *general.Plan, schedules int64) overtakingShare {
	// In a small plan one link decides much, and the agents soon have nothing left to find.
	const wholeAt, most, least = 6.0, 3.0 / 4, 1.0 / 16
	share := overtakingShare{
		fraction:   max(least, min(most, wholeAt/float64(plan.Size()))),
		compacting: max(2, compactingPasses(plan)),
	}
	if schedules > 0 {
		passes := int64(float64(schedules) * share.fraction)
		share.compacting = min(share.compacting, passes, max(2, passes/10))
		share.walking = passes - share.compacting
	}
	return share
}

// overtake lets the overtaker catch up with its share, of so much of the budget.
func (r *run) overtake(spent float64) {
	if r.err != nil {
		return
	}
	r.overtaker.Offer(r.best)
	passes, began := int64(math.MaxInt64), time.Now()
	owed := time.Duration(math.MaxInt64)
	if r.options.Schedules > 0 {
		passes = int64(float64(r.share.walking) * spent)
	} else {
		agentsTime := began.Sub(r.began) - r.share.spent
		owed = time.Duration(float64(agentsTime)*r.share.fraction/(1-r.share.fraction)) - r.share.spent
	}
	r.overtaker.Walk(passes, func() bool {
		return !r.bound().Less(r.overtaker.Best.Cost) || r.outOfTime() || time.Since(began) > owed
	})
	r.share.spent += time.Since(began)
	if r.overtaker.Best.Cost.Less(r.best.Cost) {
		r.best, r.overtaken = r.overtaker.Best, true
	}
}
