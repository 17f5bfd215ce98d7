package storage

import (
	"fmt"
	"path/filepath"
	"strings"

	"maoa/storage/internal/table"
)

// Results is a named table, with a row of headings first. A cell is a string, a float64, or a project.Time
// at which something finishes.
type Results struct {
	Name string
	Rows [][]any
}

// SaveResults writes tables that are not plans. The path ends in .csv or .xlsx.
func SaveResults(path string, sheets ...Results) error {
	encode := table.ResultsAsCSV
	switch extension := strings.ToLower(filepath.Ext(path)); extension {
	case ".csv":
	case ".xlsx":
		encode = table.ResultsAsXLSX
	default:
		return fmt.Errorf("“%s” is not one of the formats .csv, .xlsx", extension)
	}
	var tables []table.Results
	for _, sheet := range sheets {
		tables = append(tables, table.Results(sheet))
	}
	data, err := encode(tables)
	if err != nil {
		return err
	}
	return WriteFile(path, data)
}
