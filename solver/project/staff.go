package project

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Limits on what leaves a choice of people.
const (
	maxSkills = 200
	// maxChosen is the most that a need can ask for if the optimiser chooses who gives it.
	maxChosen = 1_000 * One
)

// Staff says who can fill a need. It serves one goroutine, for as long as the plan's resources stay as they are.
type Staff struct {
	resources []Resource
	index     map[string]int
	// able holds, by the name of a resource or a skill, the resources that answer to it. It is nil if none has a skill.
	able map[string][]int
}

// Staff indexes the plan's resources by their names and skills.
func (p *Project) Staff() *Staff {
	s := &Staff{resources: p.Resources, index: p.ResourceIndex()}
	if !slices.ContainsFunc(p.Resources, func(r Resource) bool { return len(r.Skills) > 0 }) {
		return s
	}
	s.able = map[string][]int{}
	for k := range p.Resources {
		r := &p.Resources[k]
		for _, name := range append([]string{r.Name}, r.Skills...) {
			if !slices.Contains(s.able[name], k) {
				s.able[name] = append(s.able[name], k)
			}
		}
	}
	return s
}

// Candidates returns the resources that can fill a need of this name, in the plan's order: the one so called and
// those with such a skill, or for `Ann|Ben` those of each alternative. It is empty if any name is unknown.
func (s *Staff) Candidates(need string) []int {
	if found := s.answering(need); found != nil || !strings.Contains(need, "|") {
		return found
	}
	var all []int
	for name := range strings.SplitSeq(need, "|") {
		found := s.answering(name)
		if found == nil {
			return nil
		}
		all = append(all, found...)
	}
	slices.Sort(all)
	return slices.Compact(all)
}

func (s *Staff) answering(name string) []int {
	if k, known := s.index[name]; known && s.able == nil {
		return []int{k}
	}
	return s.able[name]
}

// Open reports whether a need of this name is for a Choice to fill, rather than for one resource.
func (s *Staff) Open(need string) bool {
	_, isResource := s.index[need]
	return !isResource || len(s.able[need]) > 1
}

func (s *Staff) usedUp(need string) bool {
	k, isResource := s.index[need]
	return isResource && s.resources[k].UsedUp
}

// Skills returns the names of the skills that the resources have, each once, in order of first mention.
func (s *Staff) Skills() []string {
	var skills []string
	seen := map[string]bool{}
	for k := range s.resources {
		for _, skill := range s.resources[k].Skills {
			if !seen[skill] {
				seen[skill], skills = true, append(skills, skill)
			}
		}
	}
	return skills
}

func (s *Staff) validateDemands(demands []Demand) error {
	for i, d := range demands {
		if d.Amount <= 0 || d.Amount > maxAmount || d.Most < 0 || d.Most > maxAmount {
			return fmt.Errorf("it needs %s of “%s”; the amount must be above 0 and at most %s", d.Amount, d.Resource, maxAmount)
		}
		if slices.ContainsFunc(demands[:i], func(earlier Demand) bool { return earlier.Resource == d.Resource }) {
			return fmt.Errorf("it lists “%s” twice", d.Resource)
		}
		if s.Open(d.Resource) {
			if err := s.validateOpen(d); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *Staff) validateOpen(d Demand) error {
	candidates := s.Candidates(d.Resource)
	if len(candidates) == 0 {
		return fmt.Errorf("its resource “%s” does not exist", d.Resource)
	}
	if max(d.Amount, d.Most) > maxChosen {
		return fmt.Errorf("it needs more of “%s” than the %s that can be chosen for one need", d.Resource, maxChosen)
	}
	for _, k := range candidates {
		if r := &s.resources[k]; r.UsedUp {
			return fmt.Errorf("“%s” is used up, so it cannot be one of those who fill “%s”: give each stock a way of its own",
				r.Name, d.Resource)
		}
	}
	return nil
}

func (r *Resource) validateSkills() error {
	switch {
	case len(r.Skills) > maxSkills:
		return fmt.Errorf("it has %d skills; the limit is %d", len(r.Skills), maxSkills)
	case r.UsedUp && (len(r.Skills) > 0 || len(r.Changes) > 0 || r.Calendar != ""):
		return errors.New("it is used up, so it cannot have skills, a calendar, leave or other changes of capacity")
	}
	for i, skill := range r.Skills {
		if skill == "" || !plainName(skill) || strings.ContainsAny(skill, ";[]|") {
			return errors.New("a skill needs a name without ; [ ] or |")
		}
		if slices.Contains(r.Skills[:i], skill) {
			return fmt.Errorf("it has the skill “%s” twice", skill)
		}
	}
	return nil
}
