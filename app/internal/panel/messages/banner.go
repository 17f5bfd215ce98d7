package messages

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// banner shows the plan's faults, one at a time.
type banner struct {
	bench *workbench.Workbench
	host  *panel.Host
	view  *fyne.Container

	text       *widget.Label
	mend, next *controls.Button
	// shown is an index of the document's faults.
	shown int
}

func newBanner(bench *workbench.Workbench, host *panel.Host) *banner {
	b := &banner{bench: bench, host: host, text: controls.Paragraph("")}
	b.text.Importance = widget.DangerImportance
	b.mend = controls.NewButton("", nil, nil)
	b.next = controls.NewButton("Show", nil, b.showNext)
	icon := widget.NewIcon(theme.NewErrorThemedResource(theme.ErrorIcon()))
	buttons := container.NewCenter(container.NewHBox(b.mend, b.next))
	b.view = controls.Inset(4, container.NewBorder(nil, nil, icon, buttons, b.text))
	b.view.Hide()
	bench.Subscribe(workbench.SceneChanged, b.refresh)
	return b
}

func (b *banner) refresh() {
	faults := b.bench.Document().Faults
	controls.SetVisible(b.view, len(faults) > 0)
	if len(faults) == 0 {
		return
	}
	b.shown %= len(faults)
	text := faults[b.shown].Message
	next := "Show"
	if len(faults) > 1 {
		text = fmt.Sprintf("Problem %d of %d: %s", b.shown+1, len(faults), text)
		next = "Show next"
	}
	controls.SetText(b.text, text)
	b.next.SetText(next)

	need, offer := workbench.Shortage(faults[b.shown:])
	b.mend.OnTapped = func() {
		b.bench.Apply("Raise capacity", func(d *document.Draft) { d.Provide(need) })
	}
	b.mend.SetText(offerLabel(offer))
	controls.SetVisible(b.mend, offer != "")
}

// showNext goes on to the next fault, and selects its activities.
func (b *banner) showNext() {
	b.shown++
	b.refresh()
	fault := b.bench.Document().Faults[b.shown]
	if fault.Kind == project.OutOfStock {
		b.host.Show(panel.Resources)
		return
	}
	b.host.Show(panel.Gantt)
	b.bench.Select(chart.Select(fault.Activities...))
}
