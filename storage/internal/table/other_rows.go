package table

import (
	"cmp"
	"slices"
	"strings"

	"maoa/storage/internal/vocabulary"
)

// readSubheadings takes a first row that has units, or headings again, as P6 has under its field names.
func (b *builder) readSubheadings(row Row) bool {
	// A unit such as m3 in another column does not make it an activity, if the duration is a word.
	word := strings.Trim(b.cell(row, Duration), "()[] ")
	if strings.ContainsAny(cmp.Or(word, strings.Join(row.Cells, "")), "0123456789") {
		return false
	}
	if means(word, Duration) && (means(b.cell(row, ID), ID) || means(b.cell(row, Name), Name)) {
		b.subheadings = row
		return true
	}
	if !empty(b.cell(row, ID)) || !empty(b.cell(row, Name)) || b.isSectionTitle(row) {
		return false
	}
	if _, isUnit := b.measureIn(word); !isUnit {
		b.skip(row)
	}
	b.subheadings = row
	return true
}

func (b *builder) isSectionTitle(row Row) bool {
	return b.isTitle(b.titleOf(row)) && b.cell(row, Duration) == ""
}

// isTotalLabel knows "Total", and also "Total days" and "Project total", but not "Total station survey".
func isTotalLabel(cell string) bool {
	const mostWords = 3
	words := strings.Fields(cell)
	if len(words) > mostWords || !strings.ContainsFunc(cell, func(r rune) bool { return r > '9' }) {
		return false
	}
	isTotal := func(word string) bool { return vocabulary.Is("total", word) }
	isOther := func(word string) bool {
		return !isTotal(word) && !vocabulary.Is("totalled", word) && !means(word, Duration) && !means(word, Work)
	}
	return isTotal(cell) || len(words) > 1 && slices.ContainsFunc(words, isTotal) && !slices.ContainsFunc(words, isOther)
}

func (b *builder) isTotal(row Row) bool {
	id, name := b.cell(row, ID), b.cell(row, Name)
	if id == "" && name == "" {
		return slices.ContainsFunc(row.Cells, isTotalLabel)
	}
	return isTotalLabel(cmp.Or(id, name)) && !b.hasAny(row, Predecessors)
}

// isRemark judges a row with a single cell. A name or a title makes it an activity or a phase, and a link or
// a resource goes on from the row above.
func (b *builder) isRemark(row Row) bool {
	if name := b.cell(row, Name); name != "" {
		return strings.HasPrefix(name, "#")
	}
	isMore := len(b.rows) > 0 && b.hasAny(row, Predecessors, Successors, Resources) &&
		!strings.HasPrefix(row.Cells[len(row.Cells)-1], "#") && len(row.Cells) > 1
	return !isMore && !b.isSectionTitle(row)
}

// isActualsRow knows the second of an activity's two rows, which are marked as in "Plan" and "Actual".
func (b *builder) isActualsRow(row Row) bool {
	if len(b.rows) == 0 || b.columns[Name] < 0 {
		return false
	}
	planned := b.rows[len(b.rows)-1]
	for _, field := range []Field{ID, Name} {
		if cell := b.cell(row, field); cell != "" && cell != b.cell(planned, field) {
			return false
		}
	}
	for column, cell := range row.Cells {
		meaning, _ := b.language.Meaning("word", cell)
		if above := planned.Cell(column); meaning == "actual" && above != cell && vocabulary.Qualifies(above) {
			return true
		}
	}
	return false
}

// isUnused knows a template's spare row, which has only what its formulas make of nothing.
func (b *builder) isUnused(row Row) bool {
	if b.columns[Name] < 0 || b.cell(row, Name) != "" || b.cell(row, ID) != "" || b.notes.Levelled {
		return false
	}
	duration := b.cell(row, Duration)
	hasDuration := !isNothing(duration) && !isUnknown(duration) && plainID(duration) != "0"
	return !hasDuration && !b.isSectionTitle(row) &&
		!b.hasAny(row, Work, Start, Finish, Predecessors, Successors, Resources, FromNode)
}
