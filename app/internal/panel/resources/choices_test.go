package resources

import (
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestSkillsAreFoldedAwayUntilTheyAreWanted(t *testing.T) {
	r, _ := newRig(t, projecttest.Plan("Ann", "Weld|1d"))
	if strings.Contains(r.Text(), "Used up") {
		t.Error("a plain plan has a column for stocks")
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

func TestAStockSaysWhatIsUsedAndEveryColumnFits(t *testing.T) {
	const widthAt1280 = 1005
	for _, rate := range []project.Money{0, 100} {
		plan := workbenchtest.Dated(projecttest.Plan("Ann;Budget[500]", "Weld|1d||Ann;Budget[200]"))
		plan.Resources[0].Rate, plan.Resources[1].UsedUp = rate, true
		r, p := newRig(t, plan)
		r.WantText("The schedule uses 200 of 500")
		if width := p.rows.MinSize().Width + 20; width > widthAt1280 {
			t.Errorf("with a rate of %s, the rows are %v wide", rate, width)
		}
	}
}
