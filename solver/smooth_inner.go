package solver

import (
	"slices"

	"maoa/solver/project"
)

// innerPlan is a plan and a timetable without levels of effort or open choices.
type innerPlan struct {
	project   *project.Project
	timetable project.Timetable
	// outward turns another timetable of it into one of the whole plan.
	outward func(project.Timetable) project.Timetable
}

func planOf(e engine) *project.Project {
	switch e := e.(type) {
	case *spanning:
		return e.whole
	case *choosing:
		return e.project
	}
	return e.(*plain).project
}

// innerOf takes a valid timetable. The inner plan has activities of its own, which may be changed.
func innerOf(e engine, t project.Timetable) innerPlan {
	if s, spans := e.(*spanning); spans {
		inner := innerOf(s.engine, s.narrow(t))
		s.holdDueEfforts(inner)
		narrow := inner.outward
		inner.outward = func(t project.Timetable) project.Timetable {
			wide, _ := s.widen(narrow(t), nil)
			return wide
		}
		return inner
	}
	p := *planOf(e).Resolved(t)
	p.Activities = slices.Clone(p.Activities)
	return innerPlan{
		project:   &p,
		timetable: t.WithChoicesOf(make(project.Timetable, len(t))),
		outward:   func(dates project.Timetable) project.Timetable { return dates.WithChoicesOf(t) },
	}
}

// holdDueEfforts lets nothing finish later that would stretch a level of effort which a deadline bears on.
func (s *spanning) holdDueEfforts(inner innerPlan) {
	parents := s.whole.Parents()
	p, t := inner.project, inner.timetable
	hold := func(row int) {
		row = s.inner[row]
		p.Activities[row].Deadline = project.LimitAt(t[row].Finish)
		// A phase starts no later while its first activities finish no later.
		for member, end := row+1, p.SubtreeEnd(row); member < end; member++ {
			if t[member].Start == t[row].Start {
				p.Activities[member].Deadline = project.LimitAt(t[member].Finish)
			}
		}
	}
	for _, e := range s.efforts {
		due := false
		for row := e.row; row >= 0; row = parents[row] {
			due = due || s.whole.Activities[row].Deadline.Set
		}
		if !due {
			continue
		}
		for _, a := range slices.Concat(e.anchors[:]...) {
			hold(a.row)
		}
		if e.phase >= 0 {
			hold(e.phase)
		}
	}
}
