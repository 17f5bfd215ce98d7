package table

import (
	"slices"

	"maoa/solver/project"
)

// isTracked reports whether the table's earliest date may be other than the plan's start.
func isTracked(p *project.Project) bool {
	placed := func(a project.Activity) bool { return a.FirmPin || a.AsLateAsPossible }
	return p.StatusDate.Set || p.HasProgress() || slices.ContainsFunc(p.Activities, placed)
}

func (e *export) addProgress(rows [][]cell) {
	p := e.Project.Resolved(e.Timetable)
	if !p.HasProgress() {
		return
	}
	progress := func(row int) project.Progress {
		if p.IsPhase(row) {
			return project.Progress{}
		}
		return p.Activities[row].Progress
	}
	// These four come even if they are empty, to be filled in at the next update.
	rows[0] = append(rows[0], texts(
		e.onAxis(string(ActualStart)), e.onAxis(string(ActualFinish)), string(Remaining), string(Complete),
	)...)
	for row, percent := range p.PercentComplete() {
		a, actual := &p.Activities[row], progress(row)
		start, finish := e.limit(actual.Start, project.Start), e.limit(actual.Finish, project.Finish)
		if a.Duration == 0 {
			finish = start
		}
		var remaining cell
		if actual.UnderWay() {
			remaining.text = e.length(a, actual.Remaining)
		}
		rows[row+1] = append(rows[row+1], start, finish, remaining, number(float64(percent)))
	}
	addIfUsed(rows, e.onAxis(string(Resume)), func(row int) cell { return e.limit(progress(row).Resume, project.Start) })
	addIfUsed(rows, string(IdleTime), func(row int) (idle cell) {
		if length := progress(row).Idle; length > 0 {
			idle.text = e.length(&p.Activities[row], length)
		}
		return idle
	})
}

// length writes a part of an activity as its duration is written.
func (e *export) length(a *project.Activity, part project.Work) string {
	if a.Elapsed {
		whole := project.Activity{Duration: part, Unit: a.Unit, Elapsed: true}
		return whole.FormatDuration(&e.notation)
	}
	return e.duration(part, a.Unit)
}

func (e *export) addBaseline(rows [][]cell) {
	for _, field := range []Field{BaselineStart, BaselineFinish} {
		addIfUsed(rows, e.onAxis(string(field)), func(row int) cell {
			baseline, edge := e.Project.Activities[row].Baseline, edgeOf(field)
			return e.limit(project.Limit{At: baseline.At(edge), Set: baseline.Set}, edge)
		})
	}
}
