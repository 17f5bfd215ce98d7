package app

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
)

// choose runs a native dialog while the window stays alive. There is only one at a time.
func (f *files) choose(request fileRequest, chosen func(path string)) {
	if f.choosing {
		f.remindOfChooser()
		return
	}
	f.choosing = true
	request.folder = f.prefs.folder()
	f.bench.Go(func() func() {
		path, err := f.chooseFile(request)
		return func() {
			f.choosing = false
			if f.reminding() {
				f.reminder.Cancel()
			}
			if err != nil {
				f.dialogs.ShowError("The file dialog failed", err)
			} else if path != "" {
				f.prefs.setFolder(path)
				chosen(path)
			}
		}
	})
}

// remindOfChooser answers a second request for a file dialog. Not every desktop keeps the first in front.
func (f *files) remindOfChooser() {
	if f.raiseChooser != nil {
		f.raiseChooser()
	}
	if !f.reminding() {
		text := controls.Paragraph("Choose a file there, or cancel it. It may be behind another window.")
		f.reminder = f.dialogs.Ask("A file dialog is already open", 440, text, controls.Choice{Label: "OK"})
	}
}

func (f *files) reminding() bool { return f.reminder != nil && f.reminder == f.dialogs.Top() }

// chooseTarget asks where to write. The name that it suggests is the plan's, and then suffix. One without any
// of the extensions gets the first.
func (f *files) chooseTarget(kind, suffix string, extensions []string, chosen func(path string)) {
	doc := f.bench.Document()
	request := fileRequest{name: document.Stem(doc.Name) + suffix + extensions[0], kind: kind, extensions: extensions[:1]}
	f.choose(request, func(path string) {
		if f.bench.Document() != doc {
			err := errors.New("another plan was opened while the dialog was showing")
			f.dialogs.ShowError("Nothing was written", err)
			return
		}
		completed := !slices.Contains(extensions, document.Extension(path))
		if completed {
			path += extensions[0]
		}
		if err := document.ProtectSource(path, doc.Source); err != nil {
			f.dialogs.ShowError("Cannot write "+filepath.Base(path), err)
			return
		}
		if _, err := os.Stat(path); err == nil && completed { // the system's dialog asked about another name
			text := controls.Paragraph(fmt.Sprintf("“%s” already exists.", filepath.Base(path)))
			replace := controls.Choice{Label: "Replace", Then: func() { chosen(path) }}
			f.dialogs.Ask("Replace the file?", 440, text, cancel, replace)
			return
		}
		chosen(path)
	})
}
