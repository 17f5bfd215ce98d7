package mspdi

import (
	"cmp"
	"encoding/json"
	"fmt"

	"golang.org/x/text/currency"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/storage/internal/pricing"
)

// prices is what an export says of costs.
type prices struct {
	hours.Costs
	// These are by row. fixed includes what is used up, since stocks are not written.
	fixed, baselines []project.Money
}

func pricesOf(plan *project.Project, t project.Timetable) prices {
	stocksOnly := *plan
	stocksOnly.Resources = make([]project.Resource, len(plan.Resources))
	for k, r := range plan.Resources {
		if !r.UsedUp {
			r.Rate = 0
		}
		stocksOnly.Resources[k] = r
	}
	return prices{hours.CostsOf(plan, t), hours.CostsOf(&stocksOnly, t).Own, pricing.RolledUpBaselines(plan)}
}

// hundredths writes a cost as the file counts it, or nothing for none.
func hundredths(cost project.Money) string {
	if cost == 0 {
		return ""
	}
	const perHundredth = project.MoneyUnit / 100
	return fmt.Sprintf("%d.%02d", cost/perHundredth, cost%perHundredth)
}

func exactly(sum project.Money) json.Number {
	if sum == 0 {
		return ""
	}
	return json.Number(sum.String())
}

// accruesEvenly is the FixedCostAccrual that MS Project calls prorated.
const accruesEvenly = "3"

func (t *task) setCosts(fixed, total project.Money) {
	t.FixedCost, t.Cost = hundredths(fixed), hundredths(total)
	if fixed != 0 {
		t.FixedCostAccrual = accruesEvenly
	}
}

// currencyCode returns the code that the schema requires, even of a plan that names none.
func currencyCode(label string) string {
	if unit, err := currency.ParseISO(label); err == nil {
		return unit.String()
	}
	return cmp.Or(map[string]string{"€": "EUR", "£": "GBP", "¥": "JPY", "₹": "INR", "₩": "KRW", "R$": "BRL"}[label], "USD")
}
