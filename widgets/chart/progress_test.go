package chart_test

import (
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
)

func wantAmong(t *testing.T, got []string, want ...string) {
	t.Helper()
	for _, line := range want {
		if !slices.Contains(got, line) {
			t.Errorf("%q is not among\n%s", line, strings.Join(got, "\n"))
		}
	}
}

func TestProgressFillsItsCellsAndRollsUp(t *testing.T) {
	s := charttest.Scene(t, charttest.Running())
	for row, want := range map[int][]string{
		0:  {"100%", "25 Feb 2027", "5 Mar 2027", ""},
		3:  {"100%", "5 Mar 2027", "5 Mar 2027", ""},
		4:  {"57%", "4 Mar 2027", "", ""},
		7:  {"40%", "15 Mar 2027", "", "6d"},
		13: {"0%", "", "", "5ed"},
	} {
		wantLines(t, cells(s, row, chart.Percent, chart.ActualStart, chart.ActualFinish, chart.Remaining), want...)
	}
}

func TestFinishedWorkIsNeverCritical(t *testing.T) {
	p := charttest.Running()
	s := chart.SceneOf(p, charttest.Scene(t, p).Timetable, make([]project.Leeway, len(p.Activities)), nil)
	for row, critical := range map[int]bool{0: false, 1: false, 3: false, 4: true, 7: true} {
		if s.Critical(row) != critical {
			t.Errorf("row %d has no float, and is critical: %v", row, !critical)
		}
	}
	wantLines(t, s.Timing(5), "Mon 8 Mar 2027 to Fri 12 Mar 2027", "Took 5 days; its duration is 4 days",
		"Finished: these are its actual dates")
}

func TestTooltipsTellOfProgressAndBrokenLinks(t *testing.T) {
	s := charttest.Scene(t, charttest.Running())
	wantAmong(t, s.Timing(11), "Began Wed 17 Mar 2027", "33% done, 4 days remaining",
		"Stopped: it resumes Tue 30 Mar 2027", "Out of sequence: the rest of it waits for “Raise the walls” (8)")
	wantAmong(t, s.Timing(6), "Out of sequence: 2 days ahead of its link from “Permit granted” (4)")
	wantAmong(t, s.Timing(14), "As late as possible: it uses up its float")
	wantAmong(t, s.Describe(16), "Problem: “Fit the roof” (10) overruns its pin by 3 days")
	for row, want := range map[int]chart.Breach{5: chart.Kept, 6: chart.OutOfSequence, 16: chart.Overrun} {
		if got := s.Breach(chart.LinkRef{Row: row}); got != want {
			t.Errorf("the link into row %d has breach %d, want %d", row, got, want)
		}
	}
}

func TestALinkIntoAPhaseOverrunsAFirmPinWithinIt(t *testing.T) {
	p := charttest.Plan("", "Dig|4d", "Build||1", " Pour|1d", " Cure|1d")
	p.Activities[2].Pin, p.Activities[2].FirmPin = project.LimitAt(march(3, 0)), true
	s := charttest.Scene(t, p)
	for row, want := range []string{"", "", "2d", ""} {
		if got := s.Overrun(row); got != want {
			t.Errorf("row %d is overrun by %q, want %q", row, got, want)
		}
	}
}

func TestAWeekendAtTheStatusDateIsNoStop(t *testing.T) {
	p := charttest.Plan("Ann", "Draw|7d||Ann")
	p.StatusDate = project.LimitAt(march(8, 0))
	charttest.Begin(p, 0, 1, 2)
	pattern := charttest.Scene(t, p).Pattern(0)
	if status := march(8, 0); pattern.Gap() != (project.Interval{Start: status, Finish: status}) {
		t.Errorf("it is done until %v, and resumes %v", pattern.Done.Finish.Clock(), pattern.Remaining.Start.Clock())
	}
}

func TestWorkThatWasDoneOnLeaveHasNoPause(t *testing.T) {
	p := charttest.Plan("Ann", "Draw|2d||Ann")
	charttest.Leave(p, 0, 1, 5)
	charttest.Finish(p, 0, 2, 3)
	if pauses := charttest.Scene(t, p).Pattern(0).Pauses; len(pauses) > 0 {
		t.Errorf("it pauses: %v", pauses)
	}
}

func TestPastLoadIsNoOverload(t *testing.T) {
	s := charttest.Scene(t, charttest.Running())
	if crew := s.Lane(1); crew.Overloaded || crew.Highest != 3*project.One {
		t.Errorf("the crew's highest load is %s; overloaded: %v", crew.Highest, crew.Overloaded)
	}
	wantAmong(t, s.DescribeLoad(1, march(9, 10)), "Not an overload: this work has been done")
}
