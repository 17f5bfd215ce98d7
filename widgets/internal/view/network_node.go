package view

import (
	"image/color"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

func (n *Network) drawNode(c draw.Canvas, row int, box draw.Rect) {
	a := &n.Scene.Project.Activities[row]
	border, width, fill := n.Palette.Bar, 1.0, n.Palette.Header
	ink := n.Palette.Ink
	overrun := n.Scene.Overrun(row)
	switch {
	case n.Scene.Faults[a.ID] != "", overrun != "":
		border, width = n.Palette.Alarm, 2
	case n.Scene.Finished(row):
		border, fill, ink = n.Palette.Done, n.Palette.Paper, n.Palette.Muted
	case n.Scene.Critical(row):
		border, width = n.Palette.Critical, 2.5
	}
	if n.Selected[a.ID] {
		draw.Box(c, box.Inset(-2.5, -2.5), 8*n.Zoom+2, n.Palette.Accent)
		fill = n.Palette.Selection
	}
	draw.Box(c, box, 6*n.Zoom, border)
	draw.Box(c, box.Inset(min(width, box.Height()/4), min(width, box.Height()/4)), 6*n.Zoom-width, fill)
	n.drawProgress(c, row, box, width)
	// paragraph centres up to two lines in a box.
	paragraph := func(box draw.Rect, text string, font draw.Font, align draw.Align) {
		lines, height := draw.Wrap(text, font, box.Width(), max(1, min(2, int(box.Height()/(1.2*font.Size))))), 1.2*font.Size
		for i, line := range lines {
			top := box.Middle().Y + (float64(i)-float64(len(lines))/2)*height
			place := draw.Rect{Left: box.Left, Top: top, Right: box.Right, Bottom: top + height}
			draw.Label(c, place, line, font, align, ink)
		}
	}
	if n.Zoom < 0.75 { // too small for details: the name alone, or at last the ID
		font, text := draw.Font{Size: min(10, box.Height()*0.62)}, a.Name
		if n.Zoom < 0.3 || text == "" {
			text = string(a.ID)
		}
		if font.Size >= 6 {
			paragraph(box.Inset(3, 1), text, font, draw.Centre)
		}
		return
	}
	upper := box.Inset(8*n.Zoom, 4*n.Zoom)
	lower := upper
	lower.Top = lower.Bottom - 16*n.Zoom
	middle := lower
	middle.Top, middle.Bottom = lower.Top-15*n.Zoom, lower.Top
	upper.Bottom = middle.Top
	n.drawDates(c, row, middle, ink)
	paragraph(upper, a.Name, draw.Font{Size: 12 * n.Zoom}, draw.Left)
	small, length := draw.Font{Size: 11 * n.Zoom}, n.Scene.Cell(row, chart.Duration)
	switch milestone, finished := n.Scene.Milestone(row), n.Scene.Finished(row); {
	case overrun != "":
		length = "overrun by " + overrun
	case milestone && finished:
		length = "reached"
	case milestone:
		length = "milestone"
	case finished:
		length = "finished"
	case n.Scene.Begun(row):
		length = n.Scene.Cell(row, chart.Percent) + " of " + length
	}
	draw.Label(c, lower, length, small, draw.Right, n.Palette.Muted)
	lower.Right -= draw.Width(length, small) + 4
	draw.Label(c, lower, string(a.ID)+unusualLinks(a), small, draw.Left, n.Palette.Muted)
}

// drawDates writes a row's dates, and marks it if the schedule leaves it no float.
func (n *Network) drawDates(c draw.Canvas, row int, box draw.Rect, ink color.NRGBA) {
	if n.Scheduled.Critical(row) {
		radius := 4.5 * n.Zoom
		draw.Diamond(c, draw.Point{X: box.Right - radius, Y: box.Middle().Y}, radius, n.Palette.Critical)
		box.Right -= 2 * radius
	}
	draw.Label(c, box, briefDates(n.Scheduled, row), draw.Font{Size: 11 * n.Zoom}, draw.Left, ink)
}

// briefDates writes the days on which a row starts and finishes, leaving out what they share.
func briefDates(s *chart.Scene, row int) string {
	dates := s.Dates[row]
	switch {
	case dates.Start == dates.Finish:
		return s.Cell(row, chart.Start)
	case !s.Project.Calendar.Dated:
		return s.Cell(row, chart.Start) + " – " + s.Cell(row, chart.Finish)
	}
	const whole = "2 Jan 2006"
	first, last := dates.Start.Clock(), (dates.Finish - 1).Clock() // a finish at midnight ends the day before
	switch {
	case first.Year() != last.Year():
		return first.Format("2 Jan ’06") + " – " + last.Format("2 Jan ’06")
	case first.Month() != last.Month():
		return first.Format("2 Jan") + " – " + last.Format(whole)
	case first.Day() != last.Day():
		return first.Format("2") + " – " + last.Format(whole)
	}
	return last.Format(whole)
}

// drawProgress puts a tick on the corner of a finished node, and a gauge along the foot of one under way.
func (n *Network) drawProgress(c draw.Canvas, row int, box draw.Rect, border float64) {
	switch {
	case n.Scene.Finished(row):
		radius := max(2, 7*n.Zoom)
		corner := draw.Point{X: box.Right - radius/3, Y: box.Top + radius/3}
		draw.Disc(c, corner, radius, n.Palette.Done)
		drawTick(c, corner, radius/2, faded(n.Palette.Ink, 190))
	case n.Scene.Begun(row):
		gauge := box.Inset(8*n.Zoom, border)
		gauge.Top = gauge.Bottom - max(1, 2*n.Zoom)
		c.Fill(gauge, n.Palette.Rule)
		gauge.Right = gauge.Left + gauge.Width()*float64(n.Scene.PercentComplete(row))/100
		c.Fill(gauge, n.Palette.Muted)
	}
}

// unusualLinks hints that not all of a node's links are plain finish-to-start.
func unusualLinks(a *project.Activity) string {
	for _, link := range a.Predecessors {
		if link.Type != project.FS {
			return " · " + link.Type.String()
		}
		if link.Lag != 0 {
			return " · lag"
		}
	}
	return ""
}
