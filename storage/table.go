package storage

import "maoa/storage/internal/table"

// Table is a spreadsheet's rows that are not blank, and how to read them.
type Table struct {
	Rows []table.Row
	table.Layout
}

// SetHeader takes another row for the headings, or -1 for none, and maps the columns anew.
func (t *Table) SetHeader(row int) { t.Layout = t.WithHeader(t.Rows, row) }

// Doubt is a reason why a table's layout may be wrong, with the setting for MapColumn that would settle it.
type Doubt = table.Doubt

// Doubts lists what is unsure in the layout, gravest first. With none, the table can be read without asking.
func (t *Table) Doubts() []Doubt { return table.Doubts(t.Rows, t.Layout) }

// MapColumn applies FIELD=HEADING. The field is in any case, or an alias such as after or needs. A column's letter
// or number will do for its heading.
func (t *Table) MapColumn(setting string) (err error) {
	t.Layout, err = table.Map(t.Rows, t.Layout, setting)
	return err
}

// Sample returns the first rows under the headings, up to any table that follows the activities.
func (t *Table) Sample(most int) []table.Row { return table.Sample(t.Rows, t.Layout, most) }

// CheckColumnSetting reports a setting that MapColumn would refuse for any table.
func CheckColumnSetting(setting string) error {
	_, _, err := table.ParseSetting(setting)
	return err
}

// Field is what a column holds. Its value is its name for the user.
type Field = table.Field

// Fields lists what a column can be mapped to.
func Fields() []Field { return table.Fields() }

// DateOrder says how to read a date such as 01/02/03. The zero value has the dates themselves decide.
type DateOrder = table.DateOrder

// The date orders.
const (
	DayFirst   = table.DayFirst
	MonthFirst = table.MonthFirst
	YearFirst  = table.YearFirst
)

// ErrAmbiguousDate marks a table that cannot be read until it is given a DateOrder.
var ErrAmbiguousDate = table.ErrAmbiguousDate

// JoinCells writes rows as a spreadsheet puts them on the clipboard.
func JoinCells(rows [][]string) string { return table.Join(rows) }

// SplitCells reads rows that a spreadsheet put on the clipboard, leaving out blank ones.
func SplitCells(clipboard string) ([][]string, error) {
	rows, err := table.Split(clipboard, '\t')
	cells := make([][]string, len(rows))
	for i, row := range rows {
		cells[i] = row.Cells
	}
	return cells, err
}

// FieldsOf returns what each cell means as a heading, or nil if the cells are not a row of headings.
func FieldsOf(cells []string) []Field {
	if !table.IsHeader(cells) {
		return nil
	}
	return table.Detect([]table.Row{{Cells: cells}}).Columns
}

// Headings returns the heading of each column. One that is written over two rows is joined.
func (t *Table) Headings() []string { return table.Headings(t.Rows, t.Layout) }
