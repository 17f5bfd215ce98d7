//go:build linux

package windowtest

import (
	"path/filepath"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/storage"
)

func TestEditAndMergeResources(t *testing.T) {
	d := newDesktop(t)
	plan := projecttest.Plan("Anna;Ana;Van", "Survey|2d||Anna", "Pour|1d||Ana;Van", "Check|1d||Ana;Anna")
	file := &storage.File{Project: plan, Settings: project.DefaultSettings()}
	if err := storage.Save(filepath.Join(d.home, "site.maoa"), file); err != nil {
		t.Fatal(err)
	}
	d.launch("site.maoa")
	d.wantTitle("site")
	d.keys("ctrl+4", "End")
	d.write("Truck\t2\n")
	d.keys("Home", "shift+Down")
	d.keys("shift+Tab", "shift+Tab", "Return") // past Delete, to Merge
	d.keys("Return")
	merged := d.saved("site.maoa").Project
	if len(merged.Resources) != 2 || merged.Resources[1].Capacity != 2*project.One {
		t.Errorf("the resources are %v", merged.Resources)
	}
	for row, want := range []string{"Anna", "Anna;Truck", "Anna"} {
		if needs := project.FormatDemands(merged.Activities[row].Demands); needs != want {
			t.Errorf("row %d needs %s, not %s", row, needs, want)
		}
	}
	d.keys("ctrl+z")
	if resources := d.saved("site.maoa").Project.Resources; len(resources) != 3 || resources[2].Name != "Truck" {
		t.Errorf("after one undo the resources are %v", resources)
	}
}
