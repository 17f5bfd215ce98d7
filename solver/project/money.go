package project

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

// Money is an exact sum, in ten-thousandths of the plan's currency, which is as fine as other planners keep it.
type Money int64

const (
	// MoneyUnit is one of the currency.
	MoneyUnit Money = 10_000
	// MaxRate is the most that a resource can cost for an hour.
	MaxRate = 1_000_000_000 * MoneyUnit
)

// String writes the sum exactly, with no decimals or at least two.
func (m Money) String() string {
	text := big.NewRat(int64(m), int64(MoneyUnit)).FloatString(4)
	if whole, isWhole := strings.CutSuffix(text, ".0000"); isWhole {
		return whole
	}
	return strings.TrimSuffix(strings.TrimSuffix(text, "0"), "0")
}

var rateText = regexp.MustCompile(`^\p{Sc}?\s*` + decimal + `\s*\p{Sc}?\s*(?:/\s*(\pL+)\.?)?$`)

// ParseRate reads what one of a resource costs, such as `45`, `45.50/h` or `$360/day`, and returns that for an
// hour. A bare number is for an hour, and empty text is no rate.
func (c *Calendar) ParseRate(text string) (Money, error) {
	text = strings.TrimSpace(text)
	if text == "" {
		return 0, nil
	}
	parts := rateText.FindStringSubmatch(text)
	unit, known := Hours, parts != nil
	if known && parts[2] != "" {
		unit, known = ParseUnit(parts[2])
	}
	if !known {
		return 0, fmt.Errorf("“%s” is not a rate: write one like 45, 45.50/h or 360/d", text)
	}
	value, err := parseDecimal(parts[1])
	if err != nil {
		return 0, err
	}
	value.Mul(value, big.NewRat(int64(MoneyUnit)*int64(Hour), int64(c.Length(unit))))
	rate := Money(nearest(value, int64(MaxRate)))
	if rate > MaxRate {
		return 0, fmt.Errorf("“%s” is past the limit of %s an hour", text, MaxRate)
	}
	if !value.IsInt() {
		return rate, fmt.Errorf("“%s” %w to ten-thousandths: %s an hour", text, ErrRounded, rate)
	}
	return rate, nil
}
