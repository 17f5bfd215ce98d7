package resources

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

var (
	_ fyne.Focusable    = (*table)(nil)
	_ desktop.Mouseable = (*table)(nil)
)

// FocusGained implements fyne.Focusable.
func (t *table) FocusGained() {
	t.focused = true
	t.draw()
}

// FocusLost implements fyne.Focusable.
func (t *table) FocusLost() {
	t.focused = false
	t.draw()
}

// TypedRune implements fyne.Focusable. Space ticks a box, and anything else replaces a cell's text.
func (t *table) TypedRune(r rune) {
	switch {
	case t.current == noResource:
	case r == ' ' && t.column.toggle != nil:
		t.toggle()
	case r != ' ' && t.edit():
		t.editor.TypedRune(r)
	}
}

// TypedKey implements fyne.Focusable.
func (t *table) TypedKey(e *fyne.KeyEvent) {
	if t.current == noResource || !t.leaveEditor() {
		return
	}
	page := max(1, int(t.scroll.Size().Height/lineHeight)-1)
	steps := map[fyne.KeyName]int{
		fyne.KeyUp: -1, fyne.KeyPageUp: -page, fyne.KeyHome: -len(t.listed),
		fyne.KeyDown: 1, fyne.KeyPageDown: page, fyne.KeyEnd: len(t.listed),
	}
	switch e.Name {
	case fyne.KeyLeft:
		t.stepAcross(-1)
	case fyne.KeyRight:
		t.stepAcross(1)
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeyF2:
		t.activate()
	case fyne.KeyDelete:
		t.erase()
	case fyne.KeyEscape:
		t.choose(t.current)
	default:
		if lines, moves := steps[e.Name]; moves {
			t.step(lines, shiftHeld())
		}
	}
}

func shiftHeld() bool {
	driver, onDesktop := fyne.CurrentApp().Driver().(desktop.Driver)
	return onDesktop && driver.CurrentKeyModifiers()&fyne.KeyModifierShift != 0
}

func (t *table) activate() {
	if t.column.toggle != nil {
		t.toggle()
	} else {
		t.edit()
	}
}

// erase deletes the selected resources. In any cell of one line but its name, it only begins typing afresh.
func (t *table) erase() {
	if t.column == nameColumn || len(t.selected) > 1 {
		t.onDelete()
	} else if t.edit() {
		t.editor.SetText("")
	}
}

func (t *table) step(lines int, extend bool) {
	k := t.listed[max(0, min(len(t.listed)-1, t.place()+lines))]
	if extend {
		t.extendTo(k)
	} else {
		t.choose(k)
	}
}

// stepAcross moves the cursor to the nearest column on one side that can be edited.
func (t *table) stepAcross(step int) {
	for i := slices.Index(t.columns, t.column) + step; i >= 0 && i < len(t.columns); i += step {
		if t.columns[i].editable() {
			t.column = t.columns[i]
			t.reveal()
			return
		}
	}
}

// MouseDown implements desktop.Mouseable. A second click on a cell begins typing in it.
func (t *table) MouseDown(e *desktop.MouseEvent) {
	if t.list == nil || e.Button != desktop.MouseButtonPrimary {
		return
	}
	after, _ := slices.BinarySearch(t.edges, e.Position.X)
	c := t.columns[max(0, min(len(t.columns)-1, after-1))]
	place := int((e.Position.Y - lineHeight + t.scroll.Offset.Y) / lineHeight)
	k := noResource
	if e.Position.Y >= lineHeight && place < len(t.listed) {
		k = t.listed[place] // before an edit that is left sorts the lines anew
	}
	if !t.leaveEditor() {
		return
	}
	again := t.focused && k == t.current && c == t.column
	t.host.Canvas.Focus(t)
	switch {
	case e.Position.Y < lineHeight:
		t.sortBy(c)
	case k == noResource:
	case e.Modifier&fyne.KeyModifierShift != 0:
		t.extendTo(k)
	case e.Modifier&fyne.KeyModifierShortcutDefault != 0:
		t.flip(k)
	default:
		if c.editable() {
			t.column = c
		}
		t.choose(k)
		if again || c.toggle != nil {
			t.activate()
		}
	}
}

// MouseUp implements desktop.Mouseable.
func (t *table) MouseUp(*desktop.MouseEvent) {}
