package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/widgets/internal/view"
)

var (
	_ fyne.Tabbable     = (*Board)(nil)
	_ fyne.Shortcutable = (*Board)(nil)
)

// FocusGained implements fyne.Focusable.
func (b *Board) FocusGained() {
	b.focused = true
	b.redraw()
}

// FocusLost implements fyne.Focusable.
func (b *Board) FocusLost() {
	b.focused = false
	b.redraw()
}

// AcceptsTab implements fyne.Tabbable. F6 leaves the board.
func (b *Board) AcceptsTab() bool { return true }

// TypedRune implements fyne.Focusable: typing replaces the cell.
func (b *Board) TypedRune(r rune) {
	if b.editor.Visible() {
		b.picture.Focus(b.editor)
		b.editor.TypedRune(r)
		return
	}
	if !b.sheet.Slots[b.slot].Column.Editable() && b.line == len(b.sheet.Rows) {
		b.slot = view.NameSlot
	}
	if r != ' ' && b.openEditor(true) {
		b.editor.TypedRune(r)
	}
}

// TypedKey implements fyne.Focusable.
func (b *Board) TypedKey(e *fyne.KeyEvent) {
	if b.editor.Visible() {
		b.picture.Focus(b.editor)
		b.editor.TypedKey(e)
		return
	}
	switch column := b.sheet.Slots[b.slot].Column; e.Name {
	case fyne.KeyF2:
		b.openEditor(false)
	case fyne.KeyBackspace:
		b.openEditor(true)
	case fyne.KeyDelete:
		if column.Editable() && b.selection.Link == nil {
			b.OnClear(column)
		} else {
			b.OnDelete()
		}
	case fyne.KeySpace:
		b.toggleFold(b.line)
	case fyne.KeyEscape:
		b.gesture = nil
		b.OnSelect(Select())
	case fyne.KeyF6:
		b.OnInspect(true)
	case desktop.KeyMenu:
		b.openMenu(b.OnMenu, b.sheet.CellArea(b.line, b.slot))
	default:
		b.navigate(e.Name, shiftHeld())
	}
}

func (b *Board) toggleFold(line int) {
	if line < len(b.sheet.Rows) {
		b.fold(b.sheet.Rows[line:line+1], !b.sheet.Collapsed[b.idOf(line)])
	}
}

func (b *Board) navigate(key fyne.KeyName, shift bool) {
	line, slot, page := b.line, b.slot, max(1, int(b.sheet.Grid().Height()/b.sheet.Pitch())-1)
	tabbedFrom := b.tabbedFrom
	b.tabbedFrom = -1
	step := 1
	if shift {
		step = -1
	}
	switch key {
	case fyne.KeyUp:
		line--
	case fyne.KeyDown:
		line++
	case fyne.KeyPageUp:
		line -= page
	case fyne.KeyPageDown:
		line += page
	case fyne.KeyLeft:
		slot--
	case fyne.KeyRight:
		slot++
	case fyne.KeyHome:
		slot, b.sheet.GridScroll = 0, 0
	case fyne.KeyEnd:
		slot = len(b.sheet.Slots)
	case fyne.KeyReturn, fyne.KeyEnter:
		if line, shift = b.nextLine(step), false; tabbedFrom >= 0 {
			slot = tabbedFrom
		}
	case fyne.KeyTab:
		if b.tabbedFrom = tabbedFrom; tabbedFrom < 0 {
			b.tabbedFrom = max(b.slot, view.NameSlot)
		}
		line, slot = b.tabTarget(step)
		shift = false
	default:
		b.tabbedFrom = tabbedFrom
		return
	}
	if shift && line != b.line { // as in a spreadsheet, Delete then acts on whole rows
		slot = view.IDSlot
	}
	b.moveCursor(line, slot, shift)
	b.revealBar()
}

// nextLine returns the line that Enter goes to. In the columns of progress it is the next that can have any.
func (b *Board) nextLine(step int) int {
	s := &b.sheet
	if !s.Slots[b.slot].Column.Tracks() {
		return b.line + step
	}
	for line := b.line + step; line >= 0; line += step {
		if line >= len(s.Rows) || !s.Scene.Project.IsPhase(s.Rows[line]) {
			return line
		}
	}
	return b.line
}

// tabTarget goes through the cursor's run of columns, past those that cannot be typed in, and on to the next row.
func (b *Board) tabTarget(step int) (line, slot int) {
	first, last := b.typingRun()
	slot = b.slot + step
	for slot > first && slot < last && !b.sheet.Slots[slot].Column.Editable() {
		slot += step
	}
	switch {
	case step > 0 && slot > last:
		return b.nextLine(1), first
	case slot < first && b.line > 0:
		return b.nextLine(-1), last
	}
	return b.line, slot
}

// TypedShortcut implements fyne.Shortcutable.
func (b *Board) TypedShortcut(s fyne.Shortcut) {
	key, custom := s.(*desktop.CustomShortcut)
	if !custom || key.Modifier&^fyne.KeyModifierShift != fyne.KeyModifierShortcutDefault {
		b.OnShortcut(s)
		return
	}
	switch extend := key.Modifier&fyne.KeyModifierShift != 0; key.KeyName {
	case fyne.KeyHome, fyne.KeyUp:
		b.moveCursor(0, b.slot, extend)
	case fyne.KeyEnd, fyne.KeyDown:
		b.moveCursor(len(b.sheet.Rows)-1, b.slot, extend)
	case fyne.KeyLeft:
		b.pan(b.sheet.Gantt().Width()/3, 0)
		return
	case fyne.KeyRight:
		b.pan(-b.sheet.Gantt().Width()/3, 0)
		return
	default:
		b.OnShortcut(s)
		return
	}
	b.revealBar()
}

// PointAtRows moves the cursor to the ID column, so that commands act on whole rows.
func (b *Board) PointAtRows() {
	b.slot = view.IDSlot
	b.revealCursor()
}
