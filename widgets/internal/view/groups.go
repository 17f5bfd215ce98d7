package view

import (
	"fmt"

	"maoa/widgets/internal/draw"
)

// drawGroups draws the headings in view across the grid and the chart, each with its count and its span of time.
func (s *Sheet) drawGroups(c draw.Canvas) {
	from, to := s.visibleLines()
	grid, gantt := s.Grid(), s.Gantt()
	for i := s.headingsAbove(from - 1); i < s.headingsAbove(to-1); i++ {
		group, end := s.Groups[i], len(s.Rows)
		if i+1 < len(s.Groups) {
			end = s.Groups[i+1].First
		}
		band := grid
		band.Bottom = s.top(group.First)
		band.Top = band.Bottom - s.headingHeight()
		c.Clip(grid)
		c.Fill(band, s.Palette.Header)
		font := draw.Font{Size: s.textSize(), Bold: true}
		count := fmt.Sprintf("  (%d)", end-group.First)
		band.Right = s.drawGroupSums(c, band, s.Rows[group.First:end])
		box := band.Inset(cellPadding, 0)
		box.Right = min(box.Right-draw.Width(count, font), box.Left+draw.Width(group.Name, font)+1)
		labelWithin(c, box, grid, group.Name, font, s.Palette.Ink)
		box.Left, box.Right = box.Right, band.Right
		labelWithin(c, box, grid, count, draw.Font{Size: font.Size}, s.Palette.Muted)

		span := s.Scene.Dates[s.Rows[group.First]]
		for _, row := range s.Rows[group.First:end] {
			span.Start = min(span.Start, s.Scene.Dates[row].Start)
			span.Finish = max(span.Finish, s.Scene.Dates[row].Finish)
		}
		band.Left, band.Right = gantt.Left, gantt.Right
		c.Clip(gantt)
		c.Fill(band, faded(s.Palette.Ghost, 40))
		bar := atLeast(s.across(span, band.Inset(0, band.Height()/2-2)), leastBarWidth)
		c.Fill(s.nearView(bar), s.Palette.Phase)
	}
}
