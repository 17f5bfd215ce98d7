package controls

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendars"
	"maoa/solver/project"
	"maoa/widgets"
)

// DatePicker is an icon in an entry. It, or the Down key, drops a month from which to pick the entry's date.
type DatePicker struct {
	// Near gives the day to open at while no date is typed. Unless it is set, that is UsualDay.
	Near func() project.Time

	dialogs *Dialogs
	icon    *Tappable
	// entry is the Entry inside control, which is what the canvas knows.
	entry   *widget.Entry
	control fyne.CanvasObject
	// calendar gives the days off to show.
	calendar func() *project.Calendar
	picked   func()
}

// AddDatePicker gives a picker to an entry that is in no container yet.
func (e *Entry) AddDatePicker(calendar func() *project.Calendar) *DatePicker {
	p := e.dialogs.newDatePicker(e, &e.Entry, calendar, func() {})
	e.onDown = p.Open
	return p
}

// AddDatePicker gives a picker to a field that is in no container yet. A picked date is entered at once.
func (d *Dialogs) AddDatePicker(field *widgets.Field, calendar func() *project.Calendar) *DatePicker {
	p := d.newDatePicker(field, &field.Entry, calendar, func() { field.Commit() })
	field.OnDown = p.Open
	return p
}

func (d *Dialogs) newDatePicker(
	control fyne.CanvasObject, entry *widget.Entry, calendar func() *project.Calendar, picked func(),
) *DatePicker {
	p := &DatePicker{dialogs: d, entry: entry, control: control, calendar: calendar, picked: picked}
	p.icon = NewTappable(widget.NewIcon(theme.NewDisabledResource(theme.CalendarIcon())), p.Open)
	p.Near = func() project.Time { return UsualDay(calendar()) }
	entry.ActionItem = p.icon
	return p
}

// SetAvailable shows or hides the picker, which a plan without a start date has no use for.
func (p *DatePicker) SetAvailable(available bool) { SetVisible(p.icon, available) }

// Open drops the month, if the picker is available.
func (p *DatePicker) Open() {
	if !p.icon.Visible() || p.entry.Disabled() {
		return
	}
	canvas, calendar := p.dialogs.canvas, p.calendar()
	shown, err := project.ParseDate(p.entry.Text, project.Start)
	if err != nil {
		shown = p.Near().Midnight()
	}
	canvas.Focus(p.control.(fyne.Focusable))

	month := p.dialogs.NewMonth(shown, calendars.Days(calendar))
	month.compact = true
	popUp := widget.NewPopUp(Inset(4, month.View), canvas)
	pick := func() {
		popUp.Hide()
		timeOfDay := shown - shown.Midnight()
		p.entry.SetText(project.FormatDate(month.cursor.Day()+timeOfDay, project.Start))
		p.picked()
	}
	month.OnClicked, month.OnSpace, month.onEnter = pick, pick, pick
	popUp.Resize(popUp.MinSize()) // or Fyne takes a click beside the days for one outside
	popUp.ShowAtPosition(p.place(popUp.MinSize()))
	canvas.Focus(month)
}

// place puts the month under the entry or, without room there, above it.
func (p *DatePicker) place(size fyne.Size) fyne.Position {
	room := p.dialogs.canvas.Size()
	// Fyne cannot locate what it has not drawn yet, such as a field in a tab that has just come forward.
	entry, inWindow := positionIn(p.dialogs.canvas.Content(), p.control)
	if !inWindow {
		entry = fyne.CurrentApp().Driver().AbsolutePositionForObject(p.control)
	}
	at := fyne.NewPos(min(entry.X, room.Width-size.Width-4), entry.Y+p.control.Size().Height)
	if at.Y+size.Height > room.Height {
		at.Y = max(0, entry.Y-size.Height)
	}
	return at
}

// UsualDay returns the day at which a month view opens: the plan's start, or today if it has none.
func UsualDay(c *project.Calendar) project.Time {
	if c.Dated {
		return c.Start.Midnight()
	}
	return project.TimeOf(time.Now()).Midnight()
}
