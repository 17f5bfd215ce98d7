package widgets

import (
	"math"

	"maoa/solver/project"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

var noPin project.Limit

// snap rounds working time to the finest step that is easy to hit at this zoom.
func (b *Board) snap(w project.Work) (snapped, step project.Work) {
	c := &b.sheet.Scene.Project.Calendar
	step = c.DayLength
	for _, finer := range []project.Work{60, 15} {
		if float64(finer)*b.sheet.Axis.Scale >= 9 && !c.Periods {
			step = finer
		}
	}
	return project.Work(math.Round(float64(w)/float64(step))) * step, step
}

// draggedWork returns the working time to which the pointer has carried a point in time.
func (b *Board) draggedWork(from project.Time) project.Work {
	s := &b.sheet
	return s.Scene.Line.Work(from + s.TimeAt(b.at.X) - s.TimeAt(b.pressed.X))
}

func (b *Board) paintGhost(c draw.Canvas, line int, span project.Span, text string) {
	s := &b.sheet
	ghost, ink := s.Bar(line), s.Palette.Accent
	ghost.Left = s.GridWidth + s.Axis.X(s.Scene.Line.Time(span.Start, project.Start))
	ghost.Right = max(ghost.Left+3, s.GridWidth+s.Axis.X(s.Scene.Line.Time(span.Finish, project.Finish)))
	c.Clip(s.Gantt())
	draw.Frame(c, ghost.Inset(-1, -1), 1.5, ink)
	ink.A = 70
	c.Fill(ghost, ink)
	view.DrawTip(c, []string{text}, b.at, s.Area, s.Palette)
}

func (b *Board) resizing(line int) *gesture {
	scene, row := b.sheet.Scene, b.sheet.Rows[line]
	start := scene.Schedule[row].Start
	duration := func() project.Work {
		length, step := b.snap(b.draggedWork(scene.Dates[row].Finish) - start)
		return max(step, length)
	}
	return &gesture{
		paint: func(c draw.Canvas) {
			b.paintGhost(c, line, project.Span{Start: start, Finish: start + duration()}, scene.Project.Calendar.Describe(duration()))
		},
		drop: func(draw.Point) { b.OnResize(row, duration()) },
	}
}

// pinningOrLinking moves a bar while the pointer stays on its line, and draws a link once it leaves.
func (b *Board) pinningOrLinking(line int) *gesture {
	s, scene, row := &b.sheet, b.sheet.Scene, b.sheet.Rows[line]
	own, phase := scene.Schedule[row], scene.Project.IsPhase(row)
	start := func() project.Work {
		snapped, _ := b.snap(b.draggedWork(scene.Dates[row].Start))
		return max(0, snapped)
	}
	// target returns the line under the pointer, and whether a link can end there.
	target := func() (int, bool) {
		to := s.LineAt(b.at.Y)
		return to, to != line && to >= 0 && to < len(s.Rows) && s.Gantt().Holds(b.at) && s.Bar(to).Inset(-24, -view.RowHeight).Holds(b.at)
	}
	return &gesture{
		move: b.scrollToward,
		paint: func(c draw.Canvas) {
			to, valid := target()
			if to == line && !phase {
				when := scene.Project.Calendar.DescribeTime(scene.Line, scene.Line.Time(start(), project.Start), project.Start)
				b.paintGhost(c, line, project.Span{Start: start(), Finish: start() + own.Finish - own.Start}, "Pin to "+when)
				return
			}
			c.Clip(s.Gantt())
			from, hint := s.Bar(line), "Drop on the bar that follows"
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
			} else if to == line && !phase && start() != own.Start {
				b.OnPin(row, project.LimitAt(scene.Line.Time(start(), project.Start)))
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
	before := func() int { return max(0, min(len(s.Rows), s.LineAt(b.at.Y+view.RowHeight/2))) }
	return &gesture{
		move:  b.scrollToward,
		click: func() { b.moveCursor(line, 0, false) },
		paint: func(c draw.Canvas) {
			y := s.CellArea(before(), 0).Top
			c.Clip(s.Area)
			c.Fill(draw.Rect{Top: y - 1.5, Right: s.Area.Right, Bottom: y + 1}, s.Palette.Accent)
		},
		drop: func(draw.Point) { b.OnMove(b.rowOf(before())) },
	}
}
