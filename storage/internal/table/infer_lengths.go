package table

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"maoa/storage/internal/vocabulary"
)

const lengthShapes = numberShape | lengthShape

// findLengths maps the duration, or the estimates or the work that stand in for it.
func (s *survey) findLengths() {
	s.findMinAndMax()
	stated := s.best(s.durationScore)
	isPlain := stated != nil && !stated.isEmpty() && stated.meanings[likely] == 0 &&
		max(stated.meanings[Duration], stated.meanings[timeTaken]).Reaches(vocabulary.Hinted) &&
		!stated.meanings.leads(Optimistic, Pessimistic)
	if isPlain || !s.findEstimates() {
		s.give(stated, Duration)
	}
	hasDates := s.holds(Start) && s.holds(Finish) && min(s.holder(Start).fill, s.holder(Finish).fill) == 1
	if !s.holds(Duration, Optimistic) && !hasDates && !s.holds(Work) {
		s.give(s.best(byHeading(Work, vocabulary.Partial, isLengths)), Work)
	}
	if s.holds(Duration) && !hasDates {
		s.findWorkWithoutDuration()
	}
	if s.holds(Duration, Work) {
		isUnits := func(c *column) bool { return c.share(unitShape) == 1 }
		s.give(s.best(byHeading(DurationUnit, vocabulary.Hinted, isUnits)), DurationUnit)
	}
	s.promoteDates()
	s.findTimes()
}

// findWorkWithoutDuration maps the work if some row has only that, and would otherwise become a milestone.
func (s *survey) findWorkWithoutDuration() {
	work, duration := s.best(byHeading(Work, vocabulary.Whole, isLengths)), s.holder(Duration)
	hasOnlyWork := func(row Row) bool { return empty(row.Cell(duration.index)) && !empty(row.Cell(work.index)) }
	if work != nil && !s.holds(Work) && slices.ContainsFunc(s.rows, hasOnlyWork) {
		s.give(work, Work)
	}
}

// findMinAndMax maps a pair such as "Duration min" and "Duration max", which would pass for minutes.
func (s *survey) findMinAndMax() {
	low := s.best(s.durationScore)
	if low == nil || !minWord.MatchString(low.heading) || !isLengths(low) {
		return
	}
	twin := strings.Replace(strings.ToLower(low.heading), "min", "max", 1)
	high := s.free(func(c *column) bool { return strings.EqualFold(c.heading, twin) && isLengths(c) })
	if len(high) > 0 && s.compare(low, high[0], nil).order == 1 {
		low.field, high[0].field = Optimistic, Pessimistic
	}
}

// isLengths allows for clock times, such as 1:30.
func isLengths(c *column) bool {
	return c.shareWhere(func(v value) bool {
		_, beginsWithNumber := numberIn(v.text)
		return v.shapes&lengthShapes != 0 || beginsWithNumber && v.shapes&(dateShape|percentShape|wordsShape) == 0
	}) >= 0.6
}

func (s *survey) durationScore(c *column) vocabulary.Strength {
	if c.meanings.leads(Work, Lag, Remaining, headcount, Predecessors, Successors) &&
		!c.meanings.leads(Duration, timeTaken) {
		return 0
	}
	firm := insisted(Duration, vocabulary.Faint, isLengths)(c)
	loose := max(
		insisted(timeTaken, vocabulary.Faint, isLengths)(c)*0.75,
		byHeading(likely, vocabulary.Partial, isLengths)(c)-30,
		byHeading(spareDuration, vocabulary.Partial, isLengths)(c)-40,
	)
	// Beside a start and a finish, a "time" may be the effort.
	start, finish := s.holder(Start), s.holder(Finish)
	if !firm.Reaches(vocabulary.Partial) && s.holds(Start) && s.holds(Finish) && !c.isEmpty() {
		isTrusted := c.meanings[timeTaken].Reaches(vocabulary.Whole) && finish.meanings[due] == 0
		if fit := s.compare(start, finish, c); !isTrusted && fit.pairs > 0 && fit.agreement < 0.5 {
			return 0
		}
	}
	return max(firm, loose, 0)
}

