package solver

import "maoa/solver/project"

// exposure is the part of a plan that trials level: the rows that drive, as a timetable's choices resolve them.
type exposure struct {
	engine    *plain
	timetable project.Timetable
	// whole and wholeRow lead back to the plan.
	whole    func(project.Timetable) project.Timetable
	wholeRow func(row int) int
}

func (s *plain) atRisk(t project.Timetable) exposure {
	return exposure{
		engine:    s,
		timetable: t,
		whole:     func(t project.Timetable) project.Timetable { return t },
		wholeRow:  func(row int) int { return row },
	}
}

func (s *choosing) atRisk(t project.Timetable) exposure {
	e := s.resolved(t).atRisk(t)
	e.whole = func(other project.Timetable) project.Timetable { return other.WithChoicesOf(t) }
	return e
}

func (s *spanning) atRisk(t project.Timetable) exposure {
	inner := s.engine.atRisk(s.narrow(t))
	e := inner
	e.wholeRow = func(row int) int { return s.outer[inner.wholeRow(row)] }
	e.whole = func(other project.Timetable) project.Timetable {
		wide, _ := s.widen(inner.whole(other), nil)
		return wide
	}
	return e
}
