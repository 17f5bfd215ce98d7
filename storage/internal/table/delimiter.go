package table

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"maoa/storage/internal/report"
)

var separatorLine = regexp.MustCompile(`^(?i)\s*"?sep=(.)"?[,;\t ]*\n`)

// ReadCSV splits delimited text, a Markdown table, or columns that are lined up with spaces.
func ReadCSV(content string, notes *report.Report) ([]Row, error) {
	if match := separatorLine.FindStringSubmatch(content); match != nil && match[1] != `"` {
		blanked := strings.Repeat("\n", strings.Count(match[0], "\n")) + content[len(match[0]):]
		return splitAndMend(blanked, []rune(match[1])[0], notes)
	}
	const sampleSize = 64 << 10
	sample := content[:min(len(content), sampleSize)]
	delimiter, best := chooseDelimiter(sample)
	if barred, _ := readMarkdown(sample, new(report.Report)); barred != nil && rate(barred).known >= best.known {
		return readMarkdown(content, notes)
	}
	if best.known == 0 {
		if rows, err := readAligned(content); rate(rows).known > 0 {
			return rows, err
		}
		if inner, isWrapped := unquoteLines(content); isWrapped {
			return ReadCSV(inner, notes)
		}
	}
	return splitAndMend(content, delimiter, notes)
}

func splitAndMend(content string, delimiter rune, notes *report.Report) ([]Row, error) {
	rows, err := Split(content, delimiter)
	if err == nil {
		mendRaggedRows(rows, delimiter, notes)
	}
	return rows, err
}

// tidiness is how much some rows look like a table.
type tidiness struct {
	known int // headings
	// even is the most cells that are in rows of one width, not counting the first of each row.
	even int
}

func rate(rows []Row) (t tidiness) {
	if len(rows) > 0 {
		_, t.known = findHeader(rows)
	}
	cells := map[int]int{}
	for _, row := range rows {
		cells[row.width] += row.width - 1
		t.even = max(t.even, cells[row.width])
	}
	return t
}

// chooseDelimiter takes the one under which the most headings are known and, after that, the rows are most even.
func chooseDelimiter(sample string) (best rune, most tidiness) {
	best = ','
	for _, delimiter := range ",;\t|，" {
		rows, _ := Split(sample, delimiter)
		if t := rate(rows); t.known > most.known || t.known == most.known && t.even > most.even {
			best, most = delimiter, t
		}
	}
	return best, most
}

// unquoteLines undoes what a spreadsheet does in saving a file that it opened as one column: each line is one quoted cell.
func unquoteLines(content string) (inner string, isWrapped bool) {
	rows, err := Split(content, '\x1f')
	if err != nil || len(rows) == 0 || !strings.HasPrefix(strings.TrimSpace(content), `"`) {
		return "", false
	}
	var lines strings.Builder
	for _, row := range rows {
		lines.WriteString(row.Cell(0) + "\n")
	}
	_, t := chooseDelimiter(rows[0].Cell(0))
	return lines.String(), t.known > 0 && lines.Len() < len(content)
}

// alignedCell is words with single spaces between them.
var alignedCell = regexp.MustCompile(`\S+(?: \S+)*`)

// readAligned puts each cell under the heading that it overlaps most, or is nearest to.
func readAligned(content string) (rows []Row, err error) {
	var headings [][2]int
	for number, line := range strings.Split(content, "\n") {
		if isRule(line) {
			continue
		}
		cells, places := alignedCell.FindAllString(line, -1), alignedPlaces(line)
		switch {
		case headings == nil && len(cells) > 1 && IsHeader(cells):
			headings = places
		case headings != nil && len(cells) < len(headings):
			cells = lineUp(cells, places, headings)
		}
		if rows, err = appendLine(rows, number+1, cells); err != nil {
			return rows, err
		}
	}
	if headings == nil {
		return nil, nil
	}
	return rows, nil
}

// alignedPlaces returns where each cell of a line begins and ends, in characters.
func alignedPlaces(line string) (places [][2]int) {
	read, at := 0, 0
	for _, match := range alignedCell.FindAllStringIndex(line, -1) {
		from := at + utf8.RuneCountInString(line[read:match[0]])
		read, at = match[1], from+utf8.RuneCountInString(line[match[0]:match[1]])
		places = append(places, [2]int{from, at})
	}
	return places
}

func lineUp(cells []string, places, headings [][2]int) []string {
	lined := make([]string, len(headings))
	for i, place := range places {
		overlap := func(heading [2]int) int { return min(place[1], heading[1]) - max(place[0], heading[0]) }
		nearest := slices.MaxFunc(headings, func(a, b [2]int) int { return overlap(a) - overlap(b) })
		column := slices.Index(headings, nearest)
		lined[column] = strings.TrimSpace(lined[column] + " " + cells[i])
	}
	return lined
}
