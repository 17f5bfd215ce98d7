package document

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
)

// AddResource adds a resource of capacity one, under a name that is free.
func (d *Draft) AddResource() {
	name := "New resource"
	for n := 2; d.resourceNamed(name) >= 0; n++ {
		name = fmt.Sprintf("New resource %d", n)
	}
	d.Resources = append(d.Resources, project.Resource{Name: name, Capacity: project.One})
}

// RenameResource renames it in every activity too.
func (d *Draft) RenameResource(k int, name string) error {
	name = strings.TrimSpace(name)
	if other := d.resourceNamed(name); other >= 0 && other != k {
		return fmt.Errorf("there is already a resource named “%s”", d.Resources[other].Name)
	}
	for row := range d.Activities {
		for i := range d.Activities[row].Demands {
			if need := &d.Activities[row].Demands[i]; need.Resource == d.Resources[k].Name {
				need.Resource = name
			}
		}
	}
	d.Resources[k].Name = name
	return nil
}

// DeleteResource removes it from every activity too.
func (d *Draft) DeleteResource(k int) {
	name, users := d.Resources[k].Name, 0
	for row := range d.Activities {
		if a := &d.Activities[row]; a.Needs(name) > 0 {
			a.Demands = slices.DeleteFunc(a.Demands, func(need project.Demand) bool { return need.Resource == name })
			users++
		}
	}
	d.Resources = slices.Delete(d.Resources, k, k+1)
	if users > 0 {
		d.note("Removed “%s” from %s.", name, Count(users, "activity", "activities"))
	}
}

// Provide raises a resource's capacity to what an activity needs.
func (d *Draft) Provide(need project.Demand) {
	if k := d.resourceNamed(need.Resource); k >= 0 {
		d.Resources[k].Capacity = max(d.Resources[k].Capacity, need.Amount)
	}
}

// SetCapacityDate sets one end of a change. Moving its beginning past its end takes the end along.
func (d *Draft) SetCapacityDate(k, i int, edge project.Edge, text string) error {
	t, err := d.Calendar.ParseTime(text, edge)
	switch c := &d.Resources[k].Changes[i]; {
	case edge == project.Finish:
		c.To = t
	case t >= c.To:
		c.From, c.To = t, t+c.To-c.From
	default:
		c.From = t
	}
	return err
}
