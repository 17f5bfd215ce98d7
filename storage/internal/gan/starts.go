package gan

import (
	"maoa/solver/project"
)

// holdStarts keeps in place the tasks that in GanttProject stay where the user put them. A link to a
// phase keeps its tasks from starting too soon, but does not pull them forward.
func (r *reader) holdStarts(pulled []bool) {
	floors := r.linkFloors()
	for row, start := range r.starts {
		a := &r.p.Activities[row]
		if r.p.IsPhase(row) || !start.Set {
			continue
		}
		r.notes.State(a, start, project.Limit{})
		switch at, floor := r.line.Work(start.At), floors[row]; {
		case a.Progress.Begun():
			if at < floor.start {
				r.notes.About(a, "it began sooner than its link from %s allows, and keeps its dates", floor.from.Label())
			}
		case at < floor.start:
			a.Pin, a.FirmPin = start, true
			r.notes.About(a, "its start breaks its link from %s, so it became a firm pin", floor.from.Label())
		case pulled[row] || at == 0 || start.At <= a.NotBefore.At:
		case at > floor.start || len(a.Predecessors) > 0:
			a.NotBefore = start
			r.notes.About(a, "no strong link places it, so its start became a “not before” date")
		}
	}
}

// floor is the soonest that a row's links let it start, in working time, and the predecessor that says so.
type floor struct {
	start project.Work
	from  *project.Activity
}

// linkFloors measures from the file's own dates. It includes the links that a row has from its phases.
func (r *reader) linkFloors() []floor {
	p, rows := r.p, r.p.Rows()
	bars := project.NewSchedule(p, func(row int) project.Work {
		if !r.starts[row].Set {
			return 0
		}
		return r.line.Work(r.starts[row].At)
	})
	floors := make([]floor, len(bars))
	for row, parent := range p.Parents() {
		a := &p.Activities[row]
		if parent >= 0 {
			floors[row] = floors[parent]
		}
		for _, link := range a.Predecessors {
			from := rows[link.From]
			fromEdge, toEdge := link.Type.Edges()
			start := bars[from].At(fromEdge) + link.Lag
			if toEdge == project.Finish {
				if p.IsPhase(row) { // it binds only whichever task ends last
					continue
				}
				start -= a.Duration
			}
			if start > floors[row].start {
				floors[row] = floor{start, &p.Activities[from]}
			}
		}
	}
	return floors
}
