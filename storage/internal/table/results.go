package table

import (
	"fmt"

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
	return csvForExcel(rows)
}

// ResultsAsXLSX writes a workbook.
func ResultsAsXLSX(sheets []Results) ([]byte, error) {
	var tabs []tab
	for _, sheet := range sheets {
		tabs = append(tabs, tab{name: sheet.Name, rows: storable(sheet.cells())})
	}
	return writeWorkbook(tabs...)
}
