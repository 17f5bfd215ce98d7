package storage

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"maoa/solver"
	"maoa/solver/project"
)

// msPlan builds MS Project XML that starts on Monday 1 March 2027. UIDs count from 1, and calendar 1 is the project's.
type msPlan struct{ calendars, tasks, resources, assignments []string }

func element(name string, content ...any) string {
	return fmt.Sprintf("<%s>%s</%[1]s>", name, fmt.Sprint(content...))
}

// march takes a day and a time, such as "05 17:00".
func march(name, when string) string {
	return element(name, "2027-03-", strings.Replace(when, " ", "T", 1), ":00")
}

// msDay takes a DayType, and its working times in pairs.
func msDay(dayType int, times ...string) string {
	var working string
	for ; len(times) > 0; times = times[2:] {
		working += element("WorkingTime", element("FromTime", times[0]), element("ToTime", times[1]))
	}
	return element("WeekDays", element("WeekDay",
		element("DayType", dayType), element("DayWorking", working != ""), element("WorkingTimes", working)))
}

func msException(day string, working bool) string {
	period := element("TimePeriod", march("FromDate", day+" 00:00"), march("ToDate", day+" 23:59"))
	return element("Exceptions", element("Exception", period, element("DayWorking", working)))
}

func msLink(from, kind, lag, format int) string {
	return element("PredecessorLink",
		element("PredecessorUID", from), element("Type", kind), element("LinkLag", lag), element("LagFormat", format))
}

func msConstraint(kind int, when string) string {
	return element("ConstraintType", kind) + march("ConstraintDate", when)
}

const (
	inElapsedDays = "<DurationFormat>8</DurationFormat>"
	ignoring      = "<IgnoreResourceCalendar>1</IgnoreResourceCalendar>"
)

var (
	weekdaysOff = msDay(2) + msDay(3) + msDay(4) + msDay(5) + msDay(6)
	weekend     = msDay(1, "08:00", "16:00") + msDay(7, "08:00", "16:00")
)

// calendar returns the element by which a task or resource uses it.
func (m *msPlan) calendar(fields ...string) string {
	uid := len(m.calendars) + 2
	m.calendars = append(m.calendars, element("Calendar", element("UID", uid), strings.Join(fields, "")))
	return element("CalendarUID", uid)
}

func (m *msPlan) base(name string, fields ...string) string {
	return m.calendar(append(fields, element("Name", name), element("IsBaseCalendar", 1))...)
}

func (m *msPlan) person(name string, calendar ...string) {
	own := m.calendar(append(calendar, element("BaseCalendarUID", 1))...)
	m.resources = append(m.resources,
		element("Resource", element("UID", len(m.resources)+1), element("Name", name), element("MaxUnits", 1), own))
}

// task leaves out the duration if hours is negative.
func (m *msPlan) task(hours int, fields ...string) *msPlan {
	if hours >= 0 {
		fields = append(fields, element("Duration", "PT", hours, "H0M0S"))
	}
	m.tasks = append(m.tasks, element("Task", element("UID", len(m.tasks)+1), strings.Join(fields, "")))
	return m
}

func (m *msPlan) by(resources ...int) {
	for _, uid := range resources {
		m.assignments = append(m.assignments,
			element("Assignment", element("TaskUID", len(m.tasks)), element("ResourceUID", uid)))
	}
}

func (m *msPlan) String() string {
	own := element("Calendar", element("UID", 1), element("Name", "Standard"), element("IsBaseCalendar", 1))
	return element("Project", march("StartDate", "01 08:00"),
		element("Calendars", own, "\n", strings.Join(m.calendars, "\n")),
		element("Tasks", strings.Join(m.tasks, "\n")),
		element("Resources", strings.Join(m.resources, "\n")),
		element("Assignments", strings.Join(m.assignments, "\n")))
}

// wantDates checks the levelled dates.
func wantDates(t *testing.T, f *File, want ...string) {
	t.Helper()
	levelled, err := solver.For(f.Project).Level()
	if err != nil {
		t.Fatal(err)
	}
	if got := dates(f.Project, levelled); got != strings.Join(want, "\n")+"\n" {
		t.Errorf("the dates are\n%swant\n%s", got, strings.Join(want, "\n"))
	}
}

func TestResourcesInheritWeeksAndShareCalendars(t *testing.T) {
	f := mustParse(t, fixture(t, "calendars.xml"))
	var got []string
	for _, r := range f.Project.Resources {
		got = append(got, fmt.Sprintf("%s: %s, %d", r.Name, r.Calendar, len(r.Changes)))
	}
	for _, c := range f.Project.Calendars {
		monday := project.FormatShifts(c.Week[time.Monday])
		got = append(got, fmt.Sprintf("%s: %s, %d, %t", c.Name, monday, len(c.Exceptions), c.WorksHolidays))
	}
	const want = `Ann: Ann and Ben, 0
Ben: Ann and Ben, 1
Cy: , 0
Dee: Night Shift, 0
Eve: Eve, 0
Night Shift: 23:00-03:00, 04:00-08:00, 0, true
Ann and Ben: 08:00-12:00, 13:00-17:00, 0, false
Eve: 08:00-12:00, 13:00-17:00, 1, false`
	if got := strings.Join(got, "\n"); got != want || len(f.Notes) > 0 {
		t.Errorf("got\n%s\nwith the notes %q", got, f.Notes)
	}
	wantDates(t, f,
		"1 Mon 03-01 08:00 to Mon 03-08 17:00",
		"2 Mon 03-01 08:00 to Tue 03-09 17:00",
		"3 Mon 03-01 08:00 to Fri 03-05 17:00",
		"4 Mon 03-01 23:00 to Wed 03-03 08:00",
		"5 Mon 03-01 08:00 to Sat 03-06 17:00")
}

