package names

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// Spelling is a name, taken apart to be compared with others.
type Spelling struct {
	words   []string
	joined  string
	numbers []string
}

// Spell prepares a name for Slip.
func Spell(name string) Spelling {
	folded := fold(name)
	words := strings.FieldsFunc(folded, partsWords)
	return Spelling{
		words:   words,
		joined:  strings.Join(words, ""),
		numbers: strings.FieldsFunc(folded, func(r rune) bool { return !unicode.IsDigit(r) }),
	}
}

// Slip reports whether typed looks like a slip for known, and by how many letters it is off. Accents
// and spacing count for none. Names that differ in a number, or in a short word as “Crew A” and
// “Crew B” do, are meant to differ.
func Slip(typed, known Spelling) (letters int, isSlip bool) {
	switch {
	case !slices.Equal(typed.numbers, known.numbers):
		return 0, false
	case typed.joined == known.joined:
		return 0, true
	case len(typed.words) != len(known.words):
		return 0, false
	}
	for i, word := range typed.words {
		if word == known.words[i] {
			continue
		}
		if letters > 0 || !mistyped(word, known.words[i]) {
			return 0, false
		}
		letters = levenshtein.ComputeDistance(word, known.words[i])
	}
	return letters, true
}

// mistyped allows more in a longer word, since short ones such as Tim and Tom are close by chance.
func mistyped(typed, known string) bool {
	const short, long = 3, 9
	typedLength, knownLength := utf8.RuneCountInString(typed), utf8.RuneCountInString(known)
	length := max(typedLength, knownLength)
	switch {
	case length < short || length-min(typedLength, knownLength) > 2:
		return false
	case isPlural(typed, known) || isPlural(known, typed) || swapsNeighbours(typed, known):
		return true
	case length == short:
		return false
	case strings.HasPrefix(known, typed): // Ann beside Anna, or Paint beside Painter, is a name of its own
		return typedLength > short && knownLength == typedLength+1
	case length == short+1 && typedLength == knownLength && []rune(typed)[0] != []rune(known)[0]:
		return false // Bill and Will
	case length >= long:
		return levenshtein.ComputeDistance(typed, known) <= 2
	}
	return levenshtein.ComputeDistance(typed, known) == 1
}

func isPlural(many, one string) bool {
	stem, endsInY := strings.CutSuffix(one, "y")
	return len(one) > 2 && (many == one+"s" || many == one+"es" || endsInY && many == stem+"ies")
}

func swapsNeighbours(typed, known string) bool {
	a, b := []rune(typed), []rune(known)
	if len(a) != len(b) {
		return false
	}
	for i := range len(a) - 1 {
		if a[i] != b[i] {
			a[i], a[i+1] = a[i+1], a[i]
			break
		}
	}
	return slices.Equal(a, b)
}
