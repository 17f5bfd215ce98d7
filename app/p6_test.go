package app

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
)

// twoProjects has a gatehouse, and a quay whose two lifts overlap. Its limits are P6's default of 1.
const twoProjects = "testdata/harbour-works.xer"

// askedForProjects returns a window that shows the choice among them.
func askedForProjects(t *testing.T) *rig {
	t.Helper()
	r := newRig(t, nil)
	r.Resize(fyne.NewSize(1272, 684))
	r.files.open(twoProjects)
	r.awaitDialog()
	return r
}

// openChosen presses Open, and closes the import report.
func (r *rig) openChosen() {
	r.tb.Helper()
	before := r.Doc()
	r.Press("Open")
	r.Until("the plan", func() bool { return r.Doc() != before })
	r.Press("Close")
}

func TestProjectsAreChosenAndCanBeChosenAgain(t *testing.T) {
	r := askedForProjects(t)
	r.WantText("1 project, with 3 activities.")
	r.Until("a sample of the names", func() bool { return strings.Contains(r.Text(), "Béton de clavage") })
	r.Press("None")
	r.Press("Open")
	r.WantText("Tick at least one project.")
	r.Press("All")
	r.openChosen()
	if p := r.Doc().Project; len(p.Activities) != 6 || !p.IsPhase(0) {
		t.Errorf("the two projects gave %d rows", len(p.Activities))
	}
	r.run("Choose Imported Projects or Encoding…")
	r.WantText("2 projects, with 4 activities.")
}

func TestAnXERIsReadAgainInAnotherEncoding(t *testing.T) {
	r := askedForProjects(t)
	r.openChosen()
	again := *r.bench.ImportedProjects()
	again.Projects = again.Projects.Clone()
	again.Projects.Encoding, again.Projects.Named = "windows-1251", true
	before := r.Doc()
	r.bench.ImportProjects(&again, r.files.receive)
	r.Until("the plan", func() bool { return r.Doc() != before })
	if name := r.Doc().Project.Activities[2].Name; name != "Bйton de clavage" || !r.files.hasProjects() {
		t.Errorf("the name is %q", name)
	}
}

func TestOptimiseLeadsToCapacitiesWhichAreOneStep(t *testing.T) {
	r := askedForProjects(t)
	r.openChosen()
	r.WantText("2 resources are not levelled until you say which limits are real.")
	r.Optimise()
	r.WantFinish("Wed 3 Mar")
	r.WantText("nothing to level")
	r.run("Do as Offered")

	r.Type("2") // the riggers are furthest over, and so come first
	r.Press("Apply and level")
	r.WantText("The limit of “Riggers” cannot be used: 3 is needed by one activity alone, “Lift north caisson” (Q100)")
	r.Type("↓1")
	r.Press("Stated limit")
	r.WantText("1 stated limit is less than one activity needs")
	r.Press("Apply and level")
	r.WantFinish("Fri 5 Mar")
	crane, riggers := r.Doc().Project.Resources[0], r.Doc().Project.Resources[1]
	if crane.Unlimited || crane.Capacity != project.One || !riggers.Unlimited || r.bench.Suggestion() != nil {
		t.Errorf("%+v, %+v, %v", crane, riggers, r.bench.Suggestion())
	}
	r.run("Undo")
	r.WantFinish("Wed 3 Mar")
	if !r.Doc().Project.Resources[0].Unlimited {
		t.Error("undoing left the limit")
	}
}

func TestASavedImportKeepsItsStatedLimitsAndOldDates(t *testing.T) {
	r := askedForProjects(t)
	r.openChosen()
	saved, changes := filepath.Join(t.TempDir(), "quay.maoa"), filepath.Join(t.TempDir(), "changes.csv")
	r.files.write(saved, nil)
	before := r.Doc()
	r.files.open(saved)
	r.Until("the plan", func() bool { return r.Doc() != before })

	r.run("Capacities…")
	r.Press("Stated limit")
	r.Press("Apply and level")
	written := false
	r.files.export(changes, exportFormat{subject: changesSubject}, newPageForm(r.bench, r.files.dialogs, r.prefs).layout,
		func() { written = true })
	r.Until("the export", func() bool { return written })
	want := "Q120,Béton de clavage,2027-03-03 08:00,2027-03-03 16:00,2027-03-05 08:00,2027-03-05 16:00,2,2,harbour-works.xer"
	if data, _ := os.ReadFile(changes); !strings.Contains(string(data), want) {
		t.Errorf("the table is\n%s", data)
	}
}

func TestAnImportsOverloadsLeadToItsCapacities(t *testing.T) {
	r := newRig(t, nil)
	r.files.open(workbenchtest.WriteFile(t, "lifts.csv",
		"Name,Duration,Start,Needs\nLift A,2d,2027-03-01,Crane\nLift B,2d,2027-03-01,Crane\n"))
	r.awaitDialog()
	r.Press("Close")
	r.WantText("1 capacity is a guess.")
	r.Press("Set capacities…")
	r.Press("Not levelled")
	r.Press("Apply and level")
	r.WantFinish("Tue 2 Mar")
	if r.Doc().Unlevelled() || r.bench.HasUnconfirmedCapacities() {
		t.Error("the overload or the guess is still told of")
	}
}
