package table

import (
	"slices"
	"strconv"
	"strings"

	"maoa/storage/internal/vocabulary"
)

// sampleSize is the most values of a column that are looked at.
const sampleSize = 120

// survey holds the evidence about a table's columns, while they are given their fields.
type survey struct {
	layout   Layout
	headings Row
	// rows are those of the activities, as far as that can be told before the columns are known.
	rows []Row
	// following are the rows of the tables after them.
	following []Row
	columns   []*column
}

// column is what is known of one.
type column struct {
	index    int
	heading  string
	meanings strengths
	field    Field // empty until it is given one

	values []value // the first that are not empty
	// fill is the share of the rows that have a value, up to the last of values.
	fill     float64
	distinct int
	// rowOf finds a row by its cell in lower case. It is made when first needed.
	rowOf map[string]int
}

type value struct {
	row    int
	text   string
	shapes shape
}

func newSurvey(rows []Row, l Layout) *survey {
	s := &survey{layout: l, headings: l.headings(rows)}
	body := rows[l.Header+1:]
	s.rows = make([]Row, 0, len(body))
	for i, row := range body {
		if l.Header >= 0 && slices.Equal(row.Cells, rows[l.Header].Cells) {
			continue
		}
		if couldBeHeadings(row) && sectionOf(row) != noSection {
			s.following = body[i:]
			break
		}
		if opensOtherTable(s.headings, body, i) {
			s.following = fromNextSection(body[i:])
			break
		}
		// A total's label would make a column of codes look like one of names.
		isLastTotal := i == len(body)-1 && isTotalLabel(row.Cell(0))
		if (i > 0 || !isRowOfUnits(row)) && !isLastTotal {
			s.rows = append(s.rows, row)
		}
	}
	for index := range s.width(rows) {
		s.columns = append(s.columns, s.sample(index))
	}
	return s
}

func isRowOfUnits(row Row) bool {
	return !slices.ContainsFunc(row.Cells, func(cell string) bool {
		return cell != "" && !strings.HasPrefix(cell, "(") && (len(cell) == 1 || !vocabulary.Is("unit", cell))
	})
}

func (s *survey) sample(index int) *column {
	c := &column{index: index, heading: s.headings.Cell(index)}
	c.meanings = strengthsOf(c.heading)
	shapes := map[string]shape{}
	seen := 0
	for row := range s.rows {
		if len(c.values) == sampleSize {
			break
		}
		seen++
		cell := s.rows[row].Cell(index)
		if cell == "" || empty(cell) || strings.HasPrefix(cell, "#") && !strings.ContainsAny(cell, "123456789") {
			continue
		}
		if _, known := shapes[cell]; !known {
			if vocabulary.IsNothing(cell) || vocabulary.IsUnknown(cell) {
				continue
			}
			shapes[cell] = shapesOf(cell)
		}
		c.values = append(c.values, value{row, cell, shapes[cell]})
	}
	c.fill, c.distinct = ratio(len(c.values), seen), len(shapes)
	return c
}

func ratio(part, whole int) float64 { return float64(part) / float64(max(1, whole)) }

func (c *column) isEmpty() bool { return len(c.values) == 0 }

// share returns how many of the values have any of the shapes, from 0 to 1.
func (c *column) share(shapes shape) float64 {
	return c.shareWhere(func(v value) bool { return v.shapes&shapes != 0 })
}

func (c *column) shareWhere(holds func(value) bool) float64 {
	count := 0
	for _, v := range c.values {
		if holds(v) {
			count++
		}
	}
	return ratio(count, len(c.values))
}

// mostly allows for a few odd cells.
func (c *column) mostly(shapes shape) bool { return c.share(shapes) >= 0.7 }

func (c *column) uniqueness() float64 { return ratio(c.distinct, len(c.values)) }

func (c *column) isUnique() bool { return !c.isEmpty() && c.distinct == len(c.values) }

