package solver

import (
	"context"
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// searchPassesPerWalk allows for a search's pass being several times quicker than a walk's.
const searchPassesPerWalk = 4

// lowering is what has come of trying lower capacities for one resource.
type lowering struct {
	failures int
	// refuted holds peaks within which this one is proved unable to fall, or is nil.
	refuted []project.Amount
}

// lower finds the new orders that sliding cannot: it limits a resource to less than its peak, and searches for
// the same finish. It goes on while that succeeds, and a small plan may fail several times.
func (r *smoothRun) lower(ctx context.Context, walkPasses int64) {
	const placementsForTries = 2000
	tries := min(int64(len(r.resources)), max(1, placementsForTries/r.size))
	for tries > 0 && ctx.Err() == nil {
		i := r.nextToLower()
		passes := min(searchPassesPerWalk*walkPasses*int64(r.options.Workers), r.left()/2)
		if i < 0 || passes == 0 {
			return
		}
		if !r.tryLower(ctx, i, passes) {
			r.lowerings[i].failures++
			tries--
		}
	}
}

// nextToLower returns the resource that has failed least often, or -1 if no peak can fall.
func (r *smoothRun) nextToLower() int {
	next := -1
	for i, l := range r.lowerings {
		if !r.provedLeast(i) && (next < 0 || l.failures < r.lowerings[next].failures) {
			next = i
		}
	}
	return next
}

func (r *smoothRun) tryLower(ctx context.Context, i int, passes int64) bool {
	limits := slices.Clone(r.best.Peak)
	least, step := r.smoothing.Least(i)
	drop := max(step, (limits[i]-least)/step>>(2+r.lowerings[i].failures)*step)
	limits[i] -= drop
	p, finish := r.limited(limits), r.timetable.Extent(r.project).Finish

	options := Options{Settings: r.options.Settings, Workers: r.options.Workers, Near: r.smoothing.Timetable(r.best)}
	options.Schedules, options.Time, options.Seed = passes, 0, r.options.Seed+r.walks
	found, err := newPlain(p).Solve(ctx, options)
	r.spend(max(1, found.Schedules))
	if err != nil {
		return false
	}
	if found.Timetable.Extent(p).Finish > finish || found.Timetable.TotalLateness(p) > 0 {
		if drop == step && (found.Optimal || found.FinishBound > finish) {
			r.lowerings[i].refuted = r.best.Peak
		}
		return false
	}
	before, x := r.best, r.smoothing.Rate(found.Timetable)
	for k := range limits { // firm pins may exceed a capacity
		if x.Peak[k] > limits[k] {
			return false
		}
	}
	r.offer(x)
	return r.best != before
}

// limited returns the plan with lower capacities, in which a schedule with no lateness keeps what smoothing must.
func (r *smoothRun) limited(limits []project.Amount) *project.Project {
	p, times := *r.project, hours.Of(r.project)
	p.Resources, p.Activities = slices.Clone(p.Resources), slices.Clone(p.Activities)
	for i, k := range r.resources {
		p.Resources[k] = limitedTo(p.Resources[k], limits[i])
	}
	for row, booking := range r.timetable {
		a := &p.Activities[row]
		if a.Deadline.Set {
			a.Deadline.At = max(a.Deadline.At, booking.Finish)
		}
		switch {
		case p.IsPhase(row) || a.Progress.Finished():
		case a.Progress.Begun():
			_, remaining := times.Parts(row, booking.Interval)
			a.Progress.Resume, a.Deadline = project.LimitAt(remaining.Start), project.LimitAt(booking.Finish)
		case a.AsLateAsPossible && !p.Pinned(row):
			a.AsLateAsPossible, a.NotBefore = false, project.LimitAt(booking.Start)
		}
	}
	return &p
}