func TestASuccessorWaitsOutItsResourcesWeekdayOff(t *testing.T) {
	var m msPlan
	m.person("Ann", msDay(4))
	m.task(16).by(1)
	m.task(8, msLink(1, 1, 0, 7)).by(1)
	wantDates(t, mustParse(t, m.String()), "1 Mon 03-01 08:00 to Tue 03-02 17:00", "2 Thu 03-04 08:00 to Thu 03-04 17:00")
}

func TestTheProjectsCalendarIsTheFilesOwnThoughNoTaskUsesIt(t *testing.T) {
	var m msPlan
	everyDay := m.base("Every day", weekend)
	m.task(48, everyDay)
	m.task(8, everyDay, msLink(1, 1, 4800, 7)) // the lag is Sunday
	f := mustParse(t, m.String())
	wantDates(t, f, "1 Mon 03-01 08:00 to Sat 03-06 16:00", "2 Mon 03-08 08:00 to Mon 03-08 17:00")
	if p := f.Project; p.Calendar.Week[0] != nil || len(p.Calendars) != 1 || p.Activities[1].Calendar != "Every day" {
		t.Errorf("the calendars are %v and %v", p.Calendar, p.Calendars)
	}
}

func TestElapsedTimeStaysOnTheClockWhenLevellingMovesIt(t *testing.T) {
	var m msPlan
	m.person("Gang")
	m.task(16, msConstraint(2, "01 08:00")).by(1)
	m.task(32).by(1)
	m.task(72, inElapsedDays, msLink(2, 1, 14400, 8))
	m.task(0, msLink(3, 3, 50, 19))
	m.task(0, msLink(2, 1, 25, 20))
	wantDates(t, mustParse(t, m.String()),
		"1 Mon 03-01 08:00 to Tue 03-02 17:00",
		"2 Wed 03-03 08:00 to Mon 03-08 17:00",
		"3 Tue 03-09 17:00 to Fri 03-12 17:00",
		"4 Thu 03-11 05:00",
		"5 Tue 03-09 01:00")
}

func TestOnlyTasksThatHeedAResourcesCalendarStopForItsDaysOff(t *testing.T) {
	var m msPlan
	m.person("Ann", msException("02", false), msException("05", false))
	m.person("Ben", msException("02", false))
	m.task(24, element("CalendarUID", 1), ignoring).by(1)
	m.task(16, msLink(1, 1, 0, 7)).by(1)
	m.task(72, inElapsedDays).by(2)
	wantDates(t, mustParse(t, m.String()),
		"1 Mon 03-01 08:00 to Wed 03-03 17:00",
		"2 Thu 03-04 08:00 to Mon 03-08 17:00",
		"3 Mon 03-01 08:00 to Thu 03-04 08:00")
}

func TestATaskOnTheProjectsCalendarKeepsAResourceOffItsWeekend(t *testing.T) {
	var m msPlan
	m.person("Ann", weekend)
	m.person("Ben")
	m.task(48, element("CalendarUID", 1)).by(1)
	m.task(8, element("CalendarUID", 1), ignoring).by(2)
	f := mustParse(t, m.String())
	wantDates(t, f, "1 Mon 03-01 08:00 to Mon 03-08 17:00", "2 Mon 03-01 08:00 to Mon 03-01 17:00")
	if plain := f.Project.Activities[1]; plain.Calendar != "" || plain.IgnoresResourceCalendars {
		t.Errorf("a calendar that changes nothing is kept: %+v", plain)
	}
}

func TestConstraintsAreConvertedOnTheTasksOwnHours(t *testing.T) {
	var m msPlan
	m.person("Ann", msDay(5), msException("10", false))
	m.task(24, msConstraint(3, "12 17:00")).by(1)
	m.task(16, msConstraint(6, "19 17:00")).by(1)
	m.task(16, msConstraint(5, "03 08:00")).by(1)
	m.task(48, inElapsedDays, msConstraint(3, "07 12:00"))
	m.task(0, msConstraint(3, "06 10:30"), march("Start", "06 10:30"), march("Finish", "05 17:00"))
	m.task(24, inElapsedDays, msConstraint(2, "03 00:00"))
	f := mustParse(t, m.String())
	wantDigest(t, "constraints", f, `1||3d||Ann|pin 2027-03-08 08:00
2||2d||Ann|from 2027-03-17 08:00
3||2d||Ann|due 2027-03-05 17:00
4||2ed|||pin 2027-03-05 12:00
5||0d|||pin 2027-03-06 10:30
6||1ed|||pin 2027-03-03 00:01
Ann=1, 0 from 2027-03-10 to 2027-03-10
`)
	if milestone := f.Stated["5"]; milestone.Start != milestone.Finish {
		t.Errorf("the milestone has two dates: %v", milestone)
	}
}

