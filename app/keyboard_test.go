package app

import (
	"strconv"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestEscLeavesTheDatePickerAndThenItsDialogFromAButton(t *testing.T) {
	r := newRig(t, project.New())
	r.askSettings()
	r.Canvas().FocusNext()
	if r.typeKeys("\n"); len(r.Canvas().Overlays().List()) != 2 {
		t.Fatal("Enter did not press the picker's button")
	}
	if r.typeKeys("\x1b"); len(r.Canvas().Overlays().List()) != 1 {
		t.Fatal("Esc did not close the picker alone")
	}
	if r.typeKeys("\x1b"); r.modal() {
		t.Error("Esc on a button did not close the dialog")
	}
}

func TestTheFocusIsScrolledIntoView(t *testing.T) {
	p := project.New()
	for k := range 40 {
		p.Resources = append(p.Resources, project.Resource{Name: strconv.Itoa(k), Capacity: project.One})
	}
	r := newRig(t, p)
	r.showView(resourcesView)
	r.resources.view.Refresh() // the real driver lays out what has grown before each frame
	for _, k := range []int{39, 0} {
		field := r.resources.names[k]
		r.Canvas().Focus(field)
		r.revealFocus()
		top, view := r.app.Driver().AbsolutePositionForObject(field).Y, r.app.Driver().AbsolutePositionForObject(r.resources.view).Y
		if top < view || top+field.Size().Height > view+r.resources.view.Size().Height {
			t.Errorf("resource %d is at %v, outside its view", k, top)
		}
	}
}

func TestANewDatedChangeTakesTheKeyboard(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crew[2]", "A|1d||Crew"))
	r.showView(resourcesView)
	r.Canvas().FocusNext()
	r.Canvas().FocusNext()
	r.typeKeys("\n0\n")
	if changes := r.doc.Project.Resources[0].Changes; len(changes) != 1 || changes[0].Capacity != 0 {
		t.Errorf("the changes are %v", changes)
	}
}
