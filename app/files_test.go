package app

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	fynestorage "fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/storage"
)

func TestEveryRouteAsksBeforeLosingWork(t *testing.T) {
	dir := t.TempDir()
	source := filepath.Join(dir, "source.rcp")
	if err := os.WriteFile(source, []byte("1 0\n4 0\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	r := newRig(t, project.New())
	r.typeKeys("Still being typed")
	for name, route := range map[string]func(){
		"drop":  func() { r.dropped(fyne.Position{}, []fyne.URI{fynestorage.NewFileURI(source)}) },
		"close": r.requestClose, "new": r.newPlan, "open": func() { r.open(source) }, "example": func() { r.openExample(examples[0]) },
	} {
		route()
		r.until(name, func() bool { return r.sheet != nil })
		if r.press("Cancel"); !strings.HasPrefix(r.Title(), "*test") {
			t.Errorf("after %s was cancelled, the title is %q", name, r.Title())
		}
	}
	r.open(source)
	r.until("the prompt", func() bool { return r.sheet != nil })
	r.answer <- filepath.Join(dir, "kept")
	r.press("Save")
	r.until("the import", func() bool { return r.doc.Name == "source.rcp" })
	if kept, err := storage.Open(filepath.Join(dir, "kept.maoa")); err != nil || kept.Project.Activities[0].Name != "Still being typed" {
		t.Errorf("the work was not saved: %v", err)
	}
	r.answer <- source
	r.commands.save.Action()
	r.until("the save", func() bool { return r.doc.Path != "" })
	if data, _ := os.ReadFile(source); string(data) != "1 0\n4 0\n" || r.doc.Path != source+".maoa" {
		t.Errorf("saving an import wrote %s, and left %q", r.doc.Path, data)
	}
}

func TestAFailedSaveSaysSoAndDoesNotClose(t *testing.T) {
	r := newRig(t, project.New())
	r.typeKeys("A\n")
	r.doc.Path = filepath.Join(t.TempDir(), "gone", "a.maoa")
	r.requestClose()
	if r.press("Save"); r.sheet == nil || r.life.Err() != nil || !r.doc.Modified() {
		t.Error("no error is showing, or the window closed")
	}
}

func TestPrintingHandsAPDFToTheSystem(t *testing.T) {
	t.Setenv("TMPDIR", t.TempDir())
	r := newRig(t, projecttest.Plan("", "A|1d"))
	r.askPrint()
	r.press("Preview")
	r.until("the viewer", func() bool { return r.opened != nil })
	if data, err := os.ReadFile(r.opened.Path); err != nil || !bytes.HasPrefix(data, []byte("%PDF")) || r.opened.Scheme != "file" {
		t.Errorf("%v is not a PDF: %v", r.opened, err)
	}
}

func TestAnImportSaysWhatLevellingAdded(t *testing.T) {
	path := filepath.Join(t.TempDir(), "lifts.rcp")
	if err := os.WriteFile(path, []byte("2 1\n1\n4 1 0\n3 1 0\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	r := newRig(t, project.New())
	r.open(path)
	r.until("the import", r.messages.toast.Visible)
	if text := r.messages.text.Text; !strings.Contains(text, "adds 3 periods to the finish") {
		t.Errorf("it says %q", text)
	}
}

func TestAWarningBeforeTheFirstPlanDoesNoHarm(t *testing.T) {
	w := newWindow(test.NewTempApp(t), environment{post: func(func()) {}, recoveryFolder: t.TempDir()})
	defer w.shutDown()
	w.messages.warn("Autosave failed.")
	if w.newPlan(); w.doc == nil || w.messages.toast.Visible() {
		t.Error("the new plan is not showing alone")
	}
}
