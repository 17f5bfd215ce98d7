package menu

import (
	"cmp"
	"slices"

	"maoa/solver/project"
)

// PriceOf returns what a job costs in a mode, with all that it holds.
func (m *Menu) PriceOf(mode *Mode, held []Hold) project.Money {
	price := mode.cost
	for _, holds := range [...][]Hold{mode.consumes, held} {
		for _, hold := range holds {
			if r := &m.source.Resources[hold.Resource]; r.Rate != 0 {
				price = price.Plus(r.CostOf(hold.Amount, mode.Duration))
			}
		}
	}
	return price
}

// Rate returns what one of a resource costs for an hour.
func (m *Menu) Rate(resource int) project.Money { return m.source.Resources[resource].Rate }

// PriceRange returns bounds on what a job costs. They overlook that one person cannot fill every piece of a need.
func (m *Menu) PriceRange(job *Job) (least, most project.Money) {
	byRate := func(a, b int) int { return cmp.Compare(m.Rate(a), m.Rate(b)) }
	least = project.MaxMoney
	for i := range job.Modes {
		mode := &job.Modes[i]
		var cheapest, dearest []int
		for _, need := range mode.Needs {
			for range need.Count {
				cheapest = append(cheapest, slices.MinFunc(need.Candidates, byRate))
				dearest = append(dearest, slices.MaxFunc(need.Candidates, byRate))
			}
		}
		least = min(least, m.PriceOf(mode, mode.Held(nil, cheapest)))
		most = max(most, m.PriceOf(mode, mode.Held(nil, dearest)))
	}
	return least, most
}

// PricesDiffer reports whether some choice costs more than another.
func (m *Menu) PricesDiffer() bool {
	return m.source.HasCosts() && slices.ContainsFunc(m.Jobs, func(job Job) bool {
		least, most := m.PriceRange(&job)
		return least != most
	})
}

// Ledger follows the stocks while modes change.
type Ledger struct {
	menu *Menu
	over []int64
}

// Ledger returns one for a mode of each job.
func (m *Menu) Ledger(modes []int) Ledger { return Ledger{m, m.overdrafts(modes)} }

// Overdrawn reports whether the modes use more of a stock than there is.
func (l Ledger) Overdrawn() bool { return overdrawn(l.over) }

// Relief returns by how much a change of mode lessens the overdrafts. It is negative if it adds to them.
func (l Ledger) Relief(from, to *Mode) int64 { return l.menu.relief(l.over, from, to) }

// Exchange notes a change of mode.
func (l Ledger) Exchange(from, to *Mode) { exchange(l.over, from, to) }
