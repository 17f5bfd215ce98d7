package hours

import "maoa/solver/project"

// Parts divides a row's booking into what is done and what remains. A part that it lacks is empty.
// For work under way, the first ends when its share of the duration had been worked, or at the
// status date if that is sooner. Nothing is held between the two.
func (h *Plan) Parts(row int, booked project.Interval) (done, remaining project.Interval) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	return h.parts(&h.project.Activities[row], booked)
}

func (h *Plan) parts(a *project.Activity, booked project.Interval) (done, remaining project.Interval) {
	switch {
	case !a.Progress.Begun():
		return project.Interval{Start: booked.Start, Finish: booked.Start}, booked
	case a.Progress.Finished():
		return booked, project.Interval{Start: booked.Finish, Finish: booked.Finish}
	case a.LevelOfEffort: // all of it is done up to the status date
		now := booked.Start
		if status := h.project.StatusDate; status.Set {
			now = min(max(now, status.At), booked.Finish)
		}
		return project.Interval{Start: booked.Start, Finish: now}, project.Interval{Start: now, Finish: booked.Finish}
	}
	works := h.times.Activity(a)
	remaining = booked
	remaining.Start = max(booked.Start, works.Start(works.Work(booked.Finish)-h.times.Duration(a)))
	stop := h.times.Stop(a)
	done = project.Interval{Start: booked.Start, Finish: max(booked.Start, min(stop, remaining.Start))}
	return done, remaining
}

// Resume returns the first moment from which work under way may go on, whatever its links and resources say.
func (h *Plan) Resume(row int) project.Time {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	return h.times.Resume(&h.project.Activities[row])
}
