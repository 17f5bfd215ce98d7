package app

import (
	"errors"
	"fmt"
	"path/filepath"
	"time"

	"fyne.io/fyne/v2"

	"maoa/app/internal/document"
	"maoa/assets"
	"maoa/solver/project"
	"maoa/storage"
)

// confirmLoss goes on at once if nothing would be lost, and otherwise once the planner has decided.
func (w *window) confirmLoss(proceed func()) {
	if w.sheet != nil && w.sheet == w.confirming {
		return
	}
	if settled := w.settle(); w.doc == nil || settled && !w.doc.Modified() {
		proceed()
		return
	}
	w.confirming = w.ask("Save changes?", 440, paragraph(fmt.Sprintf("“%s” has changes that are not saved.", w.doc.Name)),
		choice{label: "Cancel"}, choice{label: "Don't save", then: proceed}, choice{label: "Save", then: func() { w.save(proceed) }})
}

func (w *window) newPlan() {
	w.confirmLoss(func() {
		state := document.Empty()
		document.StartOn(state.Project, project.TimeOf(time.Now()).Midnight())
		w.show(document.New(state, document.Origin{Name: "Untitled"}), nil, nil)
	})
}

func (w *window) openExample(e example) {
	data, err := assets.Examples.ReadFile("examples/" + e.file)
	w.load(document.Origin{Name: document.Stem(e.file)}, func() (*storage.Source, error) {
		if err != nil {
			return nil, err
		}
		return storage.Parse(data)
	})
}

func (w *window) chooseAndOpen() {
	w.choose(fileRequest{kind: "Plans", extensions: []string{".maoa", ".xlsx", ".csv", ".tsv", ".txt", ".xml", ".gan", ".sm", ".rcp", ".mm", ".mpp"}}, w.open)
}

func (w *window) dropped(_ fyne.Position, files []fyne.URI) {
	if len(files) > 1 {
		w.showError("Cannot open several files", errors.New("a window holds one plan: drop one file"))
	} else if len(files) == 1 && w.sheet == nil {
		w.open(files[0].Path())
	}
}

func (w *window) open(path string) {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	w.load(document.Origin{Name: filepath.Base(path), Source: path}, func() (*storage.Source, error) { return storage.Read(path) })
}

// inBackground runs slow work for opening a file, and then what it returns, unless another file has
// been asked for since.
func (w *window) inBackground(name string, work func() (then func(), err error)) {
	w.opening++
	opening := w.opening
	go func() {
		then, err := work()
		w.send(func() {
			if err != nil {
				w.showError("Cannot open "+name, err)
			} else if opening == w.opening {
				then()
			}
		})
	}()
}

func (w *window) load(origin document.Origin, read func() (*storage.Source, error)) {
	w.inBackground(origin.Name, func() (func(), error) {
		source, err := read()
		if err != nil {
			return nil, err
		}
		if source.Table != nil {
			return func() { w.previewTable(origin, source) }, nil
		}
		return w.prepare(origin, source)
	})
}

// prepare schedules a source in the background, and returns what shows it.
func (w *window) prepare(origin document.Origin, source *storage.Source) (func(), error) {
	file, err := source.Plan()
	if err != nil {
		return nil, err
	}
	state, err := document.Load(file)
	if err != nil {
		return nil, err
	}
	warnings, path := document.Warnings(file), origin.Source
	if file.Native {
		origin.Path, origin.Source = path, ""
	}
	return func() {
		wasModified := w.doc != nil && w.doc.Modified()
		w.confirmLoss(func() {
			// If the planner has just saved over this very file, what was read from it is out of date.
			if wasModified && !w.doc.Modified() && w.doc.Path == path {
				return
			}
			if w.show(document.New(state, origin), warnings, nil); path != "" {
				w.remember(path)
			}
			if len(warnings) > 0 || !file.Native {
				w.announceImport()
			}
		})
	}, nil
}

func (w *window) remember(path string) {
	w.prefs.addRecent(path)
	w.commands.refreshRecent()
	w.commands.menu.Refresh()
}

// save writes the document, and then calls done if that is set.
func (w *window) save(done func()) {
	if w.doc.Path == "" {
		w.saveAs(done)
	} else {
		w.write(w.doc.Path, done)
	}
}

func (w *window) saveAs(done func()) {
	w.chooseTarget("MAOA Planner project", []string{".maoa"}, func(path string) { w.write(path, done) })
}

func (w *window) write(path string, done func()) {
	if err := w.doc.Save(path); err != nil {
		w.showError("Cannot save "+filepath.Base(path), fmt.Errorf("%w. Any earlier file is as it was, and your changes are still here: try Save As", err))
		return
	}
	w.remember(path)
	w.autosaver.Track(w.doc, nil)
	if w.refreshTitle(); done != nil {
		done()
	}
}
