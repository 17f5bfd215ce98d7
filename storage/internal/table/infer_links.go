package table

import (
	"slices"
	"strings"

	"maoa/storage/internal/vocabulary"
)

// keys lists the columns that links may refer to, likeliest first. nil stands for the rows' numbers.
func (s *survey) keys() (keys []*column) {
	for _, field := range []Field{ID, Name, Outline} {
		if s.holds(field) {
			keys = append(keys, s.holder(field))
		}
	}
	const mostOthers = 4
	others := s.free(func(c *column) bool {
		// Durations that are all different must not pass for IDs.
		isLikely := c.isUnnamed() && (!c.mostly(numberShape) || c.isRunning() || c.index == 0) ||
			c.index == 0 && !c.mostly(lengthShapes)
		return isKey(c) && (isLikely || c.meanings[ID] > 0 || c.meanings[Name] > 0)
	})
	keys = append(keys, others[:min(len(others), mostOthers)]...)
	if !s.holds(ID) {
		keys = append(keys, nil)
	}
	return keys
}

// follow returns the key that explains the most of a column's cells, and how they point by it.
func (s *survey) follow(c *column) (key *column, best pointing) {
	for i, candidate := range s.keys() {
		if p := s.refer(c, candidate); i == 0 || p.share() > best.share() {
			key, best = candidate, p
		}
		if best.share() == 1 {
			break
		}
	}
	return key, best
}

// findHeadedLinks maps the columns that are headed as links. A doubtful heading needs values that refer to rows.
func (s *survey) findHeadedLinks() {
	for _, field := range []Field{Predecessors, Successors} {
		first := s.best(func(c *column) vocabulary.Strength { return s.linkScore(c, field) })
		if first == nil {
			continue
		}
		for _, c := range s.series(first) {
			c.field = field
		}
	}
}

func (s *survey) linkScore(c *column, field Field) vocabulary.Strength {
	strength := c.meanings[field]
	if strength == 0 || c.isEmpty() {
		return byHeading(field, vocabulary.Reworded, anyValues)(c)
	}
	_, p := s.follow(c)
	isFirm := strength.Reaches(vocabulary.Reworded) && c.meanings.leads(field)
	switch direction, _ := p.direction(); {
	case p.share() >= 0.5 && isFirm:
		// Of two such columns, the one with types and lags says more.
		return strength + vocabulary.Strength(min(p.notated, 1)*5)
	case isFirm && !c.mostly(linkTypeShape) && c.share(flagShape|codeShape) == c.share(codeShape):
		return strength - 30
	case p.resolves() && direction == field && (c.meanings.leads(field) || !c.mostly(numberShape)):
		return strength
	}
	return 0
}

// settleKey makes the ID the column that the links refer to.
func (s *survey) settleKey() {
	for _, field := range []Field{Predecessors, Successors} {
		if s.holds(field) {
			key, p := s.follow(s.holder(field))
			if p.share() >= 0.5 {
				s.takeKey(key)
			}
			break
		}
	}
	// Numbers under "Activity" or "Item" are IDs, if the names are in another column.
	if name := s.holder(Name); name != nil && name.mostly(numberShape|outlineShape) && !isNames(name) {
		s.takeKey(name)
	}
	items := s.free(func(c *column) bool { return c.meanings.leads(Name) && isKey(c) && c.isUnique() })
	if len(items) > 0 && !s.holds(ID, Predecessors, Successors) {
		s.replace(ID, items[0])
	}
}

func (s *survey) takeKey(key *column) {
	switch {
	case key == nil:
	case key.field == "":
		s.replace(ID, key)
	case key.field == Name && !s.holds(ID) && key.mostly(codeShape):
		names := s.best(func(c *column) vocabulary.Strength {
			if !c.mostly(wordsShape) || c.fill < 0.9*key.fill {
				return 0
			}
			return nameScore(c)
		})
		// As names, numbers other than the rows' own would be mistaken for those.
		isMisleading := key.mostly(numberShape) && (!key.isRunning() || key.values[0].text != "1")
		if names != nil && key.isUnique() || isMisleading {
			s.replace(ID, key)
			s.give(names, Name)
		}
	}
}

// guessLinks finds links under any heading. Those that cannot be taken for sure are left out, and said to be.
func (s *survey) guessLinks() {
	candidates := s.free(func(c *column) bool {
		return !c.isEmpty() && !c.mostly(dateShape|percentShape|linkTypeShape) && !isComputed(c.heading) &&
			(!c.mostly(numberShape) || c.index > 0 && !resourceSymbol.MatchString(c.heading))
	})
	for _, c := range candidates {
		if c.field != "" {
			continue
		}
		key, p := s.follow(c)
		field, isOneWay := p.direction()
		isHeaded := c.meanings.leads(Predecessors, Successors) && c.meanings.firmest().Reaches(vocabulary.Partial)
		if isHeaded && c.meanings[field] == 0 {
			field = Predecessors
		}
		isEvident, isPlausible := s.judgeLinks(c, key, p)
		switch {
		case !isPlausible && (!isHeaded || c.mostly(flagShape) && !c.mostly(codeShape)), s.repeatsLinks(c):
		case isEvident && c.isUnnamed() && s.isParents(c, key):
			if !s.holds(Level, Outline, Parent, Section) {
				s.takeKey(key)
				s.guess(c, Parent)
			}
		case c.meanings.leads(Parent, Section):
		case isEvident && isOneWay && c.isUnnamed() && !s.holds(Predecessors, Successors, FromNode):
			s.takeKey(key)
			for _, member := range slices.Concat(s.series(c), s.spill(c, key)) {
				s.guess(member, field)
			}
		default:
			s.leaveOut(c, field)
		}
	}
}

