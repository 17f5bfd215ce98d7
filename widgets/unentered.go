package widgets

import (
	"unicode/utf8"

	"maoa/widgets/chart"
)

// Typed returns the cell that is being typed in, and whether its text has changed. The row may be the one after
// the last.
func (b *Board) Typed() (row int, column chart.Column, text string, changed bool) {
	e := b.editor
	if !e.Visible() || e.Text == e.original {
		return 0, 0, "", false
	}
	return b.row(), b.cursorColumn(), e.Text, true
}

// Retype opens a cell with text that is not yet entered. It reports false if the grid has no such cell.
func (b *Board) Retype(row int, column chart.Column, text string) bool {
	line, shown := len(b.sheet.Rows), row == len(b.sheet.Scene.Project.Activities)
	if !shown {
		line, shown = b.sheet.LineOf(row)
	}
	slot := b.sheet.SlotOf(column)
	if !shown || slot < 0 {
		return false
	}
	b.moveCursor(line, slot, false)
	if !b.openEditor(false) {
		return false
	}
	b.editor.SetText(text)
	b.editor.CursorColumn = utf8.RuneCountInString(text)
	b.editor.Refresh()
	return true
}

// Value returns the text that is in effect, whatever is being typed.
func (f *Field) Value() string { return f.value }
