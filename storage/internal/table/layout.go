package table

import (
	"slices"

	"maoa/storage/internal/vocabulary"
)

// DateOrder says how to read a date such as 01/02/03.
type DateOrder string

// The orders. The zero value has the dates themselves decide.
const (
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
	YearFirst  DateOrder = "ymd"
)

// Layout says how to read a table.
type Layout struct {
	Header    int // index of the row of headings, or -1
	Columns   []Field
	DateOrder DateOrder

	stacked     bool          // the row above the headings is their upper half
	inferred    map[int]Field // the columns that only their values identified
	ranges      []int         // the columns whose cells hold both a start and a finish
	stairs      []int         // the columns across which the names step with their level
	rangesAside bool          // Optimistic and Pessimistic have no say in the durations
	doubts      []Doubt
	suggestions map[Field]int // the likeliest column for a needed field that none was given
}

func (l Layout) column(field Field) int { return slices.Index(l.Columns, field) }

func (l Layout) has(field Field) bool { return l.column(field) >= 0 }

// headings returns the row of headings, which is empty if there is none.
func (l Layout) headings(rows []Row) Row {
	if l.Header < 0 {
		return Row{}
	}
	if l.stacked && l.Header > 0 {
		return stack(rows[l.Header-1], rows[l.Header])
	}
	return rows[l.Header]
}

// columnsOf returns the columns that hold a field, from left to right.
func (l Layout) columnsOf(field Field) (columns []int) {
	for column, held := range l.Columns {
		if held == field {
			columns = append(columns, column)
		}
	}
	return columns
}

// language returns that of the headings, whose units and link codes come before those of other languages.
func (l Layout) language(rows []Row) vocabulary.Language {
	if l.Header < 0 {
		return vocabulary.English
	}
	return vocabulary.LanguageOf(l.headings(rows).Cells)
}

// Detect finds the headings of a table that has rows, and what its columns hold.
func Detect(rows []Row) Layout { return Under(rows, locateHeadings(rows)) }

// WithHeader takes another row for the headings, or -1 for none, and maps the columns anew.
func (l Layout) WithHeader(rows []Row, header int) Layout {
	found := Under(rows, header)
	found.DateOrder = l.DateOrder
	return found
}

// Under finds what the columns hold, given the row of headings or -1 for none.
func Under(rows []Row, header int) Layout {
	l := Layout{Header: header, stacked: header > 0 && isStacked(rows[header-1], rows[header])}
	return newSurvey(rows, l).infer()
}

// Headings returns the heading of each column. One that is written over two rows is joined.
func Headings(rows []Row, l Layout) []string { return l.headings(rows).Cells }
