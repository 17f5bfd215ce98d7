package table

import (
	"slices"

	"golang.org/x/text/width"
)

// figureFields hold numbers, which an East Asian keyboard types in full width. Names, IDs and texts keep theirs.
var figureFields = []Field{Level, Outline, Complete, Units, Lag, Work, Optimistic, Pessimistic, Remaining, IdleTime}

// narrowFigures leaves the rows that it was given as they were, since a preview may show them.
func (b *builder) narrowFigures() {
	for i := range b.rows {
		row := &b.rows[i]
		for _, field := range figureFields {
			cell := b.cell(*row, field)
			if narrow := width.Fold.String(cell); narrow != cell {
				row.Cells = slices.Clone(row.Cells)
				row.Cells[b.columns[field]] = narrow
			}
		}
	}
}
