package document

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage"
	"maoa/storage/textfield"
)

// A pasted block can have these columns too, though they are not typed into.
const (
	idField    Field = "ID"
	levelField Field = "Level"
)

// pastedFields are in the order in which they are set. Names come first, since predecessors may be
// given by name.
var pastedFields = slices.Concat(Fields(), workingFields, estimatingFields, choiceFields, ProgressFields())

// Copy returns activities as rows for a spreadsheet, under headings.
func Copy(p *project.Project, s Selection) string {
	blocks := s.blocks(p)
	fields := Fields()
	for _, f := range slices.Concat(workingFields, estimatingFields, choiceFields, TextFields(p)) {
		if f.usedIn(p, blocks) {
			fields = append(fields, f)
		}
	}
	table := [][]string{{string(idField)}}
	for _, f := range append(fields, levelField) {
		table[0] = append(table[0], string(f))
	}
	for _, b := range blocks {
		for row := b.from; row < b.to; row++ {
			cells := []string{string(p.Activities[row].ID)}
			for _, f := range fields {
				cells = append(cells, f.Text(p, row))
			}
			level := 1 + p.Activities[row].Level - p.Activities[b.from].Level
			table = append(table, append(cells, strconv.Itoa(level)))
		}
	}
	return storage.JoinCells(table)
}

func (f Field) usedIn(p *project.Project, blocks []block) bool {
	for _, b := range blocks {
		for row := b.from; row < b.to; row++ {
			if f.Text(p, row) != "" {
				return true
			}
		}
	}
	return false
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
	if headed := d.fieldsHeaded(table[0]); headed != nil {
		fields, table, inserting = headed, table[1:], true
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

// fieldsHeaded returns the field of each column, or nil if the cells are not a row of headings.
func (d *Draft) fieldsHeaded(cells []string) []Field {
	isMarked := func(heading string) bool {
		_, marked := textfield.Name(heading)
		return marked || slices.Contains(choiceFields, Field(heading))
	}
	// Text fields may outnumber the headings by which the row is known.
	meanings := storage.FieldsOf(slices.DeleteFunc(slices.Clone(cells), isMarked))
	if meanings == nil {
		return nil
	}
	fields := make([]Field, len(cells))
	for column, heading := range cells {
		if isMarked(heading) {
			fields[column] = Field(heading)
			continue
		}
		if len(meanings) > 0 {
			fields[column], meanings = Field(meanings[0]), meanings[1:]
		}
		if slices.Contains(estimatingFields, Field(heading)) {
			fields[column] = Field(heading)
		}
		if !fields[column].isPasted() && d.FieldIndex(heading) >= 0 {
			fields[column] = TextField(heading)
		}
	}
	return fields
}

func (f Field) isPasted() bool {
	_, isText := f.textName()
	return isText || f == idField || f == levelField || slices.Contains(pastedFields, f)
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
		*a = project.Activity{ID: project.ID(own), Duration: d.Calendar.DayLength, Pauses: true}
		if !keep {
			a.ID = next()
		}
		if level := cellOf(cells, fields, levelField); level != "" {
			var err error
			if a.Level, err = strconv.Atoi(level); err != nil {
				return nil, fmt.Errorf("pasted row %d: “%s” is not an outline level", i+1, level)
			}
		}
		d.Added = append(d.Added, a.ID)
		if own != "" {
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
	var lacking []string
	for _, f := range slices.Concat(pastedFields, d.provideTextFields(fields)) {
		column := slices.Index(fields, f)
		for i, cells := range table {
			if column < 0 || column >= len(cells) || !f.AppliesTo(d.Project, rows[i]) {
				continue
			}
			if cells[column] == "" && slices.Contains(ProgressFields(), f) && givesProgress(cells, fields) {
				continue // clearing it would undo the row's other cells
			}
			if needs := cellOf(cells, fields, Needs); f == Duration && needs != "" {
				d.provideCrew(rows[i], cells[column], needs)
			}
			err := d.set(rows[i], f, cells[column], find)
			if errors.Is(err, errOutOfOrder) && slices.Contains(fields, idField) {
				continue // a whole row arrives as it was copied, and is warned of
			}
			if errors.Is(err, errNoSuchCalendar) {
				lacking = append(lacking, strings.TrimSpace(cells[column]))
			} else if err != nil {
				return fmt.Errorf("pasted row %d, %s: %w", i+1, f, err)
			}
		}
	}
	if len(lacking) > 0 {
		activities := Count(len(lacking), "pasted activity has", "pasted activities have")
		slices.Sort(lacking)
		names := strings.Join(slices.Compact(lacking), "” or “")
		d.note("This plan has no calendar “%s”, so %s none.", names, activities)
	}
	if leavesOutCells(table, fields) {
		d.note("Some pasted columns were left out, since they are not ones that can be set.")
	}
	return nil
}

func givesProgress(cells []string, fields []Field) bool {
	return slices.ContainsFunc(ProgressFields(), func(f Field) bool { return cellOf(cells, fields, f) != "" })
}

func leavesOutCells(table [][]string, fields []Field) bool {
	for _, cells := range table {
		for column, cell := range cells {
			if cell != "" && (column >= len(fields) || !fields[column].isPasted()) {
				return true
			}
		}
	}
	return false
}
