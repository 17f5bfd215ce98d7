//go:build linux

package windowtest

import (
	"image"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func TestSmoothingFromTheKeyboard(t *testing.T) {
	d := newDesktop(t)
	d.give("peaky.maoa", projecttest.Plan("Crew[9]", "Long|6d", "A|2d||Crew[2]", "B|2d||Crew[2]", "C|2d||Crew[2]"))
	d.launch("peaky.maoa")
	d.wantTitle("peaky.maoa")
	d.keys("ctrl+shift+e", "Return")
	d.until("the histograms", func() bool {
		for _, before := range d.patches(image.Rect(140, 100, 640, 600), chart.Light().Ghost) {
			if before.Dx() > 100 && before.Dy() > 40 {
				return true
			}
		}
		return false
	})
	d.keys("space", "Return")
	d.wantTitle("*peaky.maoa")
	f := d.saved("peaky.maoa")
	if f.Project.Resources[0].Capacity != 2*project.One || f.Schedule.Makespan() != 6*day {
		t.Errorf("applying gave %+v and %v", f.Project.Resources, f.Schedule)
	}
	d.keys("ctrl+z")
	if f := d.saved("peaky.maoa"); f.Project.Resources[0].Capacity != 9*project.One || f.Schedule[3].Start != 0 {
		t.Errorf("undoing it gave %+v and %v", f.Project.Resources, f.Schedule)
	}
}
