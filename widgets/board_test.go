package widgets

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
	"maoa/widgets/internal/draw"
)

func TestTheSwitchBringsTheDatesBesideTheNamesAndBack(t *testing.T) {
	test.NewTempApp(t)
	p, b := projecttest.Plan("Crew", "Excavate the foundations of the north wing|3d||Crew"), NewBoard()
	b.Open(chart.NewScene(p, project.NewSchedule(p, func(int) project.Work { return 0 }), nil, nil))
	b.Resize(fyne.NewSize(900, 400))
	for _, want := range []chart.Column{chart.Start, chart.Duration} {
		box := b.columnLinks()[0].box
		click := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
		click.Position = fyne.NewPos(float32(box.Middle().X), float32(box.Middle().Y))
		b.MouseDown(click)
		b.MouseUp(click)
		if got := b.sheet.SlotAt(b.sheet.CellArea(0, b.sheet.SlotOf(chart.Name)).Right + 1); got != int(want) {
			t.Errorf("column %d follows the name, want %d", got, want)
		}
	}
	b.Resize(fyne.NewSize(2400, 400))
	if links := b.columnLinks(); links != nil {
		t.Errorf("with every column in view, it offers %v", links)
	}
}

// dragBar drags the first bar sideways by so many days, from a share of its length.
func dragBar(b *Board, share, days float64) {
	bar := b.sheet.Bar(0)
	from := draw.Point{X: bar.Left + share*bar.Width(), Y: bar.Middle().Y}
	press := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
	press.Position = fyne.NewPos(float32(from.X), float32(from.Y))
	b.MouseDown(press)
	move := &fyne.DragEvent{}
	move.Position = press.Position.AddXY(float32(days*float64(project.Day)*b.sheet.Axis.Scale), 0)
	b.Dragged(move)
	b.DragEnd()
}

func TestDraggingABarFollowsItsOwnWeek(t *testing.T) {
	test.NewTempApp(t)
	p, b := charttest.Plan("Ann", "Draw|3d||Ann", "Other|20d"), NewBoard()
	p.Resources[0].Calendar = "No Fridays"
	var duration project.Work
	var pinned project.Limit
	b.OnSelect, b.OnInspect = func(Selection) {}, func(bool) {}
	b.OnResize = func(_ int, d project.Work) { duration = d }
	b.OnPin = func(_ int, pin project.Limit) { pinned = pin }
	b.Open(charttest.Scene(t, p))
	b.Resize(fyne.NewSize(1400, 400))

	dragBar(b, 1, 5)
	if duration != 5*p.Calendar.DayLength {
		t.Errorf("an end dragged from Wednesday to Monday gives %s", p.Calendar.Describe(duration))
	}
	dragBar(b, 0.5, 4)
	if pinned != project.LimitAt(charttest.March(4, 8)) {
		t.Errorf("a start dragged to her day off is pinned to %v", pinned.At.Clock())
	}
}
