//go:build linux

package windowtest

import (
	"image"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

var (
	plotCosts = image.Pt(795, 229)
	costPlot  = image.Rect(60, 320, 700, 490)
)

func TestClickingAndApplyingATradeOff(t *testing.T) {
	p := projecttest.Plan("Crane", "Lift A|3d||Crane", "Lift B|1d||Crane", "Pour|4d|1")
	p.Activities[2].OtherModes = []project.Mode{{Name: "Quick set", Duration: day, Cost: 900 * project.MoneyUnit}}
	p.Resources[0].Rate = 10 * project.MoneyUnit
	d := newDesktop(t)
	d.give("pour.maoa", p)
	d.launch("pour.maoa")
	d.wantTitle("pour.maoa")
	d.keys("ctrl+5")
	d.click(plotCosts, 1)

	d.until("the curve", func() bool { return len(d.patches(costPlot, chart.Light().Critical)) > 0 })
	d.click(costPlot.Min, 1) // the soonest point is the nearest to that corner
	d.keys("Tab", "space")
	if f := d.saved("pour.maoa"); f.Timetable[2].Choice.Mode != 2 || f.Schedule.Makespan() != 4*day {
		t.Errorf("applying the soonest point gave %+v", f.Timetable)
	}
	d.keys("ctrl+z")
	if f := d.saved("pour.maoa"); f.Timetable[2].Choice.Mode != 1 || f.Schedule.Makespan() != 7*day {
		t.Errorf("undoing it gave %+v", f.Timetable)
	}
}
