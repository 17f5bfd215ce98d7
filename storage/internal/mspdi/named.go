package mspdi

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/xmlfile"
)

const standardName = "Standard"

// calendarBook tracks which of the file's calendars became which of the plan's. No name is the project's.
type calendarBook struct {
	byUID         map[string]string
	byFingerprint map[string]string
	taken         map[string]bool
	projectDays   map[project.Time]*project.Exception
	// projectCopy names a calendar with the project's hours, once an activity needs one.
	projectCopy string
	personal    []*personalCalendar
}

func (r *reader) resolve(uid string) project.Calendar {
	l := r.layersOf(uid)
	return r.usable(l.with(l.own), uid, r.p.Calendar.Week)
}

func (r *reader) readTaskCalendars() {
	r.book = calendarBook{
		byUID:         map[string]string{r.projectCalendarUID(): ""},
		byFingerprint: map[string]string{fingerprint(&r.p.Calendar): ""},
		taken:         map[string]bool{},
		projectDays:   byDay(r.p.Calendar.Exceptions),
	}
	if r.ours {
		r.restoreCalendars()
	}
	r.eachTask(func(row int, a *project.Activity, t *task) {
		uid, made := strings.TrimSpace(t.CalendarUID), r.taskSettings[row].StandIn
		exists := r.calendars[uid] != nil
		switch {
		case exists && made != nil && made.Name == r.calendarName(uid):
			a.IgnoresResourceCalendars = made.Ignores
			if name := r.fullName(made.Calendar); r.book.taken[name] {
				a.Calendar = name
			}
		case r.ours || exists && !r.p.IsPhase(row):
			a.Calendar = r.calendarFor(uid)
			a.IgnoresResourceCalendars = xmlfile.True(t.IgnoreResourceCalendar)
		}
	})
}

func (r *reader) fullName(written string) string {
	return cmp.Or(report.OneLine(r.settings.Names[written]), written)
}

// restoreCalendars keeps every calendar that the planner made, even one that is unused or like another.
func (r *reader) restoreCalendars() {
	standIns := map[string]bool{}
	for _, settings := range r.taskSettings {
		if settings.StandIn != nil {
			standIns[settings.StandIn.Name] = true
		}
	}
	for _, lined := range r.doc.Calendars {
		uid := strings.TrimSpace(lined.Value.UID)
		name := r.calendarName(uid)
		if _, done := r.book.byUID[uid]; done || standIns[name] || !xmlfile.True(lined.Value.IsBaseCalendar) {
			continue
		}
		c := r.resolve(uid)
		r.book.byUID[uid] = r.addCalendar(&c, r.fullName(name), slices.Contains(r.settings.WorksHolidays, name))
	}
}

// calendarFor returns the plan's calendar for one of the file's, adding it unless one has the same hours.
func (r *reader) calendarFor(uid string) string {
	name, done := r.book.byUID[uid]
	if !done && r.calendars[uid] != nil {
		c := r.resolve(uid)
		name = r.share(&c, r.calendarName(uid))
		r.book.byUID[uid] = name
	}
	return name
}

func (r *reader) share(c *project.Calendar, name string) string {
	key := fingerprint(c)
	if _, known := r.book.byFingerprint[key]; !known {
		r.book.byFingerprint[key] = r.addCalendar(c, name, false)
	}
	return r.book.byFingerprint[key]
}

// addCalendar adds a calendar under a name that is free, and returns that. If it can, the calendar takes
// its holidays from the project, so that it follows when they change.
func (r *reader) addCalendar(c *project.Calendar, name string, worksHolidays bool) string {
	if len(r.p.Calendars) == project.MaxCalendars {
		r.Fail("the file uses more calendars than the limit of %d", project.MaxCalendars)
	}
	if !r.spend(len(r.book.projectDays)) {
		return ""
	}
	own := c.Clone()
	named := project.NamedCalendar{Name: name, Week: own.Week, Exceptions: flatten(own.Exceptions)}
	for n := 2; r.book.taken[named.Name]; n++ {
		named.Name = fmt.Sprintf("%s %d", name, n)
	}
	if named.WorksHolidays = worksHolidays || r.book.worksOnAHoliday(c); !named.WorksHolidays {
		named.Exceptions = slices.DeleteFunc(named.Exceptions, r.book.isProjectHoliday)
	}
	r.book.taken[named.Name] = true
	r.p.Calendars = append(r.p.Calendars, named)
	return named.Name
}

// worksOnAHoliday reports whether the calendar keeps to its week on one of the project's days off, and works.
func (b *calendarBook) worksOnAHoliday(c *project.Calendar) bool {
	own := byDay(c.Exceptions)
	for day, e := range b.projectDays {
		if len(e.Shifts) == 0 && own[day] == nil && len(c.Week[weekday(day)]) > 0 {
			return true
		}
	}
	return false
}

func (b *calendarBook) isProjectHoliday(e project.Exception) bool {
	for day := e.From; day < e.To; day += project.Day {
		if shared := b.projectDays[day]; shared == nil || len(shared.Shifts) > 0 || shared.Name != e.Name {
			return false
		}
	}
	return len(e.Shifts) == 0
}

// projectHours returns a named calendar with the project's hours, for an activity that must keep to them.
func (r *reader) projectHours() string {
	if r.book.projectCopy == "" {
		r.book.projectCopy = r.addCalendar(&r.p.Calendar, r.calendarName(r.projectCalendarUID()), false)
	}
	return r.book.projectCopy
}

// keepProjectHours handles a task whose calendar is the project's. That matters only if a resource's is not.
func (r *reader) keepProjectHours(row int, a *project.Activity, t *task) {
	uid := strings.TrimSpace(t.CalendarUID)
	if _, read := r.book.byUID[uid]; !read || a.Calendar != "" || r.p.IsPhase(row) {
		return
	}
	hasOwnWeek := func(d project.Demand) bool { return r.resource(d).Calendar != "" }
	if slices.ContainsFunc(a.Demands, hasOwnWeek) {
		a.Calendar = r.projectHours()
	} else {
		a.IgnoresResourceCalendars = false
	}
}
