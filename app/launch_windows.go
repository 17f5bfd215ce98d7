package app

import (
	"errors"
	"net/url"
	"path/filepath"

	"fyne.io/fyne/v2"
	"golang.org/x/sys/windows"
)

// launcher opens a file's URL in the program that Windows has for it. Fyne's way passes the name
// percent-encoded, which loses accented letters, and hears of no failure.
func launcher(fyne.App) func(*url.URL) error {
	return func(address *url.URL) error {
		path := filepath.FromSlash(address.Path)
		if filepath.VolumeName(path) == "" { // a drive's letter follows a slash, unlike a server's name
			path = path[1:]
		}
		file, err := windows.UTF16PtrFromString(path)
		if err != nil {
			return err
		}
		// Some programs are started through COM. It may be running on this thread already.
		_ = windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED|windows.COINIT_DISABLE_OLE1DDE)
		err = windows.ShellExecute(0, nil, file, nil, nil, windows.SW_SHOWNORMAL)
		if errors.Is(err, windows.ERROR_NO_ASSOCIATION) {
			return errors.New("no program is set to open " + filepath.Ext(path) + " files")
		}
		return err
	}
}
