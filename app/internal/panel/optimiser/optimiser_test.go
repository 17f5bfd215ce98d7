package optimiser

import (
	"fmt"
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"

	"maoa/app/internal/document"
	"maoa/app/internal/panel/paneltest"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func newRig(t *testing.T, plan *project.Project) (*paneltest.Rig, *Panel) {
	r := paneltest.New(t)
	p := New(r.Bench, r.Host)
	r.Arrange(nil, p, p.Button)
	r.Open(plan)
	return r, p
}

func TestOneButtonStartsAndStops(t *testing.T) {
	r, p := newRig(t, workbenchtest.HardPlan())
	r.Bench.SetSettings(workbenchtest.Endless())
	r.Press("Optimise")
	r.Until("an improvement", func() bool { return r.Doc().UndoLabel() == "Optimise" })
	r.Press("Stop")
	r.Until("the end", func() bool { return !r.Bench.Optimiser.Running() })
	if p.Button.Text != "Optimise" || p.progress.Visible() || !p.plot.Visible() {
		t.Error("the panel does not show a search that has ended")
	}
}

func TestOptimisingAnOptimalScheduleSaysSo(t *testing.T) {
	r, _ := newRig(t, projecttest.Plan("Crew", "A|1d||Crew"))
	r.Optimise()
	r.WantText("No search was needed")
	if r.Doc().Modified() {
		t.Error("the plan is marked as modified")
	}
}

func TestSearchesAreListedWithTheirStartsUntilThePlanChanges(t *testing.T) {
	r, p := newRig(t, workbenchtest.HardPlan())
	length := func() project.Work { return r.Doc().Schedule.Makespan() / 480 }
	simple := length()
	want := ""
	for _, variant := range []project.Variant{project.Tuned, project.Classic} {
		r.Bench.Optimiser.StartOver()
		r.Bench.SetSettings(project.Settings{Variant: variant, Schedules: 1000, Seed: 1})
		r.Optimise()
		want = fmt.Sprintf("%s, 1,000: %d to %d\n%s", variantNames[variant], simple, length(), want)
	}
	if p.record.Text != strings.TrimSpace(want) || !p.record.Visible() {
		t.Errorf("the list is %q, want %q", p.record.Text, want)
	}
	r.Set(0, document.Duration, "77d")
	if p.record.Visible() {
		t.Error("the list outlived the plan that it was for")
	}
}

func TestASearchThatEndsAtOnceIsListedWithoutParameters(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Crew", "A|1d||Crew"))
	parameters := project.Parameters{Groups: 4, GroupSize: 6}
	r.Bench.SetSettings(project.Settings{Variant: project.Tuned, Parameters: parameters, Schedules: 1000})
	r.Optimise()
	if p.record.Text != "Tuned, 1,000: 1 to 1" {
		t.Errorf("the list is %q", p.record.Text)
	}
}

func TestTurningAutoOffKeepsItsChoices(t *testing.T) {
	r, p := newRig(t, workbenchtest.HardPlan())
	chosen := p.sliders.shown
	test.Tap(p.sliders.auto)
	if got := r.Doc().Settings.Parameters; got != chosen || got.Groups == 0 {
		t.Errorf("the parameters are %+v, and Auto chose %+v", got, chosen)
	}
	test.Tap(p.sliders.auto)
	if !isAuto(r.Doc().Settings) {
		t.Error("Auto did not come back on")
	}
}
