package controls

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/solver/project"
)

// DatePicker returns a button that drops a month's calendar under an entry, in a dialog or a panel.
// The calendar opens at the date that typed returns, or else today.
func (d *Dialogs) DatePicker(entry fyne.CanvasObject, typed func() string, picked func(date string)) *Button {
	return NewButton("", theme.CalendarIcon(), func() {
		shown := time.Now()
		if t, err := project.ParseDate(typed(), project.Start); err == nil {
			shown = t.Clock()
		}
		var popUp *widget.PopUp
		month := widget.NewCalendar(shown, func(day time.Time) {
			picked(day.Format(time.DateOnly))
			popUp.Hide()
		})
		backing := canvas.NewRectangle(theme.Color(theme.ColorNameMenuBackground))
		popUp = widget.NewPopUp(container.NewStack(backing, WithWidth(290, month)), d.canvas)
		popUp.ShowAtRelativePosition(fyne.NewPos(0, entry.Size().Height), entry)
	})
}
