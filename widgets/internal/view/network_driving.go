package view

import (
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// driving reports whether an edge joins critical activities, and leaves its successor no time to use.
func driving(s *chart.Scene, e *edge) bool {
	if !s.Critical(e.from) || !s.Critical(e.to) {
		return false
	}
	fromEdge, toEdge := s.Link(e.ref).Type.Edges()
	allowed := s.AfterLag(e.ref, s.Dates[e.from].At(fromEdge))
	usable := func(from, to project.Time) project.Work {
		if s.Milestone(e.to) { // it keeps nobody's hours
			return s.Line.Work(to) - s.Line.Work(from)
		}
		return s.Hours().Work(e.to, project.Interval{Start: from, Finish: to})
	}
	dates := s.Dates[e.to]
	switch {
	case s.HoldsRemainder(e.ref):
		dates = s.Pattern(e.to).Remaining
	case s.Begun(e.to) && toEdge == project.Start:
		return false
	}
	slack := usable(allowed, dates.At(toEdge))
	// A finish that is held until the successor has paused comes up to a day's work after the pause.
	betweenFinishes := fromEdge == project.Finish && toEdge == project.Finish
	if betweenFinishes && !s.Milestone(e.from) && !s.Milestone(e.to) && usable(allowed-1, allowed) == 0 {
		return slack >= 0 && slack <= s.Project.Calendar.DayLength
	}
	return slack == 0
}