// findEstimates maps three-point estimates, if the table has the two ends and they are in order.
func (s *survey) findEstimates() bool {
	low := s.best(byHeading(Optimistic, vocabulary.Partial, isLengths))
	high := s.best(byHeading(Pessimistic, vocabulary.Partial, isLengths))
	if low == nil || high == nil || low == high || low.isEmpty() || s.compare(low, high, nil).order < 0.8 {
		return false
	}
	low.field, high.field = Optimistic, Pessimistic
	middle := s.best(byHeading(likely, vocabulary.Partial, isLengths))
	if middle == nil && high.index == low.index+2 {
		if between := s.columns[low.index+1]; between.field == "" && isLengths(between) {
			middle = between
		}
	}
	s.give(cmp.Or(s.expectedTime(low, middle, high), middle), Duration)
	return true
}

// expectedTime finds the column that has PERT's weighted mean of three estimates, or returns nil.
func (s *survey) expectedTime(low, middle, high *column) *column {
	if middle == nil {
		return nil
	}
	isMean := func(v value) bool {
		const rounding = 0.1
		in := func(c *column) float64 {
			number, _ := numberIn(s.rows[v.row].Cell(c.index))
			return number
		}
		stated, ok := numberIn(v.text)
		return ok && math.Abs(stated-(in(low)+4*in(middle)+in(high))/6) < rounding
	}
	means := s.free(func(c *column) bool {
		return c != middle && len(c.values) >= len(middle.values) && c.shareWhere(isMean) >= 0.8
	})
	if len(means) == 0 {
		return nil
	}
	return means[0]
}

// guessDuration finds the durations by their units, by their agreement with the dates, or as the only numbers left.
func (s *survey) guessDuration() {
	if s.holds(Duration, Work, Optimistic) {
		s.checkHintedDuration()
		return
	}
	if s.layout.ranges != nil {
		return
	}
	candidates := s.free(func(c *column) bool {
		isCounter := c.isRunning() && len(c.values) > 3
		return c.isUnnamed() && c.mostly(lengthShapes) && c.fill > 0.5 && !isCounter && !isDates(c)
	})
	if s.holds(Start) && s.holds(Finish) {
		agrees := func(c *column) bool { return s.compare(s.holder(Start), s.holder(Finish), c).agreement >= 0.9 }
		if i := slices.IndexFunc(candidates, agrees); i >= 0 && len(candidates[i].values) > 2 {
			s.guess(candidates[i], Duration)
		}
		return
	}
	if slices.ContainsFunc(candidates, shaped(lengthShape)) {
		candidates = slices.DeleteFunc(candidates, func(c *column) bool { return !c.mostly(lengthShape) })
	}
	if len(candidates) == 0 || len(s.rows) < 2 {
		if numbers := s.free(func(c *column) bool { return !c.isEmpty() && c.mostly(lengthShapes) }); len(numbers) > 0 {
			s.layout.suggestions[Duration] = numbers[0].index
		}
		return
	}
	chosen := candidates[0]
	if !chosen.mostly(lengthShape) && !s.showsPlan() {
		s.layout.suggestions[Duration] = chosen.index
		return
	}
	s.guess(chosen, Duration)
	switch {
	case len(candidates) > 1:
		s.doubt(chosen, "was taken for the durations, but they may be in "+s.label(candidates[1]), Duration, candidates[1])
	case !chosen.mostly(lengthShape) && !s.holds(Predecessors, Successors, FromNode):
		s.doubt(chosen, "was taken for the durations only because it holds numbers", Duration, chosen)
	}
}

// showsPlan reports whether links or a heading say that the rows are activities. Any list has names and numbers.
func (s *survey) showsPlan() bool {
	if s.holds(Predecessors, Successors, FromNode, Start, Finish) || columnFor(s.headings, "activity", "activity-id") >= 0 {
		return true
	}
	name := s.holder(Name)
	return name != nil && name.meanings[Name].Reaches(vocabulary.Reworded) && !vocabulary.Is("bare-name", name.heading)
}

// checkHintedDuration doubts bare numbers whose heading only hints at a duration, or frees them if it is no plan.
func (s *survey) checkHintedDuration() {
	switch held := s.holder(Duration); {
	case held == nil || !held.isUnnamed() || held.mostly(lengthShape) || s.holds(Optimistic):
	case held.meanings[Duration] == 0 && !s.showsPlan():
		held.field, s.layout.suggestions[Duration] = "", held.index
	default:
		s.doubt(held, "was taken for the durations, but its heading does not quite say so", Duration, held)
	}
}
