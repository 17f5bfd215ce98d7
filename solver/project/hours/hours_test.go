package hours

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

const office = "08:00-12:00, 13:00-17:00"

func march(day int, hour project.Time) project.Time {
	return project.TimeOf(time.Date(2027, time.March, day, 0, 0, 0, 0, time.UTC)) + hour*project.Hour
}

func show(i project.Interval) string {
	return i.Start.Clock().Format("2 15h") + " to " + i.Finish.Clock().Format("2 15h")
}

// team begins on Monday 1 March. Ann does not work on Wednesdays, and Ben has Friday the 5th off.
func team() *project.Project {
	p := projecttest.Plan("Ann;Ben", "Pair|4d||Ann;Ben", "Errand|1d||Ben", "Cure|2ed")
	p.Calendar.Dated, p.Calendar.Start = true, march(1, 0)
	p.Calendars = []project.NamedCalendar{
		{Name: "Four days", Week: plantest.Week(office, time.Monday, time.Tuesday, time.Thursday, time.Friday)},
	}
	p.Resources[0].Calendar = "Four days"
	p.Resources[1].Changes = []project.CapacityChange{{From: march(5, 0), To: march(6, 0)}}
	p.Activities[0].Pauses = true
	return p
}

func TestDatesFollowEachActivitysOwnHours(t *testing.T) {
	h := Of(team())
	pair, _ := h.From(0, march(1, 0))
	backward, _ := h.Until(0, march(9, 0))
	cure, _ := h.From(2, march(5, 17))
	if show(pair) != "1 08h to 8 17h" || backward != pair || show(cure) != "5 17h to 7 17h" || h.Work(0, pair) != 4*480 {
		t.Errorf("got %s, %s and %s", show(pair), show(backward), show(cure))
	}
}

func TestPausesNameTheirCauses(t *testing.T) {
	var got []string
	for _, pause := range Of(team()).Pauses(0, project.Interval{Start: march(1, 8), Finish: march(8, 17)}) {
		got = append(got, fmt.Sprint(show(pause.Interval), " away ", pause.Away, " off ", pause.Off))
	}
	if want := []string{"2 17h to 4 08h away [] off [Ann]", "4 17h to 8 08h away [Ben] off []"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAPausedActivityHoldsNothing(t *testing.T) {
	p := team()
	h := Of(p)
	booked := project.NewTimetable(p, func(row int) project.Interval {
		dates, _ := h.From(row, march(1+2*row, 0))
		return dates
	})
	for resource, want := range [][]string{
		{"1 08h to 2 17h: 1 of 1, 0", "3 08h to 3 17h: 0 of 1, 1", "4 08h to 4 17h: 1 of 1, 0", "5 08h to 5 17h: 0 of 1, 0", "8 08h to 8 17h: 1 of 1, 0"},
		{"1 08h to 4 17h: 1 of 1, 0", "5 08h to 5 17h: 0 of 0, 2", "8 08h to 8 17h: 1 of 1, 0"},
	} {
		var got []string
		for _, u := range h.Usage(booked, resource, booked.Extent(p)) {
			got = append(got, fmt.Sprintf("%s: %s of %s, %d", show(u.Interval), u.Load, u.Capacity, u.Absence))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", p.Resources[resource].Name, got, want)
		}
	}
}

func TestWorkUnderWayHoldsOnlyWhatIsDoneAndWhatRemains(t *testing.T) {
	p := team()
	p.Activities[1].Duration = 4 * 480
	p.Activities[1].Progress = project.Progress{Start: project.LimitAt(march(1, 8)), Remaining: 480}
	for status, want := range map[int]string{2: "1 08h to 1 17h, 2 08h to 2 17h", 22: "1 08h to 3 17h, 22 08h to 22 17h"} {
		p.StatusDate = project.LimitAt(march(status, 0))
		done, remaining := Of(p).Parts(1, project.Interval{Start: march(1, 8), Finish: march(status, 17)})
		if got := show(done) + ", " + show(remaining); got != want {
			t.Errorf("on day %d: got %s, want %s", status, got, want)
		}
	}
}
