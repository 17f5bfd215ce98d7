package view

import (
	"image/color"
	"math/rand/v2"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
	"maoa/widgets/internal/draw"
)

func TestABarShowsWhatIsDoneItsStopAndWhatRemains(t *testing.T) {
	p := charttest.Plan("Ann", "Dig|8d", "Pour|4d|1|Ann")
	p.StatusDate = project.LimitAt(march(4, 0))
	charttest.Begin(p, 0, 1, 4)
	charttest.Begin(p, 1, 2, 2)
	f := paint(t, p, 60, Marks{})
	paper, done, critical := f.Palette.Paper, f.Palette.Done, f.Palette.Critical
	for day, want := range map[int][2]color.NRGBA{2: {done, done}, 5: {critical, paper}, 11: {paper, critical}} {
		for line := range want {
			if got := f.at(march(day, 12), f.Bar(line).Top+1); got != want[line] {
				t.Errorf("on %d March, line %d is %v, want %v", day, line, got, want[line])
			}
		}
	}
	for day, want := range map[int]color.NRGBA{2: done, 5: paper, 11: f.Palette.Load} {
		if got := f.at(march(day, 12), f.Lanes().Top+30); got != want {
			t.Errorf("on %d March, her load is %v, want %v", day, got, want)
		}
	}
	route := f.route(chart.LinkRef{Row: 1})
	if end := route[len(route)-1].X; end < f.x(march(10, 8)) {
		t.Error("the link does not lead to the part that waits for it")
	}
}

func TestOnlyRemainingWorkOverloadsAHistogram(t *testing.T) {
	p := charttest.Plan("Ann", "Draw|2d||Ann", "Write|2d||Ann")
	charttest.Finish(p, 0, 1, 2)
	charttest.Finish(p, 1, 1, 2)
	f := paint(t, p, 40, Marks{})
	if f.has(f.Area, f.Palette.Alarm) || f.at(march(1, 12), f.Lanes().Top+10) != f.Palette.Load {
		t.Error("work that is done is marked as an overload, or its load is cut off")
	}
	for row := range p.Activities {
		a := &p.Activities[row]
		a.Progress, a.Pin, a.FirmPin = project.Progress{}, project.LimitAt(march(1, 0)), true
	}
	if f = paint(t, p, 40, Marks{}); !f.has(f.Lanes(), f.Palette.Alarm) {
		t.Error("two firm pins on one day are no overload")
	}
}

func TestNothingIsDraggedIntoThePast(t *testing.T) {
	p := charttest.Plan("", "Survey|1d", "Dig|2d")
	p.Activities[1].Pin = project.LimitAt(march(15, 0))
	charttest.Finish(p, 0, -5, -5)
	for status, want := range map[project.Limit]project.Time{{}: march(1, 8), project.LimitAt(march(9, 0)): march(9, 8)} {
		p.StatusDate = status
		if got := paint(t, p, 10, Marks{}).Moved(1, -400).Start; got != want {
			t.Errorf("it lands on %v, want %v", got.Clock(), want.Clock())
		}
	}
}

func TestMonthsMakeWayForTheStatusDate(t *testing.T) {
	p := charttest.Plan("", "Dig|2d")
	p.StatusDate = project.LimitAt(march(2, 0))
	f := paint(t, p, 20, Marks{})
	text, flag := f.statusFlag()
	month := f.besideFlag(f.axisArea(), draw.Width("March 2027", smallFont))
	if text != "Status 2 Mar" || flag.Within(f.axisArea()) != flag || month.Left < flag.Right {
		t.Errorf("%q stands at %v, and the month from %v", text, flag, month.Left)
	}
}

func TestWorkThatWentAsPlannedBreaksNoLink(t *testing.T) {
	for seed := range uint64(40) {
		planned := mixedScene(t, 30, seed)
		p := planned.Project.Clone()
		for row, dates := range planned.Dates {
			if !p.IsPhase(row) {
				p.Activities[row].Progress.Start = project.LimitAt(dates.Start)
				p.Activities[row].Progress.Finish = project.LimitAt(dates.Finish)
			}
		}
		scene := chart.SceneOf(p, planned.Timetable, nil, nil)
		for _, refs := range scene.Successors {
			for _, ref := range refs {
				if scene.Breach(ref) != chart.Kept {
					t.Errorf("seed %d: %+v into row %d is shown as broken", seed, scene.Link(ref), ref.Row)
				}
			}
		}
	}
}

func TestAnyPastIsDrawnInOrderAndIsNoOverload(t *testing.T) {
	var raster draw.Raster
	for seed := range uint64(40) {
		planned := mixedScene(t, 20, seed)
		p := planned.Project.Clone()
		plantest.Disorder(rand.New(rand.NewPCG(seed, 2)), p, planned.Timetable, project.Hour)
		s := sheetOf(charttest.Scene(t, p), 1200, 800)
		raster.Begin(1200, 800, 1)
		s.Draw(&raster)
		for row, dates := range s.Scene.Dates {
			reached, told := dates.Start, s.Scene.Describe(row)
			for part := range s.partsInView(row) {
				if part.Start < reached || part.Finish < part.Start || part.Finish > dates.Finish {
					t.Errorf("seed %d: the part %v is out of order within %v: %q", seed, part, dates, told)
				}
				reached = part.Finish
			}
			if s.Scene.Begun(row) && reached != dates.Finish {
				t.Errorf("seed %d: its bar ends at %v, not %v: %q", seed, reached, dates.Finish, told)
			}
		}
		for k := range p.Resources {
			if s.Scene.Lane(k).Overloaded {
				t.Errorf("seed %d: %s is overloaded", seed, p.Resources[k].Name)
			}
		}
	}
}
