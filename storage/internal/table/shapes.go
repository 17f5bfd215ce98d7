package table

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"maoa/solver/project"
	"maoa/storage/internal/datetext"
	"maoa/storage/internal/vocabulary"
)

// shape is a kind of value that a cell may be. A cell can have several.
type shape uint16

const (
	numberShape   shape = 1 << iota // 3, -1.5
	lengthShape                     // 3 days
	dateShape                       // 2027-03-01, 1 mars
	percentShape                    // 50%
	flagShape                       // yes, x, 0
	codeShape                       // A, T-10, 7
	outlineShape                    // 2, 1.3.1
	linkTypeShape                   // SS
	unitShape                       // days
	wordsShape                      // Pour the slab
)

var (
	numberCell  = regexp.MustCompile(`^[-+~≈]?\d*[.,]?\d+([eE][-+]\d+)?\??$`)
	lengthCell  = regexp.MustCompile(`^[-+~≈]?\s*\d[\d.,]*(?:\s*[-–]\s*\d+)?\s*([^\d]+)(?:\d[\d.,:]*\s*\D*)*$`)
	outlineCell = regexp.MustCompile(`^[\pL\d-]{1,12}(\.[\pL\d]{1,6})*\.?$`)
)

const longestValue = 80 // in bytes; a longer cell is prose or a list

func shapesOf(cell string) (shapes shape) {
	if cell == "" {
		return 0
	}
	if len(cell) > longestValue {
		return wordsShape
	}
	cell = width.Fold.String(cell)
	hasDigit := strings.ContainsFunc(cell, unicode.IsDigit)
	switch {
	case !hasDigit:
		shapes = shapesOfWord(cell)
	case numberCell.MatchString(cell):
		shapes = numberShape
	case strings.HasSuffix(cell, "%") && numberCell.MatchString(strings.TrimRight(cell, "% ")):
		return percentShape
	case isDateCell(cell):
		return dateShape
	case isLengthCell(cell), listedPoints.MatchString(cell):
		shapes = lengthShape
	case strings.ContainsFunc(cell, unicode.IsLetter):
		shapes = wordsShape
	}
	if _, isFlag := vocabulary.English.YesOrNo(plainID(cell)); isFlag && (!hasDigit || len(plainID(cell)) == 1) {
		shapes |= flagShape
	}
	if isCode(cell, hasDigit) {
		shapes = shapes&^wordsShape | codeShape
	}
	if outlineCell.MatchString(cell) && (hasDigit || shapes&codeShape != 0) {
		shapes |= outlineShape
	}
	return shapes
}

func shapesOfWord(cell string) (shapes shape) {
	if vocabulary.Is("link", cell) {
		shapes |= linkTypeShape
	}
	if vocabulary.Is("unit", cell) {
		shapes |= unitShape
	}
	if strings.ContainsFunc(cell, unicode.IsLetter) {
		shapes |= wordsShape
	}
	return shapes
}

func isCode(cell string, hasDigit bool) bool {
	const longestCode, longestInitials = 40, 2
	if strings.ContainsAny(cell, " ,;") || strings.ContainsFunc(cell, isIdeograph) {
		return false
	}
	if hasDigit {
		return len(cell) <= longestCode
	}
	length := utf8.RuneCountInString(cell)
	return length == 1 || length <= longestInitials && cell == strings.ToUpper(cell)
}

func isIdeograph(r rune) bool {
	return r >= utf8.RuneSelf && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul)
}

func isLengthCell(cell string) bool {
	parts := lengthCell.FindStringSubmatch(cell)
	return parts != nil && vocabulary.Is("unit", parts[1])
}

// isDateCell does not take 1-2 or 1.2.3 for a date, though they would do in a column of dates.
func isDateCell(cell string) bool {
	date, isDate := datetext.Parse(cell, "")
	if !isDate {
		return isDateRange(cell)
	}
	_, dayFirst := dayIn(cell, DayFirst)
	_, monthFirst := dayIn(cell, MonthFirst)
	isPlain := date.HasYear() || strings.ContainsFunc(cell, unicode.IsLetter) || strings.Contains(cell, "/")
	return isPlain && (dayFirst || monthFirst)
}

func isDateRange(cell string) bool {
	_, _, isRange := datetext.SplitRange(cell, "")
	return isRange
}

// dayIn counts the days to a date, well enough to compare the dates of a row.
func dayIn(cell string, order DateOrder) (day float64, ok bool) {
	date, ok := datetext.Parse(cell, "")
	if !ok {
		return 0, false
	}
	midnight, exists := date.Day(datetext.Order(order), leapYear, project.Start)
	return float64(midnight / project.Day), exists
}
