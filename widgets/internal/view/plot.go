package view

import (
	"math"
	"slices"
	"strconv"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

type plotScale struct{ low, high, step float64 }

func scaleOver(values []float64, ticks, finest float64) plotScale {
	low, high := slices.Min(values), slices.Max(values)
	if low == high { // hundredths would suggest a precision that one value does not have
		finest = 1
	}
	step := niceStep(max(finest, (high-low)/ticks))
	s := plotScale{math.Floor(low/step+1e-9) * step, math.Ceil(high/step-0.03) * step, step}
	if s.high-s.low < step/2 {
		s.high += step
	}
	return s
}

func (s plotScale) share(v float64) float64 { return (v - s.low) / (s.high - s.low) }

func (s plotScale) ticks() (values []float64) {
	for i := range int(math.Round((s.high-s.low)/s.step)) + 1 {
		values = append(values, s.low+float64(i)*s.step)
	}
	return values
}

func tickText(v float64) string { return strconv.FormatFloat(math.Round(v*1e4)/1e4, 'f', -1, 64) }

// DrawPlot paints a plot.
func DrawPlot(c draw.Canvas, p *chart.Plot, area draw.Rect, palette *chart.Palette) {
	c.Clip(area)
	c.Fill(area, palette.Paper)
	draw.Frame(c, area, 1, palette.Rule)
	band := func(top float64) draw.Rect {
		return draw.Rect{Left: area.Left + 8, Top: top, Right: area.Right - 8, Bottom: top + 18}
	}
	draw.Label(c, band(area.Top+4), p.Title, smallFont, draw.Left, palette.Muted)
	if len(p.Samples) == 0 {
		return
	}
	draw.Label(c, band(area.Bottom-20), p.XTitle, smallFont, draw.Centre, palette.Muted)
	xs, ys := []float64{}, slices.Clone(p.Cover)
	for _, s := range p.Samples {
		xs, ys = append(xs, s.X), append(ys, s.Y)
	}
	if p.ReferenceName != "" {
		ys = append(ys, p.Reference)
	}
	inner := draw.Rect{Left: area.Left + 14, Top: area.Top + 32, Right: area.Right - 18, Bottom: area.Bottom - 40}
	across, up := scaleOver(xs, 4, 0.001), scaleOver(ys, max(2, min(5, inner.Height()/17)), 0.01)
	if ticks := across.ticks(); p.Steps {
		xs = ticks
	} else {
		margin := max(0.05*(xs[len(xs)-1]-xs[0]), 1e-3)
		across.low, across.high = xs[0]-margin, xs[len(xs)-1]+margin
	}
	for _, y := range up.ticks() {
		inner.Left = max(inner.Left, area.Left+14+draw.Width(tickText(y), smallFont))
	}
	at := func(s chart.Sample) draw.Point {
		return draw.Point{X: inner.Left + across.share(s.X)*inner.Width(), Y: inner.Bottom - up.share(s.Y)*inner.Height()}
	}
	for _, value := range up.ticks() {
		y := at(chart.Sample{Y: value}).Y
		c.Fill(draw.Rect{Left: inner.Left, Top: y, Right: inner.Right, Bottom: y + 1}, palette.Rule)
		box := draw.Rect{Left: area.Left, Top: y - 8, Right: inner.Left - 6, Bottom: y + 8}
		draw.Label(c, box, tickText(value), smallFont, draw.Right, palette.Muted)
	}
	free := area.Left
	for _, value := range xs {
		x, half := at(chart.Sample{X: value}).X, draw.Width(tickText(value), smallFont)/2+1
		if x-half >= free && x+half < area.Right {
			box := draw.Rect{Left: x - half, Top: inner.Bottom + 6, Right: x + half, Bottom: inner.Bottom + 22}
			draw.Label(c, box, tickText(value), smallFont, draw.Centre, palette.Muted)
			free = x + half + 4
		}
	}
	if y := at(chart.Sample{Y: p.Reference}).Y; p.ReferenceName != "" {
		for x := inner.Left; x < inner.Right; x += 8 {
			c.Fill(draw.Rect{Left: x, Top: y - 0.5, Right: min(x+5, inner.Right), Bottom: y + 1}, palette.Today)
		}
		draw.Label(c, band(area.Top+4), "– – "+p.ReferenceName, smallFont, draw.Right, palette.Today)
	}
	drawSeries(c, p, at, palette)
}

func drawSeries(c draw.Canvas, p *chart.Plot, at func(chart.Sample) draw.Point, palette *chart.Palette) {
	var path []draw.Point
	for i, s := range p.Samples {
		if p.Steps && i > 0 {
			path = append(path, at(chart.Sample{X: s.X, Y: p.Samples[i-1].Y}))
		}
		path = append(path, at(s))
	}
	draw.Path(c, path, 2, palette.Bar)
	for i, s := range p.Samples {
		if i == p.Marked {
			draw.Diamond(c, at(s), 7, palette.Critical)
		} else if !p.Steps {
			draw.Disc(c, at(s), 3.5, palette.Bar)
		}
	}
}
