package table

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/currency"

	"golang.org/x/text/width"

	"maoa/solver/project"
	"maoa/storage/internal/text"
	"maoa/storage/internal/vocabulary"
	"maoa/storage/internal/xlsx"
)

// writtenSum is a cell of money, taken apart.
type writtenSum struct {
	// digits has any commas and points, but no spaces.
	digits   string
	currency string
	negative bool
}

var (
	sumParts = regexp.MustCompile(`^([^\d.,]*(?:\pL\.)?)\s*([.,]?\d(?:[\d.,'’\p{Zs}]*\d)?)(?:[.,][-–]+)?(\D*)$`)
	// India groups by two, above the first thousand.
	groupedDigits = regexp.MustCompile(`^[1-9]\d{0,2}(?:[.,]\d{2,3})*[.,]\d{3}$`)
	currencySign  = regexp.MustCompile(`^[A-Z]{0,3}\p{Sc}$`)
)

func isCurrency(label string) bool {
	_, err := currency.ParseISO(label)
	isCode := err == nil && label == strings.ToUpper(label)
	isUnit := len(label) == 1 // without its stroke, Vietnam's đ would be a day
	return isCode || currencySign.MatchString(label) || !isUnit && vocabulary.Is("currency", label)
}

func splitSum(cell string) (sum writtenSum, isSum bool) {
	parts := sumParts.FindStringSubmatch(width.Fold.String(cell))
	if parts == nil {
		return sum, false
	}
	const minusMarks = "-−()" // accountants put a credit in brackets
	sum.negative = strings.ContainsAny(parts[1]+parts[3], minusMarks)
	sum.currency = strings.TrimFunc(parts[1]+parts[3], func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune(minusMarks, r)
	})
	sum.digits = strings.Join(strings.FieldsFunc(parts[2], func(r rune) bool {
		return unicode.IsSpace(r) || r == '\'' || r == '’'
	}), "")
	return sum, sum.currency == "" || isCurrency(sum.currency)
}

func otherMark(mark string) string {
	if mark == "," {
		return "."
	}
	return ","
}

// decimalMark returns the mark that the digits show to be the decimal one, or "". Digits such as 1,200 are in
// doubt: then it returns the mark that they have.
func (s writtenSum) decimalMark() (mark string, inDoubt bool) {
	at := strings.LastIndexAny(s.digits, ".,")
	if at < 0 {
		return "", false
	}
	last := s.digits[at : at+1]
	if strings.Count(s.digits, last) > 1 {
		return otherMark(last), false
	}
	return last, !strings.Contains(s.digits, otherMark(last)) && groupedDigits.MatchString(s.digits)
}

// plain returns the digits with a decimal point and no other mark, or "" if their groups make no sense.
func (s writtenSum) plain(usualMark string) string {
	mark, inDoubt := s.decimalMark()
	if inDoubt || mark == "" {
		mark = usualMark
	}
	whole, fraction, hasFraction := strings.Cut(s.digits, mark)
	if strings.ContainsAny(whole, ".,") && !groupedDigits.MatchString(whole) || strings.ContainsAny(fraction, ".,") {
		return ""
	}
	whole = cmp.Or(strings.ReplaceAll(whole, otherMark(mark), ""), "0")
	if hasFraction {
		return whole + "." + fraction
	}
	return whole
}

// moneyColumn reads the sums of one column.
type moneyColumn struct {
	b      *builder
	column int
	// decimalMark settles the cells that are in doubt.
	decimalMark string
}

func (r Row) holdsNumber(column int) bool { return r.kind(column) == xlsx.Number }

// withoutUnit drops the "/h" of a rate.
func withoutUnit(cell string) string {
	sum, _, _ := strings.Cut(cell, "/")
	return strings.TrimSpace(sum)
}

// newMoneyColumn decides what 1,200 means from the column's other cells, and then from the table's language.
func (b *builder) newMoneyColumn(rows []Row, column int, heading string) moneyColumn {
	votes := map[string]int{}
	var doubtful Row
	var marksThousands string
	for _, row := range rows {
		sum, isSum := splitSum(withoutUnit(row.Cell(column)))
		mark, inDoubt := sum.decimalMark()
		switch {
		case !isSum || row.holdsNumber(column):
		case !inDoubt:
			votes[mark]++
		default:
			if doubtful.Cells == nil {
				doubtful = row
			}
			if strings.HasSuffix(sum.digits, "0") { // nobody writes money to three decimals, the last a zero
				marksThousands = mark
			}
		}
	}
	m := moneyColumn{b: b, column: column, decimalMark: "."}
	reason := "as its other cells show"
	switch {
	case votes[","] > votes["."]:
		m.decimalMark = ","
	case votes["."] > votes[","]:
	case marksThousands != "":
		m.decimalMark, reason = otherMark(marksThousands), "since sums seldom have three decimals"
	default:
		reason = "as is usual in the language of the headings"
		if b.language.HasDecimalComma() {
			m.decimalMark = ","
		}
	}
	sum, _ := splitSum(withoutUnit(doubtful.Cell(column)))
	read := sum.plain(m.decimalMark)
	if isAsExported := b.notes.Levelled && read == sum.digits; doubtful.Cells != nil && !isAsExported {
		b.notes.Add("under “%s”, “%s” (%s) and its like were read as %s, %s",
			heading, doubtful.Cell(column), doubtful.Place, read, reason)
	}
	b.noteCurrency(currencyIn(heading))
	return m
}

// currencyIn finds that of a heading such as "Cost (EUR)", or returns "".
func currencyIn(heading string) string {
	isGap := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("()[]（）,_/", r) }
	words := strings.FieldsFunc(heading, isGap)
	if i := slices.IndexFunc(words, isCurrency); i >= 0 {
		return words[i]
	}
	return ""
}

func (b *builder) noteCurrency(label string) {
	if label != "" && !slices.Contains(b.currencies, label) {
		b.currencies = append(b.currencies, label)
	}
}

// number returns a sum of the row's in plain digits.
func (m moneyColumn) number(row Row, cell string) (string, error) {
	sum, isSum := splitSum(cell)
	mark := m.decimalMark
	if row.holdsNumber(m.column) {
		mark = "."
	}
	digits := sum.plain(mark)
	switch {
	case !isSum || digits == "":
		return "", fmt.Errorf("“%s” is not a sum of money: write one like 1200 or 99.50", text.Excerpt(cell))
	case sum.negative:
		return "", fmt.Errorf("“%s” is negative, which a cost cannot be", text.Excerpt(cell))
	}
	m.b.noteCurrency(sum.currency)
	return digits, nil
}

// sum reads the row's cell. Formulas leave long fractions, so rounding to a ten-thousandth is no fault.
func (m moneyColumn) sum(row Row) (project.Money, error) {
	digits, err := m.number(row, row.Cell(m.column))
	if err != nil {
		return 0, err
	}
	sum, err := project.ParseMoney(digits)
	if !isRead(err) {
		return 0, err
	}
	return sum, nil
}

// hasNoSum knows the dash that an accounting format shows for zero, beside its currency.
func hasNoSum(cell string) bool {
	return isNothing(strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Sc, r) }))
}
