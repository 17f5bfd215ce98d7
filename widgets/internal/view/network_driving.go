package view

import (
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// pathFinder tells which links make the critical path.
type pathFinder struct {
	scene *chart.Scene
	lines map[string]*project.Timeline // by the name of a calendar that lags run on
}

func newPathFinder(s *chart.Scene) *pathFinder {
	return &pathFinder{scene: s, lines: map[string]*project.Timeline{"": s.Line}}
}

// driving reports whether an edge joins critical activities, and leaves its successor no time to use.
func (f *pathFinder) driving(e *edge) bool {
	s := f.scene
	if !s.Critical(e.from) || !s.Critical(e.to) {
		return false
	}
	fromEdge, toEdge := s.Link(e.ref).Type.Edges()
	allowed := f.afterLag(e.ref, s.Dates[e.from].At(fromEdge))
	usable := func(from, to project.Time) project.Work {
		if s.Milestone(e.to) { // it keeps nobody's hours
			return s.Line.Work(to) - s.Line.Work(from)
		}
		return s.Hours().Work(e.to, project.Interval{Start: from, Finish: to})
	}
	slack := usable(allowed, s.Dates[e.to].At(toEdge))
	// A finish that is held until the successor has paused comes up to a day's work after the pause.
	betweenFinishes := fromEdge == project.Finish && toEdge == project.Finish
	if betweenFinishes && !s.Milestone(e.from) && !s.Milestone(e.to) && usable(allowed-1, allowed) == 0 {
		return slack >= 0 && slack <= s.Project.Calendar.DayLength
	}
	return slack == 0
}

// afterLag returns when a link's lag has passed, if it begins at t.
func (f *pathFinder) afterLag(ref chart.LinkRef, t project.Time) project.Time {
	p, link := f.scene.Project, f.scene.Link(ref)
	switch {
	case link.Elapsed && !p.Calendar.Dated:
		return t + project.Time(p.Calendar.ShareOfWork(link.Lag))
	case link.Elapsed || link.Lag == 0:
		return t + project.Time(link.Lag)
	}
	owner := ref.Row
	if p.LagsOnPredecessor {
		owner = f.scene.Source(link)
	}
	var name string
	if !p.IsPhase(owner) {
		name = p.Activities[owner].Calendar
	}
	if f.lines[name] == nil {
		f.lines[name] = p.CalendarNamed(name).Timeline()
	}
	line := f.lines[name]
	return line.Time(line.Work(t)+link.Lag, project.Finish)
}
