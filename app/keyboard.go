package app

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// button answers Enter as well as Space, and leaves Esc to the window. Fyne's swallows both.
type button struct{ widget.Button }

func newButton(text string, icon fyne.Resource, tapped func()) *button {
	b := &button{widget.Button{Text: text, Icon: icon, OnTapped: tapped}}
	b.ExtendBaseWidget(b)
	return b
}

func flatButton(text string, icon fyne.Resource, tapped func()) *button {
	b := newButton(text, icon, tapped)
	b.Importance = widget.LowImportance
	return b
}

func (b *button) TypedKey(e *fyne.KeyEvent) {
	switch e.Name {
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		b.Tapped(nil)
	case fyne.KeyEscape:
		if c := fyne.CurrentApp().Driver().CanvasForObject(b); c != nil {
			c.OnTypedKey()(e)
		}
	}
}

// followFocus keeps the focused control in view until the window closes. It has to look, since Fyne
// neither scrolls to the focus nor tells when it moves.
func (w *window) followFocus() {
	var last fyne.Focusable
	for tick := time.Tick(100 * time.Millisecond); w.life.Err() == nil; <-tick {
		w.send(func() {
			if focused := w.Canvas().Focused(); focused != last {
				last = focused
				w.revealFocus()
			}
		})
	}
}

func (w *window) revealFocus() {
	const margin = 8
	root := w.Content()
	if w.sheet != nil {
		root = w.sheet.Content
	}
	focused, _ := w.Canvas().Focused().(fyne.CanvasObject)
	scroll, _ := scrollAround(root, focused)
	if scroll == nil {
		return
	}
	driver := w.app.Driver()
	at := driver.AbsolutePositionForObject(focused).Subtract(driver.AbsolutePositionForObject(scroll))
	beyond := func(from, length, view float32) float32 { return min(from-margin, max(0, from+length+margin-view)) }
	scroll.ScrollToOffset(scroll.Offset.AddXY(beyond(at.X, focused.Size().Width, scroll.Size().Width), beyond(at.Y, focused.Size().Height, scroll.Size().Height)))
}

// scrollAround reports whether target is in the tree, and the innermost scroll that holds it.
func scrollAround(tree, target fyne.CanvasObject) (around *container.Scroll, found bool) {
	var children []fyne.CanvasObject
	switch tree := tree.(type) {
	case *fyne.Container:
		children = tree.Objects
	case *container.AppTabs:
		children = append(children, tree.Selected().Content)
	case *container.ThemeOverride:
		children = append(children, tree.Content)
	case *container.Scroll:
		if around, found = scrollAround(tree.Content, target); found && around == nil {
			around = tree
		}
		return around, found
	}
	found = tree == target || slices.ContainsFunc(children, func(child fyne.CanvasObject) (holds bool) {
		around, holds = scrollAround(child, target)
		return holds
	})
	return around, found
}

// modal reports whether a dialog or a menu has the keyboard.
func (w *window) modal() bool { return w.Canvas().Overlays().Top() != nil }

// After a click on a button nothing has the focus. Keys then go to the view, as the planner expects.
func (w *window) viewForKeys() fyne.Focusable {
	if w.doc == nil || w.modal() || w.views.SelectedIndex() > networkView {
		return nil
	}
	w.focusView()
	return w.Canvas().Focused()
}

func (w *window) typedKeyUnfocused(e *fyne.KeyEvent) {
	if view := w.viewForKeys(); view != nil {
		view.TypedKey(e)
	} else {
		w.dialogKey(e)
	}
}

func (w *window) typedRuneUnfocused(r rune) {
	if view := w.viewForKeys(); view != nil {
		view.TypedRune(r)
	}
}
