package table

import (
	"regexp"
	"slices"
	"strings"

	"maoa/storage/internal/report"
)

// isRule knows the line that is drawn under headings.
func isRule(line string) bool {
	return strings.Contains(line, "-") && strings.Trim(line, "|+-=: \t") == ""
}

var (
	emphasis   = regexp.MustCompile("\\*\\*(.+?)\\*\\*|__(.+?)__|`(.+?)`|\\[([^\\]]+)\\]\\([^)]*\\)")
	escapes    = strings.NewReplacer(`\|`, "\x00", "<br>", "\n", "<br/>", "\n", "<br />", "\n", "&nbsp;", " ", "&amp;", "&")
	underlined = regexp.MustCompile(`(?m)\|.*\n[ \t]*[|+:]?[ :]*-[-: ]*[|+][-:|+ ]*$`)
)

// readMarkdown returns the table of a document that has the most known headings, with those that go on from it
// or describe its resources and calendars. It returns nil if there is none.
func readMarkdown(content string, notes *report.Report) ([]Row, error) {
	if !underlined.MatchString(content) {
		return nil, nil
	}
	tables, err := barredTables(content)
	if err != nil || len(tables) == 0 {
		return nil, err
	}
	known := func(table []Row) int {
		if sectionOf(table[0]) != noSection {
			return 0
		}
		return rate(table).known
	}
	headings := slices.MaxFunc(tables, func(a, b []Row) int { return known(a) - known(b) })[0]
	var activities, sections []Row
	for _, table := range tables {
		switch {
		case slices.Equal(table[0].Cells, headings.Cells):
			activities = append(activities, table...)
		case sectionOf(table[0]) != noSection:
			sections = append(sections, table...)
		default:
			notes.Add("the table on %s was not imported", table[0].Place)
		}
	}
	if len(activities)+len(sections) > maxRows {
		return nil, errTooManyRows
	}
	return append(activities, sections...), nil
}

// barredTables returns each run of lines that have bars.
func barredTables(content string) (tables [][]Row, err error) {
	var rows []Row
	for number, line := range strings.Split(content+"\n", "\n") {
		switch {
		case isRule(line):
		case strings.Contains(line, "|"):
			if rows, err = appendLine(rows, number+1, barredCells(line)); err != nil {
				return nil, err
			}
		case rows != nil:
			tables, rows = append(tables, rows), nil
		}
	}
	return tables, nil
}

func barredCells(line string) []string {
	cells := strings.Split(escapes.Replace(strings.TrimPrefix(strings.TrimSpace(line), "|")), "|")
	for i, cell := range cells {
		// Padding lines the bars up, and is no indent.
		cell = emphasis.ReplaceAllString(strings.TrimSpace(cell), "$1$2$3$4")
		cells[i] = strings.ReplaceAll(cell, "\x00", "|")
	}
	return cells
}
