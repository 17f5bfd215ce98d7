package resources

import (
	"slices"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestSkillsAreFoldedAwayUntilTheyAreWanted(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Ann", "Weld|1d"))
	if want := []string{"Ann|1|0|0%"}; len(p.table.columns) != 6 || !slices.Equal(shownLines(p), want) {
		t.Errorf("a plain plan has %d columns, which read %q", len(p.table.columns), shownLines(p))
	}
	r.Press("Skills and stocks")
	r.Type("Welder\n")
	r.Set(0, document.Needs, "welder")
	r.Press("Rename a skill…")
	r.Press("Delete")
	r.WantRows("Weld|1d")
}

func TestAStockThatFallsShortSaysWhatWouldDo(t *testing.T) {
	plan := projecttest.Plan("Budget[100]", "Weld|1d||Budget[200]")
	plan.Resources[0].UsedUp = true
	r, _ := newRig(t, plan)
	r.WantText("Falls short: raise it to at least 200")
	r.Bench.Apply("Raise", func(d *document.Draft) { d.Provide(r.Doc().Faults[0].Needed) })
	r.WantText("The schedule uses 200 of 200")
}

func TestAStockSaysWhatIsUsedAndEveryHeadingFits(t *testing.T) {
	for _, rate := range []project.Money{0, 100} {
		plan := workbenchtest.Dated(projecttest.Plan("Ann;Budget[500]", "Weld|1d||Ann;Budget[200]"))
		plan.Resources[0].Rate, plan.Resources[1].UsedUp = rate, true
		r, p := newRig(t, plan)
		r.Type("↓")
		r.WantText("The schedule uses 200 of 500")
		for i, c := range p.table.columns {
			if shown := p.table.heading.cells[i].text.Text; shown != c.title {
				t.Errorf("with a rate of %s, a heading reads %q", rate, shown)
			}
		}
	}
}