func TestAConstraintSurvivesAShortage(t *testing.T) {
	var m msPlan
	m.person("Ann")
	m.task(16, msConstraint(3, "05 17:00")).by(1, 1)
	f := mustParse(t, m.String())
	wantDigest(t, "twice Ann", f, "1||2d||Ann|pin 2027-03-04 08:00\nAnn=1\n")
	wantNotes(t, f, "its need for “Ann” was lowered from 2 to the capacity, 1")
}

func TestCalendarsWithNoTimeInCommonAreApproximated(t *testing.T) {
	var m msPlan
	m.person("Ann")
	m.person("Ben", weekdaysOff, weekend)
	m.person("Cy")
	m.task(16).by(1, 2)
	m.task(8, m.base("Weekends", weekdaysOff, weekend)).by(3)
	f := mustParse(t, m.String())
	wantDates(t, f, "1 Sat 03-06 08:00 to Sun 03-07 16:00", "2 Sat 03-06 08:00 to Sat 03-06 16:00")
	wantNotes(t, f, "activity 1: its resources have no working time in common, so it works when “Ben” does",
		"activity 2: its calendar and its resources' have no time in common")
}

func TestATaskOfDayAndNightWorkersEndsWithTheLastOfThem(t *testing.T) {
	var m msPlan
	m.person("Ann")
	m.person("Ben", weekdaysOff, msDay(2, "18:00", "00:00"), msDay(3, "18:00", "00:00"))
	m.task(28, march("Start", "01 08:00"), march("Finish", "03 00:00")).by(1, 2)
	wantDates(t, mustParse(t, m.String()), "1 Mon 03-01 18:00 to Wed 03-03 00:00")
}

func TestACalendarOfExceptionsAloneIsApproximated(t *testing.T) {
	var m msPlan
	m.task(16, m.base("Outages", weekdaysOff, msException("06", true), msException("10", true)))
	f := mustParse(t, m.String())
	wantDates(t, f, "1 Sat 03-06 08:00 to Wed 03-10 17:00")
	wantNotes(t, f, "the calendar “Outages” has no working day in its week")
}

func TestATaskWhoseResourcesWorkApartKeepsItsFinish(t *testing.T) {
	var m msPlan
	m.person("Ann", msException("02", false))
	m.person("Ben")
	// Each works for three days, and one or the other on four.
	m.task(32, march("Start", "01 08:00"), march("Finish", "04 17:00")).by(1, 2)
	f := mustParse(t, m.String())
	wantDates(t, f, "1 Mon 03-01 08:00 to Thu 03-04 17:00")
	wantNotes(t, f, "its duration of 4d became 3d")
}

func TestAMissingDurationIsTheTasksOwnTimeBetweenItsDates(t *testing.T) {
	var m msPlan
	m.person("Ann", msDay(3), msException("04", false))
	m.task(-1, march("Start", "01 08:00"), march("Finish", "05 17:00")).by(1)
	m.task(-1, march("Start", "01 08:00"), march("Finish", "03 08:00"), inElapsedDays)
	wantDigest(t, "dates only", mustParse(t, m.String()), "1||3d||Ann\n2||2ed||\nAnn=1, 0 from 2027-03-04 to 2027-03-04\n")
}

func TestNightsAreReadHoweverTheyAreWritten(t *testing.T) {
	for want, days := range map[string]string{
		"1 Sat 03-06 22:00 to Sun 03-07 06:00": msDay(7, "22:00", "06:00"),
		"1 Sat 03-06 22:00 to Sun 03-07 07:00": msDay(7, "22:00", "02:00", "03:00", "07:00"),
		"1 Sat 03-06 20:00 to Sun 03-07 04:00": msDay(7, "20:00", "24:00") + msDay(1, "00:00", "04:00"),
		// A holiday runs from midnight to midnight, and so takes half of each of two nights.
		"1 Sun 03-07 00:00 to Sun 03-14 00:00": msDay(7, "20:00", "00:00") + msDay(1, "00:00", "04:00") +
			msException("06", false),
	} {
		var m msPlan
		m.task(8, m.base("Nights", weekdaysOff, days))
		wantDates(t, mustParse(t, m.String()), want)
	}
}

func TestAFaultyCalendarIsNamed(t *testing.T) {
	var m msPlan
	m.task(8, m.base("Odd", msDay(2, "09:00", "05:00")))
	const want = "line 2: the calendar “Odd”: Monday: working hours must be in order"
	if _, err := parse(m.String()); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}
