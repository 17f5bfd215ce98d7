package table

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
)

// entry is an activity or a phase, as the rows give it.
type entry struct {
	row Row
	// repeats are further rows for the same activity, each with another link or need.
	repeats []Row
	// ways holds the rows of each other way to do it.
	ways     [][]Row
	id, name string
	level    int
	// isBand says that the row has a title in place of its ID and name.
	isBand bool
	// isMade says that it is a phase that cells name, but that has no row.
	isMade bool
}

func (e entry) goesBy(name string) bool {
	return name != "" && (strings.EqualFold(plainID(name), e.id) || strings.EqualFold(name, e.name))
}

// rowsOf returns all the rows about one activity.
func (b *builder) rowsOf(i int) []Row {
	if len(b.entries[i].repeats) == 0 {
		return b.rows[i : i+1]
	}
	return append([]Row{b.rows[i]}, b.entries[i].repeats...)
}

// arrangeRows decides which activities and phases the rows stand for, and in what order.
func (b *builder) arrangeRows() {
	b.gatherEntries()
	b.numberEntries()
	b.findOutline()
	b.rows = b.rows[:0]
	for _, e := range b.entries {
		b.rows = append(b.rows, e.row)
	}
}

// gatherEntries makes an entry of each row, but for those that repeat an activity.
func (b *builder) gatherEntries() {
	byID := map[string]int{}
	merged := 0
	hasBands := b.couldHaveBands()
	for _, row := range b.rows {
		e := entry{row: row, id: plainID(b.cell(row, ID)), name: report.OneLine(b.cell(row, Name))}
		if e.name == "" && hasBands && b.isTitle(b.titleOf(row)) && !b.hasAny(row, Predecessors, Successors) {
			e.id, e.name, e.isBand = "", report.OneLine(b.titleOf(row)), true
		}
		if b.columns[Name] < 0 && b.columns[ID] < 0 {
			e.name = b.cell(row, FromNode) + "-" + b.cell(row, ToNode)
		}
		earlier, isKnown := byID[e.id]
		if !isKnown {
			earlier = len(b.entries) - 1
		}
		if earlier >= 0 && b.joinWay(e, &b.entries[earlier]) {
			continue
		}
		if earlier >= 0 && b.isRepeat(e, b.entries[earlier]) {
			merged++
			b.entries[earlier].repeats = append(b.entries[earlier].repeats, row)
			continue
		}
		if e.id != "" {
			byID[e.id] = len(b.entries)
		}
		b.entries = append(b.entries, e)
	}
	if merged > 0 {
		b.notes.Add("rows that repeat an activity were joined to it, with their links and resources: %d in all", merged)
	}
}

// couldHaveBands reports whether a title in place of an ID would stand out: most rows have a name, and a code
// or nothing for an ID.
func (b *builder) couldHaveBands() bool {
	usual := 0
	for _, row := range b.rows {
		if b.cell(row, Name) != "" && !b.isTitle(b.cell(row, ID)) {
			usual++
		}
	}
	return 3*usual >= len(b.rows)
}

func (b *builder) countFilled(field Field) (count int) {
	for _, row := range b.rows {
		if b.cell(row, field) != "" {
			count++
		}
	}
	return count
}

// hasAny reports whether the row has a value in any column of the fields.
func (b *builder) hasAny(row Row, fields ...Field) bool {
	for column, cell := range row.Cells[:min(len(row.Cells), len(b.layout.Columns))] {
		if cell != "" && slices.Contains(fields, b.layout.Columns[column]) && !isNothing(cell) {
			return true
		}
	}
	return false
}

// titleOf returns the text that may head a band of rows, from a column other than Name.
func (b *builder) titleOf(row Row) string {
	if b.cell(row, Section) != "" && !b.hasAny(row, Duration, Work, Start, Resources) {
		return cmp.Or(b.cell(row, ID), b.cell(row, Section))
	}
	return cmp.Or(b.cell(row, ID), b.cell(row, Outline))
}

// isTitle tells words from a code such as A or A1000, and from a sentence.
func (b *builder) isTitle(cell string) bool {
	const longestTitle, longestCode = 100, 3
	isWords := strings.Contains(cell, " ") || len(cell) > longestCode && !strings.ContainsFunc(cell, unicode.IsDigit)
	return b.columns[Name] >= 0 && !b.notes.Levelled && isWords && len(cell) <= longestTitle &&
		strings.ContainsFunc(cell, unicode.IsLetter) && !strings.HasPrefix(cell, "#")
}

