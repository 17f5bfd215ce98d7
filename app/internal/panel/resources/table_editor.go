package resources

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/widgets"
)

func (t *table) buildEditor() {
	t.editor = widgets.NewField("", t.commit)
	t.editor.OnDone = func() {
		t.closeEditor()
		if t.next != noResource {
			t.choose(t.next)
		}
	}
	t.editor.OnDown = func() {
		if t.editor.Commit() {
			t.step(1, false)
		}
	}
	t.editing = container.NewStack(t.newTabStop(-1), t.editor, t.newTabStop(1))
	t.editing.Hide()
}

func (t *table) commit(text string) error {
	if !t.editing.Visible() {
		return nil
	}
	c, k := t.column, t.current
	below := t.listed[min(t.place()+1, len(t.listed)-1)] // as it is before the edit sorts the lines anew
	err := t.bench.Try(c.undo, func(d *document.Draft) error { return c.set(d, k, text) })
	if err == nil {
		t.next = below
	}
	return withPartTimeAdvice(err)
}

// edit begins typing in the cell under the cursor, and reports whether that can be done.
func (t *table) edit() bool {
	if t.current == noResource || t.column.set == nil || t.cursorCell().locked {
		return false
	}
	t.next = noResource
	t.editor.Reset(t.cursorCell().text)
	t.editing.Show()
	t.reveal()
	t.host.Canvas.Focus(t.editor)
	return true
}

// closeEditor drops what is being typed.
func (t *table) closeEditor() {
	if !t.editing.Visible() {
		return
	}
	t.editor.Cancel()
	if t.host.Canvas.Focused() == t.editor {
		t.host.Canvas.Focus(t)
	}
	t.editing.Hide()
}

// leaveEditor enters what is being typed. If that is refused, it reports false and the typing goes on.
func (t *table) leaveEditor() bool {
	if t.editing.Visible() && !t.editor.Commit() {
		t.host.Canvas.Focus(t.editor)
		return false
	}
	t.closeEditor()
	return true
}

// editNext goes on to the next cell that is typed in, or with a negative step to the one before.
func (t *table) editNext(step int) {
	if !t.leaveEditor() {
		return
	}
	t.host.Canvas.Focus(t)
	width := len(t.columns)
	for i := t.place()*width + slices.Index(t.columns, t.column) + step; i >= 0 && i < len(t.listed)*width; i += step {
		k, c := t.listed[i/width], t.columns[i%width]
		if c.set != nil && !c.cellOf(t.list.entry(k)).locked {
			t.column = c
			t.choose(k)
			t.edit()
			return
		}
	}
}

// tabStop stands on one side of the editor, and turns the Tab that reaches it into a move to another cell.
// The editor has to be a plain field, since only that is committed by Save and the other commands.
type tabStop struct {
	widget.BaseWidget
	reached func()
}

func (t *table) newTabStop(step int) *tabStop {
	s := &tabStop{reached: func() { t.editNext(step) }}
	s.ExtendBaseWidget(s)
	return s
}

// CreateRenderer implements fyne.Widget.
func (s *tabStop) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(&canvas.Rectangle{})
}

// Resize implements fyne.Widget. With no size, a stop takes no clicks.
func (s *tabStop) Resize(fyne.Size) {}

// FocusGained implements fyne.Focusable.
func (s *tabStop) FocusGained() { s.reached() }

// FocusLost implements fyne.Focusable.
func (s *tabStop) FocusLost() {}

// TypedRune implements fyne.Focusable.
func (s *tabStop) TypedRune(rune) {}

// TypedKey implements fyne.Focusable.
func (s *tabStop) TypedKey(*fyne.KeyEvent) {}
