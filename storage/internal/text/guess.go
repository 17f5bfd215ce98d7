package text

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A cost is the negative logarithm of a rough probability. The encoding whose reading of a file costs least wins.
const (
	asciiCost       = 3
	punctuationCost = 5
	symbolCost      = 11
	foreignCost     = 9 // a letter that the language does not have
	invalidCost     = 25
	oddPairCost     = 6
	accentPairCost  = 2.5
	knownCellGain   = 20
)

// guess names the legacy encoding that makes the most plausible text of some bytes.
func guess(candidates []namedEncoding, data []byte, isKnown func(cell string) bool) string {
	cells := sample(data)
	best, least := westernName, math.Inf(1)
	for _, e := range candidates {
		if e.languages == nil {
			continue
		}
		decoded, err := e.NewDecoder().String(cells)
		if err != nil {
			continue
		}
		cost := e.rarity + pairsCost(decoded) + lettersCost(decoded, e.languages)
		for cell := range strings.SplitSeq(decoded, "\n") {
			if isKnown(cell) && strings.ContainsFunc(cell, isWideLetter) {
				cost -= knownCellGain
			}
		}
		if cost < least {
			best, least = e.name, cost
		}
	}
	return best
}

// sample returns the first distinct cells that are not ASCII, one to a line.
// It cuts only at bytes that are never part of a double-byte character.
func sample(data []byte) string {
	const mostBytes = 16 << 10
	var cells strings.Builder
	seen := map[string]bool{}
	isBreak := func(r rune) bool { return strings.ContainsRune(",;\t\r\n\"<>", r) }
	for cell := range bytes.FieldsFuncSeq(data, isBreak) {
		cell = cell[:min(len(cell), mostBytes)]
		if seen[string(cell)] || !slices.ContainsFunc(cell, func(b byte) bool { return b >= utf8.RuneSelf }) {
			continue
		}
		seen[string(cell)] = true
		cells.Write(cell)
		cells.WriteByte('\n')
		if cells.Len() > mostBytes {
			break
		}
	}
	return cells.String()
}

func isWideLetter(r rune) bool {
	return r >= utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsMark(r)) && !strings.ContainsRune(punctuation, r)
}

const punctuation = "\u00a0–—‘’“”„«»…•°ºª€£§×²³½®©™·№¿¡µ\u3000、。，：；（）「」【】・～／％＋－"

// lettersCost is that of the characters in the language that suits them best.
func lettersCost(decoded string, languages []language) float64 {
	counts := map[rune]float64{}
	for _, r := range decoded {
		counts[unicode.ToLower(r)]++
	}
	least := math.Inf(1)
	for _, letterCost := range languages {
		cost := 0.0
		for r, count := range counts {
			switch {
			case r < utf8.RuneSelf:
				cost += count * asciiCost
			case isWideLetter(r):
				cost += count * letterCost(r)
			case strings.ContainsRune(punctuation, r):
				cost += count * punctuationCost
			case r == utf8.RuneError || !unicode.IsGraphic(r):
				cost += count * invalidCost
			default:
				cost += count * symbolCost
			}
		}
		least = min(least, math.Round(cost*2)/2) // so that the order of the sum cannot break a tie
	}
	return least
}

// pairsCost charges for neighbours that words seldom have.
func pairsCost(decoded string) (cost float64) {
	runes := []rune(" " + decoded + " ")
	for i := 1; i < len(runes)-1; i++ {
		before, r, after := runes[i-1], runes[i], runes[i+1]
		switch {
		case before < utf8.RuneSelf && r < utf8.RuneSelf:
		case !unicode.IsLetter(before) && !unicode.IsMark(before):
			if isWideLetter(r) && unicode.IsUpper(r) {
				cost++
			}
		case strings.ContainsRune("ºª", r):
		case !unicode.IsLetter(r) && !unicode.IsMark(r):
			if r >= utf8.RuneSelf && isCased(before) && isCased(after) && !strings.ContainsRune("’\u00a0–—", r) {
				cost += oddPairCost
			}
		case unicode.IsLower(before) && unicode.IsUpper(r), before == 'ς':
			cost += oddPairCost
		case unicode.Is(unicode.Latin, before) != unicode.Is(unicode.Latin, r):
			cost += oddPairCost
		case unicode.Is(unicode.Latin, r) && isWideLetter(before) && isWideLetter(r):
			cost += accentPairCost
		case unicode.IsUpper(before) && unicode.IsUpper(r) && unicode.IsLower(after):
			cost += oddPairCost
		case unicode.IsUpper(r):
			cost += 0.3
		}
	}
	return cost
}

func isCased(r rune) bool { return unicode.IsLower(r) || unicode.IsUpper(r) }
