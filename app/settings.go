package app

import (
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets"
)

// askSettings edits the project's name and calendar, as one step.
func (w *window) askSettings() {
	f := document.FormOf(&w.doc.Project.Calendar)
	entryFor := func(text *string, hint string) *dialogEntry {
		entry := w.newEntry(*text, hint)
		entry.OnChanged = func(typed string) { *text = typed }
		return entry
	}
	name := w.doc.Project.Name
	start := entryFor(&f.Start, "none: count working time from 0")
	left := form(widget.NewLabel("Name"), entryFor(&name, "shown on exports"),
		widget.NewLabel("Start date"), container.NewBorder(nil, nil, nil, w.datePicker(start), start))
	for i := range f.Week {
		day := time.Weekday((i + 1) % 7)
		left.Add(widget.NewLabel(day.String()))
		left.Add(entryFor(&f.Week[day], "day off"))
	}
	left.Add(widget.NewLabel("1d is"))
	left.Add(container.NewHBox(withWidth(54, entryFor(&f.HoursPerDay, "")), widget.NewLabel("hours, and 1w is"), withWidth(54, entryFor(&f.HoursPerWeek, "")), widget.NewLabel("hours")))
	holidays := entryFor(&f.Holidays, "")
	holidays.MultiLine = true
	right := container.NewBorder(heading("Holidays, one to a line"),
		widgets.NewNote("For example:\n2026-05-01 May Day\n2026-12-24 to 2026-12-26 Christmas\n2026-06-13 Extra shift = 08:00-12:00"), nil, nil, holidays)
	w.ask("Name and calendar", 780, container.NewGridWithColumns(2, left, inset(4, right)), choice{label: "Cancel"}, choice{label: "Apply", check: func() error {
		return w.try("Change calendar", func(d *document.Draft) error {
			d.Name = strings.TrimSpace(name)
			return d.SetCalendarFrom(f)
		})
	}})
	w.Canvas().Focus(start)
	start.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// datePicker returns a button that fills an entry from a month's calendar.
func (w *window) datePicker(entry *dialogEntry) *button {
	button := newButton("", theme.CalendarIcon(), nil)
	button.OnTapped = func() {
		shown := time.Now()
		if t, err := project.ParseDate(entry.Text, project.Start); err == nil {
			shown = t.Clock()
		}
		var popUp *widget.PopUp
		month := widget.NewCalendar(shown, func(day time.Time) {
			entry.SetText(day.Format(time.DateOnly))
			popUp.Hide()
		})
		backing := canvas.NewRectangle(theme.Color(theme.ColorNameMenuBackground))
		popUp = widget.NewPopUp(container.NewStack(backing, withWidth(290, month)), w.Canvas())
		popUp.ShowAtRelativePosition(fyne.NewPos(0, entry.Size().Height), entry)
	}
	return button
}
