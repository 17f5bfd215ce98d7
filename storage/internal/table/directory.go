package table

import (
	"strings"
	"unicode"

	"maoa/solver/project"
	"maoa/storage/internal/vocabulary"
)

// shared stands for the row of an alias that several activities have.
const shared = -1

// aliases gives the rows that go by each name.
type aliases map[string]int

func (all aliases) add(alias string, row int) {
	if other, taken := all[alias]; taken && other != row {
		all[alias] = shared
	} else if alias != "" {
		all[alias] = row
	}
}

// directory finds activities by ID or, failing that, by whatever else a table calls them.
type directory struct {
	rows map[project.ID]int
	// names has names, outline numbers and IDs in lower case.
	names aliases
	// keys has the IDs of other columns, and IDs without their padding or prefix.
	keys aliases
	// phrases has names without their punctuation, alone and with their IDs. It is made when first needed.
	phrases aliases

	activities []project.Activity
	longest    int // of the names and IDs, in bytes
	parents    []int
	namesakes  map[namesake]int
}

// namesake is a name within one phase.
type namesake struct {
	name  string
	phase int
}

func (b *builder) newDirectory() *directory {
	d := &directory{rows: b.p.Rows(), names: aliases{}, keys: aliases{}, activities: b.p.Activities}
	otherIDs := b.otherIDColumns()
	for i, row := range b.rows {
		a := &b.p.Activities[i]
		d.longest = max(d.longest, len(a.Name)+len(a.ID))
		if b.entries[i].isMade {
			d.keys.add(strings.ToLower(a.Name), i)
			continue
		}
		for _, alias := range []string{a.Name, b.cell(row, Outline), string(a.ID)} {
			d.names.add(strings.ToLower(alias), i)
		}
		if written := b.entries[i].id; !project.ID(written).Valid() {
			d.names.add(strings.ToLower(written), i)
		}
		for _, column := range otherIDs {
			d.keys.add(strings.ToLower(plainID(row.Cell(column))), i)
		}
		if id := b.cell(row, ID); len(otherIDs) == 0 && id != "" {
			d.keys.add(serialOf(id), i)
		}
	}
	return d
}

// otherIDColumns returns columns such as Jira's "Issue id", which other cells may refer to in place of the ID.
func (b *builder) otherIDColumns() (columns []int) {
	for column, field := range b.layout.Columns {
		if (field == Text || field == Ignored) && means(b.headings.Cell(column), ID) {
			columns = append(columns, column)
		}
	}
	return columns
}

func isDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

// serialOf returns the number in an ID such as T-007, or nothing if the ID has no such form.
func serialOf(id string) string {
	digits := strings.TrimLeftFunc(id, func(r rune) bool { return !unicode.IsDigit(r) })
	if !isDigits(digits) {
		return ""
	}
	return strings.TrimLeft(digits, "0")
}

// phraseOf keeps a text's words, without their case, accents or punctuation.
func phraseOf(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	for i, word := range words {
		words[i] = vocabulary.Squash(word)
	}
	return strings.Join(words, " ")
}

// exact finds the row with that ID, name or outline number. It may be shared.
func (d *directory) exact(name string) (row int, known bool) {
	if row, known = d.rows[project.ID(name)]; known {
		return row, true
	}
	if row, known = d.rows[project.ID(plainID(name))]; known {
		return row, true
	}
	row, known = d.names[strings.ToLower(name)]
	return row, known
}

// find is exact, but also takes other keys, and labels such as "#3" and "Task 3".
func (d *directory) find(name string) (row int, known bool) {
	if row, known = d.exact(name); known {
		return row, true
	}
	if row, known = d.keys[strings.ToLower(plainID(name))]; known {
		return row, true
	}
	if unpadded := strings.TrimLeft(name, "#0"); unpadded != name && unpadded != "" {
		return d.find(unpadded)
	}
	if label, rest, cut := strings.Cut(name, " "); cut && vocabulary.Is("label", label) {
		return d.exact(strings.TrimPrefix(rest, "#"))
	}
	return 0, false
}

// findPhrase takes a name with other punctuation or spacing, or one with its ID, as in "3 - Dig" and "Dig (3)".
func (d *directory) findPhrase(text string) (row int, known bool) {
	if !strings.ContainsFunc(text, unicode.IsLetter) {
		return 0, false
	}
	if d.phrases == nil {
		d.phrases = aliases{}
		for i := range d.activities {
			if name, id := phraseOf(d.activities[i].Name), phraseOf(string(d.activities[i].ID)); name != "" {
				d.phrases.add(name, i)
				d.phrases.add(id+" "+name, i)
				d.phrases.add(name+" "+id, i)
			}
		}
	}
	row, known = d.phrases[phraseOf(text)]
	return row, known
}

// findShortened takes the first words, two or more, of just one activity's name.
func (d *directory) findShortened(text string) (row int, known bool) {
	const mostSearched = 2000 // since each search reads every name
	if !strings.Contains(text, " ") || len(d.activities) > mostSearched {
		return 0, false
	}
	for i := range d.activities {
		name := d.activities[i].Name
		if len(name) <= len(text) || name[len(text)] != ' ' || !strings.EqualFold(name[:len(text)], text) {
			continue
		}
		if known {
			return 0, false
		}
		row, known = i, true
	}
	return row, known
}

// beside returns the only activity of that name in the same phase as a row, or shared.
func (d *directory) beside(row int, name string) int {
	if row == noHolder {
		return shared
	}
	if d.namesakes == nil {
		d.namesakes = map[namesake]int{}
		d.parents = (&project.Project{Activities: d.activities}).Parents()
		for i, phase := range d.parents {
			key := namesake{strings.ToLower(d.activities[i].Name), phase}
			if _, taken := d.namesakes[key]; taken {
				d.namesakes[key] = shared
			} else {
				d.namesakes[key] = i
			}
		}
	}
	if found, known := d.namesakes[namesake{strings.ToLower(name), d.parents[row]}]; known && found != row {
		return found
	}
	return shared
}
