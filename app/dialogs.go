package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/widgets"
)

// choice is a dialog's button. then, if set, runs after the dialog closes. check, if set, runs before,
// and its error keeps the dialog open.
type choice struct {
	label string
	check func() error
	then  func()
}

// sheet is a dialog inside the window. Unlike Fyne's, it answers Enter with its last choice and Esc
// with its first, and can refuse to close.
type sheet struct {
	*widget.PopUp
	window  *window
	choices []choice
	problem *widget.Label
	// previous is the dialog under this one.
	previous *sheet
	// list, if set, is scrolled by the keys in listSteps.
	list *container.Scroll
}

// listSteps are in heights of the list.
var listSteps = map[fyne.KeyName]float32{fyne.KeyUp: -0.15, fyne.KeyDown: 0.15, fyne.KeyPageUp: -0.9, fyne.KeyPageDown: 0.9}

// ask shows a dialog.
func (w *window) ask(title string, width float32, body fyne.CanvasObject, choices ...choice) *sheet {
	s := &sheet{window: w, choices: choices, problem: widgets.NewNote(""), previous: w.sheet}
	s.problem.Importance, s.problem.Hidden = widget.DangerImportance, true
	buttons := container.NewHBox(layout.NewSpacer())
	for i, c := range choices {
		button := newButton(c.label, nil, func() { s.choose(c) })
		if i == len(choices)-1 {
			button.Importance = widget.HighImportance
		}
		buttons.Add(withWidth(max(88, button.MinSize().Width+12), button))
	}
	top := heading(title)
	top.SizeName = theme.SizeNameSubHeadingText
	content := container.NewBorder(top, container.NewVBox(s.problem, inset(4, buttons)), nil, nil, body)
	s.PopUp = widget.NewModalPopUp(withWidth(min(width, w.Canvas().Size().Width-40), inset(10, content)), w.Canvas())
	w.sheet = s
	s.Show()
	s.fit()
	return s
}

// fit sizes the dialog twice, because wrapped text knows its height only once it has its width.
func (s *sheet) fit() {
	s.Resize(s.MinSize())
	s.Resize(s.MinSize())
}

func (s *sheet) showProblem(text string) {
	s.problem.Hidden = text == ""
	s.problem.SetText(text)
	s.Content.Refresh()
	s.fit()
}

func (s *sheet) choose(c choice) {
	if c.check != nil {
		if err := c.check(); err != nil {
			s.showProblem(widgets.Sentence(err))
			return
		}
	}
	s.Hide()
	if s.window.sheet = s.previous; s.window.doc != nil && !s.window.modal() {
		s.window.focusView()
	}
	if c.then != nil {
		c.then()
	}
}

// dialogKey lets the top dialog answer a key, and reports whether it did.
func (w *window) dialogKey(e *fyne.KeyEvent) bool {
	s := w.sheet
	switch top, isPopUp := w.Canvas().Overlays().Top().(*widget.PopUp); {
	case s == nil || !isPopUp:
		return false
	case top != s.PopUp: // such as the date picker
		if e.Name != fyne.KeyEscape {
			return false
		}
		top.Hide()
	case s.list != nil && listSteps[e.Name] != 0:
		s.list.ScrollToOffset(s.list.Offset.AddXY(0, listSteps[e.Name]*s.list.Size().Height))
	case e.Name == fyne.KeyEscape:
		s.choose(s.choices[0])
	case e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter:
		s.choose(s.choices[len(s.choices)-1])
	default:
		return false
	}
	return true
}

// dialogEntry is an entry that leaves Enter and Esc to its dialog.
type dialogEntry struct {
	widget.Entry
	window *window
}

func (w *window) newEntry(text, hint string) *dialogEntry {
	e := &dialogEntry{window: w}
	e.Text, e.PlaceHolder, e.Wrapping = text, hint, fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(e)
	return e
}

func (e *dialogEntry) AcceptsTab() bool { return false }

func (e *dialogEntry) TypedKey(key *fyne.KeyEvent) {
	if e.MultiLine && key.Name != fyne.KeyEscape || !e.window.dialogKey(key) {
		e.Entry.TypedKey(key)
	}
}

// dialogSelect is a drop-down list that does the same.
type dialogSelect struct {
	widget.Select
	window *window
}

func (w *window) newSelect(options []string, selected string, changed func(index int)) *dialogSelect {
	s := &dialogSelect{window: w}
	s.Options, s.Selected = options, selected
	if changed != nil {
		s.OnChanged = func(string) { changed(s.SelectedIndex()) }
	}
	s.ExtendBaseWidget(s)
	return s
}

func (s *dialogSelect) TypedKey(key *fyne.KeyEvent) {
	if !s.window.dialogKey(key) {
		s.Select.TypedKey(key)
	}
}

func (w *window) showError(title string, err error) {
	w.ask(title, 520, paragraph(widgets.Sentence(err)), choice{label: "OK"})
}

func form(labelsAndControls ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewFormLayout(), labelsAndControls...)
}
