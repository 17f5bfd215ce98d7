package calendardialog

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendars"
	"maoa/app/internal/controls"
	"maoa/widgets"
)

// weekForm edits the hours of each weekday.
type weekForm struct {
	dialog *dialog
	view   *fyne.Container

	pattern *controls.Select
	// These are indexed by time.Weekday.
	works    [7]*controls.Check
	hours    [7]*controls.Entry
	holidays *controls.Check
	summary  *widget.Label
}

func newWeekForm(d *dialog) *weekForm {
	w := &weekForm{dialog: d, summary: controls.Hint("")}
	w.pattern = d.dialogs.NewSelect(nil, "", w.choosePattern)
	w.pattern.PlaceHolder = "Choose a pattern"
	for _, pattern := range calendars.Patterns() {
		w.pattern.Options = append(w.pattern.Options, pattern.Name)
	}
	w.view = container.NewVBox(controls.Beside(controls.WithWidth(labelWidth, controls.Heading("Week")), w.pattern))
	for _, day := range calendars.Weekdays() {
		w.view.Add(w.newRow(day))
	}
	w.holidays = d.dialogs.NewCheck("Has the project's holidays", func(has bool) {
		d.page.WorksHolidays = !has
		d.days.showSelection()
		d.edited()
	})
	w.view.Add(controls.TightColumn(w.holidays, w.summary))
	return w
}

func (w *weekForm) newRow(day time.Weekday) fyne.CanvasObject {
	d := w.dialog
	w.works[day] = d.dialogs.NewCheck(day.String()[:3], func(works bool) {
		d.page.SetWorks(day, works)
		w.hours[day].ShowText(d.page.Week[day])
		d.edited()
	})
	w.hours[day] = d.dialogs.NewEntry("", "day off")
	w.hours[day].OnChanged = func(text string) {
		d.page.Week[day] = text
		w.works[day].ShowTicked(d.page.Works(day))
		d.edited()
	}
	return controls.Beside(controls.WithWidth(labelWidth, w.works[day]), w.hours[day])
}

func (w *weekForm) choosePattern(i int) {
	d := w.dialog
	d.form.SetPattern(d.page, calendars.Patterns()[i])
	d.show(d.page)
}

func (w *weekForm) show() {
	page := w.dialog.page
	for _, day := range calendars.Weekdays() {
		w.works[day].ShowTicked(page.Works(day))
		w.hours[day].ShowText(page.Week[day])
	}
	w.holidays.ShowTicked(!page.WorksHolidays)
	controls.SetVisible(w.holidays, page.Named())
}

func (w *weekForm) showSummary() {
	d := w.dialog
	controls.SetChoice(&w.pattern.Select, d.form.PatternOf(d.page))
	text, err := d.page.DescribeWeek()
	if err != nil {
		text = widgets.Sentence(err)
	}
	controls.SetText(w.summary, text)
}
