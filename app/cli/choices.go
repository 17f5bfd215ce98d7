package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
)

type assignmentJSON struct {
	Resource string  `json:"resource"`
	As       string  `json:"as"`
	Amount   float64 `json:"amount"`
}

type stockJSON struct {
	Resource string  `json:"resource"`
	Used     float64 `json:"used"`
	// Capacity is nil for a stock that is unlimited.
	Capacity *float64 `json:"capacity,omitempty"`
}

func units(a project.Amount) float64 { return float64(a) / float64(project.One) }

func assignmentsJSON(c project.Choice) (list []assignmentJSON) {
	for _, one := range c.Assigned {
		list = append(list, assignmentJSON{one.Resource, one.As, units(one.Amount)})
	}
	return list
}

func stocksJSON(p *project.Project, t project.Timetable) (list []stockJSON) {
	for k, used := range t.Consumption(p) {
		if r := &p.Resources[k]; r.UsedUp {
			stock := stockJSON{Resource: r.Name, Used: units(used)}
			if !r.Unlimited {
				stock.Capacity = new(units(r.Capacity))
			}
			list = append(list, stock)
		}
	}
	return list
}

// describeStocks is a sentence, after a space, on what the timetable uses up. It is empty without stocks.
func describeStocks(p *project.Project, t project.Timetable) string {
	var items []string
	for k, used := range t.Consumption(p) {
		switch r := &p.Resources[k]; {
		case r.UsedUp && r.Unlimited:
			items = append(items, fmt.Sprintf("“%s” %s", r.Name, used))
		case r.UsedUp:
			items = append(items, fmt.Sprintf("“%s” %s of %s", r.Name, used, r.Capacity))
		}
	}
	if items == nil {
		return ""
	}
	return " Used up: " + strings.Join(items, ", ") + "."
}

// withBegunFixed returns the plan with begun work held to the choices that it has in a timetable, which may be nil.
func withBegunFixed(p *project.Project, t project.Timetable) *project.Project {
	if !p.HasProgress() || !p.HasChoices() {
		return p
	}
	held, staff := p.Clone(), p.Staff()
	for row, booked := range t {
		if a := &held.Activities[row]; a.Progress.Begun() && !booked.Choice.IsZero() && staff.Allows(a, booked.Choice) {
			a.Fixed = booked.Choice
		}
	}
	return held
}

// addChoices gives a table of the plan's rows the columns Way and Who, where something was chosen.
func addChoices(rows [][]string, p *project.Project, t project.Timetable) {
	ways, people := make([]string, len(t)), make([]string, len(t))
	for row, booked := range t {
		ways[row], people[row] = describeWay(&p.Activities[row], booked.Choice), describePeople(booked.Choice)
	}
	add := func(heading string, cells []string) {
		if cmp.Or(cells...) == "" {
			return
		}
		for row, cell := range slices.Concat([]string{heading}, cells) {
			rows[row] = append(rows[row], cell)
		}
	}
	add("Way", ways)
	add("Who", people)
}

// describeWay gives a crew's size, or else the mode's name or number.
func describeWay(a *project.Activity, c project.Choice) string {
	if c.Mode == 0 {
		return ""
	}
	mode := a.ModeOf(c)
	ranged := slices.IndexFunc(a.Demands, func(d project.Demand) bool { return d.Most > 0 })
	if isOwn := c.Mode <= len(a.Modes())-len(a.OtherModes); isOwn && ranged >= 0 {
		crew := mode.Demands[ranged]
		return strings.TrimSpace(fmt.Sprintf("%s %s[%s]", mode.Name, crew.Resource, crew.Amount))
	}
	return cmp.Or(mode.Name, strconv.Itoa(c.Mode))
}

// describePeople reads like "Ann, Ben as Welder; Cy". Alternatives are no role, and so are not repeated.
func describePeople(c project.Choice) string {
	var needs, parts []string
	given := map[string][]string{}
	for _, one := range c.Assigned {
		if given[one.As] == nil {
			needs = append(needs, one.As)
		}
		held := project.FormatDemands([]project.Demand{{Resource: one.Resource, Amount: one.Amount}})
		given[one.As] = append(given[one.As], held)
	}
	for _, need := range needs {
		part := strings.Join(given[need], ", ")
		if !strings.Contains(need, "|") {
			part += " as " + need
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, "; ")
}
