//go:build linux

package windowtest

import (
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/projecttest"
)

func TestTypeARateAndACostAndReadTheTotal(t *testing.T) {
	d := newDesktop(t)
	plan := projecttest.Plan("Crew", "Works|0d", "Dig|2d||Crew")
	plan.Activities[1].Level = 1
	d.give("site.maoa", plan)
	d.launch("site.maoa")
	d.wantTitle("site")
	d.keys("ctrl+4", "shift+Tab", "shift+Tab", "Return") // past Delete, to Rates
	d.write("50\n")
	d.keys("ctrl+1", "ctrl+shift+o", "Down", "Down", "Down", "Down", "Down", "Return") // the set Cost
	d.keys("Down", "Right")
	d.write("300\n")
	saved := d.saved("site.maoa")
	if total := hours.CostsOf(saved.Project, saved.Timetable).Total; total != 1100*project.MoneyUnit {
		t.Errorf("16 hours at 50 and a fixed 300 come to %s", total)
	}

	// The phase's total, as the grid shows it, is read back by copying it into the name.
	d.keys("Up", "Up", "Right", "Right", "ctrl+c", "Left", "Left", "Left", "ctrl+v")
	if shown := d.saved("site.maoa").Project.Activities[0].Name; shown != "1,100.00" {
		t.Errorf("the grid shows a total of %s", shown)
	}
}
