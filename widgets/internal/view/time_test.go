package view

import (
	"image"
	"image/color"
	"slices"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
	"maoa/widgets/internal/draw"
)

var march = charttest.March

// frame is a sheet as it is painted.
type frame struct {
	*Sheet
	pixels *image.RGBA
}

// paint shows a plan from 1 March on, with days of a width.
func paint(t *testing.T, p *project.Project, dayWidth float64, marks Marks) frame {
	t.Helper()
	s := sheetOf(charttest.Scene(t, p), 2400, 400)
	s.Axis = Axis{Origin: float64(march(1, 0)), Scale: dayWidth / float64(project.Day)}.Pan(10)
	s.Marks = marks
	var raster draw.Raster
	pixels := raster.Begin(2400, 400, 1)
	s.Draw(&raster)
	return frame{s, pixels}
}

func (f frame) at(t project.Time, y float64) color.NRGBA {
	return color.NRGBA(f.pixels.RGBAAt(int(f.x(t)), int(y)))
}

// has reports whether a colour is anywhere in an area.
func (f frame) has(area draw.Rect, want color.NRGBA) bool {
	for y := int(area.Top); y < int(area.Bottom); y++ {
		for x := int(area.Left); x < int(area.Right); x++ {
			if color.NRGBA(f.pixels.RGBAAt(x, y)) == want {
				return true
			}
		}
	}
	return false
}

func (f frame) solid(line int, t project.Time) bool {
	return f.at(t, f.Bar(line).Top+3) == f.barColour(line)
}

func TestBarsAndLoadsBreakForPauses(t *testing.T) {
	p := charttest.Plan("Ann", "Draw|8d||Ann")
	p.Resources[0].Calendar = "No Fridays"
	charttest.Leave(p, 0, 9, 10)
	selected := Marks{Selected: map[project.ID]bool{"1": true}}
	for load, marks := range map[color.NRGBA]Marks{chart.Light().Load: {}, chart.Light().Accent: selected} {
		f := paint(t, p, 40, marks)
		for day, works := range map[int]bool{1: true, 4: true, 5: false, 8: true, 9: false, 10: false, 11: true} {
			held := f.at(march(day, 12), f.Lanes().Top+30) == load
			if solid := f.solid(0, march(day, 12)); solid != works || held != works {
				t.Errorf("on %d March, the bar is solid: %v; she is held: %v", day, solid, held)
			}
		}
		hatched := f.across(project.Interval{Start: march(9, 0), Finish: march(11, 0)}, f.Bar(0))
		if !f.has(hatched, tint(f.Palette.Critical, f.Palette)) {
			t.Error("her leave is not marked on the bar")
		}
	}
}

func TestDailyPausesShowOnlyFromNearby(t *testing.T) {
	p := charttest.Plan("Cleo", "Order|2d||Cleo")
	p.Resources[0].Calendar = "Mornings"
	for dayWidth, joined := range map[float64]bool{40: true, 200: false} {
		f := paint(t, p, dayWidth, Marks{})
		held := f.at(march(2, 15), f.Lanes().Top+30) == f.Palette.Load
		if solid := f.solid(0, march(2, 15)); solid != joined || held != joined {
			t.Errorf("with days %v wide, her afternoon is solid: %v, and held: %v", dayWidth, solid, held)
		}
	}
}

func TestAnElapsedBarIsHollowAndCrossesTheWeekend(t *testing.T) {
	f := paint(t, charttest.Plan("", "Cure|9ed"), 40, Marks{})
	sunday := march(7, 12)
	if f.solid(0, sunday) || f.at(sunday, f.Bar(0).Top) != f.barColour(0) {
		t.Error("on Sunday it is solid, or has no border")
	}
}

func TestNightAndWeekendWorkShowsAtEveryZoom(t *testing.T) {
	for _, calendar := range []string{"Nights", "Weekends"} {
		p := charttest.Plan("Ben", "Switch over|1d||Ben", "Long|300d")
		p.Activities[0].Calendar, p.Activities[0].IgnoresResourceCalendars = calendar, true
		for dayWidth := 0.02; dayWidth < 250; dayWidth *= 2 {
			f := paint(t, p, dayWidth, Marks{})
			if !f.has(f.Bar(0).Inset(-1, 0), f.Palette.Phase) || !f.has(f.Lanes(), f.Palette.Load) {
				t.Errorf("%s, with days %v wide: its underline or its load is hidden", calendar, dayWidth)
			}
		}
	}
}

func TestAnUnlimitedResourceHasNoCapacityLine(t *testing.T) {
	for _, unlimited := range []bool{false, true} {
		p := charttest.Plan("Van", "A|2d||Van", "B|2d||Van")
		p.Resources[0].Unlimited = unlimited
		f := paint(t, p, 40, Marks{})
		if f.has(f.Lanes(), f.Palette.Phase) == unlimited || f.has(f.Lanes(), f.Palette.Alarm) {
			t.Errorf("unlimited: %v. Its line is wrong, or it is red", unlimited)
		}
	}
}

