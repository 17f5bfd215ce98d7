package view

import (
	"image/color"
	"slices"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// Bar returns the place of a line's bar or diamond.
func (s *Sheet) Bar(line int) draw.Rect {
	row := s.Rows[line]
	dates, middle := s.Scene.Dates[row], s.top(line)+RowHeight/2
	bar := draw.Rect{Left: s.x(dates.Start), Top: middle - barHeight/2, Right: s.x(dates.Finish), Bottom: middle + barHeight/2}
	if s.Scene.Milestone(row) {
		return bar.Inset(-barHeight/2, 0)
	}
	bar.Right = max(bar.Right, bar.Left+2)
	return bar
}

// Pin returns the place of the pin on a line's bar.
func (s *Sheet) Pin(line int) draw.Rect {
	bar := s.Bar(line)
	return draw.Rect{Left: bar.Left - 13, Top: bar.Top - 4, Right: bar.Left, Bottom: bar.Bottom}
}

func (s *Sheet) drawGantt(c draw.Canvas) {
	area := s.Gantt()
	c.Clip(area)
	s.drawBackdrop(c, area)
	s.drawStripes(c, area)
	from, to := s.visibleLines()
	for line := from; line < to; line++ {
		s.drawBehindBar(c, line)
	}
	var emphasised []chart.LinkRef
	s.eachLink(func(ref chart.LinkRef, route []draw.Point) {
		switch ink := s.linkColour(ref); {
		case ink != s.Palette.Link:
			emphasised = append(emphasised, ref)
		case slices.ContainsFunc(route, func(p draw.Point) bool { return p.Y < area.Top || p.Y > area.Bottom }):
			// Links with an end out of view recede, or many of them would make a wall.
			draw.Arrow(c, route, 1, 5, faded(ink, 90))
		default:
			draw.Arrow(c, route, 1, 5, ink)
		}
	})
	for line := from; line < to; line++ {
		s.drawBar(c, line)
	}
	for _, ref := range emphasised {
		width := 1.5
		if s.Link != nil && *s.Link == ref {
			width = 2.5
		}
		draw.Arrow(c, s.route(ref), width, 4+1.5*width, s.linkColour(ref))
	}
}

// drawBehindBar draws the baseline, the float, and the wait that the selected activity's reason tells of.
func (s *Sheet) drawBehindBar(c draw.Canvas, line int) {
	row, bar, scene := s.Rows[line], s.Bar(line), s.Scene
	middle := bar.Middle().Y
	if b := scene.Project.Activities[row].Baseline; b.Set && b.Start == b.Finish {
		draw.Diamond(c, draw.Point{X: s.x(b.Start), Y: bar.Bottom}, 4.5, s.Palette.Ghost)
	} else if b.Set {
		c.Fill(draw.Rect{Left: s.x(b.Start), Top: bar.Bottom + 1, Right: max(s.x(b.Finish), s.x(b.Start)+3), Bottom: bar.Bottom + 5}, s.Palette.Ghost)
	}
	if scene.Leeway != nil && scene.Leeway[row].Float > 0 && !scene.Project.IsPhase(row) {
		end := s.x(scene.Line.Time(scene.Schedule[row].Finish+scene.Leeway[row].Float, project.Finish))
		c.Fill(draw.Rect{Left: bar.Right - 2, Top: middle + 3, Right: end, Bottom: middle + 6}, faded(s.Palette.Bar, 60))
	}
	if s.Reason != nil && s.ReasonRow == row && s.Reason.Ready < scene.Schedule[row].Start {
		ready := s.x(scene.Line.Time(s.Reason.Ready, project.Start))
		c.Fill(draw.Rect{Left: ready, Top: bar.Top + 2, Right: bar.Left, Bottom: bar.Bottom - 2}, faded(s.Palette.Wait, 60))
		c.Fill(draw.Rect{Left: ready, Top: bar.Top, Right: ready + 2, Bottom: bar.Bottom}, s.Palette.Wait)
	}
}

func (s *Sheet) barColour(row int) color.NRGBA {
	switch {
	case s.Scene.Faults[s.Scene.Project.Activities[row].ID] != "":
		return s.Palette.Alarm
	case s.Scene.Project.IsPhase(row):
		return s.Palette.Phase
	case s.Scene.Critical(row):
		return s.Palette.Critical
	}
	return s.Palette.Bar
}

func (s *Sheet) drawBar(c draw.Canvas, line int) {
	row, bar, fill := s.Rows[line], s.Bar(line), s.barColour(s.Rows[line])
	a := &s.Scene.Project.Activities[row]
	outline := color.NRGBA{}
	if s.selected(row) {
		outline = s.Palette.Accent
	} else if s.Reason != nil && slices.Contains(s.Reason.Causes, row) {
		outline = s.Palette.Wait
	}
	// Far outside the view, a bar's ends are not worth their precision.
	near := bar.Within(s.Gantt().Inset(-20, -RowHeight))
	switch {
	case near.Empty():
	case s.Scene.Project.IsPhase(row):
		drawPhaseBar(c, near, fill)
	case s.Scene.Milestone(row):
		if outline.A > 0 {
			draw.Diamond(c, bar.Middle(), barHeight/2+3, outline)
		}
		draw.Diamond(c, bar.Middle(), barHeight/2, fill)
	default:
		if outline.A > 0 {
			draw.Box(c, near.Inset(-2, -2), 4.5, outline)
		}
		draw.Box(c, near, 3, fill)
	}
	if a.NotBefore.Set {
		drawNotBefore(c, draw.Point{X: s.x(a.NotBefore.At), Y: bar.Middle().Y}, s.Palette.Muted)
	}
	if a.Pin.Set && !s.Scene.Project.IsPhase(row) {
		drawPin(c, s.Pin(line).Middle(), s.Palette.Ink)
	}
	if a.Deadline.Set {
		at, ink := draw.Point{X: s.x(a.Deadline.At), Y: bar.Middle().Y}, s.Palette.Ink
		if s.Scene.Lateness[row] > 0 {
			ink = s.Palette.Alarm
			c.Fill(draw.Rect{Left: at.X, Top: bar.Top - 4, Right: bar.Right, Bottom: bar.Top - 2}, ink)
			draw.Label(c, draw.Rect{Left: max(bar.Right, at.X) + 8, Top: bar.Top, Right: s.Gantt().Right, Bottom: bar.Bottom},
				s.Scene.Brief(s.Scene.Lateness[row])+" late", smallFont, draw.Left, ink)
		}
		drawDeadline(c, at, ink)
	}
}

func drawPhaseBar(c draw.Canvas, bar draw.Rect, fill color.NRGBA) {
	top, bottom, tip := bar.Top+2, bar.Top+8, min(6, bar.Width()/2)
	c.Fill(draw.Rect{Left: bar.Left, Top: top, Right: bar.Right, Bottom: bottom}, fill)
	c.Polygon([]draw.Point{{X: bar.Left, Y: bottom - 1}, {X: bar.Left + tip, Y: bottom - 1}, {X: bar.Left, Y: bottom + 5}}, fill)
	c.Polygon([]draw.Point{{X: bar.Right, Y: bottom - 1}, {X: bar.Right, Y: bottom + 5}, {X: bar.Right - tip, Y: bottom - 1}}, fill)
}

func drawPin(c draw.Canvas, at draw.Point, ink color.NRGBA) {
	draw.Disc(c, draw.Point{X: at.X, Y: at.Y - 3}, 4, ink)
	c.Polygon([]draw.Point{{X: at.X - 3.2, Y: at.Y - 1}, {X: at.X + 3.2, Y: at.Y - 1}, {X: at.X, Y: at.Y + 8}}, ink)
}

func drawNotBefore(c draw.Canvas, at draw.Point, ink color.NRGBA) {
	draw.Path(c, []draw.Point{{X: at.X + 2, Y: at.Y - 9}, {X: at.X - 2, Y: at.Y - 9}, {X: at.X - 2, Y: at.Y + 9}, {X: at.X + 2, Y: at.Y + 9}}, 1.5, ink)
}

func drawDeadline(c draw.Canvas, at draw.Point, ink color.NRGBA) {
	c.Polygon([]draw.Point{{X: at.X - 4.5, Y: at.Y - 12}, {X: at.X + 4.5, Y: at.Y - 12}, {X: at.X, Y: at.Y - 5}}, ink)
	c.Fill(draw.Rect{Left: at.X - 0.5, Top: at.Y - 7, Right: at.X + 0.5, Bottom: at.Y + 9}, ink)
}
