package vocabulary

import (
	"strconv"
	"strings"
	"time"
)

// Unit is a unit of duration. Its value is its English name, in the plural.
type Unit string

// The units.
const (
	Minutes Unit = "minutes"
	Hours   Unit = "hours"
	Days    Unit = "days"
	Weeks   Unit = "weeks"
	Months  Unit = "months"
	Years   Unit = "years"
)

// Unit reads a word such as "Tage" or "edays". Elapsed time is time on the clock.
func (l Language) Unit(word string) (unit Unit, elapsed, known bool) {
	meaning, known := l.Meaning("unit", word)
	meaning, elapsed = strings.CutPrefix(meaning, "elapsed ")
	return Unit(meaning), elapsed, known
}

// LinkCode turns a type of link, as a code or in words, into FS, SS, FF or SF.
// Codes collide: AA is SS in German and FF in Swedish.
func (l Language) LinkCode(word string) (code string, known bool) { return l.Meaning("link", word) }

// Month reads a month's name or its abbreviation.
func (l Language) Month(word string) (time.Month, bool) {
	meaning, known := l.Meaning("month", word)
	number, _ := strconv.Atoi(meaning)
	return time.Month(number), known
}

// Weekday reads a day's name or its abbreviation.
func (l Language) Weekday(word string) (time.Weekday, bool) {
	meaning, known := l.Meaning("weekday", word)
	number, _ := strconv.Atoi(meaning)
	return time.Weekday(number % 7), known
}

// YesOrNo reads a flag.
func (l Language) YesOrNo(word string) (yes, known bool) {
	meaning, known := l.Meaning("flag", word)
	return meaning == "yes", known
}

// IsNothing knows the ways of writing that a cell has no value: a blank, a dash, "none", "keine".
func IsNothing(cell string) bool { return cell == "" || Is("nothing", cell) }

// IsUnknown knows the ways of writing that a value is not yet known: "TBD", "?", "offen".
func IsUnknown(cell string) bool { return Is("unknown", cell) }

// HasDecimalComma reports whether most who write the language put a comma before the decimals.
func (l Language) HasDecimalComma() bool {
	return l != English && l != "ja" && l != "ko" && l != "zh"
}
