package storage

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/mspdi"
	"maoa/storage/internal/native"
	"maoa/storage/internal/psplib"
	"maoa/storage/internal/table"
)

// Extensions lists the formats that Save writes.
func Extensions() []string { return []string{".maoa", ".csv", ".xlsx", ".xml", ".sm", ".mm"} }

// Save writes the file in the format of the path's extension. All but .maoa, .sm and .mm need a schedule.
func Save(path string, f *File) error {
	data, err := encode(strings.ToLower(filepath.Ext(path)), f)
	if err != nil {
		return err
	}
	return WriteFile(path, data)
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

// WriteFile replaces a file atomically: if it fails, or the machine does, the old file is whole.
func WriteFile(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target // renaming would replace the link itself
	}
	old, err := os.Stat(path)
	exists := err == nil
	switch {
	case exists && !old.Mode().IsRegular():
		return errors.New("it is a folder or a device, not a file")
	case exists && old.Mode().Perm()&0o222 == 0:
		// Renaming needs no permission on the file, so it would override the user's wish.
		return errors.New("the file is read-only")
	}
	temporary := filepath.Join(filepath.Dir(path), ".maoa-"+rand.Text()[:12]+".tmp")
	err = writeSynced(temporary, data, old)
	if err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary) // it may never have been made
		return cause(err)
	}
	// Syncing the folder makes the rename last. Not every system can, and the data is safe either way.
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		_, _ = folder.Sync(), folder.Close()
	}
	return nil
}

func writeSynced(path string, data []byte, old fs.FileInfo) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
		_ = f.Chmod(old.Mode().Perm()) // some file systems have no modes
	}
	if _, err = f.Write(data); err == nil {
		err = f.Sync()
	}
	return errors.Join(err, f.Close())
}
