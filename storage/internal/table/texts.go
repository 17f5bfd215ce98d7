package table

import (
	"cmp"
	"slices"
	"strconv"

	"maoa/solver/project"
	"maoa/storage/internal/text"
	"maoa/storage/textfield"
)

// readTexts makes a text field of each column that is mapped to Text.
func (b *builder) readTexts() {
	var columns []int // by field
	for column, meaning := range b.layout.Columns {
		if meaning != Text {
			continue
		}
		name, _ := textfield.Name(b.headings.Cell(column))
		name = cmp.Or(name, "Column "+strconv.Itoa(column+1))
		if len(b.p.Fields) == project.MaxFields {
			b.notes.Add("the column “%s” was not imported: the limit is %d text fields",
				text.Excerpt(name), project.MaxFields)
			continue
		}
		b.p.AddField(name)
		columns = append(columns, column)
	}
	for i, row := range b.rows {
		for field, column := range slices.Backward(columns) { // the last first, so that a row's texts grow once
			b.notes.KeepText(b.p, i, field, row.Cell(column))
		}
	}
}

// addTexts adds a column for each text field. Its heading is the bare name if that is sure to read back as text.
func (e *export) addTexts(rows [][]cell) {
	p, first := e.Project, len(rows[0])
	for field, name := range p.Fields {
		isTaken := slices.ContainsFunc(rows[0][:first], func(heading cell) bool { return heading.text == name })
		if _, marked := textfield.Name(name); marked || isTaken {
			name = textfield.Heading(name)
		}
		rows[0] = append(rows[0], cell{text: name})
		for row := range p.Activities {
			rows[row+1] = append(rows[row+1], cell{text: p.Activities[row].Field(field)})
		}
	}
	// Marking one column can leave its meaning free for another to be given.
	for changed := len(p.Fields) > 0; changed; {
		changed = false
		read := asRead(rows)
		layout := Under(read, 0)
		doubts := Doubts(read, layout)
		for field, name := range p.Fields {
			column := first + field
			isSure := layout.Columns[column] == Text &&
				!slices.ContainsFunc(doubts, func(d Doubt) bool { return d.Column() == column })
			if heading := &rows[0][column].text; !isSure && *heading != textfield.Heading(name) {
				*heading, changed = textfield.Heading(name), true
			}
		}
	}
}

// asRead returns an export's rows as an import would see them.
func asRead(rows [][]cell) []Row {
	read := make([]Row, len(rows))
	for i, row := range rows {
		cells := make([]string, len(row))
		for column, c := range row {
			cells[column] = c.text
		}
		if i > 0 {
			cells = trimBlankEnd(cells)
		}
		read[i].Cells = slices.Clip(cells)
	}
	return read
}
