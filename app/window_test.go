package app

import (
	"math/rand/v2"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
	"maoa/widgets"
	"maoa/widgets/chart"
)

func (r *rig) board() *widgets.Board { return r.gantt.Content().(*widgets.Board) }

func TestARefusedNeedOffersTheCapacity(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crew", "A|1d"))
	r.Type("\t\t\tCrew[3]\n")
	r.run("Do as Offered")
	r.Type("Next\n") // the Enter that was refused has now moved on
	r.WantRows("A|1d||Crew[3]", "Next|1d")
	if r.Doc().Project.Resources[0].Capacity != 300 {
		t.Error("the capacity was not raised")
	}
}

func TestThePanelsShareTheSelection(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crane", "A|2d||Crane", "B|1d||Crane"))
	r.run("Activity Details") // with nothing selected, of the cursor's row
	r.Type("Lift\n")
	r.run("Find…")
	r.Type("b\x1b")
	r.WantText("held by “Lift” (1)")
	r.Type("→5\n")
	r.run("Select All")
	r.run("Link")
	r.WantRows("Lift|2d||Crane", "B|5d|1|Crane")

	r.run("Activity Details")
	r.host.Show(panel.Solver)
	if r.Canvas().Focused() != r.board() {
		t.Error("a hidden field kept the keyboard")
	}
}

func TestEachViewHasItsCommandAndTakesANewActivityInItsOwnWay(t *testing.T) {
	r := newRig(t, projecttest.Plan("", "A|1d", "B|1d"))
	for _, view := range []struct {
		command     string
		zooms       bool
		afterAdding panel.Name
	}{
		{"Gantt", true, panel.Gantt},
		{"Network", true, panel.Network},
		{"Resources", false, panel.Gantt},
		{"What If", false, panel.Gantt},
	} {
		r.bench.Select(chart.Select("1"))
		r.run(view.command)
		if zooms := !r.item("Zoom In").Disabled; zooms != view.zooms {
			t.Errorf("in %s, zooming is enabled: %v", view.command, zooms)
		}
		r.run("Add Activity")
		r.Type(view.command + "\n")
		if front := r.host.View().Name(); front != view.afterAdding {
			t.Errorf("adding from %s ends in %s", view.command, front)
		}
	}
	r.WantRows("A|1d", "Gantt|1d", "B|1d", "Network|1d", "Resources|1d", "What If|1d")
}

func TestUndoTakesBackTypingFirst(t *testing.T) {
	r := newRig(t, project.New())
	r.Type("A\nHalf typed")
	r.run("Undo")
	r.WantRows("A|1d")
	r.run("Undo")
	r.WantRows()
	r.run("Redo")
	r.WantRows("A|1d")
}

// Under the race detector, this shows that no panel touches what background work holds.
func TestEveryViewShowsASearchWhileThePlanIsEdited(t *testing.T) {
	r := newRig(t, workbenchtest.HardPlan())
	r.bench.SetSettings(workbenchtest.Endless())
	r.run("Optimise")
	r.Type("Renamed\n")
	reports := 0
	r.bench.Subscribe(workbench.SearchChanged, func() { reports++ })
	for i, view := range r.host.Views() {
		r.host.Show(view.Name())
		r.Until("a report", func() bool { return reports > i })
	}
	r.Until("an improvement", func() bool { return r.Doc().UndoLabel() == "Optimise" })
	r.run("Stop")
	r.Until("the end", func() bool { return !r.bench.Optimiser.Running() })
	r.WantText("shorter than simple levelling")
	if name := r.Doc().Project.Activities[0].Name; name != "Renamed" {
		t.Errorf("the first activity is %q", name)
	}
}

func TestEscLeavesTheDatePickerAndThenItsDialogFromAButton(t *testing.T) {
	r := newRig(t, project.New())
	overlays := func() int { return len(r.Canvas().Overlays().List()) }
	r.run("Name and Calendar…")
	r.Type("↓")
	if overlays() != 2 {
		t.Fatal("Down did not open the picker")
	}
	r.Type("\x1b")
	if overlays() != 1 {
		t.Fatal("Esc did not close the picker alone")
	}
	r.Canvas().Focus(r.Button("New calendar"))
	r.Type("\x1b")
	if overlays() != 0 {
		t.Error("Esc on a button did not close the dialog")
	}
}

// BenchmarkEdit is from entering a duration to a drawn 1920x1080 frame, with 10,000 activities.
func BenchmarkEdit(b *testing.B) {
	shape := projecttest.Everything(10_000)
	shape.Limits = false
	shape.Resources = 30
	oneCalendar := projecttest.Random(rand.New(rand.NewPCG(2, 2)), shape)
	shape.Pauses, shape.Calendars = true, true
	shifts := projecttest.Random(rand.New(rand.NewPCG(2, 2)), shape)
	b.Run("one calendar", func(b *testing.B) { benchmarkEdit(b, oneCalendar) })
	b.Run("own weeks", func(b *testing.B) { benchmarkEdit(b, plantest.WithOwnWeeks(plantest.Team(10_000))) })
	b.Run("shifts", func(b *testing.B) { benchmarkEdit(b, shifts) })
}

func benchmarkEdit(b *testing.B, plan *project.Project) {
	r := newRig(b, plan)
	board := r.board()
	board.Resize(fyne.NewSize(1920, 1080))
	picture := test.WidgetRenderer(board).Objects()[0].(*canvas.Raster)
	row := slices.IndexFunc(plan.Activities, func(a project.Activity) bool { return len(a.Demands) > 0 })
	r.bench.Select(chart.Select(plan.Activities[row].ID))
	durations := []string{"3d", "5d"}
	for i := 0; b.Loop(); i++ {
		if err := board.OnEdit(row, chart.Duration, durations[i%2]); err != nil {
			b.Fatal(err)
		}
		picture.Generator(1920, 1080)
	}
}

func TestANewPlanTakesTheSystemsHolidaysInOneStepAndRemembersThem(t *testing.T) {
	r := newRig(t, nil)
	r.run("New")
	r.WantText("Public holidays are working days")
	r.Type("Half typed")
	r.run("Do as Offered")
	r.WantRows("Half typed|1d")
	r.WantText("Added the public holidays of Germany")
	if usual := r.prefs.locality(nil).Usual; usual == nil || usual.Code != "DE" {
		t.Errorf("the preferences hold %v", usual)
	}
}

func TestTheCalendarDialogFitsTheWindowWithAllThatItCanShow(t *testing.T) {
	r := newRig(t, project.New())
	r.run("Name and Calendar…")
	r.Type("soon")
	r.Press("New calendar")
	r.Press("Hours in a day, and lags")
	r.Press("Apply")
	r.WantText("is not a clear date")
	if size, room := r.host.Dialogs.Top().MinSize(), r.prefs.size(); size.Max(room) != room {
		t.Errorf("it needs %v", size)
	}
}

func TestShortcutsWaitWhileADateIsPicked(t *testing.T) {
	r := newRig(t, workbenchtest.Dated(project.New()))
	r.Type("A\n↑")
	r.run("Pin to Date…")
	r.run("Undo")
	r.Type("→\n")
	r.WantFinish("Tue 2 Mar")
}
