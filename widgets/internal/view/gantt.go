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
	middle := s.top(line) + RowHeight/2
	bar := s.across(s.Scene.Dates[row], draw.Rect{Top: middle - barHeight/2, Bottom: middle + barHeight/2})
	if s.Scene.Milestone(row) {
		return bar.Inset(-barHeight/2, 0)
	}
	return atLeast(bar, leastBarWidth)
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
		end := s.x(s.floatEnd(row))
		c.Fill(draw.Rect{Left: bar.Right - 2, Top: middle + 3, Right: end, Bottom: middle + 6}, faded(s.Palette.Bar, 60))
	}
	if s.Reason != nil && s.ReasonRow == row && s.readyAt() < scene.Dates[row].Start {
		ready := s.x(s.readyAt())
		c.Fill(draw.Rect{Left: ready, Top: bar.Top + 2, Right: bar.Left, Bottom: bar.Bottom - 2}, faded(s.Palette.Wait, 60))
		c.Fill(draw.Rect{Left: ready, Top: bar.Top, Right: ready + 2, Bottom: bar.Bottom}, s.Palette.Wait)
	}
}

// floatEnd returns how late an activity can surely finish. Float is the project's working time, which
// stops in the evening; work that keeps other hours can go on until it next begins.
func (s *Sheet) floatEnd(row int) project.Time {
	scene := s.Scene
	end := scene.Line.Time(scene.Line.Work(scene.Dates[row].Finish)+scene.Leeway[row].Float, project.Finish)
	lastMinute := project.Interval{Start: end - 1, Finish: end}
	if len(scene.Pattern(row).OutOfHours) == 0 || scene.Hours().Work(row, lastMinute) > 0 {
		return end
	}
	next, _ := scene.Hours().From(row, end)
	return next.Start
}

// readyAt returns when the explained activity could have started.
func (s *Sheet) readyAt() project.Time {
	if line := s.Scene.Line; line.Work(s.Reason.ReadyAt) != s.Reason.Ready { // it was given in working time alone
		return line.Time(s.Reason.Ready, project.Start)
	}
	return s.Reason.ReadyAt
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
	near := s.nearView(bar)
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
		s.drawWork(c, row, bar, fill, outline)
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
			label := draw.Rect{Left: max(bar.Right, at.X) + 8, Top: bar.Top, Right: s.Gantt().Right, Bottom: bar.Bottom}
			labelWithin(c, label, s.Gantt(), s.Scene.Overdue(row)+" late", smallFont, ink)
		}
		drawDeadline(c, at, ink)
	}
}
