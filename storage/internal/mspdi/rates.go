package mspdi

import (
	"slices"

	"maoa/solver/project"
	"maoa/storage/internal/pricing"
)

// rateOf returns a resource's standard rate when the plan starts. The file gives rates for an hour, whatever
// unit MS Project shows them in.
func (r *reader) rateOf(name string, in *resource) project.Money {
	rates := r.ratesFromStart(in)
	stated := pricing.Sum(rates[0])
	rate := pricing.Rate(name, stated, r.notes)
	if rate == stated && len(slices.Compact(rates)) > 1 {
		r.notes.Add("the rate of “%s” changes over time; only that at the plan's start, %s an hour, was kept",
			name, rate)
	}
	return rate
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
