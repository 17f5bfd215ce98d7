package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
	"maoa/storage/internal/xlsx"
)

// restorer undoes what Excel does to text that looks like a number or a date. What a cell may have been
// depends on what its column means, so this waits until the layout is settled.
type restorer struct {
	rows     []Row // of the activities
	layout   Layout
	headings Row
	notes    *report.Report

	ids, outlineNumbers map[string]bool
}

// restoreRetyped returns the rows as they were typed. It does not change those that it is given.
func restoreRetyped(rows []Row, layout Layout, notes *report.Report) ([]Row, error) {
	first := layout.Header + 1
	if first >= len(rows) || rows[first].kinds == nil {
		return rows, nil
	}
	rows = slices.Clone(rows)
	r := restorer{rows: rows[first:], layout: layout, headings: layout.headings(rows), notes: notes}
	// Headings are all text, which spares most rows the slower test.
	beginsSection := func(row Row) bool { return !slices.Contains(row.kinds, xlsx.Number) && sectionOf(row) != noSection }
	if end := slices.IndexFunc(r.rows, beginsSection); end >= 0 {
		r.rows = r.rows[:end]
	}
	r.ids, r.outlineNumbers = r.restoreNumbering(layout.column(ID)), r.restoreNumbering(layout.column(Outline))
	if !layout.has(ID) {
		r.numberRows()
	}
	for column, field := range layout.Columns {
		if field == Predecessors || field == Successors {
			if err := r.restoreLinks(column); err != nil {
				return nil, err
			}
		} else if field != Ignored {
			for i := range r.rows {
				r.restoreValue(&r.rows[i], column, field)
			}
		}
	}
	r.dropUnheaded()
	return rows, nil
}

// dropUnheaded leaves out what lies beside the table. In a CSV such a cell may be a stray delimiter's work,
// but in a workbook it is a note or a bar.
func (r *restorer) dropUnheaded() {
	width, count, references := len(r.layout.Columns), 0, 0
	var place, example string
	for i := range r.rows {
		row := &r.rows[i]
		if len(row.Cells) <= width {
			continue
		}
		for _, cell := range row.Cells[width:] {
			if cell == "" {
				continue
			}
			if count++; count == 1 {
				place, example = row.Place, text.Excerpt(cell)
			}
			if first, _, _ := strings.Cut(strings.ReplaceAll(cell, ";", ","), ","); r.ids[first] {
				references++
			}
		}
		for row.Cells = row.Cells[:width]; len(row.Cells) > 1 && row.Cells[len(row.Cells)-1] == ""; {
			row.Cells = row.Cells[:len(row.Cells)-1]
		}
	}
	switch {
	case count == 0:
	case references == count && count <= len(r.rows) && !r.layout.has(Predecessors) && !r.layout.has(Successors):
		r.notes.Lead(nil, "cells with no heading look like links, and were not read, such as “%s” in %s: "+
			"head their column Predecessors", example, place)
	default:
		r.notes.Add("cells with no heading were not read, such as “%s” in %s", example, place)
	}
}

// numberRows takes the rows' numbers for IDs. Links may count titles and blank rows too.
func (r *restorer) numberRows() {
	if len(r.rows) == 0 {
		return
	}
	last := cmp.Or(numberOfPlace(r.rows[len(r.rows)-1]), len(r.rows))
	for i := range min(last, 2*len(r.rows)+mostTitleRows) {
		r.ids[strconv.Itoa(i+1)] = true
	}
}

func (r *restorer) place(row Row, column int) string {
	if heading := r.headings.Cell(column); heading != "" {
		return row.Place + ", column " + text.Excerpt(heading)
	}
	return row.Place + ", column " + strconv.Itoa(column+1)
}

func (r *restorer) set(row *Row, column int, cell string) {
	row.Cells = slices.Clone(row.Cells)
	row.Cells[column] = cell
}

const typeAsText = "format the column as Text in Excel, and type it again"

func errUncalculated(formula string) error {
	return fmt.Errorf("the formula “%s” has no stored value, and could not be worked out: "+
		"open the workbook in Excel and save it", text.Excerpt(formula))
}

// restoreValue marks a value that is lost as unknown, since a row without a duration may be taken for a phase.
func (r *restorer) restoreValue(row *Row, column int, field Field) {
	const unknown = "?"
	cell, kind := row.Cell(column), row.kind(column)
	isLength := slices.Contains([]Field{Duration, Work, Optimistic, Pessimistic, Remaining, IdleTime, Lag}, field)
	switch {
	case kind == xlsx.Uncalculated:
		r.notes.Add("%s: %v", r.place(*row, column), errUncalculated(cell))
		if isLength {
			r.set(row, column, unknown)
		} else if field != Name && field != Text && field != Notes {
			r.set(row, column, "")
		}
	case isLength && kind == xlsx.Date:
		r.notes.Add("%s: “%s” is a date, as Excel makes of 3-4 or 1/2, so it was left out: %s",
			r.place(*row, column), cell, typeAsText)
		r.set(row, column, unknown)
	case isLength && kind == xlsx.EarlyDate:
		r.notes.Add("%s: the cell is a date by its format, but was read as the number that it holds, %s",
			r.place(*row, column), cell)
	}
}

// restoreLinks refuses a column that has lost most of its links.
func (r *restorer) restoreLinks(column int) (first error) {
	filled, lost := 0, 0
	for i := range r.rows {
		row := &r.rows[i]
		if row.Cell(column) == "" {
			continue
		}
		filled++
		var err error
		switch row.kind(column) {
		case xlsx.Uncalculated:
			err = errUncalculated(row.Cell(column))
		case xlsx.Number:
			r.restoreList(row, column)
		case xlsx.Date:
			err = r.restoreDatedLink(row, column)
		}
		if err != nil {
			lost++
			first = cmp.Or(first, fmt.Errorf("%s: %w", r.place(*row, column), err))
			r.notes.Lead(nil, "a link was lost (%s): %v", r.place(*row, column), err)
			r.set(row, column, "")
		}
	}
	if 2*lost <= filled {
		return nil
	}
	return first
}
