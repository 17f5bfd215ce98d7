//go:build linux

package windowtest

import (
	"image"
	"testing"

	"maoa/widgets/chart"
)

// Places in a window of the default size, while the banner about holidays is shown.
var (
	activityTab = image.Pt(1102, 80)
	secondName  = image.Pt(110, 218)
	fixButton   = image.Pt(1240, 281)
)

func TestChooseFixAndSave(t *testing.T) {
	d := newDesktop(t)
	d.launch()
	d.keys("ctrl+n")
	d.write("Survey\t2\t\tAnn|Ben\nPaint\t10\t1\tPainter[1-4]\nCheck\t2\t\tann\n")
	d.optimise()
	d.click(secondName, 1)
	d.click(activityTab, 1)
	d.click(fixButton, 1)
	d.keys("ctrl+s")
	d.answer("site")
	saved := d.read("site.maoa")
	scene := chart.SceneOf(saved.Project, saved.Timetable, nil, nil)
	if chosen := scene.Cell(1, chart.Chosen); chosen != "Painter[4]" || scene.Fixing(1) != chart.Fixed {
		t.Errorf("%s is chosen to paint, and fixed to degree %d", chosen, scene.Fixing(1))
	}
	if length := saved.Schedule.Makespan(); length != 9*day/2 || len(saved.Project.Resources) != 3 {
		t.Errorf("it takes %d minutes, with %d resources", length, len(saved.Project.Resources))
	}
}
