package table

import "maoa/storage/internal/xlsx"

// chart is the columns of a Gantt chart that is drawn in cells, from first until just before end.
type chart struct{ first, end int }

func (c chart) exists() bool           { return c.end > c.first }
func (c chart) covers(column int) bool { return column >= c.first && column < c.end }

// without returns where a column is once the chart's are taken out.
func (c chart) without(column int) int {
	if column < c.end {
		return column
	}
	return column - (c.end - c.first)
}

// findChart knows a chart by its calendar: an early row with a run of rising dates, which the rows below do not have.
func findChart(book *xlsx.Book, grid *xlsx.Grid) (found chart) {
	const earlyRows, fewestDays, mostCalendarRows = 30, 8, 4
	for _, row := range grid.Rows[:min(len(grid.Rows), earlyRows)] {
		run, latest := chart{}, ""
		for _, c := range row.Cells {
			date, kind := book.Spell(c)
			if kind != xlsx.Date {
				continue
			}
			if c.Column() != run.end || date <= latest {
				run.first = c.Column()
			}
			run.end, latest = c.Column()+1, date
			if length := run.end - run.first; length >= fewestDays && length > found.end-found.first {
				found = run
			}
		}
	}
	datedRows := 0
	for _, row := range grid.Rows[:min(len(grid.Rows), 2*earlyRows)] {
		for _, c := range row.Cells {
			if c.Column() != found.first || !found.exists() {
				continue
			}
			if _, kind := book.Spell(c); kind == xlsx.Date {
				datedRows++
			}
		}
	}
	if found.first == 0 || datedRows > mostCalendarRows || datedRows > len(grid.Rows)/2 {
		return chart{}
	}
	return found
}
