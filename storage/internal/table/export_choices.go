package table

import (
	"cmp"
	"slices"
	"strconv"

	"maoa/solver/project"
)

// addChoices adds the columns about ways and people that the plan has a use for.
func (e *export) addChoices(rows [][]cell) {
	p := e.Project
	c := casting{p.Staff(), p.ResourceIndex()}
	add := func(heading Field, value func(a *project.Activity, chosen project.Choice) string) {
		addIfUsed(rows, string(heading), func(row int) cell {
			if p.IsPhase(row) {
				return cell{}
			}
			return cell{text: value(&p.Activities[row], e.Timetable[row].Choice)}
		})
	}
	add(Work, func(a *project.Activity, _ project.Choice) string {
		if a.Work == 0 || rangeOf(a.Demands) < 0 {
			return ""
		}
		return e.duration(a.Work, project.Hours)
	})
	add(Way, func(a *project.Activity, _ project.Choice) string {
		if len(a.OtherModes) == 0 {
			return a.ModeName
		}
		return cmp.Or(a.ModeName, "1")
	})
	add(ChosenWay, func(a *project.Activity, chosen project.Choice) string {
		if !a.HasModes() {
			return a.ModeName
		}
		return formatWay(a, chosen.Mode)
	})
	add(ChosenPeople, c.formatPeople)
	add(FixedWay, func(a *project.Activity, _ project.Choice) string { return formatWay(a, a.Fixed.Mode) })
	add(FixedPeople, func(a *project.Activity, _ project.Choice) string { return c.formatPeople(a, a.Fixed) })
}

// withOtherWays puts a row for each other mode under its activity's, and notes whose each row is.
func (e *export) withOtherWays(rows [][]cell) [][]cell {
	all := [][]cell{rows[0]}
	columnOf := func(field Field) int {
		return slices.IndexFunc(rows[0], func(c cell) bool { return c.text == string(field) })
	}
	for row := range e.Project.Activities {
		a := &e.Project.Activities[row]
		all, e.activityOf = append(all, rows[row+1]), append(e.activityOf, row)
		if e.Project.IsPhase(row) {
			continue
		}
		for n, mode := range a.OtherModes {
			length := project.Activity{Unit: mode.Unit, Elapsed: a.Elapsed}
			cells := make([]cell, len(rows[0]))
			for field, text := range map[Field]string{
				ID: string(a.ID), Name: a.Name, Way: cmp.Or(mode.Name, strconv.Itoa(n+2)),
				Duration: e.length(&length, mode.Duration), Resources: project.FormatDemands(mode.Demands),
			} {
				cells[columnOf(field)].text = text
			}
			if mode.Cost != 0 {
				cells[columnOf(Cost)] = money(mode.Cost)
			}
			all, e.activityOf = append(all, cells), append(e.activityOf, row)
		}
	}
	return all
}
