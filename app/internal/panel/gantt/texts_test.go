package gantt

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2/test"

	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func TestTextFieldsAreTypedAndPastedInTheGrid(t *testing.T) {
	plan := projecttest.Plan("", "Dig|1d", "Pour|1d")
	plan.Fields = []string{"Name", "Area"}
	r, p := newRig(t, plan)
	for _, column := p.board.CursorCell(); column != chart.TextColumn(0); _, column = p.board.CursorCell() {
		r.Type("→")
	}
	r.Type("Ann\tNorth\t")
	clipboard := test.NewClipboard()
	clipboard.SetContent("Bob\tSouth\n")
	p.Paste(clipboard)
	wantColumn(t, r, chart.TextColumn(0), "Ann", "Bob")
	wantColumn(t, r, chart.TextColumn(1), "North", "South")
	wantColumn(t, r, chart.Name, "Dig", "Pour")
	if got := r.Doc().Project.Fields; !slices.Equal(got, plan.Fields) {
		t.Errorf("the fields are %q", got)
	}
}
