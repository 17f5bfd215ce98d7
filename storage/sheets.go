package storage

import (
	"errors"
	"slices"

	"maoa/storage/internal/report"
	"maoa/storage/internal/table"
)

// workbook is what a Source keeps of one, to read another sheet. The file is far smaller than its rows.
type workbook struct {
	data    []byte
	sheets  []string
	chosen  string
	details *table.Details
}

// Sheets names the sheets of a workbook that are not empty. For any other file it is nil.
func (s *Source) Sheets() []string { return slices.Clone(s.workbook.sheets) }

// Sheet names the sheet that the activities are read from.
func (s *Source) Sheet() string { return s.workbook.chosen }

// SetSheet reads the activities from another sheet, and finds the Table's layout anew. An error changes nothing.
func (s *Source) SetSheet(name string) error {
	if s.workbook.data == nil {
		return errors.New("the file is not a workbook, so it has no sheets")
	}
	return s.readWorkbook(s.workbook.data, name)
}

func (s *Source) readWorkbook(data []byte, sheet string) error {
	var notes report.Report
	w, err := table.ReadXLSX(data, sheet, &notes)
	if err != nil {
		return err
	}
	if s.Table == nil {
		s.Table = &Table{}
	}
	w.Layout.DateOrder = s.Table.DateOrder
	*s.Table = Table{Rows: w.Rows, Layout: w.Layout}
	s.notes, s.workbook = notes, workbook{data: data, sheets: w.Sheets, chosen: w.Sheet, details: w.Details}
	return nil
}
