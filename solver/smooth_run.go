package solver

import (
	"context"
	"slices"
	"sync"
	"time"

	"maoa/solver/internal/general"
	"maoa/solver/internal/wyrand"
	"maoa/solver/project"
)

const (
	// A walk makes this many passes at first, and more as gains get rare.
	firstWalkPasses, mostWalkPasses = 24, 2000
	// leastWalkPlacements keeps a tiny plan's walk worth starting.
	leastWalkPlacements = 2000
	// smoothingPatience is how many cycles in a row may gain nothing.
	smoothingPatience = 10
	// One part in this many of the budget is kept for bringing activities back.
	returnShare = 10
)

// smoothRun is one search for a smoother schedule. Workers meet only at the end of a round.
type smoothRun struct {
	innerPlan
	options   SmoothOptions
	resources []int
	smoothing *general.Smoothing
	size      int64 // the placements in a pass

	first, best *general.Smoothed
	lowerings   []lowering // by chosen resource

	began  time.Time
	passes int64
	walks  uint64
}

func newSmoothRun(inner innerPlan, resources []int, options SmoothOptions) (*smoothRun, error) {
	r := &smoothRun{innerPlan: inner, options: options, resources: resources, began: time.Now()}
	r.options.Workers = workersOrCores(options.Workers)
	plan, err := newPlain(inner.project).plan()
	if err != nil {
		return nil, err
	}
	if len(plan.Faults) > 0 {
		return nil, plan.Faults
	}
	r.smoothing, r.size = plan.NewSmoothing(inner.timetable, resources), int64(max(1, plan.Size()))
	r.first = r.smoothing.Rate(inner.timetable)
	r.best, r.lowerings = r.first, make([]lowering, len(resources))
	return r, nil
}

func (r *smoothRun) search(ctx context.Context) Smoothed {
	searching, stop := r.within(ctx, r.options.Time-r.options.Time/returnShare)
	defer stop()
	passes := max(firstWalkPasses, leastWalkPlacements/r.size)
	for idle := 0; idle < smoothingPatience && r.left() > 0 && searching.Err() == nil && !r.smoothing.Stuck(); idle++ {
		before := r.best
		for _, aim := range []general.Aim{general.Press, general.Even} {
			r.walk(searching, aim, min(passes, r.left()/int64(r.options.Workers)))
		}
		if r.best.Peaks == before.Peaks {
			r.walk(searching, general.Shake, min(passes, r.left()/int64(r.options.Workers)))
			r.lower(searching, passes)
			passes = min(mostWalkPasses, passes+passes/2)
		}
		if r.best.Peaks < before.Peaks || r.best.Unevenness < before.Unevenness {
			idle = -1
		}
	}
	r.bringBack(ctx)
	return r.result()
}

func (r *smoothRun) within(ctx context.Context, budget time.Duration) (context.Context, context.CancelFunc) {
	if r.options.Time == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, r.began.Add(budget))
}

// left returns the passes that may still go to lowering and evening out. It is 0 unless each worker can have one.
func (r *smoothRun) left() int64 {
	budget := r.options.Schedules
	if budget == 0 {
		return 1 << 40
	}
	if left := budget - budget/returnShare - r.passes; left >= int64(r.options.Workers) {
		return left
	}
	return 0
}

// bringBack undoes the moves that gain nothing. Even a stopped search does a little of it.
func (r *smoothRun) bringBack(ctx context.Context) {
	const mostPasses, mostPlacements = 8, 12_000
	if r.best.Peaks == r.first.Peaks && r.best.Unevenness >= 0 {
		r.best = r.first
		return
	}
	afford := func(passes int64) int64 {
		if r.options.Schedules == 0 {
			return passes
		}
		return min(passes, (r.options.Schedules-r.passes)/int64(r.options.Workers))
	}
	r.walk(context.WithoutCancel(ctx), general.Return, afford(min(mostPasses, 1+mostPlacements/r.size)))
	ctx, stop := r.within(ctx, r.options.Time)
	defer stop()
	for before := r.first; r.best != before; {
		before = r.best
		r.walk(ctx, general.Return, afford(max(firstWalkPasses, leastWalkPlacements/r.size)))
	}
}

// walk sends every worker from the best schedule, each at another heat, and keeps the best that they find.
func (r *smoothRun) walk(ctx context.Context, aim general.Aim, passes int64) {
	if passes <= 0 || ctx.Err() != nil {
		return
	}
	heats := [...]int64{general.FullHeat / 16, general.FullHeat / 4, 0, general.FullHeat, general.FullHeat / 64}
	found := make([]*general.Smoothed, r.options.Workers)
	var workers sync.WaitGroup
	for i := range found {
		how := general.Walk{Aim: aim, Placements: passes * r.size, Random: wyrand.New(r.options.Seed, r.walks)}
		if aim != general.Return {
			how.Heat = heats[how.Random.Below(len(heats))]
		}
		r.walks++
		workers.Go(func() { found[i] = r.smoothing.Walk(r.best, how, func() bool { return ctx.Err() != nil }) })
	}
	workers.Wait()
	for _, x := range found {
		r.offer(x)
	}
	r.spend(passes * int64(len(found)))
}

func (r *smoothRun) offer(x *general.Smoothed) {
	if x.Less(r.best.Smoothness) {
		r.best = x
	}
}

func (r *smoothRun) spend(passes int64) {
	r.passes += passes
	if r.options.OnProgress != nil {
		r.options.OnProgress(shareSpent(r.options.Settings, r.passes, r.began))
	}
}

func (r *smoothRun) result() Smoothed {
	result := Smoothed{Timetable: r.smoothing.Timetable(r.best), Schedules: r.passes}
	for row, booking := range result.Timetable {
		if !r.project.IsPhase(row) && booking.Start != r.timetable[row].Start {
			result.Moved++
		}
	}
	for i, k := range r.resources {
		result.Peaks = append(result.Peaks, Peak{
			Resource: r.project.Resources[k].Name,
			Before:   r.first.Peak[i],
			After:    r.best.Peak[i],
			Least:    r.provedLeast(i),
		})
	}
	return result
}

// provedLeast reports whether the i-th peak is as low as it can be beside the others.
func (r *smoothRun) provedLeast(i int) bool {
	if least, _ := r.smoothing.Least(i); r.best.Peak[i] <= least {
		return true
	}
	refuted := r.lowerings[i].refuted
	return refuted != nil && slices.EqualFunc(r.best.Peak, refuted, func(a, b project.Amount) bool { return a <= b })
}
