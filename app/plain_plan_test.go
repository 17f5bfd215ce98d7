package app

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func buttonsInSight(object fyne.CanvasObject) (labels []string) {
	if !object.Visible() {
		return nil
	}
	if button, isButton := object.(*controls.Button); isButton {
		return []string{button.Text}
	}
	for _, child := range controls.Children(object) {
		labels = append(labels, buttonsInSight(child)...)
	}
	return labels
}

// wantButtons checks which of some buttons are in sight. Both lists have semicolons between their labels.
func (r *rig) wantButtons(among, want string) {
	r.tb.Helper()
	shown := buttonsInSight(r.Content())
	got := slices.DeleteFunc(strings.Split(among, ";"), func(label string) bool { return !slices.Contains(shown, label) })
	if strings.Join(got, ";") != want {
		r.tb.Errorf("%q are in sight, not %q", got, want)
	}
}

func TestTheMenusBesideTheTabsComeAsThePlanGrows(t *testing.T) {
	const menus = "Show;Sort;Columns;Bars"
	r := newRig(t, project.New())
	r.wantButtons(menus, "")
	r.Type("A\n")
	r.wantButtons(menus, "Columns;Bars")
	r.Open(projecttest.Plan("", slices.Repeat([]string{"A|1d"}, 9)...))
	r.wantButtons(menus, menus)
}

func TestIgnoreResourcesShowsWhereItMatters(t *testing.T) {
	r := newRig(t, projecttest.Plan("", "A|1d"))
	want := func(where string, shown bool) {
		t.Helper()
		if r.gantt.IgnoreResources.Visible() != shown {
			t.Errorf("%s, want it shown: %t", where, shown)
		}
	}
	want("without resources", false)
	r.Set(0, document.Needs, "Ann")
	want("over the chart", true)
	r.host.Show(panel.Risk)
	want("over Risk", false)
	r.bench.IgnoreResources(true)
	want("once it is ticked", true)
}

func TestUnusedFoldsWaitBehindOneButton(t *testing.T) {
	const folds = "Ways to do it;Progress;Cost;Text fields;More details"
	r := newRig(t, nil)
	inspect := func() {
		r.Open(projecttest.Plan("", "A|1d"))
		r.bench.Select(chart.Select("1"))
		r.host.Inspect(true)
	}
	inspect()
	r.wantButtons(folds, "More details")
	r.Set(0, document.Cost, "100")
	r.wantButtons(folds, "Cost;More details")
	r.Press("More details")
	r.wantButtons(folds, "Ways to do it;Progress;Cost;Text fields")
	if r.host.Canvas.Focused() != r.Button("Ways to do it") {
		t.Error("the keyboard is not on the first of them")
	}
	inspect()
	r.wantButtons(folds, "More details")
}

func TestAPlainPlanIsAskedNothingOfCostsOrGuessedCapacities(t *testing.T) {
	const deeper = "Set capacities…;Finish against cost"
	r := newRig(t, projecttest.Plan("Ann", "A|1d||Ann"))
	r.host.Show(panel.Resources)
	r.wantButtons(deeper, "")
	r.host.Show("What if")
	r.wantButtons(deeper, "")
	r.Set(0, document.Cost, "100")
	r.wantButtons(deeper, "Finish against cost")
}

func TestSelectAllUnderResourcesTakesThem(t *testing.T) {
	r := newRig(t, projecttest.Plan("Ann;Ben;Cy", "A|1d||Ann", "B|1d"))
	r.host.Show(panel.Resources)
	r.run("Select All")
	r.WantText("3 resources are selected")
	if ids := r.bench.Selection().IDs; len(ids) > 1 {
		t.Errorf("the activities %v are selected too", ids)
	}
}
