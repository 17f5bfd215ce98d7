package widgets

import (
	"cmp"
	"slices"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// columnsChosen reports whether the planner has chosen the columns, which may then be any, in any order.
func (b *Board) columnsChosen() bool { return b.sheet.View.Columns != nil }

// columns lists the grid's columns.
func (b *Board) columns() []chart.Column {
	columns := make([]chart.Column, len(b.sheet.Slots))
	for slot := range columns {
		columns[slot] = b.sheet.Slots[slot].Column
	}
	return columns
}

// renewSlots follows a change of the scene or the view. The cursor stays in its column, if that is still there.
func (b *Board) renewSlots(old *chart.Scene) {
	s, cursor := &b.sheet, chart.Name
	if !slices.Equal(old.Project.Fields, s.Scene.Project.Fields) { // their columns may have moved up
		for field := range old.Project.Fields {
			delete(b.natural, chart.TextColumn(field))
		}
	}
	if len(s.Slots) > 0 {
		cursor = b.cursorColumn()
	}
	columns := s.View.Columns
	if columns == nil {
		columns = s.Scene.UsualColumns()
	}
	s.Slots = s.Slots[:0]
	for _, column := range columns {
		b.natural[column] = max(b.natural[column], view.NaturalWidth(s.Scene, column))
		s.Slots = append(s.Slots, view.Slot{Column: column})
	}
	if b.slot = s.SlotOf(cursor); b.slot >= 0 {
		return
	}
	// It goes where typing changes nothing.
	b.slot, b.tabbedFrom = s.SlotOf(chart.Delay), -1
	if b.slot < 0 || b.columnsChosen() || cursor.Editable() {
		b.slot, s.GridScroll = view.IDSlot, 0
	}
	b.closeEditor()
}

func (b *Board) columnsWidth() (total float64) {
	for _, slot := range b.sheet.Slots {
		total += slot.Width
	}
	return total
}

// arrangeColumns gives the columns and the grid their widths.
func (b *Board) arrangeColumns() {
	s := &b.sheet
	widest := 0.62 * s.Area.Width()
	var whole float64
	if b.columnsChosen() {
		widest = 0.7 * s.Area.Width()
		whole = s.FitChosenColumns(b.natural, b.widths, widest)
		// The bars give up a little more, if that saves scrolling.
		if utmost := 0.78 * s.Area.Width(); whole < b.columnsWidth() {
			if all := s.FitChosenColumns(b.natural, b.widths, utmost); all == b.columnsWidth() {
				whole, widest = all, utmost
			} else {
				whole = s.FitChosenColumns(b.natural, b.widths, widest)
			}
		}
	} else {
		whole = view.FitColumns(s.Slots, b.natural, b.widths, 0.5*s.Area.Width())
		whole = view.FitTracking(s.Scene, s.Slots, b.widths, whole, widest)
	}
	total := b.columnsWidth()
	width := cmp.Or(b.gridWidth, min(whole, widest))
	if !s.Readable() { // the bars get the room of the cells that are not drawn
		total = s.Slots[view.IDSlot].Width + s.Slots[view.NameSlot].Width
		s.GridScroll = 0
	}
	s.GridWidth = max(80, min(width, s.Area.Width()-120, total))
	if s.GridFoot = 0; total > s.GridWidth+1 {
		s.GridFoot = scrollbarWidth - 3
	}
	b.keepProgressInView()
}

// typingRun returns the slots that Tab goes round. Of the usual columns they are those that
// make an activity, or those of progress, or the text fields.
func (b *Board) typingRun() (first, last int) {
	s := &b.sheet
	_, isText := b.cursorColumn().TextField()
	switch {
	case b.columnsChosen():
		last = len(s.Slots) - 1
		for !s.Slots[last].Column.Editable() {
			last--
		}
		return view.NameSlot, last
	case isText:
		return s.SlotOf(chart.TextColumn(0)), len(s.Slots) - 1
	case b.cursorColumn().Tracks():
		return s.SlotOf(chart.Percent), s.SlotOf(chart.Remaining)
	}
	return view.NameSlot, s.SlotOf(chart.Needs)
}

// pressHeading sorts by a column that is clicked, and moves one that is dragged.
func (b *Board) pressHeading(slot int) *gesture {
	s, columns := &b.sheet, b.columns()
	if b.OnSort == nil || b.OnColumns == nil {
		return nil
	}
	sorting := &gesture{click: func() { b.OnSort(columns[slot]) }}
	if slot <= view.NameSlot {
		return sorting
	}
	target := func() int { return max(view.NameSlot+1, s.SlotAt(min(b.at.X, s.GridWidth-1))) }
	sorting.paint = func(c draw.Canvas) {
		cell := s.CellArea(0, target())
		x := cell.Left
		if target() > slot {
			x = min(cell.Right, s.GridWidth-2)
		}
		c.Clip(s.Area)
		mark := draw.Rect{Left: x - 1.5, Top: s.Headings().Middle().Y, Right: x + 1, Bottom: s.Grid().Bottom}
		c.Fill(mark, s.Palette.Accent)
	}
	sorting.drop = func(draw.Point) {
		if to, moved := target(), columns[slot]; to != slot && len(columns) == len(s.Slots) {
			b.OnColumns(slices.Insert(slices.Delete(columns, slot, slot+1), to, moved))
		}
	}
	return sorting
}
