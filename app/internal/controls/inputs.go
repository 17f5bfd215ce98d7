package controls

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Entry is an entry that leaves Enter and Esc to its dialog.
type Entry struct {
	widget.Entry
	// OnKey, if set, has the first turn at a key, and reports whether it took it.
	OnKey func(fyne.KeyName) bool

	dialogs *Dialogs
	// onDown, if set, answers the Down key.
	onDown func()
}

// NewEntry returns an entry for a dialog.
func (d *Dialogs) NewEntry(text, hint string) *Entry {
	e := &Entry{dialogs: d}
	e.Text = text
	e.PlaceHolder = hint
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(e)
	return e
}

// AcceptsTab implements fyne.Tabbable: Tab leaves even an entry of several lines.
func (e *Entry) AcceptsTab() bool { return false }

// TypedKey implements fyne.Focusable. An entry of several lines keeps Enter.
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	if e.OnKey != nil && e.OnKey(key.Name) {
		return
	}
	if key.Name == fyne.KeyDown && e.onDown != nil {
		e.onDown()
		return
	}
	own := e.MultiLine && key.Name != fyne.KeyEscape
	if own || !e.dialogs.TypedKey(key) {
		e.Entry.TypedKey(key)
	}
}

// FocusGained implements fyne.Focusable. Text is selected, so that tabbing in and typing replaces it.
func (e *Entry) FocusGained() {
	e.Entry.FocusGained()
	if !e.MultiLine {
		e.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

// ShowText changes the text without calling back.
func (e *Entry) ShowText(text string) {
	if e.Text == text {
		return
	}
	changed := e.OnChanged
	e.OnChanged = nil
	e.SetText(text)
	e.OnChanged = changed
}

// Check is a tick box that leaves Enter and Esc to its dialog.
type Check struct {
	widget.Check
	dialogs *Dialogs
}

// NewCheck returns a tick box for a dialog. changed may be nil.
func (d *Dialogs) NewCheck(text string, changed func(ticked bool)) *Check {
	c := &Check{dialogs: d}
	c.Text = text
	c.OnChanged = changed
	c.ExtendBaseWidget(c)
	return c
}

// ShowTicked ticks or clears the box without calling back.
func (c *Check) ShowTicked(ticked bool) { SetChecked(&c.Check, ticked) }

// TypedKey implements fyne.Focusable.
func (c *Check) TypedKey(key *fyne.KeyEvent) { c.dialogs.TypedKey(key) }

// Select is a drop-down list that leaves Enter and Esc to its dialog.
type Select struct {
	widget.Select
	dialogs *Dialogs
}

// NewSelect returns a drop-down list for a dialog. changed may be nil.
func (d *Dialogs) NewSelect(options []string, selected string, changed func(index int)) *Select {
	s := &Select{dialogs: d}
	s.Options = options
	s.Selected = selected
	if changed != nil {
		s.OnChanged = func(string) { changed(s.SelectedIndex()) }
	}
	s.ExtendBaseWidget(s)
	return s
}

// TypedKey implements fyne.Focusable.
func (s *Select) TypedKey(key *fyne.KeyEvent) {
	if !s.dialogs.TypedKey(key) {
		s.Select.TypedKey(key)
	}
}

// TypedRune implements fyne.Focusable. A letter goes to the next option that begins with it.
func (s *Select) TypedRune(letter rune) {
	selected := s.SelectedIndex()
	for step := 1; step <= len(s.Options); step++ {
		i := (selected + step) % len(s.Options)
		if strings.HasPrefix(strings.ToLower(s.Options[i]), strings.ToLower(string(letter))) {
			s.SetSelectedIndex(i)
			return
		}
	}
}

// ShowOptions replaces the options, and selects one without calling back.
func (s *Select) ShowOptions(options []string, selected int) {
	// Fyne tells options apart by their text.
	taken := map[string]bool{}
	s.Options = make([]string, len(options))
	for i, option := range options {
		for taken[option] || option == "" {
			option += " "
		}
		s.Options[i], taken[option] = option, true
	}
	SetChoice(&s.Select, s.Options[selected])
}
