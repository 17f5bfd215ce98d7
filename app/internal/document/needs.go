package document

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
)

// spelling returns a resource's or a skill's name as the plan has it: exactly, or else in any letter case.
func (d *Draft) spelling(name string) (known string, found bool) {
	for k := range d.Resources {
		if r := &d.Resources[k]; r.Name == name || slices.Contains(r.Skills, name) {
			return name, true
		}
	}
	if k := d.resourceNamed(name); k >= 0 {
		return d.Resources[k].Name, true
	}
	for _, skill := range d.Staff().Skills() {
		if strings.EqualFold(skill, name) {
			return skill, true
		}
	}
	return name, false
}

func (d *Draft) knows(name string) bool {
	_, found := d.spelling(name)
	return found
}

// parseNeeds reads needs, and adds a resource for each name that is neither one's nor a skill.
func (d *Draft) parseNeeds(text string) ([]project.Demand, error) {
	demands, err := project.ParseDemands(text, d.knows)
	if err != nil {
		return nil, err
	}
	var written []string
	for _, need := range demands {
		written = append(written, strings.Split(need.Resource, "|")...)
	}
	for i, need := range demands {
		names := []string{need.Resource}
		if !d.knows(need.Resource) {
			names = strings.Split(need.Resource, "|")
		}
		// Alternatives share the need, in whole people.
		amount := max(project.One, need.Amount, need.Most)
		if count := project.Amount(len(names)) * project.One; len(names) > 1 {
			amount = (amount + count - 1) / count * project.One
		}
		provide := func(name string) string { return d.provideName(name, amount, written) }
		demands[i].Resource = joinAlternatives(names, provide)
	}
	return demands, nil
}

// provideName adds a resource unless the name is known. beside has the names that were written with it.
func (d *Draft) provideName(name string, capacity project.Amount, beside []string) string {
	for typed, meant := range d.checker.meant {
		if strings.EqualFold(typed, name) {
			name = meant
			break
		}
	}
	name, found := d.spelling(name)
	if !found && name != "" {
		d.doubt(name, beside)
		d.Resources = append(d.Resources, project.Resource{Name: name, Capacity: capacity})
		d.noteHired(name, capacity)
	}
	return name
}

// hiring is what an edit has said of the resources that it added.
type hiring struct {
	names []string
	note  string
}

// noteHired keeps one note for all the resources that an edit adds.
func (d *Draft) noteHired(name string, capacity project.Amount) {
	const mostNamed = 4
	h := &d.hired
	h.names = append(h.names, name)
	note := fmt.Sprintf("Added the resource “%s” with capacity %s; change that under Resources.", name, capacity)
	if count := len(h.names); count > 1 {
		named := "“" + strings.Join(h.names[:min(count, mostNamed)], "”, “") + "”"
		if count > mostNamed {
			named += fmt.Sprintf(" and %d more", count-mostNamed)
		}
		note = fmt.Sprintf("Added %d resources: %s. Check their capacities under Resources.", count, named)
	}
	if earlier := slices.Index(d.Notes, h.note); earlier >= 0 {
		d.Notes[earlier] = note
	} else {
		d.Notes = append(d.Notes, note)
	}
	h.note = note
}

// joinAlternatives writes each name as rewrite gives it, once, and leaves out those that it gives as empty.
func joinAlternatives(names []string, rewrite func(string) string) string {
	var kept []string
	for _, name := range names {
		if name = rewrite(name); name != "" && !slices.Contains(kept, name) {
			kept = append(kept, name)
		}
	}
	return strings.Join(kept, "|")
}

// replaceInNeeds puts one name for another in the needs of every way, alone or among alternatives, and in what is
// chosen and fixed for them. With an empty name it removes the other. It returns how many activities had it.
func (d *Draft) replaceInNeeds(old, name string) (users int) {
	resources := d.ResourceIndex()
	rewrite := func(need string) string {
		names := []string{need}
		if _, whole := resources[need]; !whole && need != old {
			names = strings.Split(need, "|")
		}
		return joinAlternatives(names, func(one string) string {
			if one == old {
				return name
			}
			return one
		})
	}
	for row := range d.Activities {
		a := &d.Activities[row]
		own, changed := rewritten(a.Demands, rewrite)
		if _, keepsCrew := (&project.Activity{Demands: own}).Crew(); keepsCrew {
			a.Demands = own
		} else if changed {
			d.setOwnNeeds(row, own)
		}
		for i := range a.OtherModes {
			demands, differs := rewritten(a.OtherModes[i].Demands, rewrite)
			a.OtherModes[i].Demands, changed = demands, changed || differs
		}
		if changed {
			users++
			d.rewriteChoice(row, func(one *project.Assignment) { one.As = rewrite(one.As) })
		}
	}
	return users
}

// rewritten returns demands under their new names. Two that come to have the same one are added up.
func rewritten(demands []project.Demand, rewrite func(need string) string) (now []project.Demand, changed bool) {
	for _, need := range demands {
		name := rewrite(need.Resource)
		changed = changed || name != need.Resource
		need.Resource = name
		i := slices.IndexFunc(now, func(earlier project.Demand) bool { return earlier.Resource == name })
		switch {
		case name == "":
		case i < 0:
			now = append(now, need)
		default:
			if sum := &now[i]; sum.Most > 0 || need.Most > 0 {
				sum.Most = max(sum.Most, sum.Amount) + max(need.Most, need.Amount)
			}
			now[i].Amount += need.Amount
		}
	}
	return now, changed
}

// rewriteChoice changes each assignment that is chosen or fixed for a row.
func (d *Draft) rewriteChoice(row int, change func(*project.Assignment)) {
	changed := func(c project.Choice) project.Choice {
		c.Assigned = slices.Clone(c.Assigned)
		for i := range c.Assigned {
			change(&c.Assigned[i])
		}
		c.Assigned = merged(c.Assigned)
		return c
	}
	a := &d.Activities[row]
	a.Fixed = changed(a.Fixed)
	if chosen := d.choice(row); len(chosen.Assigned) > 0 {
		d.carry(a.ID, changed(chosen))
	}
	d.remember(a.ID, changed(d.fixedBefore[a.ID]))
}
