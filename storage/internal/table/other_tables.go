package table

import (
	"slices"
	"strconv"
)

// opensOtherTable reports whether a row heads a table of something else, such as workings below a plan. It stands
// apart from the rows above, and its headings are mostly not those of the plan's columns.
func opensOtherTable(headings Row, body []Row, i int) bool {
	row := body[i]
	if i < 2 || i+1 == len(body) || !couldBeHeadings(row) || !standsApart(body[i-1], row) || hasValues(row) {
		return false
	}
	kept, moved := 0, 0
	for column, cell := range row.Cells {
		isSame := func(heading string) bool { return squash(heading) == squash(cell) }
		isMeant := func(field Field) bool { return means(headings.Cell(column), field) }
		switch meanings := meaningsOf(cell); {
		case squash(cell) == "":
		case isSame(headings.Cell(column)) || slices.ContainsFunc(meanings, isMeant):
			kept++
		case meanings != nil || slices.ContainsFunc(headings.Cells, isSame):
			moved++
		}
	}
	return moved > max(1, kept) && countFilled(row) > 2
}

// standsApart reports whether there is a blank above each of a row's cells.
func standsApart(above, row Row) bool {
	if numberOfPlace(row) > numberOfPlace(above)+1 {
		return true
	}
	for column, cell := range row.Cells {
		if cell != "" && above.Cell(column) != "" {
			return false
		}
	}
	return true
}

func numberOfPlace(row Row) (number int) {
	if parts := placeNumber.FindStringSubmatch(row.Place); parts != nil {
		number, _ = strconv.Atoi(parts[2])
	}
	return number
}

// fromNextSection skips to the next table of a kind that is read. The result is empty if there is none, but not nil.
func fromNextSection(rows []Row) []Row {
	if next := slices.IndexFunc(rows, func(row Row) bool { return sectionOf(row) != noSection }); next >= 0 {
		return rows[next:]
	}
	return []Row{}
}
