// Package inspector is the Activity panel: the details of the selected activity or link.
package inspector

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

const selectSomething = "Select an activity to see its details and why it starts when it does, or a link to change it."

// Panel shows the form that fits the selection.
type Panel struct {
	bench *workbench.Workbench
	host  *panel.Host
	view  fyne.CanvasObject

	hint     *widget.Label
	activity *activityForm
	several  *severalForm
	link     *linkForm
	why      *whyPane
	// column holds the form above why.
	column *fyne.Container
}

// New returns the panel.
func New(bench *workbench.Workbench, host *panel.Host) *Panel {
	const overChart = 220 // the panel is too narrow for the names of most imports
	names := &naming{bench: bench, host: host, layer: widgets.NewCompletionLayer(overChart)}
	p := &Panel{
		bench:    bench,
		host:     host,
		hint:     controls.Paragraph(selectSomething),
		activity: newActivityForm(bench, host, names),
		several:  newSeveralForm(bench, host, names),
		why:      newWhyPane(),
		link:     newLinkForm(bench, host.FocusView),
	}
	p.hint.Importance = widget.LowImportance
	form := container.NewVScroll(controls.Inset(4, container.NewVBox(p.hint, p.activity.view, p.several.view, p.link.view)))
	form.OnScrolled = func(fyne.Position) { names.layer.Follow() }
	p.column = container.New(whyLayout{form, p.why}, form, p.why.view)
	p.view = container.NewStack(p.column, names.layer.View)
	host.Follow(p.Name(), workbench.SelectionChanged, p.refresh)
	return p
}

// Name implements panel.Panel.
func (p *Panel) Name() panel.Name { return panel.Activity }

// Content implements panel.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.view }

// Focus implements panel.Panel.
func (p *Panel) Focus() {
	switch {
	case p.link.view.Visible():
		p.host.Canvas.Focus(p.link.lag)
	case p.activity.view.Visible():
		p.host.Canvas.Focus(p.activity.fields[document.Name])
	case p.several.view.Visible():
		p.host.Canvas.Focus(p.several.fields[document.Duration].Field)
	}
}

// PickPin comes forward, and asks for the date to pin the selected activity to.
func (p *Panel) PickPin() { p.PickDate(document.Pin) }

// PickDate comes forward, and asks for one of the selected activity's dates.
func (p *Panel) PickDate(field document.Field) {
	p.host.Show(p.Name())
	picker, entry := p.activity.pickers[field], p.activity.fields[field]
	progress := p.activity.progress
	if picker != nil && p.several.view.Visible() {
		picker, entry, progress = p.several.pickers[field], p.several.fields[field].Field, p.several.progress
	} else if picker == nil || !p.activity.view.Visible() {
		return
	}
	if entry.Disabled() {
		return
	}
	if slices.Contains(document.ProgressFields(), field) {
		progress.open()
	}
	p.view.Refresh() // Fyne would lay it out only before the next frame, too late to place the picker
	p.host.Canvas.Focus(entry)
	p.host.RevealFocus()
	picker.Open()
}

func (p *Panel) refresh() {
	selection := p.bench.Selection()
	row, found := p.bench.Scene().Row(selection.Current)
	several := len(selection.IDs) > 1
	single := found && !several
	controls.SetVisible(p.hint, !found && !several && selection.Link == nil)
	controls.SetVisible(p.activity.view, single)
	controls.SetVisible(p.why.view, single)
	controls.SetVisible(p.several.view, several)
	controls.SetVisible(p.link.view, selection.Link != nil)

	switch {
	case selection.Link != nil:
		p.link.show(*selection.Link)
	case several:
		p.several.show(selection.IDs)
	case single:
		p.activity.show(row)
		p.why.show(p.bench, row)
	}
	p.column.Layout.Layout(nil, p.column.Size())
}

func labelledRow(name string, control fyne.CanvasObject) *fyne.Container {
	return rowAfter(widget.NewLabel(name), control)
}

func rowAfter(label *widget.Label, control fyne.CanvasObject) *fyne.Container {
	return container.NewBorder(nil, nil, controls.WithWidth(76, label), nil, control)
}

// labelled lays a field out after its label, and above its problem.
func labelled(name string, field *widgets.Field) *fyne.Container {
	field.View = controls.TightColumn(labelledRow(name, field), field.Problem)
	return field.View
}

// showValue keeps what is being typed in a field only while the same thing is selected.
func showValue(field *widgets.Field, value string, sameSubject bool) {
	if sameSubject {
		field.Update(value)
	} else {
		field.Reset(value)
	}
}
