package widgets

import (
	"fmt"
	"testing"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
	"maoa/widgets/internal/view"
)

// deepPlan has long codes, long names and a deep outline, as plans from P6 do.
func deepPlan() *project.Project {
	const depth = 7
	var rows []string
	for range depth + 1 {
		rows = append(rows, "Cast concrete for the foundations of the second basement|3d")
	}
	p := charttest.Plan("", rows...)
	for row := range p.Activities {
		a := &p.Activities[row]
		a.ID, a.Level = project.ID(fmt.Sprintf("HCSWSSZ105%d", row)), row
		if row < depth {
			a.Duration = 0
		}
	}
	p.Activities[depth].Cost, _ = project.ParseMoney("601874.78")
	return p
}

func TestTheColumnsOfCostNeedNoScrollingInADeepPlan(t *testing.T) {
	b := boardOf(t, deepPlan(), 1005)
	v := b.sheet.View
	v.Columns = []chart.Column{
		chart.ID, chart.Name,
		chart.FixedCost, chart.ResourceCost, chart.TotalCost, chart.BaselineCost, chart.CostVariance,
	}
	b.SetView(b.sheet.Scene, v)
	if b.sheet.GridWidth < b.columnsWidth() {
		t.Errorf("the grid shows %v of %v", b.sheet.GridWidth, b.columnsWidth())
	}
}

func TestManyMinutesAreDrawnAsDaysAndTypedExactly(t *testing.T) {
	scene := charttest.Scene(t, charttest.Plan("", "Long|8000m", "Odd|688m", "Short|50m"))
	for row, want := range []string{"16.67d", "1.43d", "50m"} {
		for _, column := range []chart.Column{chart.Duration, chart.Remaining} {
			if got := view.ShownCell(scene, row, column); got != want {
				t.Errorf("%s is drawn as %q, want %q", scene.Title(column), got, want)
			}
		}
	}
	if got := scene.TypedCell(0, chart.Duration); got != "8000m" {
		t.Errorf("it is typed as %q", got)
	}
}
