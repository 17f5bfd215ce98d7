package gan

import (
	"strings"

	"maoa/solver/project"
)

// readProgress takes actual dates from each bar, since the file has only a percentage.
func (r *reader) readProgress() {
	for row, t := range r.tasks {
		r.Line = t.Line
		a, start := &r.p.Activities[row], r.starts[row]
		if r.p.IsPhase(row) {
			continue
		}
		percent := r.Number("the completion", t.Value.Complete, 0)
		switch {
		case percent <= 0:
		case !start.Set:
			r.notes.About(a, "its progress (%v%%) was dropped, since it has no start", percent)
		case percent >= 100:
			bar := r.drawn(start.At, a.Duration)
			a.Progress = project.Progress{Start: project.LimitAt(bar.Start), Finish: project.LimitAt(bar.Finish)}
		case a.Duration == 0:
			r.notes.About(a, "its progress (%v%%) was dropped, since a milestone is either reached or not", percent)
		default:
			a.Progress.Start = project.LimitAt(r.drawn(start.At, a.Duration).Start)
			a.Progress.Remaining = a.RemainingAt(int(percent))
		}
	}
}

// readBaseline keeps the last of the file's baselines, since a plan has one.
func (r *reader) readBaseline(baselines []baseline) {
	if len(baselines) == 0 {
		return
	}
	if !r.p.Calendar.Dated {
		r.notes.Add("the file's baselines were dropped, since its tasks have no dates")
		return
	}
	kept, rows := baselines[len(baselines)-1], r.p.Rows()
	if len(baselines) > 1 {
		r.notes.Add("of the file's %d baselines only the last, “%s”, was kept", len(baselines), kept.Name)
	}
	for i := range kept.Tasks {
		t := &kept.Tasks[i].Value
		r.Line = kept.Tasks[i].Line
		row, exists := rows[project.ID(strings.TrimSpace(t.ID))] // a baseline outlives a deleted task
		if start := r.date("the baseline's start", t.Start); exists && start.Set {
			r.p.Activities[row].Baseline = project.Baseline{Interval: r.drawn(start.At, r.duration(t)), Set: true}
		}
	}
}
