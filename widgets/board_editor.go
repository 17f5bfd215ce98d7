package widgets

import (
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/widgets/chart"
	"maoa/widgets/internal/view"
)

// cellEditor is the one Entry that lies over whichever cell is being typed in.
type cellEditor struct {
	widget.Entry
	board    *Board
	original string
	// replacing says that typing opened the editor, so that the arrow keys leave it at its ends.
	replacing  bool
	problem    string
	committing bool
	// moveOn is what the key that was refused would have done, or nil.
	moveOn func()

	typing Typing
	names  completing
	// rows are the selected ones, which Fill would set.
	rows []int
	// home is the column in which a selection of several rows began, and homeMark outlines it.
	home     chart.Column
	homeMark *canvas.Rectangle
}

func newCellEditor(b *Board) *cellEditor {
	e := &cellEditor{board: b, homeMark: &canvas.Rectangle{StrokeWidth: 1}}
	e.names.entry, e.names.control = &e.Entry, e
	e.ExtendBaseWidget(e)
	e.ActionItem = &widget.Button{Icon: theme.CalendarIcon(), Importance: widget.LowImportance, OnTapped: b.pickDate}
	e.Hide()
	return e
}

var cellHints = map[chart.Column]string{
	chart.Duration: "3d, or 7ed elapsed",
	chart.After:    "3;5SS+2d",
	chart.Needs:    "Crew[2];Crane",

	chart.FixedCost:   "1200",
	chart.Optimistic:  "2d",
	chart.Pessimistic: "6d",
}

// offerPicker shows the editor's icon in the cells that take a date.
func (b *Board) offerPicker(column chart.Column) {
	scene := b.sheet.Scene
	pins := column == chart.Start && b.line < len(b.sheet.Rows) && !scene.Begun(b.row())
	actual := (column == chart.ActualStart || column == chart.ActualFinish) && !scene.Project.IsPhase(b.row())
	if (pins || actual) && scene.Project.Calendar.Dated && b.OnPickDate != nil {
		b.editor.ActionItem.Show()
	} else {
		b.editor.ActionItem.Hide()
	}
}

func (b *Board) pickDate() {
	b.closeEditor()
	b.OnPickDate(b.sheet.Slots[b.slot].Column)
}

