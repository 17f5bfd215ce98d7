package app

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"maoa/app/internal/document"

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

// newNativeDialogs returns a chooser that runs the system's dialogs on one thread of their own, since
// they block and GTK must not be used from two.
func newNativeDialogs() fileChooser {
	calls := make(chan func())
	go func() {
		runtime.LockOSThread()
		for call := range calls {
			call()
		}
	}()
	return func(request fileRequest) (path string, err error) {
		done := make(chan struct{})
		calls <- func() {
			path, err = showNativeDialog(request)
			close(done)
		}
		if <-done; errors.Is(err, dialog.ErrCancelled) {
			return "", nil
		}
		return path, err
	}
}

func showNativeDialog(request fileRequest) (string, error) {
	var patterns []string
	for _, extension := range request.extensions {
		// GTK's filters are case-sensitive.
		if patterns = append(patterns, extension[1:]); runtime.GOOS == "linux" {
			patterns = append(patterns, strings.ToUpper(extension[1:]))
		}
	}
	builder := dialog.File().Filter(request.kind, patterns...).SetStartDir(request.folder)
	if request.name != "" {
		return builder.SetStartFile(request.name).Save()
	}
	return builder.Filter("All files", "*").Load()
}

// choose runs a native dialog while the window stays alive. The dialogs have no parent, so a second is refused.
func (w *window) choose(request fileRequest, chosen func(path string)) {
	if w.choosing {
		return
	}
	w.choosing, request.folder = true, w.prefs.folder()
	go func() {
		path, err := w.files(request)
		w.send(func() {
			if w.choosing = false; err != nil {
				w.showError("The file dialog failed", err)
			} else if path != "" {
				w.prefs.setFolder(path)
				chosen(path)
			}
		})
	}()
}

// chooseTarget asks where to write. A name without one of the extensions gets the first.
func (w *window) chooseTarget(kind string, extensions []string, chosen func(path string)) {
	doc := w.doc
	w.choose(fileRequest{name: document.Stem(doc.Name) + extensions[0], kind: kind, extensions: extensions[:1]}, func(path string) {
		completed := !slices.Contains(extensions, document.Extension(path))
		if completed {
			path += extensions[0]
		}
		_, err := os.Stat(path)
		switch protected := document.ProtectSource(path, doc.Source); {
		case w.doc != doc:
			w.showError("Nothing was written", errors.New("another plan was opened while the dialog was showing"))
		case protected != nil:
			w.showError("Cannot write "+filepath.Base(path), protected)
		case completed && err == nil: // the system's dialog asked about another name
			w.ask("Replace the file?", 440, paragraph(fmt.Sprintf("“%s” already exists.", filepath.Base(path))),
				choice{label: "Cancel"}, choice{label: "Replace", then: func() { chosen(path) }})
		default:
			chosen(path)
		}
	})
}
