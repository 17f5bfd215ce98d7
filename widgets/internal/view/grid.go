package view

import (
	"image/color"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// frozen returns how many columns stay in place while the others scroll, and their right edge. They
// are the ID and the name, unless that would leave the others no room.
func (s *Sheet) frozen() (slots int, right float64) {
	const leastRoom = 90
	if len(s.Slots) < 2 || s.Slots[IDSlot].Width+s.Slots[NameSlot].Width > s.GridWidth-leastRoom {
		return 0, s.Area.Left
	}
	return 2, s.Area.Left + s.Slots[IDSlot].Width + s.Slots[NameSlot].Width
}

// Pane returns the part of the grid in which a column can be seen.
func (s *Sheet) Pane(slot int) draw.Rect {
	pane := s.Grid()
	if frozen, right := s.frozen(); slot >= frozen {
		pane.Left = right
	}
	return pane
}

// CellArea returns the place of a cell, by line and by index in Slots.
func (s *Sheet) CellArea(line, slot int) draw.Rect {
	left := s.Area.Left
	if frozen, _ := s.frozen(); slot >= frozen {
		left -= s.GridScroll
	}
	for _, before := range s.Slots[:slot] {
		left += before.Width
	}
	return draw.Rect{Left: left, Top: s.top(line), Right: left + s.Slots[slot].Width, Bottom: s.top(line) + s.Pitch()}
}

// ScrollTo returns the GridScroll that makes a column the first of those that scroll.
func (s *Sheet) ScrollTo(slot int) float64 {
	return s.CellArea(0, slot).Left + s.GridScroll - s.Pane(slot).Left
}

// SlotOf returns the index of a column, or -1 if the sheet lacks it.
func (s *Sheet) SlotOf(column chart.Column) int { return slotOf(s.Slots, column) }

// SlotAt returns the index of the column at x, or of the last one.
func (s *Sheet) SlotAt(x float64) int {
	slot := 0
	for slot < len(s.Slots)-1 && s.CellArea(0, slot).Right <= x {
		slot++
	}
	return slot
}

// Twisty returns the place of the triangle that collapses a phase.
func (s *Sheet) Twisty(line int) draw.Rect {
	r := s.CellArea(line, NameSlot)
	r.Right = r.Left + cellPadding + indent(s.Scene, s.Rows[line])
	r.Left = r.Right - indentStep - 2
	return r
}

func (s *Sheet) drawHeadings(c draw.Canvas) {
	headings := s.Headings()
	c.Clip(headings)
	c.Fill(headings, s.Palette.Header)
	if from, to := s.visibleLines(); from >= to && !s.Invite { // a page of histograms alone
		return
	}
	for slot := range s.Slots {
		cell := s.CellArea(0, slot)
		box := draw.Rect{Top: headings.Middle().Y - 2, Bottom: headings.Bottom}
		box.Left, box.Right = max(cell.Left, s.Pane(slot).Left), min(cell.Right, headings.Right)
		if box.Empty() {
			continue
		}
		c.Fill(draw.Rect{Left: box.Right - 1, Top: box.Top, Right: box.Right, Bottom: box.Bottom}, s.Palette.Rule)
		column := s.Slots[slot].Column
		ink := s.Palette.Muted
		if sorted := s.View.SortedBy; sorted != nil && *sorted == column {
			ink = s.Palette.Accent
			drawSortMark(c, draw.Point{X: box.Middle().X, Y: box.Top}, s.View.Descending, ink)
		}
		draw.Label(c, box.Inset(cellPadding, 0), s.Scene.Title(column), headingFont, alignOf(column), ink)
	}
}

func drawSortMark(c draw.Canvas, at draw.Point, descending bool, ink color.NRGBA) {
	rise := 2.0
	if descending {
		rise = -rise
	}
	c.Polygon([]draw.Point{{X: at.X - 4, Y: at.Y + rise}, {X: at.X, Y: at.Y - rise}, {X: at.X + 4, Y: at.Y + rise}}, ink)
}

func (s *Sheet) drawGrid(c draw.Canvas) {
	area := s.Grid()
	s.drawHeadings(c)
	c.Clip(area)
	s.drawStripes(c, area)
	if !s.Readable() {
		s.drawLandmarks(c)
		return
	}
	from, to := s.visibleLines()
	for slot := range s.Slots {
		box := s.CellArea(0, slot)
		if box.Right <= s.Pane(slot).Left || box.Left > area.Right {
			continue
		}
		c.Fill(draw.Rect{Left: box.Right - 1, Top: area.Top, Right: box.Right, Bottom: s.top(to)}, faded(s.Palette.Rule, 170))
		for line := from; line < to; line++ {
			// A row that the pane cuts through shows no half letters.
			text := s.CellArea(line, slot).Inset(0, max(0, s.Pitch()/2-7))
			if text.Top >= area.Top && text.Bottom <= area.Bottom-s.GridFoot {
				s.drawCell(c, line, slot)
			}
		}
	}
	if s.Invite && len(s.Slots) > 1 {
		box := s.CellArea(len(s.Rows), NameSlot)
		box.Left, box.Right = max(area.Left, box.Left+cellPadding+indentStep-2), area.Right
		draw.Label(c, box, "Type a new activity", draw.Font{Size: s.textSize()}, draw.Left, faded(s.Palette.Muted, 190))
	}
}

func (s *Sheet) cellInk(row int, column chart.Column) color.NRGBA {
	scene := s.Scene
	switch {
	case (column == chart.ID || column == chart.Name) && scene.Faults[scene.Project.Activities[row].ID] != "":
		return s.Palette.Alarm
	case scene.Warning(row, column) != "":
		return s.Palette.Alarm
	case scene.Finished(row):
		return s.Palette.Muted
	case column == chart.Finish && scene.Lateness[row] > 0, column == chart.Start && s.overrun(row):
		return s.Palette.Alarm
	case column == chart.Start && scene.Project.Pinned(row), column == chart.Chosen && scene.Fixing(row) != chart.Free:
		return s.Palette.Accent
	case column == chart.TotalCost:
		return s.Palette.Ink
	case !column.Editable(), column == chart.Start, column.Tracks() && !scene.Begun(row):
		return s.Palette.Muted
	}
	return s.Palette.Ink
}

func (s *Sheet) drawCell(c draw.Canvas, line, slot int) {
	row, column := s.Rows[line], s.Slots[slot].Column
	a := &s.Scene.Project.Activities[row]
	box, ink := s.CellArea(line, slot).Inset(cellPadding, 0), s.cellInk(row, column)
	if column == chart.Name && !s.View.Flat {
		box.Left += indent(s.Scene, row)
		if at := s.Twisty(line).Middle(); s.Scene.Project.IsPhase(row) && at.X < box.Right {
			corners := []draw.Point{{X: at.X - 4, Y: at.Y - 2}, {X: at.X + 4, Y: at.Y - 2}, {X: at.X, Y: at.Y + 3}}
			if s.Collapsed[a.ID] {
				corners = []draw.Point{{X: at.X - 2, Y: at.Y - 4}, {X: at.X + 3, Y: at.Y}, {X: at.X - 2, Y: at.Y + 4}}
			}
			c.Polygon(corners, s.Palette.Muted)
		}
	}
	// A column that the pane cuts off ends in an ellipsis, rather than in half a letter.
	pane := s.Pane(slot)
	box.Left, box.Right = max(box.Left, pane.Left+2), min(box.Right, pane.Right-3)
	if column == chart.Chosen {
		box = drawLock(c, box, s.Scene.Fixing(row), ink)
	}
	text, font := ShownCell(s.Scene, row, column), fontOf(s.Scene, row)
	font.Size = s.textSize()
	if s.Scene.Warning(row, column) != "" { // so that it does not differ by colour alone
		text = "! " + text
	}
	if !s.Squeeze || draw.Width(text, font) <= box.Width() {
		draw.Label(c, box, text, font, alignOf(column), ink)
		return
	}
	font.Size = 10
	lines := draw.Wrap(text, font, box.Width(), 2)
	box.Top, box.Bottom = box.Top+0.5, box.Top+0.5+(RowHeight-2)/float64(len(lines))
	for _, part := range lines {
		draw.Label(c, box, part, font, alignOf(column), ink)
		box.Top, box.Bottom = box.Bottom, box.Bottom+box.Height()
	}
}

// CutShort reports whether a cell's text is too long for it.
func (s *Sheet) CutShort(line, slot int) bool {
	row, column := s.Rows[line], s.Slots[slot].Column
	width := ContentWidth(s.Scene, row, column)
	if column == chart.Name && s.View.Flat {
		width -= indent(s.Scene, row)
	}
	return width > s.CellArea(line, slot).Within(s.Pane(slot)).Width()+1
}
