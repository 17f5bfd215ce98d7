package project

import (
	"cmp"
	"fmt"
	"slices"
	"unicode/utf8"
)

// HasCosts reports whether anything in the plan has a price. Package hours works out what a timetable costs.
func (p *Project) HasCosts() bool {
	for row := range p.Activities {
		a := &p.Activities[row]
		if a.Cost != 0 || slices.ContainsFunc(a.OtherModes, func(m Mode) bool { return m.Cost != 0 }) {
			return true
		}
	}
	return p.DailyCost != 0 || slices.ContainsFunc(p.Resources, func(r Resource) bool { return r.Rate != 0 })
}

// CostOf returns what an amount of the resource costs for so long, or to use up, to the nearest ten-thousandth.
func (r *Resource) CostOf(amount Amount, work Work) Money {
	if r.UsedUp {
		return r.Rate.Times(int64(amount), int64(One))
	}
	const perHour = int64(One) * int64(Hour)
	if work > 0 && int64(amount) > int64(MaxMoney)/int64(work) { // the product below would overflow
		return r.Rate.Times(int64(amount), 1).Times(int64(work), perHour)
	}
	return r.Rate.Times(int64(amount)*int64(work), perHour)
}

// RunningCost returns DailyCost for so much of the project's working time.
func (p *Project) RunningCost(length Work) Money {
	return p.DailyCost.Times(int64(max(0, length)), int64(p.Calendar.DayLength))
}

func (p *Project) validateMoney() error {
	const longestCurrency = 8
	if !plainName(p.Currency) || utf8.RuneCountInString(p.Currency) > longestCurrency {
		return fmt.Errorf("the currency “%s” must be a sign or a code of up to %d letters", p.Currency, longestCurrency)
	}
	return cmp.Or(validateSum("the daily cost", p.DailyCost), validateSum("the baseline's running cost", p.BaselineRunningCost))
}

func (a *Activity) validateCosts() error {
	return cmp.Or(validateSum("its cost", a.Cost), validateSum("its baseline's cost", a.Baseline.Cost))
}

func validateSum(what string, m Money) error {
	if m < 0 || m > MaxMoney {
		return fmt.Errorf("%s is %s; it must be from 0 to %s", what, m, MaxMoney)
	}
	return nil
}
