package app

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2/test"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// Under the race detector, this is the test of all that runs in the background.
func TestEditingUndoingAndClosingDuringARun(t *testing.T) {
	r := newRig(t, hardPlan(150))
	r.setSettings(project.Settings{Variant: project.Tuned, Time: time.Hour, Seed: 1})
	startRun := func() {
		r.optimiser.start()
		r.until("a report", func() bool { return r.optimiser.last.result.Schedules > 0 })
	}
	startRun()
	if r.typeKeys("Renamed\n"); !r.optimiser.running() {
		t.Error("a change of words stopped the search")
	}
	r.typeKeys("→77d\n")
	edited := r.doc.State
	r.showView(whatIfView)
	r.whatIf.askRank()
	if r.doc.Schedule[1].Finish-r.doc.Schedule[1].Start != 77*480 || r.optimiser.running() {
		t.Fatal("the edit was lost, or the search goes on")
	}
	startRun()
	r.until("an improvement", func() bool { return r.doc.UndoLabel() == "Optimise" })
	r.commands.undo.Action()
	r.whatIf.stop()
	r.until("the study to stop", func() bool { return r.whatIf.cancel == nil })
	if !slices.Equal(r.doc.Schedule, edited.Schedule) || solver.Check(r.doc.Project, r.doc.Schedule) != nil {
		t.Error("undo did not take back the whole search")
	}
	startRun()
	r.requestClose()
	r.press("Don't save")
	r.shutDown()
	if left := document.Orphans(r.recoveryFolder); len(left) > 0 {
		t.Error("work that was given up is offered for recovery")
	}
}

func TestStopKeepsTheBestAsOneStep(t *testing.T) {
	r := newRig(t, hardPlan(150))
	simple := r.doc.Schedule
	r.setSettings(project.Settings{Variant: project.Tuned, Time: time.Hour, Seed: 1})
	test.Tap(r.optimiser.button)
	r.until("an improvement", func() bool { return r.doc.Schedule.Makespan() < simple.Makespan() })
	test.Tap(r.optimiser.button)
	r.until("the end", func() bool { return !r.optimiser.running() })
	if status := r.messages.status.Text; !strings.Contains(status, "shorter than simple levelling") {
		t.Errorf("the status is %q", status)
	}
	if r.commands.undo.Action(); !slices.Equal(r.doc.Schedule, simple) {
		t.Error("one undo did not restore the schedule")
	}
	r.commands.redo.Action()
	if r.optimiser.startOver(); !slices.Equal(r.doc.Schedule, simple) {
		t.Error("starting over did not restore the schedule")
	}
}

func TestOptimisingAnOptimalScheduleSaysSo(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crew", "A|1d||Crew"))
	r.optimiser.start()
	r.until("the end", func() bool { return !r.optimiser.running() })
	if text := r.optimiser.counts.Text; !strings.Contains(text, "No search was needed") || r.doc.Modified() {
		t.Errorf("the panel says %q", text)
	}
}

func TestOptimiseShortensEveryExample(t *testing.T) {
	r := newRig(t, project.New())
	for _, e := range examples {
		r.openExample(e)
		r.until(e.file, func() bool { return r.doc.Name == document.Stem(e.file) })
		result, err := solver.Solve(t.Context(), r.doc.Project, solver.Options{Settings: project.Settings{Variant: project.Tuned, Schedules: 5000}})
		if err != nil || result.Schedule.TotalLateness(r.doc.Project) > 0 || 100*result.Schedule.Makespan() > 95*r.doc.Schedule.Makespan() {
			t.Errorf("%s goes from %d to %d: %v", e.file, r.doc.Schedule.Makespan(), result.Schedule.Makespan(), err)
		}
	}
}

func (r *rig) optimise() {
	r.tb.Helper()
	r.optimiser.start()
	r.until("the search", func() bool { return !r.optimiser.running() })
}

func TestTheGainOverAnEditedScheduleIsTold(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crew", "A|3d||Crew", "B|1d||Crew"))
	r.do("Add", func(d *document.Draft) error { d.Insert(2, "C"); return d.Set(2, document.After, "2") })
	r.optimise()
	if status, want := r.messages.status.Text, "Takes 4 days. Gained 1 day. As short as simple levelling. Proved optimal."; status != want {
		t.Errorf("the status is %q, want %q", status, want)
	}
}

func TestSearchesAreListedWithTheirStartsUntilThePlanChanges(t *testing.T) {
	r := newRig(t, hardPlan(150))
	length := func() project.Work { return r.doc.Schedule.Makespan() / 480 }
	simple, want := length(), ""
	for _, variant := range []project.Variant{project.Tuned, project.Classic} {
		r.optimiser.startOver()
		r.setSettings(project.Settings{Variant: variant, Schedules: 1000, Seed: 1})
		r.optimise()
		want = fmt.Sprintf("%s, 1,000: %d to %d\n%s", variantNames[variant], simple, length(), want)
	}
	if record := r.optimiser.record; record.Text != strings.TrimSpace(want) || !record.Visible() {
		t.Errorf("the list is %q, want %q", record.Text, want)
	}
	if r.typeKeys("→77d\n"); r.optimiser.record.Visible() {
		t.Error("the list outlived the plan that it was for")
	}
}

func TestASearchThatEndsAtOnceIsListedWithoutParameters(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crew", "A|1d||Crew"))
	r.setSettings(project.Settings{Variant: project.Tuned, Parameters: project.Parameters{Groups: 4, GroupSize: 6}, Schedules: 1000})
	if r.optimise(); r.optimiser.record.Text != "Tuned, 1,000: 1 to 1" {
		t.Errorf("the list is %q", r.optimiser.record.Text)
	}
}
