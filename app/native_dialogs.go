package app

import (
	"errors"
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"github.com/sqweek/dialog"
)

// fileRequest describes an Open dialog or, if name is set, a Save dialog.
type fileRequest struct {
	folder, name string
	kind         string
	extensions   []string
}

// fileChooser asks for a path, blocking until the user answers. Cancelling gives an empty path.
type fileChooser func(fileRequest) (string, error)

// useDialogsOver gives the window the system's file dialogs if they can start, and otherwise Fyne's.
func (s *system) useDialogsOver(parent fyne.Window) {
	if hasNativeDialogs() {
		s.chooseFile, s.raiseChooser = newNativeDialogs(parent), raiseNativeDialog
	} else {
		s.chooseFile = newFallbackDialogs(parent)
	}
}

// newNativeDialogs returns a chooser that runs the system's dialogs on one thread of their own, since
// they block and GTK must not be used from two.
func newNativeDialogs(parent fyne.Window) fileChooser {
	thread := newDialogThread(parent)
	go func() {
		runtime.LockOSThread()
		thread.run()
	}()
	return func(request fileRequest) (path string, err error) {
		done := make(chan struct{})
		thread.post(func() {
			path, err = showNativeDialog(request)
			close(done)
		})
		<-done
		if errors.Is(err, dialog.ErrCancelled) {
			return "", nil
		}
		return path, err
	}
}

func showNativeDialog(request fileRequest) (string, error) {
	var patterns []string
	for _, extension := range request.extensions {
		patterns = append(patterns, extension[1:])
		if runtime.GOOS == "linux" { // GTK's filters are case-sensitive
			patterns = append(patterns, strings.ToUpper(extension[1:]))
		}
	}
	builder := dialog.File().Filter(request.kind, patterns...).SetStartDir(request.folder)
	if request.name != "" {
		return builder.SetStartFile(request.name).Save()
	}
	return builder.Filter("All files", "*").Load() // the hook for GTK knows that name
}
