package view

import (
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// DrawTip draws a note beside a point, inside an area. Its first line is a heading.
func DrawTip(c draw.Canvas, lines []string, at draw.Point, area draw.Rect, palette *chart.Palette) {
	const padding, lineHeight, widest = 9, 18, 380
	var wrapped []string
	var width float64
	heading := 0
	for i, line := range lines {
		font := plainFont
		if i == 0 {
			font = boldFont
		}
		for _, part := range draw.Wrap(line, font, widest, 4) {
			wrapped, width = append(wrapped, part), max(width, min(widest, draw.Width(part, font)))
		}
		if i == 0 {
			heading = len(wrapped)
		}
	}
	size := draw.Point{X: width + 2*padding + 1, Y: float64(len(wrapped))*lineHeight + 2*padding - 4}
	left, top := max(area.Left, min(at.X+14, area.Right-size.X-4)), at.Y+20
	if top+size.Y > area.Bottom {
		top = max(area.Top, at.Y-14-size.Y)
	}
	box := draw.Rect{Left: left, Top: top, Right: left + size.X, Bottom: top + size.Y}
	c.Clip(area)
	draw.Box(c, box.Inset(-1, -1), 6, palette.Link)
	draw.Box(c, box, 5, palette.Header)
	for i, text := range wrapped {
		font, y := plainFont, top+padding-2+float64(i)*lineHeight
		if i < heading {
			font = boldFont
		}
		line := draw.Rect{Left: left + padding, Top: y, Right: box.Right - padding, Bottom: y + lineHeight}
		draw.Label(c, line, text, font, draw.Left, palette.Ink)
	}
}