// spill returns the columns without headings that a list of links runs on into, at one link to a cell.
func (s *survey) spill(links, key *column) (rest []*column) {
	for _, c := range s.columns[links.index+1:] {
		followsGap := func(v value) bool { return empty(s.rows[v.row].Cell(c.index - 1)) }
		if c.field != "" || c.heading != "" || c.isEmpty() || slices.ContainsFunc(c.values, followsGap) {
			break
		}
		// A column as full as the links may be another thing, such as durations that pass for IDs.
		if c.fill >= links.fill || s.refer(c, key).share() < 1 {
			break
		}
		rest = append(rest, c)
	}
	return rest
}

// judgeLinks weighs a column's references. Small numbers refer to rows by chance, so they have more to prove.
func (s *survey) judgeLinks(c, key *column, p pointing) (isEvident, isPlausible bool) {
	isNumbers := c.share(numberShape) == 1
	if !isNumbers {
		isNames := key != nil && !key.mostly(numberShape)
		isEvident = p.resolves() && p.self == 0 && (isNames || p.notated > 0)
		return isEvident, p.share() >= 0.6 && (isNames || p.notated > 0) || s.partlyRefers(c, key, p)
	}
	// Some row must come first, or last, and have no link.
	first, last := c.values[0].row, c.values[len(c.values)-1].row
	isOneWay := p.backward == p.items && (first > 0 || c.values[0].text == "0") ||
		p.forward == p.items && last < len(s.rows)-1 && len(c.values) < sampleSize
	isWanted := !s.holds(Predecessors, Successors) || c.fill < 0.7
	isPlausible = isOneWay && isWanted && p.items > 0 && c.isUnnamed() && (c.uniqueness() > 0.4 || s.isParents(c, key))
	return isPlausible && p.items > 2, isPlausible || s.partlyRefers(c, key, p)
}

// partlyRefers knows links of which many are mistyped, or name rows that are gone.
func (s *survey) partlyRefers(c, key *column, p pointing) bool {
	if p.share() < 0.3 || p.backward+p.forward < 2 && p.share() < 0.5 || !c.isUnnamed() {
		return false
	}
	if key != nil && !key.mostly(numberShape) || p.notated > 0 {
		return true
	}
	// Plain numbers must all point back, and not be wanted for the durations.
	isOneWay := p.backward > 1 && p.forward+p.self == 0 && c.values[0].row > 0
	return isOneWay && c.uniqueness() > 0.4 && s.holds(Duration, Work, Finish) && !s.holds(Predecessors, Successors)
}

// isParents reports whether the rows that a column refers to have no durations, as phases have none.
func (s *survey) isParents(c, key *column) bool {
	if key == nil {
		return false
	}
	// A row that ends at the reference lacks a duration only if the durations come later.
	lengthsFollow := slices.ContainsFunc(s.columns[c.index+1:], func(later *column) bool {
		return later.mostly(lengthShapes | dateShape)
	})
	isBare := func(row Row) bool {
		if s.holds(Duration) {
			return empty(row.Cell(s.holder(Duration).index))
		}
		return len(row.Cells) <= c.index+1 && lengthsFollow
	}
	return c.shareWhere(func(v value) bool {
		row, known := s.index(key)[strings.ToLower(plainID(v.text))]
		return known && isBare(s.rows[row]) || v.text == "0" && !s.holds(Duration) && isBare(s.rows[v.row])
	}) == 1
}

// repeatsLinks reports whether a column only says in other words what a column of links does, as names for IDs.
func (s *survey) repeatsLinks(c *column) bool {
	return slices.ContainsFunc(s.columns, func(links *column) bool {
		isLinks := links.field == Predecessors || links.field == Successors
		if !isLinks || len(links.values) != len(c.values) || c.meanings[links.field] == 0 {
			return false
		}
		p, q := s.refer(c, s.holder(ID)), s.refer(links, s.holder(ID))
		sameRows := slices.EqualFunc(c.values, links.values, func(a, b value) bool { return a.row == b.row })
		isShorter := slices.EqualFunc(c.values, links.values, func(a, b value) bool {
			return strings.HasPrefix(b.text, a.text) || q.notated > 0 && p.items == q.items
		})
		byOtherKey := !p.resolves() || !q.resolves() || slices.ContainsFunc(s.columns, func(key *column) bool {
			return key.field != ID && key.heading != "" && strings.HasPrefix(c.heading, key.heading+" ")
		})
		return sameRows && (isShorter || byOtherKey)
	})
}

// findLinkDetails maps the types and lags that have columns of their own.
func (s *survey) findLinkDetails() {
	if !s.holds(Predecessors, Successors) {
		return
	}
	for _, c := range s.free(func(c *column) bool { return c.mostly(linkTypeShape) }) {
		if c.meanings[LinkType] > 0 || c.meanings[Predecessors] > 0 || c.isUnnamed() && s.followsLinks(c) {
			c.field = LinkType
		}
	}
	for _, c := range s.free(shaped(lengthShapes | percentShape)) {
		isHinted := c.meanings[Lag].Reaches(vocabulary.Hinted) && s.followsLinks(c) && !s.isOwnExport()
		if c.meanings[Lag].Reaches(vocabulary.Reworded) || isHinted {
			c.field = Lag
		}
	}
	// An empty column of a series keeps the later ones paired with their links.
	for _, field := range []Field{LinkType, Lag} {
		if first := s.holder(field); first != nil {
			for _, c := range s.series(first) {
				c.field = field
			}
		}
	}
}

func (s *survey) followsLinks(c *column) bool {
	return c.index > 0 && slices.Contains([]Field{Predecessors, Successors, LinkType}, s.columns[c.index-1].field)
}
