package gantt

import (
	"testing"

	"fyne.io/fyne/v2/test"

	"maoa/app/internal/panel"
	"maoa/app/internal/panel/paneltest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func newRig(t *testing.T, plan *project.Project) (*paneltest.Rig, *Panel) {
	r := paneltest.New(t)
	p := New(r.Bench, r.Host)
	r.ArrangeAll([]panel.Panel{p, r.Blank("Other")}, []panel.Panel{r.Blank("Side")})
	r.Open(plan)
	p.Focus()
	return r, p
}

func TestTheGridWorksAsASpreadsheet(t *testing.T) {
	r, p := newRig(t, project.New())
	r.Type("Dig\t3\t\tCrew[2]\nPour\t4h\t1SS+1d\nSpare\x1bCure\n")
	r.WantRows("Dig|3d||Crew[2]", "Pour|4h|1SS+1d", "Cure|1d")

	r.Type("↑↑↑→→2\n") // a loop: the text stays, to be corrected
	if r.Host.Canvas.Focused() == p.board || r.Host.CommitTyping() {
		t.Fatal("the editor accepted a loop")
	}
	r.Type("\b3\n⌦")
	r.WantRows("Dig|3d|3|Crew[2]", "Pour|4h", "Cure|1d")

	p.board.PointAtRows()
	r.Type("⌦")
	r.WantRows("Dig|3d|3|Crew[2]", "Cure|1d")
	if current := r.Bench.Selection().Current; current != "3" {
		t.Errorf("after a row was deleted, %q is selected", current)
	}
	r.Bench.Undo()
	r.WantRows("Dig|3d|3|Crew[2]", "Pour|4h", "Cure|1d")
}

func TestCuttingTakesACellOrWholeRows(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Crew", "A|1d||Crew", "B|2d"))
	clipboard := test.NewClipboard()
	r.Type("→→→")
	p.Cut(clipboard)
	r.Type("\n")
	r.WantRows("A|1d", "B|2d")
	if got := clipboard.Content(); got != "Crew" {
		t.Errorf("the cell was cut as %q", got)
	}

	p.SelectAll()
	p.Cut(clipboard)
	r.WantRows()
	p.Paste(clipboard)
	r.WantRows("A|1d", "B|2d")
}

func TestIgnoringResourcesBringsTheChartForwardUntilAnotherPlanOpens(t *testing.T) {
	r, p := newRig(t, project.New())
	r.Host.Show("Other")
	test.Tap(p.IgnoreResources)
	if !r.Bench.IgnoresResources() || !r.Host.InFront(panel.Gantt) {
		t.Error("the box did not filter, or the chart stayed behind")
	}
	r.Open(project.New())
	if p.IgnoreResources.Checked {
		t.Error("the box is still ticked")
	}
}
