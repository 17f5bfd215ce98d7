package project

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
)

// Unit is a unit of working time.
type Unit uint8

// The units. The calendar gives the lengths of a day and a week.
const (
	Days Unit = iota
	Hours
	Minutes
	Weeks
)

// ErrRounded marks a value finer than a minute or a hundredth. The nearest value comes with it.
var ErrRounded = errors.New("must be rounded")

var unitSuffix = [...]string{Days: "d", Hours: "h", Minutes: "m", Weeks: "w"}

var unitWords = map[string]Unit{
	"d": Days, "dy": Days, "dys": Days, "day": Days, "days": Days, "period": Days, "periods": Days,
	"h": Hours, "hr": Hours, "hrs": Hours, "hour": Hours, "hours": Hours,
	"m": Minutes, "min": Minutes, "mins": Minutes, "minute": Minutes, "minutes": Minutes,
	"w": Weeks, "wk": Weeks, "wks": Weeks, "week": Weeks, "weeks": Weeks,
}

// ParseUnit reads the name or abbreviation of a unit.
func ParseUnit(word string) (Unit, bool) {
	unit, known := unitWords[strings.ToLower(word)]
	return unit, known
}

// Length returns the working time in one of the unit.
func (c *Calendar) Length(unit Unit) Work {
	return [...]Work{Days: c.DayLength, Hours: 60, Minutes: 1, Weeks: c.WeekLength}[unit]
}

const decimal = `(\d{1,15}(?:[.,]\d{0,20})?(?:[eE][-+]\d\d?)?|[.,]\d{1,20})`

var (
	durationTerm = regexp.MustCompile(`^` + decimal + `\s*(\pL*)\.?\s*`)
	amountText   = regexp.MustCompile(`^` + decimal + `\s*(%?)$`)
	thousands    = regexp.MustCompile(`^[1-9]\d{0,2},\d{3}$`)
)

// parseDecimal takes a point or a comma as the decimal mark.
func parseDecimal(digits string) (*big.Rat, error) {
	if thousands.MatchString(digits) {
		return nil, fmt.Errorf("“%s” is ambiguous: write %s or %s", digits,
			strings.Replace(digits, ",", "", 1), strings.Replace(digits, ",", ".", 1))
	}
	value, _ := new(big.Rat).SetString("0" + strings.Replace(digits, ",", ".", 1))
	return value, nil
}

// nearest rounds a value that is not negative, and caps it just past limit.
func nearest(value *big.Rat, limit int64) int64 {
	if value.Cmp(big.NewRat(limit, 1)) > 0 {
		return limit + 1
	}
	up := new(big.Rat).Add(value, big.NewRat(1, 2))
	return new(big.Int).Quo(up.Num(), up.Denom()).Int64()
}

// ParseDuration reads `3d`, `1,5 weeks`, `1d 4h` or `3 days?`. A bare number is in the unit given.
// It returns the last unit named.
func (c *Calendar) ParseDuration(text string, bare Unit) (Work, Unit, error) {
	text = strings.TrimSpace(text)
	if strings.HasPrefix(text, "-") {
		return 0, bare, fmt.Errorf("“%s” is negative", text)
	}
	total, unit := new(big.Rat), bare
	rest := strings.TrimSuffix(text, "?")
	for terms := 0; rest != "" || terms == 0; terms++ {
		term := durationTerm.FindStringSubmatch(rest)
		known := term != nil && term[2] == "" && terms == 0 && len(term[0]) == len(rest)
		if term != nil && !known {
			unit, known = ParseUnit(term[2])
		}
		if !known {
			return 0, bare, fmt.Errorf("“%s” is not a duration: write one like 3d, 4h, 30m or 1.5w", text)
		}
		value, err := parseDecimal(term[1])
		if err != nil {
			return 0, bare, err
		}
		total.Add(total, value.Mul(value, big.NewRat(int64(c.Length(unit)), 1)))
		rest = rest[len(term[0]):]
	}
	work := Work(nearest(total, int64(MaxWork)))
	if work > MaxWork {
		return 0, bare, fmt.Errorf("“%s” is past the limit of %d minutes", text, MaxWork)
	}
	if !total.IsInt() {
		return work, unit, fmt.Errorf("“%s” %w to whole minutes: %dm", text, ErrRounded, work)
	}
	return work, unit, nil
}

// ParseLag reads a duration that may have a sign. Empty text is no lag.
func (c *Calendar) ParseLag(text string, bare Unit) (Work, error) {
	text = strings.TrimSpace(text)
	if text == "" {
		return 0, nil
	}
	size, negative := strings.CutPrefix(strings.Replace(text, "−", "-", 1), "-")
	lag, _, err := c.ParseDuration(strings.TrimPrefix(size, "+"), bare)
	if negative {
		lag = -lag
	}
	return lag, err
}

// FormatDuration writes w exactly: in the unit given if two decimals suffice, else in a finer one.
func (c *Calendar) FormatDuration(w Work, unit Unit) string {
	for 100*w%c.Length(unit) != 0 {
		unit = [...]Unit{Weeks: Days, Days: Hours, Hours: Minutes}[unit]
	}
	number := hundredths(int64(100 * w / c.Length(unit)))
	if c.Periods && unit == Days {
		return number
	}
	return number + unitSuffix[unit]
}

// FormatWork writes w exactly, in days if it is at least one and otherwise in hours or minutes.
func (c *Calendar) FormatWork(w Work) string {
	switch size := max(w, -w); {
	case size == 0 || size >= c.DayLength || c.Periods:
		return c.FormatDuration(w, Days)
	case size >= 60:
		return c.FormatDuration(w, Hours)
	}
	return c.FormatDuration(w, Minutes)
}

// Describe writes w for a sentence, such as "31 days" or "2.5 hours", to two decimals.
func (c *Calendar) Describe(w Work) string {
	length, noun := c.DayLength, "day"
	switch {
	case c.Periods:
		noun = "period"
	case w > 0 && w < min(60, length):
		length, noun = 1, "minute"
	case w > 0 && w < length:
		length, noun = 60, "hour"
	}
	number := hundredths(int64((100*w + length/2) / length))
	if number != "1" {
		noun += "s"
	}
	return number + " " + noun
}

func hundredths(n int64) string { return strconv.FormatFloat(float64(n)/100, 'f', -1, 64) }

func (a Amount) String() string { return hundredths(int64(a)) }

// ParseAmount reads `2`, `0,5` or `50%`.
func ParseAmount(text string) (Amount, error) {
	text = strings.TrimSpace(text)
	parts := amountText.FindStringSubmatch(text)
	if parts == nil {
		return 0, fmt.Errorf("“%s” is not an amount: write one like 2, 0.5 or 50%%", text)
	}
	value, err := parseDecimal(parts[1])
	if err != nil {
		return 0, err
	}
	if parts[2] == "" {
		value.Mul(value, big.NewRat(int64(One), 1))
	}
	amount := Amount(nearest(value, int64(maxAmount)))
	if amount > maxAmount {
		return 0, fmt.Errorf("“%s” is past the limit of %s", text, maxAmount)
	}
	if !value.IsInt() {
		return amount, fmt.Errorf("“%s” %w to hundredths: %s", text, ErrRounded, amount)
	}
	return amount, nil
}
