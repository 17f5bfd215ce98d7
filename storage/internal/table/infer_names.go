package table

import (
	"slices"
	"strings"

	"maoa/storage/internal/vocabulary"
)

func isNames(c *column) bool {
	return c.mostly(wordsShape|codeShape) && !c.mostly(numberShape) && c.share(flagShape) < 1
}

func isKey(c *column) bool { return c.mostly(codeShape) && c.uniqueness() > 0.9 && c.fill > 0.5 }

// findNames maps the ID and the name by their headings.
func (s *survey) findNames() {
	s.give(s.best(func(c *column) vocabulary.Strength {
		strength := c.meanings[ID]
		isRepeated := len(c.values) > 2 && c.uniqueness() < 0.5
		switch {
		case c.isEmpty():
			return byHeading(ID, vocabulary.Whole, anyValues)(c)
		case strength.Reaches(vocabulary.Whole) && isRepeated:
			return strength - emptyPenalty
		case strength.Reaches(vocabulary.Whole):
			return strength
		case strength.Reaches(vocabulary.Reworded) && c.mostly(codeShape), isKey(c) && c.meanings.leads(ID):
			return strength
		}
		return 0
	}), ID)
	s.give(s.best(nameScore), Name)
	s.preferSubtasks()
	if id := s.holder(ID); id != nil && id.isEmpty() && len(s.rows) > 0 && s.holder(Name) != nil {
		id.field = Ignored // so that the rows are numbered, as links would have them
	}
}

func nameScore(c *column) vocabulary.Strength {
	strength := max(c.meanings[Name], c.meanings[subtask]-30)
	if !c.meanings.leads(Name, subtask, Notes, Milestone, Work, ID, Section) {
		return 0
	}
	switch isPlain := strength.Reaches(vocabulary.Whole); {
	case isPlain && c.isEmpty():
		return strength - misfitPenalty
	case isPlain && !isNames(c):
		return strength - emptyPenalty + 5
	case !isNames(c):
		return 0
	case len(c.values) > 3 && c.distinct == 1, c.fill < 0.3:
		return strength / 2
	}
	return strength
}

// preferSubtasks takes the finer of two columns of names, if it is the one that tells the rows apart.
func (s *survey) preferSubtasks() {
	name := s.holder(Name)
	if name == nil || name.isEmpty() || name.uniqueness()*name.fill > 0.6 {
		return
	}
	finer := s.best(func(c *column) vocabulary.Strength {
		if c.fill < 0.6 || !isNames(c) || c.uniqueness() < 0.8 {
			return 0
		}
		return c.meanings[subtask]
	})
	if finer != nil {
		name.field, finer.field = "", Name
		name.meanings[Section] = vocabulary.Whole
	}
}

// guessNames finds the names, or failing those the IDs, among columns whose headings do not say so.
func (s *survey) guessNames() {
	if s.holds(Name) || s.holds(FromNode) && s.holds(ID) || len(s.rows) == 0 {
		return
	}
	candidates := s.free(func(c *column) bool {
		mayName := c.isUnnamed() || c.meanings.leads(Section, Milestone, Work, Name, ID)
		isLinks := s.holder(ID) != nil && s.refer(c, s.holder(ID)).resolves()
		return mayName && c.mostly(wordsShape) && c.fill > 0.5 && c.uniqueness() > 0.6 && !isLinks
	})
	if len(candidates) > 0 {
		if section := s.holder(Section); section == nil || candidates[0].uniqueness() > section.uniqueness() {
			s.guessName(candidates)
		}
	}
	if s.holds(ID) {
		return
	}
	// The first column of codes is the ID. Numbers must count up, since durations can be all different too.
	keys := s.free(func(c *column) bool {
		isCounted := !c.mostly(numberShape) || c.isRunning() || c.index == 0 && len(c.values) > 2
		return c.isUnnamed() && isKey(c) && c.isUnique() && isCounted && c.index < 2 && !c.mostly(lengthShape)
	})
	if len(keys) > 0 {
		s.guess(keys[0], ID)
	}
}

func (s *survey) guessName(candidates []*column) {
	// The names are the first text that is different in nearly every row.
	chosen := candidates[max(0, slices.IndexFunc(candidates, func(c *column) bool { return c.uniqueness() > 0.9 }))]
	s.guess(chosen, Name)
	for _, rival := range candidates {
		if rival != chosen && rival.uniqueness() > 0.9 && rival.fill >= chosen.fill && !s.refer(rival, chosen).resolves() {
			s.doubt(chosen, "was taken for the names, but they may be in "+s.label(rival), Name, rival)
			return
		}
	}
}

// findOutline maps the columns that are headed as the levels, outline numbers, parents or sections.
func (s *survey) findOutline() {
	s.give(s.best(func(c *column) vocabulary.Strength {
		if c.mostly(wordsShape) && len(c.values) > 1 { // such as High and Low
			return 0
		}
		return insisted(Level, vocabulary.Hinted, shaped(numberShape))(c)
	}), Level)
	s.give(s.best(byHeading(Outline, vocabulary.Hinted, isOutline)), Outline)
	if s.holds(Level) || s.holds(Outline) && s.holder(Outline).shareWhere(isDotted) > 0 {
		return
	}
	s.give(s.best(byHeading(Parent, vocabulary.Reworded, anyValues)), Parent)
	if s.holds(Parent) || !s.holds(Name) && !s.holds(ID) {
		return
	}
	s.give(s.best(func(c *column) vocabulary.Strength {
		if !c.isGrouped() || c.isEmpty() || c.isUnique() && c.fill == 1 || c.distinct == 1 && c.fill == 1 {
			return 0
		}
		// Primavera's WBS code is that of the section, which its activities share.
		strength := max(c.meanings[Section], c.meanings[Outline]-20)
		if !strength.Reaches(vocabulary.Hinted) {
			return 0
		}
		return strength
	}), Section)
}

func isDotted(v value) bool { return strings.Contains(strings.TrimSuffix(v.text, "."), ".") }

// isOutline allows a few repeats, as a spreadsheet makes of 1.1 and 1.10.
func isOutline(c *column) bool {
	return c.mostly(outlineShape|dateShape) && c.uniqueness() > 0.7
}

// guessOutline finds outline numbers: the first under each number ends in 1.
func (s *survey) guessOutline() {
	if s.holds(Level, Outline, Parent, Section) {
		return
	}
	if titles := s.free(s.isSectionTitles); len(titles) > 0 {
		s.guess(titles[0], Section)
		return
	}
	for _, c := range s.free(func(c *column) bool { return c.isUnnamed() && c.isUnique() && c.mostly(outlineShape) }) {
		rows, firstChildren := s.index(c), 0
		isNested := c.shareWhere(func(v value) bool {
			cut := strings.LastIndex(v.text, ".")
			if cut < 0 {
				return true
			}
			parent, exists := rows[strings.ToLower(v.text[:cut])]
			if exists && parent == v.row-1 && v.text[cut:] == ".1" {
				firstChildren++
			}
			return exists && parent < v.row
		}) == 1
		if isNested && firstChildren > 0 {
			s.guess(c, Outline)
			return
		}
	}
}

// isSectionTitles knows a column before the names that has no heading, and only titles on rows of their own.
func (s *survey) isSectionTitles(c *column) bool {
	name := s.holder(Name)
	isAlone := func(v value) bool { return countFilled(s.rows[v.row]) == 1 }
	return name != nil && c.index < name.index && c.heading == "" && len(c.values) > 1 && c.values[0].row == 0 &&
		c.mostly(wordsShape) && c.shareWhere(isAlone) == 1
}
