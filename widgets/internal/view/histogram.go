package view

import (
	"math"
	"slices"
	"sort"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// LaneAt returns the resource whose histogram is at a height, which may be past the last.
func (s *Sheet) LaneAt(y float64) int {
	return int(math.Floor((y - s.Lanes().Top + s.LaneScroll) / LaneHeight))
}

func (s *Sheet) drawLanes(c draw.Canvas) {
	if s.LanesHeight <= 0 {
		return
	}
	plots := s.Lanes()
	names := s.part(false, plots.Top, plots.Bottom)
	c.Clip(names)
	c.Fill(names, s.Palette.Header)
	c.Clip(plots)
	s.drawBackdrop(c, plots)
	for k := max(0, s.LaneAt(plots.Top)); k < len(s.Scene.Project.Resources) && k <= s.LaneAt(plots.Bottom-0.01); k++ {
		l, r := s.Scene.Lane(k), &s.Scene.Project.Resources[k]
		top := plots.Top + float64(k)*LaneHeight - s.LaneScroll
		c.Clip(draw.Rect{Left: names.Left, Top: plots.Top, Right: plots.Right, Bottom: plots.Bottom})
		c.Fill(draw.Rect{Left: names.Left, Top: top + LaneHeight - 1, Right: plots.Right, Bottom: top + LaneHeight}, s.Palette.Rule)
		nameInk, captionInk := s.Palette.Ink, s.Palette.Muted
		if s.Reason != nil && slices.Contains(s.Reason.Resources, r.Name) {
			nameInk = s.Palette.Wait
		}
		if l.Overloaded {
			captionInk = s.Palette.Alarm
		}
		draw.Label(c, draw.Rect{Left: names.Left + 10, Top: top + 3, Right: names.Right - 8, Bottom: top + 21}, r.Name, boldFont, draw.Left, nameInk)
		draw.Label(c, draw.Rect{Left: names.Left + 10, Top: top + 20, Right: names.Right - 8, Bottom: top + 36}, l.Caption, smallFont, draw.Left, captionInk)
		c.Clip(plots)
		plot := draw.Rect{Left: plots.Left, Top: top + 6, Right: plots.Right, Bottom: top + LaneHeight - 1}
		s.drawLoad(c, plot, l)
		s.drawShare(c, plot, l, r.Name)
	}
}

// heightOf returns where an amount is drawn.
func heightOf(l *chart.Lane, plot draw.Rect, amount project.Amount) float64 {
	return plot.Bottom - plot.Height()*float64(amount)/float64(max(1, l.Highest))
}

// drawLoad merges stretches narrower than a unit, keeping their worst, so that no overload is hidden.
func (s *Sheet) drawLoad(c draw.Canvas, plot draw.Rect, l *chart.Lane) {
	shown := s.shown()
	i := max(0, sort.Search(len(l.Stretches), func(i int) bool { return l.Stretches[i].Start > shown.Start })-1)
	var outline []draw.Point
	for i < len(l.Stretches) && l.Stretches[i].Start < shown.Finish {
		merged := l.Stretches[i]
		left, limit := s.x(merged.Start), merged.Start+project.Time(1/s.Axis.Scale)
		for i++; i < len(l.Stretches)-1 && l.Stretches[i].Finish <= limit; i++ {
			next := &l.Stretches[i]
			if merged.Finish = next.Finish; next.Load-next.Capacity > merged.Load-merged.Capacity {
				merged.Load, merged.Capacity = next.Load, next.Capacity
			}
		}
		// A load that goes on next morning is drawn through the night, as its bars are.
		right, next := s.x(merged.Finish), plot.Right
		if i < len(l.Stretches) {
			if next = s.x(l.Stretches[i].Start); l.Stretches[i].Load > 0 {
				right = next
			}
		}
		level := heightOf(l, plot, merged.Capacity)
		c.Fill(draw.Rect{Left: left, Top: heightOf(l, plot, min(merged.Load, merged.Capacity)), Right: right, Bottom: plot.Bottom}, s.Palette.Load)
		c.Fill(draw.Rect{Left: left, Top: heightOf(l, plot, merged.Load), Right: right, Bottom: level}, s.Palette.Alarm)
		if last := len(outline) - 1; last >= 0 && outline[last].Y == level-0.5 {
			outline[last].X = next
		} else {
			outline = append(outline, draw.Point{X: left, Y: level - 0.5}, draw.Point{X: next, Y: level - 0.5})
		}
	}
	draw.Path(c, outline, 1, s.Palette.Phase)
}

// drawShare marks what the selected activities hold.
func (s *Sheet) drawShare(c draw.Canvas, plot draw.Rect, l *chart.Lane, resource string) {
	const most = 200
	if len(s.Selected) > most {
		return
	}
	for id := range s.Selected {
		if row, found := s.Scene.Row(id); found && !s.Scene.Project.IsPhase(row) {
			dates, need := s.Scene.Dates[row], s.Scene.Project.Activities[row].Needs(resource)
			c.Fill(draw.Rect{Left: s.x(dates.Start), Top: heightOf(l, plot, need), Right: s.x(dates.Finish), Bottom: plot.Bottom}, s.Palette.Accent)
		}
	}
}
