package table

import (
	"errors"
	"slices"
	"strings"
	"time"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"maoa/storage/internal/xlsx"
)

// tab is a sheet that is to be written.
type tab struct {
	name string
	rows [][]cell
	// nameLook, if set, gives the look of the Name of each row under the headings.
	nameLook func(row int) look
}

func writeWorkbook(tabs ...tab) (data []byte, err error) {
	w := sheetWriter{book: excelize.NewFile(), styles: map[look]int{}}
	defer func() { err = errors.Join(err, w.book.Close()) }()
	if len(tabs) > 0 {
		if err := w.book.SetSheetName("Sheet1", tabs[0].name); err != nil {
			return nil, err
		}
	}
	for _, t := range tabs {
		if err := w.write(t.name, t.rows, t.nameLook); err != nil {
			return nil, err
		}
	}
	out, err := w.book.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

// storable drops from the cells what a workbook cannot hold.
func storable(rows [][]cell) [][]cell {
	withoutControls := func(r rune) rune {
		if r < ' ' && r != '\n' && r != '\t' || r == '\ufffe' || r == '\uffff' {
			return -1
		}
		return r
	}
	for _, row := range rows {
		for i := range row {
			text := strings.Map(withoutControls, row[i].text)
			if len(text) > longestCell {
				units := utf16.Encode([]rune(text))
				text = string(utf16.Decode(units[:min(len(units), longestCell)]))
			}
			row[i].text = text
		}
	}
	return rows
}

// look is how a cell is shown.
type look struct {
	format        string
	heading, bold bool
	indent        int
}

// textFormat keeps Excel from making a number or a date of what is typed, such as 1,2 or 3-4.
const textFormat = "@"

type sheetWriter struct {
	book   *excelize.File
	styles map[look]int
	err    error // the first in making a style
}

func (w *sheetWriter) style(l look) int {
	id, known := w.styles[l]
	if known || l == (look{}) {
		return id
	}
	style := excelize.Style{Font: &excelize.Font{Bold: l.bold || l.heading, Family: "Calibri", Size: 11}}
	if l.heading {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E8ECF1"}}
	}
	if l.indent > 0 {
		style.Alignment = &excelize.Alignment{Horizontal: "left", Indent: l.indent}
	}
	const builtInText = 49
	if l.format == textFormat {
		style.NumFmt = builtInText
	} else if l.format != "" {
		style.CustomNumFmt = &l.format
	}
	id, err := w.book.NewStyle(&style)
	w.styles[l], w.err = id, errors.Join(w.err, err)
	return id
}

// isTextColumn knows the columns whose entries Excel would change, in rows that are added too.
func isTextColumn(heading string) bool {
	return slices.Contains([]Field{ID, Name, Parent, Predecessors, Resources, "Resource", "Days", "Hours"}, Field(heading)) ||
		slices.Contains(choiceFields, Field(heading))
}

// write adds a sheet.
func (w *sheetWriter) write(sheet string, rows [][]cell, nameLook func(row int) look) error {
	if _, err := w.book.NewSheet(sheet); err != nil {
		return err
	}
	var err error
	switch sheet {
	case detailSheet:
		err = w.book.SetSheetVisible(sheet, false)
	case scheduleSheet, changesSheet:
		err = w.book.AutoFilter(sheet, "A1:"+xlsx.CellName(len(rows), len(rows[0])-1), nil)
	}
	stream, streamErr := w.book.NewStreamWriter(sheet)
	if streamErr != nil {
		return streamErr
	}
	looks := make([]look, len(rows[0]))
	for column, heading := range rows[0] {
		err = errors.Join(err, stream.SetColWidth(column+1, column+1, columnWidth(rows, column)))
		if isTextColumn(heading.text) {
			looks[column].format = textFormat
			err = errors.Join(err, stream.SetColStyle(column+1, column+1, w.style(looks[column])))
		}
	}
	panes := excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}
	err = errors.Join(err, stream.SetPanes(&panes))
	name := slices.IndexFunc(rows[0], func(c cell) bool { return c.text == string(Name) })
	for i := 0; i < len(rows) && err == nil; i++ {
		if nameLook != nil && i > 0 {
			looks[name] = nameLook(i - 1)
		}
		err = stream.SetRow(xlsx.CellName(i+1, 0), w.values(rows[i], looks, i == 0))
	}
	return errors.Join(err, w.err, stream.Flush())
}

func columnWidth(rows [][]cell, column int) float64 {
	const margin = 4 // for the filter's button, or an indent
	width, widest := 0, 24
	if column < 2 { // names
		widest = 48
	}
	for _, row := range rows {
		if column < len(row) {
			width = max(width, utf8.RuneCountInString(row[column].text))
		}
	}
	return float64(min(width, widest) + margin)
}

// values types the cells. Text is stored as text, so it can never be a formula.
func (w *sheetWriter) values(row []cell, looks []look, isHeading bool) []any {
	values := make([]any, len(row))
	for i, c := range row {
		shown, value := look{}, c.value
		sum, isMoney := c.value.(currencyAmount)
		switch _, isDate := c.value.(time.Time); {
		case c.text == "":
			continue
		case isHeading:
			shown, value = look{heading: true}, c.text
		case isDate && len(c.text) == len(time.DateOnly):
			shown.format = "yyyy-mm-dd"
		case isDate:
			shown.format = "yyyy-mm-dd hh:mm"
		case isMoney:
			shown.format, value = "#,##0.00##", float64(sum)
		case value == nil:
			value = c.text
			if i < len(looks) {
				shown = looks[i]
			}
		}
		values[i] = excelize.Cell{StyleID: w.style(shown), Value: value}
	}
	return values
}
