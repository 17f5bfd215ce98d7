package whatif

import (
	"slices"
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/panel/paneltest"
	"maoa/app/internal/study"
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

func TestTheQuestionOfSkillsStaysOutOfTheWayUntilAPlanHasThem(t *testing.T) {
	r, p := newRig(t)
	if p.skills.fold.View.Visible() {
		t.Error("with one resource, it is offered")
	}
	plan := projecttest.Plan("Welder;Ann", "Seam|3d||Welder")
	r.Open(plan.Clone())
	if !p.skills.fold.View.Visible() || strings.Contains(r.Text(), "could also work as") {
		t.Error("without skills, it is missing or unfolded")
	}
	plan.Resources[1].Skills = []string{"Fit"}
	r.Open(plan)
	r.WantText("could also work as")
}

func TestANewSkillIsAppliedWithItsChoicesAsOneStep(t *testing.T) {
	r, p := newRig(t)
	r.Open(projecttest.Plan("Welder;Ann", "Seam|3d||Welder", "Other seam|3d||Welder", "Sweep|1d||Ann"))
	r.Bench.SetSettings(project.Settings{Variant: project.Tuned, Schedules: 100})
	before := r.Doc().State
	r.Press("What would a new skill buy?")
	ask(r, "Rank skills")
	r.WantText("Pairs not tried: 1 in which no critical activity needs the skill.")
	p.skills.learner.SetSelected("Ann")
	p.skills.skill.SetSelected("Welder")
	ask(r, "Try")
	r.WantText("Ann standing in for Welder: 2 days earlier (proved).")

	found := r.Bench.WhatIf.Latest().Answer.(study.Trainings).Scenarios[0].Timetable
	r.Press("Apply")
	doc := r.Doc()
	if skills := doc.Project.Resources[1].Skills; !slices.Equal(skills, []string{"Welder"}) || !doc.Timetable.Equal(found) {
		t.Errorf("Ann has the skills %q, and the timetable is %v, not %v", skills, doc.Timetable, found)
	}
	r.Bench.Undo()
	if doc = r.Doc(); !doc.Project.Equal(before.Project) || !doc.Timetable.Equal(before.Timetable) {
		t.Errorf("undo leaves %v, with %v", doc.Project.Resources, doc.Timetable)
	}
}

func TestMoreOfAStockIsAppliedWithTheWayThatItBuys(t *testing.T) {
	r, _ := newRig(t)
	plan := projecttest.Plan("Budget[100]", "Pit|5d")
	plan.Resources[0].UsedUp = true
	price := []project.Demand{{Resource: "Budget", Amount: 400 * project.One}}
	plan.Activities[0].OtherModes = []project.Mode{{Duration: 2 * plan.Calendar.DayLength, Demands: price}}
	r.Open(plan)
	r.Bench.SetSettings(project.Settings{Variant: project.Tuned, Schedules: 100})
	ask(r, "Rank resources")
	r.WantText("300 more of “Budget” helps most")
	r.WantText("+300: 3 days earlier")
	r.Press("Apply")
	if doc := r.Doc(); doc.Project.Resources[0].Capacity != 400*project.One || doc.Timetable[0].Choice.Mode != 2 {
		t.Errorf("the stock is %v, and the timetable %v", doc.Project.Resources[0].Capacity, doc.Timetable)
	}
}
