package risk

import (
	"testing"

	"fyne.io/fyne/v2"

	"maoa/app/internal/document"
	"maoa/app/internal/panel/paneltest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func newRig(t *testing.T, plan *project.Project) (*paneltest.Rig, *Panel) {
	r := paneltest.New(t)
	p := New(r.Bench, r.Host)
	r.Arrange(p, nil)
	r.Open(plan)
	return r, p
}

func await(r *paneltest.Rig) *document.RiskReport {
	r.Until("the trials", func() bool { return !r.Bench.Risk.Current().Running })
	return r.Bench.Risk.Current().Report
}

func TestOneButtonGivesAPlanItsRange(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("", "Short|1d", "Long|10d"))
	r.WantText("Say how far durations may stray")
	p.ranges.longer.SetText("lots")
	r.Press("Run trials")
	if r.Doc().Project.HasUncertainty() || r.Bench.Notice() == nil {
		t.Fatal("a word was taken for a percentage")
	}
	p.ranges.longer.SetText("50%")
	r.Press("Run trials")
	await(r)
	r.WantText("From 10,000 trials")
	if got := r.Doc().Project.Uncertainty; got != (project.Uncertainty{Shorter: 10, Longer: 50}) {
		t.Errorf("the range is %v", got)
	}
	p.activities.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
	if row := r.Bench.CurrentRow(); row != 1 {
		t.Errorf("the first line selects row %d", row)
	}
	r.Bench.Undo()
	r.WantText("Say how far durations may stray")
	if p.results.Visible() {
		t.Error("the results outlive the range")
	}
}

func TestAnEditReplacesTheResults(t *testing.T) {
	plan := projecttest.Plan("", "A|10d")
	plan.Uncertainty = document.UsualUncertainty
	r, p := newRig(t, plan)
	before := await(r).Percentile(80)
	r.Set(0, document.Duration, "15d")
	r.Set(0, document.Duration, "20d")
	if p.results.Visible() {
		t.Error("the old results are still shown")
	}
	if after := await(r).Percentile(80); after < 2*before-2 || after > 2*before+2 || !p.results.Visible() {
		t.Errorf("P80 went from %d to %d", before, after)
	}
}

func TestMakeItSaferIsOneUndoStep(t *testing.T) {
	plan := projecttest.Plan("Ann", "A|2d||Ann", "B|2d||Ann", "Sure|3d|1", "Risky|3d|2")
	plan.Activities[3].Pessimistic = 5 * plan.Calendar.DayLength
	r, _ := newRig(t, plan)
	before, planned := await(r), r.Doc().Timetable
	r.Press("Make it safer")
	after := await(r)
	r.WantText("earlier on 10,000 fresh trials")
	if after.Percentile(80) >= before.Percentile(80) || r.Doc().Timetable[1].Start != 0 {
		t.Errorf("P80 went from %d to %d", before.Percentile(80), after.Percentile(80))
	}
	r.Press("Make it safer")
	await(r)
	r.WantText("No safer order was found")
	r.Bench.Undo()
	if !r.Doc().Timetable.Equal(planned) || await(r).Percentile(80) != before.Percentile(80) {
		t.Error("one undo does not bring the old schedule back")
	}
}

func TestAnEmptyPlanSaysWhatItLacks(t *testing.T) {
	r, _ := newRig(t, project.New())
	r.Press("Run trials")
	r.WantText("no activities yet")
}
