package view

import (
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/internal/charttest"
)

// draggable has a row of each kind, at a zoom.
func draggable(t *testing.T, dayWidth float64) *Sheet {
	p := charttest.Plan("Ben",
		"Office|3d", "Part time|3d", "Nights|2d", "Weekend|1d", "Cure|2ed", "Done|0|1", "Leave|1d||Ben")
	for i, name := range []string{"No Fridays", "Nights", "Weekends"} {
		p.Activities[1+i].Calendar = name
	}
	charttest.Leave(p, 0, 2, 4)
	s := sheetOf(charttest.Scene(t, p), 1400, 600)
	s.Axis.Scale = dayWidth / float64(project.Day)
	return s
}

const office, partTime, nights, weekend, cure, done, withLeave = 0, 1, 2, 3, 4, 5, 6

func TestResizingCountsAnActivitysOwnTime(t *testing.T) {
	s := draggable(t, 20)
	for _, c := range []struct {
		row      int
		days     float64
		duration string
		finish   project.Time
	}{
		{office, 5, "6d", march(8, 17)},
		{office, -9, "1d", march(1, 17)},
		{partTime, 5, "5d", march(8, 17)},
		{nights, 2, "4d", march(5, 6)},
		{weekend, 7, "3d", march(13, 17)},
		{cure, 4.2, "6ed", march(7, 8)},
		{withLeave, 4, "2d", march(5, 17)},
	} {
		a := s.Scene.Project.Activities[c.row]
		var dates project.Interval
		a.Duration, dates = s.Resized(c.row, 20*c.days)
		if got := a.FormatDuration(&s.Scene.Project.Calendar); got != c.duration || dates.Finish != c.finish {
			t.Errorf("%s by %v days: %s, until %v", a.Name, c.days, got, dates.Finish.Clock())
		}
	}
}

func TestMovingLandsOnAnActivitysOwnDays(t *testing.T) {
	for _, c := range []struct {
		row            int
		dayWidth, days float64
		start          project.Time
	}{
		{office, 20, 4, march(5, 8)},
		{office, 20, 6, march(8, 8)},
		{office, 20, -5, march(1, 8)},
		{office, 240, 0.1, march(1, 10)},
		{partTime, 20, 4, march(4, 8)},
		{nights, 20, 1.2, march(2, 22)},
		{nights, 20, 5, march(5, 22)},
		{weekend, 20, 2, march(7, 8)},
		{weekend, 20, 5, march(13, 8)},
		{cure, 20, 6, march(7, 8)},
		{done, 20, 3, march(6, 8)},
		{done, 20, 0.3, march(3, 17)},
		{withLeave, 20, 3, march(5, 8)},
	} {
		s := draggable(t, c.dayWidth)
		if got := s.Moved(c.row, c.dayWidth*c.days).Start; got != c.start {
			t.Errorf("%s by %v days starts at %v", s.Scene.Project.Activities[c.row].Name, c.days, got.Clock())
		}
	}
}

func TestDraggingWithoutDatesCountsWorkingDays(t *testing.T) {
	s := sheetOf(charttest.Scene(t, projecttest.Plan("", "Dig|3d", "Cure|7ed")), 1400, 600)
	s.Axis.Scale = 20.0 / 480
	if got := s.Moved(0, 47); got != (project.Interval{Start: 2 * 480, Finish: 5 * 480}) {
		t.Errorf("it is moved to %v", got)
	}
	if got, _ := s.Resized(1, 100); got != project.Work(14*project.Day) {
		t.Errorf("a working week more makes %s", project.DescribeElapsed(got))
	}
}
