package table

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"maoa/storage/internal/report"
	"maoa/storage/internal/vocabulary"
	"maoa/storage/internal/xlsx"
)

// maxWorkbookCells counts the blanks between cells too, since a Row holds them.
const maxWorkbookCells = 30_000_000

var errTooManyCells = fmt.Errorf("the workbook's tables span more than the limit of %d cells", maxWorkbookCells)

// sheet is a tab of a workbook, as a table.
type sheet struct {
	xlsx.Sheet
	rows   []Row
	layout Layout
	// err says why the rows are not all there, and notes what was left out of them. Both matter only if it is used.
	err   error
	notes []remark

	numbers, groups []int // of each row, as in xlsx.Row
	chart           chart
	room            *int // the cells that the workbook may still take
}

// remark is a note that is not yet in a report, which groups notes by their formats.
type remark struct {
	format string
	args   []any
}

func newSheet(book *xlsx.Book, tab xlsx.Sheet, grid *xlsx.Grid, room *int) *sheet {
	s := &sheet{Sheet: tab, room: room, chart: findChart(book, grid)}
	if s.chart.exists() {
		s.note("columns %s to %s of “%s” are a chart's calendar, and were not read",
			xlsx.ColumnName(s.chart.first), xlsx.ColumnName(s.chart.end-1), s.Name)
	}
	isCut := false
	for i := 0; i < len(grid.Rows) && s.err == nil; i++ {
		stored := grid.Rows[i]
		grid.Rows[i].Cells = nil // so that the sheet is not held twice
		cells := slices.DeleteFunc(stored.Cells, func(c xlsx.Cell) bool { return s.chart.covers(c.Column()) })
		for len(cells) > 0 && s.chart.without(cells[len(cells)-1].Column()) >= maxColumns {
			cells, isCut = cells[:len(cells)-1], true
		}
		if stored.Cells = cells; len(cells) > 0 {
			s.err = s.addRow(book, stored)
		}
	}
	if isCut {
		s.note("only the first %d columns of “%s” were read", maxColumns, s.Name)
	}
	if len(s.rows) > 0 {
		s.layout = Detect(s.rows)
		s.readMerges(grid.Merged)
		s.readGroups(grid.SummariesBelow)
	}
	return s
}

func (s *sheet) note(format string, args ...any) {
	s.notes = append(s.notes, remark{format, args})
}

func (s *sheet) tell(notes *report.Report) {
	for _, note := range s.notes {
		notes.Add(note.format, note.args...)
	}
}

func (s *sheet) take(cells int) error {
	if cells > *s.room {
		return errTooManyCells
	}
	*s.room -= cells
	return nil
}

func (s *sheet) addRow(book *xlsx.Book, stored xlsx.Row) (err error) {
	width := 1 + s.chart.without(stored.Cells[len(stored.Cells)-1].Column())
	if err := s.take(width); err != nil {
		return err
	}
	cells, kinds := make([]string, width), make([]xlsx.Kind, width)
	for _, c := range stored.Cells {
		column := s.chart.without(c.Column())
		cells[column], kinds[column] = spell(book, c)
	}
	place := "row " + strconv.Itoa(stored.Number) + " of “" + s.Name + "”"
	if s.rows, err = appendRow(s.rows, place, cells); len(s.rows) == len(s.numbers) {
		return err
	}
	s.numbers, s.groups = append(s.numbers, stored.Number), append(s.groups, stored.Group)
	row := &s.rows[len(s.rows)-1]
	row.kinds = kinds
	for _, c := range stored.Cells {
		row.addIndent(s.chart.without(c.Column()), book.Indent(c))
	}
	return nil
}

// spell adds a unit that only the cell's format shows.
func spell(book *xlsx.Book, c xlsx.Cell) (string, xlsx.Kind) {
	text, kind := book.Spell(c)
	switch suffix := book.Suffix(c); {
	case kind == xlsx.EarlyDate && text == "0": // what a formula makes of a date that is not filled in
		return "", xlsx.Text
	case kind != xlsx.Number || suffix == "":
	case suffix == "%":
		return text + suffix, xlsx.Percentage
	default:
		word := strings.NewReplacer("(s)", "s", "(", "", ")", "").Replace(suffix)
		if _, _, isUnit := vocabulary.English.Unit(word); isUnit {
			return text + " " + word, xlsx.Text
		}
	}
	return text, kind
}

// kind says how a workbook stored a cell.
func (r Row) kind(column int) xlsx.Kind {
	if column < 0 || column >= len(r.kinds) {
		return xlsx.Text
	}
	return r.kinds[column]
}

// addIndent counts a step of a workbook's indent as the spaces that it is about as wide as.
func (r *Row) addIndent(column, steps int) {
	const spacesInStep = 3
	if steps == 0 || r.Cell(column) == "" {
		return
	}
	r.indents = extend(r.indents, column+1)
	r.indents[column] = uint8(min(r.indent(column)+spacesInStep*steps, math.MaxUint8))
}

func extend[T any](items []T, length int) []T {
	return append(items, make([]T, max(0, length-len(items)))...)
}

// readGroups indents the names by the grouping of their rows, where each group hangs from the row above it.
// People also group rows just to fold them away, and that row is then no phase.
func (s *sheet) readGroups(summariesBelow bool) {
	name, first := s.layout.column(Name), s.layout.Header+1
	if name < 0 || first == len(s.rows) || s.layout.has(Level) || s.layout.has(Outline) || s.layout.has(Parent) {
		return
	}
	heads, timedHeads := 0, 0
	for i := first + 1; i < len(s.rows); i++ {
		if s.rows[i].Cell(name) != "" && s.rows[i].indent(name) != s.rows[first].indent(name) {
			return // the indents show the outline
		}
		if s.groups[i] > s.groups[i-1] {
			heads++
			if !empty(s.rows[i-1].Cell(s.layout.column(Duration))) || !empty(s.rows[i-1].Cell(s.layout.column(Finish))) {
				timedHeads++
			}
		}
	}
	if heads == 0 {
		return
	}
	isThroughout := heads > 1 && s.groups[first+1] > s.groups[first]
	if summariesBelow && timedHeads > 0 && !isThroughout {
		s.note("the grouping of rows in “%s” was not read as an outline: to make phases, indent the names", s.Name)
		return
	}
	for i := first; i < len(s.rows); i++ {
		s.rows[i].addIndent(name, s.groups[i])
	}
}
