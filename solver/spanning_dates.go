package solver

import (
	"fmt"
	"slices"

	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// effort is a level-of-effort activity, with what its edges follow.
type effort struct {
	row      int
	calendar *worktime.Calendar
	// anchors are indexed by its own edge. With none, the edge follows phase.
	anchors [2][]anchor
	// phase is the nearest one around it that has work that drives, as a row of the whole plan, or -1.
	phase int
}

// anchor is an edge of a row that drives, and how far from it a link puts the edge of an effort.
type anchor struct {
	row  int // of the whole plan
	edge project.Edge
	lag  project.Work
	on   *worktime.Calendar
}

func (s *spanning) findEfforts(rows map[project.ID]int) []effort {
	p, times := s.whole, worktime.For(s.whole)
	var efforts []effort
	index, parents := map[int]int{}, p.Parents()
	for row := range p.Activities {
		if !p.IsLevelOfEffort(row) {
			continue
		}
		e := effort{row: row, calendar: times.Named(p.Activities[row].Calendar), phase: parents[row]}
		for e.phase >= 0 && s.inner[e.phase] < 0 {
			e.phase = parents[e.phase]
		}
		index[row], efforts = len(efforts), append(efforts, e)
	}
	for to := range p.Activities {
		for _, link := range p.Activities[to].Predecessors {
			from := rows[link.From]
			fromEdge, toEdge := link.Type.Edges()
			if i, isEffort := index[to]; isEffort && s.inner[from] >= 0 {
				lag, on := times.Lag(link, from, to)
				efforts[i].anchors[toEdge] = append(efforts[i].anchors[toEdge], anchor{from, fromEdge, lag, on})
			} else if i, isEffort := index[from]; isEffort && s.inner[to] >= 0 {
				lag, on := times.Lag(link, from, to)
				efforts[i].anchors[fromEdge] = append(efforts[i].anchors[fromEdge], anchor{to, toEdge, -lag, on})
			}
		}
	}
	return efforts
}

// spans returns the dates of each effort, by its row, given the timetable of the rows that drive.
func (s *spanning) spans(driving project.Timetable) map[int]project.Interval {
	spans, extent := make(map[int]project.Interval, len(s.efforts)), driving.Extent(s.driving)
	for i := range s.efforts {
		e := &s.efforts[i]
		start, _ := s.edgeOf(e, project.Start, driving, extent)
		finish, _ := s.edgeOf(e, project.Finish, driving, extent)
		spans[e.row] = s.fit(e, project.Interval{Start: start, Finish: finish}, extent)
	}
	return spans
}

// edgeOf returns the outermost time that an edge is tied to, and the row that decides it, or -1 for the plan.
func (s *spanning) edgeOf(
	e *effort, edge project.Edge, driving project.Timetable, extent project.Interval,
) (at project.Time, row int) {
	at, row = extent.At(edge), e.phase
	if row >= 0 {
		at = driving[s.inner[row]].At(edge)
	}
	for i, a := range e.anchors[edge] {
		t := a.on.Finish(a.on.Work(driving[s.inner[a.row]].At(a.edge)) + a.lag)
		if i == 0 || edge == project.Start && t < at || edge == project.Finish && t > at {
			at, row = t, a.row
		}
	}
	return at, row
}

// fit keeps an effort to its working time and to what has happened, and within the plan, whose finish it must not move.
func (s *spanning) fit(e *effort, dates, extent project.Interval) project.Interval {
	a := &s.whole.Activities[e.row]
	if a.Progress.Finished() {
		return project.Interval{Start: a.Progress.Start.At, Finish: a.Progress.Finish.At}
	}
	for _, floor := range []project.Limit{project.LimitAt(extent.Start), s.whole.StatusDate, a.NotBefore} {
		if floor.Set {
			dates = project.Interval{Start: max(dates.Start, floor.At), Finish: max(dates.Finish, floor.At)}
		}
	}
	start := min(e.calendar.Next(min(dates.Start, extent.Finish)), extent.Finish)
	if a.Progress.Begun() {
		start = a.Progress.Start.At
	}
	finish := e.calendar.Finish(e.calendar.Work(min(dates.Finish, extent.Finish)))
	return project.Interval{Start: start, Finish: max(start, finish)}
}

func (s *spanning) explainEffort(t project.Timetable, row int) project.Reason {
	reason := project.Reason{ReadyAt: t[row].Start, Ready: s.whole.Calendar.Timeline().Work(t[row].Start)}
	i := slices.IndexFunc(s.efforts, func(e effort) bool { return e.row == row })
	switch {
	case i < 0:
		reason.Text = "The phase holds only levels of effort, and spans them."
		return reason
	case s.whole.Activities[row].Progress.Finished():
		reason.Text = "It is finished, so it stays on its actual dates."
		return reason
	}
	e, driving := &s.efforts[i], s.narrow(t)
	follows := func(edge project.Edge) string {
		_, other := s.edgeOf(e, edge, driving, driving.Extent(s.driving))
		if other < 0 {
			return "the plan's"
		}
		reason.Causes = append(reason.Causes, other)
		if len(e.anchors[edge]) == 0 {
			return "that of its phase " + s.whole.Activities[other].Label()
		}
		return s.whole.Activities[other].Label()
	}
	start := "It has begun"
	if !s.whole.Activities[row].Progress.Begun() {
		start = "Its start follows " + follows(project.Start)
	}
	reason.Text = fmt.Sprintf("It is a level of effort. %s, and its finish follows %s.", start, follows(project.Finish))
	reason.Causes = slices.Compact(reason.Causes)
	return reason
}
