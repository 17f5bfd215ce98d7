package widgets

import (
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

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
	columnsWidth := s.CellArea(0, len(s.Slots)-1).Right + s.GridScroll
	if !s.Readable() {
		columnsWidth = 0
	} else if s.GridFoot > 0 && !b.columnsChosen() { // so that the last group of columns can always stand beside the name
		first := max(s.SlotOf(chart.Start), s.SlotOf(chart.Percent))
		columnsWidth = max(columnsWidth, s.ScrollTo(first)+columns.Width())
	}
	return []scrollbar{
		{rows, false, &s.RowScroll, rows.Height(), b.rowsHeight()},
		{lanes, false, &s.LaneScroll, lanes.Height(), float64(len(s.Scene.Histograms)) * view.LaneHeight},
		{columns, true, &s.GridScroll, columns.Width(), columnsWidth},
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
