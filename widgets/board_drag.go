package widgets

import (
	"maoa/solver/project"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

var noPin project.Limit

// dragged returns how far the pointer has moved sideways since it was pressed.
func (b *Board) dragged() float64 { return b.at.X - b.pressed.X }

func (b *Board) paintGhost(c draw.Canvas, line int, dates project.Interval, text string) {
	s := &b.sheet
	ghost, ink := s.Bar(line), s.Palette.Accent
	ghost.Left = s.GridWidth + s.Axis.X(dates.Start)
	ghost.Right = max(ghost.Left+3, s.GridWidth+s.Axis.X(dates.Finish))
	c.Clip(s.Gantt())
	draw.Frame(c, ghost.Inset(-1, -1), 1.5, ink)
	ink.A = 70
	c.Fill(ghost, ink)
	view.DrawTip(c, []string{text}, b.at, s.Area, s.Palette)
}

func (b *Board) resizing(line int) *gesture {
	s, row := &b.sheet, b.sheet.Rows[line]
	return &gesture{
		paint: func(c draw.Canvas) {
			duration, dates := s.Resized(row, b.dragged())
			text := s.Scene.Project.Calendar.Describe(duration)
			if s.Scene.Project.Activities[row].Elapsed {
				text = project.DescribeElapsed(duration)
			}
			if s.Scene.Begun(row) {
				text += " remaining"
			}
			b.paintGhost(c, line, dates, text)
		},
		drop: func(draw.Point) {
			duration, _ := s.Resized(row, b.dragged())
			b.OnResize(row, duration)
		},
	}
}

// pinningOrLinking moves a bar while the pointer stays on its line, and draws a link once it leaves.
func (b *Board) pinningOrLinking(line int) *gesture {
	s, scene, row := &b.sheet, b.sheet.Scene, b.sheet.Rows[line]
	movable := !scene.Spans(row) && !scene.Begun(row)
	// target returns the line under the pointer, and whether a link can end there.
	target := func() (int, bool) {
		to := s.LineAt(b.at.Y)
		if to == line || to < 0 || to >= len(s.Rows) {
			return to, false
		}
		return to, s.Gantt().Holds(b.at) && s.Bar(to).Inset(-24, -s.Pitch()).Holds(b.at)
	}
	return &gesture{
		move: b.scrollToward,
		paint: func(c draw.Canvas) {
			to, valid := target()
			if to == line && movable {
				dates := s.Moved(row, b.dragged())
				b.paintGhost(c, line, dates, "Pin to "+scene.DescribeTime(row, dates.Start, project.Start))
				return
			}
			c.Clip(s.Gantt())
			from, hint := s.Bar(line), "Drop on the bar that follows"
			if to == line && scene.Begun(row) {
				hint = "What has happened does not move. Drop on a bar to link it"
			}
			if valid {
				draw.Frame(c, s.Bar(to).Inset(-3, -3), 2, s.Palette.Accent)
				hint = "Then " + scene.Project.Activities[s.Rows[to]].Label()
			}
			draw.Arrow(c, []draw.Point{{X: from.Right, Y: from.Middle().Y}, b.at}, 2, 9, s.Palette.Accent)
			view.DrawTip(c, []string{hint}, b.at, s.Area, s.Palette)
		},
		drop: func(draw.Point) {
			if to, valid := target(); valid {
				b.OnLink(row, s.Rows[to])
			} else if to == line && movable {
				if start := s.Moved(row, b.dragged()).Start; start != scene.Dates[row].Start {
					b.OnPin(row, project.LimitAt(start))
				}
			}
		},
	}
}

// scrollToward brings further rows into view while the pointer is dragged above or below them.
func (b *Board) scrollToward(at draw.Point) {
	grid := b.sheet.Grid()
	b.sheet.RowScroll += overhang(at.Y, at.Y, grid.Top, grid.Bottom) / 2
	b.arrange()
}

func (b *Board) reordering(line int) *gesture {
	s := &b.sheet
	before := func() int { return max(0, min(len(s.Rows), s.LineAt(b.at.Y+s.Pitch()/2))) }
	return &gesture{
		move:  b.scrollToward,
		click: func() { b.moveCursor(line, view.IDSlot, false) },
		paint: func(c draw.Canvas) {
			y := s.CellArea(before(), 0).Top
			c.Clip(s.Area)
			c.Fill(draw.Rect{Top: y - 1.5, Right: s.Area.Right, Bottom: y + 1}, s.Palette.Accent)
		},
		drop: func(draw.Point) { b.OnMove(b.rowOf(before())) },
	}
}
