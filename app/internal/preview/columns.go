package preview

import (
	"cmp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"maoa/storage"
)

// Column is what is shown of a column.
type Column struct {
	Letter, Heading string
	Field           storage.Field
	Cells           []string
	// Doubts are about this column alone.
	Doubts []string
	// Suggested is what the gravest of them takes the column for, or empty.
	Suggested storage.Field
}

// Label names the column as a spreadsheet would.
func (c Column) Label() string {
	if c.Heading == "" {
		return "column " + c.Letter
	}
	return "“" + brief(c.Heading, 30) + "”"
}

// Columns describes every column by the first rows under the headings.
func (r *Reading) Columns() []Column {
	const sampleRows, longest = 5, 60
	table := r.Table()
	columns := make([]Column, len(table.Columns))
	headings, body := table.Headings(), table.Sample(sampleRows)
	for i := range columns {
		c := &columns[i]
		c.Letter, _ = excelize.ColumnNumberToName(i + 1) // a table has fewer columns than Excel allows
		c.Field = table.Columns[i]
		if i < len(headings) {
			c.Heading = brief(headings[i], longest)
		}
		for _, row := range body {
			c.Cells = append(c.Cells, brief(row.Cell(i), longest))
		}
	}
	for _, doubt := range table.Doubts() {
		if i := doubt.Column(); i >= 0 {
			columns[i].Doubts = append(columns[i].Doubts, doubt.Text)
			columns[i].Suggested = cmp.Or(columns[i].Suggested, r.suggestion(doubt))
		}
	}
	return columns
}

func (r *Reading) suggestion(doubt storage.Doubt) storage.Field {
	settled := *r.Table()
	if settled.MapColumn(doubt.Setting) != nil || slices.Contains(settled.Doubts(), doubt) {
		return ""
	}
	return settled.Columns[doubt.Column()]
}

// Doubts lists those that concern no one column. That a column is missing is left for Try to say.
func (r *Reading) Doubts() (doubts []string) {
	if r.source.EncodingGuessed {
		doubts = append(doubts, "the encoding is a guess: if letters look wrong, choose another")
	}
	for _, doubt := range r.Table().Doubts() {
		if doubt.Column() < 0 && !strings.HasSuffix(doubt.Setting, "=HEADING") {
			doubts = append(doubts, doubt.Text)
		}
	}
	return doubts
}

// Sure reports whether there is nothing to ask the planner, so long as the table gives a plan.
func (r *Reading) Sure() bool { return !r.source.EncodingGuessed && len(r.Table().Doubts()) == 0 }

// Group is some of the things that a column can hold.
type Group struct {
	Title  string
	Fields []storage.Field
}

// The meanings that say that a column is no part of the schedule.
const (
	Text    storage.Field = "Text"
	Ignored storage.Field = "Not imported"
)

// Groups lists all that a column can hold. What no group names comes last, under Other.
func Groups() []Group {
	type fields = []storage.Field
	groups := []Group{
		{"Activity", fields{"ID", "Name", "Notes", "Level", "Outline number", "Parent", "Section"}},
		{"Duration and cost", fields{
			"Duration", "Duration unit", "Work", "Optimistic", "Pessimistic", "Milestone",
			"Cost", "Total cost", "Baseline cost",
		}},
		{"Links", fields{"Predecessors", "Successors", "Link type", "Lag", "From node", "To node"}},
		{"Resources and calendar", fields{
			"Resources", "Units", "One resource", "Assignments",
			"Calendar", "Ignores resource calendars", "Never crosses leave",
		}},
		{"Dates", fields{"Start", "Finish", "Not before", "Deadline", "Pinned start", "Firm pin", "As late as possible"}},
		{"Progress", fields{
			"Percent complete", "Actual start", "Actual finish", "Remaining", "Resume", "Idle time",
			"Baseline start", "Baseline finish",
		}},
		{"Other", fields{Text, Ignored}},
	}
	other := &groups[len(groups)-1]
	for _, field := range storage.Fields() {
		if !slices.ContainsFunc(groups, func(g Group) bool { return slices.Contains(g.Fields, field) }) {
			other.Fields = append(other.Fields, field)
		}
	}
	return groups
}
