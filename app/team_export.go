package app

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets/roster"
)

// teamForm asks whose work to write.
type teamForm struct {
	bench    *workbench.Workbench
	label    *widget.Label
	content  *fyne.Container
	everyone *controls.Check
	ticks    []*controls.Check
}

// newTeamForm begins with everyone, or with the resource that the views are kept to. resized is called when the
// list of names comes or goes.
func newTeamForm(bench *workbench.Workbench, dialogs *controls.Dialogs, resized func()) *teamForm {
	const listHeight = 112
	f := &teamForm{bench: bench, label: widget.NewLabel("For")}
	scene, shown := bench.Scene(), bench.Filter().Resource
	names := controls.TightColumn()
	for _, k := range scene.Histograms {
		tick := dialogs.NewCheck(scene.Project.Resources[k].Name, nil)
		tick.Checked = tick.Text == shown
		f.ticks = append(f.ticks, tick)
		names.Objects = append(names.Objects, tick)
	}
	list := controls.WithHeight(listHeight, container.NewScroll(names))
	list.Hidden = shown == ""
	f.everyone = dialogs.NewCheck("Everyone", func(all bool) {
		controls.SetVisible(list, !all)
		resized()
	})
	f.everyone.Checked = list.Hidden
	f.content = controls.TightColumn(f.everyone, list)
	return f
}

func (f *teamForm) fields() []fyne.CanvasObject { return []fyne.CanvasObject{f.label, f.content} }

func (f *teamForm) adapt(format exportFormat) {
	controls.SetVisible(f.label, format.subject == teamSubject)
	controls.SetVisible(f.content, format.subject == teamSubject)
}

// chosen returns no names for everyone.
func (f *teamForm) chosen() (names []string) {
	for _, tick := range f.ticks {
		if tick.Checked && !f.everyone.Checked {
			names = append(names, tick.Text)
		}
	}
	return names
}

// check checks the page too, and returns the format with the resources that are chosen.
func (f *teamForm) check(format exportFormat, page *pageForm) (exportFormat, error) {
	scene := f.bench.Scene()
	if format.subject != teamSubject {
		return format, page.check(format)
	}
	if !scene.Project.Calendar.Dated {
		return format, errors.New("sheets and calendars need real dates: first give the plan a start date, under Calendar")
	}
	if err := page.check(format); err != nil {
		return format, err
	}
	if format.resources = f.chosen(); !f.everyone.Checked && len(format.resources) == 0 {
		return format, errors.New("tick at least one resource, or Everyone")
	}
	_, err := roster.Range(scene, page.layout.From, page.layout.To)
	return format, err
}

// printView prints what the view in front stands for.
func (f *files) printView() {
	if f.host.InFront(panel.Team) {
		f.askPrintSheets()
	} else {
		f.askPrint()
	}
}

func (f *files) askPrintSheets() {
	var sheet *controls.Sheet
	page := newPageForm(f.bench, f.dialogs, f.prefs)
	people := newTeamForm(f.bench, f.dialogs, func() { sheet.ShowProblem("") })
	format := teamSheets
	page.adapt(format)
	people.adapt(format)
	body := container.NewVBox(
		controls.Paragraph("A sheet for each resource opens in your PDF viewer, ready to print."),
		controls.Form(slices.Concat(people.fields(), page.fields())...),
	)
	sheet = f.dialogs.Ask("Print team sheets", 520, body, cancel, controls.Choice{
		Label: "Preview",
		Check: func() (err error) {
			format, err = people.check(format, page)
			return err
		},
		Then: func() { f.preview(format, page.layout) },
	})
	f.host.Canvas.Focus(people.everyone)
}
