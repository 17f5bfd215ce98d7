package table

import (
	"regexp"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/vocabulary"
)

// isCapacityRow knows the row by its label, and by having no duration as an activity of that name would.
func (l Layout) isCapacityRow(row Row) bool {
	label := slices.IndexFunc(row.Cells, func(cell string) bool { return means(cell, capacity) })
	duration := l.column(Duration)
	return label >= 0 && (label == duration || empty(row.Cell(duration)) && empty(row.Cell(l.column(Finish)))) &&
		slices.ContainsFunc(row.Cells, isCapacity)
}

const unlimited = "unlimited"

func isUnlimited(cell string) bool {
	return slices.Contains([]string{unlimited, "no limit", "infinite", "∞"}, strings.ToLower(cell))
}

func isCapacity(cell string) bool {
	_, err := project.ParseAmount(cell)
	return err == nil || isUnlimited(cell)
}

func isAmounts(c *column) bool {
	return c.shareWhere(func(v value) bool {
		_, err := project.ParseAmount(v.text)
		return err == nil || strings.EqualFold(v.text, "x") || isUnlimited(v.text)
	}) == 1
}

// findAmounts maps a column for each resource, where a row of capacities or a table of resources names them.
func (s *survey) findAmounts() {
	candidates := s.free(func(c *column) bool {
		isListed := c.meanings.firmest().Reaches(vocabulary.Whole) || isComputed(c.heading)
		return c.heading != "" && !isListed
	})
	if len(candidates) == 0 {
		return
	}
	sofar := Layout{}
	for _, c := range s.columns {
		sofar.Columns = append(sofar.Columns, c.field)
	}
	var capacities Row
	for _, row := range s.rows {
		// Only a row without a duration needs its cells looked up.
		if !startsWithDigit(row.Cell(sofar.column(Duration))) && sofar.isCapacityRow(row) {
			capacities = row
			break
		}
	}
	declared := s.skills()
	if table := splitSections(s.following)[resourceSection]; table != nil {
		name := resourceNameColumn(table[0])
		for _, row := range table[1:] {
			declared[strings.ToLower(row.Cell(name))] = true
		}
	}
	for _, c := range candidates {
		isNamed := declared[strings.ToLower(c.heading)] || capacities.Cells != nil && !c.meanings.leads(other)
		if isCapacity(capacities.Cell(c.index)) || isNamed && (c.isEmpty() || isAmounts(c)) {
			c.field = OneResource
		}
	}
}

func isResourceNames(c *column) bool {
	return !c.mostly(numberShape|dateShape|percentShape|lengthShape) && c.share(flagShape) < 1
}

// findNeeds maps the names of resources, and their amounts. Other columns that look like needs are said to be left out.
func (s *survey) findNeeds() {
	first := s.best(func(c *column) vocabulary.Strength {
		if c.mostly(numberShape) && s.following != nil { // the IDs in a table of resources
			return byHeading(Resources, vocabulary.Whole, anyValues)(c)
		}
		if !c.meanings.leads(Resources) {
			return 0
		}
		return byHeading(Resources, vocabulary.Partial, isResourceNames)(c)
	})
	if first != nil {
		for _, c := range s.series(first) {
			c.field = Resources
		}
	}
	if s.isOwnExport() {
		return
	}
	s.leaveRolesOut()
	for _, c := range s.free(func(c *column) bool { return !c.isEmpty() }) {
		isFirm := c.meanings.firmest().Reaches(vocabulary.Partial)
		switch {
		case isResourceNames(c) && isFirm && c.meanings.leads(equipment):
			c.field = Resources
		case isResourceNames(c) && isFirm && c.meanings.leads(Resources) && !s.repeatsNeeds(c):
			s.leaveOut(c, Resources)
		case c.mostly(numberShape|percentShape) || isAmounts(c):
			s.findAmount(c)
		case isResourceNames(c) && isFirm && c.meanings.leads(headcount) && !s.repeatsNeeds(c):
			s.findWorkers(c)
		case c.isUnnamed() && !s.holds(Resources, OneResource):
			s.guessNeeds(c)
		}
	}
}

