package view

import (
	"image/color"
	"iter"
	"sort"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

const (
	barRadius     = 3
	leastBarWidth = 2
)

// drawWork draws an activity's bar. It is solid where the activity works, a thread where it pauses, hatched
// for leave, and dotted where it has stopped. What is done is grey. A selected or awaited bar has an outline.
func (s *Sheet) drawWork(c draw.Canvas, row int, bar draw.Rect, fill, outline color.NRGBA) {
	pattern := s.Scene.Pattern(row)
	if gap := pattern.Gap(); gap.Finish > gap.Start {
		drawStop(c, s.nearView(s.across(gap, bar)), s.Palette.Muted)
	}
	s.drawPauses(c, row, bar, fill)
	elapsed := s.Scene.Project.Activities[row].Elapsed
	radius := float64(barRadius)
	if elapsed {
		radius = barHeight / 2
	}
	var parts []draw.Rect
	for part := range s.partsInView(row) {
		parts = append(parts, s.nearView(atLeast(s.across(part, bar), leastBarWidth)))
	}
	// All outlines come first, so that none covers a neighbour.
	for _, part := range parts {
		drawOutline(c, part, radius, outline)
	}
	drawParts := func(ink color.NRGBA) {
		for _, part := range parts {
			if elapsed {
				drawElapsed(c, part, ink, s.Palette)
			} else {
				draw.Box(c, part, radius, ink)
			}
		}
	}
	if !s.Scene.Begun(row) || s.Scene.Finished(row) {
		drawParts(fill)
	} else {
		border := min(s.x(pattern.Remaining.Start), bar.Right-leastBarWidth)
		s.drawInTwoColours(c, border, fill, drawParts)
	}
	s.drawOutOfHours(c, row, bar)
	s.labelProgress(c, row, parts)
}

func (s *Sheet) drawPauses(c draw.Canvas, row int, bar draw.Rect, fill color.NRGBA) {
	for pause := range s.pausesInView(row) {
		ink := fill
		if s.Scene.Begun(row) && pause.Finish <= s.Scene.Pattern(row).Done.Finish {
			ink = s.Palette.Link
		}
		drawThread(c, s.nearView(s.across(pause.Interval, bar)), ink)
		if len(pause.Away) > 0 {
			leave := s.across(pause.Leave, bar)
			drawLeave(c, leave, s.Gantt(), ink, s.Palette)
			s.labelLeave(c, leave, s.Gantt(), pause.Label, ink)
		}
	}
}

// nearView cuts a shape off outside the chart, where its ends are not worth their precision.
func (s *Sheet) nearView(r draw.Rect) draw.Rect { return r.Within(s.Gantt().Inset(-20, -RowHeight)) }

// pausesInView yields the pauses that can be told apart at this zoom.
func (s *Sheet) pausesInView(row int) iter.Seq[*chart.Pause] {
	return func(yield func(*chart.Pause) bool) {
		pauses, shown := s.Scene.Pattern(row).Pauses, s.shown()
		i := sort.Search(len(pauses), func(i int) bool { return pauses[i].Finish > shown.Start })
		for ; i < len(pauses) && pauses[i].Start < shown.Finish; i++ {
			pause := &pauses[i]
			distinct := s.showsTimeOff(pause.Interval, pause.Routine)
			if len(pause.Away) > 0 {
				distinct = s.width(pause.Interval) >= 1
			}
			if distinct && !yield(pause) {
				return
			}
		}
	}
}

// showsTimeOff reports whether to draw what comes every day or week. From afar it would only make a
// comb, so it shows no sooner than the project's own nights and weekends.
func (s *Sheet) showsTimeOff(off project.Interval, routine bool) bool {
	const plainWidth = 8
	if routine {
		return s.dayWidth() >= dayWidthForNights
	}
	return s.dayWidth() >= dayWidthForDaysOff || s.width(off) >= plainWidth
}

// partsInView yields an activity's dates, less the pauses in view and the time for which it has stopped.
func (s *Sheet) partsInView(row int) iter.Seq[project.Interval] {
	return func(yield func(project.Interval) bool) {
		rest, gap := s.Scene.Dates[row], s.Scene.Pattern(row).Gap()
		whole := true
		// skip yields what comes before an interruption, and reports whether to go on.
		skip := func(interruption project.Interval) bool {
			before := project.Interval{Start: rest.Start, Finish: interruption.Start}
			marksActualStart := whole && interruption == gap
			rest.Start, whole = interruption.Finish, false
			return before.Finish <= before.Start && !marksActualStart || yield(before)
		}
		stopped := gap.Finish > gap.Start
		for pause := range s.pausesInView(row) {
			if stopped && pause.Start >= gap.Start {
				if stopped = false; !skip(gap) {
					return
				}
			}
			if !skip(pause.Interval) {
				return
			}
		}
		if stopped && !skip(gap) {
			return
		}
		if whole || rest.Finish > rest.Start {
			yield(rest)
		}
	}
}

// drawOutOfHours underlines night and weekend work, which a bar that merely crosses a weekend has none of.
func (s *Sheet) drawOutOfHours(c draw.Canvas, row int, bar draw.Rect) {
	stretches, shown := s.Scene.Pattern(row).OutOfHours, s.shown()
	i := sort.Search(len(stretches), func(i int) bool { return stretches[i].Finish > shown.Start })
	for i < len(stretches) && stretches[i].Start < shown.Finish {
		mark := atLeast(s.across(stretches[i], bar), leastBarWidth)
		for i++; i < len(stretches) && s.x(stretches[i].Start) < mark.Right+1; i++ {
			mark.Right = max(mark.Right, s.x(stretches[i].Finish))
		}
		ink := s.Palette.Phase
		if s.Scene.Begun(row) && stretches[i-1].Finish <= s.Scene.Pattern(row).Done.Finish {
			ink = s.Palette.Link
		}
		drawUnderline(c, s.nearView(mark), ink, s.Palette)
	}
}

// labelLeave writes on the visible part of hatching, if there is room.
func (s *Sheet) labelLeave(c draw.Canvas, leave, view draw.Rect, text string, ink color.NRGBA) {
	const padding, leastHatching = 3, 5
	font := draw.Font{Size: 10}
	seen := leave.Within(view)
	spare := seen.Width() - draw.Width(text, font) - 2*padding
	plate := draw.Rect{Left: seen.Left, Right: seen.Right, Top: leave.Middle().Y, Bottom: leave.Middle().Y}
	plate = plate.Inset(spare/2, -barHeight/2)
	if spare < 2*leastHatching || plate.Within(view) != plate {
		return
	}
	c.Fill(plate, tint(ink, s.Palette))
	draw.Label(c, plate, text, font, draw.Centre, s.Palette.Ink)
}

// atLeast widens a rectangle to the right, so that it can be seen.
func atLeast(r draw.Rect, width float64) draw.Rect {
	r.Right = max(r.Right, r.Left+width)
	return r
}
