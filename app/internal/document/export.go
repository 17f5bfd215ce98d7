package document

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"maoa/solver/project"
	"maoa/storage"
	"maoa/widgets/chart"
	"maoa/widgets/picture"
)

// Extensions lists what Export writes.
func Extensions() []string { return slices.Concat(storage.Extensions(), picture.Extensions()) }

// Extension returns a path's extension in lower case.
func Extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// Stem returns a file's name without its folder and extension.
func Stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// ProtectSource refuses a path that is the imported file, by any name.
func ProtectSource(path, source string) error {
	a, errA := os.Stat(path)
	b, errB := os.Stat(source)
	if errA == nil && errB == nil && os.SameFile(a, b) {
		return errors.New("the plan was imported from that file, and writing it would lose what was not imported: choose another name")
	}
	return nil
}

// Export writes a scene in the format of the path's extension. layout matters only to charts, and imported,
// which may be nil, only to a project file.
func Export(
	path string, scene *chart.Scene, settings project.Settings, imported *storage.Imported, layout picture.Export,
) error {
	if !slices.Contains(picture.Extensions(), Extension(path)) {
		file := storage.File{Project: scene.Plan, Settings: settings, Leeway: scene.Leeway, Imported: imported}
		file.Timetable, file.Schedule = scene.Timetable, scene.Schedule
		return storage.Save(path, &file)
	}
	layout.Today = project.LimitAt(project.TimeOf(time.Now()))
	data, err := picture.Render(scene, Extension(path), layout)
	if err != nil {
		return err
	}
	return storage.WriteFile(path, data)
}
