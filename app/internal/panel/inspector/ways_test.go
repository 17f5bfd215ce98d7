package inspector

import (
	"slices"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/panel/paneltest"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func wantChoice(t *testing.T, r *paneltest.Rig, text string, fixing chart.Fixing) {
	t.Helper()
	if scene := r.Bench.Scene(); scene.Cell(0, chart.Chosen) != text || scene.Fixing(0) != fixing {
		t.Errorf("%q is chosen, and fixed to degree %d", scene.Cell(0, chart.Chosen), scene.Fixing(0))
	}
}

func TestPickingFixingAndFreeingPeople(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Ann;Ben;Cy", "Weld|2d"))
	r.Set(0, document.Needs, "Ann|Ben|Cy[2]")
	r.Bench.Select(chart.Select("1"))
	first := p.activity.ways.people.rows[0].choice
	if !slices.Equal(first.Options, []string{"Ann", "Cy"}) {
		t.Errorf("the list offers %q", first.Options)
	}
	first.SetSelected("Cy")
	wantChoice(t, r, "Ben, Cy", chart.PartlyFixed)
	r.Press("Fix it")
	wantChoice(t, r, "Ben, Cy", chart.Fixed)
	r.Press("Free it")
	wantChoice(t, r, "Ben, Cy", chart.Free)
	for range 3 {
		r.Bench.Undo()
	}
	wantChoice(t, r, "Ann, Ben", chart.Free)
}

func TestAddingAndPickingAWayBesideACrewRange(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Painter[4]", "Paint|10d||Painter[1-4]"))
	r.Bench.Select(chart.Select("1"))
	ways := p.activity.ways
	ways.people.crew.choice.SetSelected("2, for 5d")
	wantChoice(t, r, "Painter[2]", chart.Fixed)
	if label := p.activity.length.Text; label != "Work" {
		t.Errorf("its work is labelled %q", label)
	}
	r.Press("Add a way")
	r.Type("Spray\n")
	r.Host.Canvas.Focus(ways.rows[1].duration)
	r.Type("2\n")
	ways.rows[1].use.OnTapped()
	wantChoice(t, r, "Spray", chart.Fixed)
	if label, text := p.activity.length.Text, p.activity.fields[document.Duration].Text; label != "Duration" || text != "2d" {
		t.Errorf("its length is shown as %s %s", label, text)
	}
}
