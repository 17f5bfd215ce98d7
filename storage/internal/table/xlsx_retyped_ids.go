package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"maoa/storage/internal/xlsx"
)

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
