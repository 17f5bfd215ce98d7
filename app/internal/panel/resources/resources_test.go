package resources

import (
	"slices"
	"strconv"
	"testing"

	"maoa/app/internal/panel/paneltest"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func newRig(t testing.TB, plan *project.Project) (*paneltest.Rig, *Panel) {
	r := paneltest.New(t)
	p := New(r.Bench, r.Host)
	r.Arrange(p, nil)
	r.Open(plan)
	p.Focus()
	return r, p
}

func numbered(resources int) *project.Project {
	plan := project.New()
	for k := range resources {
		plan.Resources = append(plan.Resources, project.Resource{Name: strconv.Itoa(k), Capacity: project.One})
	}
	return plan
}

func TestWithoutAStartDateLeaveAndOtherCapacitiesAreTyped(t *testing.T) {
	r, _ := newRig(t, projecttest.Plan("Crew[2]", "A|1d||Crew"))
	r.Press("Leave")
	r.Type("2d\n")
	r.WantText("On leave\nfrom\nto\n3 days")
	r.Press("Other capacity")
	r.Type("3\n")
	r.WantText("Capacity\nfrom\nto\ninstead of 2")
	const day = 480
	want := []project.CapacityChange{{From: 5 * day, To: 10 * day, Capacity: 300}, {From: 2 * day, To: 5 * day}}
	if changes := r.Doc().Project.Resources[0].Changes; !slices.Equal(changes, want) {
		t.Errorf("the changes are %v", changes)
	}
}

func TestACapacityOfNoneBecomesLeaveAndHandsOnTheKeyboard(t *testing.T) {
	r, _ := newRig(t, workbenchtest.Dated(projecttest.Plan("Crew[2]", "A|1d||Crew")))
	r.Press("Other capacity")
	r.Type("0\n↓→\n") // the picker's second day
	r.WantText("On leave\nfrom\nto\n4 working days")
}

func TestAResourceGetsItsOwnWeekAndItsLeaveFromItsDetails(t *testing.T) {
	plan := workbenchtest.Dated(projecttest.Plan("Ann", "A|5d||Ann"))
	plan.Activities[0].Pauses = true
	r, _ := newRig(t, plan)
	r.Host.Canvas.FocusNext()
	r.Type("n→\n") // New calendar…, Monday to Thursday
	r.WantFinish("Mon 8 Mar")
	r.Press("Leave…")
	r.Type("→ \n")
	r.WantFinish("Tue 9 Mar")
	r.Bench.Undo()
	r.Bench.Undo()
	if !r.Doc().Project.Equal(plan) {
		t.Error("the two edits were not two steps")
	}
}

func TestEveryDatedChangeCanBeReached(t *testing.T) {
	plan := projecttest.Plan("Crew[2]", "A|1d||Crew")
	for i := range project.Time(changesAtOnce + 1) {
		change := project.CapacityChange{From: 1000 * (i + 1), To: 1000*(i+1) + 480}
		plan.Resources[0].Changes = append(plan.Resources[0].Changes, change)
	}
	r, p := newRig(t, plan)
	r.Press("Dates 1 to 20 of 21")
	if rows := len(p.details.rows.Objects); rows != 1 || p.details.firstFields[changesAtOnce] == nil {
		t.Errorf("the second part has %d rows", rows)
	}
}

func TestTypingLeftInAnotherPlansRowIsDropped(t *testing.T) {
	r, p := newRig(t, numbered(1))
	r.Type("Half typed")
	r.Open(numbered(1))
	p.Focus()
	if r.Doc().Modified() {
		t.Errorf("the new plan has %v", r.Doc().Project.Resources)
	}
}
