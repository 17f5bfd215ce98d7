package gantt

import (
	"slices"

	"fyne.io/fyne/v2"

	"maoa/app/internal/document"
	"maoa/app/internal/namedialog"
	"maoa/app/internal/panel"
	"maoa/widgets/chart"
)

// cellUnderCursor returns the column that copying and cutting act on, unless they act on whole rows.
func (p *Panel) cellUnderCursor() (column chart.Column, single bool) {
	_, column = p.board.CursorCell()
	selection := p.bench.Selection()
	oneRow := len(selection.IDs) == 1 && selection.Current != ""
	return column, oneRow && column != chart.ID && p.host.InFront(panel.Gantt)
}

// Copy copies the cursor's cell, or the selected rows.
func (p *Panel) Copy(clipboard fyne.Clipboard) {
	if column, single := p.cellUnderCursor(); single {
		clipboard.SetContent(p.bench.Scene().TypedCell(p.bench.CurrentRow(), column))
	} else if ids := p.bench.Selection().IDs; len(ids) > 0 {
		clipboard.SetContent(document.Copy(p.bench.Document().Project, ids))
	}
}

// Cut is Copy, and then clears the cell or deletes the rows.
func (p *Panel) Cut(clipboard fyne.Clipboard) {
	p.Copy(clipboard)
	if column, single := p.cellUnderCursor(); !single {
		p.Delete()
	} else if column.Editable() {
		p.clearColumn(column)
	}
}

// Paste pastes cells or rows at the cursor.
func (p *Panel) Paste(clipboard fyne.Clipboard) {
	rows, column := p.board.CursorCell()
	target := document.Target{Rows: slices.Clone(rows), Fields: p.pastedFields(), WholeRows: column == chart.ID}
	text := clipboard.Content()
	namedialog.Do(p.bench, p.host, "Paste", func(d *document.Draft) error { return d.Paste(text, target) })
}

// pastedFields returns the fields that a block without headings fills: those shown from the cursor on, as far
// as they are of one kind. A block never runs on from an activity's own columns into its progress, or pins it.
func (p *Panel) pastedFields() (fields []document.Field) {
	columns := p.board.ColumnsFromCursor()
	if columns[0] == chart.ID {
		return []document.Field{document.Name, document.Duration, document.After, document.Needs}
	}
	isText := func(c chart.Column) bool {
		_, is := c.TextField()
		return is
	}
	for _, c := range columns {
		if !c.Editable() || c == chart.Start || c.Tracks() != columns[0].Tracks() || isText(c) != isText(columns[0]) {
			break
		}
		fields = append(fields, p.fieldOf(c))
	}
	return fields
}
