//go:build linux

package windowtest

import (
	"image"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

var plotCosts = image.Pt(795, 229)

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

	// The soonest point is the only mark of its colour in the plot's top left.
	var points []image.Rectangle
	d.until("the curve", func() bool {
		points = d.patches(image.Rect(40, 315, 300, 400), chart.Light().Accent)
		return len(points) == 1
	})
	d.click(middle(points[0]), 1)
	d.keys("Tab", "space")
	if f := d.saved("pour.maoa"); f.Timetable[2].Choice.Mode != 2 || f.Schedule.Makespan() != 4*day {
		t.Errorf("applying the soonest point gave %+v", f.Timetable)
	}
	d.keys("ctrl+z")
	if f := d.saved("pour.maoa"); f.Timetable[2].Choice.Mode != 1 || f.Schedule.Makespan() != 7*day {
		t.Errorf("undoing it gave %+v", f.Timetable)
	}
}
