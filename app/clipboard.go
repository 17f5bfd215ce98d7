package app

import (
	"slices"

	"maoa/app/internal/document"
	"maoa/widgets/chart"
)

// cellUnderCursor returns the field that copying and cutting act on, unless they act on whole rows.
func (w *window) cellUnderCursor() (chart.Column, bool) {
	_, column := w.board.CursorCell()
	return column, w.views.SelectedIndex() == ganttView && column != chart.ID && len(w.selection.IDs) == 1 && w.selection.Current != ""
}

func (w *window) copySelection() {
	if column, single := w.cellUnderCursor(); single {
		w.app.Clipboard().SetContent(w.scene().Cell(w.currentRow(), column))
	} else if len(w.selection.IDs) > 0 {
		w.app.Clipboard().SetContent(document.Copy(w.doc.Project, w.selection.IDs))
	}
}

func (w *window) cutSelection() {
	w.copySelection()
	if column, single := w.cellUnderCursor(); !single {
		w.deleteSelection()
	} else if column.Editable() {
		w.clearColumn(column)
	}
}

func (w *window) paste() {
	rows, column := w.board.CursorCell()
	target, text := document.Target{Rows: slices.Clone(rows), WholeRows: column == chart.ID}, w.app.Clipboard().Content()
	for c := max(column, chart.Name); c <= chart.Needs; c++ {
		target.Fields = append(target.Fields, columnFields[c])
	}
	w.do("Paste", func(d *document.Draft) error { return d.Paste(text, target) })
}
