package cli

import (
	"encoding/json"
	"fmt"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// addCosts gives the plan and each activity its cost, in exact decimals, if anything has a price.
func (out *solveJSON) addCosts(p *project.Project, t project.Timetable) {
	if !p.HasCosts() {
		return
	}
	costs := hours.CostsOf(p, t)
	out.Cost = json.Number(costs.Total.String())
	out.Currency = p.Currency
	if p.DailyCost != 0 {
		out.RunningCost = json.Number(costs.Running.String())
	}
	for row, cost := range costs.Rows {
		out.Activities[row].Cost = json.Number(cost.String())
	}
}

// addCostColumn extends a table that has a row of headings, and then one for each activity.
func addCostColumn(rows [][]string, p *project.Project, t project.Timetable) {
	if !p.HasCosts() {
		return
	}
	rows[0] = append(rows[0], "Total cost")
	for row, cost := range hours.CostsOf(p, t).Rows {
		rows[row+1] = append(rows[row+1], p.DescribeMoney(cost))
	}
}

// describeCost returns a sentence to follow others, or "" if nothing has a price.
func describeCost(p *project.Project, t project.Timetable) string {
	if !p.HasCosts() {
		return ""
	}
	costs := hours.CostsOf(p, t)
	if costs.Running == 0 {
		return fmt.Sprintf(" It costs %s.", p.DescribeMoney(costs.Total))
	}
	return fmt.Sprintf(" It costs %s, of which %s is the daily cost.",
		p.DescribeMoney(costs.Total), p.DescribeMoney(costs.Running))
}

// describeDailyCost is describeCost for after a sentence that has given the total.
func describeDailyCost(p *project.Project, t project.Timetable) string {
	if p.DailyCost == 0 {
		return ""
	}
	return fmt.Sprintf(" The daily cost makes up %s of the total.", p.DescribeMoney(hours.CostsOf(p, t).Running))
}
