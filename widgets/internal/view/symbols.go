package view

import (
	"image/color"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// tint returns a colour thinned with the paper's. It is opaque, so that it hides what lies behind.
func tint(ink color.NRGBA, palette *chart.Palette) color.NRGBA {
	thin := func(ink, paper uint8) uint8 { return uint8((int(ink) + 5*int(paper)) / 6) }
	paper := palette.Paper
	return color.NRGBA{R: thin(ink.R, paper.R), G: thin(ink.G, paper.G), B: thin(ink.B, paper.B), A: 255}
}

func drawOutline(c draw.Canvas, bar draw.Rect, radius float64, ink color.NRGBA) {
	if ink.A > 0 && !bar.Empty() {
		draw.Box(c, bar.Inset(-2, -2), radius+1.5, ink)
	}
}

// drawElapsed draws a hollow bar: time passes, but nobody need work.
func drawElapsed(c draw.Canvas, bar draw.Rect, ink color.NRGBA, palette *chart.Palette) {
	const border = 2
	draw.Box(c, bar, barHeight/2, ink)
	if inside := bar.Inset(border, border); !inside.Empty() {
		draw.Box(c, inside, barHeight/2-border, tint(ink, palette))
	}
}

// drawThread joins the parts of a bar across a pause.
func drawThread(c draw.Canvas, pause draw.Rect, ink color.NRGBA) {
	c.Fill(pause.Inset(0, pause.Height()/2-1), ink)
}

func drawLeave(c draw.Canvas, leave, view draw.Rect, ink color.NRGBA, palette *chart.Palette) {
	c.Fill(leave, tint(ink, palette))
	draw.Hatch(c, leave, view, faded(ink, 190))
}

// drawUnderline marks the foot of a bar. A line of paper sets it off from a bar of any colour.
func drawUnderline(c draw.Canvas, bar draw.Rect, ink color.NRGBA, palette *chart.Palette) {
	bar.Top = bar.Bottom - 5
	c.Fill(bar, palette.Paper)
	bar.Top++
	c.Fill(bar, ink)
}

func drawTimeOff(c draw.Canvas, off draw.Rect, palette *chart.Palette) {
	c.Fill(off, faded(palette.Ghost, 60))
}

func drawHoliday(c draw.Canvas, days draw.Rect, palette *chart.Palette) {
	c.Fill(days, faded(palette.Ghost, 36))
}

// drawHolidayMark draws a tab along the foot of a place on the axis.
func drawHolidayMark(c draw.Canvas, place draw.Rect, palette *chart.Palette) {
	place.Top = place.Bottom - 4
	c.Fill(place, palette.Muted)
}

func drawPhaseBar(c draw.Canvas, bar draw.Rect, fill color.NRGBA) {
	top, bottom, tip := bar.Top+2, bar.Top+8, min(6, bar.Width()/2)
	c.Fill(draw.Rect{Left: bar.Left, Top: top, Right: bar.Right, Bottom: bottom}, fill)
	base, point := bottom-1, bottom+5
	c.Polygon([]draw.Point{{X: bar.Left, Y: base}, {X: bar.Left + tip, Y: base}, {X: bar.Left, Y: point}}, fill)
	c.Polygon([]draw.Point{{X: bar.Right, Y: base}, {X: bar.Right, Y: point}, {X: bar.Right - tip, Y: base}}, fill)
}

func drawPin(c draw.Canvas, at draw.Point, ink color.NRGBA) {
	draw.Disc(c, draw.Point{X: at.X, Y: at.Y - 3}, 4, ink)
	c.Polygon([]draw.Point{{X: at.X - 3.2, Y: at.Y - 1}, {X: at.X + 3.2, Y: at.Y - 1}, {X: at.X, Y: at.Y + 8}}, ink)
}

func drawNotBefore(c draw.Canvas, at draw.Point, ink color.NRGBA) {
	left, right := at.X-2, at.X+2
	top, bottom := at.Y-9, at.Y+9
	draw.Path(c, []draw.Point{{X: right, Y: top}, {X: left, Y: top}, {X: left, Y: bottom}, {X: right, Y: bottom}}, 1.5, ink)
}

func drawDeadline(c draw.Canvas, at draw.Point, ink color.NRGBA) {
	c.Polygon([]draw.Point{{X: at.X - 4.5, Y: at.Y - 12}, {X: at.X + 4.5, Y: at.Y - 12}, {X: at.X, Y: at.Y - 5}}, ink)
	c.Fill(draw.Rect{Left: at.X - 0.5, Top: at.Y - 7, Right: at.X + 0.5, Bottom: at.Y + 9}, ink)
}

// drawStop dots the time for which work under way has stopped.
func drawStop(c draw.Canvas, gap draw.Rect, ink color.NRGBA) {
	const pitch = 5
	middle := gap.Middle().Y
	for x := gap.Left + 2; x+2 < gap.Right; x += pitch {
		c.Fill(draw.Rect{Left: x, Top: middle - 1, Right: x + 2, Bottom: middle + 1}, ink)
	}
}

// drawTick draws one that is twice size wide.
func drawTick(c draw.Canvas, at draw.Point, size float64, ink color.NRGBA) {
	corners := []draw.Point{
		{X: at.X - size, Y: at.Y},
		{X: at.X - 0.3*size, Y: at.Y + 0.7*size},
		{X: at.X + size, Y: at.Y - 0.7*size},
	}
	draw.Path(c, corners, 0.4*size, ink)
}

// drawReached draws a milestone that has happened.
func drawReached(c draw.Canvas, at draw.Point, palette *chart.Palette) {
	draw.Diamond(c, at, barHeight/2+1, palette.Done)
	drawTick(c, at, 3.2, faded(palette.Ink, 190))
}

// drawPlacedLate draws two chevrons that push a bar towards the finish.
func drawPlacedLate(c draw.Canvas, at draw.Point, ink color.NRGBA) {
	for _, x := range []float64{at.X - 4, at.X} {
		draw.Path(c, []draw.Point{{X: x, Y: at.Y - 4}, {X: x + 3.5, Y: at.Y}, {X: x, Y: at.Y + 4}}, 1.4, ink)
	}
}

// drawWarning draws a triangle with an exclamation mark.
func drawWarning(c draw.Canvas, at draw.Point, palette *chart.Palette) {
	corners := []draw.Point{{X: at.X, Y: at.Y - 7}, {X: at.X + 7, Y: at.Y + 6}, {X: at.X - 7, Y: at.Y + 6}}
	c.Polygon(corners, palette.Alarm)
	stroke := draw.Rect{Left: at.X - 0.8, Top: at.Y - 2.5, Right: at.X + 0.8, Bottom: at.Y + 2}
	c.Fill(stroke, palette.Paper)
	stroke.Top, stroke.Bottom = at.Y+3, at.Y+4.6
	c.Fill(stroke, palette.Paper)
}
