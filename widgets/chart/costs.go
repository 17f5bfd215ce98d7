package chart

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// ledger is what a scene costs, and what it cost in its baseline.
type ledger struct {
	hours.Costs
	// These are by row, and a phase's include its activities'.
	fixed, baseline []project.Money
	baselineTotal   project.Money
}

func (s *Scene) newLedger() *ledger {
	p := s.Project
	l := &ledger{
		Costs:         s.Hours().Costs(s.Plan, s.Timetable),
		fixed:         make([]project.Money, len(s.Dates)),
		baseline:      make([]project.Money, len(s.Dates)),
		baselineTotal: p.BaselineRunningCost,
	}
	for row, parent := range slices.Backward(s.parents()) {
		a := &p.Activities[row]
		l.fixed[row] = l.fixed[row].Plus(a.Cost)
		l.baseline[row] = l.baseline[row].Plus(a.Baseline.Cost)
		l.baselineTotal = l.baselineTotal.Plus(a.Baseline.Cost)
		if parent >= 0 {
			l.fixed[parent] = l.fixed[parent].Plus(l.fixed[row])
			l.baseline[parent] = l.baseline[parent].Plus(l.baseline[row])
		}
	}
	return l
}

// HasCosts reports whether anything in the plan has a price.
func (s *Scene) HasCosts() bool { return s.priced() }

// Costs returns what the scene costs. Its slices must not be changed.
func (s *Scene) Costs() hours.Costs { return s.ledger().Costs }

// BaselineCost returns what the whole plan cost in its baseline. It is 0 if that was kept without costs.
func (s *Scene) BaselineCost() project.Money { return s.ledger().baselineTotal }

// Sums reports whether the column holds money, which adds up over rows.
func (c Column) Sums() bool { return c >= FixedCost && c <= CostVariance }

func (l *ledger) sum(row int, column Column) project.Money {
	switch {
	case column == FixedCost:
		return l.fixed[row]
	case column == ResourceCost:
		return l.Rows[row] - l.fixed[row]
	case column == TotalCost:
		return l.Rows[row]
	case column == BaselineCost:
		return l.baseline[row]
	case l.baselineTotal == 0: // there is nothing to vary from
		return 0
	}
	return l.Rows[row] - l.baseline[row]
}

func moneyKind(column Column, title string, narrowest float64) columnKind {
	return columnKind{
		column: column,
		title:  title,
		style:  figures(narrowest, 170),
		usual:  never,
		value:  func(s *Scene, row int) int64 { return int64(s.ledger().sum(row, column)) },
		text:   func(s *Scene, row int) string { return moneyCell(s.ledger().sum(row, column), column) },
	}
}

// SumCell returns the text for a group of rows in a column that Sums. Phases among them are passed over.
func (s *Scene) SumCell(rows []int, column Column) string {
	var sum project.Money
	l := s.ledger()
	for _, row := range rows {
		if !s.Project.IsPhase(row) {
			sum = max(-project.MaxMoney, sum.Plus(l.sum(row, column)))
		}
	}
	return moneyCell(sum, column)
}

// moneyCell always writes hundredths, so that the figures of a column line up.
func moneyCell(m project.Money, column Column) string {
	if m == 0 {
		return ""
	}
	var noCurrency project.Project
	text := noCurrency.DescribeMoney(m)
	if !strings.Contains(text, ".") {
		text += ".00"
	}
	if column == CostVariance && m > 0 {
		return "+" + text
	}
	return text
}

// TypedCell returns a cell's text as it is typed. That is Cell, but for a fixed cost, which is exact and the
// row's own.
func (s *Scene) TypedCell(row int, column Column) string {
	if column != FixedCost {
		return s.Cell(row, column)
	}
	if cost := s.Project.Activities[row].Cost; cost != 0 {
		return cost.String()
	}
	return ""
}

// DescribeCost says what a row costs and how that is made up, a fact to a line. It is empty if it costs nothing.
func (s *Scene) DescribeCost(row int) []string {
	if !s.HasCosts() {
		return nil
	}
	l, money := s.ledger(), s.Project.DescribeMoney
	if l.Rows[row] == 0 && l.baseline[row] == 0 {
		return nil
	}
	lines := []string{"Costs " + money(l.Rows[row])}
	if l.baselineTotal > 0 {
		lines[0] += ", " + s.againstBaselineCost(l.Rows[row], l.baseline[row])
	}
	if fixed := s.Project.Activities[row].Cost; fixed > 0 {
		lines = append(lines, "· Fixed: "+money(fixed))
	}
	if !s.Project.IsPhase(row) {
		return append(lines, s.describeCharges(row)...)
	}
	return append(lines, "· Its activities: "+money(l.Rows[row]-l.Own[row]))
}

// DescribeTotalCost says what the whole plan costs, and how that compares with its baseline.
func (s *Scene) DescribeTotalCost() string {
	l := s.ledger()
	text := s.Project.DescribeMoney(l.Total)
	if l.baselineTotal > 0 {
		text += ", " + s.againstBaselineCost(l.Total, l.baselineTotal)
	}
	return text
}

func (s *Scene) againstBaselineCost(now, then project.Money) string {
	switch {
	case now > then:
		return s.Project.DescribeMoney(now-then) + " over the baseline"
	case now < then:
		return s.Project.DescribeMoney(then-now) + " under the baseline"
	}
	return "as in the baseline"
}

// describeCharges has a line for each of an activity's needs that has a price.
func (s *Scene) describeCharges(row int) (lines []string) {
	const mostLines = 6
	p, worked := s.Project, s.paidWork(row)
	charge := func(needs []project.Demand, usedUp bool) {
		for _, need := range needs {
			k, known := s.resources()[need.Resource]
			if !known || p.Resources[k].Rate == 0 || p.Resources[k].UsedUp != usedUp {
				continue
			}
			r := &p.Resources[k]
			how := fmt.Sprintf("%s × %s", need.Amount, p.DescribeMoney(r.Rate))
			if !usedUp {
				how = fmt.Sprintf("%s at %s/h", p.Calendar.FormatDuration(worked, project.Hours), p.DescribeMoney(r.Rate))
			}
			if !usedUp && need.Amount != project.One {
				how = fmt.Sprintf("%s × %s", need.Amount, how)
			}
			lines = append(lines, fmt.Sprintf("· %s, %s: %s", r.Name, how, p.DescribeMoney(r.CostOf(need.Amount, worked))))
		}
	}
	charge(p.Activities[row].Demands, false)
	charge(s.Plan.Activities[row].ModeOf(s.Timetable[row].Choice).Demands, true)
	if len(lines) > mostLines {
		const told = mostLines - 1
		lines = append(lines[:told], fmt.Sprintf("· and %d more resources", len(lines)-told))
	}
	if len(lines) == 0 || !s.Finished(row) {
		return lines
	}
	if idle := s.Hours().Work(row, s.Dates[row]) - worked; idle > 0 {
		lines = append(lines, "· Not charged: "+p.Calendar.FormatDuration(idle, project.Hours)+" in which it stood still")
	}
	return lines
}

func (s *Scene) paidWork(row int) project.Work { return s.Hours().PaidWork(row, s.Dates[row]) }
