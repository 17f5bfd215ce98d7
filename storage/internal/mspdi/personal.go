package mspdi

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/xmlfile"
)

// leaveName names the exceptions by which an export repeats a resource's leave in its calendar.
const leaveName = "Leave"

// personalCalendar is hours that some resources have, and that no base calendar does.
type personalCalendar struct {
	calendar    project.Calendar
	fingerprint string
	resources   []int
}

// readResourceCalendar splits a resource's calendar into its hours and its leave. Leave stops every
// activity, so the days off stay in the calendar if some task takes no notice of them.
func (r *reader) readResourceCalendar(k int, uid string, unheeded bool) {
	out, lined := &r.p.Resources[k], r.calendars[uid]
	if lined == nil || uid == r.projectCalendarUID() || xmlfile.True(lined.Value.IsBaseCalendar) {
		out.Calendar = r.calendarFor(uid)
		return
	}
	base := strings.TrimSpace(lined.Value.BaseCalendarUID)
	derived := r.calendars[base] != nil
	l := r.layersOf(uid)
	own := slices.DeleteFunc(flatten(l.own), func(e project.Exception) bool { return r.repeatsLeave(out, e) })
	if !unheeded && r.p.Calendar.Dated {
		own = r.takeLeave(out, own, derived)
	}
	if derived && len(own) == 0 && !changesWeek(&lined.Value) {
		out.Calendar = r.calendarFor(base)
		return
	}
	c := r.usable(l.with(own), uid, r.p.Calendar.Week)
	key := fingerprint(&c)
	i := slices.IndexFunc(r.book.personal, func(other *personalCalendar) bool { return other.fingerprint == key })
	if i < 0 {
		i = len(r.book.personal)
		r.book.personal = append(r.book.personal, &personalCalendar{calendar: c, fingerprint: key})
	}
	r.book.personal[i].resources = append(r.book.personal[i].resources, k)
}

func changesWeek(c *calendar) bool {
	return len(c.WorkWeeks) > 0 ||
		slices.ContainsFunc(c.WeekDays, func(d weekDay) bool { return strings.TrimSpace(d.DayType) != "0" })
}

// repeatsLeave reports whether an exception only says what the resource's availability has said.
func (r *reader) repeatsLeave(out *project.Resource, e project.Exception) bool {
	if !r.ours || e.Name != leaveName {
		return false
	}
	return out.Capacity == 0 || slices.ContainsFunc(out.Changes, func(c project.CapacityChange) bool {
		return c.Capacity == 0 && c.From < e.To && e.From < c.To
	})
}

// takeLeave turns a resource's days off into leave, and returns its other exceptions.
func (r *reader) takeLeave(out *project.Resource, own []project.Exception, derived bool) (rest []project.Exception) {
	// More days off than this come from a rule, such as every other Friday, and are better as a calendar.
	const mostLeave = 1000
	if len(own) > mostLeave {
		return own
	}
	for _, e := range own {
		// A calendar without a base lists the project's holidays again.
		if len(e.Shifts) > 0 || !derived && r.book.isProjectHoliday(e) {
			rest = append(rest, e)
		} else {
			out.Changes = append(out.Changes, project.CapacityChange{From: e.From, To: e.To})
		}
	}
	return rest
}

// namePersonalCalendars names each after those who have it, unless a calendar with a name has the same hours.
func (r *reader) namePersonalCalendars() {
	for _, personal := range r.book.personal {
		name := r.p.Resources[personal.resources[0]].Name
		if others := personal.resources[1:]; len(others) == 1 {
			name += " and " + r.p.Resources[others[0]].Name
		} else if len(others) > 1 {
			name += fmt.Sprintf(" and %d others", len(others))
		}
		name = r.share(&personal.calendar, name)
		for _, k := range personal.resources {
			r.p.Resources[k].Calendar = name
		}
	}
}
