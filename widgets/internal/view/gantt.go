package view

import (
	"cmp"
	"image/color"
	"slices"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// Bar returns the place of a line's bar or diamond.
func (s *Sheet) Bar(line int) draw.Rect {
	row := s.Rows[line]
	middle, half := s.top(line)+s.Pitch()/2, s.thickness()/2
	bar := s.across(s.Scene.Dates[row], draw.Rect{Top: middle - half, Bottom: middle + half})
	if s.Scene.Milestone(row) {
		return bar.Inset(-half, 0)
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
	for line := from; line < to && s.Detailed(); line++ {
		s.drawBehindBar(c, line)
	}
	s.drawStatusLine(c, area)
	var emphasised []chart.LinkRef
	taken := s.newClaims()
	s.eachLink(func(ref chart.LinkRef, route []draw.Point) {
		s.claimLink(taken, ref, route)
		switch ink := s.linkColour(ref); {
		case ink != s.Palette.Link:
			emphasised = append(emphasised, ref)
		case !s.Readable(), slices.ContainsFunc(route, func(p draw.Point) bool { return p.Y < area.Top || p.Y > area.Bottom }):
			// Links with an end out of view recede, or many of them would make a wall.
			s.drawLink(c, ref, route, 1, 5, faded(ink, 90))
		case s.Scene.Finished(ref.Row) && s.Scene.Breach(ref) == chart.Kept: // it has done its job
			s.drawLink(c, ref, route, 1, 5, faded(ink, 130))
		default:
			s.drawLink(c, ref, route, 1, 5, ink)
		}
	})
	for line := from; line < to; line++ {
		if s.Detailed() {
			s.drawBar(c, line)
		} else {
			s.drawThinBar(c, line)
		}
	}
	for _, ref := range emphasised {
		width := 1.5
		if s.Link != nil && *s.Link == ref {
			width = 2.5
		}
		s.drawLink(c, ref, s.route(ref), width, 4+1.5*width, s.linkColour(ref))
	}
	for line := from; line < to; line++ { // last, so that no link strikes through them
		s.drawWords(c, line, taken)
	}
}

// drawWords writes what stands in and beside a bar: its problems, then its choice, and its label clear of both.
func (s *Sheet) drawWords(c draw.Canvas, line int, taken claims) {
	row, bar := s.Rows[line], s.Bar(line)
	if s.Detailed() {
		taken.add(line, bar.Left, s.drawProblems(c, row, bar))
	}
	if s.Detailed() && s.Scene.HasChoices() {
		if place := s.labelChoice(c, row, bar); !place.Empty() {
			taken.add(line, place.Left, place.Right)
		}
	}
	if s.labelled() {
		s.drawLabel(c, line, taken.rooms[line-taken.from])
	}
}

// drawBehindBar draws the baseline, the float, and the wait that the selected activity's reason tells of.
func (s *Sheet) drawBehindBar(c draw.Canvas, line int) {
	row, bar, scene := s.Rows[line], s.Bar(line), s.Scene
	middle := bar.Middle().Y
	if b := scene.Project.Activities[row].Baseline; b.Set && b.Start == b.Finish {
		draw.Diamond(c, draw.Point{X: s.x(b.Start), Y: bar.Bottom}, 4.5, s.Palette.Ghost)
	} else if b.Set {
		under := draw.Rect{Top: bar.Bottom + 1, Bottom: bar.Bottom + 5}
		c.Fill(atLeast(s.across(b.Interval, under), 3), s.Palette.Ghost)
	}
	if scene.Leeway != nil && scene.Leeway[row].Float > 0 && !scene.Spans(row) && !scene.Finished(row) {
		end := s.x(s.floatEnd(row))
		c.Fill(draw.Rect{Left: bar.Right - 2, Top: middle + 3, Right: end, Bottom: middle + 6}, faded(s.Palette.Bar, 60))
	}
	if s.Reason != nil && s.ReasonRow == row {
		s.drawWait(c, row, bar)
	}
}

// drawWait shades the time from when an activity could start, or resume, until it does.
func (s *Sheet) drawWait(c draw.Canvas, row int, bar draw.Rect) {
	wait := project.Interval{Start: s.readyAt(), Finish: s.Scene.Dates[row].Start}
	end := bar.Left
	if s.Scene.Begun(row) {
		gap := s.Scene.Pattern(row).Gap()
		wait = project.Interval{Start: max(wait.Start, gap.Start), Finish: gap.Finish}
		end = s.x(gap.Finish)
	}
	if wait.Finish <= wait.Start {
		return
	}
	ready := s.x(wait.Start)
	c.Fill(draw.Rect{Left: ready, Top: bar.Top + 2, Right: end, Bottom: bar.Bottom - 2}, faded(s.Palette.Wait, 60))
	c.Fill(draw.Rect{Left: ready, Top: bar.Top, Right: ready + 2, Bottom: bar.Bottom}, s.Palette.Wait)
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
	case s.Scene.Finished(row):
		return s.Palette.Done
	case s.Scene.Project.IsPhase(row):
		return s.Palette.Phase
	case s.View.Colours != nil:
		return s.kindColour(s.View.Colours.Of[row])
	case s.Scene.Critical(row):
		return s.Palette.Critical
	}
	return s.Palette.Bar
}

func (s *Sheet) drawBar(c draw.Canvas, line int) {
	row, bar, fill := s.Rows[line], s.Bar(line), s.barColour(s.Rows[line])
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
		s.drawPhase(c, row, bar, fill)
	case s.Scene.Project.IsLevelOfEffort(row):
		drawLevelOfEffort(c, near, cmp.Or(outline, fill))
	case s.Scene.Milestone(row):
		if outline.A > 0 {
			draw.Diamond(c, bar.Middle(), barHeight/2+3, outline)
		}
		if fill == s.Palette.Done {
			drawReached(c, bar.Middle(), s.Palette)
		} else {
			draw.Diamond(c, bar.Middle(), barHeight/2, fill)
		}
	default:
		s.drawWork(c, row, bar, fill, outline)
	}
	s.drawConstraints(c, line)
}

