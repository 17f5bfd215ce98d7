//go:build linux

package windowtest

import (
	"image"
	"slices"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func TestReassignByDraggingAndByKeys(t *testing.T) {
	d := newDesktop(t)
	d.give("site.maoa", projecttest.Plan("Ann;Ben;Cy", "Dig|4d||Ann", "Pour|2d|1|Ann", "Paint|1d||Ben", "Sweep|1d||Cy"))
	d.launch("site.maoa")
	d.wantTitle("site.maoa")
	d.keys("ctrl+2")
	// A bar begins with a cap of its full colour. Ann's two are critical, and the others are not.
	rows, palette := image.Rect(200, 130, 1000, 560), chart.Light()
	var anns, others []image.Rectangle
	d.until("the Team view", func() bool {
		anns, others = d.patches(rows, palette.Critical), d.patches(rows, palette.Bar)
		return len(anns) == 2 && len(others) == 2 && anns[0].Min.Y == anns[1].Min.Y
	})
	first := middle(anns[0]).Add(image.Pt(20, 0))
	d.drag(first, image.Pt(first.X, middle(others[0]).Y))
	d.wantTitle("*site")

	d.write("cy")
	d.keys("ctrl+shift+h")
	d.write("\n")
	var got []string
	for _, a := range d.saved("site.maoa").Project.Activities {
		got = append(got, project.FormatDemands(a.Demands))
	}
	if want := []string{"Ben", "Ann", "Ben", "Ann"}; !slices.Equal(got, want) {
		t.Errorf("the needs are %q, want %q", got, want)
	}
}
