package widgets

import (
	"fyne.io/fyne/v2"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// Fit shows the whole plan.
func (b *Board) Fit() {
	b.fitted = new(b.sheet.Scene.Extent())
	b.arrange()
}

// Zoom scales time around the pointer if it is over the chart, and otherwise around the selected bar
// or the middle.
func (b *Board) Zoom(factor float64) {
	gantt := b.sheet.Gantt()
	x := gantt.Middle().X
	if b.hovering && b.at.X > gantt.Left {
		x = b.at.X
	} else if b.line < len(b.sheet.Rows) && b.selection.Current != "" {
		if left := b.sheet.Bar(b.line).Left; left > gantt.Left && left < gantt.Right {
			x = left
		}
	}
	b.setAxis(b.sheet.Axis.Zoom(factor, x-gantt.Left))
}

// setAxis keeps the plan within a screen of the view, so that it cannot be lost.
func (b *Board) setAxis(axis view.Axis) {
	extent, width := b.sheet.Scene.Extent(), b.sheet.Gantt().Width()
	axis = axis.Pan(min(0, 1.5*width-axis.X(extent.Start)))
	b.sheet.Axis, b.fitted = axis.Pan(max(0, -width-axis.X(extent.Finish))), nil
	b.arrange()
}

func (b *Board) pan(dx, dy float64) {
	if b.sheet.RowScroll -= dy; dx != 0 {
		b.setAxis(b.sheet.Axis.Pan(dx))
	}
	b.arrange()
}

// Scrolled implements fyne.Scrollable.
func (b *Board) Scrolled(e *fyne.ScrollEvent) {
	const speed = 2 * view.RowHeight / 25.0
	s, at := &b.sheet, pointOf(e.Position)
	dx, dy := speed*float64(e.Scrolled.DX), speed*float64(e.Scrolled.DY)
	b.hideTip()
	if factor, zooming := wheelZoom(e); zooming {
		b.setAxis(s.Axis.Zoom(factor, max(0, at.X-s.GridWidth)))
		return
	}
	if at.Y >= s.Lanes().Top {
		s.LaneScroll, dy = s.LaneScroll-dy*view.LaneHeight/(2*view.RowHeight), 0
	}
	if at.X < s.GridWidth {
		s.GridScroll, dx = s.GridScroll-dx, 0
	}
	b.pan(dx, dy)
}

// overhang returns how far to scroll so that a span is within a view, its beginning first.
func overhang(from, to, viewFrom, viewTo float64) float64 {
	return min(from-viewFrom, max(0, to-viewTo))
}

func (b *Board) revealCursor() {
	s := &b.sheet
	cell, grid := s.CellArea(b.line, b.slot), s.Grid()
	s.RowScroll += overhang(cell.Top, cell.Bottom, grid.Top, grid.Bottom-s.GridFoot)
	s.GridScroll += overhang(cell.Left, cell.Right, grid.Left, grid.Right)
	b.arrange()
}

func (b *Board) revealBar() {
	if b.line >= len(b.sheet.Rows) {
		return
	}
	if bar, gantt := b.sheet.Bar(b.line), b.sheet.Gantt(); bar.Right < gantt.Left || bar.Left > gantt.Right {
		b.setAxis(b.sheet.Axis.Pan(gantt.Left + gantt.Width()/4 - bar.Left))
	}
}

// revealLane shows the histogram of the resource that the row waits for, or else of one that it uses.
func (b *Board) revealLane(row int, reason *project.Reason) {
	s, p := &b.sheet, b.sheet.Scene.Project
	if len(p.Activities[row].Demands) == 0 {
		return
	}
	name := p.Activities[row].Demands[0].Resource
	if reason != nil && len(reason.Resources) > 0 {
		name = reason.Resources[0]
	}
	top := float64(p.ResourceIndex()[name]) * view.LaneHeight
	s.LaneScroll += overhang(top, top+view.LaneHeight, s.LaneScroll, s.LaneScroll+s.LanesHeight)
}

const scrollbarWidth = 11

// scrollbar lies over the edge of a pane, and shows only if there is more than fits.
type scrollbar struct {
	track         draw.Rect
	across        bool
	offset        *float64
	view, content float64
}

func (b *Board) scrollbars() []scrollbar {
	s := &b.sheet
	rows, lanes, columns := s.Gantt(), s.Lanes(), s.Grid()
	rows.Left, lanes.Left, columns.Top = rows.Right-scrollbarWidth, lanes.Right-scrollbarWidth, columns.Bottom-scrollbarWidth
	return []scrollbar{
		{rows, false, &s.RowScroll, rows.Height(), float64(len(s.Rows)+2) * view.RowHeight},
		{lanes, false, &s.LaneScroll, lanes.Height(), float64(len(s.Scene.Project.Resources)) * view.LaneHeight},
		{columns, true, &s.GridScroll, columns.Width(), s.CellArea(0, len(s.Slots)-1).Right + s.GridScroll},
	}
}

func (s scrollbar) needed() bool { return s.content > s.view+1 && s.view > 1 }

func (s scrollbar) thumbLength() float64 { return min(s.view-1, max(28, s.view*s.view/s.content)) }

// ratio is how far the content moves when the thumb moves by one.
func (s scrollbar) ratio() float64 { return (s.content - s.view) / (s.view - s.thumbLength()) }

func (s scrollbar) thumb() draw.Rect {
	r, from := s.track, *s.offset/s.ratio()
	if s.across {
		r.Left, r.Right = r.Left+from, r.Left+from+s.thumbLength()
	} else {
		r.Top, r.Bottom = r.Top+from, r.Top+from+s.thumbLength()
	}
	return r
}

func (s scrollbar) paint(c draw.Canvas, palette *chart.Palette) {
	if ink := palette.Muted; s.needed() {
		ink.A = 110
		draw.Box(c, s.thumb().Inset(3, 3), 3, ink)
	}
}

// scrolling drags a scrollbar's thumb, first bringing it under the pointer.
func (b *Board) scrolling(bar scrollbar) *gesture {
	by := func(dx, dy float64) {
		if bar.across {
			dy = dx
		}
		*bar.offset += dy * bar.ratio()
		b.arrange()
	}
	if thumb := bar.thumb(); !thumb.Holds(b.pressed) {
		by(b.pressed.X-thumb.Middle().X, b.pressed.Y-thumb.Middle().Y)
	}
	return b.panning(by)
}
