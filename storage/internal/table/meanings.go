package table

import (
	"regexp"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/vocabulary"
	"maoa/storage/textfield"
)

// meaningsByName holds what a heading can mean, by its name in the vocabulary.
var meaningsByName = func() map[string]Field {
	named := map[string]Field{}
	for _, field := range append(Fields(), computed, other, capacity, due, timeTaken, likely, spareDuration,
		earlyStart, earlyFinish, subtask, equipment, headcount) {
		named[field.option()] = field
	}
	return named
}()

func squash(heading string) string {
	if heading == "#" {
		return heading
	}
	return vocabulary.Squash(heading)
}

// unitOf returns the unit in a heading, if it is one that a planner can type.
func unitOf(heading string) (unit project.Unit, found bool) {
	named, _, _ := vocabulary.HeadingUnit(heading)
	return project.ParseUnit(string(named))
}

// meaningsOf returns the meanings of a heading that the vocabulary lists. It is cautious enough for any cell.
func meaningsOf(heading string) (fields []Field) {
	if _, marked := textfield.Name(heading); marked {
		return []Field{Text}
	}
	for _, sense := range vocabulary.Listed(heading) {
		switch field := meaningsByName[sense.Meaning]; field {
		case timeTaken, likely:
			fields = append(fields, Duration)
		case due:
			fields = append(fields, Deadline)
		default:
			fields = append(fields, field)
		}
	}
	return fields
}

func means(heading string, field Field) bool { return slices.Contains(meaningsOf(heading), field) }

// strengths says how firmly a heading has each of its meanings.
type strengths map[Field]vocabulary.Strength

func strengthsOf(heading string) strengths {
	all := strengths{}
	for _, sense := range vocabulary.Senses(heading) {
		field := meaningsByName[sense.Meaning]
		all[field] = max(all[field], sense.Strength)
	}
	return all
}

func (s strengths) firmest() (best vocabulary.Strength) {
	for _, strength := range s {
		best = max(best, strength)
	}
	return best
}

// leads reports whether the heading has one of the meanings at least as firmly as any other.
func (s strengths) leads(fields ...Field) bool {
	return slices.ContainsFunc(fields, func(field Field) bool { return s[field] > 0 && s[field].Reaches(s.firmest()) })
}

func isComputed(heading string) bool {
	return strengthsOf(heading).leads(computed, earlyStart, earlyFinish)
}

var ordinal = regexp.MustCompile(`\d+(st|nd|rd|th)?`)

// stemOf is the same for the headings of a series, such as "Predecessor 1" and "Predecessor 2".
func stemOf(heading string) string {
	return strings.TrimSuffix(squash(ordinal.ReplaceAllString(heading, "")), "s")
}
