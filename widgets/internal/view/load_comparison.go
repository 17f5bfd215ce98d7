package view

import (
	"image/color"
	"math"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
)

// DrawLoadComparison paints two histograms side by side. A dashed line marks each one's peak.
func DrawLoadComparison(c draw.Canvas, l *display.LoadComparison, area draw.Rect, palette *chart.Palette) {
	const margin, gap, titleHeight = 12, 24, 28
	c.Clip(area)
	c.Fill(area, palette.Paper)
	draw.Frame(c, area, 1, palette.Rule)
	inner := area.Inset(margin, 2)
	left := draw.Rect{Left: inner.Left, Top: inner.Top, Right: inner.Middle().X - gap/2, Bottom: inner.Top + titleHeight}
	right := left
	right.Left, right.Right = left.Right+gap, inner.Right
	draw.Label(c, left, l.Name, headingFont, draw.Left, palette.Ink)
	draw.Label(c, right, l.Remark, headingFont, draw.Left, palette.Ink)

	left.Top, left.Bottom = left.Bottom, inner.Bottom
	right.Top, right.Bottom = left.Top, left.Bottom
	h := comparedLoad{c, l, palette, max(1, peakLevel(l.Before), peakLevel(l.After))}
	h.paint(left, "Before", l.Before, palette.Ghost)
	h.paint(right, "After", l.After, palette.Bar)
}

func peakLevel(levels []display.Level) (peak project.Amount) {
	for _, level := range levels {
		peak = max(peak, level.Load)
	}
	return peak
}

type comparedLoad struct {
	canvas draw.Canvas
	*display.LoadComparison
	palette *chart.Palette
	top     project.Amount // of the scale
}

func (h comparedLoad) paint(area draw.Rect, title string, levels []display.Level, fill color.NRGBA) {
	const captionHeight = 20
	c, peak := h.canvas, peakLevel(levels)
	plot, caption := area, area
	plot.Bottom -= captionHeight
	caption.Top = plot.Bottom
	x := func(t project.Time) float64 {
		return plot.Left + plot.Width()*float64(t-h.During.Start)/float64(max(1, h.During.Finish-h.During.Start))
	}
	y := func(load project.Amount) float64 {
		return math.Round(plot.Bottom - plot.Height()*float64(load)/float64(h.top))
	}
	c.Fill(draw.Rect{Left: plot.Left, Top: plot.Top, Right: plot.Right, Bottom: plot.Top + 1}, h.palette.Rule)
	for i := 0; i+1 < len(levels); i++ {
		// Rounding outward keeps a brief peak in sight.
		from, to := math.Floor(x(levels[i].From)), math.Ceil(x(levels[i+1].From))
		c.Fill(draw.Rect{Left: from, Top: y(levels[i].Load), Right: to, Bottom: plot.Bottom}, fill)
	}
	for from := plot.Left; from < plot.Right; from += 8 {
		c.Fill(draw.Rect{Left: from, Top: y(peak), Right: min(from+5, plot.Right), Bottom: y(peak) + 1}, h.palette.Ink)
	}
	c.Fill(draw.Rect{Left: plot.Left, Top: plot.Bottom, Right: plot.Right, Bottom: plot.Bottom + 1}, h.palette.Link)

	first, middle, last := caption, caption.Inset(0.3*caption.Width(), 0), caption
	first.Right, last.Left = middle.Left, middle.Right
	draw.Label(c, first, h.First, smallFont, draw.Left, h.palette.Muted)
	draw.Label(c, middle, title+": peak "+peak.String(), smallFont, draw.Centre, h.palette.Ink)
	draw.Label(c, last, h.Last, smallFont, draw.Right, h.palette.Muted)
}
