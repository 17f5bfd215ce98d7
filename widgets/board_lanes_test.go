package widgets

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// queueBoard shows a plan whose finish the crane holds up. The van is busier, and the hands are plenty.
func queueBoard(t *testing.T) *Board {
	t.Helper()
	test.NewTempApp(t)
	p := projecttest.Plan("Idle;Hands[9];Van;Crane",
		"Lift|2d||Crane;Hands", "Hoist|2d||Crane;Hands[2]", "Drive|6d|1;2|Van", "Sweep|1d||Hands")
	scheduler := solver.For(p)
	timetable, err := scheduler.Level()
	if err != nil {
		t.Fatal(err)
	}
	leeway, err := scheduler.Leeways(timetable)
	if err != nil {
		t.Fatal(err)
	}
	b := NewBoard()
	b.OnSelect = func(s Selection) { b.SetSelection(s, nil) }
	b.Open(chart.SceneOf(p, timetable, leeway, nil))
	b.Resize(fyne.NewSize(1400, 600))
	return b
}

func laneNames(b *Board) string {
	var names []string
	for _, k := range b.sheet.LaneOrder {
		names = append(names, b.sheet.Scene.Project.Resources[k].Name)
	}
	return strings.Join(names, " ")
}

func TestTheHistogramsThatMatterComeFirst(t *testing.T) {
	b := queueBoard(t)
	if got := laneNames(b); got != "Crane Van Hands Idle" {
		t.Errorf("with nothing selected, the order is %s", got)
	}
	for k, r := range b.sheet.Scene.Project.Resources {
		if holds := b.sheet.Scene.HoldsUp(k); holds != (r.Name == "Crane") {
			t.Errorf("that %s holds up the finish is %v", r.Name, holds)
		}
	}
	b.SetSelection(Select("4"), nil)
	if got := laneNames(b); got != "Hands Crane Van Idle" {
		t.Errorf("with the sweeping selected, the order is %s", got)
	}
}

func TestClickingAColumnSelectsItsActivities(t *testing.T) {
	b := queueBoard(t)
	const hands = 2
	y := b.sheet.Lanes().Top + (hands+0.5)*view.LaneHeight
	firstDay := draw.Point{X: b.sheet.Bar(3).Middle().X, Y: y}
	if tip := strings.Join(b.describeAt(firstDay), "\n"); !strings.Contains(tip, "4 Sweep: 1") || strings.Contains(tip, "Hoist") {
		t.Errorf("the first day's column says:\n%s", tip)
	}
	for at, want := range map[draw.Point][]project.ID{
		firstDay:                             {"1", "4"},
		{X: b.sheet.Bar(1).Middle().X, Y: y}: {"2"},
		{X: b.sheet.Bar(2).Middle().X, Y: y}: nil,
		{X: 30, Y: y}:                        {"1", "2", "4"},
	} {
		click := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
		click.Position = fyne.NewPos(float32(at.X), float32(at.Y))
		b.MouseDown(click)
		b.MouseUp(click)
		if got := slices.Sorted(maps.Keys(b.selection.IDs)); !slices.Equal(got, want) {
			t.Errorf("a click at %v selects %v, want %v", at, got, want)
		}
		if got := laneNames(b); got != "Crane Van Hands Idle" {
			t.Errorf("a click at %v reorders the histograms to %s", at, got)
		}
	}
}
