package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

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
		for i := range r.rows {
			r.ids[strconv.Itoa(i+1)] = true
		}
	}
	for column, field := range layout.Columns {
		for i := range r.rows {
			if err := r.restore(&r.rows[i], column, field); err != nil {
				return nil, fmt.Errorf("%s: %w", r.place(r.rows[i], column), err)
			}
		}
	}
	return rows, nil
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

func (r *restorer) restore(row *Row, column int, field Field) error {
	cell, kind := row.Cell(column), row.kind(column)
	isLink := field == Predecessors || field == Successors
	isLength := slices.Contains([]Field{Duration, Work, Optimistic, Pessimistic, Remaining, Lag}, field)
	switch {
	case kind == xlsx.Text || field == Ignored:
	case kind == xlsx.Uncalculated:
		const advice = "open the workbook in Excel and save it"
		if isLink {
			return fmt.Errorf("the formula “%s” has no stored value, and could not be worked out: %s",
				text.Excerpt(cell), advice)
		}
		r.notes.Add("%s: the formula “%s” has no stored value, and could not be worked out: %s",
			r.place(*row, column), text.Excerpt(cell), advice)
		r.set(row, column, "")
	case isLink && kind == xlsx.Number:
		r.restoreList(row, column)
	case isLink && kind == xlsx.Date:
		return r.restoreDatedLink(row, column)
	case isLength && kind == xlsx.Date:
		r.notes.Add("%s: “%s” is a date, as Excel makes of 3-4 or 1/2, so it was left out: %s",
			r.place(*row, column), cell, typeAsText)
		r.set(row, column, "")
	case (isLength || isLink) && kind == xlsx.EarlyDate:
		r.notes.Add("%s: the cell is a date by its format, but was read as the number that it holds, %s",
			r.place(*row, column), cell)
	}
	return nil
}

// typedAs lists the numbers with points that Excel may have made a cell of. It drops the zero of 1.10,
// and in much of Europe takes 1.2 and 1.2.3 for dates.
func typedAs(cell string, kind xlsx.Kind) []string {
	if kind == xlsx.Number && strings.Contains(cell, ".") {
		return []string{cell, cell + "0", cell + "00"}
	}
	date, err := time.Parse(time.DateOnly, cell)
	if kind != xlsx.Date || err != nil {
		return nil
	}
	year := "." + strconv.Itoa(date.Year()%100)
	return []string{date.Format("2.1"), date.Format("2.1") + year}
}

// restoreNumbering mends a column of outline numbers, in which each follows from the one above. It returns them.
func (r *restorer) restoreNumbering(column int) map[string]bool {
	all, above := map[string]bool{}, ""
	for i := range r.rows {
		row := &r.rows[i]
		cell := row.Cell(column)
		if cell == "" {
			continue
		}
		for _, typed := range typedAs(cell, row.kind(column)) {
			if !followsInOutline(above, typed) {
				continue
			}
			if typed != cell {
				r.notes.Add("%s: Excel holds %s, which was read as %s, since it follows %s",
					r.place(*row, column), cell, typed, above)
				r.set(row, column, typed)
			}
			break
		}
		above = row.Cell(column)
		all[above] = true
	}
	return all
}

// followsInOutline reports whether a number is the first under another, or the next after it or after a phase of it.
func followsInOutline(above, number string) bool {
	parts := strings.Split(above, ".")
	for depth, part := range parts {
		n, err := strconv.Atoi(part)
		next := strings.Join(append(slices.Clone(parts[:depth]), strconv.Itoa(n+1)), ".")
		if err == nil && (number == next || number == next+".1") {
			return true
		}
	}
	return number == above+".1"
}

// readings lists what a link's cell may have been, of those that name activities, the likeliest first.
func (r *restorer) readings(cell string, kind xlsx.Kind, column int) []string {
	var asIDs, asLists, asOutline []string
	for _, typed := range typedAs(cell, kind) {
		if r.ids[typed] {
			asIDs = append(asIDs, typed)
		} else if r.outlineNumbers[typed] {
			asOutline = append(asOutline, typed)
		}
		first, second, _ := strings.Cut(typed, ".")
		if kind == xlsx.Number && first != second && r.ids[first] && r.ids[second] {
			asLists = append(asLists, first+","+second)
		}
	}
	if list := r.withoutThousands(cell); list != "" {
		asLists = append(asLists, list)
	}
	// A column that has other outline numbers is unlikely to have IDs.
	if len(asOutline) > 0 && r.namesOutline(column) {
		return slices.Concat(asIDs, asOutline, asLists)
	}
	return slices.Concat(asIDs, asLists, asOutline)
}

// namesOutline reports whether one of the first links can only be an outline number.
func (r *restorer) namesOutline(column int) bool {
	const sample = 200
	return slices.ContainsFunc(r.rows[:min(len(r.rows), sample)], func(row Row) bool {
		cell := row.Cell(column)
		first, second, _ := strings.Cut(cell, ".")
		couldBeList := row.kind(column) == xlsx.Number && r.ids[first] && r.ids[second]
		return r.outlineNumbers[cell] && !r.ids[cell] && !couldBeList
	})
}

// withoutThousands returns the list, such as 101,102, that Excel took for one number, or nothing.
func (r *restorer) withoutThousands(cell string) string {
	if r.ids[cell] || len(cell) <= 3 {
		return ""
	}
	var items []string
	for end := len(cell); end > 0; end -= 3 {
		item := cell[max(0, end-3):end]
		if !r.ids[item] {
			return ""
		}
		items = slices.Insert(items, 0, item)
	}
	return strings.Join(items, ",")
}

func (r *restorer) restoreList(row *Row, column int) {
	cell := row.Cell(column)
	readings := r.readings(cell, xlsx.Number, column)
	// In a plan that numbers its activities 1.1, 1.2, a link that is one of those is seldom a list.
	if r.ids[cell] {
		readings = slices.DeleteFunc(readings, func(reading string) bool { return strings.Contains(reading, ",") })
	}
	switch {
	case len(readings) == 0 || len(readings) == 1 && readings[0] == cell:
		return
	case len(readings) == 1:
		r.notes.Add("%s: Excel holds the number %s, which was read as “%s”", r.place(*row, column), cell, readings[0])
	default:
		r.notes.Add("%s: the number %s is ambiguous: it was read as “%s”, but may be “%s”; to be sure, %s",
			r.place(*row, column), cell, readings[0], strings.Join(readings[1:], "” or “"), typeAsText)
	}
	r.set(row, column, strings.ReplaceAll(readings[0], ",", ";"))
}

func (r *restorer) restoreDatedLink(row *Row, column int) error {
	cell := row.Cell(column)
	if r.ids[cell] { // Excel did the same to the ID
		return nil
	}
	readings := r.readings(cell, xlsx.Date, column)
	if date, err := time.Parse(time.DateOnly, cell); err == nil {
		for _, typed := range slices.Compact([]string{date.Format("1-2"), date.Format("2-1")}) {
			if r.ids[typed] {
				readings = append(readings, typed)
			}
		}
	}
	if len(readings) != 1 {
		return fmt.Errorf("“%s” is a date, as Excel makes of a list such as 3-4 or 1/2: %s, like 3;4", cell, typeAsText)
	}
	r.notes.Add("%s: Excel holds the date %s, which was read as “%s”", r.place(*row, column), cell, readings[0])
	r.set(row, column, readings[0])
	return nil
}
