package roster

import (
	"slices"
	"strings"
	"testing"
	"time"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

// march returns an hour of a day in March 2027, which begins on a Monday.
func march(day, hour int) project.Time {
	return project.TimeOf(time.Date(2027, time.March, day, hour, 0, 0, 0, time.UTC))
}

func dated(resources string, rows ...string) *project.Project {
	p := projecttest.Plan(resources, rows...)
	calendar := p.Calendar
	calendar.Dated, calendar.Start = true, march(1, 0)
	p.SetCalendar(calendar)
	for row := range p.Activities {
		p.Activities[row].Pauses = true
	}
	return p
}

func levelled(t *testing.T, p *project.Project) *chart.Scene {
	t.Helper()
	timetable, err := solver.For(p).Level()
	if err != nil {
		t.Fatal(err)
	}
	return chart.SceneOf(p, timetable, nil, nil)
}

func TestEntriesGiveTheDaysAndHoursThatAreWorked(t *testing.T) {
	keeping := func(hours string) func(*project.Project) {
		return func(p *project.Project) {
			week := plantest.Week(hours, time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday)
			p.Calendars, p.Resources[0].Calendar = []project.NamedCalendar{{Name: "Own", Week: week}}, "Own"
		}
	}
	away := func(from, to project.Time) func(*project.Project) {
		return func(p *project.Project) { p.Resources[0].Changes = []project.CapacityChange{{From: from, To: to}} }
	}
	stopped := func(p *project.Project) {
		p.StatusDate = project.LimitAt(march(4, 0))
		p.Activities[0].Progress = project.Progress{Start: project.LimitAt(march(1, 8)), Remaining: 2 * 480}
	}
	onSaturday := func(p *project.Project) {
		p.Activities[0].Progress = project.Progress{Start: project.LimitAt(march(6, 9)), Finish: project.LimitAt(march(6, 11))}
	}
	for name, c := range map[string]struct {
		duration string
		change   func(*project.Project)
		want     string
	}{
		"over a weekend": {"7d", nil, "Mon 1 – Fri 5 Mar / Mon 8 – Tue 9 Mar"},
		"part of a day":  {"14h", nil, "Mon 1 Mar, all day; Tue 2 Mar, 08:00–15:00"},
		"over leave":     {"3d", away(march(2, 0), march(4, 0)), "Mon 1 Mar; Thu 4 – Fri 5 Mar / away Tue 2 – Wed 3 Mar"},
		"an hour away": {"4h", away(march(1, 9), march(1, 10)),
			"Mon 1 Mar, 08:00–09:00; Mon 1 Mar, 10:00–14:00 / away Mon 1 Mar, 09:00–10:00"},
		"mornings":     {"12h", keeping("08:00-12:00"), "Mon 1 – Wed 3 Mar, 08:00–12:00"},
		"long days":    {"22h", keeping("07:00-18:00"), "Mon 1 – Tue 2 Mar"},
		"most of one":  {"10h", keeping("07:00-18:00"), "Mon 1 Mar, 07:00–17:00"},
		"nights":       {"16h", keeping("22:00-06:00"), "Mon 1 – Tue 2 Mar, 22:00–06:00"},
		"elapsed":      {"2ed", nil, "Mon 1 Mar 08:00 – Wed 3 Mar 08:00"},
		"a milestone":  {"0", nil, "Mon 1 Mar"},
		"stopped":      {"3d", stopped, "Mon 1 Mar; Thu 4 – Fri 5 Mar"},
		"on a day off": {"2h", onSaturday, "Sat 6 Mar, 09:00–11:00"},
		"leave by week": {"1d", away(march(5, 0), march(10, 0)),
			"Mon 1 Mar / away Fri 5 – Sun 7 Mar / away Mon 8 – Tue 9 Mar"},
	} {
		p := dated("Ann", "Paint|"+c.duration+"||Ann")
		if c.change != nil {
			c.change(p)
		}
		var got []string
		for _, entry := range Entries(levelled(t, p), 0, []int{0}, project.Interval{Start: march(1, 0), Finish: march(20, 0)}) {
			text := strings.Join(entry.When(), "; ")
			if entry.Row == OnLeave {
				text = "away " + text
			}
			got = append(got, text)
		}
		if text := strings.Join(got, " / "); text != c.want {
			t.Errorf("%s: got %q, want %q", name, text, c.want)
		}
	}
}

func TestWorkIsInOrderOfTimeAndLeavesOutPhases(t *testing.T) {
	scene := levelled(t, dated("Ann;Ben", "Phase", " Late|1d|3|Ann", " Early|1d||Ann", " Last|2d||Ann|from=5d", " Cure|1d"))
	work, unstaffed := Work(scene)
	if !slices.Equal(work[0], []int{2, 1, 3}) || len(work[1]) > 0 || !slices.Equal(unstaffed, []int{4}) {
		t.Errorf("the work is %v, and %v needs nobody", work, unstaffed)
	}
}

func TestALaterChangeOverridesLeave(t *testing.T) {
	r := project.Resource{Capacity: project.One, Changes: []project.CapacityChange{
		{From: march(1, 0), To: march(6, 0)},
		{From: march(3, 0), To: march(4, 0), Capacity: project.One},
	}}
	want := []Spell{
		{project.Interval{Start: march(1, 0), Finish: march(3, 0)}, true},
		{project.Interval{Start: march(4, 0), Finish: march(6, 0)}, true},
	}
	if got := Leave(&r); !slices.Equal(got, want) {
		t.Errorf("the leave is %v", got)
	}
}
