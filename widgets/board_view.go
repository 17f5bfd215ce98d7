package widgets

import (
	"fyne.io/fyne/v2"

	"maoa/widgets/internal/painted"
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
	s, at := &b.sheet, painted.PointOf(e.Position)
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
	cell, pane := s.CellArea(b.line, b.slot), s.Pane(b.slot)
	if s.OnHeading(cell.Top - 1) { // a group's first row brings its heading along
		cell.Top = cell.Bottom - s.Depth(b.line+1) + s.Depth(b.line)
	}
	s.RowScroll += overhang(cell.Top, cell.Bottom, pane.Top, pane.Bottom-s.GridFoot)
	s.GridScroll += overhang(cell.Left, cell.Right, pane.Left, pane.Right)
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
