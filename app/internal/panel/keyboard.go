package panel

import (
	"time"

	"fyne.io/fyne/v2"

	"maoa/app/internal/controls"
	"maoa/widgets"
)

// FocusView gives the keyboard to the view in front.
func (h *Host) FocusView() {
	if h.bench.Document() != nil {
		h.View().Focus()
	}
}

// LeaveSide takes the keyboard from a field of the side pane that is about to be hidden.
func (h *Host) LeaveSide() {
	if field := h.focusedField(); field != nil && !controls.Holds(h.View().Content(), field) {
		h.FocusView()
	}
}

func (h *Host) focusedField() *widgets.Field {
	field, _ := h.Canvas.Focused().(*widgets.Field)
	return field
}

// CommitTyping enters whatever is being typed, and reports false if that is refused.
func (h *Host) CommitTyping() bool {
	if field := h.focusedField(); field != nil && !field.Commit() {
		return false
	}
	return h.grid == nil || h.grid.Commit()
}

// DropTyping drops whatever is being typed, and reports whether there was anything.
func (h *Host) DropTyping() bool {
	if field := h.focusedField(); field != nil && field.Cancel() {
		return true
	}
	return h.grid != nil && h.grid.Cancel()
}

// ReplaceTyping drops whatever is being typed, and calls edit to enter it in another way.
func (h *Host) ReplaceTyping(edit func() bool) {
	replace := func() bool {
		h.DropTyping()
		defer h.FocusView()
		return edit()
	}
	if h.grid != nil {
		h.grid.Replace(replace)
	} else {
		replace()
	}
}

// FollowFocus keeps the focused control in view until the workbench ends, and needs a goroutine of its
// own. It has to look, since Fyne neither scrolls to the focus nor tells when it moves.
func (h *Host) FollowFocus() {
	var last fyne.Focusable
	tick := time.Tick(100 * time.Millisecond)
	for !h.bench.Ended() {
		h.bench.Send(func() {
			if focused := h.Canvas.Focused(); focused != last {
				last = focused
				h.RevealFocus()
			}
		})
		<-tick
	}
}

// RevealFocus scrolls the focused control into view.
func (h *Host) RevealFocus() {
	root := h.Canvas.Content()
	if sheet := h.Dialogs.Top(); sheet != nil {
		root = sheet.Content
	}
	if focused, isObject := h.Canvas.Focused().(fyne.CanvasObject); isObject {
		controls.Reveal(root, focused)
	}
}

// After a click on a button nothing has the focus. Keys then go to the chart, as the planner expects.
func (h *Host) chartForKeys() fyne.Focusable {
	if h.bench.Document() == nil || h.Dialogs.Modal() || h.Chart() == nil {
		return nil
	}
	h.FocusView()
	return h.Canvas.Focused()
}

func (h *Host) typedKeyUnfocused(e *fyne.KeyEvent) {
	if view := h.chartForKeys(); view != nil {
		view.TypedKey(e)
	} else {
		h.Dialogs.TypedKey(e)
	}
}

func (h *Host) typedRuneUnfocused(r rune) {
	if view := h.chartForKeys(); view != nil {
		view.TypedRune(r)
	}
}
