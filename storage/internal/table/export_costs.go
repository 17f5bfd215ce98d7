package table

import (
	"fmt"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/storage/internal/text"
)

const (
	currencySetting    = "Currency"
	dailyCostSetting   = "Daily cost"
	runningCostSetting = "Baseline running cost"
	shorterSetting     = "Percent shorter"
	longerSetting      = "Percent longer"
)

// currencyAmount is a cell's value that a workbook shows as money.
type currencyAmount float64

// money is blank for none.
func money(sum project.Money) cell {
	if sum == 0 {
		return cell{}
	}
	return cell{sum.String(), currencyAmount(sum) / currencyAmount(project.MoneyUnit)}
}

// addCostsAndRanges adds the columns that the plan has a use for.
func (e *export) addCostsAndRanges(rows [][]cell) {
	p := e.Project
	addEnd := func(heading Field, end func(a *project.Activity) project.Work) {
		addIfUsed(rows, string(heading), func(row int) cell {
			if a := &p.Activities[row]; end(a) > 0 && !p.IsPhase(row) {
				return cell{text: e.length(a, end(a))}
			}
			return cell{}
		})
	}
	addEnd(Optimistic, func(a *project.Activity) project.Work { return a.Optimistic })
	addEnd(Pessimistic, func(a *project.Activity) project.Work { return a.Pessimistic })
	if p.HasCosts() { // Cost comes even if it is empty, to be filled in, since Total cost is never read
		rows[0] = append(rows[0], texts(string(Cost), string(TotalCost))...)
		for row, total := range hours.CostsOf(p, e.Timetable).Rows {
			rows[row+1] = append(rows[row+1], money(p.Activities[row].Cost), money(total))
		}
	}
	addIfUsed(rows, string(BaselineCost), func(row int) cell { return money(p.Activities[row].Baseline.Cost) })
}

func (e *export) costSettingRows() (rows [][]cell) {
	p := e.Project
	add := func(name string, value cell) {
		if value.text != "" && value.text != "0" {
			rows = append(rows, []cell{{text: name}, value})
		}
	}
	add(currencySetting, cell{text: p.Currency})
	add(dailyCostSetting, money(p.RunningCost(e.notation.DayLength)))
	add(runningCostSetting, money(p.BaselineRunningCost))
	add(shorterSetting, number(float64(p.Uncertainty.Shorter)))
	add(longerSetting, number(float64(p.Uncertainty.Longer)))
	return rows
}

// readCostSetting reports whether the row is one of those that costSettingRows writes.
func (b *builder) readCostSetting(row Row) (known bool, err error) {
	name, value := row.Cell(b.settingTable.name), row.Cell(b.settingTable.value)
	sum := func() (project.Money, error) {
		return b.newMoneyColumn([]Row{row}, b.settingTable.value, name).sum(row)
	}
	switch squash(name) {
	case squash(currencySetting):
		b.p.Currency = value
	case squash(dailyCostSetting):
		b.p.DailyCost, err = sum()
	case squash(runningCostSetting):
		b.p.BaselineRunningCost, err = sum()
	case squash(shorterSetting):
		b.p.Uncertainty.Shorter, err = wholePercent(value)
	case squash(longerSetting):
		b.p.Uncertainty.Longer, err = wholePercent(value)
	default:
		return false, nil
	}
	if err != nil {
		return true, err
	}
	alone := project.New() // so that a value beyond the model's limits is told with its place
	alone.Currency, alone.Uncertainty = b.p.Currency, b.p.Uncertainty
	return true, alone.Validate()
}

func wholePercent(cell string) (int, error) {
	percent, err := strconv.Atoi(plainID(strings.TrimSpace(strings.TrimSuffix(cell, "%"))))
	if err != nil {
		return 0, fmt.Errorf("“%s” is not a whole percentage, such as 25", text.Excerpt(cell))
	}
	return percent, nil
}
