package table

import (
	"errors"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"maoa/solver/project"
	"maoa/storage/internal/pricing"
	"maoa/storage/internal/text"
	"maoa/storage/internal/vocabulary"
)

// costCells are the sums of one column.
type costCells struct {
	heading string
	// byRow has those of the activities' first rows, and ofWays those of their other ways.
	byRow  pricing.Totals
	ofWays map[*project.Mode]project.Money
}

// readCosts refuses no table, since no date depends on a cost.
func (b *builder) readCosts() {
	fixed, baseline := b.readCostCells(Cost), b.readCostCells(BaselineCost)
	var total costCells
	if !b.notes.Levelled { // an export's totals are only results, and stale once a cell is edited
		total = b.readCostCells(TotalCost)
	}
	b.settleCurrency(len(fixed.byRow)+len(total.byRow)+len(baseline.byRow) > 0)
	if len(total.byRow) == 0 && b.includesRates(fixed) {
		b.notes.Add("“%s” includes what the resources cost, so only the rest of each sum is a fixed cost", fixed.heading)
		total, fixed = fixed, costCells{}
	}
	b.setFixedCosts(fixed)
	total.byRow.Reconcile(b.p, b.notes)
	index := b.p.ResourceIndex()
	for mode, sum := range total.ofWays {
		for _, d := range mode.Demands {
			if k, isResource := index[d.Resource]; isResource {
				sum = max(0, sum-b.p.Resources[k].CostOf(d.Amount, mode.Duration))
			}
		}
		mode.Cost = sum
	}
	if b.isRolledUp(baseline) {
		baseline.byRow.SetBaselines(b.p)
		return
	}
	for row, sum := range baseline.byRow {
		b.p.Activities[row].Baseline.Cost = sum
	}
}

func (b *builder) readCostCells(field Field) costCells {
	column := b.columns[field]
	if column < 0 {
		return costCells{}
	}
	rows := slices.Clone(b.rows)
	for _, e := range b.entries {
		rows = append(rows, slices.Concat(e.ways...)...)
	}
	cells := costCells{b.heading(column), pricing.Totals{}, map[*project.Mode]project.Money{}}
	sums := b.newMoneyColumn(rows, column, cells.heading)
	read := func(a *project.Activity, row Row) (project.Money, bool) {
		if hasNoSum(row.Cell(column)) {
			return 0, false
		}
		sum, err := sums.sum(row)
		if err != nil {
			b.keepUnread(a, row, column, err)
		}
		return sum, err == nil
	}
	for i, e := range b.entries {
		a := &b.p.Activities[i]
		if sum, found := read(a, e.row); found {
			cells.byRow[i] = sum
		}
		for n := range a.OtherModes {
			if sum, found := read(a, e.ways[n][0]); found {
				cells.ofWays[&a.OtherModes[n]] = sum
			}
		}
		b.noteRepeatedSums(a, e, column)
	}
	return cells
}

// noteRepeatedSums tells of a sum on a row that only adds a link or a need.
func (b *builder) noteRepeatedSums(a *project.Activity, e entry, column int) {
	for _, row := range e.repeats {
		isWay := slices.ContainsFunc(e.ways, func(rows []Row) bool { return rows[0].Place == row.Place })
		if cell := row.Cell(column); !isWay && !hasNoSum(cell) && cell != e.row.Cell(column) {
			b.notes.About(a, "“%s” under %s was not added (%s): only an activity's first row gives its cost",
				text.Excerpt(cell), b.heading(column), row.Place)
		}
	}
}

// keepUnread reports a cell, and makes a text field of its column too, so that what it said is not lost.
func (b *builder) keepUnread(a *project.Activity, row Row, column int, err error) {
	b.notes.About(a, "its cell under “%s” (%s) was kept only as text: %v", b.heading(column), row.Place, err)
	if b.layout.Columns[column] != Text {
		b.keepAsText(b.layout.Columns[column])
	}
}

