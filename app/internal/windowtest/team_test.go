//go:build linux

package windowtest

import (
	"image"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"maoa/solver/project"
	"maoa/widgets/chart"
)

func TestReassignByDraggingAndByKeys(t *testing.T) {
	const plan = "Name,Duration,Resources\nDig,4d,Ann\nPour,2d,Ann\nPaint,1d,Ben\nSweep,1d,Cy\n"
	d := newDesktop(t)
	if err := os.WriteFile(filepath.Join(d.home, "site.csv"), []byte(plan), 0o600); err != nil {
		t.Fatal(err)
	}
	d.launch("site.csv")
	d.wantTitle("site")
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
	d.keys("ctrl+s")
	d.answer("site")
	var got []string
	for _, a := range d.read("site.maoa").Project.Activities {
		got = append(got, project.FormatDemands(a.Demands))
	}
	if want := []string{"Ben", "Ann", "Ben", "Ann"}; !slices.Equal(got, want) {
		t.Errorf("the needs are %q, want %q", got, want)
	}
}
