package widgets

import (
	"fmt"
	"runtime"

	"fyne.io/fyne/v2"

	"maoa/widgets/chart"
)

// Typing is what a board needs to complete names, and to enter one text in several rows.
type Typing struct {
	// Completer returns what completes a column for some rows, or nil.
	Completer func(rows []int, column chart.Column) Completer
	// OnEditRows is OnEdit for several rows.
	OnEditRows func(rows []int, column chart.Column, text string) error
	// OnFill copies a column from the first of some rows to the others. There may be too few, or no such column.
	OnFill func(rows []int, column chart.Column)
}

// SetTyping is called once, before the board is shown. All of its functions must be set.
func (b *Board) SetTyping(typing Typing) {
	e := b.editor
	e.typing = typing
	// The editor is the board's own child. Fyne could not locate it before it is first drawn.
	e.names.list = newCompletionList(b, fyne.CanvasObject.Position)
	e.names.onFooter = b.Fill
	e.names.prepare = func() Completer { return typing.Completer(e.rows, b.cursorColumn()) }
	b.picture.Above = append(b.picture.Above, e.homeMark, e.names.list)
}

func (b *Board) cursorColumn() chart.Column { return b.sheet.Slots[b.slot].Column }

// ColumnsFromCursor returns the columns as they are shown, from the cursor's on.
func (b *Board) ColumnsFromCursor() []chart.Column {
	var columns []chart.Column
	for _, slot := range b.sheet.Slots[b.slot:] {
		columns = append(columns, slot.Column)
	}
	return columns
}

// rowsInHand returns the selected rows in the order shown if the cursor is on one, and otherwise its own.
func (b *Board) rowsInHand() []int {
	activities := b.sheet.Scene.Project.Activities
	isSelected := func(row int) bool { return row < len(activities) && b.selection.IDs[activities[row].ID] }
	if !isSelected(b.row()) {
		return []int{b.row()}
	}
	var rows []int
	for _, row := range b.sheet.Rows {
		if isSelected(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

// typingSlot returns the slot that typing goes to. Selecting several rows takes the cursor to their IDs, but
// typing stays in the column where the selection began.
func (b *Board) typingSlot() int {
	if home := b.sheet.SlotOf(b.editor.home); b.cursorColumn() == chart.ID && len(b.selection.IDs) > 1 && home >= 0 {
		return home
	}
	return b.slot
}

// markHome remembers the column of a single row's cursor, and outlines it once there are several rows.
func (e *cellEditor) markHome() {
	b := e.board
	// The cursor moves before the selection follows, so a range shows first in its anchor.
	if oneRow := len(b.selection.IDs) <= 1 && b.anchor == b.line; oneRow || b.cursorColumn() != chart.ID {
		e.home = b.cursorColumn()
	}
	slot := b.typingSlot()
	cell := b.sheet.CellArea(b.line, slot).Within(b.sheet.Pane(slot))
	if e.homeMark.Hidden = slot == b.slot || !e.home.Editable() || cell.Empty(); !e.homeMark.Hidden {
		e.homeMark.StrokeColor = Palette().Accent
		e.homeMark.Move(fyne.NewPos(float32(cell.Left), float32(cell.Top)))
		e.homeMark.Resize(fyne.NewSize(float32(cell.Width()), float32(cell.Height())))
	}
}

func offerToFill(rows int) string {
	key := "Ctrl"
	if runtime.GOOS == "darwin" {
		key = "Cmd"
	}
	return fmt.Sprintf("Set all %d selected rows (%s+Shift+D)", rows, key)
}

// Fill enters what is being typed in all the selected rows. With nothing typed, it fills their column down
// from the first, or a single row's from the one above.
func (b *Board) Fill() {
	e := b.editor
	if e.Visible() && len(e.rows) > 1 {
		e.moveOn = nil
		b.enter(func() error { return e.typing.OnEditRows(e.rows, b.cursorColumn(), e.Text) })
		return
	}
	if e.Visible() {
		b.Commit()
		return
	}
	rows := b.rowsInHand()
	if len(rows) == 1 && b.line > 0 {
		rows = []int{b.rowOf(b.line - 1), rows[0]}
	}
	e.typing.OnFill(rows, b.sheet.Slots[b.typingSlot()].Column)
}
