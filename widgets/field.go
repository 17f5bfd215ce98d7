package widgets

import (
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Field is an entry whose text takes effect on Enter, or when it is left. Text that is refused stays,
// with the reason under it, until it is corrected or Esc is pressed.
type Field struct {
	widget.Entry
	// View is the entry with its Problem below, for a layout that does not place the two itself.
	View    *fyne.Container
	Problem *widget.Label
	// OnDone, if set, is called after Enter or Esc has settled the text.
	OnDone func()
	// OnDown, if set, answers the Down key.
	OnDown func()

	commit     func(text string) error
	value      string
	committing bool
	names      completing
}

// NewField returns a field that passes changed text to commit.
func NewField(hint string, commit func(text string) error) *Field {
	f := &Field{commit: commit, Problem: NewNote("")}
	f.PlaceHolder, f.Problem.Importance = hint, widget.DangerImportance
	f.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	f.ExtendBaseWidget(f)
	f.names.entry = &f.Entry
	f.Problem.Hide()
	f.View = container.NewVBox(f, f.Problem)
	return f
}

// CompleteWith has the field list completions on a layer. prepare is called once typing begins, and may return nil.
func (f *Field) CompleteWith(layer *CompletionLayer, prepare func() Completer) {
	f.names.control, f.names.list, f.names.prepare = f, layer.list, prepare
}

// NewNote returns a small label that wraps.
func NewNote(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord, SizeName: theme.SizeNameCaptionText}
}

// Update shows the value that the plan now has, unless the planner is in the middle of changing it.
func (f *Field) Update(value string) {
	if f.committing || f.Text == f.value {
		f.Reset(value)
	}
	f.value = value
}

// Reset shows a value, whatever was being typed.
func (f *Field) Reset(value string) {
	f.names.close()
	if f.value = value; f.Text != value {
		f.SetText(value)
	}
	f.showProblem("")
}

func (f *Field) showProblem(text string) {
	if f.Problem.Text == text {
		return
	}
	f.Problem.Hidden = text == ""
	f.Problem.SetText(text)
	f.View.Refresh()
}

// Commit passes on changed text, and reports false if it is refused.
func (f *Field) Commit() bool {
	if f.committing {
		return true
	}
	f.names.close()
	if f.Text != f.value {
		f.committing = true
		err := f.commit(f.Text)
		if f.committing = false; err != nil {
			f.showProblem(Sentence(err))
			return false
		}
	}
	f.Reset(f.Text)
	return true
}

// Cancel drops what is being typed, and reports whether there was anything.
func (f *Field) Cancel() bool {
	changed := f.Text != f.value
	f.Reset(f.value)
	return changed
}

// AcceptsTab implements fyne.Tabbable: Tab leaves even a field of several lines.
func (f *Field) AcceptsTab() bool { return false }

// FocusGained implements fyne.Focusable. Text is selected, so that tabbing in and typing replaces it.
func (f *Field) FocusGained() {
	f.Entry.FocusGained()
	if !f.MultiLine && f.Text == f.value {
		f.Entry.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

// FocusLost implements fyne.Focusable.
func (f *Field) FocusLost() {
	f.Entry.FocusLost()
	if f.names.regainsFocus() {
		return
	}
	if f.Commit() && f.CursorColumn > 0 { // long text shows its beginning again
		f.CursorRow, f.CursorColumn = 0, 0
		f.Refresh()
	}
}

// TypedRune implements fyne.Focusable.
func (f *Field) TypedRune(r rune) { f.names.edit(func() { f.Entry.TypedRune(r) }) }

// TypedShortcut implements fyne.Shortcutable.
func (f *Field) TypedShortcut(s fyne.Shortcut) { f.names.edit(func() { f.Entry.TypedShortcut(s) }) }

// TypedKey implements fyne.Focusable.
func (f *Field) TypedKey(key *fyne.KeyEvent) {
	if f.names.takesKey(key.Name) {
		return
	}
	switch enter := key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter; {
	case key.Name == fyne.KeyEscape:
		f.Cancel()
	case key.Name == fyne.KeyDown && f.OnDown != nil:
		f.OnDown()
		return
	case enter && !f.MultiLine || key.Name == fyne.KeyF6:
		if !f.Commit() {
			return
		}
	default:
		f.names.edit(func() { f.Entry.TypedKey(key) })
		return
	}
	if f.OnDone != nil {
		f.OnDone()
	}
}

// Sentence turns an error into text for the user.
func Sentence(err error) string {
	text := err.Error()
	first, size := utf8.DecodeRuneInString(text)
	if last, _ := utf8.DecodeLastRuneInString(text); last != '.' && last != '?' {
		text += "."
	}
	return string(unicode.ToUpper(first)) + text[size:]
}
