package widgets

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/painted"
	"maoa/widgets/internal/view"
)

var (
	_ desktop.Mouseable  = (*Board)(nil)
	_ desktop.Hoverable  = (*Board)(nil)
	_ desktop.Cursorable = (*Board)(nil)
	_ fyne.Draggable     = (*Board)(nil)
	_ fyne.Scrollable    = (*Board)(nil)
)

// zone is what lies under the pointer.
type zone uint8

const (
	backdrop zone = iota
	paneEdge
	lanesEdge
	columnEdge
	columnSwitch
	columnHeading
	groupHeading
	cell
	bar
	barEnd
	pin
)

const grip = 4

// zoneAt returns the zone and its line. For a column's edge or heading that is its slot, and for the switch
// a column.
func (b *Board) zoneAt(at draw.Point) (zone, int) {
	s := &b.sheet
	line := s.LineAt(at.Y)
	onTitles := s.Headings().Holds(at) && at.Y > view.HeaderHeight/2-grip
	if slot := s.SlotAt(at.X - grip); onTitles && math.Abs(s.CellArea(0, slot).Right-at.X) <= grip {
		return columnEdge, slot
	}
	switch first, onLink := b.columnLinkAt(at); {
	case math.Abs(at.X-s.GridWidth) <= grip-1:
		return paneEdge, 0
	case onLink:
		return columnSwitch, int(first)
	case len(s.Scene.Histograms) > 0 && at.Y >= s.Lanes().Top-1 && at.Y <= s.Lanes().Top+grip+1:
		return lanesEdge, 0
	case s.Headings().Holds(at) && at.Y > view.HeaderHeight/2:
		return columnHeading, s.SlotAt(at.X)
	case at.Y > s.Grid().Top && at.Y < s.Grid().Bottom && s.OnHeading(at.Y):
		return groupHeading, line
	case s.Grid().Holds(at):
		return cell, min(line, len(s.Rows))
	case !s.Gantt().Holds(at) || line >= len(s.Rows):
		return backdrop, 0
	}
	row, box := s.Rows[line], s.Bar(line)
	a := &s.Scene.Project.Activities[row]
	switch {
	case s.Detailed() && s.Scene.Project.Pinned(row) && s.Pin(line).Holds(at):
		return pin, line
	case !box.Inset(-grip, -grip).Holds(at):
		return backdrop, 0
	case !s.Scene.Spans(row) && a.Remaining() > 0 && at.X > box.Right-min(grip+1, box.Width()/3):
		return barEnd, line
	}
	return bar, line
}

// Cursor implements desktop.Cursorable.
func (b *Board) Cursor() desktop.Cursor {
	switch z, _ := b.zoneAt(b.at); z {
	case paneEdge, columnEdge, barEnd:
		return desktop.HResizeCursor
	case lanesEdge:
		return desktop.VResizeCursor
	case bar, pin, columnSwitch:
		return desktop.PointerCursor
	default:
		return desktop.DefaultCursor
	}
}

// MouseDown implements desktop.Mouseable.
func (b *Board) MouseDown(e *desktop.MouseEvent) {
	double := b.press(painted.PointOf(e.Position))
	if !b.Commit() {
		b.picture.Focus(b.editor)
		return
	}
	b.picture.Focus(b)
	b.tabbedFrom = -1
	z, index := b.zoneAt(b.pressed)
	switch e.Button {
	case desktop.MouseButtonSecondary:
		b.pickForMenu(z, index)
	case desktop.MouseButtonTertiary:
		b.gesture = b.panning(b.pan)
	default:
		b.gesture = b.begin(z, index, e.Modifier, double)
	}
}

// TappedSecondary implements fyne.SecondaryTappable.
func (b *Board) TappedSecondary(e *fyne.PointEvent) {
	if !b.editor.Visible() {
		b.OnMenu(e.AbsolutePosition)
	}
}

// pickForMenu selects what is under the pointer, unless it is selected already.
func (b *Board) pickForMenu(z zone, line int) {
	switch {
	case z == backdrop:
		b.clickBackdrop()
	case z >= cell && (line == len(b.sheet.Rows) || !b.selection.IDs[b.idOf(line)]):
		b.moveCursor(line, view.IDSlot, false)
	case z >= cell:
		b.PointAtRows()
	}
}

