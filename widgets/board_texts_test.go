package widgets

import (
	"testing"

	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
)

func TestATabLeadsToTheTextFieldsUntilTheyAreRemoved(t *testing.T) {
	plain := charttest.Plan("", "Dig|3d")
	p := plain.Clone()
	p.Activities[0].SetField(p.AddField("Area"), "North\nwing")
	b := boardOf(t, p, 950)
	last := len(b.columnLinks()) - 1
	first, _ := b.columnLinkAt(b.columnLinks()[last].box.Middle())
	b.showColumns(first)
	_, column := b.CursorCell()
	if tab := b.columnLinks()[last]; tab.label != "Text fields" || !tab.current || column != chart.TextColumn(0) {
		t.Errorf("the tab is %+v, and the cursor in column %d", tab, column)
	}
	if text := b.sheet.Scene.Cell(0, column); text != "North wing" || b.sheet.CutShort(0, b.slot) {
		t.Errorf("the cell shows %q, or is cut", text)
	}
	b.SetScene(charttest.Scene(t, plain))
	if b.sheet.SlotOf(column) >= 0 || b.sheet.GridScroll != 0 {
		t.Error("the column stays, or the grid is still scrolled to it")
	}
}
