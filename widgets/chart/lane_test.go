package chart_test

import (
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
)

// pair has Ann and Ben on one activity, from Monday 1 to Tuesday 9 March. She has Fridays off, and he takes leave.
func pair(t *testing.T) *chart.Scene {
	p := charttest.Plan("Ann;Ben", "Draw|4d||Ann;Ben")
	p.Resources[0].Calendar = "No Fridays"
	charttest.Leave(p, 1, 2, 3)
	return charttest.Scene(t, p)
}

func TestUseCountsTheTimeThatAPersonIsThere(t *testing.T) {
	s := pair(t)
	// She is there on six days and he on five, and each works four.
	wantLines(t, []string{s.Lane(0).Caption, s.Lane(1).Caption},
		"capacity 1, 67% used · No Fridays", "capacity 1, 80% used")
}

func TestAHistogramTellsOfAbsenceAndHoldsNothingInAPause(t *testing.T) {
	s := pair(t)
	wantLines(t, s.DescribeLoad(0, march(2, 8)),
		"Ann", "0 of 1 in use, Tue 2 Mar 2027", "On the calendar “No Fridays”: 08:00-12:00, 13:00-17:00")
	wantLines(t, s.DescribeLoad(0, march(5, 8)), "Ann", "Not working, Fri 5 Mar 2027", "On the calendar “No Fridays”")
	wantLines(t, s.DescribeLoad(1, march(1, 20)), "Ben", "1 of 1 in use, Mon 1 Mar 2027", "• 1 Draw: 1")
	wantLines(t, s.DescribeLoad(1, march(3, 10)), "Ben", "On leave Tue 2 Mar 2027 to Wed 3 Mar 2027")
	wantLines(t, s.DescribeLoad(1, march(5, 8)), "Ben", "0 of 1 in use, Fri 5 Mar 2027")
	wantLines(t, s.DescribeLoad(1, march(6, 8)), "Ben", "Not working, Sat 6 Mar 2027")
}

func TestAnUnlimitedResourceIsNeverOverloaded(t *testing.T) {
	p := charttest.Plan("Van", "A|2d||Van[3]", "B|2d||Van[2]")
	p.Resources[0].Unlimited = true
	p.Activities[0].Pauses = false
	charttest.Leave(p, 0, 2, 2)
	earliest, err := solver.For(p).Earliest() // the first activity crosses the leave
	if err != nil {
		t.Fatal(err)
	}
	s := chart.SceneOf(p, earliest, nil, nil)
	if l := s.Lane(0); l.Overloaded || l.Caption != "unlimited, peak 5" || l.Highest != 5*project.One {
		t.Errorf("got %+v", l)
	}
	wantLines(t, s.DescribeLoad(0, march(1, 8)),
		"Van", "5 in use, Mon 1 Mar 2027", "• 1 A: 3", "• 2 B: 2", "Unlimited: it is shown, but not levelled")
}

func TestWorkOutsideAPersonsHoursIsNoOverload(t *testing.T) {
	p := charttest.Plan("Ben", "Prepare|5d||Ben", "Move|2d|1|Ben")
	p.Activities[1].Calendar, p.Activities[1].IgnoresResourceCalendars = "Weekends", true
	s := charttest.Scene(t, p)
	wantLines(t, []string{s.Lane(0).Caption}, "capacity 1, 100% used, also out of hours")
	wantLines(t, s.DescribeLoad(0, march(6, 9)),
		"Ben", "1 of 1 in use, Sat 6 Mar 2027", "Outside its working hours", "• 2 Move: 1")
}
