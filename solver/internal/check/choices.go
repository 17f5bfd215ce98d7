package check

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
)

// Choices returns the first rule that the timetable's modes and people break. Timetable then checks the plan
// as they resolve it.
func Choices(p *project.Project, t project.Timetable) error {
	if err := Rows(p, len(t)); err != nil {
		return err
	}
	c := chooser{p: p, index: p.ResourceIndex(), skilled: map[string][]string{}}
	c.past, c.future = make([]project.Amount, len(p.Resources)), make([]project.Amount, len(p.Resources))
	for _, r := range p.Resources {
		for _, skill := range r.Skills {
			c.skilled[skill] = append(c.skilled[skill], r.Name)
		}
	}
	for row := range p.Activities {
		if a := &p.Activities[row]; !p.IsPhase(row) {
			if err := c.choice(a, t[row].Choice); err != nil {
				return fmt.Errorf("%s %w", a.Label(), err)
			}
		}
	}
	for k, r := range p.Resources {
		if r.UsedUp && !r.Unlimited && c.future[k] > max(0, r.Capacity-c.past[k]) {
			return fmt.Errorf("%s of “%s” is used up, but there is %s", c.past[k]+c.future[k], r.Name, r.Capacity)
		}
	}
	return nil
}

type chooser struct {
	p       *project.Project
	index   map[string]int
	skilled map[string][]string
	// past and future are what begun work and other work use up, by resource.
	past, future []project.Amount
}

func (c *chooser) choice(a *project.Activity, chosen project.Choice) error {
	demands := a.Demands
	if modes := a.Modes(); len(modes) > 1 || chosen.Mode != 0 {
		if chosen.Mode < 1 || chosen.Mode > len(modes) || a.Fixed.Mode != 0 && chosen.Mode != a.Fixed.Mode {
			return fmt.Errorf("cannot be done in way %d", chosen.Mode)
		}
		demands = modes[chosen.Mode-1].Demands
	}
	for _, one := range chosen.Assigned {
		needed := slices.ContainsFunc(demands, func(d project.Demand) bool { return d.Resource == one.As })
		if !needed || c.direct(one.As) || one.Amount <= 0 || !c.fills(one.Resource, one.As) {
			return fmt.Errorf("cannot have “%s” as “%s”", one.Resource, one.As)
		}
	}
	for _, one := range a.Fixed.Assigned {
		if share(chosen, one) < share(a.Fixed, one) {
			return fmt.Errorf("lacks “%s”, who is fixed", one.Resource)
		}
	}
	for _, d := range demands {
		switch k := c.index[d.Resource]; {
		case !c.direct(d.Resource) && chosen.Given(d.Resource) != d.Amount:
			return fmt.Errorf("gets %s of the %s of “%s” that it needs", chosen.Given(d.Resource), d.Amount, d.Resource)
		case !c.direct(d.Resource):
		case a.Progress.Begun():
			c.past[k] += d.Amount
		default:
			c.future[k] += d.Amount
		}
	}
	return nil
}

// share returns all that a choice takes from an assignment's resource for its need.
func share(c project.Choice, of project.Assignment) (total project.Amount) {
	for _, one := range c.Assigned {
		if one.Resource == of.Resource && one.As == of.As {
			total += one.Amount
		}
	}
	return total
}

// direct reports whether only the resource of that name fills a need.
func (c *chooser) direct(need string) bool {
	_, isResource := c.index[need]
	return isResource && !slices.ContainsFunc(c.skilled[need], func(name string) bool { return name != need })
}

func (c *chooser) fills(resource, need string) bool {
	if _, known := c.index[resource]; !known {
		return false
	}
	names := []string{need}
	if _, isResource := c.index[need]; !isResource {
		names = strings.Split(need, "|")
	}
	return slices.ContainsFunc(names, func(name string) bool {
		return name == resource || slices.Contains(c.skilled[name], resource)
	})
}
