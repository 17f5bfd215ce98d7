// Package preview is what the import dialog shows and changes, without Fyne: a way of reading a table, what
// is in doubt about it, and what it would give.
package preview

import (
	"fmt"
	"slices"
	"strings"

	"maoa/storage"
)

// Reading is one way of reading a table. It never changes, so it can be tried in the background.
type Reading struct {
	path   string
	source storage.Source
	// corrections are the planner's since the headings were last chosen. They outlast a change of encoding.
	corrections  []correction
	headerChosen bool
}

type correction struct {
	column int
	field  storage.Field
}

// Of returns the best guess at a file that holds a table.
func Of(path string, source *storage.Source) *Reading { return &Reading{path: path, source: *source} }

// Source returns the file as it is to be read. It must not be changed.
func (r *Reading) Source() *storage.Source { return &r.source }

// Table is Source().Table.
func (r *Reading) Table() *storage.Table { return r.source.Table }

func (r *Reading) clone() *Reading {
	next, table := *r, *r.Table()
	next.source.Table = &table
	next.corrections = slices.Clip(r.corrections)
	return &next
}

// WithColumn says what a column holds. That ends any doubt about it, even if it is what was guessed.
func (r *Reading) WithColumn(column int, field storage.Field) *Reading {
	next := r.clone()
	next.Table().Layout = r.Table().WithColumn(column, field)
	next.corrections = append(next.corrections, correction{column, field})
	return next
}

// WithDateOrder says how to read a date such as 01/02/03.
func (r *Reading) WithDateOrder(order storage.DateOrder) *Reading {
	next := r.clone()
	next.Table().DateOrder = order
	return next
}

// WithHeader takes another row for the headings, or -1 for none, and guesses the columns anew.
func (r *Reading) WithHeader(row int) *Reading {
	next := r.clone()
	next.Table().SetHeader(row)
	next.corrections, next.headerChosen = nil, true
	return next
}

// WithEncoding reads the file again. The planner's corrections stay wherever the table keeps its shape.
func (r *Reading) WithEncoding(name string) (*Reading, error) {
	source, err := storage.ReadAs(r.path, name)
	if err != nil {
		return nil, err
	}
	if source.Table == nil {
		return nil, fmt.Errorf("read as %s, the file is not a table", name)
	}
	old := r.Table()
	next := Of(r.path, source).WithDateOrder(old.DateOrder)
	if r.headerChosen && old.Header < len(next.Table().Rows) {
		next = next.WithHeader(old.Header)
	}
	if now := next.Table(); now.Header == old.Header && len(now.Columns) == len(old.Columns) {
		for _, c := range r.corrections {
			next = next.WithColumn(c.column, c.field)
		}
	}
	return next, nil
}

// WithSheet takes the activities from another sheet of a workbook, and guesses its layout.
func (r *Reading) WithSheet(name string) (*Reading, error) {
	source := r.clone().source
	if err := source.SetSheet(name); err != nil {
		return nil, err
	}
	return Of(r.path, &source).WithDateOrder(r.Table().DateOrder), nil
}

// Encodings lists those to offer, with the present one among them. A workbook has none.
func (r *Reading) Encodings() []string {
	if r.source.Encoding == "" {
		return nil
	}
	return encodingsWith(r.source.Encoding)
}

func encodingsWith(present string) []string {
	names := storage.Encodings()
	if !slices.Contains(names, present) {
		names = append(names, present)
	}
	return names
}

// HeaderChoices describes the rows that may hold the headings. The first stands for none.
func (r *Reading) HeaderChoices() []string {
	const rowsOffered, longest = 30, 40
	table := r.Table()
	choices := []string{"none"}
	for _, row := range table.Rows[:min(len(table.Rows), max(rowsOffered, table.Header+1))] {
		choices = append(choices, row.Place+": "+brief(strings.Join(row.Cells, " "), longest))
	}
	return choices
}

// brief puts a text on one line, and cuts it to a number of characters.
func brief(text string, longest int) string {
	letters := []rune(strings.Join(strings.Fields(text), " "))
	if len(letters) > longest {
		return string(letters[:longest]) + "…"
	}
	return string(letters)
}
