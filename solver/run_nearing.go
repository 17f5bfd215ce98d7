package solver

import (
	"time"

	"maoa/solver/internal/general"
)

// The search for the nearest of equally good schedules gets a 20th of the budget, up to a limit.
const (
	nearingShare   = 20
	longestNearing = 250 * time.Millisecond
)

func (r *run) mostNearingPasses() int64 { return 2 * affordablePasses(r.model.Plan) }

// comeNear moves the best schedule toward the dates that people have. kept is what the search began from, or nil.
func (r *run) comeNear(kept *general.Solution) {
	if r.options.Near == nil || r.best.Cost.Breach > 0 {
		return
	}
	if kept != nil && !r.best.Cost.Less(kept.Cost) {
		r.best = kept
	}
	passes := r.mostNearingPasses()
	if r.options.Schedules > 0 {
		passes = min(passes, r.options.Schedules-r.schedules())
	}
	r.best, passes = r.model.Nearest(r.best, r.options.Near, Unbooked.Start, passes, r.outOfTime)
	r.polished += passes
}
