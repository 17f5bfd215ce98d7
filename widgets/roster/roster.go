// Package roster reads a scene by resource: who does what, and on which days and at which hours. The Team view,
// the printed sheets and the calendars share it.
package roster

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Work lists each resource's rows in order of their starts, and then those that need nobody.
func Work(scene *chart.Scene) (byResource [][]int, unstaffed []int) {
	p := scene.Project
	rows := make([]int, 0, len(p.Activities))
	for row := range p.Activities {
		if !p.IsPhase(row) {
			rows = append(rows, row)
		}
	}
	slices.SortFunc(rows, func(a, b int) int { return cmp.Or(cmp.Compare(scene.Dates[a].Start, scene.Dates[b].Start), a-b) })
	index := p.ResourceIndex()
	byResource = make([][]int, len(p.Resources))
	for _, row := range rows {
		staffed := false
		for _, need := range p.Activities[row].Demands {
			if k, known := index[need.Resource]; known && need.Amount > 0 {
				byResource[k], staffed = append(byResource[k], row), true
			}
		}
		if !staffed {
			unstaffed = append(unstaffed, row)
		}
	}
	return byResource, unstaffed
}

// Choose returns the resources with these names, in any letter case and in the plan's order. No names choose all
// but the stocks. It refuses a plan whose work cannot be handed out by date.
func Choose(p *project.Project, names []string) ([]int, error) {
	if !p.Calendar.Dated {
		return nil, errors.New("the plan has no dates: first give it a start date")
	}
	var chosen []int
	for k := range p.Resources {
		if len(names) == 0 && !p.Resources[k].UsedUp {
			chosen = append(chosen, k)
		}
	}
	for _, name := range names {
		k, found := p.ResourceIndex()[name]
		if !found {
			k = slices.IndexFunc(p.Resources, func(r project.Resource) bool { return strings.EqualFold(r.Name, name) })
		}
		if k < 0 {
			return nil, fmt.Errorf("the plan has no resource “%s”%s", name, listResources(p))
		}
		if p.Resources[k].UsedUp {
			return nil, fmt.Errorf("“%s” is a stock, and does no work", name)
		}
		chosen = append(chosen, k)
	}
	slices.Sort(chosen)
	return slices.Compact(chosen), nil
}

func listResources(p *project.Project) string {
	const most = 8
	if len(p.Resources) == 0 {
		return ""
	}
	var names []string
	for k := range min(most, len(p.Resources)) {
		names = append(names, p.Resources[k].Name)
	}
	text := "; it has " + strings.Join(names, ", ")
	if more := len(p.Resources) - most; more > 0 {
		text += fmt.Sprintf(" and %d more", more)
	}
	return text
}

// Range returns the time between two limits, which default to the ends of the plan's first and last days.
func Range(scene *chart.Scene, from, to project.Limit) (project.Interval, error) {
	within := scene.Extent()
	within.Start, within.Finish = within.Start.Midnight(), (within.Finish-1).Midnight()+project.Day
	if from.Set {
		within.Start = from.At
	}
	if to.Set {
		within.Finish = to.At
	}
	if within.Finish <= within.Start {
		return within, errors.New("the range of dates ends before it begins, or lies outside the plan")
	}
	return within, nil
}

// Week returns the week that a time is in, from Monday.
func Week(t project.Time) project.Interval {
	sinceMonday := (project.Time(t.Clock().Weekday()) + 6) % 7
	monday := t.Midnight() - sinceMonday*project.Day
	return project.Interval{Start: monday, Finish: monday + 7*project.Day}
}

// Present returns the time from which weeks ahead count: the status date, or else today while the plan runs,
// or else the plan's start.
func Present(scene *chart.Scene, now project.Time) project.Time {
	switch p, extent := scene.Project, scene.Extent(); {
	case p.StatusDate.Set:
		return p.StatusDate.At
	case p.Calendar.Dated && now >= extent.Start && now < extent.Finish:
		return now.Midnight()
	default:
		return extent.Start
	}
}

// Name returns what an activity is called: its name or, without one, its ID.
func Name(a *project.Activity) string { return cmp.Or(a.Name, string(a.ID)) }

// Crew lists who is on an activity, but for one resource, as in "Ann, Fitters × 2".
func Crew(a *project.Activity, except string) string {
	var names []string
	for _, need := range a.Demands {
		if need.Resource != except && need.Amount > 0 {
			names = append(names, need.Resource+Share(need.Amount))
		}
	}
	return strings.Join(names, ", ")
}

// Share writes an amount to follow a name. For just one it is empty.
func Share(amount project.Amount) string {
	if amount == project.One || amount == 0 {
		return ""
	}
	return " × " + amount.String()
}
