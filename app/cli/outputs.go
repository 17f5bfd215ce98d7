package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/storage"
	"maoa/storage/safefile"
	"maoa/widgets/chart"
	"maoa/widgets/picture"
)

func checkOutputs(flag string, outputs, extensions []string, files int) error {
	for _, output := range outputs {
		if files > 1 {
			return usagef("%s takes one FILE at a time", flag)
		}
		if !slices.Contains(extensions, document.Extension(output)) {
			return usagef("%s %s: the name must end in one of %s", flag, output, strings.Join(extensions, " "))
		}
	}
	return nil
}

// eachOutput goes through all the outputs, even if one fails.
func eachOutput(outputs []string, do func(output string) error) error {
	var failures []error
	for _, output := range outputs {
		if err := do(output); err != nil {
			failures = append(failures, fmt.Errorf("cannot write %s: %w", output, err))
		}
	}
	return errors.Join(failures...)
}

// input is the file that a command has read.
type input struct {
	path string
	*storage.File
}

// isUpdatedBy reports whether an output is the project file itself, by any name.
func (in input) isUpdatedBy(output string) bool {
	a, errA := os.Stat(in.path)
	b, errB := os.Stat(output)
	return in.Native && document.Extension(output) == ".maoa" && errA == nil && errB == nil && os.SameFile(a, b)
}

// checkWritable finds, before the search, whatever keeps an output from being written there.
func (in input) checkWritable(output string) error {
	if err := document.ProtectSource(output, in.path); err != nil && !in.isUpdatedBy(output) {
		return err
	}
	return safefile.Check(output)
}

// export writes the plan or its chart. The flags' settings are for one run, so a project file keeps its own.
func (in input) export(
	t *terminal, output string, scene *chart.Scene, settings project.Settings, layout picture.Export,
) error {
	if in.isUpdatedBy(output) {
		settings = in.Settings
	}
	if err := document.Export(output, scene, settings, in.Imported, layout); err != nil {
		return err
	}
	for _, omission := range storage.Omissions(output, scene.Plan) {
		t.warn("%s: warning: %s", output, omission)
	}
	return nil
}
