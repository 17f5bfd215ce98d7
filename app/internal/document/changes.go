package document

import (
	"errors"
	"path/filepath"

	"maoa/solver/project"
	"maoa/storage"
	"maoa/widgets/chart"
)

// ChangeExtensions lists what ExportChanges writes.
func ChangeExtensions() []string { return []string{".csv", ".xlsx"} }

// ImportedDates returns what a plan is to remember of the file at path, or nil: the dates that an import gives
// its activities, or those that a project file has kept from one.
func ImportedDates(f *storage.File, path string) *storage.Imported {
	if f.Native || !f.Project.Calendar.Dated {
		return f.Imported
	}
	dates := map[project.ID]storage.Stated{}
	for id, stated := range f.Stated {
		if isDated(stated) {
			dates[id] = storage.Stated{Start: stated.Start, Finish: stated.Finish}
		}
	}
	if len(dates) == 0 {
		return nil
	}
	return &storage.Imported{File: filepath.Base(path), Dates: dates}
}

// OldDates returns what a table of date changes compares with: the imported dates, or else the baseline.
func OldDates(p *project.Project, imported *storage.Imported) (*storage.Imported, error) {
	switch {
	case !p.Calendar.Dated:
		return nil, errors.New("the plan has no start date, and so no dates to compare")
	case imported != nil:
		return imported, nil
	case !HasBaseline(p):
		return nil, errors.New("there are no old dates to compare with: " +
			"the plan was not imported with dates, and has no baseline")
	}
	old := &storage.Imported{File: "the baseline", Dates: map[project.ID]storage.Stated{}}
	for row := range p.Activities {
		if a := &p.Activities[row]; a.Baseline.Set {
			start, finish := project.LimitAt(a.Baseline.Start), project.LimitAt(a.Baseline.Finish)
			old.Dates[a.ID] = storage.Stated{Start: start, Finish: finish}
		}
	}
	return old, nil
}

// ExportChanges writes a scene's dates beside OldDates.
func ExportChanges(path string, scene *chart.Scene, imported *storage.Imported) error {
	old, err := OldDates(scene.Project, imported)
	if err != nil {
		return err
	}
	return storage.SaveChanges(path, &storage.File{Project: scene.Plan, Timetable: scene.Timetable, Imported: old})
}
