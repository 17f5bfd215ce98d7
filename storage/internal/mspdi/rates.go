package mspdi

import (
	"math"
	"slices"

	"maoa/solver/project"
)

// rateOf returns a resource's standard rate when the plan starts. The file gives rates for an hour, whatever
// unit MS Project shows them in.
func (r *reader) rateOf(name string, in *resource) project.Money {
	rates := r.ratesFromStart(in)
	rate := math.Round(rates[0] * float64(project.MoneyUnit))
	if rate < 0 || rate > float64(project.MaxRate) {
		r.notes.Add("the rate of “%s” was dropped: it must be from 0 to %s an hour", name, project.MaxRate)
		return 0
	}
	if len(slices.Compact(rates)) > 1 {
		r.notes.Add("the rate of “%s” changes over time; only that at the plan's start, %s an hour, was kept",
			name, project.Money(rate))
	}
	return project.Money(rate)
}

// ratesFromStart lists at least one rate. A resource's own StandardRate is that of the day the file was saved,
// so its first table of rates comes before it.
func (r *reader) ratesFromStart(in *resource) (rates []float64) {
	if in.Rates != nil {
		for _, period := range in.Rates.Periods {
			end := r.moment("RatesTo", period.RatesTo)
			isPast := end.Set && end.At <= r.p.Calendar.Start
			if r.Int("RateTable", period.RateTable, 0) == 0 && !isPast {
				rates = append(rates, r.Number("StandardRate", period.StandardRate, 0))
			}
		}
	}
	if len(rates) == 0 {
		return []float64{r.Number("StandardRate", in.StandardRate, 0)}
	}
	return rates
}
