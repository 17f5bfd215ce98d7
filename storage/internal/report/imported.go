package report

import "maoa/solver/project"

// Imported is what a plan remembers of the file that it came from, so that its dates can be compared with the file's.
type Imported struct {
	// File is a name without a folder.
	File string
	// Dates are on the clock. Their reasons are not kept.
	Dates map[project.ID]Stated
}
