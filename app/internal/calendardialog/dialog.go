// Package calendardialog holds the dialogs that edit when work happens: calendars, public holidays and leave.
// The window and any panel may open them. Each is one undo step.
package calendardialog

import (
	"errors"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendars"
	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
)

var cancel = controls.Choice{Label: "Cancel"}

// dialog edits a plan's name and calendars, one page at a time.
type dialog struct {
	bench   *workbench.Workbench
	host    *panel.Host
	dialogs *controls.Dialogs
	sheet   *controls.Sheet

	plan *project.Project
	form *calendars.Form
	page *calendars.Page
	// applied lists what waits for the edit to be accepted.
	applied []func()
	// extra, if set, is part of the same edit.
	extra func(*document.Draft)

	start   *controls.Entry
	undated *widget.Label
	more    *controls.Fold
	pages   *pageBar
	week    *weekForm
	days    *daysForm
}

// Ask edits the plan's name and calendars. It opens at a named calendar or, for no name, the project's.
func Ask(bench *workbench.Workbench, host *panel.Host, name string) {
	d := newDialog(bench, host)
	d.open(d.form.Page(name))
	if name == "" {
		d.focus(d.start)
	} else {
		host.Canvas.Focus(d.week.pattern)
	}
}

// askNew is Ask with a new calendar, which use hands to its first user.
func askNew(bench *workbench.Workbench, host *panel.Host, name string, use func(*document.Draft, string)) {
	d := newDialog(bench, host)
	page := d.form.Add(name)
	d.extra = func(draft *document.Draft) {
		if d.form.Has(page) {
			use(draft, page.NameToApply())
		}
	}
	d.open(page)
	host.Canvas.Focus(d.week.pattern)
}

func newDialog(bench *workbench.Workbench, host *panel.Host) *dialog {
	plan := bench.Document().Project
	return &dialog{bench: bench, host: host, dialogs: host.Dialogs, plan: plan, form: calendars.NewForm(plan)}
}

func (d *dialog) open(page *calendars.Page) {
	const width, weekWidth = 1160, 290
	d.page = page
	d.pages = newPageBar(d)
	d.week = newWeekForm(d)
	d.days = newDaysForm(d)
	middle := controls.Beside(controls.WithWidth(weekWidth, d.week.view), d.days.view)
	body := container.NewVBox(d.heading(), widget.NewSeparator(), d.pages.view, middle, d.settings())
	d.sheet = d.dialogs.Ask("Name and calendar", width, body, cancel, controls.Choice{Label: "Apply", Check: d.apply})
	d.show(page)
}

func (d *dialog) focus(entry *controls.Entry) {
	d.host.Canvas.Focus(entry)
	entry.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// entryFor returns an entry that keeps a text of the form up to date.
func (d *dialog) entryFor(text *string, hint string) *controls.Entry {
	entry := d.dialogs.NewEntry(*text, hint)
	entry.OnChanged = func(typed string) {
		*text = typed
		d.edited()
	}
	return entry
}

func (d *dialog) heading() fyne.CanvasObject {
	d.start = d.entryFor(&d.form.Start, "none")
	d.start.AddDatePicker(func() *project.Calendar { return &d.plan.Calendar })
	d.undated = controls.Muted("Without one, time counts from 0 and has no weeks or holidays.")
	fields := container.NewHBox(
		controls.WithWidth(labelWidth, widget.NewLabel("Plan")),
		controls.WithWidth(firstFieldWidth, d.entryFor(&d.form.Name, "its name on exports")),
		widget.NewLabel("Start date"),
		controls.WithWidth(170, d.start),
	)
	return controls.Beside(fields, d.undated)
}

func (d *dialog) settings() fyne.CanvasObject {
	lagRules := []string{"the successor's calendar", "the predecessor's calendar"}
	lags := d.dialogs.NewSelect(lagRules, lagRules[0], func(i int) { d.form.LagsOnPredecessor = i == 1 })
	if d.form.LagsOnPredecessor {
		lags.Selected = lagRules[1]
	}
	d.more = controls.NewFold("Hours in a day, and lags", container.NewHBox(
		widget.NewLabel("1d is"),
		controls.WithWidth(54, d.entryFor(&d.form.HoursPerDay, "")),
		widget.NewLabel("hours, and 1w is"),
		controls.WithWidth(54, d.entryFor(&d.form.HoursPerWeek, "")),
		widget.NewLabel("hours, on every calendar.  A lag runs on"),
		controls.WithWidth(220, lags),
	))
	d.more.SetOpen(d.form.HasUnusualSettings())
	d.more.OnToggled = func() { d.sheet.ShowProblem("") }
	return d.more.View
}

// show turns to a calendar.
func (d *dialog) show(page *calendars.Page) {
	d.page = page
	d.week.show()
	d.days.showSelection()
	d.edited()
}

// edited follows every change to the form.
func (d *dialog) edited() {
	controls.SetVisible(d.undated, !d.form.Dated())
	d.pages.show()
	d.week.showSummary()
	d.days.showDays()
	d.sheet.Edited()
}

func (d *dialog) apply() error {
	err := try(d.bench, d.plan, "Change calendar", func(draft *document.Draft) error {
		if err := d.form.Apply(draft); err != nil {
			return err
		}
		if d.extra != nil {
			d.extra(draft)
		}
		return nil
	})
	var onPage calendars.PageError
	if errors.As(err, &onPage) {
		d.show(onPage.Page)
	} else if errors.As(err, new(calendars.LengthError)) {
		d.more.SetOpen(true)
	}
	if err != nil {
		return err
	}
	for _, then := range d.applied {
		then()
	}
	return nil
}
