package network

import (
	"image"
	"testing"

	"maoa/app/internal/panel/paneltest"
	"maoa/app/internal/workbench"
	"maoa/solver/project/projecttest"
	"maoa/widgets"
)

// amber counts the pixels that have the critical colour in full.
func amber(picture image.Image) (count int) {
	red, green, blue, _ := widgets.Palette().Critical.RGBA()
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if r, g, b, _ := picture.At(x, y).RGBA(); r == red && g == green && b == blue {
				count++
			}
		}
	}
	return count
}

func TestWhatTheFilterHidesFades(t *testing.T) {
	r := paneltest.New(t)
	r.Arrange(New(r.Bench, r.Host), nil)
	r.Open(projecttest.Plan("Ann;Ben", "Long|5d||Ann", "Short|1d||Ben"))
	all := amber(r.Host.Canvas.Capture())
	r.Bench.SetFilter(workbench.Filter{Resource: "Ben"})
	if left := amber(r.Host.Canvas.Capture()); left >= all/2 { // the key keeps some
		t.Errorf("%d of %d amber pixels are left, though the critical activity is hidden", left, all)
	}
}
