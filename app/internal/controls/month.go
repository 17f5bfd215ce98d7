package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendars"
	"maoa/solver/project"
)

// Month is a month's days, of which a run can be selected with the mouse or the keys.
type Month struct {
	widget.BaseWidget
	// View is the days under the month's name and its arrows.
	View *fyne.Container
	// OnMoved is called when the selection or the month changes.
	OnMoved func()
	// OnClicked is called at the end of a click or a drag, and OnSpace for the space bar.
	OnClicked, OnSpace func()

	dialogs  *Dialogs
	cursor   calendars.Cursor
	describe func(day project.Time) calendars.Day
	title    *widget.Label
	// onEnter, if set, takes Enter from the dialog.
	onEnter func()
	// compact leaves no room for captions.
	compact                     bool
	focused, pressed, shiftHeld bool
}

var (
	_ desktop.Mouseable = (*Month)(nil)
	_ desktop.Keyable   = (*Month)(nil)
	_ fyne.Draggable    = (*Month)(nil)
	_ fyne.Scrollable   = (*Month)(nil)
)

// NewMonth returns a month view for a dialog, with a day selected.
func (d *Dialogs) NewMonth(day project.Time, describe func(day project.Time) calendars.Day) *Month {
	m := &Month{dialogs: d, describe: describe, OnMoved: func() {}, OnClicked: func() {}, OnSpace: func() {}}
	m.ExtendBaseWidget(m)
	m.cursor.Go(day, false)
	m.title = Heading(m.name())
	m.title.Alignment = fyne.TextAlignCenter
	arrow := func(icon fyne.Resource, months int) fyne.CanvasObject {
		return newTappableIcon(icon, func() { m.turn(months) })
	}
	back := container.NewHBox(arrow(theme.MediaFastRewindIcon(), -12), arrow(theme.NavigateBackIcon(), -1))
	on := container.NewHBox(arrow(theme.NavigateNextIcon(), 1), arrow(theme.MediaFastForwardIcon(), 12))
	m.View = container.NewBorder(container.NewBorder(nil, nil, back, on, m.title), nil, nil, nil, m)
	return m
}

func (m *Month) name() string { return m.cursor.Month().Format("January 2006") }

// Selection returns the selected days.
func (m *Month) Selection() project.Interval { return m.cursor.Selection() }

// Shown returns the first day of the month that is shown.
func (m *Month) Shown() project.Time { return project.TimeOf(m.cursor.Month()) }

// Select selects some days, and turns to the first.
func (m *Month) Select(days project.Interval) {
	m.cursor.Point(days.Finish-1, false)
	m.cursor.Go(days.Start, true)
	m.moved()
}

// Collapse selects only the day that the cursor is on.
func (m *Month) Collapse() {
	m.cursor.Point(m.cursor.Day(), false)
	m.moved()
}

func (m *Month) turn(months int) {
	m.cursor.Turn(months)
	m.moved()
}

func (m *Month) moved() {
	SetText(m.title, m.name())
	m.Refresh()
	m.OnMoved()
}

// MouseDown implements desktop.Mouseable.
func (m *Month) MouseDown(e *desktop.MouseEvent) {
	if e.Button != desktop.MouseButtonPrimary || e.Position.Y < weekdayHeight {
		return
	}
	m.dialogs.canvas.Focus(m)
	m.pressed = true
	m.cursor.Point(m.dayUnder(e.Position), e.Modifier&fyne.KeyModifierShift != 0)
	m.moved()
}

// Dragged implements fyne.Draggable.
func (m *Month) Dragged(e *fyne.DragEvent) {
	if day := m.dayUnder(e.Position); m.pressed && day != m.cursor.Day() {
		m.cursor.Point(day, true)
		m.moved()
	}
}

// DragEnd implements fyne.Draggable.
func (m *Month) DragEnd() {
	if m.pressed {
		m.pressed = false
		m.OnClicked()
	}
}

// MouseUp implements desktop.Mouseable.
func (m *Month) MouseUp(*desktop.MouseEvent) { m.DragEnd() }

// Scrolled implements fyne.Scrollable. A touchpad's many small steps would race through the years.
func (m *Month) Scrolled(e *fyne.ScrollEvent) {
	const notch = 10
	if e.Scrolled.DY >= notch {
		m.turn(-1)
	} else if e.Scrolled.DY <= -notch {
		m.turn(1)
	}
}

func (m *Month) dayUnder(at fyne.Position) project.Time {
	cell := cellSize(m.Size())
	column := min(max(int(at.X/cell.Width), 0), 6)
	row := min(max(int((at.Y-weekdayHeight)/cell.Height), 0), calendars.WeeksShown-1)
	return m.cursor.DayAt(7*row + column)
}

var (
	daySteps   = map[fyne.KeyName]project.Time{fyne.KeyLeft: -1, fyne.KeyRight: 1, fyne.KeyUp: -7, fyne.KeyDown: 7}
	monthSteps = map[fyne.KeyName]int{fyne.KeyPageUp: -1, fyne.KeyPageDown: 1}
)

// TypedKey implements fyne.Focusable.
func (m *Month) TypedKey(e *fyne.KeyEvent) {
	switch key := e.Name; {
	case daySteps[key] != 0:
		m.cursor.Go(m.cursor.Day()+daySteps[key]*project.Day, m.shiftHeld)
		m.moved()
	case monthSteps[key] != 0:
		m.cursor.Leap(monthSteps[key], m.shiftHeld)
		m.moved()
	case m.onEnter != nil && (key == fyne.KeyReturn || key == fyne.KeyEnter):
		m.onEnter()
	default:
		m.dialogs.TypedKey(e)
	}
}

// TypedRune implements fyne.Focusable. Space counts here and not as a key, or its letter would follow the
// keyboard to wherever it went next.
func (m *Month) TypedRune(r rune) {
	if r == ' ' {
		m.OnSpace()
	}
}

func isShift(e *fyne.KeyEvent) bool {
	return e.Name == desktop.KeyShiftLeft || e.Name == desktop.KeyShiftRight
}

// KeyDown implements desktop.Keyable.
func (m *Month) KeyDown(e *fyne.KeyEvent) { m.shiftHeld = m.shiftHeld || isShift(e) }

// KeyUp implements desktop.Keyable.
func (m *Month) KeyUp(e *fyne.KeyEvent) { m.shiftHeld = m.shiftHeld && !isShift(e) }

// FocusGained implements fyne.Focusable.
func (m *Month) FocusGained() {
	m.focused = true
	m.Refresh()
}

// FocusLost implements fyne.Focusable.
func (m *Month) FocusLost() {
	m.focused, m.shiftHeld = false, false
	m.Refresh()
}
