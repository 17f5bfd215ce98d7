package table

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/xuri/excelize/v2"

	"maoa/solver/project"
)

// Results is a named table, with a row of headings first. A cell is a string, a float64, or a project.Time
// at which something finishes.
type Results struct {
	Name string
	Rows [][]any
}

func (s Results) cells() [][]cell {
	rows := make([][]cell, len(s.Rows))
	for i, values := range s.Rows {
		for _, value := range values {
			switch v := value.(type) {
			case float64:
				rows[i] = append(rows[i], number(v))
			case project.Time:
				rows[i] = append(rows[i], date(v, project.Finish))
			default:
				rows[i] = append(rows[i], cell{text: fmt.Sprint(v)})
			}
		}
	}
	return rows
}

// ResultsAsCSV writes one sheet after another, with an empty line between them.
func ResultsAsCSV(sheets []Results) ([]byte, error) {
	var rows [][]cell
	for i, sheet := range sheets {
		if i > 0 {
			rows = append(rows, nil)
		}
		rows = append(rows, sheet.cells()...)
	}
	out := bytes.NewBufferString("\ufeff")
	err := writeRows(out, rows, ',')
	return out.Bytes(), err
}

// ResultsAsXLSX writes a workbook.
func ResultsAsXLSX(sheets []Results) (data []byte, err error) {
	w := sheetWriter{book: excelize.NewFile(), styles: map[look]int{}}
	defer func() { err = errors.Join(err, w.book.Close()) }()
	for i, sheet := range sheets {
		if i == 0 {
			err = w.book.SetSheetName("Sheet1", sheet.Name)
		}
		if err = errors.Join(err, w.write(sheet.Name, storable(sheet.cells()), nil)); err != nil {
			return nil, err
		}
	}
	var out bytes.Buffer
	err = w.book.Write(&out)
	return out.Bytes(), err
}
