package report

import (
	"strings"

	"maoa/solver/project"
)

// largestDemands returns the most that one activity may need of each resource, in any mode. Alternatives share a
// need evenly, in whole units, after those whose capacity is known have given theirs. A skill asks nothing of anyone.
func largestDemands(p *project.Project, unknown map[string]bool) map[string]project.Amount {
	largest, index := map[string]project.Amount{}, p.ResourceIndex()
	note := func(d project.Demand) {
		amount := max(d.Amount, d.Most)
		if _, isResource := index[d.Resource]; isResource {
			largest[d.Resource] = max(largest[d.Resource], amount)
			return
		}
		var unsized []string
		for name := range strings.SplitSeq(d.Resource, "|") {
			if k, isResource := index[name]; unknown[name] {
				unsized = append(unsized, name)
			} else if isResource {
				amount -= p.Resources[k].Capacity
			}
		}
		for _, name := range unsized {
			oneEach := project.Amount(len(unsized)) * project.One
			largest[name] = max(largest[name], project.One, (amount+oneEach-1)/oneEach*project.One)
		}
	}
	for row := range p.Activities {
		a := &p.Activities[row]
		for _, d := range a.Demands {
			note(d)
		}
		for _, mode := range a.OtherModes {
			for _, d := range mode.Demands {
				note(d)
			}
		}
	}
	return largest
}
