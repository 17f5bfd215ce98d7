package table

import (
	"cmp"
	"slices"
	"strings"

	"maoa/storage/internal/vocabulary"
)

// What a heading about money can mean, by its name in the vocabulary.
const (
	anyCost      = "cost"
	fixedCost    = "fixed"
	totalCost    = "total"
	baselineCost = "baseline"
	hourlyRate   = "rate"
	price        = "price" // of an activity, or of one of a resource
	dailyRate    = "daily-rate"
)

// moneyMeaning looks a heading up without its currency.
func moneyMeaning(heading string) string {
	if label := currencyIn(heading); label != "" {
		heading = strings.Replace(heading, label, "", 1)
		heading = strings.TrimSuffix(strings.TrimSpace(heading), " in")
	}
	meaning, _ := vocabulary.English.Meaning("money", heading)
	return meaning
}

func isRateHeading(heading string) bool {
	meaning := moneyMeaning(heading)
	return meaning == hourlyRate || meaning == dailyRate || meaning == price
}

// isSums allows for many odd cells, since the heading is plain and each of them is reported.
func isSums(c *column) bool {
	return c.isEmpty() || c.shareWhere(func(v value) bool {
		_, isSum := splitSum(v.text)
		return isSum || hasNoSum(v.text)
	}) >= 0.5
}

// findCosts comes last, so that it takes no column on which a date could depend.
func (s *survey) findCosts() {
	headed := func(meaning string) *column {
		found := s.free(func(c *column) bool { return moneyMeaning(c.heading) == meaning && isSums(c) })
		if len(found) == 0 {
			return nil
		}
		return found[0]
	}
	s.give(headed(baselineCost), BaselineCost)
	s.give(headed(totalCost), TotalCost)
	s.give(headed(fixedCost), Cost)
	if s.holder(Cost) == nil {
		s.give(cmp.Or(headed(anyCost), headed(price)), Cost)
	} else if s.holder(TotalCost) == nil { // as MS Project heads them
		s.give(headed(anyCost), TotalCost)
	}
}

// findRanges maps the ends of a range in a table whose durations come from elsewhere.
func (s *survey) findRanges() {
	isTimed := s.holder(Duration) != nil || s.holds(Work) || s.holds(Start) && s.holds(Finish)
	if !isTimed || s.holder(Optimistic) != nil {
		return
	}
	s.layout.rangesAside = true
	for _, end := range []Field{Optimistic, Pessimistic} {
		isEnd := func(c *column) bool { return c.meanings.leads(end) && isLengths(c) }
		named := s.free(func(c *column) bool { return vocabulary.RangeEnd(c.heading) == end.option() && isLengths(c) })
		s.give(cmp.Or(append(named, s.best(byHeading(end, vocabulary.Reworded, isEnd)))...), end)
	}
	// "Min" and "Max" could be anything, unless the durations lie between them.
	low := s.best(byHeading(Optimistic, vocabulary.Hinted, isLengths))
	high := s.best(byHeading(Pessimistic, vocabulary.Hinted, isLengths))
	likeliest := s.holder(Duration)
	if slices.Contains([]*column{low, high, likeliest}, nil) || s.holds(Optimistic, Pessimistic) || low == high {
		return
	}
	if s.compare(low, likeliest, nil).order == 1 && s.compare(likeliest, high, nil).order == 1 {
		low.field, high.field = Optimistic, Pessimistic
	}
}
