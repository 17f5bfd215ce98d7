package widgets

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/charttest"
)

func TestAHundredAndTwentyRowsFitASmallScreen(t *testing.T) {
	b := boardOf(t, charttest.Plan("Ann", slices.Repeat([]string{"Dig|1d||Ann"}, 120)...), 1000)
	b.SetView(b.sheet.Scene, display.View{RowHeight: display.FitRows})
	last, gantt := b.sheet.Bar(119), b.sheet.Gantt()
	if last.Bottom > gantt.Bottom || last.Height() < 2 || b.scrollbars()[0].needed() {
		t.Errorf("the last bar is at %v, in a chart at %v", last, gantt)
	}
}

func TestTheCursorStaysWithItsActivityAndItsColumn(t *testing.T) {
	b := boardOf(t, charttest.Plan("", "A|1d", "B|1d", "C|1d"), 1000)
	b.moveCursor(0, b.sheet.SlotOf(chart.Duration), false)
	columns := []chart.Column{chart.ID, chart.Name, chart.Float, chart.Duration}
	b.SetView(b.sheet.Scene, display.View{Rows: []int{2, 0}, Columns: columns})
	if rows, column := b.CursorCell(); !slices.Equal(rows, []int{0}) || column != chart.Duration {
		t.Errorf("the cursor is on %v, in column %d", rows, column)
	}
}

func TestAHeadingSortsIfClickedAndMovesIfDragged(t *testing.T) {
	b := boardOf(t, charttest.Plan("", "A|1d"), 1400)
	var sorted chart.Column
	var columns []chart.Column
	b.OnSort = func(c chart.Column) { sorted = c }
	b.OnColumns = func(c []chart.Column) { columns = c }
	heading := func(column chart.Column) fyne.Position {
		return fyne.NewPos(float32(b.sheet.CellArea(0, b.sheet.SlotOf(column)).Middle().X), 30)
	}
	press := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
	press.Position = heading(chart.Needs)
	b.MouseDown(press)
	b.MouseUp(press)
	b.MouseDown(press)
	b.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: heading(chart.ID)}})
	b.DragEnd()
	want := []chart.Column{chart.ID, chart.Name, chart.Needs, chart.Duration, chart.After}
	if sorted != chart.Needs || len(columns) < len(want) || !slices.Equal(columns[:len(want)], want) {
		t.Errorf("it sorts by %d, and the columns are %v", sorted, columns)
	}
}
