package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
	"maoa/storage/internal/vocabulary"
)

// fieldAliases are short names for the command line.
var fieldAliases = map[string]Field{
	"after": Predecessors, "predecessor": Predecessors, "links": Predecessors,
	"before": Successors, "successor": Successors,
	"needs": Resources, "resource": Resources, "amount": OneResource,
	"end": Finish, "due": Deadline, "pin": Pin, "wbs": Outline, "outline": Outline,
	"percent": Complete, "complete": Complete, "likely": Duration, "effort": Work, "unit": DurationUnit,
	"fixedcost": Cost,
	"from":      FromNode, "to": ToNode, "ignore": Ignored, "ignored": Ignored, "none": Ignored,
}

// option is the field's name as one word.
func (f Field) option() string { return strings.ReplaceAll(strings.ToLower(string(f)), " ", "-") }

func parseField(name string) (Field, error) {
	var options []string
	for _, field := range Fields() {
		if squash(name) == squash(string(field)) {
			return field, nil
		}
		options = append(options, field.option())
	}
	if field, known := fieldAliases[squash(name)]; known {
		return field, nil
	}
	return "", fmt.Errorf("“%s” is not a field; the fields are %s", text.Excerpt(name), strings.Join(options, ", "))
}

// ParseSetting splits FIELD=HEADING.
func ParseSetting(setting string) (field Field, heading string, err error) {
	name, heading, paired := strings.Cut(setting, "=")
	if heading = strings.TrimSpace(heading); !paired || heading == "" {
		return "", "", fmt.Errorf("“%s” is not FIELD=HEADING, such as after=Depends", text.Excerpt(setting))
	}
	field, err = parseField(name)
	return field, heading, err
}

// Map applies FIELD=HEADING. A column's letter or number will do for its heading.
func Map(rows []Row, l Layout, setting string) (Layout, error) {
	field, heading, err := ParseSetting(setting)
	if err != nil {
		return l, err
	}
	column, err := findColumn(l.headings(rows), len(l.Columns), heading)
	if err != nil {
		return l, err
	}
	return l.WithColumn(column, field), nil
}

// WithColumn settles what a column holds. One that held the field before becomes text, unless several may hold it.
func (l Layout) WithColumn(column int, field Field) Layout {
	l.Columns = slices.Clone(l.Columns)
	for _, other := range l.columnsOf(field) {
		isGuess := slices.ContainsFunc(l.doubts, func(d Doubt) bool { return d.column == other && d.held == field })
		if !field.Repeats() || isGuess && field != Text && field != Ignored {
			l.Columns[other] = Text
		}
	}
	l.Columns[column] = field
	l.rangesAside = l.rangesAside && field != Optimistic && field != Pessimistic
	l.doubts = slices.DeleteFunc(slices.Clone(l.doubts), func(d Doubt) bool { return d.column == column })
	return l
}

// findColumn takes a heading as it is written, then loosely, and only then as a letter or a number.
func findColumn(headings Row, width int, wanted string) (int, error) {
	for _, plain := range []func(string) string{report.OneLine, vocabulary.Squash} {
		var found []int
		for column, heading := range headings.Cells[:min(width, len(headings.Cells))] {
			if plain(heading) == plain(wanted) && plain(wanted) != "" {
				found = append(found, column)
			}
		}
		if len(found) == 1 {
			return found[0], nil
		}
		if len(found) > 1 {
			return 0, fmt.Errorf("columns %s and %s are both headed “%s”: give a letter",
				columnLetters(found[0]), columnLetters(found[1]), text.Excerpt(wanted))
		}
	}
	number, err := strconv.Atoi(wanted)
	if err != nil {
		number, err = excelize.ColumnNameToNumber(wanted)
	}
	if err == nil && number >= 1 && number <= width {
		return number - 1, nil
	}
	choices := fmt.Sprintf("its columns are A to %s", columnLetters(width-1))
	if len(headings.Cells) > 0 {
		choices += fmt.Sprintf(", headed “%s”", text.Excerpt(strings.Join(headings.Cells, ", ")))
	}
	return 0, fmt.Errorf("the table has no column “%s”; %s", text.Excerpt(wanted), choices)
}

func columnLetters(column int) string {
	letters, err := excelize.ColumnNumberToName(column + 1)
	if err != nil {
		return strconv.Itoa(column + 1)
	}
	return letters
}

// reference returns what findColumn takes for a column.
func reference(headings Row, column int) string {
	for _, name := range []string{report.OneLine(headings.Cell(column)), columnLetters(column)} {
		if found, err := findColumn(headings, max(len(headings.Cells), column+1), name); err == nil && found == column {
			return name
		}
	}
	return strconv.Itoa(column + 1)
}
