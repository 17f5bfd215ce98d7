package report

import (
	"fmt"
	"slices"

	"maoa/solver/project"
)

// Cause is the notes that say the same thing of different activities, or of different places in a file.
type Cause struct {
	// Items is never empty.
	Items []string
	// OfCapacities marks one that only says which capacities are unconfirmed, for a caller that lists those itself.
	OfCapacities bool

	name string
	// activities counts those that the items are about, and last is the latest of them.
	activities int
	last       string
}

// Summary is one line: the only item, or a count with the first as an example.
func (c Cause) Summary() string {
	switch count := len(c.Items); count {
	case 1:
		return c.Items[0]
	case c.activities:
		return fmt.Sprintf("%d activities, such as %s", count, c.Items[0])
	default:
		return fmt.Sprintf("%d cases, such as: %s", count, c.Items[0])
	}
}

// Causes is a report, in the order in which each cause first arose.
type Causes []Cause

// Add lists text under the cause of that name, and returns it as listed. a is what it is about, or nil.
func (c *Causes) Add(name string, a *project.Activity, text string) string {
	i := slices.IndexFunc(*c, func(cause Cause) bool { return cause.name == name })
	if i < 0 {
		i = len(*c)
		*c = append(*c, Cause{name: name})
	}
	cause := &(*c)[i]
	if a != nil {
		label := a.Label()
		text = label + ": " + text
		if label != cause.last {
			cause.activities++
			cause.last = label
		}
	}
	cause.Items = append(cause.Items, text)
	return text
}

// Clone returns a copy that can be added to.
func (c Causes) Clone() Causes {
	clone := slices.Clone(c)
	for i := range clone {
		clone[i].Items = slices.Clip(clone[i].Items)
	}
	return clone
}

// Items lists every note, cause by cause.
func (c Causes) Items() []string {
	var items []string
	for _, cause := range c {
		items = append(items, cause.Items...)
	}
	return items
}
