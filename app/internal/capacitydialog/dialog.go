// Package capacitydialog asks which resources have real limits, and what those are.
package capacitydialog

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/capacities"
	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

type dialog struct {
	bench *workbench.Workbench
	host  *panel.Host
	sheet *controls.Sheet
	form  *capacities.Form

	filter  *controls.Entry
	list    *widget.List
	summary *widget.Label
	// showing holds the row that last showed each line. The list has only as many as are in view.
	showing map[*capacities.Line]*row
}

// Ask shows the dialog. Its answer is one undoable step.
func Ask(bench *workbench.Workbench, host *panel.Host) {
	const width, mostRows = 1120, 10
	form, peaksOn := bench.CapacityForm()
	if len(form.Shown) == 0 {
		bench.Tell("No remaining work needs a resource, so there are no capacities to set.")
		return
	}
	d := &dialog{bench: bench, host: host, form: form, showing: map[*capacities.Line]*row{}}
	d.summary = controls.Clipped(form.Summary())
	d.list = widget.NewList(
		func() int { return len(form.Shown) },
		func() fyne.CanvasObject { return newRow(d) },
		func(i int, item fyne.CanvasObject) { item.(*row).show(form.Shown[i]) },
	)
	d.list.OnSelected = func(i int) {
		d.list.UnselectAll()
		d.focus(i)
	}
	rowHeight := newRow(d).MinSize().Height + theme.Padding()
	body := controls.TightColumn(
		widgets.NewNote("Tick the limits that are real, or type others. The rest are shown, but not levelled. "+
			"A peak is the most that is used at once on "+peaksOn+"."),
		controls.Inset(4, d.tools()),
		columns.Headings("Level", "Resource", "Peak", "Largest need", "Stated limit", "Limit", ""),
		widget.NewSeparator(),
		controls.WithHeight(rowHeight*float32(min(mostRows, len(form.Shown))), d.list),
		widget.NewSeparator(),
		d.summary,
	)
	apply := controls.Choice{Label: "Apply and level", Check: d.apply}
	d.sheet = host.Dialogs.Ask("Capacities", width, body, controls.Choice{Label: "Cancel"}, apply)
	d.focus(0)
}

// tools are the filter, and the buttons that set all the lines that pass it.
func (d *dialog) tools() fyne.CanvasObject {
	d.filter = d.host.Dialogs.NewEntry("", "Filter by name")
	d.filter.OnChanged = func(text string) {
		d.form.Filter(text)
		d.list.ScrollToTop()
		d.refresh()
	}
	share := d.host.Dialogs.NewEntry("80", "")
	button := func(label string, change func()) fyne.CanvasObject {
		return controls.NewButton(label, nil, func() {
			change()
			d.refresh()
		})
	}
	useShare := func() {
		err := d.form.UseShareOfPeaks(share.Text)
		d.refresh()
		if err != nil {
			d.sheet.ShowProblem(widgets.Sentence(err))
		}
	}
	share.OnKey = onEnter(useShare)
	d.filter.OnKey = onEnter(func() { d.focus(0) })
	return container.NewHBox(
		controls.WithWidth(220, d.filter),
		layout.NewSpacer(),
		widget.NewLabel("Set all that are listed to"),
		controls.NewButton("Stated limit", nil, d.useStated),
		button("Largest need", d.form.UseLargestNeeds),
		button("Not levelled", d.form.LevelNone),
		widget.NewLabel("or"),
		controls.WithWidth(48, share),
		controls.NewButton("% of peak", nil, useShare),
	)
}

// onEnter keeps Enter from closing the dialog before what was typed has been used.
func onEnter(use func()) func(fyne.KeyName) bool {
	return func(key fyne.KeyName) bool {
		entered := key == fyne.KeyReturn || key == fyne.KeyEnter
		if entered {
			use()
		}
		return entered
	}
}

func (d *dialog) useStated() {
	tooLow := d.form.UseStated()
	d.refresh()
	if tooLow > 0 {
		d.summary.SetText(fmt.Sprintf("%s %s less than one activity needs, and so left unticked.",
			d.form.Summary(), document.Count(tooLow, "stated limit is", "stated limits are")))
	}
}

func (d *dialog) refresh() {
	d.list.Refresh()
	d.edited()
}

func (d *dialog) edited() {
	controls.SetText(d.summary, d.form.Summary())
	d.sheet.Edited()
}

// focus brings a shown line into view, and gives its limit the keyboard.
func (d *dialog) focus(i int) {
	if len(d.form.Shown) == 0 {
		return
	}
	i = max(0, min(i, len(d.form.Shown)-1))
	line := d.form.Shown[i]
	d.list.ScrollTo(i)
	if r := d.showing[line]; r != nil && r.line == line {
		d.host.Canvas.Focus(r.limit)
	}
}

func (d *dialog) apply() error {
	settings, wrong, err := d.form.Settings()
	if err == nil {
		return d.bench.SetCapacities(settings)
	}
	if !slices.Contains(d.form.Shown, wrong) {
		d.filter.SetText("")
	}
	d.focus(slices.Index(d.form.Shown, wrong))
	return err
}
