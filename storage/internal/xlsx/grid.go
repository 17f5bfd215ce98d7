package xlsx

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

const maxCells = 20_000_000

var errTooManyCells = fmt.Errorf("it has more than the limit of %d cells", maxCells)

// Grid is the content of a sheet.
type Grid struct {
	// Rows are those that hold something, in order.
	Rows   []Row
	Merged []Area
	// SummariesBelow says that a group of rows is summed up by the row after it, which is Excel's default.
	SummariesBelow bool

	formulas []formula
}

// Row is the cells of a row that hold something, in order.
type Row struct {
	Number int // from 1
	Group  int // how deep it is in the sheet's grouping of rows
	Cells  []Cell
}

// Cell is a stored value. Book.Spell says what it means.
type Cell struct {
	value  string
	style  uint32
	column uint16
	kind   Kind
}

// Column counts from 0.
func (c Cell) Column() int { return int(c.column) }

// Area is a rectangle of cells, edges included. Rows count from 1 and columns from 0.
type Area struct{ Top, Left, Bottom, Right int }

// CellName writes a position as Excel does, such as C7.
func CellName(row, column int) string { return ColumnName(column) + strconv.Itoa(row) }

// ColumnName returns a column's letters.
func ColumnName(column int) string {
	name, _ := excelize.ColumnNumberToName(column + 1)
	return name
}

// parseCellName returns 0 for a row, and -1 for a column, that the name leaves out.
func parseCellName(name string) (row, column int, ok bool) {
	digits := strings.TrimLeftFunc(name, func(r rune) bool { return r >= 'A' && r <= 'Z' || r >= 'a' && r <= 'z' })
	letters := name[:len(name)-len(digits)]
	for _, letter := range []byte(letters[:min(len(letters), 4)]) {
		column = 26*column + int((letter|' ')-'a') + 1
	}
	row, err := strconv.Atoi(cmp.Or(digits, "0"))
	return row, column - 1, err == nil && row >= 0 && row <= excelize.TotalRows && column <= excelize.MaxColumns
}

// Read returns a sheet's cells, working out the formulas whose values are not stored.
func (b *Book) Read(sheet Sheet) (*Grid, error) {
	grid, err := b.readStored(sheet)
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged in the sheet “%s”: %w", sheet.Name, err)
	}
	if len(grid.formulas) > 0 {
		b.calculate(sheet, grid)
	}
	return grid, nil
}

func (b *Book) readStored(sheet Sheet) (*Grid, error) {
	r := gridReader{book: b, grid: &Grid{SummariesBelow: true}, masters: map[string]formula{}}
	if err := b.withPart(sheet.part, func(d *xml.Decoder) error { return walk(d, &r) }); err != nil {
		return nil, err
	}
	slices.SortStableFunc(r.grid.Rows, func(a, b Row) int { return a.Number - b.Number })
	// Some libraries store 0 for every formula, and ask Excel to recalculate.
	if !r.hasResults {
		r.grid.formulas = append(r.grid.formulas, r.zeroes...)
	}
	for _, f := range r.grid.formulas {
		if c := r.grid.find(f.row, f.column); c != nil {
			c.value, c.kind = "="+f.text, Uncalculated
		}
	}
	return r.grid, nil
}

// find returns nil for a cell that holds nothing.
func (g *Grid) find(row, column int) *Cell {
	i, found := slices.BinarySearchFunc(g.Rows, row, func(r Row, number int) int { return r.Number - number })
	if !found {
		return nil
	}
	cells := g.Rows[i].Cells
	if k, found := slices.BinarySearchFunc(cells, column, func(c Cell, at int) int { return c.Column() - at }); found {
		return &cells[k]
	}
	return nil
}

type gridReader struct {
	richText
	book  *Book
	grid  *Grid
	count int

	row     Row
	cell    storedCell
	next    int    // the column of a cell that does not name its own
	element string // the one that was last opened, until it closes

	masters    map[string]formula // the formulas that cells share, by index
	zeroes     []formula
	hasResults bool
}

// storedCell is a <c> element.
type storedCell struct {
	column, style          int
	valueType, sharedIndex string
	value, formula         []byte
	hasValue, hasFormula   bool
}

