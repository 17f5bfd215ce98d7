package view

import (
	"cmp"
	"math"

	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

var columnStyles = [...]struct {
	title            string
	align            draw.Align
	narrowest, usual float64
}{
	chart.ID: {"ID", draw.Right, 34, 90}, chart.Name: {"Name", draw.Left, 150, 230}, chart.Duration: {"Duration", draw.Right, 64, 80},
	chart.After: {"After", draw.Left, 68, 84}, chart.Needs: {"Needs", draw.Left, 110, 140}, chart.Start: {"Start", draw.Right, 56, 150},
	chart.Finish: {"Finish", draw.Right, 56, 150}, chart.Float: {"Float", draw.Right, 54, 80}, chart.Delay: {"Delay", draw.Right, 54, 80},
	chart.Change: {"Change", draw.Right, 60, 80},
}

// NaturalWidth returns the width that shows a column's contents whole, judging a long plan by a sample.
func NaturalWidth(s *chart.Scene, column chart.Column) float64 {
	const sample = 150
	width, count := columnStyles[column].narrowest, len(s.Schedule)
	for row := count - 1; row >= 0; row -= 1 + count/sample {
		width = max(width, ContentWidth(s, row, column))
	}
	return width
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
		slots[i].Width = cmp.Or(chosen[column], min(natural[column], columnStyles[column].usual))
	}
	show(chart.Needs, true)
	show(chart.Finish, false)
	for _, column := range []chart.Column{chart.Name, chart.Needs, chart.After} {
		if chosen[column] == 0 {
			extra := math.Floor(max(0, min(room-shown, natural[column]-slots[column].Width, columnStyles[column].usual)))
			slots[column].Width, shown = slots[column].Width+extra, shown+extra
		}
	}
	show(chart.Change, false)
	return shown
}

// ContentWidth returns the width at which a cell shows all its text.
func ContentWidth(s *chart.Scene, row int, column chart.Column) float64 {
	width := draw.Width(s.Cell(row, column), fontOf(s, row)) + 2*cellPadding + 1
	if column == chart.Name {
		width += indent(s, row)
	}
	return float64(int(width))
}

func fontOf(s *chart.Scene, row int) draw.Font {
	return draw.Font{Size: textSize, Bold: s.Project.IsPhase(row)}
}

// indent leaves room for the triangle that collapses a phase.
func indent(s *chart.Scene, row int) float64 {
	return float64(min(s.Project.Activities[row].Level, 8)+1)*indentStep - 2
}

// Narrowest returns the least width that a column is given.
func Narrowest(column chart.Column) float64 { return columnStyles[column].narrowest }
