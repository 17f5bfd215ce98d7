package mpp_test

import (
	"slices"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/storage"
	"maoa/storage/internal/mpp"
)

func TestAFileOpensOnItsOwnDates(t *testing.T) {
	source, err := storage.Parse(mpp.Shed())
	if err != nil {
		t.Fatal(err)
	}
	file, err := source.Plan()
	if err != nil {
		t.Fatal(err)
	}
	timetable, err := solver.For(file.Project).Level()
	if err != nil {
		t.Fatal(err)
	}
	for row, a := range file.Project.Activities {
		if stated := file.Stated[a.ID]; timetable[row].Start != stated.Start.At || timetable[row].Finish != stated.Finish.At {
			t.Errorf("%s is at %v, and in the file at %v", a.Label(), timetable[row], stated)
		}
	}
	if !slices.ContainsFunc(file.Notes, func(note string) bool { return strings.Contains(note, "inactive") }) {
		t.Errorf("the notes are %q", file.Notes)
	}
}

func TestOtherOfficeFilesAreNamed(t *testing.T) {
	for stream, want := range map[string]string{
		"Workbook":         "Excel 97-2003 .xls",
		"EncryptedPackage": "this workbook is protected by a password",
		"WordDocument":     "neither an MS Project file nor",
	} {
		if _, err := storage.Parse(mpp.WithStream(stream)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