func (r *gridReader) open(element xml.StartElement) error {
	r.element = element.Name.Local
	switch r.element {
	case "row":
		r.row.Number = cmp.Or(integer(element, "r"), r.row.Number+1)
		r.row.Group = min(max(0, integer(element, "outlineLevel")), math.MaxUint8)
		r.row.Cells, r.next = r.row.Cells[:0], 0
		if r.row.Number < 1 || r.row.Number > excelize.TotalRows {
			return fmt.Errorf("no sheet has a row %d", r.row.Number)
		}
	case "c":
		return r.openCell(element)
	case "v":
		r.cell.hasValue = true
	case "f":
		r.cell.hasFormula, r.cell.sharedIndex = true, attribute(element, "si")
	case "outlinePr":
		r.grid.SummariesBelow = isTrue(cmp.Or(attribute(element, "summaryBelow"), "1"))
	case "mergeCell":
		if area, ok := parseArea(attribute(element, "ref")); ok {
			r.grid.Merged = append(r.grid.Merged, area)
		}
	default:
		r.mark(r.element, true)
	}
	return nil
}

func parseArea(name string) (Area, bool) {
	first, last, _ := strings.Cut(name, ":")
	top, left, firstOK := parseCellName(first)
	bottom, right, lastOK := parseCellName(last)
	return Area{top, left, bottom, right}, firstOK && lastOK && top > 0 && left >= 0 && top <= bottom && left <= right
}

func (r *gridReader) openCell(element xml.StartElement) error {
	column, ok := r.next, r.next < excelize.MaxColumns
	name := attribute(element, "r")
	if name != "" {
		_, column, ok = parseCellName(name)
	}
	if !ok || column < 0 {
		return fmt.Errorf("row %d has a cell “%.20s” outside the sheet", r.row.Number, name)
	}
	r.next = column + 1
	r.cell = storedCell{
		column: column, style: integer(element, "s"), valueType: attribute(element, "t"),
		value: r.cell.value[:0], formula: r.cell.formula[:0],
	}
	return nil
}

func (r *gridReader) text(data []byte) {
	switch r.element {
	case "v":
		r.cell.value = append(r.cell.value, data...)
	case "f":
		r.cell.formula = append(r.cell.formula, data...)
	default:
		r.richText.text(data)
	}
}

func (r *gridReader) close(name string) error {
	r.element = ""
	switch name {
	case "c":
		return r.closeCell()
	case "row":
		if row := r.row; len(row.Cells) > 0 {
			row.Cells = slices.Clone(row.Cells)
			slices.SortStableFunc(row.Cells, func(a, b Cell) int { return a.Column() - b.Column() })
			r.grid.Rows = append(r.grid.Rows, row)
			r.row.Cells = r.row.Cells[:0]
		}
	default:
		r.mark(name, false)
	}
	return nil
}

func (r *gridReader) closeCell() error {
	c, err := r.storedValue()
	if err != nil {
		return fmt.Errorf("cell %s %w", CellName(r.row.Number, r.cell.column), err)
	}
	isPending := r.cell.hasFormula && r.noteFormula(c)
	if c.value == "" && !isPending {
		return nil
	}
	if r.count++; r.count > maxCells {
		return errTooManyCells
	}
	r.row.Cells = append(r.row.Cells, c)
	return nil
}

func (r *gridReader) storedValue() (Cell, error) {
	c := Cell{value: string(r.cell.value), style: uint32(r.cell.style), column: uint16(r.cell.column)}
	if inline := r.take(); inline != "" || c.value == "" {
		c.value = inline
		return c, nil
	}
	switch r.cell.valueType {
	case "s":
		i, err := strconv.Atoi(strings.TrimSpace(c.value))
		if err != nil || i < 0 || i >= len(r.book.shared) {
			return c, errors.New("refers to text that the file does not have")
		}
		c.value = r.book.shared[i]
	case "b":
		c.value, c.kind = strings.ToUpper(strconv.FormatBool(isTrue(c.value))), Boolean
	case "e":
		c.kind = Error
	case "d":
		if t, err := time.Parse("2006-01-02T15:04:05", strings.TrimSuffix(c.value, "Z")); err == nil {
			c.value, c.kind = spellTime(t), Date
		}
	case "", "n":
		c.kind = Number
	default:
		c.value = unescape(c.value)
	}
	return c, nil
}

// noteFormula reports whether the cell's formula has no stored value.
func (r *gridReader) noteFormula(stored Cell) bool {
	isEmptyText := r.cell.hasValue && r.cell.valueType == "str"
	isMissing := stored.value == "" && !isEmptyText
	isZero := stored.value == "0" && r.book.recalculates
	r.hasResults = r.hasResults || !isMissing && !isZero
	f := formula{text: string(r.cell.formula), row: r.row.Number, column: r.cell.column}
	if index := r.cell.sharedIndex; index != "" && f.text != "" {
		r.masters[index] = f
	} else if master, known := r.masters[index]; known {
		f.text, f.down, f.across = master.text, f.row-master.row, f.column-master.column
	}
	switch {
	case isMissing:
		r.grid.formulas = append(r.grid.formulas, f)
	case isZero && !r.hasResults:
		r.zeroes = append(r.zeroes, f)
	}
	return isMissing
}
