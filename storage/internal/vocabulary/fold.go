package vocabulary

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// fold takes away case, accents and full width.
func fold(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return strings.ToLower(text)
	}
	return norm.NFC.String(strings.Map(foldRune, norm.NFKD.String(text)))
}

func foldRune(r rune) rune {
	const firstAccent, lastAccent = '\u0300', '\u036f' // not the marks of kana, which tell words apart
	switch r = unicode.ToLower(r); {
	case r >= firstAccent && r <= lastAccent:
		return -1
	case r == 'ı':
		return 'i'
	case r == 'ł':
		return 'l'
	case r == 'đ':
		return 'd'
	}
	return r
}

func isSign(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }

// Squash keeps only the letters and digits of a text, without case or accents.
func Squash(text string) string {
	return strings.Map(func(r rune) rune {
		if isSign(r) {
			return -1
		}
		return r
	}, fold(text))
}
