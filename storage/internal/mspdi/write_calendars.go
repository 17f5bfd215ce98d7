package mspdi

import (
	"fmt"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/text"
	"maoa/storage/internal/xmlfile"
)

// MS Project rejects a calendar with a longer name.
const longestCalendarName = 51

// baseCalendar is one that has been written, and that tasks and resources can use.
type baseCalendar struct {
	uid, name string
	cut       project.Calendar
	line      *project.Timeline
}

func (b *baseCalendar) workIn(during project.Interval) project.Work {
	return b.line.Work(during.Finish) - b.line.Work(during.Start)
}

// addCalendars writes each in full: a task's calendar must be a base calendar, which inherits nothing.
func (w *writer) addCalendars() {
	w.named, w.standIns, w.taken = map[string]*baseCalendar{}, map[string]*baseCalendar{}, map[string]bool{}
	names := make([]string, len(w.p.Calendars))
	for i, c := range w.p.Calendars {
		names[i] = w.freeName(c.Name)
	}
	w.named[""] = w.addBase(w.freeName(standardName), cutNights(&w.p.Calendar))
	w.plan.Names = map[string]string{}
	for i, c := range w.p.Calendars {
		w.named[c.Name] = w.addBase(names[i], cutNights(w.p.CalendarNamed(c.Name)))
		if names[i] != c.Name {
			w.plan.Names[names[i]] = c.Name
		}
		if c.WorksHolidays {
			w.plan.WorksHolidays = append(w.plan.WorksHolidays, names[i])
		}
	}
}

func (w *writer) freeName(wanted string) string {
	for n, suffix := 2, ""; ; n, suffix = n+1, fmt.Sprint(" ", n) {
		name := strings.TrimSpace(text.Cut(wanted, longestCalendarName-len(suffix))) + suffix
		if key := strings.ToLower(name); !w.taken[key] {
			w.taken[key] = true
			return name
		}
	}
}

// addBase takes a calendar as cutNights returns one.
func (w *writer) addBase(name string, cut project.Calendar) *baseCalendar {
	out := calendar{Name: name, IsBaseCalendar: "1", BaseCalendarUID: "-1"}
	for day, shifts := range cut.Week {
		out.WeekDays = append(out.WeekDays, weekDay{
			DayType: strconv.Itoa(day + 1), DayWorking: flag(len(shifts) > 0), WorkingTimes: timesElement(shifts),
		})
	}
	return &baseCalendar{uid: w.addCalendar(out, cut.Exceptions), name: name, cut: cut, line: timelineOf(&cut)}
}

// addCalendar writes each exception in both forms, as MS Project needs, and returns the calendar's UID.
func (w *writer) addCalendar(out calendar, exceptions []project.Exception) string {
	out.UID = strconv.Itoa(len(w.doc.Calendars) + 1)
	for _, e := range exceptions {
		period, working := timePeriod{stamp(e.From), stamp(e.To - 1)}, flag(len(e.Shifts) > 0)
		times := timesElement(e.Shifts)
		out.WeekDays = append(out.WeekDays, weekDay{"0", working, &period, times})
		out.Exceptions = append(out.Exceptions, exception{
			TimePeriod: period, Occurrences: "1", Name: e.Name, Type: "1", DayWorking: working, WorkingTimes: times,
		})
	}
	w.doc.Calendars = append(w.doc.Calendars, xmlfile.Lined[calendar]{Value: out})
	return out.UID
}

func timesElement(shifts []project.Shift) *workingTimes {
	if len(shifts) == 0 {
		return nil
	}
	const layout = "15:04:05"
	times := &workingTimes{}
	for _, s := range shifts {
		times.Times = append(times.Times, workingTime{s.From.Clock().Format(layout), s.To.Clock().Format(layout)})
	}
	return times
}
