package view

import (
	"math"
	"slices"
	"strings"

	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
)

// FrontierLayout places a frontier in an area.
type FrontierLayout struct {
	frontier    *display.Frontier
	area, inner draw.Rect
	across, up  plotScale
}

// LayOutFrontier scales the axes to cover the points, the plan as it is, and the target.
func LayOutFrontier(f *display.Frontier, area draw.Rect) FrontierLayout {
	var xs, ys []float64
	for _, p := range f.Points {
		xs, ys = append(xs, p.X), append(ys, p.Y)
	}
	if f.Present != nil {
		xs, ys = append(xs, f.Present.X), append(ys, f.Present.Y)
	}
	if f.Target != nil {
		xs = append(xs, *f.Target)
	}
	l := FrontierLayout{frontier: f, area: area}
	l.inner = draw.Rect{Left: area.Left + 14, Top: area.Top + 38, Right: area.Right - 24, Bottom: area.Bottom - 48}
	l.up = scaleOver(ys, max(2, min(6, l.inner.Height()/30)), 0.01)
	for _, y := range l.up.ticks() {
		l.inner.Left = max(l.inner.Left, area.Left+24+draw.Width(groupedTickText(y), smallFont))
	}
	l.across = scaleOver(xs, max(2, l.inner.Width()/70), 0.25)
	return l
}

// groupedTickText marks the thousands of a value that is not negative.
func groupedTickText(v float64) string {
	text := tickText(v)
	whole, _, _ := strings.Cut(text, ".")
	for at := len(whole) - 3; at > 0; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

func (l *FrontierLayout) at(s chart.Sample) draw.Point {
	return draw.Point{
		X: l.inner.Left + l.across.share(s.X)*l.inner.Width(),
		Y: l.inner.Bottom - l.up.share(s.Y)*l.inner.Height(),
	}
}

// Nearest returns the index of the point that is nearest to a place.
func (l *FrontierLayout) Nearest(to draw.Point) (nearest int) {
	least := math.Inf(1)
	for i, p := range l.frontier.Points {
		at := l.at(p.Sample)
		if distance := math.Hypot(at.X-to.X, at.Y-to.Y); distance < least {
			nearest, least = i, distance
		}
	}
	return nearest
}

// Draw paints the frontier. hovered is the index of the point that a click would select, or -1.
func (l *FrontierLayout) Draw(c draw.Canvas, hovered int, focused bool, palette *chart.Palette) {
	f := l.frontier
	c.Clip(l.area)
	c.Fill(l.area, palette.Paper)
	if focused {
		draw.Frame(c, l.area, 1, palette.Accent)
	} else {
		draw.Frame(c, l.area, 1, palette.Rule)
	}
	l.drawAxes(c, palette)
	l.drawLegend(c, palette)
	if f.Target != nil {
		x := l.at(chart.Sample{X: *f.Target}).X
		draw.Dashes(c, []draw.Point{{X: x, Y: l.inner.Top - 8}, {X: x, Y: l.inner.Bottom}}, l.area, 1.5, palette.Today)
	}
	// Between two points, the cheapest way to finish by then is the sooner one.
	var steps []draw.Point
	for i, p := range f.Points {
		if i > 0 {
			steps = append(steps, l.at(chart.Sample{X: p.X, Y: f.Points[i-1].Y}))
		}
		steps = append(steps, l.at(p.Sample))
	}
	draw.Path(c, steps, 1.5, palette.Load)
	if hovered >= 0 {
		draw.Disc(c, l.at(f.Points[hovered].Sample), 9, palette.Load)
	}
	selected := l.at(f.Points[f.Selected].Sample)
	draw.Disc(c, selected, 11, palette.Accent)
	draw.Disc(c, selected, 9, palette.Paper)
	for _, p := range f.Points {
		drawTradeOff(c, l.at(p.Sample), p.Hires, palette)
	}
	if f.Present != nil {
		draw.Diamond(c, l.at(*f.Present), 7, palette.Critical)
	}
}

func drawTradeOff(c draw.Canvas, at draw.Point, hires bool, palette *chart.Palette) {
	draw.Disc(c, at, 4.5, palette.Accent)
	if hires {
		draw.Disc(c, at, 2.75, palette.Paper)
	}
}

func (l *FrontierLayout) drawAxes(c draw.Canvas, palette *chart.Palette) {
	for _, value := range l.up.ticks() {
		y := l.at(chart.Sample{Y: value}).Y
		c.Fill(draw.Rect{Left: l.inner.Left, Top: y, Right: l.inner.Right, Bottom: y + 1}, palette.Rule)
		box := draw.Rect{Left: l.area.Left, Top: y - 8, Right: l.inner.Left - 14, Bottom: y + 8}
		draw.Label(c, box, groupedTickText(value), smallFont, draw.Right, palette.Muted)
	}
	for _, value := range l.across.ticks() {
		x := l.at(chart.Sample{X: value}).X
		c.Fill(draw.Rect{Left: x, Top: l.inner.Bottom, Right: x + 1, Bottom: l.inner.Bottom + 5}, palette.Rule)
		box := draw.Rect{Left: x - 24, Top: l.inner.Bottom + 11, Right: x + 24, Bottom: l.inner.Bottom + 27}
		draw.Label(c, box, tickText(value), smallFont, draw.Centre, palette.Muted)
	}
	box := draw.Rect{Left: l.inner.Left, Top: l.area.Bottom - 21, Right: l.inner.Right, Bottom: l.area.Bottom - 3}
	draw.Label(c, box, l.frontier.XTitle, smallFont, draw.Centre, palette.Muted)
}

// drawLegend writes the title, and from the right as many keys as there is room for.
func (l *FrontierLayout) drawLegend(c draw.Canvas, palette *chart.Palette) {
	f := l.frontier
	band := draw.Rect{Left: l.area.Left + 8, Top: l.area.Top + 5, Right: l.area.Right - 10, Bottom: l.area.Top + 23}
	draw.Label(c, band, f.Title, smallFont, draw.Left, palette.Muted)
	band.Left += draw.Width(f.Title, smallFont)
	key := func(name string, mark func(at draw.Point)) {
		left := band.Right - draw.Width(name, smallFont)
		if left-28 < band.Left {
			return
		}
		draw.Label(c, band, name, smallFont, draw.Right, palette.Muted)
		mark(draw.Point{X: left - 10, Y: (band.Top + band.Bottom) / 2})
		band.Right = left - 28
	}
	if f.Present != nil {
		key("The plan as it is", func(at draw.Point) { draw.Diamond(c, at, 6, palette.Critical) })
	}
	if slices.ContainsFunc(f.Points, func(p display.FrontierPoint) bool { return p.Hires }) {
		key("With extra capacity", func(at draw.Point) { drawTradeOff(c, at, true, palette) })
	}
	if f.Target != nil {
		key("Target", func(at draw.Point) {
			draw.Dashes(c, []draw.Point{{X: at.X, Y: at.Y - 7}, {X: at.X, Y: at.Y + 7}}, l.area, 1.5, palette.Today)
		})
	}
}
