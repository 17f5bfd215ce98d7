package table

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"maoa/storage/internal/vocabulary"
)

// fewestGridColumns is the narrowest that a Gantt chart drawn in cells can be.
const fewestGridColumns = 3

var periodLabel = regexp.MustCompile(`^(\pL*)[\s.-]*\d+[\s.-]*(\pL*)$`)

// isCalendarLabel knows what heads the columns of a chart: "3", "W12", "Mar", "Mon", a date.
func isCalendarLabel(heading string) bool {
	isPeriod := func(word string) bool {
		return word == "" || vocabulary.Is("unit", word) || vocabulary.Is("month", word) ||
			vocabulary.Is("weekday", word) || vocabulary.Is("period", word)
	}
	if parts := periodLabel.FindStringSubmatch(heading); parts != nil && isPeriod(parts[1]) && isPeriod(parts[2]) {
		return true
	}
	return shapesOf(heading)&dateShape != 0 || vocabulary.Is("month", heading) || vocabulary.Is("weekday", heading) ||
		slices.Contains([]string{"M", "T", "W", "F", "S"}, heading)
}

// width counts the columns. A line of text with more cells than there are headings has most likely lost its quotes,
// so it widens the table only on other evidence of a margin.
func (s *survey) width(rows []Row) int {
	headed, widest := len(s.headings.Cells), 0
	for _, row := range s.rows {
		widest = max(widest, len(row.Cells))
	}
	if s.layout.Header < 0 || widest <= headed {
		return max(headed, widest)
	}
	hasGap := !slices.ContainsFunc(s.rows, func(row Row) bool { return row.Cell(headed) != "" })
	isWorkbook := !strings.HasPrefix(s.headings.Place, "line")
	if isWorkbook || hasGap || isCalendarLabel(s.headings.Cell(headed-1)) {
		return widest
	}
	return max(headed, min(widest, rows[s.layout.Header].width))
}

// setMarginsAside ignores what stands beside the table: a chart, loose notes and other tables.
func (s *survey) setMarginsAside() {
	if s.layout.Header < 0 {
		return
	}
	s.setChartAside()
	for _, c := range s.columns {
		if c.field != "" || c.heading != "" {
			continue
		}
		if c.isEmpty() && c.index < len(s.headings.Cells) {
			s.setSideTableAside(c.index + 1)
		}
		// A column that every row fills belongs to the table, though its heading was forgotten.
		isAdjacent := c.index == len(s.headings.Cells) && c.fill > 0.5
		if c.index >= len(s.headings.Cells) && !isAdjacent {
			c.field = Ignored
		}
	}
}

func (s *survey) setChartAside() {
	isBar := func(c *column) bool {
		const longestMark = 4
		isMarks := c.shareWhere(func(v value) bool { return utf8.RuneCountInString(v.text) > longestMark }) < 0.5
		isCaption := c.fill < 0.5 && vocabulary.Is("period", c.heading)
		return (c.heading == "" || isCaption || isCalendarLabel(c.heading)) && (isMarks || c.fill < 0.5)
	}
	for first := 2; first < len(s.columns); first++ {
		end := first
		for end < len(s.columns) && isBar(s.columns[end]) {
			end++
		}
		if run := s.columns[first:end]; len(run) >= fewestGridColumns && isChart(run) {
			for _, c := range run {
				c.field = Ignored
			}
		}
		first = end
	}
}

// isChart tells a chart from unheaded values, and from a column of amounts for each of the resources 1, 2 and 3.
func isChart(run []*column) bool {
	isLabelled := slices.ContainsFunc(run, func(c *column) bool { return c.heading != "" })
	isSparse := slices.ContainsFunc(run, func(c *column) bool { return c.fill < 1 })
	return isLabelled && isSparse
}

// setSideTableAside ignores a table of resources or holidays that begins after an empty column.
func (s *survey) setSideTableAside(first int) {
	left, right := Row{Cells: s.headings.Cells[:first]}, Row{Cells: s.headings.Cells[first:]}
	if kind := sectionOf(right); kind == noSection || !judgeHeadings(left).isWhole {
		return
	}
	for _, c := range s.columns[first:] {
		c.field = Ignored
	}
	if name := resourceNameColumn(right); isResourceHeader(right) {
		c := s.columns[first+name]
		s.doubt(c, "is part of a table of resources beside the plan, which is read only if it is moved below", Text, c)
	}
}

// isBeside reports whether a row has cells only in the margins, as the days' names above a chart do.
func (l Layout) isBeside(row Row) bool {
	for column, cell := range row.Cells {
		if cell != "" && (column >= len(l.Columns) || l.Columns[column] != Ignored) {
			return false
		}
	}
	return true
}
