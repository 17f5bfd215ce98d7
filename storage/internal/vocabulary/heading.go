package vocabulary

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Strength is how firmly a heading has a meaning.
type Strength float64

// The strengths. Words lose a little for each that comes before them on their line.
const (
	// Whole is a heading that is listed as it stands.
	Whole Strength = 100
	// Reworded is a listed heading among other known words, as in "Planned duration of task".
	Reworded Strength = 80
	// Hinted is a word that only sometimes has the meaning, as "Team" has.
	Hinted Strength = 55
	// Partial is a listed heading among unknown words.
	Partial Strength = 45
	// Faint is a hint among unknown words, or a word that another in the heading outweighs.
	Faint Strength = 25
)

// Reaches reports whether a strength is of a grade or a better one.
func (s Strength) Reaches(grade Strength) bool { return s > grade-10 }

// Sense is one thing that a heading may mean.
type Sense struct {
	Meaning  string // as in the files of words
	Strength Strength
}

var bracketed = regexp.MustCompile(`[(\[（【][^)\]）】]*[)\]）】]`)

func sensesOf(found []entry, grade Strength) (senses []Sense) {
	for _, e := range found {
		senses = append(senses, Sense{e.meaning, grade - Strength(min(e.rank, 40))/10})
	}
	return senses
}

// Listed returns the senses of a heading that is listed as it stands, or with a unit or a remark in brackets.
// It is quick and cautious enough to try on any cell.
func Listed(heading string) []Sense {
	found := entries("heading", heading)
	if found == nil && len(heading) <= longestWord {
		found = entries("heading", withoutSuffix(heading))
	}
	return sensesOf(found, Whole)
}

func withoutSuffix(heading string) string {
	if strings.ContainsAny(heading, "([（【") {
		return bracketed.ReplaceAllString(heading, "")
	}
	cut := strings.LastIndexAny(heading, " _,/")
	if cut < 0 || dictionary()[key{"unit", strings.ToLower(heading[cut+1:])}] == nil {
		return ""
	}
	return strings.TrimSuffix(strings.TrimSuffix(heading[:cut], " in"), "_in")
}

// Senses returns all that a heading may mean, firmest first.
func Senses(heading string) []Sense {
	if len(heading) > 2*longestWord {
		return nil
	}
	senses := sensesOf(entries("heading", heading), Whole)
	hints := sensesOf(entries("hint", heading), Hinted)
	if senses == nil && hints == nil {
		senses = sensesOfPhrase(heading)
	}
	senses = append(senses, hints...)
	slices.SortStableFunc(senses, func(a, b Sense) int { return cmp.Compare(b.Strength, a.Strength) })
	return senses
}

// sensesOfPhrase lets the words in brackets qualify the others. They speak for themselves only if those say nothing.
func sensesOfPhrase(heading string) []Sense {
	outer, inner := bracketed.ReplaceAllString(heading, " "), innerText(heading)
	main, remark := readPhrase(outer), readPhrase(inner)
	senses := append(sensesOf(entries("heading", outer), Whole), sensesOf(entries("hint", outer), Hinted)...)
	saysNothing := senses == nil && len(main.terms) == 0 && main.qualifiers == nil
	if inner == "" || saysNothing || isEstimate(sensesOf(entries("heading", inner), Whole)) {
		return readPhrase(heading).senses()
	}
	if i := slices.IndexFunc(remark.qualifiers, func(q string) bool { return qualified[q] != nil }); i >= 0 {
		main.qualifiers = append(main.qualifiers, remark.qualifiers[i])
		return main.senses()
	}
	if senses == nil {
		senses = main.senses()
	}
	if remark.is("other") { // such as "Duration (crash)"
		for i := range senses {
			senses[i].Strength -= 5
		}
	}
	return senses
}

func isEstimate(senses []Sense) bool {
	return slices.ContainsFunc(senses, func(s Sense) bool {
		return s.Meaning == "optimistic" || s.Meaning == "likely" || s.Meaning == "pessimistic"
	})
}

func innerText(heading string) string { return bracketed.FindString(heading) }

// phrase is a heading taken apart.
type phrase struct {
	terms      []string // that are headings or hints
	qualifiers []string // the meanings of words that change those
	hasUnit    bool
	hasUnknown bool
}

func (p phrase) is(qualifier string) bool { return slices.Contains(p.qualifiers, qualifier) }

func readPhrase(heading string) (p phrase) {
	var fillers []string
	for _, term := range splitTerms(heading) {
		words := entries("word", term)
		isUnit := Is("unit", term) && !Is("heading", term)
		switch {
		case unicode.IsDigit([]rune(term)[0]):
		case words != nil && words[0].meaning == "filler":
			fillers = append(fillers, term)
		case words != nil:
			p.qualifiers = append(p.qualifiers, words[0].meaning)
		case isUnit && len(term) > 1 && !Is("hint", term):
			p.hasUnit = true
		case len(term) == 1: // a symbol, which means something only by itself
		case Is("heading", term) || Is("hint", term):
			p.terms = append(p.terms, term)
		default:
			p.hasUnknown = true
		}
	}
	if len(p.terms) == 0 && len(fillers) == 1 && len(fillers[0]) > 1 && Is("hint", fillers[0]) { // as in "Normal (wks)"
		p.terms = fillers
	}
	return p
}

