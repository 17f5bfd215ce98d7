//go:build !linux

package app

// flushNativeDialogs is needed only for GTK.
func flushNativeDialogs() {}
