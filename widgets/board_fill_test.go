package widgets

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func TestTypingStaysInTheColumnWhereASelectionBegan(t *testing.T) {
	test.NewTempApp(t)
	p, b := projecttest.Plan("", "A|1d", "B|1d", "C|1d"), NewBoard()
	var set []int
	b.OnSelect = func(s Selection) { b.SetSelection(s, nil) }
	b.SetTyping(Typing{
		Completer: func([]int, chart.Column) Completer {
			return func(string, int) []Completion { return []Completion{{Label: "Crew", Text: "Crew", Cursor: 4}} }
		},
		OnEditRows: func(rows []int, column chart.Column, text string) error {
			if set = rows; column != chart.Needs || text != "Crew[2]" {
				t.Errorf("%q is entered in column %d", text, column)
			}
			return nil
		},
	})
	b.Open(chart.NewScene(p, project.NewSchedule(p, func(int) project.Work { return 0 }), nil, nil))
	b.Resize(fyne.NewSize(1200, 400))
	b.moveCursor(0, b.sheet.SlotOf(chart.Needs), false)
	b.navigate(fyne.KeyDown, true)
	b.TypedRune('c')

	e, list := b.editor, b.editor.names.list
	if under := e.Position().AddXY(0, e.Size().Height); !list.Visible() || list.Position() != under {
		t.Fatalf("the list is at %v, want %v", list.Position(), under)
	}
	list.Tapped(&fyne.PointEvent{Position: fyne.NewPos(10, 10)})
	for _, r := range "[2]" {
		b.TypedRune(r)
	}
	list.Tapped(&fyne.PointEvent{Position: fyne.NewPos(10, list.Size().Height-5)})
	if !slices.Equal(set, []int{0, 1}) || e.Visible() || list.Visible() {
		t.Errorf("rows %v were set, or the editor stayed", set)
	}
}
