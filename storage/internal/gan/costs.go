package gan

import (
	"maoa/solver/project"
	"maoa/storage/internal/pricing"
	"maoa/storage/internal/xmlfile"
)

// rateOf converts a resource's standard rate, which is for a day.
func (r *reader) rateOf(in *resource, name string) project.Money {
	for _, rate := range in.Rates {
		if rate.Name != "standard" {
			continue
		}
		daily := pricing.Sum(r.Number("the rate of “"+name+"”", rate.Value, 0))
		hourly := daily // a negative one is refused as it is
		if daily > 0 {
			hourly = daily.Times(int64(project.Hour), int64(r.p.Calendar.DayLength))
		}
		return pricing.Rate(name, hourly, r.notes)
	}
	return 0
}

// readCosts takes the costs that were typed in, each of which stands in place of that of the task's resources.
func (r *reader) readCosts() {
	totals := pricing.Totals{}
	for row, t := range r.tasks {
		r.Line = t.Line
		// Some versions save every task as having a typed cost of nothing.
		if cost := r.Number("the cost", t.Value.Cost, 0); cost != 0 && !xmlfile.True(t.Value.CostIsCalculated) {
			totals[row] = pricing.Sum(cost)
		}
	}
	totals.Reconcile(r.p, r.notes)
}
