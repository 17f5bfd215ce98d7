package inspector

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// linkForm edits the selected link.
type linkForm struct {
	bench *workbench.Workbench
	view  *fyne.Container

	shown    chart.LinkRef
	ends     *widget.Label
	linkType *widget.Select
	lag      *widgets.Field
}

// newLinkForm returns a form that calls done after Enter or Esc.
func newLinkForm(bench *workbench.Workbench, done func()) *linkForm {
	l := &linkForm{bench: bench, ends: controls.Paragraph("")}
	l.linkType = widget.NewSelect(document.LinkTypeNames(), func(string) { l.setType() })
	l.lag = widgets.NewField("like 2d, -4h or 2ed", bench.SetLag)
	l.lag.OnDone = done
	elapsed := controls.Hint("2ed is two elapsed days: it runs on through nights and weekends, as curing does.")
	l.view = container.NewVBox(
		controls.Heading("Link"),
		l.ends,
		labelledRow("Type", l.linkType),
		labelled("Lag", l.lag),
		elapsed,
		controls.NewButton("Delete link", theme.DeleteIcon(), func() { bench.DeleteSelection() }),
	)
	return l
}

func (l *linkForm) setType() {
	l.bench.SetLinkType(project.LinkType(l.linkType.SelectedIndex()))
	// If that was refused, the list must go back to the type that the link still has.
	if ref := l.bench.Selection().Link; ref != nil {
		l.show(*ref)
	}
}

func (l *linkForm) show(ref chart.LinkRef) {
	scene := l.bench.Scene()
	plan := scene.Project
	link := scene.Link(ref)
	from := plan.Activities[scene.Source(link)].Label()
	to := plan.Activities[ref.Row].Label()
	controls.SetText(l.ends, fmt.Sprintf("From %s to %s.", from, to))
	controls.SetChoice(l.linkType, l.linkType.Options[link.Type])
	showValue(l.lag, link.FormatLag(&plan.Calendar), ref == l.shown)
	l.shown = ref
}
