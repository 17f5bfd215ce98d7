package general

import "maoa/solver/project"

// Times holds each node's start and finish, indexed by project.Edge.
type Times [][2]Time

// allows returns the earliest that the arc lets its successor's edge be, after its source's at t.
func (a *arc) allows(t Time) Time {
	if a.on == nil {
		t += Time(a.lag)
	} else {
		t = a.on.Finish(a.on.Work(t) + a.lag)
	}
	if a.works != nil {
		return a.works.Finish(a.works.Work(t))
	}
	return t
}

// limits returns how early a node's release and arcs let each of its edges be.
func (v *node) limits(times Times, chosen selection) [2]Time {
	limits := [2]Time{v.release, -never}
	for i := range v.preds {
		if a := &v.preds[i]; chosen.binds(a) {
			limits[a.toEdge&1] = max(limits[a.toEdge&1], a.allows(times[a.from][a.fromEdge&1]))
		}
	}
	if v.role == phaseStart && chosen == nil && len(v.preds) > 0 {
		first := never
		for i := range v.preds {
			first = min(first, times[v.preds[i].from][project.Start])
		}
		limits[project.Start] = max(v.release, first)
	}
	return limits
}

// firstWork returns the earliest start within limits, as working time on the node's calendar.
func (v *node) firstWork(limits [2]Time, grain Work) Work {
	first := v.calendar.Work(limits[project.Start])
	if finish := limits[project.Finish]; finish > limits[project.Start] {
		last := v.calendar.Work(finish)
		if v.calendar.Work(finish-1) == last { // it falls in a pause
			last += grain
		}
		first = max(first, last-v.duration)
	}
	return first
}

// earliestStart folds a limit on the finish into one on the start.
func (v *node) earliestStart(limits [2]Time, grain Work) Time {
	if limits[project.Finish] <= limits[project.Start] {
		return limits[project.Start]
	}
	return v.calendar.Start(v.firstWork(limits, grain))
}

// at returns the node's dates if it starts at a working time. It reports false if its calendar runs out.
func (v *node) at(first Work) (dates [2]Time, fits bool) {
	dates = [2]Time{v.calendar.Start(first), v.calendar.Finish(first + v.duration)}
	return dates, dates[project.Finish] < never
}

// stranded returns dates to go on with for a node that fits nowhere.
func (v *node) stranded(limits [2]Time) [2]Time {
	start := max(limits[project.Start], limits[project.Finish]-Time(v.duration))
	return [2]Time{start, start + Time(v.duration)}
}

// instant returns the first dates within limits of a node that has no duration.
func (v *node) instant(limits [2]Time) [2]Time {
	t := max(limits[project.Start], limits[project.Finish])
	if v.opens != nil && (!v.closes || v.opens.Between(t-1, t) == 0) {
		t = v.opens.Next(t)
	}
	return [2]Time{t, t}
}

// earliest returns the node's first dates within limits, whatever its resources are doing.
func (v *node) earliest(limits [2]Time, grain Work) (dates [2]Time, fits bool) {
	if v.duration == 0 {
		return v.instant(limits), true
	}
	if v.open {
		return v.earliestOpen(limits, grain)
	}
	if dates, fits = v.at(v.firstWork(limits, grain)); !fits {
		dates = v.stranded(limits)
	}
	return dates, fits
}
