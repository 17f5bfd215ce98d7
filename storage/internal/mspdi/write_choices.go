package mspdi

import (
	"slices"

	"maoa/solver/project"
)

func isStock(r project.Resource) bool { return r.UsedUp }

// asResolved returns the plan as the timetable does it. Stocks are left out, or they would come back as people.
func asResolved(p *project.Project, t project.Timetable) *project.Project {
	resolved := *p.Resolved(t)
	resolved.Resources = slices.DeleteFunc(slices.Clone(resolved.Resources), isStock)
	return &resolved
}

func omittedChoices(p *project.Project) []string {
	leavesOut := func(r project.Resource) bool { return r.UsedUp || len(r.Skills) > 0 }
	if !p.HasChoices() && !slices.ContainsFunc(p.Resources, leavesOut) {
		return nil
	}
	return []string{"MS Project has only the ways and people that were chosen: alternatives, skills and stocks were left out"}
}
