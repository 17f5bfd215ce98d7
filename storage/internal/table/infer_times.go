package table

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"maoa/storage/internal/vocabulary"
)

const lengthShapes = numberShape | lengthShape

// isDates counts a spreadsheet's serial numbers, and a program's time since 1970, as dates.
func isDates(c *column) bool {
	return c.shareWhere(func(v value) bool { return v.shapes&dateShape != 0 || isSerial(v.text) }) >= 0.6
}

func isSerial(cell string) bool {
	number, ok := numberIn(cell)
	return ok && (number >= 30_000 && number < 60_000 || number >= 1e9)
}

// dated scores a column for a field of dates. Times from the start are believed only under a firm heading.
func dated(meaning Field) func(*column) vocabulary.Strength {
	return func(c *column) vocabulary.Strength {
		const datesBonus = 22 // so that "Planned start date" beats "Start (days)"
		if strength := byHeading(meaning, vocabulary.Partial, isDates)(c); strength > 0 && !c.isEmpty() {
			if c.distinct == 1 && len(c.values) > 2 && !strength.Reaches(vocabulary.Reworded) {
				return 0 // the date of the project, or of the export
			}
			return strength + datesBonus
		}
		return insisted(meaning, vocabulary.Reworded, shaped(lengthShapes))(c)
	}
}

// findDates maps the dates that are headed as such.
func (s *survey) findDates() {
	for _, field := range []Field{NotBefore, Pin, ActualStart, ActualFinish, Resume, BaselineStart, BaselineFinish} {
		s.give(s.best(func(c *column) vocabulary.Strength {
			if !c.meanings[field].Reaches(vocabulary.Reworded) {
				return 0
			}
			return dated(field)(c)
		}), field)
	}
	s.findDate(Start, earlyStart)
	s.findDate(Finish, earlyFinish)
	if !s.holds(Finish) && !s.isOwnExport() {
		s.findOtherFinish()
	}
	s.give(s.best(func(c *column) vocabulary.Strength {
		if finish := s.holder(Finish); finish != nil && finish.meanings[due] > 0 {
			return dated(Deadline)(c)
		}
		return max(dated(Deadline)(c), dated(due)(c)-5)
	}), Deadline)
}

// findOtherFinish looks for the finish in the start's own cell, and then in a due date.
func (s *survey) findOtherFinish() {
	hasRanges := func(c *column) bool { return c.shareWhere(func(v value) bool { return isDateRange(v.text) }) >= 0.3 }
	if ranges := s.free(hasRanges); len(ranges) > 0 && !s.holds(Start) {
		s.replace(Start, ranges[0])
	}
	start, dueDate := s.holder(Start), s.best(dated(due))
	switch {
	case start == nil:
	case hasRanges(start):
		s.layout.ranges = []int{start.index}
	case dueDate != nil && (!start.isEmpty() || len(s.rows) == 0):
		s.replace(Finish, dueDate)
	case start.meanings[earlyStart] == 0 && !start.meanings[Start].Reaches(vocabulary.Reworded) &&
		!s.hasHeaded(Duration, timeTaken, Deadline):
		start.field = "" // a lone "Date" may be anything
	}
}

func (s *survey) hasHeaded(meanings ...Field) bool {
	return slices.ContainsFunc(s.columns, func(c *column) bool {
		isMeant := func(meaning Field) bool { return c.meanings[meaning].Reaches(vocabulary.Reworded) }
		return !c.isEmpty() && slices.ContainsFunc(meanings, isMeant)
	})
}

// findDate takes an early date only if it is a real one, and the table has no other. Otherwise it is a result.
func (s *survey) findDate(field, early Field) {
	s.give(s.best(func(c *column) vocabulary.Strength {
		if c.meanings[early] > 0 && isDates(c) {
			return c.meanings[early] - 20
		}
		return dated(field)(c)
	}), field)
}

