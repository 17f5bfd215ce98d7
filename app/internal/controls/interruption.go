package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// Interrupt is Ask for a question about what is being typed. The keyboard goes back to where it was.
// Whoever types on without looking does not answer it by chance: after a letter, only Esc and the mouse do.
func (d *Dialogs) Interrupt(title string, width float32, body fyne.CanvasObject, choices ...Choice) {
	guard := &typingGuard{}
	guard.ExtendBaseWidget(guard)
	guard.sheet = d.Ask(title, width, container.NewStack(guard, body), choices...)
	guard.sheet.keepsFocus = true
	d.canvas.Focus(guard)
}

// typingGuard holds the keyboard for such a question, and draws nothing.
type typingGuard struct {
	widget.BaseWidget
	sheet   *Sheet
	typedOn bool
}

func (g *typingGuard) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(&canvas.Rectangle{})
}

func (g *typingGuard) FocusGained()     {}
func (g *typingGuard) FocusLost()       {}
func (g *typingGuard) AcceptsTab() bool { return g.typedOn }

func (g *typingGuard) TypedRune(rune) {
	if !g.typedOn {
		g.typedOn = true
		g.sheet.ShowProblem("What you have typed since was not entered. Click an answer, or press Esc.")
	}
}

func (g *typingGuard) TypedKey(key *fyne.KeyEvent) {
	if !g.typedOn || key.Name == fyne.KeyEscape {
		g.sheet.typedKey(key.Name)
	}
}
