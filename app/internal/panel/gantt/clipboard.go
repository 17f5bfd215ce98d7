package gantt

import (
	"slices"

	"fyne.io/fyne/v2"

	"maoa/app/internal/document"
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
		clipboard.SetContent(p.bench.Scene().Cell(p.bench.CurrentRow(), column))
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
	target := document.Target{Rows: slices.Clone(rows), WholeRows: column == chart.ID}
	last := chart.Needs
	if column.Tracks() {
		last = chart.Remaining
	} else if _, isText := column.TextField(); isText {
		last = chart.TextColumn(len(p.bench.Document().Project.Fields) - 1)
	}
	for c := max(column, chart.Name); c <= last; c++ {
		target.Fields = append(target.Fields, p.fieldOf(c))
	}
	text := clipboard.Content()
	p.bench.Do("Paste", func(d *document.Draft) error { return d.Paste(text, target) })
}
