package table

import (
	"cmp"
	"slices"

	"maoa/storage/internal/vocabulary"
)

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

// findDate takes an early date only if it is a real one, and the table has no other. Otherwise it is a result.
func (s *survey) findDate(field, early Field) {
	s.give(s.best(func(c *column) vocabulary.Strength {
		if c.meanings[early] > 0 && isDates(c) {
			return c.meanings[early] - 20
		}
		return dated(field)(c)
	}), field)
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
