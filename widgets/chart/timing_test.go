package chart_test

import (
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
)

var march = charttest.March

func wantLines(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("\n got %q\nwant %q", got, want)
	}
}

func cells(s *chart.Scene, row int, columns ...chart.Column) (texts []string) {
	for _, column := range columns {
		texts = append(texts, s.Cell(row, column))
	}
	return texts
}

func TestWeekendWorkIsNoMilestoneAndLiesWithinTheExtent(t *testing.T) {
	p := charttest.Plan("", "Build|5d", "Move", " Carry|2d|1")
	p.Activities[2].Calendar = "Weekends"
	s := charttest.Scene(t, p)
	if s.Milestone(2) || s.Extent().Finish != march(7, 17) {
		t.Errorf("milestone: %v, the extent ends at %v", s.Milestone(2), s.Extent().Finish.Clock())
	}
	wantLines(t, s.Describe(2)[1:4], "Sat 6 Mar 2027 to Sun 7 Mar 2027", "Takes 2 days", "On the calendar “Weekends”")
	wantLines(t, cells(s, 1, chart.Duration), "33eh")
}

func TestAMilestoneHasOneDate(t *testing.T) {
	saturday := charttest.Plan("", "Build|5d", "Open|0|1")
	saturday.Activities[1].Pin = project.LimitAt(march(6, 0))
	midnight := charttest.Plan("", "Build|1d", "Open|0|1")
	midnight.Calendar.Week[1] = []project.Shift{{From: 16 * project.Hour, To: project.Day}}
	dawn := charttest.Plan("", "Build|1d", "Open|0|1")
	dawn.Activities[0].Calendar = "Nights"
	for want, p := range map[string]*project.Project{
		"Fri 5 Mar 2027":       charttest.Plan("", "Build|5d", "Open|0|1"),
		"Sat 6 Mar 2027":       saturday,
		"Tue 2 Mar 2027 00:00": midnight,
		"Tue 2 Mar 2027 06:00": dawn,
	} {
		s := charttest.Scene(t, p)
		wantLines(t, cells(s, 1, chart.Start, chart.Finish), want[len("Fri "):], want[len("Fri "):])
		wantLines(t, s.Timing(1)[:1], want)
		if s.Extent().Finish != s.Dates[1].Start {
			t.Errorf("%s: the extent ends at %v", want, s.Extent().Finish.Clock())
		}
	}
}

func TestCellsGiveATimeOfDayWhereTheDayWouldMislead(t *testing.T) {
	p := charttest.Plan("", "Pour|5d", "Cure|7ed|1", "Strip|1d|2+2ed", "Night|2d")
	p.Activities[3].Calendar = "Nights"
	s := charttest.Scene(t, p)
	for row, want := range []string{
		"5d||1 Mar 2027|5 Mar 2027",
		"7ed|1|5 Mar 2027 17:00|12 Mar 2027 17:00",
		"1d|2FS+2ed|15 Mar 2027|15 Mar 2027",
		"2d||1 Mar 2027 22:00|3 Mar 2027 06:00",
	} {
		wantLines(t, cells(s, row, chart.Duration, chart.After, chart.Start, chart.Finish), strings.Split(want, "|")...)
	}
	wantLines(t, s.Timing(1)[1:2], "Takes 7 elapsed days, through nights and days off")
}

func TestTimingTellsPausesAndWhoCausesThem(t *testing.T) {
	p := charttest.Plan("Ann;Ben;Crew[2]", "Draw|8d||Ann;Ben;Crew[2]")
	p.Resources[0].Calendar = "No Fridays"
	charttest.Leave(p, 1, 9, 10)
	p.Resources[2].Changes = []project.CapacityChange{{From: march(16, 0), To: march(17, 0), Capacity: project.One}}
	wantLines(t, charttest.Scene(t, p).Describe(0)[1:8],
		"Mon 1 Mar 2027 to Wed 17 Mar 2027",
		"Takes 8 days of work, over 17 calendar days",
		"Ann works on the calendar “No Fridays”",
		"Pauses for 2 days when Ann does not work",
		"Pauses Tue 9 Mar 2027 to Wed 10 Mar 2027: Ben is away",
		"Pauses Tue 16 Mar 2027: Crew is short of capacity",
		"Critical: it has no float")
}

func TestManyPausesAreSummedUp(t *testing.T) {
	p := charttest.Plan("Ben", "Dig|30d||Ben")
	for week := range 6 {
		charttest.Leave(p, 0, 3+7*week, 3+7*week)
	}
	wantLines(t, charttest.Scene(t, p).Describe(0)[5:7],
		"Pauses Wed 17 Mar 2027: Ben is away", "Pauses 3 more times for leave")
}

func TestWithoutDatesTimesAreWorkingDays(t *testing.T) {
	p := projecttest.Plan("Ben", "Dig|3d||Ben", "Cure|7ed")
	p.Activities[0].Pauses = true
	p.Resources[0].Changes = []project.CapacityChange{{From: 480, To: 960}}
	s := charttest.Scene(t, p)
	wantLines(t, s.Describe(0)[1:4],
		"Day 0 to day 4", "Takes 3 days of work, over 4 days", "Pauses day 1 to day 2: Ben is away")
	wantLines(t, s.Timing(1)[:2], "Day 0 to day 5", "Takes 7 elapsed days, counted as 5 days")
}

func TestTheClockTellsWhatWorkingTimeCannot(t *testing.T) {
	p := charttest.Plan("", "Open|0", "Build|6d", "Plan|5d")
	open, build, plan := &p.Activities[0], &p.Activities[1], &p.Activities[2]
	baseline := func(finish project.Time) project.Baseline {
		return project.Baseline{Interval: project.Interval{Start: march(1, 8), Finish: finish}, Set: true}
	}
	open.Pin, open.Deadline = project.LimitAt(march(7, 0)), project.LimitAt(march(6, 0))
	build.Deadline = project.LimitAt(march(6, 0))
	open.Baseline, build.Baseline, plan.Baseline = baseline(march(6, 8)), baseline(march(5, 17)), baseline(march(5, 18))
	s := charttest.Scene(t, p)
	wantLines(t, []string{s.Overdue(0), s.Overdue(1), s.Overdue(2)}, "32eh", "1d", "")
	wantLines(t, []string{s.Cell(0, chart.Change), s.Cell(1, chart.Change), s.Cell(2, chart.Change)}, "+1ed", "+1d", "0d")
	if lines := s.Timing(0); !slices.Contains(lines, "Misses its deadline by 1.33 elapsed days") {
		t.Errorf("got %q", lines)
	}
}

func TestOnlyNightAndWeekendWorkIsOutOfHours(t *testing.T) {
	p := charttest.Plan("", "Night|2d", "Weekend|2d", "Early|10d", "Office|10d")
	early := project.NamedCalendar{Name: "Early", Week: plantest.Week("07-15", 1, 2, 3, 4, 5)}
	p.Calendars = append(p.Calendars, early)
	for row, name := range []string{"Nights", "Weekends", "Early"} {
		p.Activities[row].Calendar = name
	}
	s := charttest.Scene(t, p)
	for row, want := range [][]project.Interval{
		{{Start: march(1, 22), Finish: march(2, 6)}, {Start: march(2, 22), Finish: march(3, 6)}},
		{{Start: march(6, 8), Finish: march(7, 17)}},
		nil,
		nil,
	} {
		if got := s.Pattern(row).OutOfHours; !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", p.Activities[row].Name, got, want)
		}
	}
}
