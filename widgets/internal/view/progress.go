package view

import (
	"image/color"
	"slices"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

var flagFont = draw.Font{Size: 10.5, Bold: true}

// labelProgress puts a tick in a finished bar, and the percentage in one under way, where there is room.
func (s *Sheet) labelProgress(c draw.Canvas, row int, parts []draw.Rect) {
	const tickRoom, padding = 14, 3
	if !s.Scene.Begun(row) {
		return
	}
	pattern, view := s.Scene.Pattern(row), s.Gantt()
	done := s.across(pattern.Done, view).Within(view)
	font := draw.Font{Size: 10}
	if len(pattern.OutOfHours) > 0 { // an underline takes the foot of the bar
		font.Size = 9
	}
	text, ink := s.Scene.Cell(row, chart.Percent), faded(s.Palette.Ink, 210)
	width := draw.Width(text, font) + 2*padding
	if s.Scene.Finished(row) {
		width = tickRoom
	}
	for _, part := range slices.Backward(parts) {
		place := part.Within(done)
		if place.Width() < width || place.Height() < barHeight {
			continue
		}
		place.Left = place.Right - width
		if len(pattern.OutOfHours) > 0 {
			place.Bottom -= 4
		}
		if s.Scene.Finished(row) {
			drawTick(c, place.Middle(), 3.6, faded(s.Palette.Ink, 150))
		} else {
			draw.Label(c, place, text, font, draw.Centre, ink)
		}
		return
	}
}

// drawPhase draws a phase's bar, grey for the share of it that is done.
func (s *Sheet) drawPhase(c draw.Canvas, row int, bar draw.Rect, fill color.NRGBA) {
	percent := s.Scene.PercentComplete(row)
	if percent == 0 {
		drawPhaseBar(c, s.nearView(bar), fill)
		return
	}
	s.drawInTwoColours(c, bar.Left+bar.Width()*float64(percent)/100, fill, func(ink color.NRGBA) {
		drawPhaseBar(c, s.nearView(bar), ink)
	})
}

// drawInTwoColours draws one shape as done up to a border, and as remaining beyond it.
func (s *Sheet) drawInTwoColours(c draw.Canvas, border float64, fill color.NRGBA, shape func(ink color.NRGBA)) {
	view := s.Gantt()
	done, remaining := view, view
	done.Right = max(view.Left, min(view.Right, border))
	remaining.Left = done.Right
	if !done.Empty() {
		c.Clip(done)
		shape(s.Palette.Done)
	}
	if !remaining.Empty() {
		c.Clip(remaining)
		shape(fill)
	}
	c.Clip(view)
}

// statusInView returns the place of the status date, if it is within the chart.
func (s *Sheet) statusInView() (x float64, shown bool) {
	status, view := s.Scene.Project.StatusDate, s.Gantt()
	x = s.x(status.At)
	return x, status.Set && x >= view.Left && x <= view.Right
}

func (s *Sheet) drawStatusLine(c draw.Canvas, area draw.Rect) {
	if x, shown := s.statusInView(); shown {
		draw.Dashes(c, []draw.Point{{X: x, Y: area.Top}, {X: x, Y: area.Bottom}}, area, 1.4, s.Palette.Phase)
	}
}

// statusFlag returns the label of the status date on the upper row of the axis, and its place, which may be empty.
func (s *Sheet) statusFlag() (text string, flag draw.Rect) {
	const padding = 6
	x, shown := s.statusInView()
	if !shown {
		return "", flag
	}
	text = "Status date"
	if p := s.Scene.Project; p.Calendar.Dated {
		text = "Status " + p.StatusDate.At.Clock().Format("2 Jan")
	}
	axis, width := s.axisArea(), draw.Width(text, flagFont)+2*padding
	if width > axis.Width() {
		return "", flag
	}
	left := max(axis.Left, min(x-width/2, axis.Right-width))
	return text, draw.Rect{Left: left, Top: axis.Top + 2, Right: left + width, Bottom: axis.Middle().Y - 2}
}

func (s *Sheet) drawStatusFlag(c draw.Canvas) {
	text, flag := s.statusFlag()
	if flag.Empty() {
		return
	}
	draw.Box(c, flag, 3, s.Palette.Phase)
	draw.Label(c, flag, text, flagFont, draw.Centre, s.Palette.Paper)
	if !s.Scene.Project.Calendar.Dated { // a pointer would touch the number below it
		return
	}
	x, _ := s.statusInView()
	base := flag.Bottom - 0.5
	c.Polygon([]draw.Point{{X: x - 4, Y: base}, {X: x + 4, Y: base}, {X: x, Y: base + 5}}, s.Palette.Phase)
}

// besideFlag returns the part of a box on the axis in which a text is clear of the status date's label.
func (s *Sheet) besideFlag(box draw.Rect, textWidth float64) draw.Rect {
	const clearance = 5
	_, flag := s.statusFlag()
	if !flag.Empty() && flag.Right > box.Left-clearance && flag.Left < box.Left+textWidth+clearance {
		box.Left = flag.Right + clearance
	}
	return box
}

// DescribeAxis tells of the status date or the holidays at a point of the time axis.
func (s *Sheet) DescribeAxis(at draw.Point) []string {
	if _, flag := s.statusFlag(); flag.Holds(at) {
		return []string{"Status date", s.Scene.DescribeStatusDate(), "No remaining work lies before it"}
	}
	return s.DescribeHolidays(at)
}