func (b *builder) settleCurrency(hasSums bool) {
	if len(b.currencies) == 0 || !hasSums && !b.p.HasCosts() {
		return
	}
	if len(b.currencies) > 1 {
		b.notes.Add("the sums are marked %s; none was converted", strings.Join(b.currencies, " and "))
	}
	pricing.SetCurrency(b.p, b.currencies[0])
}

// includesRates knows a column headed just "Cost" for a total, if that is what the rates give for most of its rows.
func (b *builder) includesRates(cells costCells) bool {
	if b.notes.Levelled || len(cells.byRow) == 0 || moneyMeaning(cells.heading) == fixedCost {
		return false
	}
	if !b.p.HasCosts() || b.p.Validate() != nil {
		return false
	}
	priced, equal := 0, 0
	for row, cost := range pricing.ByRates(b.p, b.notes) {
		if sum := cells.byRow[row]; cost > 0 && sum > 0 {
			priced++
			if pricing.Agree(sum, cost) {
				equal++
			}
		}
	}
	return equal > 0 && 2*equal >= priced
}

// isRolledUp reports whether most of the phases that have a sum just add up their activities'.
func (b *builder) isRolledUp(cells costCells) bool {
	if b.notes.Levelled || len(cells.byRow) == 0 {
		return false
	}
	below := make([]project.Money, len(b.rows))
	phases, equal := 0, 0
	for row, parent := range slices.Backward(b.p.Parents()) {
		sum, found := cells.byRow[row]
		if sum > 0 && below[row] > 0 {
			phases++
			if max(sum-below[row], below[row]-sum) <= project.MoneyUnit { // cells may be shown rounded
				equal++
			}
		}
		if !found {
			sum = below[row]
		}
		if parent >= 0 {
			below[parent] = below[parent].Plus(sum)
		}
	}
	return equal > 0 && 2*equal >= phases
}

func (b *builder) setFixedCosts(cells costCells) {
	for mode, sum := range cells.ofWays {
		mode.Cost = sum
	}
	isRolledUp := b.isRolledUp(cells)
	if isRolledUp {
		b.notes.Add("the phases' sums under “%s” add up their activities', and were not counted again", cells.heading)
	}
	own := cells.byRow.OwnParts(b.p)
	for row := range b.p.Activities {
		a, sum := &b.p.Activities[row], cells.byRow[row]
		switch {
		case isRolledUp:
			a.Cost = own[row]
		case own[row] != sum && !b.notes.Levelled:
			b.notes.About(a, "its cost of %s is not the sum of its activities', so it counts on top of theirs",
				b.p.DescribeMoney(sum))
			fallthrough
		default:
			a.Cost = sum
		}
	}
}

// setRate refuses no table, since no schedule depends on a rate. A stock's is the price of one.
func (b *builder) setRate(r *project.Resource, row Row) {
	cell := width.Fold.String(row.Cell(b.rates.column))
	if hasNoSum(cell) || isUnknown(cell) {
		return
	}
	rate, err := b.rates.number(row, withoutUnit(cell))
	if err == nil {
		if !r.UsedUp {
			rate += b.rateUnit(cell)
		}
		r.Rate, err = b.p.Calendar.ParseRate(rate)
	}
	if errors.Is(err, project.ErrRounded) {
		b.notes.Add("the rate of “%s” was rounded to %s an hour", r.Name, r.Rate)
	} else if err != nil {
		b.notes.Add("the rate of “%s” was dropped (%s): %v", r.Name, row.Place, err)
	}
}

// rateUnit returns what a rate is for, such as "/d", or nothing for an hour.
func (b *builder) rateUnit(cell string) string {
	_, word, hasUnit := strings.Cut(cell, "/")
	if unit, _, known := b.language.Unit(strings.TrimSpace(word)); hasUnit && known {
		return "/" + string(unit)
	}
	switch {
	case hasUnit:
		return "/" + word
	case b.resourceTable.hasDailyRates:
		return "/" + string(vocabulary.Days)
	}
	return ""
}
