package table

import "math"

// comparison says how two columns stand to each other in the rows that have both.
type comparison struct {
	pairs int
	// order is the share in which the first is no later than the second, and agreement that in which a third
	// column is the time between them.
	order, agreement float64
}

func (s *survey) compare(first, second, length *column) (best comparison) {
	for _, order := range []DateOrder{DayFirst, MonthFirst} {
		var pairs, ordered, agreeing int
		for _, v := range first.values {
			row := s.rows[v.row]
			from, hasFrom := pointIn(v.text, order)
			to, hasTo := pointIn(row.Cell(second.index), order)
			if !hasFrom || !hasTo {
				continue
			}
			if pairs++; from <= to {
				ordered++
			}
			if length != nil && spans(row.Cell(length.index), to-from) {
				agreeing++
			}
		}
		found := comparison{pairs, ratio(ordered, pairs), ratio(agreeing, pairs)}
		fitsBetter := found.order+found.agreement > best.order+best.agreement
		if pairs > best.pairs || pairs == best.pairs && fitsBetter {
			best = found
		}
	}
	return best
}

func pointIn(cell string, order DateOrder) (float64, bool) {
	if numberCell.MatchString(cell) || isLengthCell(cell) {
		return numberIn(cell)
	}
	return dayIn(cell, order)
}

// spans reports whether a duration could take up so many days, with or without weekends and the last day.
func spans(cell string, days float64) bool {
	length, ok := numberIn(cell)
	fewest := math.Floor(days/7)*5 + max(0, math.Mod(days, 7)-2)
	return ok && days >= 0 && length >= fewest && length <= days+1
}
