// Package table reads plans from spreadsheets as people save them, and writes schedules to them.
package table

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"maoa/solver/project"
	"maoa/storage/internal/text"
	"maoa/storage/internal/xlsx"
)

const (
	maxRows    = project.MaxActivities + 50_000
	maxColumns = project.MaxResources + 100
)

var errTooManyRows = fmt.Errorf("the table has more than %d rows; the limit is %d activities",
	maxRows, project.MaxActivities)

// Row is a row that is not blank, without the blank cells at its end.
type Row struct {
	Place string // "line 7" or "row 7", for messages
	Cells []string

	width   int         // of a line of text, with its blank cells
	indents []uint8     // of each cell, in the spaces that trimming took; nil if there were none
	kinds   []xlsx.Kind // of each cell; nil unless the row is from a workbook
}

func (r Row) indent(column int) int {
	if column < 0 || column >= len(r.indents) {
		return 0
	}
	return int(r.indents[column])
}

// measureIndents counts the blanks before each cell's text.
func measureIndents(cells []string) (indents []uint8) {
	for i, cell := range cells {
		content := strings.TrimLeftFunc(cell, blank)
		if content == "" || len(content) == len(cell) {
			continue
		}
		if indents == nil {
			indents = make([]uint8, len(cells))
		}
		width := utf8.RuneCountInString(cell[:len(cell)-len(content)])
		indents[i] = uint8(min(width, math.MaxUint8))
	}
	return indents
}

// Cell returns the text in a column, which may be beyond the row's end or -1.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

func checkWidth(row Row, headings int) error {
	if len(row.Cells) > headings {
		return fmt.Errorf("it has %d cells, but there are %d headings: "+
			"put quotes around a cell that holds the delimiter", len(row.Cells), headings)
	}
	return nil
}

const yes = "yes"

func parseFlag(cell string) (bool, error) {
	switch strings.ToLower(plainID(cell)) {
	case yes, "y", "true", "x", "1":
		return true, nil
	case "no", "n", "false", "0":
		return false, nil
	}
	if empty(cell) {
		return false, nil
	}
	return false, fmt.Errorf("“%s” is neither yes nor no", text.Excerpt(cell))
}

var waysToWriteNothing = []string{"", "-", "--", "–", "—", "none", "n/a", "#n/a", "na", "null", "nan"}

// empty recognises the ways in which people write "nothing".
func empty(cell string) bool {
	const longest = len("none") // spares most cells the search
	return len(cell) <= longest && slices.Contains(waysToWriteNothing, strings.ToLower(cell))
}

func blank(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

// appendRow trims the cells, and leaves out a row that is blank.
func appendRow(rows []Row, place string, cells []string) ([]Row, error) {
	indents := measureIndents(cells)
	for i := range cells {
		cells[i] = strings.TrimFunc(cells[i], blank)
	}
	switch cells = trimBlankEnd(cells); {
	case len(cells) == 0:
		return rows, nil
	case len(cells) > maxColumns:
		return rows, fmt.Errorf("%s has %d columns; the limit is %d", place, len(cells), maxColumns)
	case len(rows) == maxRows:
		return rows, errTooManyRows
	}
	return append(rows, Row{Place: place, Cells: slices.Clip(cells), indents: indents}), nil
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
