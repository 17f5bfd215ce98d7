//go:build linux

package windowtest

import (
	"slices"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func wantNeeds(t *testing.T, p *project.Project, want ...string) {
	t.Helper()
	var got []string
	for row := range p.Activities {
		got = append(got, project.FormatDemands(p.Activities[row].Demands))
	}
	if !slices.Equal(got, want) {
		t.Errorf("the needs are %q, want %q", got, want)
	}
}

func TestCompleteNamesAndFillDown(t *testing.T) {
	d := newDesktop(t)
	d.give("site.maoa", projecttest.Plan("Émile;Painter", "Dig trench|2d"))
	d.launch("site.maoa")
	d.keys("Down")
	d.write("Pour\t2\ttreSS+1d")
	d.keys("Down", "Tab")
	d.write("Paint;emi")
	d.keys("Down", "Return")
	d.write("Cure\t1\t\tpai")
	d.keys("Next", "Return") // the last in the list
	plan := d.saved("site.maoa").Project
	wantNeeds(t, plan, "", "Paint;Émile", "Painter")
	if after := plan.Calendar.FormatLinks(plan.Activities[1].Predecessors); after != "1SS+1d" {
		t.Errorf("it comes after %q", after)
	}

	d.keys("Up", "Up", "Right", "Right", "Right", "shift+Down", "ctrl+shift+d")
	wantNeeds(t, d.saved("site.maoa").Project, "", "Paint;Émile", "Paint;Émile")
	d.write("Crane")
	d.keys("ctrl+shift+d")
	wantNeeds(t, d.saved("site.maoa").Project, "", "Crane", "Crane")
}

func TestANearMissAsksBeforeItAddsAResource(t *testing.T) {
	d := newDesktop(t)
	d.give("site.maoa", projecttest.Plan("Anna"))
	d.launch("site.maoa")
	d.write("Dig\t2\t\tAna\nTyped on\t2\t\tblind\n")
	d.keys("Escape")
	d.write(";Crew 1\n")
	d.keys("Return")
	d.write("Pour\t2\t\tCrew 2;Anne\n")
	d.keys("shift+Return")
	d.write("Cure\n")
	d.keys("Up", "F6", "Tab", "Tab", "Tab")
	d.write("Crew2\t") // leaving a field asks too
	d.keys("Return")
	plan := d.saved("site.maoa").Project
	wantNeeds(t, plan, "Anna;Crew 1", "Crew 2;Anne", "Crew 2")
	if len(plan.Resources) != 4 {
		t.Errorf("the resources are %v", plan.Resources)
	}
}
