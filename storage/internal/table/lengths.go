package table

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"maoa/solver/project"
	"maoa/storage/internal/text"
	"maoa/storage/internal/vocabulary"
)

// measure is a unit as a table may name it, which includes some that a planner cannot type.
type measure struct {
	unit    vocabulary.Unit
	elapsed bool
}

// Issue trackers export their estimates in these.
const (
	seconds      vocabulary.Unit = "seconds"
	milliseconds vocabulary.Unit = "milliseconds"
)

var unitNames = [...]vocabulary.Unit{
	project.Days: vocabulary.Days, project.Hours: vocabulary.Hours,
	project.Minutes: vocabulary.Minutes, project.Weeks: vocabulary.Weeks,
}

func measureOf(unit project.Unit) measure { return measure{unit: unitNames[unit]} }

// typed returns the unit that a plan holds the measure in, and how many of it make one.
func (m measure) typed() (unit project.Unit, count float64) {
	switch {
	case m.unit == seconds:
		return project.Minutes, 1.0 / 60
	case m.unit == milliseconds:
		return project.Minutes, 1.0 / 60_000
	case m.unit == vocabulary.Months && m.elapsed:
		return project.Days, 30
	case m.unit == vocabulary.Months:
		return project.Weeks, 4
	case m.unit == vocabulary.Years && m.elapsed:
		return project.Days, 365
	case m.unit == vocabulary.Years:
		return project.Weeks, 52
	}
	return project.Unit(max(0, slices.Index(unitNames[:], m.unit))), 1
}

// write gives a number of the measure as a planner types it.
func (m measure) write(number string) string {
	unit, count := m.typed()
	if value, err := parseNumber(number); count != 1 && err == nil {
		number = strconv.FormatFloat(value*count, 'f', 6, 64)
	}
	if m.elapsed {
		number += "e"
	}
	return number + string(unitNames[unit])
}

func parseNumber(number string) (float64, error) {
	return strconv.ParseFloat(strings.Replace(number, ",", ".", 1), 64)
}

// measureNamed reads a unit in the table's language or any other.
func (b *builder) measureNamed(word string) (m measure, known bool) {
	m.unit, m.elapsed, known = b.language.Unit(word)
	if unit, isTyped := project.ParseUnit(word); !known && isTyped {
		return measureOf(unit), true
	}
	return m, known
}

var (
	wordStart = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
	letters   = regexp.MustCompile(`\pL+`)
)

// measureIn finds the unit in a heading such as "Dauer [Std.]", "expectedHours" or "Weeks needed".
func (b *builder) measureIn(heading string) (measure, bool) {
	heading = strings.ReplaceAll(heading, "(s)", "")
	words := letters.FindAllString(wordStart.ReplaceAllString(heading, "$1 $2"), -1)
	if last := len(words) - 1; last >= 0 && len(words[last]) <= 2 && b.language == vocabulary.English {
		// In English, other languages' abbreviations are only symbols, as in "Expected time (te)".
		if _, isTyped := project.ParseUnit(words[last]); !isTyped && !strings.EqualFold(words[last], "mo") {
			words = words[:last]
		}
	}
	for first := max(0, len(words)-3); first < len(words); first++ {
		if m, known := b.measureNamed(strings.Join(words[first:], " ")); known {
			return m, true
		}
	}
	for _, word := range words {
		// Elsewhere than at the end, a short word such as "Min" is more likely something else.
		isPlain := len(word) > 3 || strings.EqualFold(word, "hr") || strings.EqualFold(word, "hrs")
		if m, known := b.measureNamed(word); known && isPlain {
			return m, true
		}
	}
	return measure{}, false
}

const decimal = `(\d+(?:[.,]\d*)?(?:[eE][-+]\d\d?)?|[.,]\d+)`

var (
	lengthTerm  = regexp.MustCompile(`^` + decimal + `\s*(\D*)`)
	clockLength = regexp.MustCompile(`(\d+):([0-5]\d)(?::[0-5]\d(?:\.\d+)?)?\s*(?:h|hrs?)?$`)
	isoLength   = regexp.MustCompile(`^P(\d+W)?(\d+D)?(?:T(\d+H)?(\d+M)?(?:0S)?)?$`)
	fraction    = regexp.MustCompile(`^(?:(\d+) )?([13])/([248])\b`)
	// span is an estimate such as "3-5 days", and threePoints one such as "2-4-9".
	span        = regexp.MustCompile(`^` + decimal + `\s*\pL*\s*(?:[-–~〜]|\sto\s)\s*` + decimal + `(\D*)$`)
	threePoints = regexp.MustCompile(`^(\d{1,3})\s*[-;]\s*(\d{1,3})\s*[-;]\s*(\d{1,3})(\D*)$`)
	// listedPoints are three estimates as a program writes a list: "(2, 4, 9)".
	listedPoints    = regexp.MustCompile(`^[(\[]\s*([\d.]+)\s*[,;]\s*([\d.]+)\s*[,;]\s*([\d.]+)\s*[)\]](\D*)$`)
	hoursAndMinutes = regexp.MustCompile(`^(\d+)\s*h\s*([0-5]\d)$`)
	hedge           = regexp.MustCompile(`^(?i)(?:[~≈<≤約约약]|approx\.?|about|ca\.?|up to)\s*|\s*(?:[?*+]|\(\D*\))$`)

	vulgarFractions = strings.NewReplacer(" ½", ".5", "½", ".5", "¼", ".25", "¾", ".75", "\u00a0", " ")
)

