package messages

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
)

// overloads is the banner of an import that has not been levelled. It stays until that is done.
type overloads struct {
	bench *workbench.Workbench
	view  *fyne.Container

	text  *widget.Label
	level *controls.Button
}

func newOverloads(bench *workbench.Workbench, host *panel.Host) *overloads {
	o := &overloads{bench: bench, text: controls.Paragraph("")}
	o.level = controls.NewButton(offerLabel("Level resources"), nil, func() {
		if host.CommitTyping() {
			host.FocusView() // the banner goes, and must not take the keyboard along
			bench.Level()
		}
	})
	limits := controls.NewButton("Set capacities…", nil, func() {
		if host.CommitTyping() {
			host.FocusView()
			bench.AskCapacities()
		}
	})
	buttons := container.NewCenter(container.NewHBox(limits, o.level))
	icon := widget.NewIcon(theme.NewWarningThemedResource(theme.WarningIcon()))
	line := container.NewBorder(nil, nil, controls.Inset(4, icon), buttons, o.text)
	o.view = controls.TightColumn(controls.Inset(4, line), widget.NewSeparator())
	o.view.Hide()
	bench.Subscribe(workbench.SceneChanged, o.refresh)
	return o
}

func (o *overloads) refresh() {
	doc := o.bench.Document()
	controls.SetVisible(o.view, doc.Unlevelled())
	if doc.Unlevelled() {
		controls.SetText(o.text, strings.TrimSpace(doc.DescribeOverloads()+" "+o.bench.CapacitiesNote()))
	}
}
