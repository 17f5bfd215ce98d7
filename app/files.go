package app

import (
	"errors"
	"fmt"
	"net/url"
	"path/filepath"

	"fyne.io/fyne/v2"

	"maoa/app/internal/controls"
	"maoa/app/internal/importdialog"
	"maoa/app/internal/panel"
	"maoa/app/internal/preview"
	"maoa/app/internal/workbench"
)

// system is what the window needs of the desktop, so that tests can supply their own.
type system struct {
	chooseFile fileChooser
	// raiseChooser, if set, brings an open file dialog forward.
	raiseChooser func()
	openURL      func(*url.URL) error
	// locales may name the planner's country, the likeliest first.
	locales []string
}

// files holds the dialogs of the File menu. The workbench does the reading and the writing.
type files struct {
	system
	bench   *workbench.Workbench
	host    *panel.Host
	dialogs *controls.Dialogs
	prefs   preferences
	// onRemembered is called when the list of recent files has changed.
	onRemembered func()

	confirming *controls.Sheet // the latest that asked about unsaved work
	reminder   *controls.Sheet // the latest that told of an open file dialog
	choosing   bool            // a native dialog is open
}

var planExtensions = []string{
	".maoa", ".xlsx", ".csv", ".tsv", ".txt", ".xer", ".xml", ".pmxml", ".mpp", ".gan", ".sm", ".rcp", ".mm",
}

var cancel = controls.Choice{Label: "Cancel"}

func newFiles(bench *workbench.Workbench, host *panel.Host, prefs preferences, sys system) *files {
	return &files{system: sys, bench: bench, host: host, dialogs: host.Dialogs, prefs: prefs}
}

func (f *files) modified() bool {
	doc := f.bench.Document()
	return doc != nil && doc.Modified()
}

// confirmLoss goes on at once if nothing would be lost, and otherwise once the planner has decided.
func (f *files) confirmLoss(proceed func()) {
	if f.confirming != nil && f.confirming == f.dialogs.Top() {
		return
	}
	if f.host.CommitTyping() && !f.modified() {
		proceed()
		return
	}
	text := fmt.Sprintf("“%s” has changes that are not saved.", f.bench.Document().Name)
	f.confirming = f.dialogs.Ask("Save changes?", 440, controls.Paragraph(text),
		cancel,
		controls.Choice{Label: "Don't save", Then: proceed},
		controls.Choice{Label: "Save", Then: func() { f.save(proceed) }},
	)
}

func (f *files) newPlan() { f.confirmLoss(f.bench.OpenNew) }

func (f *files) open(path string) { f.bench.Read(path, f.receive) }

func (f *files) openExample(e example) { f.bench.ReadExample(e.file, f.receive) }

func (f *files) chooseAndOpen() {
	f.choose(fileRequest{kind: "Plans", extensions: planExtensions}, f.open)
}

func (f *files) dropped(_ fyne.Position, dropped []fyne.URI) {
	if len(dropped) > 1 {
		f.dialogs.ShowError("Cannot open several files", errors.New("a window holds one plan: drop one file"))
	} else if len(dropped) == 1 && f.dialogs.Top() == nil {
		f.open(dropped[0].Path())
	}
}

// receive takes a file that the workbench has read.
func (f *files) receive(in *workbench.Incoming) {
	switch {
	case in.Err != nil:
		f.dialogs.ShowError("Cannot open "+in.Name, in.Err)
	case in.Table != nil:
		f.previewTable(in)
	case in.Projects != nil:
		f.chooseProjects(in)
	default:
		f.replacePlan(in)
	}
}

func (f *files) previewTable(in *workbench.Incoming) {
	importdialog.Show(f.bench, f.dialogs, in.Name, in.Table, func(corrected *preview.Reading) {
		f.bench.ImportTable(&workbench.Incoming{Name: in.Name, Path: in.Path, Table: corrected}, f.receive)
	})
}

func (f *files) hasTable() bool { return f.bench.ImportedTable() != nil }

// correctColumns previews the table that the plan came from, to import it afresh.
func (f *files) correctColumns() { f.previewTable(f.bench.ImportedTable()) }

func (f *files) chooseProjects(in *workbench.Incoming) {
	importdialog.ShowProjects(f.bench, f.dialogs, in.Name, in.Projects, func(chosen *preview.Projects) {
		f.bench.ImportProjects(&workbench.Incoming{Name: in.Name, Path: in.Path, Projects: chosen}, f.receive)
	})
}

func (f *files) hasProjects() bool { return f.bench.ImportedProjects() != nil }

// chooseProjectsAgain imports the P6 file that the plan came from afresh.
func (f *files) chooseProjectsAgain() { f.chooseProjects(f.bench.ImportedProjects()) }

func (f *files) replacePlan(in *workbench.Incoming) {
	wasModified := f.modified()
	f.confirmLoss(func() {
		// If the planner has just saved over this very file, what was read from it is out of date.
		if wasModified && !f.modified() && f.bench.Document().Path == in.Path {
			return
		}
		f.bench.OpenIncoming(in)
		if in.Path != "" {
			f.remember(in.Path)
		}
		if len(f.bench.Warnings()) > 0 {
			f.showImportReport()
		} else if notice := f.bench.Notice(); notice != nil && f.hasTable() {
			f.bench.Notify(workbench.Notice{Text: notice.Text, Offer: "Correct columns…", Accept: f.correctColumns})
		}
	})
}

func (f *files) remember(path string) {
	f.prefs.addRecent(path)
	f.onRemembered()
}

// save writes the document, and then calls done if that is set.
func (f *files) save(done func()) {
	if path := f.bench.Document().Path; path != "" {
		f.write(path, done)
	} else {
		f.saveAs(done)
	}
}

func (f *files) saveAs(done func()) {
	f.chooseTarget("MAOA Planner project", "", []string{".maoa"}, func(path string) { f.write(path, done) })
}

func (f *files) write(path string, done func()) {
	if err := f.bench.Save(path); err != nil {
		err = fmt.Errorf("%w. Any earlier file is as it was, and your changes are still here: try Save As", err)
		f.dialogs.ShowError("Cannot save "+filepath.Base(path), err)
		return
	}
	f.remember(path)
	if done != nil {
		done()
	}
}
