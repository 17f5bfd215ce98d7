package report

import (
	"slices"
	"strings"

	"maoa/solver/project"
)

// demandSurvey finds the most that one activity may need of each resource.
type demandSurvey struct {
	p       *project.Project
	index   map[string]int
	unknown map[string]bool // the resources without a capacity
	largest map[string]project.Amount
}

// largestDemands looks at every mode. A skill asks nothing of anyone in particular.
func largestDemands(p *project.Project, unknown map[string]bool) map[string]project.Amount {
	s := demandSurvey{p, p.ResourceIndex(), unknown, map[string]project.Amount{}}
	for row := range p.Activities {
		s.add(p.Activities[row].Demands)
		for _, mode := range p.Activities[row].OtherModes {
			s.add(mode.Demands)
		}
	}
	return s.largest
}

func (s *demandSurvey) add(demands []project.Demand) {
	for _, d := range demands {
		if _, isResource := s.index[d.Resource]; isResource {
			s.largest[d.Resource] = max(s.largest[d.Resource], d.Amount, d.Most)
		} else {
			names := strings.Split(d.Resource, "|")
			s.share(names, neededOf(names, demands))
		}
	}
}

// neededOf adds up the demands that only these resources can fill.
func neededOf(names []string, demands []project.Demand) (total project.Amount) {
	isOther := func(name string) bool { return !slices.Contains(names, name) }
	for _, d := range demands {
		if !slices.ContainsFunc(strings.Split(d.Resource, "|"), isOther) {
			total += max(d.Amount, d.Most)
		}
	}
	return total
}

// share divides an amount among alternatives, in whole units, after those with a capacity have given theirs.
func (s *demandSurvey) share(names []string, amount project.Amount) {
	var unsized []string
	for _, name := range names {
		if k, isResource := s.index[name]; s.unknown[name] {
			unsized = append(unsized, name)
		} else if isResource {
			amount -= s.p.Resources[k].Capacity
		}
	}
	oneEach := project.Amount(len(unsized)) * project.One
	for _, name := range unsized {
		s.largest[name] = max(s.largest[name], project.One, (amount+oneEach-1)/oneEach*project.One)
	}
}
