package controls

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/widgets"
)

// Dialogs is the stack of sheets on one canvas.
type Dialogs struct {
	canvas fyne.Canvas
	top    *Sheet
	// uncovered is called when the last one closes.
	uncovered func()
}

// Choice is a dialog's button.
type Choice struct {
	Label string
	// Check, if set, runs before the dialog closes, and its error keeps the dialog open.
	Check func() error
	// Then, if set, runs after the dialog closes.
	Then func()
	// OnShiftEnter gives a key to a choice that is neither the first nor the last.
	OnShiftEnter bool
}

// Sheet is a dialog inside the window. Unlike Fyne's, it answers Enter with its last choice and Esc
// with its first, and can refuse to close.
type Sheet struct {
	*widget.PopUp
	// List, if set, is scrolled by the arrow and page keys.
	List *container.Scroll

	dialogs *Dialogs
	choices []Choice
	problem *widget.Label
	// previous is the dialog under this one.
	previous *Sheet
	// keepsFocus leaves the keyboard where it was before the dialog.
	keepsFocus bool
}

// listSteps are in heights of the list.
var listSteps = map[fyne.KeyName]float32{
	fyne.KeyUp:       -0.15,
	fyne.KeyDown:     0.15,
	fyne.KeyPageUp:   -0.9,
	fyne.KeyPageDown: 0.9,
}

// NewDialogs returns an empty stack. uncovered is called whenever the last dialog closes, to place the keyboard.
func NewDialogs(canvas fyne.Canvas, uncovered func()) *Dialogs {
	return &Dialogs{canvas: canvas, uncovered: uncovered}
}

// Top returns the dialog in front, or nil.
func (d *Dialogs) Top() *Sheet { return d.top }

// Modal reports whether a dialog, a picker or a menu has the keyboard.
func (d *Dialogs) Modal() bool { return d.canvas.Overlays().Top() != nil }

// Asking reports whether a dialog or a picker is open.
func (d *Dialogs) Asking() bool {
	_, isPopUp := d.canvas.Overlays().Top().(*widget.PopUp)
	return isPopUp || d.top != nil
}

// Ask shows a dialog, with at least one choice.
func (d *Dialogs) Ask(title string, width float32, body fyne.CanvasObject, choices ...Choice) *Sheet {
	s := &Sheet{dialogs: d, choices: choices, problem: widgets.NewNote(""), previous: d.top}
	s.problem.Importance = widget.DangerImportance
	s.problem.Hidden = true

	top := Heading(title)
	top.SizeName = theme.SizeNameSubHeadingText
	bottom := container.NewVBox(s.problem, Inset(4, s.buttons()))
	content := container.NewBorder(top, bottom, nil, nil, body)
	width = min(width, d.canvas.Size().Width-40)
	s.PopUp = widget.NewModalPopUp(WithWidth(width, Inset(10, content)), d.canvas)

	d.top = s
	s.Show()
	s.fit()
	return s
}

// ShowError shows a dialog with nothing to choose.
func (d *Dialogs) ShowError(title string, err error) {
	d.Ask(title, 520, Paragraph(widgets.Sentence(err)), Choice{Label: "OK"})
}

// TypedKey lets what is in front answer a key, and reports whether it did.
func (d *Dialogs) TypedKey(e *fyne.KeyEvent) bool {
	front, isPopUp := d.canvas.Overlays().Top().(*widget.PopUp)
	switch {
	case !isPopUp:
		return false
	case d.top != nil && front == d.top.PopUp:
		return d.top.typedKey(e.Name)
	case e.Name == fyne.KeyEscape: // on such as the date picker
		front.Hide()
		return true
	}
	return false
}

func (s *Sheet) typedKey(key fyne.KeyName) bool {
	switch {
	case s.List != nil && listSteps[key] != 0:
		step := listSteps[key] * s.List.Size().Height
		s.List.ScrollToOffset(s.List.Offset.AddXY(0, step))
	case key == fyne.KeyEscape:
		s.choose(s.choices[0])
	case key == fyne.KeyReturn || key == fyne.KeyEnter:
		s.choose(s.entered())
	default:
		return false
	}
	return true
}

// entered returns the choice that Enter makes.
func (s *Sheet) entered() Choice {
	driver, onDesktop := fyne.CurrentApp().Driver().(desktop.Driver)
	shifted := slices.IndexFunc(s.choices, func(c Choice) bool { return c.OnShiftEnter })
	if shifted >= 0 && onDesktop && driver.CurrentKeyModifiers()&fyne.KeyModifierShift != 0 {
		return s.choices[shifted]
	}
	return s.choices[len(s.choices)-1]
}

func (s *Sheet) buttons() fyne.CanvasObject {
	const leastWidth = 88
	row := container.NewHBox(layout.NewSpacer())
	for i, c := range s.choices {
		button := NewButton(c.Label, nil, func() { s.choose(c) })
		if i == len(s.choices)-1 {
			button.Importance = widget.HighImportance
		}
		row.Add(WithWidth(max(leastWidth, button.MinSize().Width+12), button))
	}
	return row
}

// fit sizes the dialog twice, because wrapped text knows its height only once it has its width.
func (s *Sheet) fit() {
	s.Resize(s.MinSize())
	s.Resize(s.MinSize())
}

// ShowProblem writes above the buttons, or nothing if text is empty, and fits the dialog to its content.
func (s *Sheet) ShowProblem(text string) {
	s.problem.Hidden = text == ""
	s.problem.SetText(text)
	s.Content.Refresh()
	s.fit()
}

// Edited takes away a problem that may have been mended.
func (s *Sheet) Edited() {
	if s.problem.Visible() {
		s.ShowProblem("")
	}
}

// Cancel closes the dialog as Esc does.
func (s *Sheet) Cancel() { s.choose(s.choices[0]) }

func (s *Sheet) choose(c Choice) {
	if c.Check != nil {
		if err := c.Check(); err != nil {
			s.ShowProblem(widgets.Sentence(err))
			return
		}
	}
	s.Hide()
	s.dialogs.top = s.previous
	if !s.dialogs.Modal() && !s.keepsFocus {
		s.dialogs.uncovered()
	}
	if c.Then != nil {
		c.Then()
	}
}
