package table

import (
	"slices"
	"strings"

	"maoa/storage/internal/vocabulary"
)

// isCaptions knows Primavera's two rows: the names of a database's columns, and under them the headings for people.
func isCaptions(upper, lower Row) bool {
	technical := 0
	for _, cell := range upper.Cells {
		if strings.Contains(cell, "_") {
			technical++
		}
	}
	return 2*technical > len(upper.Cells) && !hasValues(lower) && judgeHeadings(lower).known >= max(2, len(lower.Cells)/3)
}

// isStacked reports whether two rows are the halves of one row of headings, as "Planned" is over "Start".
func isStacked(upper, lower Row) bool {
	above, below := judgeHeadings(upper), judgeHeadings(lower)
	if hasValues(Row{Cells: lower.Cells[:min(len(lower.Cells), lastKnown(upper)+1)]}) {
		return false
	}
	completes, qualifies, refines := false, false, false
	for column, cell := range upper.Cells {
		under := lower.Cell(column)
		switch {
		case cell == "" || strings.HasSuffix(cell, ":"):
		case under == "" || under == cell:
			completes = completes || strengthsOf(cell).leads(ID, Name)
		case above.isWhole && isCalledStart(upper, lower, column):
			return false
		case vocabulary.Qualifies(cell) && strengthsOf(under).leads(Start, Finish, Duration),
			strengthsOf(cell).leads(Duration, timeTaken) && strengthsOf(under)[Optimistic] > 0:
			qualifies = true
		case strengthsOf(under).leads(Start, Finish, Optimistic, Pessimistic, Predecessors, FromNode):
			refines = true
		case strengthsOf(cell).leads(Resources, headcount) && upper.Cell(column+1) == "" && lower.Cell(column+1) != "":
			refines = true
		}
	}
	if completes {
		return above.known+below.known > 1 && !below.isWhole && (qualifies || refines || below.known > 1)
	}
	return qualifies && below.known > 1 && !hasValues(upper) || isBroken(upper, lower)
}

// isCalledStart knows a first activity whose ID or name is Start, with no Finish beside it as a heading would have.
func isCalledStart(headings, row Row, column int) bool {
	return strengthsOf(headings.Cell(column)).leads(ID, Name) && strengthsOf(row.Cell(column)).leads(Start) &&
		row.Cell(column+1) == ""
}

// isBroken knows headings that were each written in two words, one above the other: "Immediate", "predecessor".
func isBroken(upper, lower Row) bool {
	joined := 0
	for column, cell := range upper.Cells {
		under := lower.Cell(column)
		if cell != "" && under != "" && vocabulary.Is("heading", cell+under) {
			joined++
		}
	}
	return joined > 1 && !hasValues(upper) && !hasValues(lower)
}

func lastKnown(row Row) int {
	for column, cell := range slices.Backward(row.Cells) {
		if meaningsOf(cell) != nil {
			return column
		}
	}
	return -1
}

// stack joins the halves of headings. A cell of the upper row reaches over the blank ones that follow it.
func stack(upper, lower Row) Row {
	joined := lower
	joined.Cells = make([]string, max(len(upper.Cells), len(lower.Cells)))
	group, reach := "", 0
	for column := range joined.Cells {
		above, below := upper.Cell(column), lower.Cell(column)
		if reach++; above != "" {
			group, reach = above, 0
		}
		meanings := strengthsOf(below)
		isInGroup := reach == 0 || !meanings.firmest().Reaches(vocabulary.Reworded) ||
			meanings.leads(Start, Finish, Duration, timeTaken, likely, Optimistic, Pessimistic)
		switch {
		case below == "" || below == above:
			joined.Cells[column], group = above, ""
		case !isInGroup:
			joined.Cells[column], group = below, ""
		case vocabulary.Qualifies(group) || strengthsOf(group).firmest() > 0 && !isCalendarLabel(below):
			joined.Cells[column] = joinHalves(group, below)
		default:
			joined.Cells[column] = below
		}
	}
	return joined
}

func joinHalves(group, below string) string {
	whole, part := strengthsOf(group), strengthsOf(below)
	switch {
	case whole.leads(Resources, headcount) && !part.firmest().Reaches(vocabulary.Reworded):
		return below // the name of a resource
	case len(below) <= 2 && part.firmest() > 0 && !vocabulary.Qualifies(group): // a symbol, such as a, m or b
		if unit, _, named := vocabulary.HeadingUnit(group); named {
			return below + " (" + string(unit) + ")"
		}
		return below
	}
	return group + " " + below
}
