package view

import (
	"cmp"
	"math"
	"slices"
	"unicode/utf8"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

type columnStyle struct {
	title            string
	align            draw.Align
	narrowest, usual float64
}

var headingFont = draw.Font{Size: smallFont.Size, Bold: true}

var columnStyles = [...]columnStyle{
	chart.ID:           {"ID", draw.Right, 34, 150},
	chart.Name:         {"Name", draw.Left, 150, 230},
	chart.Duration:     {"Duration", draw.Right, 64, 80},
	chart.After:        {"After", draw.Left, 68, 84},
	chart.Needs:        {"Needs", draw.Left, 110, 140},
	chart.Start:        {"Start", draw.Right, 56, 150},
	chart.Finish:       {"Finish", draw.Right, 56, 150},
	chart.Float:        {"Float", draw.Right, 54, 80},
	chart.Delay:        {"Delay", draw.Right, 54, 80},
	chart.Change:       {"Change", draw.Right, 60, 80},
	chart.Percent:      {"% done", draw.Right, 56, 56},
	chart.ActualStart:  {"Actual start", draw.Right, 92, 150},
	chart.ActualFinish: {"Actual finish", draw.Right, 92, 150},
	chart.Remaining:    {"Remaining", draw.Right, 74, 90},
	chart.Chosen:       {"Chosen", draw.Left, 72, 124},
}

func styleOf(column chart.Column) columnStyle {
	if _, isText := column.TextField(); isText {
		return columnStyle{align: draw.Left, narrowest: 64, usual: 160}
	}
	return columnStyles[column]
}

func titleOf(s *chart.Scene, column chart.Column) string {
	if field, isText := column.TextField(); isText {
		return s.Project.Fields[field]
	}
	return columnStyles[column].title
}

// ColumnsOf lists the grid's columns. Those of choices, the baseline and progress come once a plan uses them.
func ColumnsOf(s *chart.Scene) []chart.Column {
	var columns []chart.Column
	for column := range chart.Remaining + 1 {
		unused := column == chart.Change && !s.HasBaseline() || column.Tracks() && !s.Tracked()
		if !unused {
			columns = append(columns, column)
		}
		if column == chart.Needs && s.HasChoices() {
			columns = append(columns, chart.Chosen)
		}
	}
	for field := range s.Project.Fields {
		columns = append(columns, chart.TextColumn(field))
	}
	return columns
}

// NaturalWidth returns the width that shows a column's contents whole, judging a long plan by a sample.
func NaturalWidth(s *chart.Scene, column chart.Column) float64 {
	const sample = 150
	width, count := Narrowest(column), len(s.Schedule)
	step := 1 + count/sample
	if _, isText := column.TextField(); isText {
		return max(width, textFieldWidth(s, column, step))
	}
	if column == chart.ID {
		return max(width, idWidth(s))
	}
	for row := count - 1; row >= 0; row -= step {
		width = max(width, ContentWidth(s, row, column))
	}
	return width
}

// idWidth shows activities' IDs whole, since codes often differ only at their ends. A phase's, which may be a long
// path through the outline, gets less. Only the longest are measured.
func idWidth(s *chart.Scene) (width float64) {
	const mostMeasured, mostForPhase = 100, 90
	type longest struct{ length, measured int }
	var ofActivities, ofPhases longest
	for row := len(s.Schedule) - 1; row >= 0; row-- {
		seen, most := &ofActivities, math.Inf(1)
		if s.Project.IsPhase(row) {
			seen, most = &ofPhases, mostForPhase
		}
		length := len(s.Project.Activities[row].ID)
		if length > seen.length {
			*seen = longest{length: length}
		}
		if length == seen.length && seen.measured < mostMeasured {
			seen.measured++
			width = max(width, min(most, ContentWidth(s, row, chart.ID)))
		}
	}
	return width
}

// textFieldWidth measures only the heading and the longest text, since a plan may have hundreds of fields.
func textFieldWidth(s *chart.Scene, column chart.Column, step int) float64 {
	const slack = 6 // for a shorter text in wider letters
	field, _ := column.TextField()
	width, longest, longestRow := draw.Width(titleOf(s, column), headingFont)+2*cellPadding, 0, -1
	for row := 0; row < len(s.Project.Activities); row += step {
		if length := len(s.Project.Activities[row].Field(field)); length > longest {
			longest, longestRow = length, row
		}
	}
	if longestRow >= 0 {
		width = max(width, ContentWidth(s, longestRow, column))
	}
	return math.Ceil(width) + slack
}

// ShownCell returns a cell's text as it is drawn. That of a text field may run to pages, and is cut.
func ShownCell(s *chart.Scene, row int, column chart.Column) string {
	const longest = 300
	text := s.Cell(row, column)
	if _, isText := column.TextField(); isText && utf8.RuneCountInString(text) > longest {
		return string([]rune(text)[:longest]) + "…"
	}
	return text
}

// FitColumns gives widths to the columns from the ID on, and returns the width of those to show: all
// that make an activity, and as many more as fit in room. Long texts are cut to make way for Start and
// Finish, and get what is left after that. A width in chosen is kept.
func FitColumns(slots []Slot, natural, chosen map[chart.Column]float64, room float64) (shown float64) {
	next := 0
	show := func(last chart.Column, always bool) {
		for ; next < len(slots) && slots[next].Column <= last && (always || shown+slots[next].Width <= room); next++ {
			shown += slots[next].Width
		}
	}
	for i := range slots {
		column := slots[i].Column
		slots[i].Width = cmp.Or(chosen[column], min(natural[column], styleOf(column).usual))
	}
	show(chart.Needs, true)
	if next < len(slots) && slots[next].Column == chart.Chosen {
		shown += slots[next].Width
		next++
	}
	show(chart.Finish, false)
	for _, column := range []chart.Column{chart.Name, chart.Needs, chart.After} {
		if chosen[column] == 0 {
			extra := math.Floor(max(0, min(room-shown, natural[column]-slots[column].Width, columnStyles[column].usual)))
			slots[column].Width, shown = slots[column].Width+extra, shown+extra
		}
	}
	show(chart.TextColumn(project.MaxFields), false)
	return shown
}

// FitTracking follows FitColumns, and returns a width that also shows the columns of progress beside the
// names. Long names are cut to keep that within most.
func FitTracking(s *chart.Scene, slots []Slot, chosen map[chart.Column]float64, shown, most float64) float64 {
	if !slices.ContainsFunc(slots, func(slot Slot) bool { return slot.Column.Tracks() }) {
		return shown
	}
	var needed float64
	for _, slot := range slots {
		if slot.Column <= chart.Name || slot.Column.Tracks() {
			needed += slot.Width
		}
	}
	if name := &slots[chart.Name]; chosen[chart.Name] == 0 {
		cut := math.Ceil(max(0, min(needed-most, name.Width-NarrowestName(s.Project))))
		name.Width -= cut
		needed -= cut
		shown -= cut
	}
	// The other columns fill the wider pane, so that its edge cuts through none.
	needed = min(needed, most)
	var filled float64
	for _, slot := range slots {
		if filled+slot.Width > max(shown, needed) {
			break
		}
		filled += slot.Width
	}
	if chosen[chart.Needs] == 0 {
		slots[chart.Needs].Width += max(0, needed-max(shown, filled))
	}
	return max(shown, needed)
}

// NarrowestName leaves names in a deep outline their indent and as much again, since such names run longer too.
func NarrowestName(p *project.Project) float64 {
	const shallow = 2
	deepest := shallow
	for row := range p.Activities {
		deepest = max(deepest, p.Activities[row].Level)
	}
	return Narrowest(chart.Name) + 2*(indentAt(deepest)-indentAt(shallow))
}

// ContentWidth returns the width at which a cell shows all its text.
func ContentWidth(s *chart.Scene, row int, column chart.Column) float64 {
	width := draw.Width(ShownCell(s, row, column), fontOf(s, row)) + 2*cellPadding + 1
	if column == chart.Name {
		width += indent(s, row)
	}
	if column == chart.Chosen && s.Fixing(row) != chart.Free {
		width += lockWidth
	}
	return float64(int(width))
}

func fontOf(s *chart.Scene, row int) draw.Font {
	return draw.Font{Size: textSize, Bold: s.Project.IsPhase(row)}
}

// indent leaves room for the triangle that collapses a phase.
func indent(s *chart.Scene, row int) float64 { return indentAt(s.Project.Activities[row].Level) }

// indentAt takes half steps past the first few levels, or a deep outline would leave its names no room.
func indentAt(level int) float64 {
	const wholeSteps, deepest = 3, 12
	level = min(level, deepest)
	whole := min(level, wholeSteps)
	return float64(whole+1)*indentStep + float64(level-whole)*indentStep/2 - 2
}

// Narrowest returns the least width that a column is given.
func Narrowest(column chart.Column) float64 { return styleOf(column).narrowest }
