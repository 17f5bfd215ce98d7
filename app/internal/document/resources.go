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
	r := &d.Resources[k]
	old, skills := r.Name, d.Staff().Skills()
	if i := slices.IndexFunc(skills, func(skill string) bool { return strings.EqualFold(skill, name) }); i >= 0 && name != old {
		return fmt.Errorf("“%s” is a skill: give the resource that skill, and another name", skills[i])
	}
	switch {
	case name == "" || name == old: // the plan's own check tells of an empty name
	case !slices.Contains(skills, old):
		d.replaceInNeeds(old, name)
	case !slices.Contains(r.Skills, old): // the needs are for the skill, which it had by its name
		r.Skills = append(r.Skills, old)
	}
	for row := range d.Activities {
		d.rewriteChoice(row, func(one *project.Assignment) {
			if one.Resource == old {
				one.Resource = name
			}
		})
	}
	r.Name = name
	return nil
}

// DeleteResource removes it from every activity too, and any skill that it alone had.
func (d *Draft) DeleteResource(k int) {
	r := d.Resources[k]
	d.Resources = slices.Delete(d.Resources, k, k+1)
	d.dropNeeds(d.unanswered(append([]string{r.Name}, r.Skills...)))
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