// asTyped rewrites a length of time in the notation that a planner types. It leaves alone what it does not
// know, for the parser to refuse.
func (b *builder) asTyped(a *project.Activity, cell string, bare measure) string {
	if isDigits(cell) {
		b.noteLongUnit(a, cell, bare)
		return bare.write(cell)
	}
	if isDigits(strings.TrimSuffix(cell, "d")) || isDigits(strings.TrimSuffix(cell, "h")) {
		return cell
	}
	rest := b.simplifyLength(a, cell)
	var terms []string
	for rest != "" {
		term := lengthTerm.FindStringSubmatch(rest)
		if term == nil {
			return cell
		}
		rest = rest[len(term[0]):]
		m, known := bare, len(terms) == 0 && rest == ""
		if term[2] != "" {
			m, known = b.measureNamed(strings.ReplaceAll(term[2], "(s)", ""))
		}
		if !known {
			return cell
		}
		b.noteLongUnit(a, cell, m)
		terms = append(terms, m.write(term[1]))
	}
	return cmp.Or(strings.Join(terms, " "), cell)
}

// simplifyLength leaves only numbers and their units.
func (b *builder) simplifyLength(a *project.Activity, cell string) string {
	if count, unit, _ := strings.Cut(cell, " "); isDigits(count) && letters.FindString(unit) == unit {
		return cell
	}
	plain := vulgarFractions.Replace(width.Fold.String(cell))
	if open := strings.LastIndexByte(plain, '('); open > 0 {
		if _, isUnit := b.measureNamed(plain[open:]); isUnit && !letters.MatchString(plain[:open]) {
			return plain
		}
	}
	plain = hedge.ReplaceAllString(plain, "")
	plain = hoursAndMinutes.ReplaceAllString(plain, "$1:$2")
	plain = clockLength.ReplaceAllString(plain, "${1}hours ${2}minutes")
	if parts := isoLength.FindStringSubmatch(plain); parts != nil {
		return strings.Join(parts[1:], "")
	}
	for _, points := range []*regexp.Regexp{threePoints, listedPoints} {
		if parts := points.FindStringSubmatch(plain); parts != nil && isAscending(parts[1:4]) {
			b.noteReading(a, "of the three estimates in “%s”, the middle one was taken", cell)
			return parts[2] + parts[4]
		}
	}
	if parts := span.FindStringSubmatch(plain); parts != nil && isAscending(parts[1:3]) {
		b.noteReading(a, "of the range “%s”, the longer time was taken", cell)
		return parts[2] + parts[3]
	}
	if parts := fraction.FindStringSubmatch(plain); parts != nil {
		whole, _ := parseNumber(parts[1])
		value := whole + float64(parts[2][0]-'0')/float64(parts[3][0]-'0')
		return strconv.FormatFloat(value, 'f', -1, 64) + plain[len(parts[0]):]
	}
	return plain
}

func isAscending(numbers []string) bool {
	values := make([]float64, len(numbers))
	for i, number := range numbers {
		values[i], _ = parseNumber(number)
	}
	return slices.IsSorted(values)
}

func (b *builder) noteLongUnit(a *project.Activity, cell string, m measure) {
	if m.unit != vocabulary.Months && m.unit != vocabulary.Years {
		return
	}
	unit, count := m.typed()
	kind := "working"
	if m.elapsed {
		kind = "elapsed"
	}
	noun := strings.TrimSuffix(string(m.unit), "s")
	b.noteReading(a, "in “%s”, a %s was taken as %g %s %s", cell, noun, count, kind, unitNames[unit])
}

// noteReading tells how a length was read, unless it is only being tried, with no activity.
func (b *builder) noteReading(a *project.Activity, format string, args ...any) {
	if a != nil {
		b.notes.About(a, format, args...)
	}
}

// quoting makes an error about a rewritten cell name the cell as the table has it.
func quoting(err error, typed, cell string) error {
	if err == nil || typed == cell {
		return err
	}
	_, cause, _ := strings.Cut(err.Error(), "” ")
	if detail, isRounded := strings.CutPrefix(cause, project.ErrRounded.Error()); isRounded {
		return fmt.Errorf("“%s” %w%s", text.Excerpt(cell), project.ErrRounded, detail)
	}
	return fmt.Errorf("“%s” %s", text.Excerpt(cell), cause)
}

// isRead allows for a value that was rounded.
func isRead(err error) bool { return err == nil || errors.Is(err, project.ErrRounded) }

func (b *builder) parseLength(a *project.Activity, cell string, bare measure) error {
	typed := b.asTyped(a, cell, bare)
	return quoting(b.parseTyped(a, typed), typed, cell)
}

// typedLength is a text under the lengths of a day and a week, which a table's settings may change.
type typedLength struct {
	text      string
	day, week project.Work
}

type parsedLength struct {
	duration project.Work
	unit     project.Unit
	elapsed  bool
	err      error
}

// parseTyped sets the activity's duration. It remembers each text, since a long table repeats a few.
func (b *builder) parseTyped(a *project.Activity, typed string) error {
	c := &b.p.Calendar
	key := typedLength{typed, c.DayLength, c.WeekLength}
	parsed, known := b.parsedLengths[key]
	if !known {
		var trial project.Activity
		err := trial.ParseDuration(c, typed, project.Days)
		parsed = parsedLength{trial.Duration, trial.Unit, trial.Elapsed, err}
		b.parsedLengths[key] = parsed
	}
	if isRead(parsed.err) {
		a.Duration, a.Unit, a.Elapsed = parsed.duration, parsed.unit, parsed.elapsed
	}
	return parsed.err
}
