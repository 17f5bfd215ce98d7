package document

import (
	"slices"

	"maoa/app/internal/names"
	"maoa/solver/project"
)

// Completer returns what completes the field while it is typed for some rows, or nil if it holds no names.
// The row after the last is a new activity.
func (f Field) Completer(p *project.Project, rows []int) names.Completer {
	switch f {
	case Needs:
		return names.Needs(p)
	case After:
		if last := len(p.Activities); slices.Contains(rows, last) { // it may join a phase, which it cannot follow
			d := Draft{Project: p.Clone()}
			d.Insert(last, "")
			p = d.Project
		}
		return names.After(p, rows)
	}
	return nil
}
