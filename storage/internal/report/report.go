// Package report collects what an import dropped or approximated.
package report

import (
	"fmt"

	"maoa/solver/project"
)

// Report is a list of sentences for the user.
type Report []string

// Add notes something about the file as a whole.
func (r *Report) Add(format string, args ...any) { *r = append(*r, fmt.Sprintf(format, args...)) }

// About notes something about one activity.
func (r *Report) About(a *project.Activity, format string, args ...any) {
	r.Add("%s: %s", a.Label(), fmt.Sprintf(format, args...))
}
