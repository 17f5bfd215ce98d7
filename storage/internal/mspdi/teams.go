package mspdi

import (
	"cmp"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/solver/project/unlimited"
	"maoa/storage/internal/placing"
	"maoa/storage/internal/xmlfile"
)

// In MS Project each resource does its part of a task in its own hours. In a plan they work together.
// These functions bring the two as near as they can.

func (r *reader) resource(d project.Demand) *project.Resource {
	if r.resourceIndex == nil {
		r.resourceIndex = r.p.ResourceIndex()
	}
	return &r.p.Resources[r.resourceIndex[d.Resource]]
}

// statedDates returns an activity's dates in the file, if it has both and they are in order.
func (r *reader) statedDates(a *project.Activity) (project.Interval, bool) {
	stated := r.notes.Stated[a.ID]
	dates := project.Interval{Start: stated.Start.At, Finish: stated.Finish.At}
	return dates, stated.Start.Set && stated.Finish.Set && dates.Start < dates.Finish
}

// timesInProject places activities as MS Project does, where a capacity that is too low stops nothing.
func (r *reader) timesInProject() placing.Plan {
	return placing.Of(unlimited.Plan(r.p))
}

// reconcileCalendars gives working time to each activity whose calendars have none in common.
func (r *reader) reconcileCalendars() {
	if len(r.p.Calendars) == 0 || !r.p.Calendar.Dated {
		return
	}
	// No exception lies this late, so only the weeks count.
	const farFuture = 1100 * 366 * project.Day
	usualWeek := project.Interval{Start: farFuture, Finish: farFuture + 7*project.Day}
	times, lines := placing.Of(r.p), map[string]*project.Timeline{}
	r.eachTask(func(row int, a *project.Activity, t *task) {
		if len(a.Demands) == 0 || r.p.IsPhase(row) || a.Duration == 0 && hasDuration(t) {
			return
		}
		dates, hasDates := r.statedDates(a)
		switch {
		case times.Work(row, usualWeek) > 0:
		case r.ours && hasDates && times.Work(row, dates) >= a.Duration: // the planner's exceptions make room
		case a.Calendar != "":
			a.IgnoresResourceCalendars = true
			r.notes.Moves(a, "its calendar and its resources' have no time in common, so it works on its own")
		default:
			slowest := r.lastToFinish(a, lines)
			a.Calendar, a.IgnoresResourceCalendars = slowest.Calendar, true
			if a.Calendar == "" {
				a.Calendar = r.projectHours()
			}
			r.notes.Moves(a, "its resources have no working time in common, so it works when “%s” does", slowest.Name)
		}
	})
}

// lastToFinish returns the resource that works up to the file's finish or, without one, that would need
// the longest. lines keeps the calendars that it has indexed.
func (r *reader) lastToFinish(a *project.Activity, lines map[string]*project.Timeline) *project.Resource {
	dates, hasDates := r.statedDates(a)
	finish := func(d project.Demand) project.Time {
		name := r.resource(d).Calendar
		if lines[name] == nil {
			lines[name] = r.p.CalendarNamed(name).Timeline()
		}
		if hasDates {
			return lines[name].Time(lines[name].Work(dates.Finish)-1, project.Start)
		}
		return lines[name].Time(a.Duration, project.Finish)
	}
	return r.resource(slices.MaxFunc(a.Demands, func(d, e project.Demand) int { return cmp.Compare(finish(d), finish(e)) }))
}

// workApart reports whether the task's resources have different hours, or different leave within its dates.
func (r *reader) workApart(a *project.Activity, t *task, dates project.Interval) bool {
	ignoresThem := xmlfile.True(t.IgnoreResourceCalendar) && r.calendars[strings.TrimSpace(t.CalendarUID)] != nil
	if len(a.Demands) < 2 || ignoresThem {
		return false
	}
	leave := func(of *project.Resource) []project.CapacityChange {
		return slices.DeleteFunc(slices.Clone(of.Changes), func(c project.CapacityChange) bool {
			return c.Capacity > 0 || c.To <= dates.Start || c.From >= dates.Finish
		})
	}
	first := r.resource(a.Demands[0])
	return slices.ContainsFunc(a.Demands[1:], func(d project.Demand) bool {
		other := r.resource(d)
		return other.Calendar != first.Calendar || !slices.Equal(leave(other), leave(first))
	})
}
