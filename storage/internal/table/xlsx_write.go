package table

import (
	"errors"
	"time"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

const loadSheet = "Resource load"

// WriteXLSX writes sheets for the schedule, the load on each resource and the resources, and for
// the calendars and settings if the plan needs them.
func WriteXLSX(s Source) (data []byte, err error) {
	book := excelize.NewFile()
	defer func() { err = errors.Join(err, book.Close()) }()
	heading, headingErr := book.NewStyle(&excelize.Style{
		Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11},
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E8ECF1"}},
	})
	date, dateErr := book.NewStyle(&excelize.Style{CustomNumFmt: new("yyyy-mm-dd")})
	dateTime, dateTimeErr := book.NewStyle(&excelize.Style{CustomNumFmt: new("yyyy-mm-dd hh:mm")})
	w := sheetWriter{book, heading, date, dateTime}
	if err := errors.Join(headingErr, dateErr, dateTimeErr, book.SetSheetName("Sheet1", "Schedule")); err != nil {
		return nil, err
	}
	e := newExport(s)
	err = errors.Join(
		w.write("Schedule", e.activityRows()),
		w.write(loadSheet, e.loadRows()),
		w.write("Resources", e.resourceRows()),
		w.write("Calendars", e.calendarRows()),
		w.write("Settings", e.settingRows()),
	)
	if err != nil {
		return nil, err
	}
	out, err := book.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

type sheetWriter struct {
	book                    *excelize.File
	heading, date, dateTime int
}

func (w sheetWriter) write(sheet string, rows [][]cell) error {
	if rows == nil {
		return nil
	}
	if _, err := w.book.NewSheet(sheet); err != nil {
		return err
	}
	stream, err := w.book.NewStreamWriter(sheet)
	if err != nil {
		return err
	}
	for column := range rows[0] {
		width, widest := 0, 24
		if column < 2 { // names
			widest = 48
		}
		for _, row := range rows {
			if column < len(row) {
				width = max(width, utf8.RuneCountInString(row[column].text))
			}
		}
		err = errors.Join(err, stream.SetColWidth(column+1, column+1, float64(min(width, widest)+3)))
	}
	err = errors.Join(err, stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	for i := 0; i < len(rows) && err == nil; i++ {
		name, _ := excelize.CoordinatesToCellName(1, i+1)
		err = stream.SetRow(name, w.values(rows[i], i == 0))
	}
	return errors.Join(err, stream.Flush())
}

// values types the cells. Text is stored as text, so it can never be a formula.
func (w sheetWriter) values(row []cell, isHeading bool) []any {
	values := make([]any, len(row))
	for i, c := range row {
		switch _, isDate := c.value.(time.Time); {
		case isHeading:
			values[i] = excelize.Cell{StyleID: w.heading, Value: c.text}
		case isDate && len(c.text) == len(time.DateOnly):
			values[i] = excelize.Cell{StyleID: w.date, Value: c.value}
		case isDate:
			values[i] = excelize.Cell{StyleID: w.dateTime, Value: c.value}
		case c.value != nil:
			values[i] = c.value
		case c.text != "":
			values[i] = c.text
		}
	}
	return values
}
