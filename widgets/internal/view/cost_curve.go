package view

import (
	"image/color"
	"math"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// CurveHeight is that of the cumulative cost, in logical units.
const CurveHeight = 80

// The baseline is broad and pale, so that it shows behind a plan that keeps to it.
const plannedStroke, baselineStroke = 1.8, 4.5

// WantsCurve reports whether the plan has a cumulative cost to show, which the planner has not put away.
func (s *Sheet) WantsCurve() bool { return !s.View.NoCostCurve && s.Scene.HasCosts() }

// Curve returns the area of the cumulative cost, without its name.
func (s *Sheet) Curve() draw.Rect { return s.part(true, s.rowsBottom(), s.Lanes().Top) }

func (s *Sheet) drawCurve(c draw.Canvas) {
	area := s.Curve()
	if !s.ShowsCurve || area.Empty() {
		return
	}
	names := s.part(false, area.Top, area.Bottom)
	plot := area
	plot.Top, plot.Bottom = area.Top+9, area.Bottom-8
	highest := scaleTop(max(s.Scene.Costs().Total, s.Scene.BaselineCost()))
	y := func(m project.Money) float64 { return plot.Bottom - plot.Height()*float64(m)/float64(highest) }

	c.Clip(names)
	c.Fill(names, s.Palette.Header)
	marks := []project.Money{highest, highest / 2, 0}
	names.Right -= s.drawMoneyScale(c, names, marks, y)
	s.drawCurveKey(c, names)

	c.Clip(area)
	s.drawBackdrop(c, area)
	for _, m := range marks {
		c.Fill(draw.Rect{Left: area.Left, Top: y(m) - 0.5, Right: area.Right, Bottom: y(m) + 0.5}, s.Palette.Rule)
	}
	planned, baseline := s.traceCosts(area, y)
	if s.Scene.BaselineCost() > 0 {
		draw.Path(c, baseline, baselineStroke, s.Palette.Ghost)
	}
	draw.Path(c, planned, plannedStroke, s.Palette.Accent)
	s.drawStatusLine(c, area)
	if x, shown := s.statusInView(); shown {
		sum, _ := s.Scene.CostBy(s.Scene.Project.StatusDate.At)
		draw.Disc(c, draw.Point{X: x, Y: y(sum)}, 3.5, s.Palette.Accent)
	}
}

// traceCosts reads both curves at even steps, so that a frame costs the same for a plan of any size.
func (s *Sheet) traceCosts(area draw.Rect, y func(project.Money) float64) (planned, baseline []draw.Point) {
	const step = 2
	for x := area.Left; x < area.Right+step; x += step {
		now, then := s.Scene.CostBy(s.TimeAt(x))
		planned = extended(planned, draw.Point{X: x, Y: y(now)})
		baseline = extended(baseline, draw.Point{X: x, Y: y(then)})
	}
	return planned, baseline
}

// extended adds a point to a path, in the place of its last if the path runs straight on.
func extended(path []draw.Point, next draw.Point) []draw.Point {
	const unseen = 0.02
	if n := len(path); n >= 2 {
		a, b := path[n-2], path[n-1]
		if straight := b.Y + (b.Y-a.Y)*(next.X-b.X)/(b.X-a.X); math.Abs(straight-next.Y) < unseen {
			path = path[:n-1]
		}
	}
	return append(path, next)
}

// scaleTop returns a round sum that is at least a total, and whose half is round too.
func scaleTop(total project.Money) project.Money {
	for tenth := project.MoneyUnit / 10; ; tenth *= 10 {
		for _, tenths := range []project.Money{10, 12, 14, 16, 18, 20, 24, 28, 32, 36, 40, 50, 60, 70, 80, 90} {
			if tenths*tenth >= total {
				return tenths * tenth
			}
		}
	}
}

// drawMoneyScale marks sums at the right of the names, and returns the width that this takes.
func (s *Sheet) drawMoneyScale(
	c draw.Canvas, names draw.Rect, marks []project.Money, y func(project.Money) float64,
) (width float64) {
	const tick, gap = 4, 3
	for _, m := range marks {
		text := s.Scene.Project.DescribeMoney(m)
		box := draw.Rect{Left: names.Left, Top: y(m) - 6, Right: names.Right - tick - gap, Bottom: y(m) + 6}
		draw.Label(c, box, text, scaleFont, draw.Right, s.Palette.Muted)
		c.Fill(draw.Rect{Left: box.Right + gap, Top: y(m) - 0.5, Right: names.Right, Bottom: y(m) + 0.5}, s.Palette.Muted)
		width = max(width, draw.Width(text, scaleFont)+tick+gap)
	}
	return width
}

// drawCurveKey names the curves, and gives the sums at which they end.
func (s *Sheet) drawCurveKey(c draw.Canvas, names draw.Rect) {
	const lineHeight, sampleWidth = 17, 18
	scene, money := s.Scene, s.Scene.Project.DescribeMoney
	line := draw.Rect{Left: names.Left + 10, Top: names.Top + 5, Right: names.Right - 8}
	line.Bottom = line.Top + lineHeight
	title := "Cumulative cost"
	if s.View.Rows != nil {
		title += " of the whole plan"
	}
	draw.Label(c, line, title, boldFont, draw.Left, s.Palette.Ink)
	entry := func(text string, stroke float64, ink color.NRGBA, length float64) {
		line.Top, line.Bottom = line.Bottom, line.Bottom+lineHeight
		if line.Width() < 3*sampleWidth {
			return
		}
		sample := draw.Rect{Left: line.Left, Top: line.Top, Right: line.Left + sampleWidth, Bottom: line.Bottom}
		draw.Box(c, sample.Inset((sampleWidth-length)/2, (lineHeight-stroke)/2), stroke/2, ink)
		words := line
		words.Left = sample.Right + 6
		draw.Label(c, words, text, smallFont, draw.Left, s.Palette.Muted)
	}
	entry("Total "+money(scene.Costs().Total), plannedStroke, s.Palette.Accent, sampleWidth)
	if scene.BaselineCost() > 0 {
		entry("Baseline "+money(scene.BaselineCost()), baselineStroke, s.Palette.Ghost, sampleWidth)
	}
	if status := scene.Project.StatusDate; status.Set {
		const dot = 7
		sum, _ := scene.CostBy(status.At)
		entry("By the status date "+money(sum), dot, s.Palette.Accent, dot)
	}
}

// drawGroupSums writes a group's costs in its heading, and returns where the first of them begins.
func (s *Sheet) drawGroupSums(c draw.Canvas, band draw.Rect, rows []int) (left float64) {
	left = band.Right
	for slot, column := range s.Slots {
		if !column.Column.Sums() || !s.Readable() {
			continue
		}
		cell, pane := s.CellArea(0, slot), s.Pane(slot)
		box := draw.Rect{Left: cell.Left, Top: band.Top, Right: cell.Right, Bottom: band.Bottom}.Inset(cellPadding, 0)
		text, font := s.Scene.SumCell(rows, column.Column), draw.Font{Size: s.textSize(), Bold: true}
		// A sum may reach into the padding, since it is wider than the cells that it was fitted to.
		box.Left = box.Right - draw.Width(text, font) - 1
		if text != "" && box.Left >= max(pane.Left, cell.Left-cellPadding/2) && box.Right <= pane.Right {
			labelWithin(c, box, pane, text, font, s.Palette.Ink)
			left = min(left, box.Left-cellPadding)
		}
	}
	return left
}

// moneyWidth shows the largest sum that a column can hold, which is that of all rows.
func moneyWidth(s *chart.Scene) float64 {
	largest := s.Project.DescribeMoney(max(s.Costs().Total, s.BaselineCost()) / project.MoneyUnit * project.MoneyUnit)
	digits := draw.Width(largest+".00", boldFont) - draw.Width(s.Project.Currency, boldFont)
	return math.Ceil(digits) + 2*cellPadding + 2
}
