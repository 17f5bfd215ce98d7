package plots

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"maoa/solver/project"
	"maoa/widgets/display"
)

func TestTheArrowKeysPassAnActivityWithAPinAndADeadline(t *testing.T) {
	test.NewTempApp(t)
	var chosen []project.ID
	r := NewRanking(func(id project.ID) { chosen = append(chosen, id) })
	r.Resize(fyne.NewSize(400, 300))
	r.Set(display.RiskTable{Lines: []display.RiskLine{{ID: "1"}, {ID: "1"}, {ID: "2"}, {ID: "1"}, {ID: "3"}}})
	for range 5 {
		r.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
	}
	if want := []project.ID{"1", "1", "2", "1", "3"}; !slices.Equal(chosen, want) {
		t.Errorf("Down goes through %v, want %v", chosen, want)
	}
}
