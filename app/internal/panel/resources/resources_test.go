package resources

import (
	"slices"
	"strconv"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/panel/paneltest"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func newRig(t *testing.T, plan *project.Project) (*paneltest.Rig, *Panel) {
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

func TestTheFocusIsScrolledIntoView(t *testing.T) {
	r, p := newRig(t, numbered(40))
	p.view.Refresh() // the real driver lays out what has grown before each frame
	driver := fyne.CurrentApp().Driver()
	for _, k := range []int{39, 0} {
		field := p.names[k]
		r.Host.Canvas.Focus(field)
		r.Host.RevealFocus()
		top := driver.AbsolutePositionForObject(field).Y - driver.AbsolutePositionForObject(p.view).Y
		if top < 0 || top+field.Size().Height > p.view.Size().Height {
			t.Errorf("resource %d is at %v, outside its view", k, top)
		}
	}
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

func TestAResourceGetsItsOwnWeekAndItsLeaveFromItsRow(t *testing.T) {
	plan := workbenchtest.Dated(projecttest.Plan("Ann", "A|5d||Ann"))
	plan.Activities[0].Pauses = true
	r, _ := newRig(t, plan)
	for range 3 {
		r.Host.Canvas.FocusNext()
	}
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

func TestARefusedTickIsNotLeftShowing(t *testing.T) {
	plan := projecttest.Plan("Van", "A|1d||Van[3]")
	plan.Resources[0].Unlimited = true
	r, _ := newRig(t, plan)
	r.Host.Canvas.FocusNext() // past the capacity, which does not count
	r.Type(" ")
	if box := r.Host.Canvas.Focused().(*widget.Check); !box.Checked || r.Bench.Notice() == nil {
		t.Errorf("the box is ticked: %v; the notice is %v", box.Checked, r.Bench.Notice())
	}
}

func TestALongListStillShowsANewResource(t *testing.T) {
	r, _ := newRig(t, numbered(mostRows+2))
	r.Press("Add resource")
	r.Type("Crane\n")
	r.WantText("2 more are not shown")
	if name := r.Doc().Project.Resources[mostRows+2].Name; name != "Crane" {
		t.Errorf("the new resource is %q", name)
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