func (b *Board) begin(z zone, index int, modifier fyne.KeyModifier, double bool) *gesture {
	s := &b.sheet
	for _, scrollbar := range b.scrollbars() {
		if scrollbar.needed() && scrollbar.track.Holds(b.pressed) && z != lanesEdge {
			return b.scrolling(scrollbar)
		}
	}
	sizing := func(set func(at draw.Point)) *gesture {
		return &gesture{move: func(at draw.Point) { set(at); b.arrange() }}
	}
	switch z {
	case paneEdge:
		return sizing(func(at draw.Point) { b.gridWidth = max(1, at.X) })
	case lanesEdge:
		return sizing(func(at draw.Point) { b.lanesHeight = max(grip+2, s.Area.Bottom-at.Y) })
	case columnEdge:
		return b.sizingColumn(index)
	case columnSwitch:
		return &gesture{click: func() { b.showColumns(chart.Column(index)) }}
	case columnHeading:
		return b.pressHeading(index)
	case groupHeading:
		g := b.panning(b.pan)
		g.click = func() { b.selectGroup(index) }
		return g
	case cell:
		return b.pressCell(index, modifier, double)
	case pin:
		return &gesture{click: func() { b.OnPin(s.Rows[index], noPin) }}
	case bar, barEnd:
		if b.pick(index, view.IDSlot, modifier) {
			return nil
		}
		b.OnInspect(double)
		if z == barEnd {
			return b.resizing(index)
		}
		return b.pinningOrLinking(index)
	default:
		g := b.panning(b.pan)
		g.click = b.clickBackdrop
		return g
	}
}

// sizingColumn widens the pane along with the column, so that its neighbours stay in view.
func (b *Board) sizingColumn(slot int) *gesture {
	column, width, pane := b.sheet.Slots[slot].Column, b.sheet.Slots[slot].Width, b.sheet.GridWidth
	return &gesture{move: func(at draw.Point) {
		b.widths[column] = max(28, width+at.X-b.pressed.X)
		b.gridWidth = pane + b.widths[column] - width
		b.arrange()
	}}
}

// pick selects a line as the modifiers ask, and reports whether any was held.
func (b *Board) pick(line, slot int, modifier fyne.KeyModifier) (modified bool) {
	switch {
	case modifier&fyne.KeyModifierShortcutDefault != 0 && line < len(b.sheet.Rows):
		b.line, b.slot, b.anchor = line, view.IDSlot, line
		b.OnSelect(b.selection.toggled(b.idOf(line)))
	case modifier&fyne.KeyModifierShift != 0:
		b.moveCursor(line, view.IDSlot, true)
	default:
		b.moveCursor(line, slot, false)
		return false
	}
	return true
}

func (b *Board) pressCell(line int, modifier fyne.KeyModifier, double bool) *gesture {
	s := &b.sheet
	slot, exists := s.SlotAt(b.pressed.X), line < len(s.Rows)
	switch {
	case !exists:
		slot = view.NameSlot
	case s.Readable() && s.Scene.Project.IsPhase(s.Rows[line]) && s.Twisty(line).Holds(b.pressed):
		b.toggleFold(line)
		return nil
	case slot == view.IDSlot && modifier == 0 && b.selection.IDs[b.idOf(line)]:
		b.PointAtRows()
		return b.reordering(line)
	}
	switch {
	case b.pick(line, slot, modifier):
		return nil
	case double:
		return &gesture{click: func() { b.openEditor(false) }}
	}
	return &gesture{move: func(at draw.Point) {
		if to := s.LineAt(at.Y); to != b.line {
			b.moveCursor(min(to, len(s.Rows)-1), view.IDSlot, true)
		}
	}}
}

// selectGroup selects the rows under the heading that stands above a line.
func (b *Board) selectGroup(first int) {
	b.anchor = len(b.sheet.Rows) - 1
	for _, group := range b.sheet.Groups {
		if group.First > first {
			b.anchor = min(b.anchor, group.First-1)
		}
	}
	b.moveCursor(first, view.IDSlot, true)
}

// clickBackdrop selects what is under the pointer: a histogram's activities, a link, or else the row.
func (b *Board) clickBackdrop() {
	s := &b.sheet
	if resource, found := b.laneUnder(b.pressed); found {
		b.clickLane(resource)
		return
	}
	if !s.Gantt().Holds(b.pressed) {
		return
	}
	if ref, found := s.LinkAt(b.pressed); found {
		b.OnSelect(Selection{Link: &ref})
		b.OnInspect(false)
		return
	}
	b.moveCursor(s.LineAt(b.pressed.Y), view.IDSlot, false)
}
