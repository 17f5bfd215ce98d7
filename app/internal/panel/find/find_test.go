package find

import (
	"testing"

	"maoa/app/internal/panel"
	"maoa/app/internal/panel/paneltest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestFindGoesRoundTheMatchesOnAChart(t *testing.T) {
	r := paneltest.New(t)
	box := New(r.Bench, r.Host)
	gantt := r.Blank(panel.Gantt)
	r.ArrangeAll([]panel.Panel{r.Blank("Table"), gantt}, []panel.Panel{r.Blank("Side")}, box.View)
	r.Open(projecttest.Plan("", "Dig|1d", "Pour slab|1d", "Pour steps|1d"))

	box.Open()
	for _, step := range []struct {
		keys, count string
		selected    project.ID
	}{
		{"pour", "1 of 2", "2"},
		{"\n", "2 of 2", "3"},
		{"\n", "1 of 2", "2"},
		{"x", "No match", "2"},
		{"\x1b", "", "2"},
	} {
		r.Type(step.keys)
		if got := r.Bench.Selection().Current; got != step.selected || box.count.Text != step.count {
			t.Errorf("after %q, %q is selected and the count is %q", step.keys, got, box.count.Text)
		}
	}
	if r.Host.Canvas.Focused() != gantt.Entry {
		t.Error("Esc did not go to the chart")
	}
}

func TestFindLooksInTextFields(t *testing.T) {
	activities := []project.Activity{{ID: "1", Name: "Dig"}, {ID: "2", Name: "Pour", Fields: []string{"", "North wing"}}}
	if rows := matches(activities, "north"); len(rows) != 1 || rows[0] != 1 {
		t.Errorf("it finds the rows %v", rows)
	}
}