// isRepeat reports whether a row says no more of an earlier activity than another link or need.
func (b *builder) isRepeat(e, earlier entry) bool {
	for _, field := range []Field{Duration, Start, Finish} {
		if cell := b.cell(e.row, field); cell != "" && cell != b.cell(earlier.row, field) {
			return false
		}
	}
	addsMore := func() bool { return b.hasAny(e.row, Predecessors, Successors, Resources) }
	switch {
	case e.id == "" && e.name == "":
		return !b.hasAny(e.row, Duration, Work, Start, Finish, FromNode) && addsMore()
	case e.id != "":
		return e.id == earlier.id && (e.name == "" || e.name == earlier.name) && addsMore()
	}
	// Without IDs, two activities may share a name, unless links use it or it is only a code.
	const longestCode = 2
	if e.name != earlier.name || b.columns[ID] >= 0 || !b.hasAny(e.row, Predecessors, Successors) {
		return false
	}
	isKey := len(e.name) <= longestCode || b.isMentioned(e.name)
	return isKey && !slices.ContainsFunc(b.namesInLinks(e.row), e.goesBy)
}

var (
	mentionSeparators = regexp.MustCompile(`[,;/\n]`)
	leadingNumber     = regexp.MustCompile(`^\d+(?:\.\d+)*`)
	trailingCode      = regexp.MustCompile(`\s*(?:fs|ss|ff|sf)\s*(?:[-+].*)?$`)
)

// namesInLinks returns roughly what a row's links name, in lower case. It serves before the activities are known.
func (b *builder) namesInLinks(row Row) (names []string) {
	for column, field := range b.layout.Columns {
		if field != Predecessors && field != Successors || row.Cell(column) == "" {
			continue
		}
		for _, item := range mentionSeparators.Split(strings.ToLower(row.Cell(column)), -1) {
			item = strings.Trim(item, ` []'"`)
			names = append(names, trailingCode.ReplaceAllString(item, ""))
			if words := strings.Fields(item); !slices.ContainsFunc(words, func(w string) bool { return !isDigits(w) }) {
				names = append(names, words[min(1, len(words)):]...)
			}
			if number := leadingNumber.FindString(item); number != "" && number != names[len(names)-1] {
				names = append(names, number)
			}
		}
	}
	return names
}

func (b *builder) isMentioned(name string) bool {
	if b.mentioned == nil {
		b.mentioned = map[string]bool{}
		for _, row := range b.rows {
			for _, linked := range b.namesInLinks(row) {
				b.mentioned[plainID(linked)] = true
			}
		}
	}
	return name != "" && b.mentioned[strings.ToLower(name)]
}

// idSeparators replaces what would part an ID in a list of links.
var idSeparators = strings.NewReplacer(", ", " ", "; ", " ", ",", ".", ";", ".")

func (b *builder) addActivities() error {
	b.p.Activities = make([]project.Activity, len(b.rows))
	b.actuals = make([]project.Progress, len(b.rows))
	first := map[project.ID]string{}
	repeated := b.countRepeatedIDs()
	err := b.each(func(i int, row Row, a *project.Activity) error {
		e := b.entries[i]
		a.ID, a.Name, a.Notes, a.Level = project.ID(e.id), e.name, b.cell(row, Notes), e.level
		if e.id != "" && !a.ID.Valid() {
			a.ID, a.Name = project.ID(report.OneLine(idSeparators.Replace(e.id))), cmp.Or(a.Name, report.OneLine(e.id))
			b.notes.About(a, "its ID was “%s”, but an ID cannot have a comma, semicolon or line break", text.Excerpt(e.id))
		}
		switch earlier, isTaken := first[a.ID]; {
		case a.ID == "":
		case isTaken && !b.canRenumber(e.id, repeated):
			return b.in(b.columns[ID], a, fmt.Errorf("the ID %s is already used on %s: "+
				"give each activity its own, so that links can tell them apart", a.ID, earlier))
		case isTaken:
			b.notes.Add("%s repeats the ID %s of %s, and was given another", row.Place, a.ID, earlier)
			a.ID, a.Name = "", cmp.Or(a.Name, e.id)
		default:
			first[a.ID] = row.Place
		}
		return nil
	})()
	next := 0
	for i := range b.p.Activities {
		for a := &b.p.Activities[i]; a.ID == ""; {
			next++
			if id := project.ID("N" + strconv.Itoa(next)); first[id] == "" {
				a.ID = id
			}
		}
	}
	b.p.NormaliseLevels()
	b.directory = b.newDirectory()
	return err
}

func (b *builder) countRepeatedIDs() (count int) {
	seen := map[string]bool{}
	for _, e := range b.entries {
		if e.id != "" && seen[e.id] {
			count++
		}
		seen[e.id] = true
	}
	return count
}

// canRenumber allows a repeated ID that no link can mean: a slip in a longer table, or any in one without links.
func (b *builder) canRenumber(id string, repeated int) bool {
	const rowsForEachSlip = 8
	if !b.hasLinks() {
		return len(b.entries) > 2*repeated || b.columns[Start] >= 0
	}
	return len(b.linkTables) == 0 && !b.isMentioned(id) && rowsForEachSlip*repeated <= len(b.entries)
}
