package mspdi

import (
	"maoa/solver/project"
	"maoa/storage/internal/placing"
	"maoa/storage/internal/xmlfile"
)

// fitDurations takes from the file's dates the durations that it leaves out, and those that would not fill them.
// MS Project counts the time in which any of a task's resources works, and leaves out the gaps of a split.
func (r *reader) fitDurations() {
	times, theirs := placing.Of(r.p), r.timesInProject()
	r.eachTask(func(row int, a *project.Activity, t *task) {
		dates, hasDates := r.statedDates(a)
		if !hasDates || r.p.IsPhase(row) {
			a.Elapsed = a.Elapsed && a.Duration > 0
			return
		}
		together, spanned := times.Work(row, dates), theirs.Work(row, dates)
		isLonger := spanned > a.Duration+roundingSlack
		isShorter := 0 < spanned && spanned < a.Duration-roundingSlack
		// What has begun has actual dates, and a stand-in hides from the plan the pauses that the file has.
		followsDates := !r.actuals[row].begun && r.taskSettings[row].StandIn == nil
		hasOpened := r.line.Work(dates.Start) > 0 // even elapsed time waits for the plan's first working moment
		switch {
		case !hasDuration(t):
			a.Duration = spanned
		case r.actuals[row].finished:
		case 0 < together && together < a.Duration && !a.Elapsed && !r.ours && r.workApart(a, t, dates):
			r.refit(a, together, "its resources work at different times in the file and together here, "+
				"so its duration of %s became %s to keep its finish")
		case followsDates && xmlfile.True(t.Manual) && spanned == 0 && a.Duration > 0 && hasOpened:
			r.runOnClock(a, dates)
		case followsDates && xmlfile.True(t.Manual) && (isLonger || isShorter):
			r.refit(a, spanned, "it is manually scheduled or split, and its duration of %s became %s to keep its dates")
		case followsDates && isLonger:
			r.refit(a, spanned, "it is split, or its dates have a gap; "+
				"here it is one piece, and its duration of %s became %s to keep them")
		case times.Pauses(row, dates):
			r.notes.Suspect(a, "here it pauses while a resource is away or has too little capacity")
		}
	})
}

// refit changes a duration. The note takes the old one and the new.
func (r *reader) refit(a *project.Activity, duration project.Work, note string) {
	was := a.FormatDuration(&r.p.Calendar)
	a.Duration = duration
	r.notes.Moves(a, note, was, a.FormatDuration(&r.p.Calendar))
}

// runOnClock keeps the dates of a manual task that lies wholly in time off, where MS Project lets it work.
func (r *reader) runOnClock(a *project.Activity, dates project.Interval) {
	was := a.FormatDuration(&r.p.Calendar)
	a.Duration, a.Elapsed = project.Work(dates.Finish-dates.Start), true
	r.notes.Moves(a, "it is manually scheduled outside working time, and its duration of %s became %s to keep its dates",
		was, a.FormatDuration(&r.p.Calendar))
}
