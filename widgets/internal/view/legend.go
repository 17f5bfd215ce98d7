package view

import (
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

const (
	legendSymbolWidth = 20
	legendLineHeight  = 20
	legendLineGap     = 6
)

// Legend explains the symbols of a sheet on paper.
type Legend []legendEntry

type legendEntry struct {
	name string
	draw func(c draw.Canvas, box draw.Rect)
}

func (l *Legend) add(used bool, name string, symbol func(c draw.Canvas, box draw.Rect)) {
	if used {
		*l = append(*l, legendEntry{name, symbol})
	}
}

// Legend lists the symbols that the sheet has within a time. Its axis must be set.
func (s *Sheet) Legend(shown project.Interval) Legend {
	return slices.Concat(s.barLegend(), s.choiceLegend(), s.progressLegend(), s.dateLegend(shown), s.laneLegend())
}

func (s *Sheet) anyActivity(is func(a *project.Activity) bool) bool {
	return slices.ContainsFunc(s.Rows, func(row int) bool { return is(&s.Scene.Project.Activities[row]) })
}

func (s *Sheet) barLegend() (l Legend) {
	scene, p := s.Scene, s.Palette
	var daysOff, leave, outOfHours, elapsed bool
	for _, row := range s.Rows {
		for pause := range s.pausesInView(row) {
			leave = leave || len(pause.Away) > 0
			daysOff = daysOff || len(pause.Away) == 0
		}
		outOfHours = outOfHours || len(scene.Pattern(row).OutOfHours) > 0
		elapsed = elapsed || scene.Project.Activities[row].Elapsed && !scene.Project.IsPhase(row)
	}
	l = s.ColourLegend()
	plain := len(l) == 0
	l.add(plain, "Activity", func(c draw.Canvas, r draw.Rect) { draw.Box(c, r, barRadius, p.Bar) })
	l.add(plain && scene.Leeway != nil, "Critical",
		func(c draw.Canvas, r draw.Rect) { draw.Box(c, r, barRadius, p.Critical) })
	l.add(scene.Leeway != nil, "Float", func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(0, 4), faded(p.Bar, 60)) })
	l.add(daysOff, "Paused", func(c draw.Canvas, r draw.Rect) {
		drawThread(c, r, p.Bar)
		draw.Box(c, draw.Rect{Left: r.Left, Top: r.Top, Right: r.Left + 5, Bottom: r.Bottom}, 2, p.Bar)
		draw.Box(c, draw.Rect{Left: r.Right - 5, Top: r.Top, Right: r.Right, Bottom: r.Bottom}, 2, p.Bar)
	})
	l.add(leave, "Paused for leave", func(c draw.Canvas, r draw.Rect) { drawLeave(c, r, r, p.Bar, p) })
	l.add(outOfHours, "Out of hours", func(c draw.Canvas, r draw.Rect) {
		draw.Box(c, r, barRadius, p.Bar)
		drawUnderline(c, r, p.Phase, p)
	})
	l.add(elapsed, "Elapsed time", func(c draw.Canvas, r draw.Rect) { drawElapsed(c, r, p.Bar, p) })
	l.add(slices.ContainsFunc(s.Rows, scene.Project.IsPhase), "Phase",
		func(c draw.Canvas, r draw.Rect) { drawPhaseBar(c, r, p.Phase) })
	l.add(slices.ContainsFunc(s.Rows, scene.Project.IsLevelOfEffort), "Level of effort",
		func(c draw.Canvas, r draw.Rect) { drawLevelOfEffort(c, r, p.Bar) })
	l.add(slices.ContainsFunc(s.Rows, scene.Milestone), "Milestone",
		func(c draw.Canvas, r draw.Rect) { draw.Diamond(c, r.Middle(), 7, p.Bar) })
	return l
}

func (s *Sheet) progressLegend() (l Legend) {
	scene, p := s.Scene, s.Palette
	var finished, reached, underWay, stopped, outOfSequence bool
	for _, row := range s.Rows {
		for i := range scene.Project.Activities[row].Predecessors {
			outOfSequence = outOfSequence || scene.Breach(chart.LinkRef{Row: row, Index: i}) == chart.OutOfSequence
		}
		switch {
		case !scene.Begun(row):
		case scene.Milestone(row):
			reached = true
		case scene.Finished(row):
			finished = true
		default:
			gap := scene.Pattern(row).Gap()
			underWay, stopped = true, stopped || gap.Finish > gap.Start
		}
	}
	l.add(finished, "Finished", func(c draw.Canvas, r draw.Rect) {
		draw.Box(c, r, barRadius, p.Done)
		drawTick(c, r.Middle(), 3.6, faded(p.Ink, 150))
	})
	l.add(reached, "Reached", func(c draw.Canvas, r draw.Rect) { drawReached(c, r.Middle(), p) })
	l.add(underWay, "Done and remaining", func(c draw.Canvas, r draw.Rect) {
		draw.Box(c, r, barRadius, p.Done)
		r.Left = r.Middle().X
		draw.Box(c, r, barRadius, p.Bar)
		r.Right = r.Left + barRadius
		c.Fill(r, p.Bar)
	})
	l.add(stopped, "Stopped", func(c draw.Canvas, r draw.Rect) { drawStop(c, r, p.Muted) })
	l.add(outOfSequence, "Out of sequence", func(c draw.Canvas, r draw.Rect) {
		y := r.Middle().Y
		draw.DashedArrow(c, []draw.Point{{X: r.Left, Y: y}, {X: r.Right, Y: y}}, r, 1, 5, p.Link)
	})
	l.add(slices.ContainsFunc(s.Rows, s.overrun), "Pin overrun",
		func(c draw.Canvas, r draw.Rect) { drawWarning(c, r.Middle(), p) })
	l.add(slices.ContainsFunc(s.Rows, scene.PlacedLate), "As late as possible",
		func(c draw.Canvas, r draw.Rect) { drawPlacedLate(c, r.Middle(), p.Muted) })
	return l
}

