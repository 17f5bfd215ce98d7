package app

// #cgo pkg-config: gtk+-3.0
// #include <gdk/gdk.h>
import "C"

// flushNativeDialogs makes sure that the X server hears of a closed dialog. GTK's loop runs only while one is
// open, so a request that it has not yet sent would leave the dialog on the screen until the next.
func flushNativeDialogs() { C.gdk_display_flush(C.gdk_display_get_default()) }
