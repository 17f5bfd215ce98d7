//go:build linux

package windowtest

import (
	"path/filepath"
	"testing"

	"maoa/solver/project"
)

func TestChooseAP6ProjectAndGiveItLimits(t *testing.T) {
	xer, err := filepath.Abs("../../testdata/harbour-works.xer")
	if err != nil {
		t.Fatal(err)
	}
	d := newDesktop(t)
	d.launch(xer)
	d.keys("Tab", "space", "Return") // the first project, beside the largest
	d.wantTitle("harbour-works.xer")
	d.keys("Escape")
	d.keys("ctrl+k")
	d.write("2\n") // too few riggers, so the dialog stays
	d.keys("ctrl+a")
	d.write("3")
	d.keys("Down")
	d.write("2\n")
	d.keys("ctrl+s")
	d.answer("harbour.maoa")

	file := d.read("harbour.maoa")
	p := file.Project
	if len(p.Activities) != 6 || file.Imported == nil {
		t.Fatalf("the plan has %d rows, and was imported from %v", len(p.Activities), file.Imported)
	}
	for k, want := range []project.Amount{2 * project.One, 3 * project.One} {
		if r := p.Resources[k]; r.Unlimited || r.Capacity != want {
			t.Errorf("got %+v, want a limit of %s", r, want)
		}
	}
	if got := file.Schedule.Makespan(); got != 5*day {
		t.Errorf("the plan takes %d minutes", got)
	}
}
