package project

import (
	"fmt"
	"math/big"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Money is an exact sum, in ten-thousandths of the plan's currency, which is as fine as other planners keep it.
type Money int64

const (
	// MoneyUnit is one of the currency.
	MoneyUnit Money = 10_000
	// MaxRate is the most that a resource can cost for an hour.
	MaxRate = 1_000_000_000 * MoneyUnit
	// MaxMoney is the largest sum. A total that would be larger is given as this.
	MaxMoney = 100_000_000_000_000 * MoneyUnit
)

// String writes the sum exactly, with no decimals or at least two.
func (m Money) String() string {
	text := big.NewRat(int64(m), int64(MoneyUnit)).FloatString(4)
	if whole, isWhole := strings.CutSuffix(text, ".0000"); isWhole {
		return whole
	}
	return strings.TrimSuffix(strings.TrimSuffix(text, "0"), "0")
}

// Plus adds sums from 0 to MaxMoney, and stops at that.
func (m Money) Plus(n Money) Money { return min(MaxMoney, m+n) }

// Times multiplies a sum from 0 to MaxMoney by a fraction that is not negative. It rounds a half up, and stops at MaxMoney.
func (m Money) Times(numerator, denominator int64) Money {
	high, low := bits.Mul64(uint64(m), uint64(numerator))
	low, carry := bits.Add64(low, uint64(denominator/2), 0)
	if high += carry; high >= uint64(denominator) {
		return MaxMoney
	}
	quotient, _ := bits.Div64(high, low, uint64(denominator))
	return Money(min(quotient, uint64(MaxMoney)))
}

// DescribeMoney writes a sum for reading, to hundredths, with its thousands marked and the plan's currency.
func (p *Project) DescribeMoney(m Money) string {
	hundredths := int64(max(m, -m).Times(100, int64(MoneyUnit)))
	text := strconv.FormatInt(hundredths/100, 10)
	for at := len(text) - 3; at > 0; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	if hundredths%100 != 0 {
		text += fmt.Sprintf(".%02d", hundredths%100)
	}
	if last, _ := utf8.DecodeLastRuneInString(p.Currency); unicode.IsLetter(last) {
		text = " " + text
	}
	if m < 0 && hundredths > 0 {
		return "−" + p.Currency + text
	}
	return p.Currency + text
}

var (
	sumText = regexp.MustCompile(`^` + decimal + `$`)
	// A single comma or point could be the decimal mark, so it takes a second mark to show that it is not.
	groupedSums = []*regexp.Regexp{
		regexp.MustCompile(`^[1-9]\d{0,2}(,)\d{3}(?:(?:,\d{3})+|(?:,\d{3})*\.\d+)$`),
		regexp.MustCompile(`^[1-9]\d{0,2}(\.)\d{3}(?:(?:\.\d{3})+|(?:\.\d{3})*,\d+)$`),
		regexp.MustCompile(`^[1-9]\d{0,2}([\p{Zs}'’])\d{3}(?:[\p{Zs}'’]\d{3})*(?:[.,]\d+)?$`),
	}
)

// ParseMoney reads a sum such as `1200`, `€ 99,50` or `1,200.00`. Empty text is 0. With ErrRounded, the sum
// is the nearest ten-thousandth.
func ParseMoney(text string) (Money, error) {
	digits := strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Sc, r) })
	if text = strings.TrimSpace(text); text == "" {
		return 0, nil
	}
	for _, grouped := range groupedSums {
		if parts := grouped.FindStringSubmatch(digits); parts != nil {
			digits = strings.ReplaceAll(digits, parts[1], "")
			break
		}
	}
	if strings.HasPrefix(digits, "-") || strings.HasPrefix(digits, "−") {
		return 0, fmt.Errorf("“%s” is negative, which a cost cannot be", text)
	}
	if !sumText.MatchString(digits) {
		return 0, fmt.Errorf("“%s” is not a sum of money: write one like 1200 or 99.50", text)
	}
	value, err := parseDecimal(digits)
	if err != nil {
		return 0, err
	}
	return roundMoney(text, value, MaxMoney, "")
}

// roundMoney turns the value that a text stands for into Money. per follows each sum in a message.
func roundMoney(text string, value *big.Rat, limit Money, per string) (Money, error) {
	value.Mul(value, big.NewRat(int64(MoneyUnit), 1))
	sum := Money(nearest(value, int64(limit)))
	if sum > limit {
		return 0, fmt.Errorf("“%s” is past the limit of %s%s", text, limit, per)
	}
	if !value.IsInt() {
		return sum, fmt.Errorf("“%s” %w to ten-thousandths: %s%s", text, ErrRounded, sum, per)
	}
	return sum, nil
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
	value.Mul(value, big.NewRat(int64(Hour), int64(c.Length(unit))))
	return roundMoney(text, value, MaxRate, " an hour")
}
