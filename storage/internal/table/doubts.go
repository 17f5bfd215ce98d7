package table

import (
	"fmt"
	"slices"
	"strings"

	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
)

// Doubt is a reason why a layout may be wrong.
type Doubt struct {
	// Text says what is in doubt.
	Text string
	// Setting is the FIELD=HEADING that would settle it. Where no column suggests itself, it says HEADING.
	Setting string
	// LeftOut marks a column that looks like links or needs, and is not read as them.
	LeftOut bool

	column int
	held   Field // by the column, when the doubt arose
}

// Column returns the column in doubt, or -1 for a doubt about the whole table.
func (d Doubt) Column() int {
	if d.held == "" {
		return -1
	}
	return d.column
}

// String gives the doubt with what to pass on the command line.
func (d Doubt) String() string {
	setting := d.Setting
	if strings.ContainsFunc(setting, needsQuoting) {
		setting = "'" + strings.ReplaceAll(setting, "'", `'\''`) + "'"
	}
	return fmt.Sprintf("%s; to settle it, pass --column %s", d.Text, setting)
}

func needsQuoting(r rune) bool { return strings.ContainsRune(" \t\"'`$&|;<>()[]{}*?!#~\\", r) }

// Doubts lists what is unsure in a layout, gravest first. A doubt ends when its column is mapped anew.
func Doubts(rows []Row, l Layout) []Doubt {
	var leftOut, guessed []Doubt
	for _, d := range l.doubts {
		switch {
		case d.column >= len(l.Columns) || l.Columns[d.column] != d.held:
		case d.LeftOut:
			leftOut = append(leftOut, d)
		default:
			guessed = append(guessed, d)
		}
	}
	return slices.Concat(leftOut, l.missing(l.headings(rows)), guessed)
}

// missing asks for the columns without which there is no plan.
func (l Layout) missing(headings Row) (doubts []Doubt) {
	ask := func(field Field, text string) {
		doubt := Doubt{Text: text, Setting: field.option() + "=HEADING"}
		if column, suggested := l.suggestions[field]; suggested && column < len(l.Columns) {
			doubt.Setting = field.option() + "=" + reference(headings, column)
			doubt.column, doubt.held = column, l.Columns[column]
		}
		doubts = append(doubts, doubt)
	}
	if !l.has(Name) && !l.has(ID) && !l.has(FromNode) {
		ask(Name, "no column was found for the activities' names or IDs")
	}
	if !l.hasLengths() {
		ask(Duration, "no column was found for the durations, nor two for the start and the finish")
	}
	return doubts
}

// hasLengths reports whether the columns say, in any way, how long the activities take.
func (l Layout) hasLengths() bool {
	hasDates := l.has(Start) && (l.has(Finish) || slices.Contains(l.ranges, l.column(Start)))
	return l.has(Duration) || l.has(Work) || hasDates || l.has(Optimistic) && l.has(Pessimistic) && !l.rangesAside
}

// noteLayout reports what was guessed and what was left out. Links and needs that are left out come first.
func noteLayout(rows []Row, l Layout, notes *report.Report) {
	headings := l.headings(rows)
	doubted := map[int]bool{}
	for _, d := range Doubts(rows, l) {
		doubted[d.Column()] = true
		if d.LeftOut {
			notes.Lead(nil, "%s", d)
		} else {
			notes.Add("%s", d)
		}
	}
	var inferred, ignored []string
	for column, field := range l.Columns {
		switch {
		case doubted[column], slices.Contains(l.steps(), column):
		case l.inferred[column] == field:
			inferred = append(inferred, fmt.Sprintf("%s as %s", label(headings, column), field))
		case field == Ignored && !isComputed(headings.Cell(column)) && hasContent(rows[l.Header+1:], column):
			ignored = append(ignored, label(headings, column))
		}
	}
	if len(inferred) > 0 {
		notes.Add("these columns were read by their values: %s", strings.Join(inferred, ", "))
	}
	const mostNamed = 12
	if len(ignored) > mostNamed {
		ignored = append(ignored[:mostNamed], fmt.Sprintf("and %d more", len(ignored)-mostNamed))
	}
	if len(ignored) > 0 {
		notes.Add("these columns were not imported: %s", strings.Join(ignored, ", "))
	}
}

func hasContent(rows []Row, column int) bool {
	return slices.ContainsFunc(rows, func(row Row) bool { return row.Cell(column) != "" })
}

// label names a column in a message.
func label(headings Row, column int) string {
	if heading := headings.Cell(column); heading != "" {
		return "“" + text.Excerpt(report.OneLine(heading)) + "”"
	}
	return columnLetters(column)
}