// findWorkers judges a column that is headed as a count of people, but says who they are.
func (s *survey) findWorkers(c *column) {
	if s.holds(Resources, OneResource) || !isHeadcount(c) {
		s.leaveOut(c, Resources)
	} else {
		s.guess(c, Resources)
	}
}

// findAmount judges a column of numbers in a table that has no row of capacities.
func (s *survey) findAmount(c *column) {
	isCount := c.meanings.leads(headcount, Resources, equipment) && c.meanings.firmest().Reaches(vocabulary.Partial)
	followsNames := c.index > 0 && s.columns[c.index-1].field == Resources
	isUnits := c.meanings[Units].Reaches(vocabulary.Reworded) || c.meanings[Units] > 0 && followsNames
	switch {
	case s.holds(Resources) && s.holder(Units) == nil && (isUnits || isCount && followsNames):
		c.field = Units
	case s.holds(Resources) && isCount:
		s.leaveOut(c, OneResource)
	case isAmounts(c) && isHeadcount(c):
		c.field = OneResource
	case isCount:
		s.leaveOut(c, OneResource)
	}
}

// isHeadcount knows a heading that can only be how many of a resource are needed: not their hours, nor their IDs.
func isHeadcount(c *column) bool {
	_, _, hasUnit := vocabulary.HeadingUnit(c.heading)
	isCount := c.meanings.leads(headcount, Resources, equipment) && c.meanings.firmest().Reaches(vocabulary.Hinted)
	return resourceSymbol.MatchString(c.heading) || isCount && !hasUnit && !strings.HasSuffix(squash(c.heading), "id")
}

// leaveRolesOut finds a run of columns of amounts, such as Masons and Joiners, that most activities have only some of.
// Without capacities they may as well be hours or costs.
func (s *survey) leaveRolesOut() {
	isRole := func(c *column) bool {
		return c.field == "" && c.heading != "" && !c.isEmpty() && isAmounts(c) && (c.isUnnamed() || isHeadcount(c))
	}
	isPartial := func(c *column) bool {
		return !isHeadcount(c) && (c.fill < 1 || c.shareWhere(func(v value) bool { return plainID(v.text) == "0" }) > 0)
	}
	for first := 0; first < len(s.columns) && !s.holds(Resources, OneResource); first++ {
		end := first
		for end < len(s.columns) && isRole(s.columns[end]) {
			end++
		}
		if run := s.columns[first:end]; len(run) > 1 && slices.ContainsFunc(run, isPartial) {
			for _, c := range run {
				s.leaveOut(c, OneResource)
			}
		}
		first = end
	}
}

// resourceSymbol is how textbooks and benchmarks head their resources.
var resourceSymbol = regexp.MustCompile(`^(?i)(r|res)[ _.]?\d+$`)

// repeatsNeeds reports whether a column adds nothing to that of the resources, as their IDs do not.
func (s *survey) repeatsNeeds(c *column) bool {
	names := s.holder(Resources)
	if names == nil {
		return false
	}
	isProjects := c.distinct == 1 && c.fill == 1 && !names.isEmpty() // its lead or its team
	return isProjects || strings.HasPrefix(squash(c.heading), squash(names.heading)) || c.shareWhere(func(v value) bool {
		return strings.Contains(s.rows[v.row].Cell(names.index), v.text)
	}) == 1
}

var bracketedAmount = regexp.MustCompile(`\pL ?\[[\d.,]+%?\]`)

// guessNeeds takes names with amounts in brackets for resources. A few names that keep coming back may be
// resources or mere categories, so they are left out, and said to be.
func (s *survey) guessNeeds(c *column) {
	if c.shareWhere(func(v value) bool { return bracketedAmount.MatchString(v.text) }) >= 0.2 {
		s.guess(c, Resources)
		return
	}
	isFewNames := c.mostly(wordsShape) && !c.mostly(flagShape|unitShape) && len(c.values) > 3 &&
		c.distinct > 1 && c.uniqueness() <= 0.6 && !c.isGrouped()
	if isFewNames && (len(c.meanings) == 0 || c.meanings.leads(Resources)) {
		s.leaveOut(c, Resources)
	}
}