func TestTheWaitIsMarkedFromWhenTheActivityWasReady(t *testing.T) {
	p := charttest.Plan("Ben", "First|1d||Ben", "Second|1d||Ben")
	p.Resources[0].Calendar = "Weekends"
	reason := solver.For(p).Explain(charttest.Scene(t, p).Timetable, 1)
	f := paint(t, p, 48, Marks{Reason: &reason, ReasonRow: 1})
	if f.at(march(6, 8)+20, f.Bar(1).Middle().Y) != f.Palette.Wait {
		t.Error("Saturday morning is not marked")
	}
}

func TestAFloatTailEndsWhereTheActivityCanWork(t *testing.T) {
	p := charttest.Plan("", "Weekend|2d", "Office|1d", "Long|13d")
	p.Activities[0].Calendar = "Weekends"
	s := sheetOf(charttest.Scene(t, p), 1400, 400)
	for row, want := range []project.Time{march(13, 8), march(17, 17)} {
		if got := s.floatEnd(row); got != want {
			t.Errorf("the tail of row %d ends at %v", row, got.Clock())
		}
	}
}

func TestHolidaysAreNamedOnTheAxis(t *testing.T) {
	p := charttest.Plan("", "Dig|20d")
	charttest.Holiday(p, "Shutdown", 8, 12)
	charttest.Holiday(p, "", 17, 17)
	p.Calendar.Exceptions = append(p.Calendar.Exceptions,
		project.Exception{Name: "Stocktaking", From: march(10, 0), To: march(11, 0), Shifts: p.Calendar.Week[1]})
	f := paint(t, p, 30, Marks{})
	shutdown := []string{"Shutdown", "Mon 8 Mar 2027 to Fri 12 Mar 2027"}
	unnamed := []string{"Holiday", "Wed 17 Mar 2027"}
	for day, want := range map[int][]string{7: nil, 9: shutdown, 10: nil, 11: shutdown, 17: unnamed} {
		got := f.DescribeHolidays(draw.Point{X: f.x(march(day, 12)), Y: HeaderHeight - 10})
		marked := f.at(march(day, 12), HeaderHeight-3) == f.Palette.Muted
		if !slices.Equal(got, want) || marked != (want != nil) {
			t.Errorf("%d March is marked: %v, and named %q", day, marked, got)
		}
	}
}

func TestCriticalLinksFollowCalendarsAndElapsedLags(t *testing.T) {
	onWeekends := func(p *project.Project) *project.Project {
		p.Activities[1].Calendar = "Weekends"
		return p
	}
	onPredecessor := onWeekends(charttest.Plan("", "A|1d", "B|1d|1+4d"))
	onPredecessor.LagsOnPredecessor = true
	intoLeave := charttest.Plan("Ben", "A|3d", "B|2d|1FF|Ben")
	charttest.Leave(intoLeave, 0, 3, 4)
	for name, c := range map[string]struct {
		plan *project.Project
		want []bool
	}{
		"an elapsed lag":            {charttest.Plan("", "A|1d", "B|1d|1+2ed"), []bool{true}},
		"a lag on weekends":         {onWeekends(charttest.Plan("", "A|1d", "B|1d|1+1d")), []bool{true}},
		"a lag on the predecessor":  {onPredecessor, []bool{true}},
		"a finish held into leave":  {intoLeave, []bool{true}},
		"a link that leaves a day":  {charttest.Plan("", "A|1d", "B|1d|1", "C|1d|1;2"), []bool{true, false, true}},
		"a lag that leaves one too": {charttest.Plan("", "A|1d", "B|3d|1", "C|1d|1+2ed;2"), []bool{true, false, true}},
	} {
		levelled := charttest.Scene(t, c.plan)
		allCritical := make([]project.Leeway, len(levelled.Dates))
		var got []bool
		for _, e := range NewLayout(chart.SceneOf(c.plan, levelled.Timetable, allCritical, nil)).edges {
			got = append(got, e.driving)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestBarsAndDragsKeepToTheHoursOfRandomPlans(t *testing.T) {
	for seed := range uint64(40) {
		s := sheetOf(mixedScene(t, 25, seed), 1400, 900)
		scene := s.Scene
		for row, dates := range scene.Dates {
			if scene.Project.IsPhase(row) {
				continue
			}
			var drawn project.Work
			for part := range s.partsInView(row) {
				drawn += scene.Hours().Work(row, part)
			}
			if all := scene.Hours().Work(row, dates); drawn != all {
				t.Fatalf("seed %d: row %d works for %d, but its bar shows %d", seed, row, all, drawn)
			}
			moved := s.Moved(row, float64(row*17-200))
			if moved.Start < scene.Extent().Start || scene.Hours().Work(row, moved) != drawn {
				t.Fatalf("seed %d: row %d is moved from %v to %v", seed, row, dates, moved)
			}
		}
		for k := range scene.Project.Resources {
			if scene.Lane(k).Overloaded {
				t.Fatalf("seed %d: resource %d is overloaded in a valid timetable", seed, k)
			}
		}
	}
}
