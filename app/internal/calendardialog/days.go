package calendardialog

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendars"
	"maoa/app/internal/controls"
	"maoa/app/internal/holidays"
	"maoa/solver/project"
)

// What the selected days can be, in the order of their buttons.
const (
	asUsual = iota
	dayOff
	otherHours
)

// daysForm is the month view, with the selected days' details and the year's special days beside it.
type daysForm struct {
	dialog *dialog
	view   *fyne.Container
	month  *controls.Month

	selected    *widget.Label
	kinds       [3]*controls.Button
	name, hours *controls.Entry
	listHeading *widget.Label
	list        *dayList
}

func newDaysForm(d *dialog) *daysForm {
	const sideWidth = 276
	f := &daysForm{dialog: d, selected: controls.Heading(""), listHeading: controls.Heading("")}
	first := controls.UsualDay(&d.plan.Calendar)
	f.month = d.dialogs.NewMonth(first, func(day project.Time) calendars.Day { return d.page.Day(day) })
	f.month.OnMoved = func() {
		f.showSelection()
		f.showList()
	}
	f.month.OnSpace = f.toggleDayOff
	f.list = newDayList(f.month, "None. Click or drag across days, and choose Day off or Other hours.")

	kinds := container.NewGridWithColumns(len(f.kinds))
	for kind, label := range [...]string{asUsual: "As usual", dayOff: "Day off", otherHours: "Other hours"} {
		f.kinds[kind] = controls.NewButton(label, nil, func() { f.choose(kind) })
		kinds.Add(f.kinds[kind])
	}
	f.name = d.dialogs.NewEntry("", "such as Shutdown")
	f.hours = d.dialogs.NewEntry("", "such as 08:00-12:00")
	f.name.OnChanged = func(string) { f.storeTyped() }
	f.hours.OnChanged = f.name.OnChanged
	details := controls.Form(widget.NewLabel("Name"), f.name, widget.NewLabel("Hours"), f.hours)

	top := container.NewVBox(f.selected, kinds, details, f.listHeading)
	public := controls.NewButton("Public holidays…", nil, f.askHolidays)
	side := container.NewBorder(top, public, nil, nil, f.list.view)
	f.view = container.NewBorder(nil, nil, nil, controls.WithWidth(sideWidth, side), controls.Gutters(f.month.View))
	return f
}

func (f *daysForm) choose(kind int) {
	d := f.dialog
	special, _ := d.page.SpecialThroughout(f.month.Selection())
	switch kind {
	case asUsual:
		d.page.ClearSpecial(special.Interval)
	case dayOff:
		special.Hours = ""
		d.page.SetSpecial(special)
	case otherHours:
		if special.Off() {
			special.Hours = d.page.UsualHours()
		}
		d.page.SetSpecial(special)
	}
	f.showSelection()
	d.edited()
	if kind == otherHours {
		d.focus(f.hours)
	}
}

func (f *daysForm) toggleDayOff() {
	if _, likeness := f.dialog.page.SpecialThroughout(f.month.Selection()); likeness == calendars.AllAlike {
		f.choose(asUsual)
	} else {
		f.choose(dayOff)
	}
}

// storeTyped makes the selected days special, so that naming them is enough to make them a holiday.
func (f *daysForm) storeTyped() {
	f.dialog.page.SetSpecial(calendars.Special{Interval: f.month.Selection(), Name: f.name.Text, Hours: f.hours.Text})
	f.showKind()
	f.dialog.edited()
}

func (f *daysForm) showSelection() {
	special, _ := f.dialog.page.SpecialThroughout(f.month.Selection())
	controls.SetText(f.selected, calendars.DescribeDays(special.Interval))
	f.name.ShowText(special.Name)
	f.hours.ShowText(special.Hours)
	f.showKind()
}

func (f *daysForm) showKind() {
	chosen := -1
	switch special, likeness := f.dialog.page.SpecialThroughout(f.month.Selection()); {
	case likeness == calendars.AllUsual:
		chosen = asUsual
	case likeness == calendars.AllAlike && special.Off():
		chosen = dayOff
	case likeness == calendars.AllAlike:
		chosen = otherHours
	}
	for kind, button := range f.kinds {
		importance := widget.MediumImportance
		if kind == chosen {
			importance = widget.HighImportance
		}
		if button.Importance != importance {
			button.Importance = importance
			button.Refresh()
		}
	}
}

func (f *daysForm) showDays() {
	f.month.Refresh()
	f.showList()
}

func (f *daysForm) showList() {
	year := f.month.Shown().Clock().Year()
	newYear := func(year int) project.Time { return project.TimeOf(time.Date(year, 1, 1, 0, 0, 0, 0, time.UTC)) }
	var lines []dayLine
	for _, s := range f.dialog.page.SpecialIn(project.Interval{Start: newYear(year), Finish: newYear(year + 1)}) {
		lines = append(lines, dayLine{s.Interval, s.Caption()})
	}
	heading := "Special days in %d"
	if f.dialog.page.Named() {
		heading = "Its own special days in %d"
	}
	controls.SetText(f.listHeading, fmt.Sprintf(heading, year))
	f.list.show(lines)
	f.list.reveal(f.month.Shown())
}

func (f *daysForm) askHolidays() {
	d := f.dialog
	years := func(place *holidays.Place) holidays.Set { return d.form.Covering(d.bench.HolidaysOf(place)) }
	askHolidays(d.bench, d.host, d.page, years, func(change holidayChange) error {
		d.page.ChangeHolidays(change.remove, change.add)
		d.applied = append(d.applied, change.applied)
		d.show(d.page)
		return nil
	})
}
