// Package paneltest hosts a panel on Fyne's test driver, without the window.
package paneltest

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench/workbenchtest"
)

// Rig is a workbench and a host, with a keyboard. Make the panel, Arrange it, and then Open a plan.
type Rig struct {
	*workbenchtest.Rig
	Host *panel.Host
	tb   testing.TB
}

// New returns a rig on a canvas of its own.
func New(tb testing.TB) *Rig {
	tb.Helper()
	window := test.NewTempApp(tb).NewWindow("")
	window.Resize(fyne.NewSize(1272, 684))
	bench := workbenchtest.New(tb)
	return Around(tb, bench, panel.NewHost(bench.Bench, window.Canvas()))
}

// Around returns a rig for a host that has been made already.
func Around(tb testing.TB, bench *workbenchtest.Rig, host *panel.Host) *Rig {
	return &Rig{Rig: bench, Host: host, tb: tb}
}

// Arrange shows a view and a side panel, with any other objects above. A Blank stands in for nil.
func (r *Rig) Arrange(view, side panel.Panel, others ...fyne.CanvasObject) {
	if view == nil {
		view = r.Blank("View")
	}
	if side == nil {
		side = r.Blank("Side")
	}
	r.ArrangeAll([]panel.Panel{view}, []panel.Panel{side}, others...)
}

// ArrangeAll is Arrange for several tabs in a row.
func (r *Rig) ArrangeAll(views, side []panel.Panel, others ...fyne.CanvasObject) {
	viewTabs, sidePane := r.Host.Arrange(views, side)
	r.Host.Canvas.SetContent(container.NewBorder(container.NewVBox(others...), nil, nil, sidePane, viewTabs))
}

// Blank is a panel with nothing but an entry, to take the keyboard.
type Blank struct {
	Entry *widget.Entry
	name  panel.Name
	host  *panel.Host
}

// Blank returns a stand-in for another panel.
func (r *Rig) Blank(name panel.Name) *Blank {
	return &Blank{Entry: widget.NewEntry(), name: name, host: r.Host}
}

// Name implements panel.Panel.
func (b *Blank) Name() panel.Name { return b.name }

// Content implements panel.Panel.
func (b *Blank) Content() fyne.CanvasObject { return b.Entry }

// Focus implements panel.Panel.
func (b *Blank) Focus() { b.host.Canvas.Focus(b.Entry) }

var namedKeys = map[rune]fyne.KeyName{
	'\t':   fyne.KeyTab,
	'\n':   fyne.KeyReturn,
	'\x1b': fyne.KeyEscape,
	'\b':   fyne.KeyBackspace,
	'↑':    fyne.KeyUp,
	'↓':    fyne.KeyDown,
	'→':    fyne.KeyRight,
	'⌦':    fyne.KeyDelete,
}

// Type sends text to whatever has the focus. Control characters, ↑, ↓, → and ⌦ stand for their keys.
func (r *Rig) Type(text string) {
	canvas := r.Host.Canvas
	for _, c := range text {
		typedRune, typedKey := canvas.OnTypedRune(), canvas.OnTypedKey()
		if focused := canvas.Focused(); focused != nil {
			typedRune, typedKey = focused.TypedRune, focused.TypedKey
		}
		if key, named := namedKeys[c]; named {
			typedKey(&fyne.KeyEvent{Name: key})
		} else {
			typedRune(c)
		}
	}
}

// Button returns the first button in sight with a label, in the top dialog if there is one.
func (r *Rig) Button(label string) *controls.Button {
	r.tb.Helper()
	for _, object := range r.inSight() {
		if button, isButton := object.(*controls.Button); isButton && button.Text == label {
			return button
		}
	}
	r.tb.Fatalf("there is no button %q among:\n%s", label, r.Text())
	return nil
}

// Press taps that button.
func (r *Rig) Press(label string) {
	r.tb.Helper()
	test.Tap(r.Button(label))
}

// Text returns the labels in sight, one to a line: those of the top dialog if there is one.
func (r *Rig) Text() string {
	var lines []string
	for _, object := range r.inSight() {
		if label, isLabel := object.(*widget.Label); isLabel {
			lines = append(lines, label.Text)
		}
	}
	return strings.Join(lines, "\n")
}

// WantText checks that Text holds some words.
func (r *Rig) WantText(want string) {
	r.tb.Helper()
	if text := r.Text(); !strings.Contains(text, want) {
		r.tb.Errorf("%q is not among:\n%s", want, text)
	}
}

func (r *Rig) inSight() []fyne.CanvasObject {
	if sheet := r.Host.Dialogs.Top(); sheet != nil {
		return visible(sheet.Content)
	}
	return visible(r.Host.Canvas.Content())
}

// visible lists an object and all that is in it, but for what is hidden.
func visible(object fyne.CanvasObject) []fyne.CanvasObject {
	if !object.Visible() {
		return nil
	}
	found := []fyne.CanvasObject{object}
	for _, child := range controls.Children(object) {
		found = append(found, visible(child)...)
	}
	return found
}
