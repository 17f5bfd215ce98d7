//go:build !linux

package app

import "fyne.io/fyne/v2"

func hasNativeDialogs() bool { return true }

// dialogThread has nothing to do between dialogs, as it has for GTK.
type dialogThread struct{ calls chan func() }

func newDialogThread(fyne.Window) *dialogThread { return &dialogThread{make(chan func())} }

func (t *dialogThread) run() {
	for call := range t.calls {
		call()
	}
}

func (t *dialogThread) post(call func()) { t.calls <- call }

// raiseNativeDialog leaves it to the planner, who is told of the dialog.
func raiseNativeDialog() {}
