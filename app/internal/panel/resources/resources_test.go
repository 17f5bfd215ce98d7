package resources

import (
	"strconv"
	"testing"

	"fyne.io/fyne/v2"

	"maoa/app/internal/panel/paneltest"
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

func TestANewDatedChangeTakesTheKeyboard(t *testing.T) {
	r, _ := newRig(t, projecttest.Plan("Crew[2]", "A|1d||Crew"))
	r.Host.Canvas.FocusNext()
	r.Host.Canvas.FocusNext()
	r.Type("\n0\n")
	if changes := r.Doc().Project.Resources[0].Changes; len(changes) != 1 || changes[0].Capacity != 0 {
		t.Errorf("the changes are %v", changes)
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