// isUnnamed reports whether the heading gives no reason to take the column for anything in particular.
func (c *column) isUnnamed() bool { return !c.meanings.firmest().Reaches(vocabulary.Partial) }

// isRunning reports whether the values count up by one.
func (c *column) isRunning() bool {
	for i := 1; i < len(c.values); i++ {
		before, _ := numberIn(c.values[i-1].text)
		if number, ok := numberIn(c.values[i].text); !ok || number != before+1 {
			return false
		}
	}
	return len(c.values) > 1
}

// isGrouped reports whether equal values stand together, as the names of sections do.
func (c *column) isGrouped() bool {
	runs := 0
	for i, v := range c.values {
		if i == 0 || v.text != c.values[i-1].text {
			runs++
		}
	}
	return runs == c.distinct
}

// numberIn reads the number that a cell begins with.
func numberIn(cell string) (float64, bool) {
	end := strings.IndexFunc(cell, func(r rune) bool { return !strings.ContainsRune("0123456789.,-", r) })
	if end >= 0 {
		cell = cell[:end]
	}
	number, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return number, err == nil
}

// holder returns the first column that has been given the field, or nil.
func (s *survey) holder(field Field) *column {
	if i := slices.IndexFunc(s.columns, func(c *column) bool { return c.field == field }); i >= 0 {
		return s.columns[i]
	}
	return nil
}

// holds reports whether a column with values has been given one of the fields.
func (s *survey) holds(fields ...Field) bool {
	return slices.ContainsFunc(s.columns, func(c *column) bool { return slices.Contains(fields, c.field) && !c.isEmpty() })
}

// free lists the columns that have no field yet, and of which a condition holds.
func (s *survey) free(holds func(*column) bool) (found []*column) {
	for _, c := range s.columns {
		if c.field == "" && holds(c) {
			found = append(found, c)
		}
	}
	return found
}

// best returns the free column with the highest score above 0, or nil. The first wins a tie.
func (s *survey) best(score func(*column) vocabulary.Strength) (best *column) {
	var highest vocabulary.Strength
	for _, c := range s.columns {
		if c.field != "" {
			continue
		}
		if points := score(c); points > highest {
			best, highest = c, points
		}
	}
	return best
}

// give maps a column, if there is one.
func (s *survey) give(c *column, field Field) {
	if c != nil {
		c.field = field
	}
}

// guess maps a column on the evidence of its values alone, in place of any that is empty.
func (s *survey) guess(c *column, field Field) {
	if held := s.holder(field); held != nil && held.isEmpty() {
		held.field = Ignored
	}
	c.field = field
	s.layout.inferred[c.index] = field
}

// doubt records that a column might rather be given another field, or that a rival might be given its own.
func (s *survey) doubt(c *column, text string, field Field, rival *column) *Doubt {
	s.layout.doubts = append(s.layout.doubts, Doubt{
		Text:    "the column " + s.label(c) + " " + text,
		Setting: field.option() + "=" + reference(s.headings, rival.index),
		column:  c.index,
	})
	return &s.layout.doubts[len(s.layout.doubts)-1]
}

// leaveOut records a column that looks like links or needs, and is not read as them.
func (s *survey) leaveOut(c *column, field Field) {
	what := "links"
	if field == Resources || field == OneResource {
		what = "resources"
	}
	if c.field == "" {
		c.field = Text
	}
	s.doubt(c, "looks like "+what+", but was left out of the schedule", field, c).LeftOut = true
}

func (s *survey) label(c *column) string { return label(s.headings, c.index) }

func (s *survey) hasHeaded(meanings ...Field) bool {
	return slices.ContainsFunc(s.columns, func(c *column) bool {
		isMeant := func(meaning Field) bool { return c.meanings[meaning].Reaches(vocabulary.Reworded) }
		return !c.isEmpty() && slices.ContainsFunc(meanings, isMeant)
	})
}

// replace gives a field to a column, and frees any that had it.
func (s *survey) replace(field Field, c *column) {
	if held := s.holder(field); held != nil {
		held.field = ""
	}
	c.field = field
}
