package cli

import (
	"fmt"
	"strings"

	"maoa/app/internal/document"
	"maoa/storage"
)

// askForProject says how to choose among a P6 file's projects, with a line for each.
func askForProject(projects []storage.SourceProject) error {
	var lines strings.Builder
	for _, p := range projects {
		activities := document.Count(p.Activities, "activity", "activities")
		fmt.Fprintf(&lines, "\n  --project %q: %s, %s", p.ShortName, p.Name, activities)
	}
	return fmt.Errorf("%w; choose one, or several as phases:%s", storage.ErrChooseProject, lines.String())
}
