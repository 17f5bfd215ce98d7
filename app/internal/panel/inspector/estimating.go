package inspector

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/costdialog"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// estimatingForm has a fold for the fixed cost, and one for the range of durations.
type estimatingForm struct {
	cost, durations *planFold
	// makeUp and warning are of a single row.
	makeUp, warning *widget.Label
}

// newEstimatingForm takes the fields, with their labels, from the form that sets them.
func newEstimatingForm(
	bench *workbench.Workbench, host *panel.Host, field func(document.Field) fyne.CanvasObject,
) *estimatingForm {
	e := &estimatingForm{makeUp: widgets.NewNote(""), warning: widgets.NewNote("")}
	e.warning.Importance = widget.DangerImportance
	e.makeUp.Hidden, e.warning.Hidden = true, true
	plan := controls.FlatButton("Daily cost and currency…", nil, func() { costdialog.Ask(bench, host) })
	e.cost = newPlanFold(bench, "Cost", controls.TightColumn(field(document.Cost), e.makeUp, container.NewHBox(plan)))
	ends := container.NewVBox(field(document.Optimistic), field(document.Pessimistic))
	e.durations = newPlanFold(bench, "Range of durations", controls.TightColumn(ends, e.warning))
	return e
}

func (e *estimatingForm) openIfUsed(scene *chart.Scene) {
	e.cost.openIf(func(*project.Project) bool { return scene.HasCosts() })
	e.durations.openIf((*project.Project).HasUncertainty)
}

func (e *estimatingForm) show(scene *chart.Scene, row int) {
	e.openIfUsed(scene)
	showNote(e.makeUp, strings.Join(scene.DescribeCost(row), "\n"))
	showNote(e.warning, strings.TrimSpace(scene.Warning(row, chart.Optimistic)+"\n"+scene.Warning(row, chart.Pessimistic)))
}

func showNote(label *widget.Label, text string) {
	controls.SetText(label, text)
	controls.SetVisible(label, text != "")
}
