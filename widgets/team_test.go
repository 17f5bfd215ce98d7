package widgets

import (
	"fmt"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"maoa/solver/project"
	"maoa/widgets/internal/charttest"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// newTeam shows two activities of Ann's and one of Ben's, and takes the selections that it asks for.
func newTeam(t *testing.T) *Team {
	t.Helper()
	test.NewTempApp(t)
	scene := charttest.Scene(t, charttest.Plan("Ann;Ben;Cy", "Dig|5d||Ann", "Pour|5d|1|Ann", "Paint|3d|1|Ben", "Cure|40d"))
	board := NewBoard()
	board.Resize(fyne.NewSize(1000, 500))
	board.Open(scene)
	team := NewTeam(board)
	team.Events = Events{OnSelect: team.SetSelection, OnInspect: func(bool) {}}
	team.Resize(board.Size())
	team.SetScene(scene, nil, "")
	return team
}

func (t *Team) pressAt(at draw.Point) {
	position := fyne.NewPos(float32(at.X), float32(at.Y))
	t.MouseDown(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: position}, Button: desktop.MouseButtonPrimary})
}

func (t *Team) dragTo(at draw.Point) {
	t.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(float32(at.X), float32(at.Y))}})
}

func TestDraggingHandsOverWhatIsSelectedOnTheLine(t *testing.T) {
	team, asked := newTeam(t), ""
	team.Obstacle = func([]int, string, string) string { return "" }
	team.OnReassign = func(rows []int, from, to string) { asked += fmt.Sprintf("%v from %s to %s.", rows, from, to) }
	team.SetSelection(Select("1", "2", "3"))
	bar := team.view.BarAt(view.Place{Row: 1}).Middle()
	for _, drop := range []struct {
		line   int
		escape bool
	}{{0, false}, {1, true}, {2, false}} {
		team.pressAt(bar)
		team.dragTo(team.view.Band(drop.line).Middle())
		if drop.escape {
			team.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
		}
		team.DragEnd()
	}
	if asked != "[0 1] from Ann to Cy." {
		t.Errorf("it asked for %q", asked)
	}
}

func TestNextWeekFillsBothCharts(t *testing.T) {
	team := newTeam(t)
	team.pressAt(team.weekButtons()[1].box.Middle())
	team.DragEnd()
	for name, sheet := range map[string]*view.Sheet{"team": &team.view.Sheet, "board": &team.board.sheet} {
		first, last := sheet.TimeAt(sheet.Gantt().Left), sheet.TimeAt(sheet.Gantt().Right)
		if first.Midnight() != charttest.March(7, 0) || last.Midnight() != charttest.March(15, 0) {
			t.Errorf("the %s shows %v to %v", name, first.Clock(), last.Clock())
		}
	}
	team.pressAt(draw.Point{X: 20, Y: team.view.Band(0).Middle().Y})
	team.DragEnd()
	if selected := team.selection.IDs; len(selected) != 1 || !selected["2"] {
		t.Errorf("Ann's name selects %v", selected)
	}
}

func TestKeysMoveAmongTheTeamsBars(t *testing.T) {
	team := newTeam(t)
	for i, step := range []struct {
		key      fyne.KeyName
		resource string
		current  project.ID
	}{
		{fyne.KeyDown, "Ann", "1"}, {fyne.KeyRight, "Ann", "2"}, {fyne.KeyDown, "Ben", "3"},
		{fyne.KeyUp, "Ann", "2"}, {fyne.KeyLeft, "Ann", "1"}, {fyne.KeyLeft, "Ann", "1"},
	} {
		team.TypedKey(&fyne.KeyEvent{Name: step.key})
		if name, _ := team.Resource(); name != step.resource || team.selection.Current != step.current {
			t.Fatalf("step %d is on %q of %s", i, team.selection.Current, name)
		}
	}
	team.TypedRune('c')
	if name, _ := team.Resource(); name != "Cy" || len(team.selection.IDs) > 0 {
		t.Errorf("a letter goes to %s, and selects %v", name, team.selection.IDs)
	}
}
