package document

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage"
)

// A pasted block can have these columns too, though they are not typed into.
const (
	idField    Field = "ID"
	levelField Field = "Level"
)

// Copy returns activities as rows for a spreadsheet, under headings.
func Copy(p *project.Project, s Selection) string {
	table := [][]string{{string(idField)}}
	for _, f := range append(Fields(), levelField) {
		table[0] = append(table[0], string(f))
	}
	for _, b := range s.blocks(p) {
		for row := b.from; row < b.to; row++ {
			cells := []string{string(p.Activities[row].ID)}
			for _, f := range Fields() {
				cells = append(cells, f.Text(p, row))
			}
			table = append(table, append(cells, strconv.Itoa(1+p.Activities[row].Level-p.Activities[b.from].Level)))
		}
	}
	return storage.JoinCells(table)
}

// Target is where a paste lands.
type Target struct {
	// Rows are the rows in view from the cursor's on. Beyond them, rows are added.
	Rows []int
	// Fields are the grid's from the cursor's column on. An empty one is a column that cannot be set.
	Fields []Field
	// WholeRows says that the cursor is on the ID, so that the block is inserted rather than written over.
	WholeRows bool
}

// Paste takes cells from a spreadsheet. A block with headings or IDs becomes new rows at the cursor.
// Any other is written from the cursor on, as in a spreadsheet.
func (d *Draft) Paste(clipboard string, target Target) error {
	table, err := storage.SplitCells(strings.ReplaceAll(clipboard, "\r\n", "\n"))
	if err != nil {
		return err
	}
	if len(table) == 0 {
		return errors.New("the clipboard holds no text")
	}
	fields, inserting := target.Fields, target.WholeRows
	if headings := storage.FieldsOf(table[0]); headings != nil {
		fields, table, inserting = nil, table[1:], true
		for _, heading := range headings {
			fields = append(fields, Field(heading))
		}
	} else if len(fields) > 0 && fields[0] == Name && beginsWithIDs(table) {
		fields, inserting = append([]Field{idField}, fields...), true
	}
	rows, at := target.Rows[:min(len(target.Rows), len(table))], len(d.Activities)
	if inserting && len(rows) > 0 {
		rows, at = nil, rows[0]
	}
	renamed, err := d.insertBlank(at, table[len(rows):], fields)
	if err != nil {
		return err
	}
	rows = slices.Clip(rows)
	for i := range len(table) - len(rows) {
		rows = append(rows, at+i)
	}
	return d.fill(rows, table, fields, renamed)
}

func beginsWithIDs(table [][]string) bool {
	return !slices.ContainsFunc(table, func(cells []string) bool {
		_, err := strconv.Atoi(cells[0])
		return err != nil || len(cells) < 2
	})
}

func cellOf(cells []string, fields []Field, f Field) string {
	if column := slices.Index(fields, f); column >= 0 && column < len(cells) {
		return cells[column]
	}
	return ""
}

// insertBlank makes a row for each of the table's, and maps the table's IDs to theirs.
func (d *Draft) insertBlank(at int, table [][]string, fields []Field) (map[string]project.ID, error) {
	block := project.Project{Activities: make([]project.Activity, len(table))}
	renamed, next, taken := map[string]project.ID{}, d.numbering(), d.Rows()
	// IDs are kept if they all can be, so that cutting and pasting moves rows.
	keep := true
	for _, cells := range table {
		id := project.ID(cellOf(cells, fields, idField))
		_, used := taken[id]
		keep, taken[id] = keep && !used && id.Valid(), 0
	}
	for i, cells := range table {
		a, own := &block.Activities[i], cellOf(cells, fields, idField)
		if a.ID, a.Duration = project.ID(own), d.Calendar.DayLength; !keep {
			a.ID = next()
		}
		if level := cellOf(cells, fields, levelField); level != "" {
			var err error
			if a.Level, err = strconv.Atoi(level); err != nil {
				return nil, fmt.Errorf("pasted row %d: “%s” is not an outline level", i+1, level)
			}
		}
		if d.Added = append(d.Added, a.ID); own != "" {
			renamed[own] = a.ID
		}
	}
	block.NormaliseLevels()
	d.insert(at, d.levelAt(at), block.Activities)
	return renamed, nil
}

func (d *Draft) fill(rows []int, table [][]string, fields []Field, renamed map[string]project.ID) error {
	existing := d.finder()
	find := func(name string) (project.ID, bool) {
		if id, pasted := renamed[name]; pasted {
			return id, true
		}
		return existing(name)
	}
	// Names come first, since predecessors may be given by name.
	for _, f := range Fields() {
		if !slices.Contains(fields, f) {
			continue
		}
		for i, cells := range table {
			if column := slices.Index(fields, f); column >= len(cells) || !f.AppliesTo(d.Project, rows[i]) {
				continue
			}
			if err := d.set(rows[i], f, cellOf(cells, fields, f), find); err != nil {
				return fmt.Errorf("pasted row %d, %s: %w", i+1, f, err)
			}
		}
	}
	for _, cells := range table {
		for column, cell := range cells {
			if cell != "" && (column >= len(fields) || !slices.Contains(append(Fields(), idField, levelField), fields[column])) {
				d.note("Some pasted columns were left out, since they are not ones that can be set.")
				return nil
			}
		}
	}
	return nil
}
