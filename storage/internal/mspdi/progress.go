package mspdi

import (
	"cmp"

	"maoa/solver/project"
)

// actuals is what a task says of its progress. Other tools than MS Project often give only a percentage.
type actuals struct {
	begun, finished bool
	start, finish   project.Limit
	// remaining is a share of the duration, which may yet be fitted to the task's dates.
	remaining float64
}

func (s actuals) underWay() bool { return s.begun && !s.finished }

func (s actuals) remainingOf(a *project.Activity) project.Work {
	return max(1, wholeMinutes(s.remaining*float64(a.Duration)))
}

// readStatusDate applies the file's only if our export had applied it. In MS Project it moves nothing.
func (r *reader) readStatusDate() {
	r.Line = 1
	status := r.date("StatusDate", r.doc.StatusDate)
	if status == r.date("the applied status date", r.settings.StatusDate) {
		r.p.StatusDate = status
	} else {
		r.notes.StatusDate = status
	}
	r.p.ProgressOverridesLinks = r.settings.ProgressOverridesLinks
	r.p.P6Rules = r.settings.P6Rules
}

func (r *reader) readActuals(a *project.Activity, t *task) actuals {
	s := actuals{start: r.date("ActualStart", t.ActualStart), finish: r.finishDate("ActualFinish", t.ActualFinish)}
	percent := r.Number("PercentComplete", t.PercentComplete, 0)
	if !s.start.Set && !s.finish.Set && percent <= 0 {
		return s
	}
	done, _ := r.tally("ActualDuration", t.ActualDuration)
	left, leftKnown := r.tally("RemainingDuration", t.RemainingDuration)
	duration := float64(a.Duration)
	// Some tools copy every task's dates into its actual dates.
	if s.finish.Set && duration > 0 && given(t.PercentComplete) && percent < 100 && (left > 0 || !leftKnown) {
		r.notes.About(a, "its actual finish was dropped, since it is %v%% complete", percent)
		if s.finish = (project.Limit{}); percent <= 0 {
			return actuals{}
		}
	}
	s.begun = true
	switch {
	case s.finish.Set || percent >= 100:
		s.finished = true
	case left > 0 && duration > 0 && (left < duration || percent <= 0):
		s.remaining = left / duration
	case percent > 0:
		s.remaining = 1 - percent/100
	case duration == 0:
		s.remaining = 1
	case done >= duration:
		s.finished = true
	default:
		s.remaining = 1 - done/duration
	}
	return s
}

// readProgress gives each task that has begun its actual dates, which are its planned ones if it has no others.
func (r *limitReader) readProgress(row int, a *project.Activity, _ *task) {
	s, dates := r.actuals[row], r.dates[row]
	if !s.begun {
		return
	}
	if !dates.Start.Set {
		r.notes.Moves(a, "its progress was dropped, since the file does not say when it began")
		return
	}
	start, finish := cmp.Or(s.start, dates.Start), cmp.Or(s.finish, dates.Finish)
	switch {
	case a.Duration == 0:
		reached := cmp.Or(s.finish, start)
		a.Progress = project.Progress{Start: reached, Finish: reached}
	case !s.finished:
		a.Progress = project.Progress{Start: start, Remaining: s.remainingOf(a)}
	case finish.At < start.At:
		r.notes.Moves(a, "its actual finish is before its actual start, and was worked out from its duration")
		a.Progress = project.Progress{Start: start, Finish: project.LimitAt(r.times.From(row, start.At).Finish)}
	default:
		a.Progress = project.Progress{Start: start, Finish: finish, Idle: r.taskSettings[row].Idle}
	}
	if own := r.taskSettings[row].Duration; own != nil && own.Written == a.Duration && own.Own > 0 {
		a.Duration = own.Own
	}
	if !r.restored[row] && a.NotBefore.At > start.At {
		a.NotBefore = project.Limit{} // MS Project heeds no constraint once work has begun
	}
}

// readResumptions sets when work under way goes on, unless that is where the part that is done ends.
func (r *limitReader) readResumptions() {
	if !r.p.HasProgress() {
		return
	}
	r.times = r.timesInProject() // they now tell of what remains
	r.eachTask(func(row int, a *project.Activity, t *task) {
		if !a.Progress.UnderWay() {
			return
		}
		stated := r.date("Resume", t.Resume)
		if own := r.taskSettings[row].Resume; own != nil && own.Written == stampLimit(stated) {
			a.Progress.Resume = r.date("the date to resume", own.Own)
		} else {
			a.Progress.Resume = r.resumption(row, stated)
		}
	})
}

// resumption takes the file's date to resume, or a later one if only that keeps the file's finish.
func (r *limitReader) resumption(row int, stated project.Limit) project.Limit {
	a := &r.p.Activities[row]
	start := a.Progress.Start.At
	doneBy := func(t project.Time) project.Work { return r.times.Work(row, project.Interval{Start: start, Finish: t}) }
	resume, expected := project.Limit{}, a.Done()
	if stated.Set && stated.At >= start && doneBy(stated.At) != expected {
		resume, expected = stated, doneBy(stated.At)
	}
	finish := r.notes.Stated[a.ID].Finish
	if !finish.Set || doneBy(finish.At) <= expected+a.Progress.Remaining+roundingSlack {
		return resume
	}
	latest := r.times.Until(row, finish.At).Start
	if doneBy(latest) == a.Done() {
		return project.Limit{}
	}
	r.notes.About(a, "what remains of it is split in the file; here it is one piece, which keeps its finish")
	return project.LimitAt(latest)
}
