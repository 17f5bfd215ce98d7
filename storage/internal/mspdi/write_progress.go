package mspdi

import (
	"strconv"

	"maoa/solver/project"
	"maoa/storage/internal/xmlfile"
)

// effort is an amount of resources' work.
type effort struct{ all, remaining project.Work }

func effortOf(a *project.Activity, amount project.Amount) effort {
	of := func(duration project.Work) project.Work {
		return project.Work(float64(duration) * float64(amount) / float64(project.One))
	}
	return effort{all: of(writtenDuration(a)), remaining: of(a.Remaining())}
}

// writtenDuration is never less than what remains, since in MS Project it is that plus what is done.
func writtenDuration(a *project.Activity) project.Work { return max(a.Duration, a.Remaining()) }

// summary is what a row adds up to, with the rows inside it.
type summary struct {
	effort
	percent     int
	actualStart project.Limit
}

// summarise returns a summary for each row.
func summarise(p *project.Project) []summary {
	sums, parents, percents := make([]summary, len(p.Activities)), p.Parents(), p.PercentComplete()
	for row := range p.Activities {
		a := &p.Activities[row]
		sums[row].percent = percents[row]
		if p.IsPhase(row) {
			continue
		}
		for holder := row; holder >= 0; holder = parents[holder] {
			sums[holder].add(a)
		}
	}
	return sums
}

func (s *summary) add(a *project.Activity) {
	for _, d := range a.Demands {
		e := effortOf(a, d.Amount)
		s.all += e.all
		s.remaining += e.remaining
	}
	if start := a.Progress.Start; start.Set && (!s.actualStart.Set || start.At < s.actualStart.At) {
		s.actualStart = start
	}
}

// setProgress writes a task's work and how much of it is done. duration is the task's.
func (w *writer) setProgress(t *task, row int, duration project.Work, settings *taskSettings) {
	a, sum := &w.p.Activities[row], w.summaries[row]
	t.Work, t.PercentComplete = span(sum.all), strconv.Itoa(sum.percent)
	if !sum.actualStart.Set {
		return
	}
	remaining := a.Remaining()
	if w.p.IsPhase(row) {
		remaining = duration * project.Work(100-sum.percent) / 100
	}
	t.ActualStart = stamp(sum.actualStart.At)
	t.ActualDuration, t.RemainingDuration = span(duration-remaining), span(remaining)
	t.ActualWork, t.RemainingWork = span(sum.all-sum.remaining), span(sum.remaining)
	switch finished := sum.percent == 100; {
	case w.p.IsPhase(row) && finished:
		t.ActualFinish = t.Finish
	case finished:
		t.ActualFinish, settings.Idle = stamp(a.Progress.Finish.At), a.Progress.Idle
	case !w.p.IsPhase(row):
		done, rest := w.times.Parts(row, w.timetable[row].Interval)
		t.Stop, t.Resume = stamp(done.Finish), stamp(rest.Start)
		settings.Resume = &replaced[string]{Written: t.Resume, Own: stampLimit(a.Progress.Resume)}
		if duration != a.Duration {
			settings.Duration = &replaced[project.Work]{Written: duration, Own: a.Duration}
		}
	}
}

func (w *writer) addAssignments(t *task, a *project.Activity) {
	for _, d := range a.Demands {
		w.addAssignment(t, a, strconv.Itoa(w.resources[d.Resource]+1), d.Amount)
	}
	if len(a.Demands) == 0 && a.Progress.Begun() {
		w.addAssignment(t, a, noResource, project.One) // MS Project keeps progress in assignments
	}
}

func (w *writer) addAssignment(t *task, a *project.Activity, resourceUID string, amount project.Amount) {
	e := effortOf(a, amount)
	out := assignment{
		UID: strconv.Itoa(len(w.doc.Assignments) + 1), TaskUID: t.UID, ResourceUID: resourceUID,
		Start: t.Start, Finish: t.Finish,
		Units: amount.String(), Work: span(e.all), RemainingWork: span(e.remaining),
	}
	if a.Progress.Begun() {
		out.PercentWorkComplete, out.ActualWork = t.PercentComplete, span(e.all-e.remaining)
		out.ActualStart, out.ActualFinish = t.ActualStart, t.ActualFinish
		out.Stop, out.Resume = t.Stop, t.Resume
	}
	w.doc.Assignments = append(w.doc.Assignments, xmlfile.Lined[assignment]{Value: out})
}
