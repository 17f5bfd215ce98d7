package names

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// mostOffers bounds a list. More letters bring the rest into it.
const mostOffers = 50

// Offer is one way to complete what is being typed.
type Offer struct {
	// Label names it, and Detail tells it from others.
	Label, Detail string
	// Text is all that is typed once it is taken, and Cursor the number of letters before the cursor.
	Text   string
	Cursor int
}

// Completer returns the offers, best first, for a text with the cursor after so many letters.
type Completer = func(text string, cursor int) []Offer

// candidate is something that can be named.
type candidate struct {
	label, detail string
	// written is what stands for it in the text.
	written string
	// keys are the folded texts by which it is found.
	keys []string
}

// fit says how well a candidate matches. Less is better.
type fit int

const (
	whole fit = iota
	beginning
	wordBeginnings
	inside
	noFit
)

func fitOf(key, query string, words []string) fit {
	switch {
	case key == query:
		return whole
	case strings.HasPrefix(key, query):
		return beginning
	case !slices.ContainsFunc(words, func(word string) bool { return !beginsWord(key, word) }):
		return wordBeginnings
	case len(query) > 2 && strings.Contains(key, query): // a letter or two are inside nearly everything
		return inside
	}
	return noFit
}

func beginsWord(key, word string) bool {
	for from := 0; ; from++ {
		at := strings.Index(key[from:], word)
		if at < 0 {
			return false
		}
		from += at
		if before, _ := utf8.DecodeLastRuneInString(key[:from]); from == 0 || partsWords(before) {
			return true
		}
	}
}

// search returns the best matches that are not yet taken. Those that fit equally stay in their order.
func search(candidates []candidate, typed string, taken map[string]bool) []*candidate {
	query := fold(strings.TrimLeftFunc(typed, unicode.IsSpace))
	words := strings.Fields(query)
	var byFit [noFit][]*candidate
	for i := range candidates {
		c, best := &candidates[i], noFit
		for _, key := range c.keys {
			best = min(best, fitOf(key, query, words))
		}
		if best != noFit && len(byFit[best]) < mostOffers && !taken[c.written] {
			byFit[best] = append(byFit[best], c)
		}
	}
	found := slices.Concat(byFit[:]...)
	return found[:min(len(found), mostOffers)]
}

// item is the part of a list that the cursor is in.
type item struct {
	// before and after are the rest of the list, with the separators.
	before, after string
	// head and tail lie on either side of the cursor.
	head, tail string
}

func itemAt(text string, cursor int, separators string) item {
	letters := []rune(text)
	cursor = max(0, min(cursor, len(letters)))
	left, right := string(letters[:cursor]), string(letters[cursor:])
	from, to := strings.LastIndexAny(left, separators)+1, strings.IndexAny(right, separators)
	if to < 0 {
		to = len(right)
	}
	return item{before: left[:from], head: left[from:], tail: right[:to], after: right[to:]}
}

// others returns the rest of the list's items.
func (it item) others(separators string) []string {
	return strings.FieldsFunc(it.before+it.after, func(r rune) bool { return strings.ContainsRune(separators, r) })
}

// offers puts each match in the item's place, before a suffix that is kept.
func (it item) offers(matches []*candidate, suffix string) []Offer {
	var offers []Offer
	for _, c := range matches {
		toCursor := it.before + c.written + suffix
		offers = append(offers, Offer{
			Label:  c.label,
			Detail: c.detail,
			Text:   toCursor + it.after,
			Cursor: utf8.RuneCountInString(toCursor),
		})
	}
	return offers
}

// orAfterComma completes a list that may be parted by commas, as one without semicolons may.
// A comma may as well be part of a name, which is tried first.
func orAfterComma(separators string, complete func(it item, separators string) []Offer) Completer {
	return func(text string, cursor int) []Offer {
		if strings.TrimSpace(text) == "" {
			return nil
		}
		offers := complete(itemAt(text, cursor, separators), separators)
		if len(offers) == 0 && strings.Contains(text, ",") && !strings.Contains(text, ";") {
			return complete(itemAt(text, cursor, separators+","), separators+",")
		}
		return offers
	}
}
