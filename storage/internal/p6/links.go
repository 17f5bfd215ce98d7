package p6

import (
	"cmp"
	"slices"

	"maoa/solver/project"
)

func (m *mapper) addLinks() {
	for _, link := range m.relationships {
		from, to := m.rowOf[link.predecessor], m.rowOf[link.successor]
		switch {
		case from == nil && to == nil:
		case from == nil:
			m.linkFromOutside(link, to)
		case to == nil:
			m.notes.About(from.to, "its link to %s was left out", m.describeOutsider(link.successor))
		case from == to:
			m.notes.Lead(to.to, "its link from itself was left out")
		case from.kind == wbsSummary || to.kind == wbsSummary:
			m.notes.About(to.to, "its link from %s was left out, since a WBS summary takes no notice of links", from.to.ID)
		default:
			to.incoming = append(to.incoming, link)
		}
	}
	for _, r := range m.rows {
		slices.SortFunc(r.incoming, func(a, b relationship) int {
			order := m.rowOf[a.predecessor].index - m.rowOf[b.predecessor].index
			return cmp.Or(order, cmp.Compare(a.kind, b.kind), cmp.Compare(a.lag, b.lag))
		})
		for _, link := range r.incoming {
			m.addLink(r, link)
		}
	}
	m.retainLogic()
}

func (m *mapper) addLink(to *row, link relationship) {
	from := m.rowOf[link.predecessor]
	fromEdge, _ := link.kind.Edges()
	overrides := to.owner.options.outOfSequence == progressOverride && !m.p.ProgressOverridesLinks
	if overrides && to.to.Progress.UnderWay() && !from.happened(fromEdge).Set && !to.spans() {
		m.notes.About(to.to, "its link from %s was left out, since in its project alone progress overrides links", from.to.ID)
		return
	}
	mapped := project.Link{From: from.to.ID, Type: link.kind, Lag: link.lag}
	switch theirs := m.lagWeek(from, to); {
	case link.lag == 0:
	case theirs == nil:
		mapped.Elapsed = true
	case theirs != m.plansLagWeek(from, to):
		mapped.Lag = convertLag(link.lag, from.edgeTime(fromEdge, m.origin), theirs, m.plansLagWeek(from, to))
		if mapped.Lag != link.lag {
			m.notes.Moves(to.to, "the lag from %s runs on “%s” in P6, and was changed to end on the same date here",
				from.to.ID, theirs.name)
		}
	}
	if !slices.Contains(to.to.Predecessors, mapped) {
		to.to.Predecessors = append(to.to.Predecessors, mapped)
	}
}

// happened returns an edge's actual date, if it has one.
func (r *row) happened(edge project.Edge) project.Limit {
	return dates{r.to.Progress.Start, r.to.Progress.Finish}[edge]
}

// edgeTime returns the best date that the file has for an edge.
func (a *activity) edgeTime(edge project.Edge, otherwise project.Time) project.Time {
	return cmp.Or(a.shown()[edge], a.plannedDates[edge], project.LimitAt(otherwise)).At
}

// lagWeek returns the calendar that P6 counts a lag on, or nil for the clock.
func (m *mapper) lagWeek(from, to *row) *workweek {
	switch to.owner.options.lagCalendar {
	case lagOnSuccessor:
		return to.week
	case lagOnProject:
		return m.defaultWeek(to.owner)
	case lagOnClock:
		return nil
	default:
		return from.week
	}
}

// lagEnd returns when a lag that begins at t runs out in P6.
func (m *mapper) lagEnd(t project.Time, lag project.Work, from, to *row) project.Time {
	if week := m.lagWeek(from, to); week != nil {
		return week.after(t, lag)
	}
	return t + project.Time(lag)
}

// plansLagWeek returns the calendar that the plan counts a lag on.
func (m *mapper) plansLagWeek(from, to *row) *workweek {
	owner := to
	if m.p.LagsOnPredecessor {
		owner = from
	}
	if owner.to.Calendar == "" {
		return m.office
	}
	return owner.week
}

// convertLag returns the lag on another calendar that ends at the same time.
func convertLag(lag project.Work, from project.Time, theirs, ours *workweek) project.Work {
	return ours.between(from, theirs.after(from, lag))
}

// linkFromOutside stands a date in for a link from a project that is not taken, as P6 does for one that is not open.
func (m *mapper) linkFromOutside(link relationship, to *row) {
	fromEdge, toEdge := link.kind.Edges()
	date := link.earliest
	if from := m.activityOf[link.predecessor]; from != nil && from.shown()[fromEdge].Set {
		date = from.shown()[fromEdge]
		outsider := &row{activity: from, week: to.week}
		if m.calendars[from.calendar] != nil {
			outsider.week = m.weekOf(from.calendar)
		}
		date.At = m.lagEnd(date.At, link.lag, outsider, to)
	}
	outsider := m.describeOutsider(link.predecessor)
	overridden := to.to.Progress.Begun() && to.owner.options.outOfSequence == progressOverride
	switch {
	case to.to.Progress.Finished(), to.spans(), overridden, to.owner.options.ignoresOtherProjects,
		date.Set && date.At <= m.origin:
		m.notes.About(to.to, "its link from %s was left out; it holds nothing back", outsider)
	case date.Set:
		m.hold(to, toEdge, date.At)
		m.notes.Moves(to.to, "its link from %s became a “not before” date", outsider)
	default:
		m.notes.Moves(to.to, "its link from %s was left out, since the file has no date for it", outsider)
	}
}

func (m *mapper) describeOutsider(k key) string {
	a := m.activityOf[k]
	if a == nil {
		return "an activity that is not in the file"
	}
	return a.id + " of the project “" + m.projectWith(a.project).ShortName + "”"
}
