package cli

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"maoa/app/internal/document"
	"maoa/storage"
)

const releasedPlansFolder = "../../storage/testdata/releases"

// The dates are clock times, since what a working time means depends on the model of calendars.
func TestReleasedExamplesOpenWithTheSameDates(t *testing.T) {
	if *record {
		recordExamples(t)
	}
	for _, plan := range mustGlob(t, filepath.Join(releasedPlansFolder, "*", "*.maoa")) {
		released := lines(mustRead(t, datesPath(plan)))
		if diff := cmp.Diff(released, datesOnOpening(t, plan)); diff != "" {
			t.Errorf("%s opens with other dates (-released +now):\n%s", plan, diff)
		}
	}
}

func datesPath(plan string) string { return strings.TrimSuffix(plan, ".maoa") + ".dates" }

// datesOnOpening opens a file as the window does, and gives the start, finish, ID and name of each row.
func datesOnOpening(t *testing.T, path string) (rows []string) {
	t.Helper()
	file, err := storage.Open(path)
	if err != nil {
		t.Fatalf("%s: %v", path, err)
	}
	if warnings := document.Warnings(file); len(warnings) > 0 {
		t.Errorf("%s opens with warnings: %q", path, warnings.Items())
	}
	state, err := document.Load(file)
	if err != nil {
		t.Fatalf("%s: %v", path, err)
	}
	const layout = "Mon 2006-01-02 15:04"
	for row, dates := range state.Scene().Dates {
		a := &state.Project.Activities[row]
		start := dates.Start.Clock().Format(layout)
		finish := dates.Finish.Clock().Format(layout)
		rows = append(rows, fmt.Sprintf("%s  %s  %s  %s", start, finish, a.ID, a.Name))
	}
	return rows
}

// recordExamples keeps each example as it is shipped, and as it is saved with an optimised schedule.
func recordExamples(t *testing.T) {
	folder := filepath.Join(releasedPlansFolder, Version)
	for _, example := range mustGlob(t, "../../assets/examples/*.maoa") {
		shipped := filepath.Join(folder, filepath.Base(example))
		optimised := filepath.Join(folder, document.Stem(example)+"-optimised.maoa")
		writeNew(t, shipped, mustRead(t, example))
		mustRun(t, "solve", shipped, "--schedules", "5000", "--workers", "1", "--output", optimised)
		for _, plan := range []string{shipped, optimised} {
			writeNew(t, datesPath(plan), strings.Join(datesOnOpening(t, plan), "\n")+"\n")
		}
	}
}
