// Package vocabulary knows the words that planners' tables use, in several languages.
//
// The words are data: one file for each language in the folder words. A line is `kind meaning: word, word`,
// and an indented line goes on from the one above. Case, accents and punctuation do not matter in a word.
package vocabulary

import (
	"embed"
	"path"
	"slices"
	"strings"
	"sync"
)

//go:embed words/*.txt
var files embed.FS

// Language is a code such as "de". Its look-ups prefer its own words, then English, then any on which the other
// languages agree. The zero value prefers English.
type Language string

// English is the language of our own exports.
const English Language = "en"

// entry is what a word means in one language.
type entry struct {
	language Language
	meaning  string
	rank     int // its place on its line
}

type key struct{ kind, word string }

var dictionary = sync.OnceValue(func() map[key][]entry {
	all := map[key][]entry{}
	names, _ := files.ReadDir("words") // embedded files cannot fail
	for _, name := range names {
		content, _ := files.ReadFile(path.Join("words", name.Name()))
		addWords(all, Language(strings.TrimSuffix(name.Name(), ".txt")), string(content))
	}
	return all
})

func addWords(all map[key][]entry, language Language, content string) {
	for line := range strings.Lines(strings.ReplaceAll(content, "\n ", " ")) {
		label, words, isEntry := strings.Cut(line, ":")
		if !isEntry || strings.HasPrefix(line, "#") {
			continue
		}
		kind, meaning, _ := strings.Cut(label, " ")
		for rank, word := range strings.Split(words, ",") {
			k := key{kind, keyOf(word)}
			all[k] = append(all[k], entry{language, meaning, rank})
		}
	}
}

// keyOf keeps a word that is all signs, such as a dash or a tick, as it is.
func keyOf(word string) string {
	if squashed := Squash(word); squashed != "" {
		return squashed
	}
	return strings.TrimSpace(word)
}

// longestWord, in bytes, spares look-ups the work of folding a long text.
const longestWord = 120

func entries(kind, word string) []entry {
	if len(word) > longestWord {
		return nil
	}
	return dictionary()[key{kind, keyOf(word)}]
}

// Meaning looks up a word among the lines of one kind.
func (l Language) Meaning(kind, word string) (meaning string, known bool) {
	found := entries(kind, word)
	for _, preferred := range []Language{l, English} {
		if i := slices.IndexFunc(found, func(e entry) bool { return e.language == preferred }); i >= 0 {
			return found[i].meaning, true
		}
	}
	if len(found) == 0 || slices.ContainsFunc(found, func(e entry) bool { return e.meaning != found[0].meaning }) {
		return "", false
	}
	return found[0].meaning, true
}

// Is reports whether any language lists the word on a line of that kind, such as "total".
func Is(kind, word string) bool { return len(entries(kind, word)) > 0 }

// LanguageOf returns the language that has the most of the headings. English wins a tie.
func LanguageOf(headings []string) Language {
	votes, best := map[Language]int{}, English
	for _, heading := range headings {
		var voted []Language
		for _, e := range entries("heading", heading) {
			if !slices.Contains(voted, e.language) {
				voted = append(voted, e.language)
				votes[e.language]++
			}
		}
	}
	for language, count := range votes {
		if count > votes[best] || count == votes[best] && best != English && language < best {
			best = language
		}
	}
	return best
}
