package mspdi

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/text"
	"maoa/storage/internal/xmlfile"
)

// MS Project rejects a resource name with a comma.
func withoutCommas(name string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(name, ",", " ")), " ")
}

func (w *writer) addResource(k int) {
	r, number := &w.p.Resources[k], strconv.Itoa(k+1)
	out := resource{
		UID: number, ID: number, Name: withoutCommas(r.Name), Type: "1", IsNull: "0",
		MaxUnits: r.Capacity.String(), Availability: availabilityOf(r),
	}
	if out.Name != r.Name {
		out.Attributes = []attribute{nameField.with(r.Name)}
	}
	if r.Rate != 0 {
		out.StandardRate = r.Rate.String()
	}
	if r.Unlimited {
		out.CanLevel = "0"
	}
	out.Attributes = append(out.Attributes, w.settings(resourceSettingsField, resourceSettings{r.Unlimited})...)
	// Availability moves no task in MS Project, so leave goes into the resource's calendar as well.
	base := w.named[r.Calendar]
	if leave := w.leaveOf(r, base); len(leave) > 0 || r.Calendar != "" {
		name := text.Cut(out.Name, longestCalendarName)
		out.CalendarUID = w.addCalendar(calendar{Name: name, IsBaseCalendar: "0", BaseCalendarUID: base.uid}, leave)
	}
	w.doc.Resources = append(w.doc.Resources, xmlfile.Lined[resource]{Value: out})
}

// eachChange visits the resource's changes in order and without overlaps.
func eachChange(r *project.Resource, visit func(project.CapacityChange)) {
	bounds := func(i int) (from, to project.Time) { return r.Changes[i].From, r.Changes[i].To }
	eachStretch(len(r.Changes), bounds, func(i int, from, to project.Time) {
		if i >= 0 {
			visit(project.CapacityChange{From: from, To: to, Capacity: r.Changes[i].Capacity})
		}
	})
}

func availabilityOf(r *project.Resource) (periods []availability) {
	next := firstDate
	add := func(to string, capacity project.Amount) {
		if next <= to {
			periods = append(periods, availability{next, to, capacity.String()})
		}
	}
	eachChange(r, func(c project.CapacityChange) {
		add(stamp(c.From-1), r.Capacity)
		next = stamp(c.From)
		add(stamp(c.To-1), c.Capacity)
		next = stamp(c.To)
	})
	if len(r.Changes) > 0 {
		add(max(lastDate, next), r.Capacity)
	}
	return periods
}

var wholeDay = []project.Shift{{From: 0, To: project.Day}}

// shortDays returns each day on which a resource lacks an amount, with the hours in which it does not.
// It looks from the plan's start until well after its finish, since a resource may be absent for ever.
func (w *writer) shortDays(r *project.Resource, need project.Amount) map[project.Time][]project.Shift {
	const margin = 2 * 366 * project.Day
	days := map[project.Time][]project.Shift{}
	if len(r.Changes) == 0 {
		return days
	}
	at, end := min(w.extent.Start, w.p.Calendar.Start).Midnight(), w.extent.Finish.Midnight()+margin
	advance := func(to project.Time, capacity project.Amount) {
		to = max(at, min(to, end))
		short := capacity == 0 || capacity < need && !r.Unlimited
		for day := at.Midnight(); short && at < to && day < to; day += project.Day {
			hours, listed := days[day]
			if !listed {
				hours = wholeDay
			}
			days[day] = common(hours, []project.Shift{{From: 0, To: at - day}, {From: to - day, To: project.Day}})
		}
		at = to
	}
	usual := r.Capacity
	if r.Unlimited {
		usual = need
	}
	eachChange(r, func(c project.CapacityChange) {
		advance(c.From, usual)
		advance(c.To, c.Capacity)
	})
	advance(end, usual)
	return days
}

func (w *writer) leaveOf(r *project.Resource, base *baseCalendar) (leave []project.Exception) {
	days := w.shortDays(r, leastAmount)
	for _, day := range slices.Sorted(maps.Keys(days)) {
		leave = appendDay(leave, day, leaveName, common(base.line.Shifts(day), days[day]))
	}
	return leave
}
