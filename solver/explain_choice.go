package solver

import (
	"fmt"
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/prose"
)

// describeChoice says in which way a row is done and by whom, and whether that can change.
func describeChoice(p *project.Project, row int, chosen project.Choice) string {
	a := &p.Activities[row]
	if chosen.IsZero() || p.IsPhase(row) {
		return ""
	}
	var clauses []string
	if chosen.Mode > 0 {
		clauses = append(clauses, describeMode(a, chosen))
	}
	var people []string
	for _, one := range chosen.Assigned {
		if !slices.Contains(people, one.Resource) { // a pool may fill several needs
			people = append(people, one.Resource)
		}
	}
	if len(people) > 0 {
		clauses = append(clauses, "by "+quoted(people))
	}
	text := "It is done " + prose.ShortList(clauses)
	switch {
	case a.Progress.Begun():
		return text + ", as it was begun."
	case includes(a.Fixed, chosen):
		return text + ", which is fixed."
	case !a.Fixed.IsZero():
		return text + ", which is partly fixed."
	}
	return text + ", which Optimise may change."
}

func describeMode(a *project.Activity, chosen project.Choice) string {
	if crew := a.WayOf(chosen).Crew; crew > 0 {
		return fmt.Sprintf("with a crew of %s", crew)
	}
	mode := a.ModeOf(chosen)
	if mode.Name != "" {
		return "in the way “" + mode.Name + "”"
	}
	return fmt.Sprintf("in way %d", a.WayOf(chosen).Index+1)
}
