package p6

import (
	"cmp"
	"slices"

	"maoa/solver/project"
)

func (r *row) dependsOnResources() bool {
	return r.kind == resourceDependent && !r.to.Progress.Finished()
}

// setResourceCalendar keeps a resource's calendar only if some activity depends on it. A role has none.
func (m *mapper) setResourceCalendar(added *project.Resource, r *resource, uses []use) {
	if m.calendars[r.calendar] == nil || !slices.ContainsFunc(uses, use.dependsOnResources) {
		return
	}
	week := m.weekOf(r.calendar)
	m.resourceWeeks[added.Name] = week
	if week != m.office {
		added.Calendar = m.planName(week)
	}
}

// chooseCalendar lets resources' calendars move an activity only if it is resource-dependent.
func (m *mapper) chooseCalendar(r *row) {
	var weeks []*workweek
	for _, d := range r.to.Demands {
		if week := m.resourceWeeks[d.Resource]; !slices.Contains(weeks, week) {
			weeks = append(weeks, week)
		}
	}
	otherThan := func(usual *workweek) bool {
		return slices.ContainsFunc(weeks, func(w *workweek) bool { return w != nil && w != usual })
	}
	if r.dependsOnResources() && len(weeks) == 1 && weeks[0] != nil {
		m.followResources(r, weeks[0])
		return
	}
	if otherThan(m.office) {
		m.giveCalendar(r)
	}
	if r.dependsOnResources() && otherThan(r.week) {
		m.notes.Moves(r.to, "in P6 each of its resources works its own hours; here they work on the activity's calendar")
	}
}

// followResources lets an activity work when its resources do. P6 states its duration on its own calendar
// all the same, so that is measured again on theirs.
func (m *mapper) followResources(r *row, theirs *workweek) {
	a, when := r.to, cmp.Or(r.scheduled, r.early)
	a.Calendar, a.IgnoresResourceCalendars = "", false
	if theirs == r.week || !when[project.Start].Set || !when[project.Finish].Set {
		return
	}
	stated, measured := a.Remaining(), theirs.between(when[project.Start].At, when[project.Finish].At)
	if measured <= 0 || measured == stated {
		return
	}
	for i := range a.Demands {
		units := float64(a.Demands[i].Amount) / float64(project.One)
		a.Demands[i].Amount = max(1, amountOf(units*float64(stated)/float64(measured)))
	}
	a.Duration += measured - stated
	if a.Progress.UnderWay() {
		a.Progress.Remaining = measured
	}
	m.notes.About(a, "it is resource-dependent, so its duration was measured again on its resources' calendar")
}
