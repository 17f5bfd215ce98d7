// Package datetext takes apart dates as people and their tools write them, in the vocabularies' languages.
// What one date cannot settle, such as the order of its numbers or a missing year, is left to the caller.
package datetext

import (
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"maoa/solver/project"
	"maoa/storage/internal/vocabulary"
)

// Order is that of the numbers in a date such as 01/02/03.
type Order string

// The orders.
const (
	DayFirst   Order = "dmy"
	MonthFirst Order = "mdy"
	YearFirst  Order = "ymd"
)

// Date is what a text says of a date.
type Date struct {
	// numbers are the year, month and day or, if NeedsOrder, as they are written.
	numbers [3]number
	// moreMonths follow the first, in a quarter or a year.
	moreMonths int
	// mayBeMonth marks Mar-27, which is also how Excel shows a month and its year.
	mayBeMonth bool

	NeedsOrder bool
	Dotted     bool // its numbers have dots between them

	Weekday    time.Weekday
	HasWeekday bool

	Clock    project.Time
	HasClock bool
	// Universal says that the clock is UTC, which may not be the writer's. Other zones are the writer's own.
	Universal bool

	// Actual and Constrained are Primavera's marks, A and *.
	Actual, Constrained bool
}

// number has no digits if it is missing.
type number struct{ value, digits int }

const longestDate = 100 // bytes

// Parse reads a date. Its day may not exist: see Day.
func Parse(text string, language vocabulary.Language) (d Date, ok bool) {
	if len(text) < 3 || len(text) > longestDate || !strings.ContainsAny(norm.NFKC.String(text), "0123456789") {
		return Date{}, false
	}
	if d, ok = parseStamp(text); ok {
		return d, true
	}
	text = d.cutMarks(strings.TrimSpace(norm.NFKC.String(text)))
	if text, ok = d.cutClock(text); !ok {
		return Date{}, false
	}
	return d, d.readDay(text, language)
}

// parseStamp reads what programs write: the forms of our own exports, for speed, and the time since 1970.
func parseStamp(text string) (d Date, ok bool) {
	var at time.Time
	var err error
	switch count, notNumber := strconv.ParseInt(text, 10, 64); {
	case notNumber == nil && len(text) == 13 && text[0] <= '3':
		at, d.Universal = time.UnixMilli(count).UTC(), true
	case notNumber == nil && len(text) == 10 && text[0] <= '2':
		at, d.Universal = time.Unix(count, 0).UTC(), true
	case len(text) == len(time.DateOnly):
		at, err = time.Parse(time.DateOnly, text)
	default:
		at, err = time.Parse("2006-01-02 15:04", text)
	}
	if err != nil || text[0] < '1' {
		return Date{}, false
	}
	d.numbers = [3]number{{at.Year(), 4}, {int(at.Month()), 2}, {at.Day(), 2}}
	d.Clock = project.Time(at.Hour())*project.Hour + project.Time(at.Minute())
	d.HasClock = d.Clock > 0
	return d, true
}

func (d *Date) cutMarks(text string) string {
	text, d.Constrained = strings.CutSuffix(text, "*")
	text, d.Actual = strings.CutSuffix(strings.TrimSpace(text), " A")
	text, starred := strings.CutSuffix(text, "*")
	d.Constrained = d.Constrained || starred
	return text
}

// HasYear reports whether Day can do without a year from elsewhere.
func (d Date) HasYear() bool {
	if d.NeedsOrder {
		return d.numbers[2].digits > 0
	}
	return d.numbers[0].digits > 0
}

// Day returns the midnight that begins the date, and reports whether there is such a day. The year serves a date
// that has none. Of a month or longer, it returns the first day for a Start and the last for a Finish.
func (d Date) Day(order Order, year int, edge project.Edge) (project.Time, bool) {
	y, month, day := d.numbers[0], d.numbers[1], d.numbers[2]
	switch {
	case !d.NeedsOrder:
	case order == DayFirst:
		y, day = day, y
	case order == MonthFirst || !d.HasYear():
		y, month, day = day, y, month
	}
	switch y.digits {
	case 0:
	case 2: // as MS Project, whose dates begin in 1984
		year = 1984 + (y.value+16)%100
	case 4:
		year = y.value
	default:
		return 0, false
	}
	at := time.Date(year, time.Month(month.value), day.value, 0, 0, 0, 0, time.UTC)
	if day.digits == 0 {
		at = at.AddDate(0, 0, 1).AddDate(0, int(edge)*(1+d.moreMonths), -int(edge))
		return project.TimeOf(at), month.value >= 1 && month.value <= 12 && isInRange(year)
	}
	exists := at.Day() == day.value && int(at.Month()) == month.value
	return project.TimeOf(at), exists && isInRange(year)
}

func isInRange(year int) bool { return year >= 1900 && year <= 2999 }

// AsMonth reads Mar-27 as March 2027, and reports whether the date has that form.
func (d Date) AsMonth() (month Date, shortYear int, ok bool) {
	month.numbers = [3]number{d.numbers[2], d.numbers[1]}
	return month, d.numbers[2].value, d.mayBeMonth
}

// WholeYear is the date that a year alone stands for.
func WholeYear(year int) Date { return Date{numbers: [3]number{{year, 4}, {1, 2}}, moreMonths: 11} }

var rangeSigns = []string{"→", "->", "~", "～", "〜", " - ", "–", "—", " to ", " bis ", " au ", "至"}

// SplitRange cuts a text such as "1 March → 5 March" into its dates.
func SplitRange(text string, language vocabulary.Language) (from, to string, isRange bool) {
	for _, sign := range rangeSigns {
		if from, to, isRange = strings.Cut(text, sign); isRange {
			from, to = strings.TrimSpace(from), strings.TrimSpace(to)
			_, fromOK := Parse(from, language)
			_, toOK := Parse(to, language)
			return from, to, fromOK && toOK
		}
	}
	return "", "", false
}