// replace gives a field to a column, and frees any that had it.
func (s *survey) replace(field Field, c *column) {
	if held := s.holder(field); held != nil {
		held.field = ""
	}
	c.field = field
}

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
	if s.holds(Duration, Work) {
		isUnits := func(c *column) bool { return c.share(unitShape) == 1 }
		s.give(s.best(byHeading(DurationUnit, vocabulary.Hinted, isUnits)), DurationUnit)
	}
	s.promoteDates()
	s.findTimes()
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

// promoteDates finds a start and a finish among the other dates, if nothing else says how long activities take.
func (s *survey) promoteDates() {
	if s.holds(Duration, Work, Optimistic) || len(s.rows) == 0 {
		return
	}
	for _, pair := range [][2]Field{{Start, Deadline}, {BaselineStart, BaselineFinish}, {ActualStart, ActualFinish}} {
		isWanted := !s.holds(Finish) && (pair[0] == Start || !s.holds(Start))
		if start, finish := s.holder(pair[0]), s.holder(pair[1]); isWanted && s.holds(pair[0]) && s.holds(pair[1]) {
			s.replace(Start, start)
			s.replace(Finish, finish)
		}
	}
}

// findTimes takes numbers under such headings as From and To for the start and the finish, if nothing else will do.
func (s *survey) findTimes() {
	if s.holds(Duration, Work, Optimistic, Finish) {
		return
	}
	end := func(field, early Field) *column {
		return s.best(func(c *column) vocabulary.Strength {
			return max(
				byHeading(field, vocabulary.Partial, isLengths)(c),
				byHeading(early, vocabulary.Partial, isLengths)(c),
			)
		})
	}
	start, finish := cmp.Or(s.holder(Start), end(Start, earlyStart)), end(Finish, earlyFinish)
	if start != nil && finish != nil && start != finish && !isDates(start) && s.compare(start, finish, nil).order > 0.9 {
		s.replace(Start, start)
		s.replace(Finish, finish)
	}
}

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
		if found := (comparison{pairs, ratio(ordered, pairs), ratio(agreeing, pairs)}); pairs > best.pairs ||
			pairs == best.pairs && found.order+found.agreement > best.order+best.agreement {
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

// guessDates finds a start and a finish by their order. If the table has durations, they must agree with them.
func (s *survey) guessDates() {
	if s.holds(Start) && s.holds(Finish) || s.holds(Optimistic) || s.layout.ranges != nil {
		return
	}
	candidates := func(field Field) []*column {
		if s.holds(field) {
			return []*column{s.holder(field)}
		}
		const mostCandidates = 8
		found := s.free(func(c *column) bool { return c.isUnnamed() && c.mostly(dateShape) && c.fill > 0.5 })
		return found[:min(len(found), mostCandidates)]
	}
	var duration *column
	if s.holds(Duration) {
		duration = s.holder(Duration)
	} else if s.holds(Work) {
		duration = s.holder(Work)
	}
	var pairs [][2]*column
	for _, start := range candidates(Start) {
		for _, finish := range candidates(Finish) {
			fit := s.compare(start, finish, duration)
			isTie := start.index > finish.index && s.compare(finish, start, nil).order == 1
			if start != finish && !isTie && fit.order >= 0.95 && (duration == nil || fit.agreement >= 0.7) {
				pairs = append(pairs, [2]*column{start, finish})
			}
		}
	}
	if len(pairs) == 0 {
		return
	}
	if duration != nil && duration.field == Work { // it is the days between the dates
		s.guess(duration, Duration)
	}
	for end, field := range []Field{Start, Finish} {
		chosen := pairs[0][end]
		if chosen.field == field {
			continue
		}
		s.guess(chosen, field)
		isRival := func(pair [2]*column) bool { return !slices.Contains(pairs[0][:], pair[end]) }
		if i := slices.IndexFunc(pairs, isRival); i >= 0 {
			rival := pairs[i][end]
			s.doubt(chosen, "was taken for the "+field.option()+", but that may be in "+s.label(rival), field, rival)
		}
	}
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
