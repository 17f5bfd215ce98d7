package datetext

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"maoa/storage/internal/vocabulary"
)

var (
	tokens       = regexp.MustCompile(`\d+|[\pL\pM]+`)
	allowed      = regexp.MustCompile(`^[\pL\pM\d(][\pL\pM\d\s.,/'’()°-]*$`)
	compact      = regexp.MustCompile(`^(\d{4})(\d\d)(\d\d)\s*$`)
	labelled     = regexp.MustCompile(`^(?:(\d+) ?[年년] ?)?(\d+) ?[月월](?: ?(\d+) ?[日일号號]?)?`)
	quarter      = regexp.MustCompile(`^Q([1-4])[ /'’-]+(\d\d|\d{4})$|^(\d{4})[ /-]?Q([1-4])$`)
	monthAndYear = regexp.MustCompile(`^\pL+\.?(-| ?['’])\d\d$`)
	ordinal      = regexp.MustCompile(`(?i)(\d)(?:st|nd|rd|th|er|o|e)\b`)
	dayAndMonth  = regexp.MustCompile(`\d/\d|\d\.\d+\.`) // 1.5 and 3-5 are no dates
	dotted       = regexp.MustCompile(`\d\. ?\d`)
	threeParts   = regexp.MustCompile(`\d(?:[./-] ?\d+){2}|\d\d \d\d \d{4}|\d{4} \d\d \d\d`)
)

func numberOf(digits string) number {
	value, _ := strconv.Atoi(digits)
	return number{value, len(digits)}
}

// readDay reads a date without its clock.
func (d *Date) readDay(text string, language vocabulary.Language) bool {
	text = strings.TrimSpace(text)
	if !allowed.MatchString(text) {
		return false
	}
	if parts := quarter.FindStringSubmatch(text); parts != nil {
		first := 3*numberOf(parts[1]+parts[4]).value - 2
		d.numbers, d.moreMonths = [3]number{numberOf(parts[2] + parts[3]), {first, 2}}, 2
		return true
	}
	d.mayBeMonth = monthAndYear.MatchString(text)
	for _, pattern := range []*regexp.Regexp{compact, labelled} {
		if parts := pattern.FindStringSubmatch(text); parts != nil {
			d.numbers = [3]number{numberOf(parts[1]), numberOf(parts[2]), numberOf(parts[3])}
			numbers, words := split(text[len(parts[0]):])
			return len(numbers) == 0 && parts[1]+parts[3] != "" && d.readWeekday(words, language)
		}
	}
	numbers, words := split(ordinal.ReplaceAllString(text, "$1 "))
	if len(numbers) < 3 {
		// The last, since in "mar 2 mar 2027" the first is a Spanish Tuesday.
		for i, word := range slices.Backward(words) {
			if month, known := language.Month(word); known {
				return d.placeAround(number{int(month), 2}, numbers) &&
					d.readWeekday(slices.Delete(words, i, i+1), language)
			}
		}
	}
	return d.placeNumbers(numbers, text) && d.readWeekday(words, language)
}

func split(text string) (numbers []number, words []string) {
	for _, token := range tokens.FindAllString(text, -1) {
		if token[0] <= '9' {
			numbers = append(numbers, numberOf(token))
		} else {
			words = append(words, token)
		}
	}
	return numbers, words
}

// placeAround sorts the numbers that come with a month's name.
func (d *Date) placeAround(month number, numbers []number) bool {
	var year, day number
	switch {
	case len(numbers) == 0:
		return false
	case len(numbers) == 1 && numbers[0].digits == 4:
		year = numbers[0]
	case len(numbers) == 1:
		day = numbers[0]
	case numbers[0].digits == 4:
		year, day = numbers[0], numbers[1]
	default:
		day, year = numbers[0], numbers[1]
	}
	d.numbers = [3]number{year, month, day}
	return day.digits <= 2
}

func (d *Date) placeNumbers(numbers []number, text string) bool {
	copy(d.numbers[:], numbers)
	d.NeedsOrder, d.Dotted = d.numbers[0].digits != 4, dotted.MatchString(text)
	switch {
	case d.numbers[1].digits > 2 || d.NeedsOrder && d.numbers[0].digits > 2:
		return false
	case len(numbers) == 3:
		return threeParts.MatchString(text) && (!d.NeedsOrder || d.numbers[2].digits%2 == 0)
	case len(numbers) == 2 && d.NeedsOrder:
		return dayAndMonth.MatchString(text)
	}
	return len(numbers) == 2 && d.numbers[1].digits == 2 && !d.Dotted // 2027-03
}

// readWeekday reports whether the words that are left all belong in a date.
func (d *Date) readWeekday(words []string, language vocabulary.Language) bool {
	for _, word := range words {
		if vocabulary.Is("datefiller", word) {
			continue
		}
		if !vocabulary.Is("weekday", word) {
			return false
		}
		d.Weekday, d.HasWeekday = language.Weekday(word)
	}
	return true
}
