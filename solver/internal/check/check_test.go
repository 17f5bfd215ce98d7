package check

import (
	"strings"
	"testing"
	"time"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

func TestEveryBrokenRuleIsFound(t *testing.T) {
	p := projecttest.Plan("Crew[1.5]",
		"A|2d||Crew", "Phase||1", " B|1d||Crew[0.5]", " C|1d|3SS+1d|Crew", "D|1d|2FF+1d||from=4d", "E|1d||Crew|pin=9d")
	p.Resources[0].Changes = []project.CapacityChange{{From: 20 * 480, To: 21 * 480}}
	valid := []project.Work{0, 0, 2, 3, 4, 9}
	scheduleWith := func(moves map[int]project.Work) project.Timetable {
		return project.NewSchedule(p, func(row int) project.Work {
			if day, moved := moves[row]; moved {
				return day * 480
			}
			return valid[row] * 480
		}).Timetable(p)
	}
	if err := Timetable(p, scheduleWith(nil)); err != nil {
		t.Fatal(err)
	}
	stretched, uncovered := scheduleWith(nil), scheduleWith(nil)
	stretched[0].Finish++
	uncovered[1].Start--
	for want, s := range map[string]project.Timetable{
		"“A” (1) starts too early":          scheduleWith(map[int]project.Work{0: -1}),
		"“Phase” (2) breaks its FS link":    scheduleWith(map[int]project.Work{2: 1}),
		"“C” (4) breaks its SS link":        scheduleWith(map[int]project.Work{3: 2}),
		"“D” (5) breaks its FF link":        scheduleWith(map[int]project.Work{3: 4}),
		"“D” (5) starts too early":          scheduleWith(map[int]project.Work{4: 3}),
		"“E” (6) does not start at its pin": scheduleWith(map[int]project.Work{5: 10}),
		"“Crew” is overloaded at 9d":        scheduleWith(map[int]project.Work{3: 9, 4: 30}),
		"“Crew” is overloaded at 20d":       scheduleWith(map[int]project.Work{3: 20, 4: 30}),
		"wrong duration":                    stretched,
		"does not cover":                    uncovered,
		"has 1 rows":                        stretched[:1],
	} {
		if err := Timetable(p, s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func march(day int, hour project.Time) project.Time {
	return project.TimeOf(time.Date(2027, time.March, day, 0, 0, 0, 0, time.UTC)) + hour*project.Hour
}

// The plan begins on Monday the 1st. Ann does not work on Wednesdays, and Ben has Friday the 5th off.
func TestEveryBrokenRuleOfTimeIsFound(t *testing.T) {
	p := projecttest.Plan("Ann;Ben",
		"Pair|4d||Ann;Ben", "Errand|1d||Ben", "Cure|2ed|2+1ed", "Opening|0|3", "Docs||1FF", " Draft|1d", " Print|1d")
	p.Calendar.Dated, p.Calendar.Start = true, march(1, 0)
	week := plantest.Week("08:00-12:00, 13:00-17:00", time.Monday, time.Tuesday, time.Thursday, time.Friday)
	p.Calendars = []project.NamedCalendar{{Name: "Four days", Week: week}}
	p.Resources[0].Calendar = "Four days"
	p.Resources[1].Changes = []project.CapacityChange{{From: march(5, 0), To: march(6, 0)}}
	p.Activities[0].Pauses = true
	p.Activities[3].NotBefore = project.LimitAt(march(7, 0))
	days := func(first, last int) project.Interval {
		return project.Interval{Start: march(first, 8), Finish: march(last, 17)}
	}
	hours := func(from, to project.Time) project.Interval { return project.Interval{Start: from, Finish: to} }
	valid := []project.Interval{
		days(1, 8), days(3, 3), hours(march(4, 17), march(6, 17)), hours(march(7, 8), march(7, 8)), {}, days(1, 1), days(8, 8),
	}
	with := func(changed int, dates project.Interval) project.Timetable {
		return project.NewTimetable(p, func(row int) project.Interval {
			if row == changed {
				return dates
			}
			return valid[row]
		})
	}
	if err := Timetable(p, with(-1, project.Interval{})); err != nil {
		t.Fatal(err)
	}
	for want, booked := range map[string]project.Timetable{
		"“Pair” (1) has the wrong duration":   with(0, days(1, 5)),
		"“Errand” (2) has the wrong duration": with(1, hours(march(2, 17), march(3, 17))),
		"“Cure” (3) has the wrong duration":   with(2, hours(march(4, 17), march(8, 17))),
		"“Ben” is overloaded at 2027-03-02":   with(1, days(2, 2)),
		"“Cure” (3) breaks its FS link":       with(2, hours(march(4, 16), march(6, 16))),
		"“Opening” (4) starts too early":      with(3, hours(march(7, 0), march(7, 0))),
		"“Docs” (5) breaks its FF link":       with(6, days(5, 5)),
	} {
		if err := Timetable(p, booked); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	p.Activities[0].Pauses = false
	if err := Timetable(p, with(0, days(1, 5))); err == nil || !strings.Contains(err.Error(), "“Ben” is overloaded at 2027-03-05") {
		t.Errorf("work that never crosses leave gives %v", err)
	}
}
