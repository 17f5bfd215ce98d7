package view

import (
	"fmt"
	"testing"
	"time"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// chainsInView returns a network of parallel chains of days.
func chainsInView(chains, length int) *Network {
	plan := project.New()
	for row := range chains * length {
		a := project.Activity{ID: project.ID(fmt.Sprint(row + 1)), Name: "Work", Duration: 480}
		if row%length > 0 {
			a.Predecessors = []project.Link{{From: project.ID(fmt.Sprint(row))}}
		}
		plan.Activities = append(plan.Activities, a)
	}
	schedule := project.NewSchedule(plan, func(row int) project.Work { return project.Work(480 * (row % length)) })
	scene := chart.NewScene(plan, schedule, nil, nil)
	area := draw.Rect{Right: 1000, Bottom: 560}
	return &Network{Scene: scene, Layout: NewLayout(scene), Palette: chart.Light(), Area: area, Zoom: 1}
}

func TestTheOverviewIsShownOnlyWhileTheDiagramDoesNotFit(t *testing.T) {
	n, o := chainsInView(3, 20), &Overview{}
	if _, shown := o.Place(n); !shown {
		t.Error("there is none for a wide diagram")
	}
	n.Fit(0.02)
	if _, shown := o.Place(n); shown {
		t.Error("there is one for a fitted diagram")
	}
}

func TestTheOverviewLeadsToEitherEnd(t *testing.T) {
	n, o := chainsInView(30, 40), &Overview{}
	place, _ := o.Place(n)
	for row, at := range map[int]draw.Point{0: {X: place.Left, Y: place.Top}, 1199: {X: place.Right + 50, Y: place.Bottom}} {
		n.Offset = o.OffsetFor(n, at)
		if box := n.ProjectRect(n.Layout.places[row]); box.Within(n.Area) != box {
			t.Errorf("row %d is at %v", row, box)
		}
	}
}

func TestABoxLeavesOutWhatItsDatesShare(t *testing.T) {
	for duration, want := range map[string]string{
		"0d":  "23 Nov 2026",
		"1d":  "23 Nov 2026",
		"3d":  "23 – 25 Nov 2026",
		"10d": "23 Nov – 4 Dec 2026",
		"31d": "23 Nov ’26 – 4 Jan ’27",
	} {
		plan := projecttest.Plan("", "A|"+duration)
		plan.Calendar.Dated, plan.Calendar.Start = true, project.TimeOf(time.Date(2026, 11, 23, 0, 0, 0, 0, time.UTC))
		scene := chart.NewScene(plan, project.NewSchedule(plan, func(int) project.Work { return 0 }), nil, nil)
		if got := briefDates(scene, 0); got != want {
			t.Errorf("%s reads %q, not %q", duration, got, want)
		}
	}
}

func BenchmarkNetworkFrame(b *testing.B) {
	n, o := chainsInView(50, 200), &Overview{}
	var raster draw.Raster
	for _, part := range []string{"diagram", "overview"} {
		b.Run(part, func(b *testing.B) {
			for b.Loop() {
				raster.Begin(1000, 560, 1)
				if part == "diagram" {
					n.Draw(&raster)
				} else {
					o.Draw(&raster, n)
				}
			}
		})
	}
}
