package vocabulary

import (
	"strings"
	"unicode"
)

// isUnspaced knows the scripts that do not reliably put spaces between words.
func isUnspaced(r rune) bool {
	return r == 'ー' || unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul)
}

// splitWords cuts text at signs, at digits and where camelCase has a hump, and folds the pieces.
// Each character of an unspaced script is a piece.
func splitWords(text string) []string {
	var spaced strings.Builder
	var last rune
	for _, r := range text {
		if unicode.IsLower(last) && unicode.IsUpper(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		last = r
	}
	folded := fold(strings.ReplaceAll(spaced.String(), "#", " no "))
	spaced.Reset()
	for _, r := range folded {
		if isUnspaced(r) || isUnspaced(last) || unicode.IsDigit(r) != unicode.IsDigit(last) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		last = r
	}
	return strings.FieldsFunc(spaced.String(), isSign)
}

func isListed(term string) bool {
	for _, kind := range []string{"heading", "hint", "word", "unit"} {
		if dictionary()[key{kind, term}] != nil {
			return true
		}
	}
	return false
}

// splitTerms joins a heading's words into the longest terms that are listed.
func splitTerms(heading string) (terms []string) {
	const longestTerm = 10 // in words
	for words := splitWords(heading); len(words) > 0; {
		count := min(len(words), longestTerm)
		for count > 1 && !isListed(strings.Join(words[:count], "")) {
			count--
		}
		terms = append(terms, stemsOf(strings.Join(words[:count], ""))...)
		words = words[count:]
	}
	return terms
}

// stemsOf finds listed terms in a plural or a compound, such as Vorgangsdauer. It leaves any other word as it is.
func stemsOf(word string) []string {
	const shortestStem = 3
	if stem, found := singular(word); found {
		return []string{stem}
	}
	for cut := len(word) - shortestStem; cut >= shortestStem; cut-- {
		if first, found := singular(word[:cut]); found && isListed(word[cut:]) {
			return []string{first, word[cut:]}
		}
	}
	return []string{word}
}

func singular(word string) (stem string, listed bool) {
	if isListed(word) {
		return word, true
	}
	for _, ending := range []string{"s", "es", "en", "n"} {
		if stem, cut := strings.CutSuffix(word, ending); cut && len(stem) > 3 && isListed(stem) {
			return stem, true
		}
	}
	return word, false
}
