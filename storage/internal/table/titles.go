package table

import (
	"regexp"
	"strings"

	"maoa/storage/internal/vocabulary"
)

var titleToken = regexp.MustCompile(`\pL+|\d+|[()（）\[\]]`)

// titleUnit finds the unit that a row above the headings gives to the durations, or to the work.
func (b *builder) titleUnit(field Field) (measure, bool) {
	for _, title := range b.titles {
		// Blanks at both ends give every word its neighbours.
		words := append([]string{"", ""}, titleToken.FindAllString(strings.Join(title.Cells, " "), -1)...)
		words = append(words, "")
		for i := 2; i < len(words)-1; i++ {
			const longestSymbol = 2
			if m, known := b.measureNamed(words[i]); known && len(words[i]) > longestSymbol &&
				statesUnit(field, words[i-2], words[i-1], words[i+1]) {
				return m, true
			}
		}
	}
	return measure{}, false
}

// statesUnit judges a unit by the words around it. It takes "times in weeks", "unit: hours" and "(weeks)", but not
// "12 week plan", "starts in week 3" or "days in week".
func statesUnit(field Field, subject, before, after string) bool {
	isBracketed := strings.ContainsAny(before, "(（[") && strings.ContainsAny(after, ")）]")
	if !isBracketed && !vocabulary.Is("before-unit", before) {
		subject = before
		if !means(before, field) {
			return false
		}
	}
	isAboutOther := vocabulary.Is("unit", subject) || means(subject, Lag) || means(subject, Work) != (field == Work)
	return !isDigits(after) && !isAboutOther
}
