package capacities

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"maoa/solver/project"
)

// Setting is the planner's word on one resource.
type Setting struct {
	Resource string
	// Limit is ignored if Unlimited is set.
	Limit     project.Amount
	Unlimited bool
}

// ParseSetting reads NAME=N or NAME=unlimited. The name may itself hold an equals sign.
func ParseSetting(text string) (Setting, error) {
	at := strings.LastIndex(text, "=")
	if at < 0 || strings.TrimSpace(text[:at]) == "" {
		return Setting{}, fmt.Errorf("“%s” is not NAME=N, such as Crane=2", text)
	}
	s := Setting{Resource: strings.TrimSpace(text[:at])}
	value := strings.TrimSpace(text[at+1:])
	if strings.EqualFold(value, "unlimited") {
		s.Unlimited = true
		return s, nil
	}
	var err error
	s.Limit, err = project.ParseAmount(value)
	return s, err
}

// Apply changes the plan's resources, and returns the names that they have there. A setting's name may be in
// any case. An error changes nothing.
func Apply(p *project.Project, settings []Setting) (names []string, err error) {
	uses, resources := Needs(p), slices.Clone(p.Resources)
	for _, s := range settings {
		k, err := find(resources, s.Resource)
		if err != nil {
			return nil, err
		}
		r := &resources[k]
		names = append(names, r.Name)
		r.Unlimited = s.Unlimited
		if s.Unlimited {
			continue
		}
		if err := uses[k].Check(s.Limit); err != nil {
			return nil, fmt.Errorf("“%s” cannot be limited to %s: %w", r.Name, s.Limit, err)
		}
		r.Capacity = s.Limit
	}
	p.Resources = resources
	return names, nil
}

func find(resources []project.Resource, name string) (int, error) {
	if len(resources) == 0 {
		return 0, errors.New("the plan has no resources")
	}
	var inAnyCase []int
	for k := range resources {
		if resources[k].Name == name {
			return k, nil
		}
		if strings.EqualFold(resources[k].Name, name) {
			inAnyCase = append(inAnyCase, k)
		}
	}
	if len(inAnyCase) == 1 {
		return inAnyCase[0], nil
	}
	return 0, fmt.Errorf("there is no resource “%s”; the nearest: “%s”",
		name, strings.Join(nearestNames(resources, name), "”, “"))
}

// nearestNames puts first the names that contain what was typed, and then those that differ least from it.
func nearestNames(resources []project.Resource, typed string) []string {
	const offered = 3
	typed = strings.ToLower(typed)
	names, distances := make([]string, len(resources)), map[string]int{}
	for k, r := range resources {
		names[k] = r.Name
		if lower := strings.ToLower(r.Name); !strings.Contains(lower, typed) {
			distances[r.Name] = levenshtein.ComputeDistance(lower, typed)
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(distances[a], distances[b]) })
	return names[:min(offered, len(names))]
}
