package mspdi

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// MS Project lets each resource work alone, pauses for nothing but a calendar, and keeps milestones
// to working hours. Where that would move a task, it gets a stand-in: a calendar of just its own hours.

// leastAmount is a need that only leave interrupts.
const leastAmount project.Amount = 1

// wouldDiffer reports, for each row, whether MS Project would give it other dates than it has.
func (w *writer) wouldDiffer() []bool {
	differs := make([]bool, len(w.p.Activities))
	// apart has a row for each assignment, which works as it does in MS Project.
	apart := project.Project{Calendar: w.p.Calendar, Calendars: w.p.Calendars, Resources: w.p.Resources}
	var rows []int
	for row := range w.p.Activities {
		switch a := &w.p.Activities[row]; {
		case w.p.IsPhase(row) || a.Elapsed || a.Progress.Finished():
		case a.Duration == 0:
			at := w.timetable[row].Start
			differs[row] = w.named[a.Calendar].workIn(project.Interval{Start: at - 1, Finish: at + 1}) == 0
		default:
			for _, d := range a.Demands {
				rows = append(rows, row)
				apart.Activities = append(apart.Activities, alone(a, d.Resource))
			}
		}
	}
	times := hours.Of(&apart)
	for i, row := range rows {
		_, remaining := w.times.Parts(row, w.timetable[row].Interval)
		if times.Work(i, remaining) > w.p.Activities[row].Remaining() {
			differs[row] = true
		}
	}
	return differs
}

// standInFor returns a calendar of the activity's hours, which activities with the same needs share.
func (w *writer) standInFor(a *project.Activity) *baseCalendar {
	if a.Duration == 0 {
		return w.standIn("", "Any time", func() project.Calendar {
			return project.Calendar{Week: [7][]project.Shift(slices.Repeat([][]project.Shift{wholeDay}, 7))}
		})
	}
	var names []string
	for _, d := range a.Demands {
		names = append(names, withoutCommas(d.Resource))
	}
	key := fmt.Sprintf("%q %t %t %s", a.Calendar, a.IgnoresResourceCalendars, a.Pauses, project.FormatDemands(a.Demands))
	return w.standIn(key, "Hours of "+strings.Join(names, " + "), func() project.Calendar { return w.hoursOf(a) })
}

func (w *writer) standIn(key, name string, build func() project.Calendar) *baseCalendar {
	if w.standIns[key] == nil {
		w.standIns[key] = w.addBase(w.freeName(name), build())
	}
	return w.standIns[key]
}

// hoursOf returns the time that an activity's calendars share, less what it pauses for.
func (w *writer) hoursOf(a *project.Activity) project.Calendar {
	var calendars []*baseCalendar
	if a.Calendar != "" {
		calendars = append(calendars, w.named[a.Calendar])
	}
	unusual := map[project.Time][]project.Shift{}
	limit := func(day project.Time, to []project.Shift) {
		if hours, listed := unusual[day]; listed {
			to = common(hours, to)
		}
		unusual[day] = to
	}
	for _, d := range a.Demands {
		r := &w.p.Resources[w.resources[d.Resource]]
		if a.Calendar == "" || !a.IgnoresResourceCalendars {
			calendars = append(calendars, w.named[r.Calendar])
		}
		if a.Pauses {
			for day, hours := range w.shortDays(r, d.Amount) {
				limit(day, hours)
			}
		}
	}
	out := project.Calendar{Week: calendars[0].cut.Week}
	for _, c := range calendars {
		for day := range out.Week {
			out.Week[day] = common(out.Week[day], c.cut.Week[day])
		}
		for day := range byDay(c.cut.Exceptions) {
			limit(day, wholeDay)
		}
	}
	for _, day := range slices.Sorted(maps.Keys(unusual)) {
		hours := unusual[day]
		for _, c := range calendars {
			hours = common(hours, c.line.Shifts(day))
		}
		if len(hours) == 0 || !slices.Equal(hours, out.Week[weekday(day)]) {
			out.Exceptions = appendDay(out.Exceptions, day, "", hours)
		}
	}
	return out
}