// precedence says which word of several gives a heading its meaning: a "Task owner" is no task.
var precedence = strings.Fields(`actual-start actual-finish baseline-start baseline-finish remaining
	lag link-type from-node to-node optimistic pessimistic likely predecessors successors parent calendar
	duration-unit units headcount resources equipment not-before pinned-start deadline due start finish
	percent-complete work duration time level outline-number milestone subtask notes section id name`)

// qualified gives what a qualifier makes of a meaning. It makes any other meaning one that a plan has no use for.
var qualified = map[string]map[string]string{
	"actual":    {"start": "actual-start", "finish": "actual-finish", "percent-complete": "percent-complete"},
	"baseline":  {"start": "baseline-start", "finish": "baseline-finish", "duration": "spare-duration"},
	"early":     {"start": "early-start", "finish": "early-finish"},
	"remaining": {"duration": "remaining", "time": "remaining"},
}

func (p phrase) senses() []Sense {
	switch {
	case p.is("other"):
		return []Sense{{"other", Hinted}}
	case p.is("computed") && !p.hasUnknown:
		return []Sense{{"computed", Hinted}}
	}
	senses := p.plainSenses()
	for _, qualifier := range p.qualifiers {
		for i, sense := range senses {
			if !strings.HasPrefix(sense.Meaning, qualifier) {
				senses[i].Meaning = cmp.Or(qualified[qualifier][sense.Meaning], "other")
			}
		}
	}
	return senses
}

func (p phrase) plainSenses() (senses []Sense) {
	sure, hinted := Reworded, Hinted
	if p.hasUnknown {
		sure, hinted = Partial, Faint
	}
	if p.hasUnit && len(p.terms) == 0 {
		return []Sense{{"time", hinted}}
	}
	// The listed term whose meaning has most precedence is the head. Hints that go before it keep their strength.
	head, headPlace := "", len(precedence)
	for _, term := range p.terms {
		if place := placeOf(entries("heading", term)); place < headPlace {
			head, headPlace = term, place
		}
	}
	for _, term := range p.terms {
		// A name or a number is that of something else, if anything else is hinted at: "No. of workers".
		isWeightier := placeOf(entries("hint", term)) < slices.Index(precedence, "notes")
		if isWeightier && headPlace >= slices.Index(precedence, "id") {
			sure = Faint
		}
	}
	for _, term := range p.terms {
		listed, hints := entries("heading", term), entries("hint", term)
		if term == head || placeOf(listed) == headPlace {
			senses = append(senses, sensesOf(listed, sure)...)
		} else {
			senses = append(senses, sensesOf(listed, Faint)...)
		}
		if term == head || placeOf(hints) <= headPlace {
			senses = append(senses, sensesOf(hints, hinted)...)
		} else {
			senses = append(senses, sensesOf(hints, Faint)...)
		}
	}
	if p.hasUnit && headPlace >= slices.Index(precedence, "id") { // as in "Task hrs" or "No. of wks"
		senses = append(senses, Sense{"time", hinted})
	}
	return senses
}

// placeOf gives a term with several meanings the place of the last, so that "Description" outweighs nothing.
func placeOf(found []entry) int {
	place := -1
	for _, e := range found {
		place = max(place, slices.Index(precedence, e.meaning))
	}
	if place < 0 {
		return len(precedence)
	}
	return place
}

// Qualifies reports whether a cell only qualifies the headings under it, as "Planned" and "Actual" do.
func Qualifies(cell string) bool {
	terms := splitTerms(cell)
	return len(terms) > 0 && !slices.ContainsFunc(terms, func(term string) bool { return !Is("word", term) })
}

// HeadingUnit finds the unit in a heading such as "Dauer (Std.)" or "expectedHours".
func HeadingUnit(heading string) (unit Unit, elapsed, found bool) {
	if len(heading) > 2*longestWord {
		return "", false, false
	}
	outer := bracketed.ReplaceAllString(heading, " ")
	language := LanguageOf(append(splitTerms(outer), outer))
	words := slices.DeleteFunc(splitWords(heading), func(word string) bool { return isUnspaced([]rune(word)[0]) })
	slices.Reverse(words)
	terms := splitTerms(heading)
	slices.Reverse(terms)
	candidates := slices.Concat([]string{innerText(heading)}, terms, words)
	for _, word := range candidates {
		if unit, elapsed, found = language.Unit(word); found && !isSymbol(word) && isSureUnit(language, word) {
			return unit, elapsed, true
		}
	}
	// The m of a three-point estimate is no minute.
	if len(terms) < 2 || !isSureUnit(language, terms[0]) || terms[0] == "m" && isEstimate(Senses(outer)) {
		return "", false, false
	}
	return language.Unit(terms[0])
}

func isSymbol(word string) bool {
	r, size := utf8.DecodeRuneInString(Squash(word))
	return size == len(Squash(word)) && !isUnspaced(r)
}

// isSureUnit does not take a short word of another language, which may well be something else in this one.
func isSureUnit(language Language, word string) bool {
	return slices.ContainsFunc(entries("unit", word), func(e entry) bool {
		return e.language == language || e.language == English || len(Squash(word)) > 2
	})
}

// RangeEnd returns "optimistic" or "pessimistic" for a heading with a word of the kind "range", or "". Unlike
// those of the kind "heading", such words have no say in which column holds the durations.
func RangeEnd(heading string) string {
	if len(heading) > longestWord || readPhrase(heading).is("other") {
		return ""
	}
	for _, word := range append(splitWords(heading), withoutSuffix(heading), heading) {
		if found := entries("range", word); found != nil {
			return found[0].meaning
		}
	}
	return ""
}
