package p6

import (
	"cmp"
	"errors"

	"maoa/solver/project"
	"maoa/storage/internal/pricing"
)

func (a *activity) isMilestone() bool { return a.kind == startMilestone || a.kind == finishMilestone }

// setProgress gives an activity its duration and what has happened to it. P6 schedules the remaining
// duration, whatever the percentages say.
func (m *mapper) setProgress(r *row) error {
	// P6 works out the duration of what spans others, and that can come out below zero.
	if min(r.planned, r.remaining) < 0 && !r.spans() && !r.isMilestone() {
		return errors.New("its duration is negative")
	}
	a := r.to
	a.LevelOfEffort = r.spans()
	start := cmp.Or(r.actual[project.Start], r.actual[project.Finish])
	if r.status != notStarted && !start.Set {
		start = earlier(r.plannedDates[project.Start], project.LimitAt(m.origin))
		m.notes.Moves(a, "it has begun but has no actual start, so its planned start was taken")
	}
	switch {
	case r.status == notStarted && r.isMilestone():
	case r.status == notStarted:
		a.Duration = max(0, r.remaining)
	case r.isMilestone():
		if r.kind == finishMilestone {
			start = cmp.Or(r.actual[project.Finish], start)
		}
		a.Progress = project.Progress{Start: start, Finish: start}
	case r.status == completed:
		m.finish(r, start, r.actual[project.Finish])
	case r.remaining == 0 && !r.spans():
		m.notes.About(a, "it is in progress with no remaining duration, and was taken as finished")
		m.finish(r, start, cmp.Or(r.shown()[project.Finish], r.owner.DataDate))
	default:
		m.begin(r, start)
	}
	a.StartMilestone = a.Duration == 0 && r.kind != finishMilestone && !r.spans()
	if a.Duration > 0 && a.Duration < m.p.Calendar.DayLength {
		a.Unit = project.Hours
	}
	return nil
}

func (m *mapper) begin(r *row, start project.Limit) {
	a := r.to
	a.Duration = max(1, r.planned, r.remaining)
	a.Progress = project.Progress{Start: start, Remaining: max(1, r.remaining)}
	if r.resume.Set && r.resume.At > m.origin {
		a.Progress.Resume = r.resume
	}
	// P6 lets the remaining work go on from the data date, even if the actual start is later.
	resumes := cmp.Or(r.scheduled[project.Start], r.early[project.Start], start)
	if early := r.week.between(resumes.At, start.At); early > 0 && early < r.remaining && start.At > m.origin {
		a.Progress.Remaining -= early
		m.notes.Moves(a, "its actual start is after the data date, so its remaining duration was shortened to keep its finish")
	}
}

func (m *mapper) finish(r *row, start, finish project.Limit) {
	if !finish.Set || finish.At < start.At {
		m.notes.Moves(r.to, "it has no actual finish after its actual start, so it ends where it began")
		finish = start
	}
	r.to.Progress = project.Progress{Start: start, Finish: finish}
	if r.to.Duration = max(0, r.planned); r.to.Duration == 0 && finish != start {
		r.to.Duration = max(1, r.week.between(start.At, finish.At))
	}
}

// stateDates records the file's own dates, and why ours may differ.
func (m *mapper) stateDates(r *row) {
	shown := r.shown()
	if r.to.Progress.Finished() {
		shown = dates{r.to.Progress.Start, r.to.Progress.Finish}
	}
	if r.isMilestone() {
		shown[project.Start] = cmp.Or(shown[project.Start], shown[project.Finish])
		shown[project.Finish] = shown[project.Start]
	}
	m.notes.State(r.to, shown[project.Start], shown[project.Finish])
	start, finish := r.scheduled[project.Start], r.scheduled[project.Finish]
	if !start.Set || !finish.Set || r.to.Progress.Finished() || r.spans() || m.notes.Stated[r.to.ID].Reason != "" {
		return
	}
	switch early := r.early[project.Start]; {
	case start.At < r.owner.DataDate.At && r.owner.DataDate.Set:
		m.notes.Suspect(r.to, "the project was not scheduled in P6 after its data date was moved")
	case early.Set && r.week.between(early.At, start.At) > 0:
		m.notes.Suspect(r.to, "P6's levelling delayed it")
	case r.kind == taskDependent && r.week.between(start.At, finish.At) != r.remaining:
		m.notes.Suspect(r.to, "its dates in the file do not fit its remaining duration, so P6 may have to schedule it again")
	}
}

// addBaselines takes each project's current baseline, or else its last, by Activity ID.
func (m *mapper) addBaselines(costs map[key]activityCost) {
	type owned struct {
		owner *Project
		id    string
	}
	kept := map[owned]*activity{}
	for _, p := range m.chosen {
		if baseline := m.baselineOf(p); baseline != nil {
			for _, a := range baseline.activities {
				kept[owned{p, a.id}] = a
			}
		}
	}
	for _, r := range m.rows {
		a := kept[owned{r.owner, r.id}]
		if a == nil {
			continue
		}
		shown := a.shown()
		start := cmp.Or(shown[project.Start], a.plannedDates[project.Start])
		finish := later(start, cmp.Or(shown[project.Finish], a.plannedDates[project.Finish]))
		r.to.Baseline.Set = start.Set
		r.to.Baseline.Cost = max(0, pricing.Sum(costs[a.key].total))
		if start.Set {
			r.to.Baseline.Interval = project.Interval{Start: start.At, Finish: finish.At}
		}
	}
}

func (f *File) baselineOf(p *Project) *Project {
	var last *Project
	for _, other := range f.all {
		if other.key == p.baseline && other != p && p.baseline != "" {
			return other
		}
		if other.original == p.key && other != p && p.key != "" {
			last = other
		}
	}
	return last
}
