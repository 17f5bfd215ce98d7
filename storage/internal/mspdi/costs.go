package mspdi

import (
	"cmp"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/pricing"
	"maoa/storage/internal/xmlfile"
)

// cost reads a task's or an assignment's, which unlike a rate is in hundredths.
func (r *reader) cost(name, value string) project.Money {
	return pricing.Sum(r.Number(name, value, 0) / 100)
}

// readCosts gives each task a fixed cost for all that is not a rate, so that it costs what the file says.
func (r *reader) readCosts() {
	extras, totals := r.assignedCosts(), pricing.Totals{}
	r.eachTask(func(row int, a *project.Activity, t *task) {
		pricing.SetFixed(a, min(project.MaxMoney, r.cost("FixedCost", t.FixedCost)+extras[row]), r.notes)
		// A summary's Cost adds nothing to its parts, and other tools leave it stale.
		if given(t.Cost) && !r.p.IsPhase(row) {
			totals[row] = r.cost("Cost", t.Cost)
		}
	})
	label := r.doc.CurrencySymbol
	if !r.ours { // an export needs a code even if the plan names none
		label = cmp.Or(label, r.doc.CurrencyCode)
	}
	pricing.SetCurrency(r.p, label)
	totals.Reconcile(r.p, r.notes)
	r.readPlanCosts()
	if !r.ours && !pricing.HasSums(r.p) {
		r.p.Currency = ""
	}
}

func (r *reader) readPlanCosts() {
	r.Line = 1
	r.p.DailyCost = pricing.Sum(r.Number("the daily cost", r.settings.DailyCost.String(), 0))
	r.p.BaselineRunningCost = pricing.Sum(r.Number("the running cost", r.settings.BaselineRunningCost.String(), 0))
	if cost := r.cost("the project's FixedCost", r.projectCost); cost != 0 && r.p.DailyCost == 0 {
		r.notes.Add("the project's own fixed cost of %s was left out: give it to a phase or a milestone",
			r.p.DescribeMoney(cost))
	}
}

// assignedCosts returns, by row, what assignments cost besides the time of people and machines: materials,
// cost resources, costs per use, and all of a summary's.
func (r *reader) assignedCosts() []project.Money {
	resources := map[string]*resource{}
	for i := range r.doc.Resources {
		in := &r.doc.Resources[i].Value
		resources[strings.TrimSpace(in.UID)] = in
	}
	costs := make([]project.Money, len(r.tasks))
	for _, lined := range r.doc.Assignments {
		r.Line = lined.Line
		row, scheduled := r.rowOfUID[strings.TrimSpace(lined.Value.TaskUID)]
		if of := resources[strings.TrimSpace(lined.Value.ResourceUID)]; scheduled && of != nil {
			cost := r.assignedCost(&lined.Value, of, r.p.IsPhase(row))
			costs[row] = max(-project.MaxMoney, costs[row].Plus(cost))
		}
	}
	return costs
}

func (r *reader) assignedCost(in *assignment, of *resource, ofPhase bool) project.Money {
	isWork := r.Int("a resource's Type", of.Type, 1) == 1 && !xmlfile.True(of.IsCostResource)
	units := r.Number("Units", in.Units, 1)
	perUse := r.Number("CostPerUse", of.CostPerUse, 0) / 100
	switch {
	case given(in.Cost) && (ofPhase || !isWork):
		return r.cost("an assignment's Cost", in.Cost)
	case isWork:
		return pricing.Sum(units * perUse)
	}
	return pricing.Sum(units*r.ratesFromStart(of)[0] + perUse)
}
