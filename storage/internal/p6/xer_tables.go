package p6

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"maoa/solver/project"
	"maoa/storage/internal/text"
)

const (
	xerMark       = "ERMHDR"
	byteOrderMark = "\ufeff"
)

// IsXER reports whether text begins as an XER file does, even if its first line is damaged.
func IsXER(content string) bool {
	head := "\n" + content[:min(len(content), 1<<10)]
	hasTable := strings.Contains(head, "\n%T\t") && strings.Contains(head, "\n%F\t")
	return hasTable || strings.HasPrefix(strings.TrimSpace(content), xerMark)
}

// Legible returns an XER file without the bytes that would mislead a guess at its encoding: the zeros and
// byte-order marks that P6 leaves in notes, and the signs in tables that are not read, such as that of currencies.
// It reports false for any other file.
func Legible(data []byte) (legible []byte, isXER bool) {
	mark := []byte(byteOrderMark)
	if !bytes.HasPrefix(bytes.TrimPrefix(data, mark), []byte(xerMark)) {
		return data, false
	}
	legible = make([]byte, 0, len(data))
	if bytes.HasPrefix(data, mark) {
		legible = append(legible, mark...)
	}
	unread := false
	for line := range bytes.Lines(data) {
		if name, begins := bytes.CutPrefix(line, []byte("%T\t")); begins {
			name = bytes.TrimSpace(name)
			unread = string(name) == "CURRTYPE" || string(name) == "POBS"
		}
		if bytes.Contains(line, mark) {
			line = bytes.ReplaceAll(line, mark, nil)
		}
		for _, b := range line {
			if b != 0 && (b < utf8.RuneSelf || !unread) {
				legible = append(legible, b)
			}
		}
	}
	return legible, true
}

// xerTable is one %T section. A file may have several of one name.
type xerTable struct {
	line    int
	columns map[string]int
	width   int
	rows    []xerRow
}

type xerRow struct {
	line  int
	cells string
}

// splitTables finds the tables, and leaves the cells to be split when they are wanted.
func splitTables(content string) (map[string][]*xerTable, error) {
	tables := map[string][]*xerTable{}
	var table *xerTable
	var number, offset, rowOffset int
	for line := range strings.Lines(content) {
		number++
		begins := offset
		offset += len(line)
		line = strings.TrimSuffix(line, "\n")
		mark, rest, _ := strings.Cut(line, "\t")
		switch mark = strings.TrimSpace(mark); {
		case mark == "%E" && !strings.Contains(content[offset:], "%T\t"):
			return tables, nil
		case mark == "%E": // some other tools end each table so
		case mark == xerMark && table != nil:
			return nil, fmt.Errorf("line %d: a second XER file begins here; save each in a file of its own", number)
		case mark == "%T":
			table = &xerTable{line: number}
			name := strings.ToUpper(strings.TrimSpace(rest))
			tables[name] = append(tables[name], table)
		case mark == "%F" && table != nil && table.columns == nil:
			table.nameColumns(rest)
		case mark == "%R" && table != nil && table.columns != nil:
			rowOffset = begins + len(line) - len(rest)
			table.rows = append(table.rows, xerRow{number, rest})
		case mark == "%F", mark == "%R":
			return nil, fmt.Errorf("line %d: %s is out of place; a table is a %%T line, a %%F line and its %%R rows", number, mark)
		case table == nil, strings.TrimSpace(line) == "":
		case len(table.rows) > 0: // a text with a line break in it
			table.rows[len(table.rows)-1].cells = content[rowOffset : begins+len(line)]
		case offset < len(content):
			return nil, fmt.Errorf("line %d: it begins with “%s”, not with %%T, %%F or %%R", number, text.Excerpt(mark))
		}
	}
	return nil, fmt.Errorf("line %d: the XER file ends without its end mark %%E; it may be cut short. "+
		"Export it again or, if it is whole, add %%E as its last line", number)
}

func (t *xerTable) nameColumns(line string) {
	t.columns = map[string]int{}
	for name := range strings.SplitSeq(strings.TrimRight(line, "\t "), "\t") {
		t.columns[strings.ToLower(strings.TrimSpace(name))] = t.width
		t.width++
	}
}

// record is the row being read. Its methods take the names of columns, which are empty if the table lacks them.
type record struct {
	*values
	columns map[string]int
	cells   []string
}

// each visits a table's rows until one fails. The table must have the required columns.
func (x *xerReader) each(name string, required []string, visit func(r *record)) {
	for _, table := range x.tables[name] {
		x.Line = table.line
		for _, column := range required {
			if _, found := table.columns[column]; !found && len(table.rows) > 0 {
				x.Fail("the table %s has no column %s", name, column)
			}
		}
		r := record{values: &x.values, columns: table.columns}
		for _, row := range table.rows {
			x.Line, r.cells = row.line, r.cells[:0]
			for cell := range strings.SplitSeq(row.cells, "\t") {
				if len(r.cells) < table.width {
					r.cells = append(r.cells, cell)
				} else if strings.TrimSpace(cell) != "" {
					x.Fail("the row has more cells than the %d columns of the table %s", table.width, name)
				}
			}
			// An editor may have trimmed the empty cells at the end of a row, but those are never most of it.
			if 2*len(r.cells) < table.width && len(required) > 0 {
				x.Fail("the row has only %d cells for the %d columns of the table %s", len(r.cells), table.width, name)
			}
			if x.Err != nil {
				return
			}
			visit(&r)
		}
	}
}

func (r *record) cell(column string) string {
	if index, found := r.columns[column]; found && index < len(r.cells) {
		return strings.TrimSpace(r.cells[index])
	}
	return ""
}

// xerEscapes undoes the doubling of quotes, and P6's stand-in for a line break.
var xerEscapes = strings.NewReplacer(`""`, `"`, "\x7f\x7f", "\n")

func (r *record) text(column string) string        { return xerEscapes.Replace(r.cell(column)) }
func (r *record) number(column string) float64     { return r.values.number(column, r.cell(column)) }
func (r *record) hours(column string) project.Work { return r.values.hours(column, r.cell(column)) }
func (r *record) date(column string) project.Limit { return r.values.date(column, r.cell(column)) }
func (r *record) dates(start, finish string) dates { return dates{r.date(start), r.date(finish)} }

func (r *record) constraint(kind, date string) constraint {
	return constraint{word(r.values, kind, r.cell(kind), constraintTypes), r.date(date)}
}
