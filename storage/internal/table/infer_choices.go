package table

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"maoa/storage/internal/vocabulary"
)

// choiceFields are the columns that only a table with choices has.
var choiceFields = []Field{Way, ChosenWay, ChosenPeople, FixedWay, FixedPeople}

// findChoices maps the columns about ways and people. A heading such as Mode or Method is common over mere
// text, so it counts only where an activity has several rows that differ under it.
func (s *survey) findChoices() {
	headedAs := func(meaning string) []*column {
		return s.free(func(c *column) bool { return choiceMeaning(c.heading) == meaning })
	}
	for _, field := range []Field{ChosenWay, ChosenPeople, FixedWay, FixedPeople} {
		if found := headedAs(field.option()); len(found) > 0 {
			found[0].field = field
		}
	}
	for _, c := range slices.Concat(headedAs("way"), headedAs("method")) {
		isPlain := choiceMeaning(c.heading) == "way"
		if isPlain && s.holds(ChosenWay, FixedWay) || s.partsRows(c, isPlain) {
			c.field = Way
			s.findWork()
			return
		}
	}
}

// partsRows reports whether some activity has a further row with another value in the column. Without IDs to
// go by, the heading must be plain.
func (s *survey) partsRows(c *column, isPlain bool) bool {
	id, name := -1, -1
	if holder := s.holder(ID); holder != nil {
		id = holder.index
	}
	if holder := s.holder(Name); holder != nil {
		name = holder.index
	}
	if id < 0 && (name < 0 || !isPlain) {
		return false
	}
	firsts := map[string]Row{}
	var above Row
	for i, row := range s.rows {
		key, way := cmp.Or(row.Cell(id), row.Cell(name)), row.Cell(c.index)
		first, isKnown := firsts[key]
		if key == "" || id < 0 {
			first, isKnown = above, i > 0 && isPlain
		}
		typed := row.Cell(name)
		isSame := typed == "" || typed == first.Cell(name) || row.Cell(id) != "" && isSameName(typed, first.Cell(name))
		if !isKnown || !isSame {
			firsts[key], above = row, row
		} else if way != "" && !strings.EqualFold(way, first.Cell(c.index)) {
			return true
		}
	}
	return false
}

var bracketedRange = regexp.MustCompile(`\[\s*\d+\s*(?:-|–|\.\.)\s*\d+\s*\]`)

// findCrewWork maps the work if a column that may be the needs has a crew range, which shares it out.
func (s *survey) findCrewWork() {
	if slices.ContainsFunc(s.columns, func(c *column) bool {
		hasRange := func(row Row) bool { return bracketedRange.MatchString(row.Cell(c.index)) }
		return c.meanings.leads(Resources) && slices.ContainsFunc(s.rows, hasRange)
	}) {
		s.findWork()
	}
}

// findWork is for a table with choices, in which work counts even beside durations and dates.
func (s *survey) findWork() {
	if !s.holds(Work) {
		s.give(s.best(byHeading(Work, vocabulary.Reworded, isLengths)), Work)
	}
}

// skills returns, in lower case, those that the table of resources lists.
func (s *survey) skills() map[string]bool {
	skills := map[string]bool{}
	if table := splitSections(s.following)[resourceSection]; table != nil {
		columns := skillColumns(table[0])
		for _, row := range table[1:] {
			for _, skill := range skillsIn(row, columns, false) {
				skills[strings.ToLower(skill)] = true
			}
		}
	}
	return skills
}

// findSkillsNeeded takes a column of skills for the needs, if resources have skills and no column names resources.
func (s *survey) findSkillsNeeded() {
	columns := s.free(func(c *column) bool { return isSkillsHeading(c.heading) && !c.isEmpty() })
	namesResources := func(c *column) bool { return c.meanings.leads(Resources) && !isSkillsHeading(c.heading) }
	if len(columns) == 0 || s.isOwnExport() || len(s.free(namesResources)) > 0 || len(s.skills()) == 0 {
		return
	}
	for _, c := range columns {
		c.field = Resources
	}
}
