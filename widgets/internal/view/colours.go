package view

import (
	"image/color"

	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
)

// kindColours follow the hues that Okabe and Ito chose for colour-blind readers, with neighbours that differ in
// lightness too. All carry dark text, and stand out from both papers.
var kindColours = [display.MostColours]color.NRGBA{
	{R: 0x3f, G: 0x88, B: 0xc5, A: 0xff},
	{R: 0xe6, G: 0xa1, B: 0x2e, A: 0xff},
	{R: 0x22, G: 0xa0, B: 0x80, A: 0xff},
	{R: 0xd0, G: 0x86, B: 0xb0, A: 0xff},
	{R: 0x8a, G: 0xcd, B: 0xf2, A: 0xff},
	{R: 0xd0, G: 0x68, B: 0x28, A: 0xff},
	{R: 0xe0, G: 0xd4, B: 0x55, A: 0xff},
	{R: 0x85, G: 0x70, B: 0xc8, A: 0xff},
}

func (s *Sheet) kindColour(kind int) color.NRGBA {
	if kind < 0 {
		return s.Palette.Link
	}
	return kindColours[kind]
}

// ColourLegend names the view's colours that its rows have. It is empty while bars are coloured by criticality.
func (s *Sheet) ColourLegend() (l Legend) {
	colours := s.View.Colours
	if colours == nil {
		return nil
	}
	var used [display.MostColours + 1]bool
	for _, row := range s.Rows {
		if !s.Scene.Project.IsPhase(row) {
			used[colours.Of[row]+1] = true
		}
	}
	add := func(kind int, name string) {
		const longest = 32
		if letters := []rune(name); len(letters) > longest {
			name = string(letters[:longest-1]) + "…"
		}
		l.add(used[kind+1], name, func(c draw.Canvas, r draw.Rect) { draw.Box(c, r, barRadius, s.kindColour(kind)) })
	}
	for kind, name := range colours.Names {
		add(kind, name)
	}
	add(-1, "Other")
	return l
}
