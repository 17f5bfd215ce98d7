package storage

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/mspdi"
	"maoa/storage/internal/native"
	"maoa/storage/internal/psplib"
	"maoa/storage/internal/table"
	"maoa/storage/safefile"
)

// Extensions lists the formats that Save writes.
func Extensions() []string { return []string{".maoa", ".csv", ".xlsx", ".xml", ".sm", ".mm"} }

// Save writes the file in the format of the path's extension. All but .maoa, .sm and .mm need a schedule.
// It refuses to write what Open would refuse to read.
func Save(path string, f *File) error {
	data, err := encode(strings.ToLower(filepath.Ext(path)), f)
	if err != nil {
		return err
	}
	if err := readBack(data); err != nil {
		return fmt.Errorf("the file would not open again: %w", err)
	}
	return WriteFile(path, data)
}

// readBack tries the reader itself, so that no limit of any format has to be stated twice.
func readBack(data []byte) error {
	if len(data) > maxFileSize {
		return errTooLarge
	}
	source, err := Parse(data)
	if err == nil {
		_, err = source.Plan()
	}
	return err
}

// Fits returns the reason, if there is one, why the format of the path's extension cannot hold a plan,
// whatever its schedule.
func Fits(path string, p *project.Project) (err error) {
	switch extension := strings.ToLower(filepath.Ext(path)); {
	case extension == ".sm" || extension == ".mm":
		_, err = encode(extension, &File{Project: p})
	case extension == ".xml" && !p.Calendar.Dated:
		_, err = mspdi.Write(p, nil)
	}
	return err
}

// Omissions says what Save leaves out of the plan's choices and text fields, in the format of the path's extension.
func Omissions(path string, p *project.Project) []string {
	if strings.EqualFold(filepath.Ext(path), ".xml") {
		return mspdi.Omissions(p)
	}
	return nil
}

// timetable returns the timetable to write, or nil. A program that knows only Schedule may have
// opened the file and given it a new one, leaving Timetable behind.
func (f *File) timetable() (project.Timetable, error) {
	rescheduled := len(f.Schedule) > 0 && !slices.Equal(f.Schedule, f.asRead.schedule)
	resized := len(f.Timetable) != len(f.Project.Activities)
	leftBehind := f.Timetable.Equal(f.asRead.timetable) && (rescheduled || resized)
	useSchedule := len(f.Timetable) == 0 || leftBehind
	rows := len(f.Timetable)
	if useSchedule {
		rows = len(f.Schedule)
	}
	switch want := len(f.Project.Activities); {
	case rows == 0:
		return nil, nil
	case rows != want:
		return nil, fmt.Errorf("the schedule has %d rows, but the plan has %d", rows, want)
	case useSchedule && !resized:
		return f.Schedule.Timetable(f.Project).WithChoicesOf(f.Timetable), nil
	case useSchedule:
		return f.Schedule.Timetable(f.Project), nil
	}
	return f.Timetable, nil
}

func encode(extension string, f *File) ([]byte, error) {
	if extension == ".mm" {
		return psplib.WriteMM(f.Project)
	}
	if extension == ".sm" {
		return psplib.WriteSM(f.Project)
	}
	timetable, err := f.timetable()
	if err != nil {
		return nil, err
	}
	if extension == ".maoa" {
		return native.Write(native.Contents{
			Project: f.Project, Settings: f.Settings, Timetable: timetable, Unlevelled: f.Unlevelled, Imported: f.Imported,
		})
	}
	if len(timetable) != len(f.Project.Activities) {
		return nil, errors.New("the plan has no schedule to write")
	}
	source := table.Source{Project: f.Project, Timetable: timetable, Leeway: f.Leeway, Settings: f.Settings}
	switch extension {
	case ".csv":
		return table.WriteCSV(source)
	case ".xlsx":
		return table.WriteXLSX(source)
	case ".xml":
		return mspdi.Write(f.Project, timetable)
	}
	return nil, fmt.Errorf("“%s” is not one of the formats %s", extension, strings.Join(Extensions(), ", "))
}

// WriteFile gives a file new content, and keeps its owner, its rights and the links to it. It refuses a file that
// the user may not write. If it fails, the old file is whole.
func WriteFile(path string, data []byte) error { return safefile.Write(path, data) }
