package storage

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"maoa/storage/internal/report"
	"maoa/storage/internal/table"
)

// Imported is the name of the file that a plan came from, and the dates that it gave the activities.
type Imported = report.Imported

// SaveChanges writes a table of activity IDs with their dates in Imported, their dates in the schedule, and the
// shifts. The path ends in .csv or .xlsx.
func SaveChanges(path string, f *File) error {
	timetable, err := f.timetable()
	switch {
	case err != nil:
		return err
	case timetable == nil || f.Imported == nil || !f.Project.Calendar.Dated:
		return errors.New("the plan needs old and new dates to compare")
	}
	changes := table.Changes{Project: f.Project, Timetable: timetable, Old: f.Imported}
	var data []byte
	switch extension := strings.ToLower(filepath.Ext(path)); extension {
	case ".csv":
		data, err = changes.CSV()
	case ".xlsx":
		data, err = changes.XLSX()
	default:
		err = fmt.Errorf("“%s” is not one of the formats .csv, .xlsx", extension)
	}
	if err != nil {
		return err
	}
	return WriteFile(path, data)
}
