package xlsx

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// Kind is what a cell holds, or what its format makes of its number.
type Kind uint8

// The kinds. Those from Number on are stored as numbers.
const (
	Text Kind = iota
	Boolean
	Error
	// Uncalculated is a formula whose value is not stored and could not be worked out.
	Uncalculated
	Number
	Percentage
	Date
	Clock
	// EarlyDate is a small number in a date's format, as a difference of two dates often is.
	EarlyDate
)

// style is the part of a cell's format that changes its meaning.
type style struct {
	kind   Kind
	suffix string // text that the format shows after the number
	indent int
}

func (b *Book) readStyles(part string) error {
	if b.parts[part] == nil {
		return nil
	}
	var sheet struct {
		Formats []struct {
			ID   int    `xml:"numFmtId,attr"`
			Code string `xml:"formatCode,attr"`
		} `xml:"numFmts>numFmt"`
		Styles []struct {
			Format    int `xml:"numFmtId,attr"`
			Alignment struct {
				Indent int `xml:"indent,attr"`
			} `xml:"alignment"`
		} `xml:"cellXfs>xf"`
	}
	if err := b.decode(part, &sheet); err != nil {
		return err
	}
	custom := map[int]style{}
	for _, format := range sheet.Formats {
		custom[format.ID] = customFormat(format.Code)
	}
	for _, listed := range sheet.Styles {
		s, isCustom := custom[listed.Format]
		if !isCustom {
			s.kind = builtInFormat(listed.Format)
		}
		s.indent = min(max(0, listed.Alignment.Indent), math.MaxUint8)
		b.styles = append(b.styles, s)
	}
	return nil
}

// builtInFormat includes the formats of Excel's East Asian and Thai editions.
func builtInFormat(id int) Kind {
	within := func(first, last int) bool { return id >= first && id <= last }
	switch {
	case within(9, 10), within(67, 68):
		return Percentage
	case within(18, 21), within(32, 35), within(45, 47), within(75, 76), within(78, 80):
		return Clock
	case within(14, 22), within(27, 36), within(50, 58), within(71, 81):
		return Date
	}
	return Number
}

// formatToken is quoted text, an escaped letter, padding, a bracket, a word of the notation, or one character.
var formatToken = regexp.MustCompile(`(?is)"[^"]*"?|[\\_*].|\[[^\]]*\]|general|e[-+]|.`)

// customFormat judges a code by its section for positive numbers.
func customFormat(code string) style {
	const longestCode = 1000
	s := style{kind: Number}
	timeCodes, hasDigits := "", false
	for _, token := range formatToken.FindAllString(code, longestCode) {
		if token == ";" {
			break
		}
		switch lower := strings.ToLower(token); {
		case token[0] == '_' || token[0] == '*' || lower == "e+" || lower == "e-":
		case lower == "general" || len(token) == 1 && strings.ContainsAny(token, "0#?"):
			s.suffix, hasDigits = "", true
		case token == "%":
			s.kind = Percentage
		case token[0] == '[':
			if unit := strings.Trim(lower, "[]"); strings.Trim(unit, "hms") == "" {
				timeCodes += unit + "s" // never a month
			}
		case token[0] == '"' || token[0] == '\\':
			s.suffix += strings.Trim(token, `"\`)
		case strings.ContainsAny(lower, "dmyhs") && !hasDigits:
			timeCodes += lower
		default:
			s.suffix += token
		}
	}
	switch {
	case strings.ContainsAny(timeCodes, "dy"):
		return style{kind: Date}
	case strings.ContainsAny(timeCodes, "hs"):
		return style{kind: Clock}
	case timeCodes != "":
		return style{kind: Date}
	case !hasDigits:
		return style{kind: s.kind}
	}
	s.suffix = strings.Trim(s.suffix, " .")
	return s
}

func (b *Book) styleOf(c Cell) style {
	if int(c.style) < len(b.styles) {
		return b.styles[c.style]
	}
	return style{kind: Number}
}

// Indent returns how many steps a cell's format indents it by.
func (b *Book) Indent(c Cell) int { return b.styleOf(c).indent }

// Suffix returns the text that a cell's format shows after its number, which may be a unit.
func (b *Book) Suffix(c Cell) string { return b.styleOf(c).suffix }

const (
	minutesInDay = 24 * 60
	// These bound the numbers that are taken for dates: late 1902 to the end of 9999.
	firstSerial, lastSerial = 1000, 2_958_465
	// A time of day that is this large has a date with it.
	longestClock = 20_000
)

// Spell writes a cell as its format shows it to be meant: a date, minutes, a percentage, or itself.
func (b *Book) Spell(c Cell) (string, Kind) {
	if c.kind != Number {
		return c.value, c.kind
	}
	n, err := strconv.ParseFloat(c.value, 64)
	if err != nil || !(math.Abs(n) < 1e15) {
		return c.value, Text
	}
	switch kind := b.styleOf(c).kind; {
	case kind == Percentage:
		return plain(100*n) + "%", Percentage
	case kind == Number || n > lastSerial:
		return plain(n), Number
	case kind == Clock && n < longestClock:
		return plain(math.Round(n*minutesInDay)) + "m", Clock
	case n < firstSerial:
		return plain(n), EarlyDate
	}
	t, _ := excelize.ExcelDateToTime(n, b.from1904) // only a negative number fails
	return spellTime(t), Date
}

func spellTime(t time.Time) string {
	return strings.TrimSuffix(t.Round(time.Minute).Format("2006-01-02 15:04"), " 00:00")
}

// plain keeps the 15 digits that Excel shows, since it stores 0.3 as 0.29999999999999999.
func plain(n float64) string {
	const residue = 1e-12 // what a subtraction leaves in place of 0
	if math.Abs(n) < residue {
		return "0"
	}
	if n != math.Trunc(n) {
		n, _ = strconv.ParseFloat(strconv.FormatFloat(n, 'g', 15, 64), 64)
	}
	return strconv.FormatFloat(n, 'f', -1, 64)
}