// Rename begins typing the name of the cursor's row.
func (b *Board) Rename() {
	b.slot, b.tabbedFrom = b.sheet.SlotOf(chart.Name), -1
	if b.openEditor(false) {
		b.editor.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

func (b *Board) openEditor(replacing bool) bool {
	e, slot := b.editor, b.typingSlot()
	column := b.sheet.Slots[slot].Column
	if !column.Editable() || column.Tracks() && b.line == len(b.sheet.Rows) {
		return false
	}
	if e.original = ""; b.line < len(b.sheet.Rows) {
		e.original = b.sheet.Scene.TypedCell(b.row(), column)
	}
	if e.rows = b.rowsInHand(); len(e.rows) > 1 {
		b.slot = slot
		b.revealCursor()
	} else {
		b.moveCursor(b.line, slot, false)
	}
	b.offerPicker(column)
	e.replacing, e.PlaceHolder = replacing, cellHints[column]
	if e.SetText(""); !replacing {
		e.SetText(e.original)
	}
	e.CursorColumn = utf8.RuneCountInString(e.Text)
	e.Show()
	b.arrange()
	b.picture.Focus(e)
	e.offerAllRows()
	return true
}

func (e *cellEditor) offerAllRows() {
	if len(e.rows) > 1 && e.names.list != nil {
		e.names.footer = offerToFill(len(e.rows))
		e.names.list.show(&e.names)
	}
}

func (e *cellEditor) place() {
	e.markHome()
	if !e.Visible() {
		return
	}
	b := e.board
	leastWidth := 150.0
	if column := b.sheet.Slots[b.slot].Column; column == chart.Percent || column == chart.Remaining {
		leastWidth = 64 // a short text, which need not hide the row's dates or its bar
	}
	cell, grid, height := b.sheet.CellArea(b.line, b.slot), b.sheet.Pane(b.slot), float64(e.MinSize().Height)
	middle := max(grid.Top+view.RowHeight/2, min(grid.Bottom-view.RowHeight/2, cell.Middle().Y))
	e.Move(fyne.NewPos(float32(max(grid.Left, cell.Left)), float32(middle-height/2)))
	e.Resize(fyne.NewSize(float32(max(leastWidth, cell.Width())), float32(height)))
	if e.names.list != nil {
		e.names.list.place()
	}
}

func (b *Board) closeEditor() {
	e := b.editor
	if !e.Visible() {
		return
	}
	e.committing = true
	if c := b.picture.Canvas(); c != nil && c.Focused() == e {
		c.Focus(b)
	}
	e.problem, e.committing, e.moveOn = "", false, nil
	e.names.close()
	e.Hide()
	b.redraw()
}

// Cancel drops what is being typed in a cell, and reports whether there was anything.
func (b *Board) Cancel() bool {
	open := b.editor.Visible()
	b.closeEditor()
	return open
}

// Replace drops what is being typed in a cell, and calls edit to enter it in another way. If that
// succeeds, the cursor moves on as it was about to.
func (b *Board) Replace(edit func() bool) {
	moveOn := b.editor.moveOn
	if b.closeEditor(); edit() && moveOn != nil {
		moveOn()
	}
}

// Commit enters what is being typed in a cell. If that is refused, it keeps the text, shows why, and reports false.
func (b *Board) Commit() bool {
	e := b.editor
	if !e.Visible() || e.committing {
		return true
	}
	// Typing a start that is already shown still pins it.
	if column := b.sheet.Slots[b.slot].Column; e.Text != e.original || column == chart.Start && e.replacing && e.Text != "" {
		return b.enter(func() error { return b.OnEdit(b.row(), column, e.Text) })
	}
	b.closeEditor()
	return true
}

// enter closes the editor if an edit is accepted, and otherwise shows why not.
func (b *Board) enter(edit func() error) bool {
	e := b.editor
	e.names.close()
	e.committing = true
	err := edit()
	if e.committing = false; err != nil {
		e.problem, e.replacing = Sentence(err), false
		b.redraw()
		return false
	}
	b.closeEditor()
	return true
}

// edit passes input to the entry. A list that opens takes the place of a refusal's reason.
func (e *cellEditor) edit(pass func()) {
	before := e.Text
	e.names.edit(pass)
	if e.problem != "" && e.Text != before && (len(e.names.offers) > 0 || len(e.rows) > 1) {
		e.problem = ""
		e.offerAllRows()
		e.board.redraw()
	}
}

func (e *cellEditor) TypedRune(r rune) { e.edit(func() { e.Entry.TypedRune(r) }) }

func (e *cellEditor) TypedShortcut(s fyne.Shortcut) { e.edit(func() { e.Entry.TypedShortcut(s) }) }

func (e *cellEditor) AcceptsTab() bool { return true }

func (e *cellEditor) FocusLost() {
	e.Entry.FocusLost()
	if e.names.regainsFocus() {
		return
	}
	// Fyne also calls this when the window goes behind another; the half-typed text then waits.
	// Which of the two it is shows only once the focus has moved.
	fyne.Do(func() {
		if c := e.board.picture.Canvas(); c != nil && c.Focused() != e {
			e.board.Commit()
		}
	})
}

func (e *cellEditor) TypedKey(key *fyne.KeyEvent) {
	if e.names.takesKey(key.Name) {
		return
	}
	leaves := false
	switch key.Name {
	case fyne.KeyEscape:
		e.board.closeEditor()
		return
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeyTab, fyne.KeyUp, fyne.KeyDown:
		leaves = true
	case fyne.KeyRight:
		leaves = e.replacing && e.CursorColumn == utf8.RuneCountInString(e.Text)
	}
	if !leaves {
		e.edit(func() { e.Entry.TypedKey(key) })
		return
	}
	name, shift := key.Name, shiftHeld()
	if moveOn := func() { e.board.navigate(name, shift) }; e.board.Commit() {
		moveOn()
	} else {
		e.moveOn = moveOn
	}
}
