// Package unlimited lifts a plan's limits on resources, to ask what links and calendars alone allow.
package unlimited

import (
	"slices"

	"maoa/solver/project"
)

// Plan returns a plan with unlimited resources and stocks. It shares all else with p.
func Plan(p *project.Project) *project.Project {
	free := *p
	free.Resources = slices.Clone(p.Resources)
	for k := range free.Resources {
		free.Resources[k].Unlimited = true
	}
	return &free
}
