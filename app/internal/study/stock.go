package study

import (
	"cmp"
	"slices"

	"maoa/app/internal/capacities"
	"maoa/solver/project"
)

// step returns by how much to vary a scenario's resource: by one, unless it is a stock. One more of that would buy
// nothing, so it takes a tenth of the stock or, if that is more, what is lacking for the cheapest quicker way.
// Ways on the critical chain come first.
func (s *Scenario) step(k int) project.Amount {
	stock := &s.plan.Resources[k]
	if !stock.UsedUp {
		return project.One
	}
	const share = 10
	spare := stock.Capacity - s.Timetable.Consumption(s.plan)[k]
	staff, critical := capacities.StaffOf(s.plan), s.critical()
	var onChain, offChain []project.Amount
	for row := range s.plan.Activities {
		a := &s.plan.Activities[row]
		if !a.HasModes() {
			continue
		}
		present := a.ModeOf(s.Timetable[row].Choice)
		for _, way := range staff.Ways(a) {
			lacking := priceOf(&way, stock.Name) - priceOf(&present, stock.Name) - spare
			switch {
			case way.Duration >= present.Duration || lacking <= 0:
			case critical[row]:
				onChain = append(onChain, lacking)
			default:
				offChain = append(offChain, lacking)
			}
		}
	}
	step := max(1, stock.Capacity/project.One/share) * project.One
	if len(onChain) == 0 {
		onChain = offChain
	}
	if len(onChain) > 0 {
		step = max(step, slices.Min(onChain))
	}
	return step
}

// critical says which rows are unfinished and have no float.
func (s *Scenario) critical() []bool {
	critical := make([]bool, len(s.Timetable))
	leeways, _ := s.scheduler.Leeways(s.Timetable) // the timetable has been checked
	for row, leeway := range leeways {
		critical[row] = leeway.Float <= 0 && !s.plan.Activities[row].Progress.Finished()
	}
	return critical
}

func priceOf(way *project.Mode, stock string) project.Amount {
	return (&project.Activity{Demands: way.Demands}).Needs(stock)
}

// totals returns in rising order the amounts of a stock that choices of ways use up. Between two of them, more of
// the stock buys nothing. If they are very many it returns a sample, with the least and the most.
func totals(p *project.Project, stock string) []project.Amount {
	const mostTotals = 256
	sums, staff := []project.Amount{0}, capacities.StaffOf(p)
	for row := range p.Activities {
		a := &p.Activities[row]
		if p.IsPhase(row) || a.LevelOfEffort {
			continue
		}
		var next []project.Amount
		for _, way := range staff.Ways(a) {
			price := priceOf(&way, stock)
			for _, sum := range sums {
				next = append(next, sum+price)
			}
		}
		slices.Sort(next)
		sums = evenly(slices.Compact(next), mostTotals)
	}
	return sums
}

// evenly returns up to most of the amounts, evenly spaced, with the first and the last.
func evenly(amounts []project.Amount, most int) []project.Amount {
	if len(amounts) <= most {
		return amounts
	}
	sample := make([]project.Amount, most)
	for i := range sample {
		sample[i] = amounts[i*(len(amounts)-1)/(most-1)]
	}
	return sample
}

// stockChanges returns the changes that lead from a stock's capacity to each of its totals, the smallest first.
func stockChanges(p *project.Project, stock *project.Resource) (below, above []project.Amount) {
	for _, total := range totals(p, stock.Name) {
		switch change := total - stock.Capacity; {
		case change < 0:
			below = append(below, change)
		case change > 0:
			above = append(above, change)
		}
	}
	slices.SortFunc(below, func(a, b project.Amount) int { return cmp.Compare(b, a) })
	return below, above
}
