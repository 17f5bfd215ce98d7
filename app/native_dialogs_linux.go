package app

// #cgo pkg-config: gtk+-3.0
// #cgo LDFLAGS: -lX11
// #include <gdk/gdk.h>
// void adopt_dialogs(unsigned long x11_window);
// void raise_dialog(void);
import "C"

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver"
)

// hasNativeDialogs reports whether GTK has started. If not, its dialogs would panic.
func hasNativeDialogs() bool { return C.gdk_display_get_default() != nil }

// dialogThread runs GTK's loop between dialogs too. Without it, a closed dialog can stay on the screen, and
// whoever pastes text that was copied in one waits for ever.
type dialogThread struct {
	calls  chan func()
	parent uintptr
}

func newDialogThread(parent fyne.Window) *dialogThread {
	t := &dialogThread{calls: make(chan func(), 1)}
	if native, is := parent.(driver.NativeWindow); is {
		native.RunNative(func(context any) {
			x11, _ := context.(driver.X11WindowContext)
			t.parent = x11.WindowHandle
		})
	}
	return t
}

func (t *dialogThread) run() {
	first := <-t.calls
	C.adopt_dialogs(C.ulong(t.parent))
	first()
	for {
		select {
		case call := <-t.calls:
			call()
		default:
			C.g_main_context_iteration(nil, C.TRUE)
		}
	}
}

func (t *dialogThread) post(call func()) {
	t.calls <- call
	C.g_main_context_wakeup(nil)
}

func raiseNativeDialog() { C.raise_dialog() }
