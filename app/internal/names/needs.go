package names

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
)

// Needs completes the names of a plan's resources and skills, and keeps an amount that follows one.
func Needs(p *project.Project) Completer {
	candidates := resourcesAndSkills(p)
	return orAfterComma(";|", func(it item, separators string) []Offer {
		if strings.Contains(it.head, "[") {
			return nil // the cursor is past the name
		}
		name, amount := cutAmount(it.head + it.tail)
		taken := map[string]bool{}
		for _, other := range it.others(separators) {
			other, _ = cutAmount(other)
			taken[strings.TrimSpace(other)] = true
		}
		matches := search(candidates, name, taken)
		if len(matches) == 1 && strings.EqualFold(matches[0].written, strings.TrimSpace(name)) {
			return nil // nothing is left to complete
		}
		return it.offers(matches, amount)
	})
}

func cutAmount(need string) (name, amount string) {
	if at := strings.Index(need, "["); at >= 0 {
		return strings.TrimRight(need[:at], " "), need[at:]
	}
	return need, ""
}

// resourcesAndSkills lists them by the alphabet.
func resourcesAndSkills(p *project.Project) []candidate {
	var candidates []candidate
	add := func(name, detail string) {
		candidates = append(candidates, candidate{label: name, detail: detail, written: name, keys: []string{fold(name)}})
	}
	holders := map[string]int{}
	for k := range p.Resources {
		r := &p.Resources[k]
		add(r.Name, describeResource(r))
		for _, skill := range r.Skills {
			holders[skill]++
		}
	}
	resources := p.ResourceIndex()
	for _, skill := range p.Staff().Skills() {
		if _, isResource := resources[skill]; !isResource {
			add(skill, fmt.Sprintf("skill of %d", holders[skill]))
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return strings.Compare(a.keys[0], b.keys[0]) })
	return candidates
}

func describeResource(r *project.Resource) string {
	switch {
	case r.Unlimited:
		return "unlimited"
	case r.UsedUp:
		return r.Capacity.String() + " in stock"
	case r.Capacity != project.One:
		return "up to " + r.Capacity.String()
	}
	return strings.Join(r.Skills, ", ")
}
