package table

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// IsHeading reports whether a cell is a known heading, which is evidence that it was decoded rightly.
func IsHeading(cell string) bool { return meaningsOf(cell) != nil }

// Split cuts text into rows at a known delimiter. With an error, it returns the rows before it.
func Split(content string, delimiter rune) ([]Row, error) {
	var rows []Row
	for line, from := 0, 0; ; {
		reader := newReader(content[from:], delimiter)
		for done := 0; ; done = int(reader.InputOffset()) {
			cells, err := reader.Read()
			var fault *csv.ParseError
			if errors.As(err, &fault) {
				// A stray quote, as in 3" pipe, is forgiven within its own line. Across lines it would swallow rows.
				from, line = from+done, line+strings.Count(content[from:from+done], "\n")
				rest := strings.TrimLeft(content[from:], "\n")
				line += len(content) - from - len(rest) + 1
				text, after, _ := strings.Cut(rest, "\n")
				if rows, err = appendLenient(rows, text, delimiter, line); err != nil {
					return rows, err
				}
				from = len(content) - len(after)
				break
			}
			if errors.Is(err, io.EOF) {
				return rows, nil
			}
			if err != nil {
				return rows, err
			}
			at, _ := reader.FieldPos(0)
			restoreIndents(cells, reader, content[from+done:])
			if rows, err = appendLine(rows, line+at, cells); err != nil {
				return rows, err
			}
		}
	}
}

// restoreIndents puts back the blanks that the reader skips in looking for a quote, since they may show
// an outline. source begins with the record that was last read.
func restoreIndents(cells []string, reader *csv.Reader, source string) {
	source = strings.TrimLeft(source, "\r\n")
	firstLine, _ := reader.FieldPos(0)
	for i := range cells {
		line, column := reader.FieldPos(i)
		if line != firstLine || !reader.TrimLeadingSpace || column > len(source) {
			return
		}
		before := source[:column-1]
		cells[i] = before[len(strings.TrimRightFunc(before, blank)):] + cells[i]
	}
}

func newReader(content string, delimiter rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(content))
	reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace = delimiter, -1, delimiter != '\t'
	return reader
}

// appendLenient splits one line by hand: a cell is quoted only if it both begins and ends with a quote.
func appendLenient(rows []Row, text string, delimiter rune, line int) ([]Row, error) {
	var cells []string
	for parts := strings.Split(text, string(delimiter)); len(parts) > 0; parts = parts[1:] {
		cell := strings.TrimSpace(parts[0])
		for strings.HasPrefix(cell, `"`) && strings.Count(cell, `"`)%2 == 1 {
			if parts = parts[1:]; len(parts) == 0 {
				return rows, fmt.Errorf("line %d: a quote opens and is never closed; the file may be cut short", line)
			}
			cell += string(delimiter) + parts[0]
		}
		if cell = strings.TrimSpace(cell); len(cell) > 1 && cell[0] == '"' && cell[len(cell)-1] == '"' {
			cell = strings.ReplaceAll(cell[1:len(cell)-1], `""`, `"`)
		}
		cells = append(cells, cell)
	}
	return appendLine(rows, line, cells)
}

func appendLine(rows []Row, line int, cells []string) ([]Row, error) {
	if len(cells) == 1 && strings.HasPrefix(cells[0], "```") { // a fence, copied with the table from a page
		return rows, nil
	}
	for i := range cells {
		content := strings.TrimLeftFunc(cells[i], blank)
		cells[i] = strings.TrimSuffix(cells[i], content) + unguard(content)
	}
	longer, err := appendRow(rows, "line "+strconv.Itoa(line), cells)
	if len(longer) > len(rows) {
		longer[len(rows)].width = len(cells)
	}
	return longer, err
}

// WriteCSV writes the schedule and then the other tables.
func WriteCSV(s Source) ([]byte, error) {
	e := newExport(s)
	rows := e.activityRows()
	for _, table := range [][][]cell{e.resourceRows(), e.calendarRows(), e.settingRows()} {
		if len(table) > 1 {
			rows = append(append(rows, nil), table...)
		}
	}
	data, err := csvForExcel(rows)
	// Excel takes a file that begins with a bare ID for the SYLK format.
	return bytes.Replace(data, []byte("ID"), []byte(`"ID"`), 1), err
}

// csvForExcel begins with a byte-order mark, without which Excel does not take the text for UTF-8.
func csvForExcel(rows [][]cell) ([]byte, error) {
	out := bytes.NewBufferString("\ufeff")
	err := writeRows(out, rows, ',')
	return out.Bytes(), err
}

// Join writes text cells as a spreadsheet puts them on the clipboard.
func Join(rows [][]string) string {
	cells := make([][]cell, len(rows))
	for i, row := range rows {
		for _, text := range row {
			cells[i] = append(cells[i], cell{text: text})
		}
	}
	var out strings.Builder
	_ = writeRows(&out, cells, '\t') // a Builder cannot fail
	return out.String()
}

func writeRows(out io.Writer, rows [][]cell, delimiter rune) error {
	writer := csv.NewWriter(out)
	writer.Comma, writer.UseCRLF = delimiter, true
	records := make([][]string, len(rows))
	for i, row := range rows {
		for _, c := range row {
			if c.value == nil {
				c.text = guard(c.text)
			}
			records[i] = append(records[i], c.text)
		}
	}
	return writer.WriteAll(records)
}
