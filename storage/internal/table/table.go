// Package table reads plans from spreadsheets as people save them, and writes schedules to them.
package table

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"maoa/solver/project"
)

const (
	maxRows    = project.MaxActivities + 50_000
	maxColumns = project.MaxResources + 100
)

var errTooManyRows = fmt.Errorf("the table has more than %d rows; the limit is %d activities", maxRows, project.MaxActivities)

// Row is a row that is not blank, without the blank cells at its end.
type Row struct {
	Place string // "line 7" or "row 7", for messages
	Cells []string
}

// Cell returns the text in a column, which may be beyond the row's end or -1.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

func blank(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

// appendRow trims the cells, and leaves out a row that is blank.
func appendRow(rows []Row, place string, cells []string) ([]Row, error) {
	for i := range cells {
		cells[i] = strings.TrimFunc(cells[i], blank)
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	switch {
	case len(cells) == 0:
		return rows, nil
	case len(cells) > maxColumns:
		return rows, fmt.Errorf("%s has %d columns; the limit is %d", place, len(cells), maxColumns)
	case len(rows) == maxRows:
		return rows, errTooManyRows
	}
	return append(rows, Row{place, slices.Clip(cells)}), nil
}

func looksLikeFormula(cell string) bool {
	cell = strings.TrimLeft(cell, "' ")
	return cell != "" && strings.ContainsRune("=+-@\t\r", rune(cell[0]))
}

// guard keeps a spreadsheet from running text as a formula.
func guard(cell string) string {
	if looksLikeFormula(cell) {
		return "'" + cell
	}
	return cell
}

func unguard(cell string) string {
	if looksLikeFormula(cell) {
		return strings.TrimPrefix(cell, "'")
	}
	return cell
}