// drawLevelOfEffort draws a pale band between two posts, since the work goes on only beside other work.
func drawLevelOfEffort(c draw.Canvas, bar draw.Rect, colour color.NRGBA) {
	const post = 2
	c.Fill(bar.Inset(0, 3), faded(colour, 90))
	c.Fill(draw.Rect{Left: bar.Left, Top: bar.Top, Right: bar.Left + post, Bottom: bar.Bottom}, colour)
	c.Fill(draw.Rect{Left: bar.Right - post, Top: bar.Top, Right: bar.Right, Bottom: bar.Bottom}, colour)
}

// drawConstraints marks what places an activity's start, as long as it counts.
func (s *Sheet) drawConstraints(c draw.Canvas, line int) {
	row, bar := s.Rows[line], s.Bar(line)
	if s.heldBack(row) {
		notBefore := s.Scene.Project.Activities[row].NotBefore
		drawNotBefore(c, draw.Point{X: s.x(notBefore.At), Y: bar.Middle().Y}, s.Palette.Muted)
	}
	switch {
	case s.overrun(row):
		drawPin(c, s.Pin(line).Middle(), s.Palette.Alarm)
	case s.Scene.Project.Pinned(row):
		drawPin(c, s.Pin(line).Middle(), s.Palette.Ink)
	case s.Scene.PlacedLate(row):
		drawPlacedLate(c, draw.Point{X: bar.Left - 7, Y: bar.Middle().Y}, s.Palette.Muted)
	}
}

// heldBack reports whether a row has a "not before" date that still counts.
func (s *Sheet) heldBack(row int) bool {
	begun := s.Scene.Begun(row) && !s.Scene.Project.IsPhase(row)
	return s.Scene.Project.Activities[row].NotBefore.Set && !begun && !s.Scene.Finished(row)
}

func (s *Sheet) overrun(row int) bool { return s.Scene.Overrun(row) != "" }
