package draw

import (
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"
)

func TestFitCutsBetweenLetters(t *testing.T) {
	const text = "Ange\u0301lique's office"
	font := Font{Size: 12}
	for width := 0.0; width < 120; width++ {
		line := fit(text, font, width)
		if line == nil {
			continue
		}
		kept := strings.TrimSuffix(line.Text, "…")
		if line.Width > width+0.5 || !strings.HasPrefix(text, kept) || kept == "Ange" || (kept == text) != (width >= Width(text, font)) {
			t.Errorf("in %v it is %q, %v wide", width, line.Text, line.Width)
		}
	}
	if Width("", font) != 0 || Width(" ", font) <= 0 {
		t.Error("blank text has the wrong width")
	}
}

func TestANumberAfterRightToLeftTextStandsToItsLeft(t *testing.T) {
	var shown string
	for _, g := range shapeLine("A \u05d0\u05d1 12", Font{Size: 12}).glyphs {
		shown += g.text
	}
	if shown != "A 12 \u05d1\u05d0" {
		t.Errorf("from the left it reads %+q", shown)
	}
}

func TestWrapBreaksAtSpaces(t *testing.T) {
	font := Font{Size: 12}
	if got := Wrap("one two three four five", font, Width("one two th", font), 3); !slices.Equal(got, []string{"one two", "three four", "five"}) {
		t.Errorf("got %q", got)
	}
}

func TestAPolygonCoversItsAreaWithinTheClip(t *testing.T) {
	var r Raster
	frame := r.Begin(100, 100, 2)
	r.Clip(Rect{Right: 25, Bottom: 50})
	Diamond(&r, Point{25, 25}, 20, color.NRGBA{R: 255, A: 255})
	var covered float64
	for i := 0; i < len(frame.Pix); i += 4 {
		covered += float64(frame.Pix[i]) / 255
	}
	if math.Abs(covered-1600) > 8 {
		t.Errorf("half the diamond covers %v pixels, want 1600", covered)
	}
}
