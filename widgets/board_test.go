package widgets

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func TestTheSwitchBringsTheDatesBesideTheNamesAndBack(t *testing.T) {
	test.NewTempApp(t)
	p, b := projecttest.Plan("Crew", "Excavate the foundations of the north wing|3d||Crew"), NewBoard()
	b.Open(chart.NewScene(p, project.NewSchedule(p, func(int) project.Work { return 0 }), nil, nil))
	b.Resize(fyne.NewSize(900, 400))
	for _, want := range []chart.Column{chart.Start, chart.Duration} {
		_, box, _ := b.columnSwitch()
		click := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
		click.Position = fyne.NewPos(float32(box.Middle().X), float32(box.Middle().Y))
		b.MouseDown(click)
		b.MouseUp(click)
		if got := b.sheet.SlotAt(b.sheet.CellArea(0, int(chart.Name)).Right + 1); got != int(want) {
			t.Errorf("column %d follows the name, want %d", got, want)
		}
	}
	b.Resize(fyne.NewSize(2400, 400))
	if label, _, _ := b.columnSwitch(); label != "" {
		t.Errorf("with every column in view, it offers %q", label)
	}
}
