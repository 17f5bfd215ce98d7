package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Entry is an entry that leaves Enter and Esc to its dialog.
type Entry struct {
	widget.Entry
	dialogs *Dialogs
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
	own := e.MultiLine && key.Name != fyne.KeyEscape
	if own || !e.dialogs.TypedKey(key) {
		e.Entry.TypedKey(key)
	}
}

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
