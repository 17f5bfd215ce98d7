package view

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

var headingFont = draw.Font{Size: smallFont.Size, Bold: true}

func alignOf(column chart.Column) draw.Align {
	if column.Style().Figures {
		return draw.Right
	}
	return draw.Left
}

func slotOf(slots []Slot, column chart.Column) int {
	return slices.IndexFunc(slots, func(slot Slot) bool { return slot.Column == column })
}

// NaturalWidth returns the width that shows a column's contents whole, judging a long plan by a sample.
func NaturalWidth(s *chart.Scene, column chart.Column) float64 {
	const sample = 150
	width, count := Narrowest(column), len(s.Schedule)
	step := 1 + count/sample
	if _, isText := column.TextField(); isText {
		return max(width, textFieldWidth(s, column, step))
	}
	if column.Sums() {
		width = max(width, moneyWidth(s))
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
	width, longest, longestRow := draw.Width(s.Title(column), headingFont)+2*cellPadding, 0, -1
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
// Long times in minutes, such as 8000m, are rounded.
func ShownCell(s *chart.Scene, row int, column chart.Column) string {
	const longest = 300
	text := s.Cell(row, column)
	if _, isText := column.TextField(); isText && utf8.RuneCountInString(text) > longest {
		return string([]rune(text)[:longest]) + "…"
	}
	if (column == chart.Duration || column == chart.Remaining) && strings.HasSuffix(text, "m") {
		a, day := &s.Project.Activities[row], s.Project.Calendar.DayLength
		length := a.Duration
		if column == chart.Remaining {
			length = a.Remaining()
		}
		if length >= day && !a.Elapsed && !s.Spans(row) {
			return fmt.Sprintf("%.2fd", float64(length)/float64(day))
		}
	}
	return text
}

func giveUsualWidths(slots []Slot, natural, chosen map[chart.Column]float64) (total float64) {
	for i := range slots {
		column := slots[i].Column
		slots[i].Width = cmp.Or(chosen[column], min(natural[column], column.Style().Usual))
		total += slots[i].Width
	}
	return total
}

// widenTexts shares out spare room among the columns whose texts are cut, and returns what they took.
func widenTexts(slots []Slot, natural, chosen map[chart.Column]float64, spare float64) (taken float64) {
	for _, column := range []chart.Column{chart.Name, chart.Needs, chart.After} {
		if i := slotOf(slots, column); i >= 0 && chosen[column] == 0 {
			extra := math.Floor(max(0, min(spare-taken, natural[column]-slots[i].Width, column.Style().Usual)))
			slots[i].Width += extra
			taken += extra
		}
	}
	return taken
}

// FitColumns gives widths to the usual columns, and returns the width of those to show: all that make an
// activity, and as many more as fit in room. Long texts are cut to make way for Start and Finish, and get what
// is left after that. A width in chosen is kept.
func FitColumns(slots []Slot, natural, chosen map[chart.Column]float64, room float64) (shown float64) {
	next := 0
	show := func(lastSlot int, always bool) {
		for ; next <= lastSlot && (always || shown+slots[next].Width <= room); next++ {
			shown += slots[next].Width
		}
	}
	giveUsualWidths(slots, natural, chosen)
	show(max(slotOf(slots, chart.Needs), slotOf(slots, chart.Chosen)), true)
	show(slotOf(slots, chart.Finish), false)
	shown += widenTexts(slots, natural, chosen, room-shown)
	show(len(slots)-1, false)
	return shown
}

// FitChosenColumns is FitColumns for the planner's own choice. Names are cut to bring all within most.
func (s *Sheet) FitChosenColumns(natural, chosen map[chart.Column]float64, most float64) float64 {
	const comfortable = 0.75
	slots, narrowest := s.Slots, Narrowest(chart.Name)
	if !s.View.Flat {
		narrowest = NarrowestName(s.Scene.Project)
	}
	total := giveUsualWidths(slots, natural, chosen)
	widenTexts(slots, natural, chosen, comfortable*most-total)
	if name := &slots[NameSlot]; chosen[chart.Name] == 0 {
		name.Width -= nameCut(name.Width, narrowest, total-most)
	}
	var shown float64
	for i, slot := range slots {
		if shown+slot.Width > most && i > NameSlot+1 {
			break
		}
		shown += slot.Width
	}
	return shown
}

// FitTracking follows FitColumns, and returns a width that also shows the columns of progress beside the
// names. Long names are cut to keep that within most.
func FitTracking(s *chart.Scene, slots []Slot, chosen map[chart.Column]float64, shown, most float64) float64 {
	if !slices.ContainsFunc(slots, func(slot Slot) bool { return slot.Column.Tracks() }) {
		return shown
	}
	var needed float64
	for i, slot := range slots {
		if i <= NameSlot || slot.Column.Tracks() {
			needed += slot.Width
		}
	}
	if name := &slots[NameSlot]; chosen[chart.Name] == 0 {
		cut := nameCut(name.Width, NarrowestName(s.Project), needed-most)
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
		slots[slotOf(slots, chart.Needs)].Width += max(0, needed-max(shown, filled))
	}
	return max(shown, needed)
}

// nameCut returns what names give up of an excess width. They go halfway from their narrowest to that of a
// flat list, but only if every column is then in sight.
func nameCut(width, narrowest, excess float64) float64 {
	if tightest := (narrowest + Narrowest(chart.Name)) / 2; width-excess >= tightest {
		narrowest = tightest
	}
	return math.Ceil(max(0, min(excess, width-narrowest)))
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
func Narrowest(column chart.Column) float64 { return column.Style().Narrowest }
