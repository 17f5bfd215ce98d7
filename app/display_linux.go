package app

// #cgo LDFLAGS: -lX11
// #include <X11/Xlib.h>
import "C"

// hasDisplay asks first, because without one the toolkits panic.
func hasDisplay() bool {
	display := C.XOpenDisplay(nil)
	if display != nil {
		C.XCloseDisplay(display)
	}
	return display != nil
}
