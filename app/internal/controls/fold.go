package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Fold is a heading that shows or hides what is under it.
type Fold struct {
	View *fyne.Container
	// OnToggled is called after the planner has opened or closed it.
	OnToggled func()

	heading *Button
	content fyne.CanvasObject
}

// NewFold returns a closed fold.
func NewFold(title string, content fyne.CanvasObject) *Fold {
	f := &Fold{content: content, OnToggled: func() {}}
	f.heading = FlatButton(title, theme.MenuExpandIcon(), func() {
		f.SetOpen(!content.Visible())
		f.OnToggled()
	})
	f.heading.Alignment = widget.ButtonAlignLeading
	content.Hide()
	f.View = TightColumn(f.heading, content)
	return f
}

// Heading returns the button that opens and closes it.
func (f *Fold) Heading() *Button { return f.heading }

// SetOpen opens or closes it.
func (f *Fold) SetOpen(open bool) {
	if open == f.content.Visible() {
		return
	}
	SetVisible(f.content, open)
	if open {
		f.heading.SetIcon(theme.MenuDropDownIcon())
	} else {
		f.heading.SetIcon(theme.MenuExpandIcon())
	}
	f.View.Refresh()
}
