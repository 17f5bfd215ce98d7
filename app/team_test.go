package app

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func threePeople() *project.Project {
	return projecttest.Plan("Ann;Ben;Cy", "Dig|2d||Ann;Ben", "Pour|3d||Ben")
}

func TestReassignToTakesWorkFromTheTeamRowThatTheKeysAreOn(t *testing.T) {
	r := newRig(t, threePeople())
	r.run("Team")
	r.Type("↓↓")
	r.bench.Select(chart.Select("1"))
	r.run("Reassign To…")
	r.Type("a\n")
	r.WantText("Ann is on")
	r.Type("c\n")
	r.WantRows("Dig|2d||Ann;Cy", "Pour|3d||Ben")
	r.WantText("to Cy. The finish is 2 days earlier.")
}

func TestTheTeamViewFollowsTheFilter(t *testing.T) {
	r := newRig(t, threePeople())
	r.run("Team")
	r.bench.SetFilter(workbench.Filter{Resource: "Ben"})
	r.Type("↓")
	r.run("Reassign To…")
	r.Type("c\n")
	if plan := r.Doc().Project; plan.Activities[0].Needs("Ann") == 0 || !r.Doc().Modified() {
		t.Errorf("the first row was not Ben's: %v", plan.Activities)
	}
}

func TestTheTeamViewPrintsSheetsAndExportsCalendars(t *testing.T) {
	r := newRig(t, threePeople())
	r.run("Team")
	r.run("Print…")
	r.Press("Preview")
	r.WantText("first give the plan a start date")
	r.Press("Cancel")

	r.Open(workbenchtest.Dated(threePeople()))
	r.run("Team")
	r.run("Print…")
	r.Type(" \n")
	r.WantText("Tick at least one resource")
	r.Press("Cancel")

	r.bench.SetFilter(workbench.Filter{Resource: "Ann"})
	r.run("Export…")
	r.WantText("A page or more for each resource")
	r.Canvas().FocusNext() // from what is exported to its format
	r.Type("c\n")
	path := filepath.Join(t.TempDir(), "ann")
	r.answer <- path
	r.Until("the export", func() bool { return r.bench.Notice() != nil })
	data, _ := os.ReadFile(path + ".ics")
	if text := string(data); !strings.Contains(text, "SUMMARY:Dig\r") || strings.Contains(text, "Pour") {
		t.Errorf("Ann's calendar is\n%s", text)
	}
}

func TestNoTwoCommandsShareAShortcut(t *testing.T) {
	taken := map[string]string{}
	for _, cmd := range newRig(t, threePeople()).commands.all {
		if cmd.Shortcut == nil {
			continue
		}
		name := cmd.Shortcut.ShortcutName()
		if other, clash := taken[name]; clash && other != cmd.Label {
			t.Errorf("%q and %q are both on %s", other, cmd.Label, name)
		}
		taken[name] = cmd.Label
	}
}

// BenchmarkTeamEdit compares the Team view with the Gantt chart, from a change of duration to a drawn 1920x1080
// frame, with 10,000 activities and 200 resources.
func BenchmarkTeamEdit(b *testing.B) {
	shape := projecttest.Everything(10_000)
	shape.Limits, shape.Resources = false, 200
	plan := projecttest.Random(rand.New(rand.NewPCG(2, 2)), shape)
	r := newRig(b, plan)
	row := slices.IndexFunc(plan.Activities, func(a project.Activity) bool { return len(a.Demands) > 0 })
	r.bench.Select(chart.Select(plan.Activities[row].ID))
	var spent [2]time.Duration
	for b.Loop() {
		for i, name := range []panel.Name{panel.Gantt, panel.Team} {
			r.host.Show(name)
			view := r.host.View().Content().(fyne.Widget)
			view.Resize(fyne.NewSize(1920, 1080))
			picture := test.WidgetRenderer(view).Objects()[0].(*canvas.Raster)
			began := time.Now()
			for _, duration := range []string{"3d", "5d"} {
				r.Set(row, document.Duration, duration)
				picture.Generator(1920, 1080)
			}
			spent[i] += time.Since(began)
		}
	}
	b.ReportMetric(float64(spent[1])/float64(spent[0]), "team/gantt")
	b.ReportMetric(spent[1].Seconds()*1000/float64(2*b.N), "ms/team-edit")
}
