package app

import (
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

const holidayExamples = `For example:
2026-05-01 May Day
2026-12-24 to 2026-12-26 Christmas
2026-06-13 Extra shift = 08:00-12:00`

// askSettings edits the project's name and calendar, as one step.
func askSettings(bench *workbench.Workbench, host *panel.Host) {
	plan := bench.Document().Project
	name := plan.Name
	calendar := document.FormOf(&plan.Calendar)
	entryFor := func(text *string, hint string) *controls.Entry {
		entry := host.Dialogs.NewEntry(*text, hint)
		entry.OnChanged = func(typed string) { *text = typed }
		return entry
	}

	start := entryFor(&calendar.Start, "none: count working time from 0")
	picker := host.Dialogs.DatePicker(start, func() string { return start.Text }, start.SetText)
	left := controls.Form(
		widget.NewLabel("Name"), entryFor(&name, "shown on exports"),
		widget.NewLabel("Start date"), container.NewBorder(nil, nil, nil, picker, start),
	)
	for i := range calendar.Week {
		day := time.Weekday((i + 1) % 7) // from Monday
		left.Add(widget.NewLabel(day.String()))
		left.Add(entryFor(&calendar.Week[day], "day off"))
	}
	left.Add(widget.NewLabel("1d is"))
	left.Add(container.NewHBox(
		controls.WithWidth(54, entryFor(&calendar.HoursPerDay, "")),
		widget.NewLabel("hours, and 1w is"),
		controls.WithWidth(54, entryFor(&calendar.HoursPerWeek, "")),
		widget.NewLabel("hours"),
	))

	holidays := entryFor(&calendar.Holidays, "")
	holidays.MultiLine = true
	heading := controls.Heading("Holidays, one to a line")
	right := container.NewBorder(heading, widgets.NewNote(holidayExamples), nil, nil, holidays)

	apply := func() error {
		return bench.Try("Change calendar", func(d *document.Draft) error {
			d.Name = strings.TrimSpace(name)
			return d.SetCalendarFrom(calendar)
		})
	}
	body := container.NewGridWithColumns(2, left, controls.Inset(4, right))
	host.Dialogs.Ask("Name and calendar", 780, body, cancel, controls.Choice{Label: "Apply", Check: apply})
	host.Canvas.Focus(start)
	start.TypedShortcut(&fyne.ShortcutSelectAll{})
}
