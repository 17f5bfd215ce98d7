package table

import (
	"slices"

	"maoa/storage/internal/vocabulary"
	"maoa/storage/textfield"
)

// infer gives every column a field. Headings are believed first, if their values allow it. Values then supply what
// is still missing, each choice being checked against those before it.
func (s *survey) infer() Layout {
	s.layout.inferred, s.layout.suggestions = map[int]Field{}, map[Field]int{}
	for _, c := range s.columns {
		if _, marked := textfield.Name(c.heading); marked {
			c.field = Text
		}
	}
	s.setMarginsAside()

	s.findCrewWork()
	s.findNames()
	s.findChoices()
	s.findStairs()
	s.findNodes()
	s.findDates()
	s.findLengths()
	s.findHeadedLinks()
	s.findOutline()
	s.findOthers()
	s.findAmounts()

	if !s.isOwnExport() {
		s.guessNames()
		s.settleKey()
		s.guessLinks()
		s.guessOutline()
		s.guessDates()
		s.guessDuration()
	}
	s.findLinkDetails()
	s.findSkillsNeeded()
	s.findNeeds()
	s.give(s.best(byHeading(Notes, vocabulary.Reworded, anyValues)), Notes)
	s.findRanges()
	s.findCosts()
	return s.finish()
}

// isOwnExport knows a table that says all that it means in its headings.
func (s *survey) isOwnExport() bool { return s.holder(NotBefore) != nil && s.holder(Pin) != nil }

func (s *survey) finish() Layout {
	for _, c := range s.columns {
		switch {
		case c.field != "":
		case isComputed(c.heading) && s.isResult(c), !hasContent(s.rows, c.index):
			c.field = Ignored
		default:
			c.field = Text
		}
		s.layout.Columns = append(s.layout.Columns, c.field)
	}
	for i := range s.layout.doubts {
		d := &s.layout.doubts[i]
		d.held = s.layout.Columns[d.column]
	}
	return s.layout
}

func (s *survey) isResult(c *column) bool {
	return c.isEmpty() || c.mostly(numberShape|lengthShape|dateShape|flagShape|codeShape)
}

// What a heading's strength loses for a column that is empty, or whose values do not suit it.
const (
	emptyPenalty  = 60
	misfitPenalty = 75
)

func anyValues(*column) bool { return true }

func shaped(shapes shape) func(*column) bool {
	return func(c *column) bool { return c.mostly(shapes) }
}

// byHeading scores the columns whose headings have a meaning to some grade, and whose values suit it.
func byHeading(meaning Field, least vocabulary.Strength, suits func(*column) bool) func(*column) vocabulary.Strength {
	return func(c *column) vocabulary.Strength {
		strength := c.meanings[meaning]
		switch {
		case strength == 0 || !strength.Reaches(least):
			return 0
		case c.isEmpty() && strength.Reaches(vocabulary.Whole):
			return strength - emptyPenalty
		case c.isEmpty() || !suits(c):
			return 0
		}
		return strength
	}
}

// insisted is byHeading for a field that a plan depends on. A plain heading keeps its column even if the values do
// not suit it, so that the cells are reported and not passed over.
func insisted(meaning Field, least vocabulary.Strength, suits func(*column) bool) func(*column) vocabulary.Strength {
	return func(c *column) vocabulary.Strength {
		if strength := c.meanings[meaning]; strength.Reaches(vocabulary.Whole) && !c.isEmpty() && !suits(c) {
			return strength - misfitPenalty
		}
		return byHeading(meaning, least, suits)(c)
	}
}

// findOthers maps the columns that no other choice bears on.
func (s *survey) findOthers() {
	for _, field := range []Field{Calendar, IgnoresCalendars, NeverCrossesLeave, FirmPin, AsLateAsPossible} {
		s.give(s.best(byHeading(field, vocabulary.Whole, anyValues)), field)
	}
	// Under the same heading, trackers keep sizes such as "High" or 5.
	s.give(s.best(byHeading(LevelOfEffort, vocabulary.Whole, shaped(flagShape))), LevelOfEffort)
	s.give(s.best(byHeading(StartMilestone, vocabulary.Whole, shaped(flagShape))), StartMilestone)
	s.give(s.best(byHeading(Milestone, vocabulary.Reworded, shaped(flagShape))), Milestone)
	s.give(s.best(byHeading(IdleTime, vocabulary.Whole, shaped(numberShape|lengthShape))), IdleTime)
	s.give(s.best(insisted(Remaining, vocabulary.Reworded, shaped(numberShape|lengthShape))), Remaining)
	s.give(s.best(func(c *column) vocabulary.Strength {
		if c.mostly(dateShape) {
			return 0
		}
		return insisted(Complete, vocabulary.Hinted, shaped(numberShape|percentShape))(c)
	}), Complete)

	// GanttProject's assignments are numbers. Under that heading, names are the resources themselves.
	if c := s.best(byHeading(Assignments, vocabulary.Whole, anyValues)); c != nil && c.mostly(wordsShape) {
		c.meanings[Resources] = vocabulary.Reworded
	} else {
		s.give(c, Assignments)
	}
}

// series returns a column and the free ones that are headed like it, apart from a number.
func (s *survey) series(first *column) []*column {
	stem := stemOf(first.heading)
	rest := s.free(func(c *column) bool { return c != first && stem != "" && stemOf(c.heading) == stem })
	return slices.Insert(rest, 0, first)
}
