package resources

import (
	"slices"

	"maoa/app/internal/names"
	"maoa/solver/project"
)

// twins finds resources whose names look like slips for each other. Each is compared with the rest only when it is
// asked after, and the answers serve until a resource is renamed.
type twins struct {
	resources []project.Resource
	spellings []names.Spelling
	found     map[int]int
}

// renewed returns twins for a plan's resources: these, if they still serve.
func (t *twins) renewed(resources []project.Resource) *twins {
	same := func(a, b project.Resource) bool { return a.Name == b.Name && a.UsedUp == b.UsedUp }
	if t != nil && slices.EqualFunc(t.resources, resources, same) {
		return t
	}
	t = &twins{resources: resources, found: map[int]int{}}
	for k := range resources {
		t.spellings = append(t.spellings, names.Spell(resources[k].Name))
	}
	return t
}

// of returns the first other resource that may be the same as one, or noResource.
func (t *twins) of(k int) int {
	twin, known := t.found[k]
	if known {
		return twin
	}
	twin = noResource
	for other := range t.resources {
		if other != k && t.alike(k, other) {
			twin = other
			break
		}
	}
	t.found[k] = twin
	return twin
}

func (t *twins) alike(a, b int) bool {
	slip := func(typed, known int) bool {
		_, isSlip := names.Slip(t.spellings[typed], t.spellings[known])
		return isSlip
	}
	return t.resources[a].UsedUp == t.resources[b].UsedUp && (slip(a, b) || slip(b, a))
}