func (s *Sheet) dateLegend(shown project.Interval) (l Legend) {
	p := s.Palette
	today := s.Scene.Project.Calendar.Dated && s.Today.Set && s.Today.At >= shown.Start && s.Today.At <= shown.Finish
	var holiday bool
	for range s.holidays(s.shown()) {
		holiday = true
	}
	l.add(slices.ContainsFunc(s.Rows, s.Scene.Project.Pinned), "Pinned",
		func(c draw.Canvas, r draw.Rect) { drawPin(c, r.Middle(), p.Ink) })
	l.add(slices.ContainsFunc(s.Rows, s.heldBack), "Not before",
		func(c draw.Canvas, r draw.Rect) { drawNotBefore(c, r.Middle(), p.Muted) })
	l.add(s.anyActivity(func(a *project.Activity) bool { return a.Deadline.Set }), "Deadline",
		func(c draw.Canvas, r draw.Rect) { drawDeadline(c, r.Middle(), p.Ink) })
	l.add(s.Scene.HasBaseline(), "Baseline", func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(0, 4), p.Ghost) })
	_, status := s.statusInView()
	l.add(status, "Status date", func(c draw.Canvas, r draw.Rect) {
		x := r.Middle().X
		draw.Dashes(c, []draw.Point{{X: x, Y: r.Top - 1}, {X: x, Y: r.Bottom + 1}}, r, 1.4, p.Phase)
	})
	l.add(today, "Today", func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(9, 0), p.Today) })
	l.add(holiday, "Holiday", func(c draw.Canvas, r draw.Rect) {
		days := r.Inset(3, -2)
		c.Fill(days, p.Shade)
		drawHoliday(c, days, p)
		days.Bottom = days.Top + 4
		drawHolidayMark(c, days, p)
	})
	return l
}

func (s *Sheet) laneLegend() (l Legend) {
	p, resources, shown := s.Palette, s.Scene.Project.Resources, s.shown()
	var limited, overloaded, past bool
	status := s.Scene.Project.StatusDate
	absent := map[hours.Absence]bool{}
	for _, k := range s.laneOrder() {
		limited = limited || !resources[k].Unlimited
		overloaded = overloaded || s.Scene.Lane(k).Overloaded
		for _, col := range s.columnsInView(s.Scene.Lane(k)) {
			if col.Finish > shown.Start && col.Start < shown.Finish {
				absent[col.Absence] = true
				past = past || status.Set && col.Start < status.At && col.Load > 0
			}
		}
	}
	l.add(len(resources) > 0, "In use", func(c draw.Canvas, r draw.Rect) { c.Fill(r, p.Load) })
	l.add(past, "Past use", func(c draw.Canvas, r draw.Rect) { c.Fill(r, p.Done) })
	l.add(limited, "Capacity", func(c draw.Canvas, r draw.Rect) { c.Fill(r.Inset(0, 5.5), p.Phase) })
	l.add(overloaded, "Overload", func(c draw.Canvas, r draw.Rect) { c.Fill(r, p.Alarm) })
	l.add(absent[hours.Leave], "Leave", func(c draw.Canvas, r draw.Rect) { drawLeave(c, r, r, p.Link, p) })
	l.add(absent[hours.Off], "Time off", func(c draw.Canvas, r draw.Rect) { drawTimeOff(c, r, p) })
	return l
}

// places returns where each entry begins, from the legend's top left corner.
func (l Legend) places(width float64) []draw.Point {
	const labelGap, entryGap = 6, 16
	places := make([]draw.Point, len(l))
	var at draw.Point
	for i, entry := range l {
		needed := legendSymbolWidth + labelGap + draw.Width(entry.name, smallFont)
		if at.X > 0 && at.X+needed > width {
			at = draw.Point{Y: at.Y + legendLineHeight + legendLineGap}
		}
		places[i] = at
		at.X += needed + entryGap
	}
	return places
}

// Height returns the room that the legend takes in lines of a width.
func (l Legend) Height(width float64) float64 { return l.places(width)[len(l)-1].Y + legendLineHeight }

// Draw paints the legend in lines of a width, from its top left corner.
func (l Legend) Draw(c draw.Canvas, from draw.Point, width float64, palette *chart.Palette) {
	for i, place := range l.places(width) {
		x, y := from.X+place.X, from.Y+place.Y+legendLineHeight/2+1
		symbol := draw.Rect{Left: x, Top: y - 6, Right: x + legendSymbolWidth, Bottom: y + 6}
		l[i].draw(c, symbol)
		label := draw.Rect{Left: symbol.Right + 5, Top: y - 8, Right: from.X + width, Bottom: y + 8}
		draw.Label(c, label, l[i].name, smallFont, draw.Left, palette.Muted)
	}
}
