package view

import (
	"image/color"
	"slices"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

const lockWidth = 11

var (
	choiceFont = draw.Font{Size: 10}
	// inkOnBar is dark in both themes, since bars are light in both.
	inkOnBar = color.NRGBA{R: 0x10, G: 0x16, B: 0x1e, A: 0xff}
)

// drawLock marks a choice that is fixed, with a padlock that is hollow if only a part is. It returns the box
// that is left for the words.
func drawLock(c draw.Canvas, box draw.Rect, fixing chart.Fixing, ink color.NRGBA) draw.Rect {
	if fixing == chart.Free || box.Width() < lockWidth {
		return box
	}
	middle := box.Middle().Y
	body := draw.Rect{Left: box.Left, Top: middle - 1, Right: box.Left + 8, Bottom: middle + 4.5}
	draw.Frame(c, draw.Rect{Left: body.Left + 1.5, Top: middle - 4.5, Right: body.Right - 1.5, Bottom: middle}, 1, ink)
	if fixing == chart.Fixed {
		draw.Box(c, body, 1, ink)
	} else {
		draw.Frame(c, body, 1, ink)
	}
	box.Left += lockWidth
	return box
}

func (s *Sheet) choiceLegend() (l Legend) {
	add := func(fixing chart.Fixing, name string) {
		used := slices.ContainsFunc(s.Rows, func(row int) bool { return s.Scene.Fixing(row) == fixing })
		l.add(used, name, func(c draw.Canvas, r draw.Rect) {
			r.Left = r.Right - lockWidth - 1
			drawLock(c, r, fixing, s.Palette.Ink)
		})
	}
	add(chart.Fixed, "Fixed choice")
	add(chart.PartlyFixed, "Partly fixed")
	return l
}

// labelChoice writes a row's way and people whole or not at all: in its bar, or else beside it.
// It returns the place, which is empty if there was none.
func (s *Sheet) labelChoice(c draw.Canvas, row int, bar draw.Rect) draw.Rect {
	const padding = 4
	text, fixing := s.Scene.BriefChoice(row), s.Scene.Fixing(row)
	if text == "" {
		return draw.Rect{}
	}
	width := draw.Width(text, choiceFont) + 2*padding
	if fixing != chart.Free {
		width += lockWidth
	}
	ink := inkOnBar
	place, found := s.roomInBar(row, bar, width)
	if found {
		c.Fill(place.Inset(barRadius, 1), s.barColour(row))
	} else {
		if place, found = s.roomBesideBar(row, bar, width); !found {
			return draw.Rect{}
		}
		ink = s.Palette.Ink
		draw.Box(c, place, barRadius, s.Palette.Header)
	}
	words := place
	words.Left += padding
	draw.Label(c, drawLock(c, words, fixing, ink), text, choiceFont, draw.Left, ink)
	return place
}

// roomInBar looks for a solid stretch that carries no other mark.
func (s *Sheet) roomInBar(row int, bar draw.Rect, width float64) (place draw.Rect, found bool) {
	scene, a := s.Scene, &s.Scene.Project.Activities[row]
	marked := scene.Begun(row) || a.Elapsed || scene.Faults[a.ID] != "" || len(scene.Pattern(row).OutOfHours) > 0
	if marked || scene.Milestone(row) || scene.Spans(row) {
		return place, false
	}
	for part := range s.partsInView(row) {
		place = s.across(part, bar).Within(s.Gantt())
		fits := place.Width() >= width && place.Height() >= barHeight
		if place.Right = place.Left + width; fits && !s.coversMark(row, place) {
			return place, true
		}
	}
	return place, false
}

// roomBesideBar tries the right, unless a problem is told there, and then the left.
func (s *Sheet) roomBesideBar(row int, bar draw.Rect, width float64) (place draw.Rect, found bool) {
	const gap = 16 // for a pin, or the elbow of a link
	// It stands a little high, to leave the line of float in sight.
	right := draw.Rect{Left: bar.Right + gap, Top: bar.Top - 3, Right: bar.Right + gap + width, Bottom: bar.Middle().Y + 3}
	left := right
	left.Left, left.Right = bar.Left-gap-width, bar.Left-gap
	free := func(r draw.Rect) bool { return r.Within(s.Gantt()) == r && !s.coversMark(row, r) }
	if s.Scene.Lateness[row] == 0 && !s.overrun(row) && free(right) {
		return right, true
	}
	return left, free(left)
}

// coversMark reports whether a label would hide the row's deadline or its "not before" date.
func (s *Sheet) coversMark(row int, label draw.Rect) bool {
	const markWidth = 6
	a := &s.Scene.Project.Activities[row]
	covers := func(x float64) bool { return x > label.Left-markWidth && x < label.Right+markWidth }
	return a.Deadline.Set && covers(s.x(a.Deadline.At)) || s.heldBack(row) && covers(s.x(a.NotBefore.At))
}
