package p6

import (
	"cmp"
	"slices"
	"strings"

	"maoa/storage/internal/pricing"
)

// cost is what an assignment or an expense comes to at completion.
type cost struct {
	amount float64
	stated bool
}

// expense is a cost that is no resource's.
type expense struct {
	activity key
	cost     cost
}

// costOf adds what has been spent to what remains. A file that does not say what remains has the planned cost.
func (v *values) costOf(planned, remaining string, actuals ...string) (c cost) {
	parts := append([]string{remaining}, actuals...)
	if strings.TrimSpace(remaining) == "" && strings.TrimSpace(planned) != "" {
		parts = []string{planned}
	}
	for _, part := range parts {
		c.amount += v.number("a cost", part)
		c.stated = c.stated || strings.TrimSpace(part) != ""
	}
	return c
}

// activityCost is the sum of an activity's assignments and expenses.
type activityCost struct {
	// fixed is the part that does not depend on how long it takes: its expenses and materials.
	fixed, total float64
	// incomplete says that the file leaves the cost of some assignment unsaid.
	incomplete bool
}

func (f *File) activityCosts() map[key]activityCost {
	costs := map[key]activityCost{}
	for _, e := range f.expenses {
		c := costs[e.activity]
		c.fixed += e.cost.amount
		c.total += e.cost.amount
		costs[e.activity] = c
	}
	for _, a := range f.assignments {
		c, amount := costs[a.activity], a.cost.amount
		if r := cmp.Or(f.resources[a.resource], f.roles[a.role]); r != nil && r.material {
			if !a.cost.stated && len(r.prices) > 0 {
				amount = a.planned * r.prices[0].value
			}
			c.fixed += amount
		} else if !a.cost.stated {
			c.incomplete = true
		}
		c.total += amount
		costs[a.activity] = c
	}
	return costs
}

// addCosts makes each activity cost what P6 shows at completion.
func (m *mapper) addCosts(costs map[key]activityCost) {
	totals := pricing.Totals{}
	for _, r := range m.rows {
		c := costs[r.key]
		pricing.SetFixed(r.to, pricing.Sum(c.fixed), m.notes)
		if !c.incomplete {
			totals[r.index] = pricing.Sum(c.total)
		}
	}
	m.roundNeedsDown(totals)
	pricing.SetCurrency(m.p, m.currency)
	totals.Reconcile(m.p, m.notes)
	if !pricing.HasSums(m.p) {
		m.p.Currency = ""
	}
}

// ignoresPrice reports whether all of a resource's costs were typed in, and come to less than its price would give.
func ignoresPrice(uses []use, price float64) bool {
	const nearlyAll = 0.99
	var typed, priced float64
	for _, u := range uses {
		if !u.costIsTyped || !u.cost.stated {
			return false
		}
		typed += u.cost.amount
		priced += u.planned * price
	}
	return typed < nearlyAll*priced
}

// roundNeedsDown keeps an eighth of a crew from costing as 0.13 of one. A fixed cost can make up for too little, but
// not for too much. Needs that are levelled stay as they are, and so do the dates.
func (m *mapper) roundNeedsDown(totals pricing.Totals) {
	if !m.p.HasCosts() || m.p.Validate() != nil {
		return
	}
	byRates, index := pricing.ByRates(m.p, m.notes), m.p.ResourceIndex()
	for _, r := range m.rows {
		total, cost := totals[r.index], byRates[r.index].Plus(r.to.Cost)
		if total <= 0 || cost < total || pricing.Agree(cost, total) {
			continue
		}
		for i := range r.to.Demands {
			d := &r.to.Demands[i]
			resource := &m.p.Resources[index[d.Resource]]
			if resource.Unlimited && resource.Rate > 0 && d.Amount > 1 && slices.Contains(r.roundedUp, d.Resource) {
				d.Amount--
			}
		}
	}
}

// xerCurrency returns the code with which the first line ends.
func xerCurrency(content string) string {
	const currencyCell = 8
	line, _, _ := strings.Cut(strings.TrimSpace(content), "\n")
	if cells := strings.Split(line, "\t"); !strings.HasPrefix(line, "%") && len(cells) > currencyCell {
		return cells[currencyCell]
	}
	return ""
}
