package app

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	fynestorage "fyne.io/fyne/v2/storage"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/storage"
)

func TestEveryRouteAsksBeforeLosingWork(t *testing.T) {
	const instance = "1 0\n4 0\n"
	source := workbenchtest.WriteFile(t, "source.rcp", instance)
	r := newRig(t, project.New())
	r.Type("Still being typed")
	for name, route := range map[string]func(){
		"drop":    func() { r.files.dropped(fyne.Position{}, []fyne.URI{fynestorage.NewFileURI(source)}) },
		"close":   r.requestClose,
		"new":     r.files.newPlan,
		"open":    func() { r.files.open(source) },
		"example": func() { r.files.openExample(examples[0]) },
	} {
		route()
		r.awaitDialog()
		r.Press("Cancel")
		if !strings.HasPrefix(r.Title(), "*test") {
			t.Errorf("after %s was cancelled, the title is %q", name, r.Title())
		}
	}

	kept := filepath.Join(t.TempDir(), "kept")
	r.files.open(source)
	r.awaitDialog()
	r.answer <- kept
	r.Press("Save")
	r.Until("the import", func() bool { return r.Doc().Name == "source.rcp" })
	file, err := storage.Open(kept + ".maoa")
	if err != nil || file.Project.Activities[0].Name != "Still being typed" {
		t.Errorf("the work was not saved: %v", err)
	}

	r.answer <- source
	r.run("Save")
	r.Until("the save", func() bool { return r.Doc().Path != "" })
	if data, _ := os.ReadFile(source); string(data) != instance || r.Doc().Path != source+".maoa" {
		t.Errorf("saving an import wrote %s, and left %q", r.Doc().Path, data)
	}
}

func TestAFailedSaveSaysSoAndDoesNotClose(t *testing.T) {
	r := newRig(t, project.New())
	r.Type("A\n")
	r.Doc().Path = filepath.Join(t.TempDir(), "gone", "a.maoa")
	r.requestClose()
	r.Press("Save")
	r.WantText("Cannot save a.maoa")
	if r.bench.Ended() || !r.Doc().Modified() {
		t.Error("the window closed, or the plan counts as saved")
	}
}

func TestWorkThatWasGivenUpIsNotOfferedAgain(t *testing.T) {
	r := newRig(t, project.New())
	r.Type("A\n")
	r.requestClose()
	r.Press("Don't save")
	r.bench.Close()
	if len(r.bench.Orphans()) > 0 {
		t.Error("it is offered for recovery")
	}
}

func TestPrintingHandsAPDFToTheSystem(t *testing.T) {
	t.Setenv("TMPDIR", t.TempDir())
	r := newRig(t, projecttest.Plan("", "A|1d"))
	r.run("Print…")
	r.Press("Preview")
	r.Until("the viewer", func() bool { return r.opened != nil })
	data, err := os.ReadFile(r.opened.Path)
	if err != nil || !bytes.HasPrefix(data, []byte("%PDF")) || r.opened.Scheme != "file" {
		t.Errorf("%v is not a PDF: %v", r.opened, err)
	}
}

func TestExportFromTheNetworkOffersItsDiagram(t *testing.T) {
	r := newRig(t, projecttest.Plan("", "A|1d"))
	r.run("Network")
	r.run("Export…")
	r.WantText("The whole diagram")
	path := filepath.Join(t.TempDir(), "diagram")
	r.answer <- path
	r.Press("Export…")
	r.Until("the export", r.messages.HasOffer)
	r.run("Do as Offered")
	if r.opened == nil || r.opened.Path != path+".png" {
		t.Errorf("the system was given %v", r.opened)
	}
}

func TestAPlainTableOpensAtOnceAndCanBeCorrected(t *testing.T) {
	r := newRig(t, nil)
	r.files.open(workbenchtest.WriteFile(t, "plan.csv", "Name,Duration,Notes\nDig,2d,Digger\nPour,1d,\n"))
	r.Until("the import", func() bool { return r.Doc() != nil })
	r.WantRows("Dig|2d", "Pour|1d")

	r.run("Correct Imported Columns…")
	r.Press("Notes")
	r.Press("Resources")
	r.Until("the trial", func() bool { return strings.Contains(r.Text(), "0 links and 1 resource") })
	r.Press("Import")
	r.Until("the second import", func() bool { return len(r.Doc().Project.Resources) > 0 })
	r.WantRows("Dig|2d||Digger", "Pour|1d")
}

func TestADoubtIsShownAtItsColumnAndSettledWithOnePress(t *testing.T) {
	r := newRig(t, nil)
	r.files.open(workbenchtest.WriteFile(t, "plan.csv", "Task,Size\nDig,3\nPour,2\nWalls,5\n"))
	r.Until("the preview", func() bool { return strings.Contains(r.Text(), "The column “Size”") })
	r.Press("Keep as Duration")
	r.Until("the trial", func() bool {
		return strings.Contains(r.Text(), "This gives 3") && !strings.Contains(r.Text(), "The column “Size”")
	})
	r.Press("Import")
	r.Until("the import", func() bool { return r.Doc() != nil })
	r.WantRows("Dig|3d", "Pour|2d", "Walls|5d")
}

func TestAColumnThatWouldMakeATableAPlanIsOffered(t *testing.T) {
	r := newRig(t, nil)
	r.files.open(workbenchtest.WriteFile(t, "plan.csv", "Name,Size\nDig,3\nPour,2\nWalls,5\n"))
	r.Until("the preview", func() bool { return strings.Contains(r.Text(), "needs a Duration column") })
	r.Press("Read as Duration")
	r.Until("the trial", func() bool { return strings.Contains(r.Text(), "This gives 3") })
	r.Press("Import")
	r.Until("the import", func() bool { return r.Doc() != nil })
	r.WantRows("Dig|3d", "Pour|2d", "Walls|5d")
}

func TestATableThatCannotBeReadIsPreviewedWithTheReason(t *testing.T) {
	r := newRig(t, nil)
	r.files.open(workbenchtest.WriteFile(t, "plan.csv", "Name,Duration\n"))
	r.Until("the trial", func() bool { return strings.Contains(r.Text(), "no activities") })
	r.Press("Import")
	r.WantText("Correct the columns")
	if r.Doc() != nil {
		t.Error("it was imported")
	}
}

func TestEveryExampleInTheMenuOpens(t *testing.T) {
	r := newRig(t, project.New())
	for _, e := range examples {
		r.run(e.title)
		r.Until(e.file, func() bool { return r.Doc().Name == document.Stem(e.file) || r.host.Dialogs.Modal() })
		if r.host.Dialogs.Modal() {
			t.Fatalf("%s gives:\n%s", e.file, r.Text())
		}
	}
}

func TestAWarningBeforeTheFirstPlanDoesNoHarm(t *testing.T) {
	r := newRig(t, nil)
	r.bench.Warn("Autosave failed.")
	r.Press("New plan")
	if r.Doc() == nil || strings.Contains(r.Text(), "Autosave") {
		t.Error("the new plan is not showing alone")
	}
}
