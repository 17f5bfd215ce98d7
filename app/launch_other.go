//go:build !windows

package app

import (
	"net/url"

	"fyne.io/fyne/v2"
)

// launcher opens a file's URL in the program that the desktop has for it.
func launcher(a fyne.App) func(*url.URL) error { return a.OpenURL }
