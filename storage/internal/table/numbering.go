package table

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
)

// numberEntries gives IDs to the rows of a table that has none: the numbers by which its links know them.
func (b *builder) numberEntries() {
	hasIDs := b.columns[ID] >= 0
	if hasIDs && !b.linksMissIDs() || !hasIDs && b.adoptOutlineNumbers() {
		return
	}
	plain := make([]int, len(b.entries))
	for i := range plain {
		plain[i] = i + 1
	}
	best := numbering{numbers: plain}
	links := b.numberedLinks()
	if len(links) > 0 {
		best = b.chooseNumbering(plain, links)
	}
	switch {
	case hasIDs && best.faults(links) > 0:
		return
	case hasIDs:
		b.notes.Lead(nil, "the links do not match the IDs under “%s”, and were read as row numbers, %s",
			b.heading(b.columns[ID]), cmp.Or(best.note, "counting from 1"))
		b.keepAsText(ID)
	case best.note != "":
		b.notes.Lead(nil, "the table has no IDs, so its links were read as row numbers, %s", best.note)
	}
	for i, number := range best.numbers {
		b.entries[i].id = strconv.Itoa(number)
	}
}

// linksMissIDs reports whether the IDs are codes that no link uses, while many links are numbers that are not IDs.
func (b *builder) linksMissIDs() bool {
	isCode := func(e entry) bool { return e.id != "" && !isDigits(e.id) }
	if b.notes.Levelled || len(b.otherIDColumns()) > 0 || !slices.ContainsFunc(b.entries, isCode) {
		return false
	}
	numbers := map[string]bool{"0": true}
	for _, e := range b.entries {
		if isCode(e) && b.isMentioned(e.id) {
			return false
		}
		numbers[serialOf(e.id)] = true
	}
	links, missing := b.numberedLinks(), 0
	for _, link := range links {
		if !numbers[strconv.Itoa(link.number)] {
			missing++
		}
	}
	return 3*missing > len(links)
}

// adoptOutlineNumbers makes the outline numbers the IDs if the links use them, or if the names are numbers
// that they use.
func (b *builder) adoptOutlineNumbers() bool {
	for _, field := range []Field{Outline, Name} {
		codes, isUsed := map[string]bool{}, false
		for _, e := range b.entries {
			code := b.cell(e.row, field)
			if code == "" {
				continue
			}
			if codes[code] || !project.ID(code).Valid() || field == Name && !isDigits(code) {
				isUsed = false
				break
			}
			codes[code] = true
			isUsed = isUsed || (field == Name || !isDigits(plainID(code))) && b.isMentioned(code)
		}
		if !isUsed {
			continue
		}
		for i, e := range b.entries {
			b.entries[i].id = plainID(b.cell(e.row, field))
		}
		return true
	}
	return false
}

// numbering is one way to count the rows.
type numbering struct {
	numbers []int
	note    string
}

// numberedLink is a number in a row's links.
type numberedLink struct{ holder, number int }

func (b *builder) numberedLinks() (links []numberedLink) {
	for i, e := range b.entries {
		for _, linked := range b.namesInLinks(e.row) {
			if number, err := strconv.Atoi(plainID(linked)); err == nil {
				links = append(links, numberedLink{i, number})
			}
		}
	}
	return links
}

// chooseNumbering counts blank rows as planning tools do, unless another count makes more sense of the links.
func (b *builder) chooseNumbering(plain []int, links []numberedLink) numbering {
	onSheet, top := b.sheetRows()
	shifted := func(numbers []int, by int) []int {
		numbers = slices.Clone(numbers)
		for i := range numbers {
			numbers[i] += by
		}
		return numbers
	}
	candidates := []numbering{
		{shifted(onSheet, -top), "counting the rows that are blank or skipped"},
		{plain, "not counting the rows that are blank or skipped"},
	}
	if slices.Equal(candidates[0].numbers, plain) {
		candidates = []numbering{{numbers: plain}}
	}
	best := slices.MinFunc(candidates, func(a, b numbering) int { return a.faults(links) - b.faults(links) })
	// A single bad link is no reason to move all the others.
	rarer := []numbering{{onSheet, "as the sheet numbers its rows"}, {shifted(plain, -1), "counting from 0"}}
	for _, other := range rarer {
		if best.faults(links) > 1 && other.faults(links) == 0 {
			return other
		}
	}
	return best
}

// faults counts the links that would name no activity, or their own.
func (n numbering) faults(links []numberedLink) (count int) {
	for _, link := range links {
		row, found := slices.BinarySearch(n.numbers, link.number)
		if found && row == link.holder || !found && link.number != 0 {
			count++
		}
	}
	return count
}

var placeNumber = regexp.MustCompile(`(line|row) (\d+)`)

// sheetRows returns the row of each entry on its sheet, and that of the last row of headings.
func (b *builder) sheetRows() (numbers []int, top int) {
	breaks := 0 // a cell of text may run over several lines, and is still one row
	numberOf := func(row Row) int {
		parts := placeNumber.FindStringSubmatch(row.Place)
		if parts == nil {
			return 0
		}
		number, _ := strconv.Atoi(parts[2])
		number -= breaks
		if parts[1] == "line" {
			breaks += strings.Count(strings.Join(row.Cells, ""), "\n")
		}
		return number
	}
	top = max(numberOf(b.headings), numberOf(b.subheadings))
	last := top
	for _, e := range b.entries {
		last = max(last+1, numberOf(e.row))
		numbers = append(numbers, last)
	}
	return numbers, top
}
