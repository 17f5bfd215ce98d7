package document

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// Cost is a row's fixed cost. That of an activity with several ways belongs to the one in use.
const Cost Field = "Cost"

// MoneyText writes a sum as it is typed. 0 is nothing.
func MoneyText(m project.Money) string {
	if m == 0 {
		return ""
	}
	return m.String()
}

// Sums are shown with commas between their thousands, and may be typed with a comma before their decimals.
var ambiguousSum = regexp.MustCompile(`^[^\d.,]*([1-9]\d{0,2}),(\d{3})[^\d.,]*$`)

func checkComma(text string) error {
	if parts := ambiguousSum.FindStringSubmatch(text); parts != nil {
		return fmt.Errorf("“%s” can be read in two ways: write %[2]s%[3]s or %[2]s.%[3]s",
			strings.TrimSpace(text), parts[1], parts[2])
	}
	return nil
}

func (d *Draft) withoutCurrency(text string) string {
	return strings.TrimSpace(strings.Replace(text, d.Currency, "", 1))
}

func (d *Draft) parseMoney(text string) (project.Money, error) {
	if err := checkComma(text); err != nil {
		return 0, err
	}
	return project.ParseMoney(d.withoutCurrency(text))
}

func (d *Draft) setCost(row int, text string) error {
	if d.IsPhase(row) {
		return d.SetWayCost(row, 0, text)
	}
	return d.SetWayCost(row, d.wayInUse(row).Index, text)
}

// SetWayCost parses the fixed cost of a way, by its index.
func (d *Draft) SetWayCost(row, index int, text string) error {
	cost, err := d.parseMoney(text)
	if a := &d.Activities[row]; index == 0 {
		a.Cost = cost
	} else {
		a.OtherModes[index-1].Cost = cost
	}
	return err
}

// RateText writes a resource's rate, or a stock's price, as it is typed.
func RateText(r *project.Resource) string {
	switch {
	case r.Rate == 0:
		return ""
	case r.UsedUp:
		return r.Rate.String() + " each"
	}
	return r.Rate.String() + "/h"
}

// SetRate parses a resource's rate, or a stock's price.
func (d *Draft) SetRate(k int, text string) (err error) {
	r := &d.Resources[k]
	if r.UsedUp {
		r.Rate, err = d.parseMoney(strings.TrimSuffix(strings.TrimSpace(text), "each"))
		return err
	}
	if err := checkComma(text); err != nil {
		return err
	}
	r.Rate, err = d.Calendar.ParseRate(d.withoutCurrency(text))
	if errors.Is(err, project.ErrRounded) { // few daily rates divide evenly
		d.note("The rate of “%s” is kept by the hour, rounded to %s.", r.Name, r.Rate)
		return nil
	}
	return err
}

// SetPlanCosts parses the plan's currency, and what it costs for each working day.
func (d *Draft) SetPlanCosts(currency, daily string) (err error) {
	d.Currency = strings.TrimSpace(currency)
	if d.DailyCost, err = d.parseMoney(daily); err != nil {
		return fmt.Errorf("the daily cost %w", err)
	}
	return nil
}

// keepBaselineCosts follows the keeping of a baseline's dates.
func (d *Draft) keepBaselineCosts(t project.Timetable) {
	d.BaselineRunningCost = 0
	if t == nil || !d.HasCosts() {
		return
	}
	costs := hours.CostsOf(d.Project, t)
	d.BaselineRunningCost = costs.Running
	for row, cost := range costs.Own {
		d.Activities[row].Baseline.Cost = cost
	}
}

// describeCost says what has become of the plan's cost. It is empty for a plan without costs.
func (m Moves) describeCost() string {
	if !m.before.HasCosts() && !m.after.HasCosts() {
		return ""
	}
	money := m.after.Project.DescribeMoney
	change := "is unchanged at"
	if before, now := m.before.Costs().Total, m.after.Costs().Total; now > before {
		change = "has risen by " + money(now-before) + " to"
	} else if now < before {
		change = "has fallen by " + money(before-now) + " to"
	}
	return fmt.Sprintf(" The cost %s %s.", change, m.after.DescribeTotalCost())
}
