package whatif

import (
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/panel/paneltest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func newRig(t *testing.T) (*paneltest.Rig, *Panel) {
	r := paneltest.New(t)
	p := New(r.Bench, r.Host)
	r.Arrange(p, nil)
	r.Open(projecttest.Plan("Crane", "A|3d||Crane", "B|3d||Crane"))
	r.Bench.SetSettings(project.Settings{Variant: project.Tuned, Schedules: 100})
	return r, p
}

func ask(r *paneltest.Rig, button string) {
	r.Press(button)
	r.Until("the answer", func() bool { return !r.Bench.WhatIf.Latest().Running })
}

func TestEachQuestionGetsItsAnswer(t *testing.T) {
	r, p := newRig(t)
	p.target.SetText("3d")
	for button, want := range map[string]string{
		"Rank resources":  "One more “Crane” helps most",
		"Plot":            "The finish at each capacity of “Crane”",
		"Find":            "The least addition found that meets the target is Crane +1",
		"Tune parameters": "The paper's Taguchi experiment",
	} {
		ask(r, button)
		r.WantText(want)
		if p.progressRow.Visible() {
			t.Errorf("after %s, the progress bar stays", button)
		}
	}
}

func TestAnAnswerAppliesOnlyToThePlanItIsFor(t *testing.T) {
	r, p := newRig(t)
	ask(r, "Rank resources")
	r.Set(0, document.Duration, "4d")
	if !p.stale.Visible() || !r.Button("Apply").Disabled() {
		t.Error("the answer is still offered")
	}
	r.Bench.Undo()
	r.Press("Apply")
	if capacity := r.Doc().Project.Resources[0].Capacity; capacity != 2*project.One {
		t.Errorf("the capacity is %v", capacity)
	}
}

func TestAQuestionThatCannotBeAskedSaysWhy(t *testing.T) {
	r, p := newRig(t)
	p.target.SetText("soon")
	r.Press("Find")
	if n := r.Bench.Notice(); n == nil || !n.Problem || r.Bench.WhatIf.Latest() != nil {
		t.Errorf("after a bad target, the notice is %+v", n)
	}
	r.Open(projecttest.Plan("", "A|1d"))
	r.Press("Rank resources")
	r.WantText("This plan has no resources")
}
