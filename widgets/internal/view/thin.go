package view

import (
	"slices"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// thickness returns the height of a bar.
func (s *Sheet) thickness() float64 {
	if s.Detailed() {
		return barHeight
	}
	return max(2, 0.62*s.Pitch())
}

func (s *Sheet) textSize() float64 { return max(9.5, min(textSize, 4+0.44*s.Pitch())) }

// drawThinBar draws what can still be seen in a low row: the dates, the baseline, what is done and what is late.
func (s *Sheet) drawThinBar(c draw.Canvas, line int) {
	scene, row, bar := s.Scene, s.Rows[line], s.Bar(line)
	a, fill := &scene.Project.Activities[row], s.barColour(row)
	if a.Baseline.Set {
		ghost := draw.Rect{Left: s.x(a.Baseline.Start), Top: bar.Bottom, Right: s.x(a.Baseline.Finish)}
		ghost.Bottom = s.top(line) + s.Pitch()
		c.Fill(s.nearView(atLeast(ghost, leastBarWidth)), s.Palette.Ghost)
	}
	if s.selected(row) {
		c.Fill(s.nearView(bar.Inset(-1.5, -1)), s.Palette.Accent)
	}
	if scene.Milestone(row) {
		draw.Diamond(c, bar.Middle(), max(2.5, bar.Height()/2+1), fill)
	} else {
		if scene.Spans(row) {
			bar = bar.Inset(0, max(0, bar.Height()/2-2))
		}
		c.Fill(s.nearView(bar), fill)
		done := bar
		done.Right = bar.Left + bar.Width()*float64(scene.PercentComplete(row))/100
		c.Fill(s.nearView(done), s.Palette.Done)
	}
	if scene.Lateness[row] > 0 && !scene.Finished(row) {
		bar.Left = max(bar.Left, min(s.x(a.Deadline.At), bar.Right-leastBarWidth))
		c.Fill(s.nearView(bar), s.Palette.Alarm)
	}
}

// drawLandmarks takes the place of cells that are too low to read. It names the selected row, and as many phases
// as have room, the outermost first. A plan without phases or groups gets as many of its activities.
func (s *Sheet) drawLandmarks(c draw.Canvas) {
	const height, step = 13, 8
	p, area := s.Scene.Project, s.Grid()
	from, to := s.visibleLines()
	var lines []int
	for line := from; line < to; line++ {
		lines = append(lines, line)
	}
	precedence := func(line int) int {
		switch row := s.Rows[line]; {
		case len(s.Selected) == 1 && s.selected(row):
			return -1
		case p.IsPhase(row):
			return p.Activities[row].Level
		}
		return len(p.Activities)
	}
	if len(s.Groups) > 0 || slices.ContainsFunc(s.Rows[from:max(from, to)], p.IsPhase) {
		lines = slices.DeleteFunc(lines, func(line int) bool { return precedence(line) == len(p.Activities) })
	}
	slices.SortStableFunc(lines, func(a, b int) int { return precedence(a) - precedence(b) })
	var taken []draw.Rect
	for _, line := range lines {
		row, box := s.Rows[line], area.Inset(cellPadding, 0)
		box.Top = max(area.Top, s.top(line)+(s.Pitch()-height)/2)
		box.Bottom = box.Top + height
		overlaps := func(other draw.Rect) bool { return !other.Within(box).Empty() }
		if slices.ContainsFunc(taken, overlaps) || s.OnHeading(box.Top) || s.OnHeading(box.Bottom) {
			continue
		}
		taken = append(taken, box)
		if !s.View.Flat {
			box.Left += step * float64(min(p.Activities[row].Level, 6))
		}
		font := draw.Font{Size: 10.5, Bold: p.IsPhase(row)}
		labelWithin(c, box, area, p.Activities[row].Name, font, s.cellInk(row, chart.Name))
	}
}
