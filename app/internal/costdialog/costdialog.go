// Package costdialog asks for a plan's daily cost and currency, and shows how its total is made up.
package costdialog

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Ask shows the dialog.
func Ask(bench *workbench.Workbench, host *panel.Host) {
	if !host.CommitTyping() {
		return
	}
	plan := bench.Document().Project
	daily := host.Dialogs.NewEntry(document.MoneyText(plan.DailyCost), "like 1200")
	currency := host.Dialogs.NewEntry(plan.Currency, "like € or CHF")
	body := container.NewVBox(
		controls.Form(widget.NewLabel("Daily cost"), daily, widget.NewLabel("Currency"), currency),
		controls.Hint("The daily cost runs for each working day until the finish. "+
			"Rates are typed under Resources, and fixed costs in the Activity tab."),
	)
	if scene := bench.Levelled(); scene.HasCosts() {
		body.Add(widget.NewSeparator())
		body.Add(breakdown(scene))
	}
	set := func(d *document.Draft) error { return d.SetPlanCosts(currency.Text, daily.Text) }
	sheet := host.Dialogs.Ask("Costs", 440, body,
		controls.Choice{Label: "Cancel"},
		controls.Choice{Label: "Apply", Check: func() error { return bench.Try("Change the plan's costs", set) }},
	)
	daily.OnChanged = func(string) { sheet.Edited() }
	currency.OnChanged = daily.OnChanged
	host.Canvas.Focus(daily)
}

func breakdown(scene *chart.Scene) fyne.CanvasObject {
	costs := scene.Costs()
	var resources project.Money
	for _, cost := range costs.Resources {
		resources = resources.Plus(cost)
	}
	var lines []fyne.CanvasObject
	add := func(name string, sum project.Money, style fyne.TextStyle) {
		figure := widget.NewLabelWithStyle(scene.Project.DescribeMoney(sum), fyne.TextAlignTrailing, style)
		label := widget.NewLabelWithStyle(name, fyne.TextAlignLeading, style)
		lines = append(lines, container.NewBorder(nil, nil, label, figure))
	}
	add("Fixed costs", max(0, costs.Total-costs.Running-resources), fyne.TextStyle{})
	add("Resources and stocks", resources, fyne.TextStyle{})
	add("Running cost", costs.Running, fyne.TextStyle{})
	add("Total now", costs.Total, fyne.TextStyle{Bold: true})
	if baseline := scene.BaselineCost(); baseline > 0 {
		add("Baseline", baseline, fyne.TextStyle{})
	}
	return controls.Overlapping(lines...)
}
