// Package names completes the names of resources and activities as they are typed, and tells a slip of
// the fingers from a new name. It has no GUI library.
package names

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// plainLetters spells the letters that Unicode does not take apart into a letter and an accent.
var plainLetters = strings.NewReplacer(
	"ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ı", "i", "ς", "σ",
)

// fold returns text in lower case and without accents.
func fold(text string) string {
	withoutAccent := func(r rune) rune {
		// Other marks, such as the vowels of Hindi and Thai, make a different word.
		if r >= '\u0300' && r <= '\u036f' {
			return -1
		}
		return unicode.ToLower(r)
	}
	return plainLetters.Replace(norm.NFC.String(strings.Map(withoutAccent, norm.NFKD.String(text))))
}

// partsWords reports whether a character stands between the words of a name. Those of “C++” do not.
func partsWords(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("-_.,'’/()", r) }
