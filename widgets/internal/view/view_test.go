package view

import (
	"image/color"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
	"maoa/widgets/internal/draw"
)

func sceneOf(tb testing.TB, p *project.Project) *chart.Scene {
	tb.Helper()
	s, err := solver.Level(p)
	if err != nil {
		tb.Fatal(err)
	}
	leeway, _ := solver.Leeways(p, s)
	return chart.NewScene(p, s, leeway, nil)
}

func randomScene(tb testing.TB, activities int, dated bool) *chart.Scene {
	tb.Helper()
	shape := projecttest.Everything(activities)
	shape.Limits, shape.Dated = false, dated
	return sceneOf(tb, projecttest.Random(rand.New(rand.NewPCG(2, 1)), shape))
}

// mixedScene is a random plan with calendars, pauses and elapsed times.
func mixedScene(tb testing.TB, activities int, seed uint64) *chart.Scene {
	tb.Helper()
	shape := projecttest.Everything(activities)
	shape.Limits, shape.Pauses, shape.Calendars, shape.Dated = false, true, true, seed%4 != 0
	return charttest.Scene(tb, projecttest.Random(rand.New(rand.NewPCG(seed, 1)), shape))
}

func sheetOf(scene *chart.Scene, width, height float64) *Sheet {
	s := &Sheet{Scene: scene, Palette: chart.Light(), Rows: Unfolded(scene.Project, nil), Area: draw.Rect{Right: width, Bottom: height}, LanesHeight: 4 * LaneHeight}
	for column := range chart.Start {
		s.Slots, s.GridWidth = append(s.Slots, Slot{Column: column, Width: column.Style().Usual}), s.GridWidth+column.Style().Usual
	}
	s.Axis = FitAxis(scene.Extent(), s.Gantt().Width())
	return s
}

func TestZoomKeepsTheTimeUnderThePointer(t *testing.T) {
	a := Axis{Origin: 29_000_000, Scale: 0.01}
	for _, factor := range []float64{1.5, 0.2, 1e9, 1e-9} {
		if zoomed := a.Zoom(factor, 300); zoomed.Time(300) != a.Time(300) || zoomed.Scale == a.Scale || zoomed.Scale > mostScale || zoomed.Scale < leastScale {
			t.Errorf("zooming by %v gives %+v", factor, zoomed)
		}
	}
}

// recorder notes where text is drawn.
type recorder struct {
	clip  draw.Rect
	boxes []draw.Rect
	texts []string
	cut   []string
}

func (r *recorder) Clip(clip draw.Rect)               { r.clip = clip }
func (r *recorder) Fill(draw.Rect, color.NRGBA)       {}
func (r *recorder) Polygon([]draw.Point, color.NRGBA) {}
func (r *recorder) Text(at draw.Point, line *draw.Line, _ color.NRGBA) {
	box := draw.Rect{Left: at.X, Top: at.Y - 0.71*line.Font.Size, Right: at.X + line.Width, Bottom: at.Y}
	if r.boxes, r.texts = append(r.boxes, box), append(r.texts, line.Text); box.Within(r.clip) != box {
		r.cut = append(r.cut, line.Text)
	}
}

func TestLabelsNeverOverlapNorGetCutAtAnyZoom(t *testing.T) {
	team := charttest.Scene(t, charttest.Team())
	scenes := []*chart.Scene{randomScene(t, 60, true), randomScene(t, 60, false), team, mixedScene(t, 60, 1), choosingScene(t, 60)}
	for _, scene := range scenes {
		s := sheetOf(scene, 1100, 600)
		s.LaneScroll = 13
		s.RowScroll, s.GridScroll, s.GridWidth = 9, 21, s.GridWidth-50
		for scale := float64(leastScale); scale < mostScale; scale *= 1.13 {
			s.Axis = Axis{Origin: float64(s.Scene.Extent().Start) - 37/scale, Scale: scale}
			var r recorder
			s.Draw(&r)
			if len(r.cut) > 0 {
				t.Fatalf("scale %v: %q are cut", scale, r.cut)
			}
			if !slices.ContainsFunc(r.boxes, func(b draw.Rect) bool { return s.axisArea().Holds(b.Middle()) }) {
				t.Errorf("scale %v: the axis has no labels", scale)
			}
			for i, a := range r.boxes {
				if k := slices.IndexFunc(r.boxes[:i], func(b draw.Rect) bool { return !a.Within(b).Empty() }); k >= 0 {
					t.Fatalf("scale %v: %q overlaps %q", scale, r.texts[i], r.texts[k])
				}
			}
		}
	}
}

func TestNamesStayWhileTheOtherColumnsScroll(t *testing.T) {
	s := sheetOf(sceneOf(t, projecttest.Plan("Crane", "Lift|17d||Crane")), 1100, 600)
	s.GridWidth, s.GridScroll = 480, s.ScrollTo(int(chart.Needs))
	var r recorder
	if s.drawGrid(&r); !slices.Equal(r.texts, []string{"ID", "Name", "Needs", "1", "Lift", "Crane"}) {
		t.Errorf("the grid shows %q", r.texts)
	}
	if name, needs := s.SlotAt(200), s.SlotAt(s.Pane(2).Left+1); name != int(chart.Name) || needs != int(chart.Needs) {
		t.Errorf("clicks find the columns %d and %d", name, needs)
	}
}

func TestRoomGoesToDatesAndThenToLongTexts(t *testing.T) {
	natural := map[chart.Column]float64{chart.ID: 40, chart.Name: 400, chart.Duration: 70, chart.After: 70, chart.Needs: 300, chart.Start: 90, chart.Finish: 90, chart.Float: 60}
	for _, c := range []struct{ room, shown, name, needs float64 }{{300, 550, 230, 140}, {600, 600, 280, 140}, {750, 750, 250, 140}, {1200, 1100, 400, 280}} {
		var slots []Slot
		for column := range chart.Delay {
			slots = append(slots, Slot{Column: column})
		}
		if shown := FitColumns(slots, natural, nil, c.room); shown != c.shown || slots[chart.Name].Width != c.name || slots[chart.Needs].Width != c.needs {
			t.Errorf("in %v, it shows %v of %v", c.room, shown, slots)
		}
	}
}

func TestOverloadsAreRedHoweverBrief(t *testing.T) {
	p := projecttest.Plan("Crew", "Long|400d||Crew", "Blip|1m||Crew|from=200d")
	earliest, _ := solver.Earliest(p)
	for want, scene := range map[bool]*chart.Scene{true: chart.NewScene(p, earliest, nil, nil), false: sceneOf(t, p)} {
		var raster draw.Raster
		frame, s := raster.Begin(1000, 400, 1), sheetOf(scene, 1000, 400)
		s.Draw(&raster)
		found := false
		for x := int(s.GridWidth); x < 1000; x++ {
			found = found || color.NRGBA(frame.RGBAAt(x, int(s.Lanes().Top)+12)) == s.Palette.Alarm
		}
		if found != want {
			t.Errorf("red is drawn: %v, want %v", found, want)
		}
	}
}

func TestLinksCanBePicked(t *testing.T) {
	s := sheetOf(sceneOf(t, projecttest.Plan("", "A|4d", "B|2d|1+2d", "C|2d|1SS", "D|1d|2FF")), 1200, 500)
	for row := 1; row < 4; row++ {
		route := s.route(chart.LinkRef{Row: row})
		if ref, found := s.LinkAt(route[len(route)-2]); !found || ref.Row != row {
			t.Errorf("the link into row %d is picked as %v, %v", row, ref, found)
		}
	}
}

func TestTheNetworkRunsLeftToRightWithoutOverlaps(t *testing.T) {
	scene := randomScene(t, 120, false)
	l := NewLayout(scene)
	for i, row := range l.rows {
		if slices.ContainsFunc(l.rows[:i], func(other int) bool { return !l.places[row].Within(l.places[other]).Empty() }) {
			t.Fatalf("row %d overlaps another", row)
		}
	}
	for _, e := range l.edges {
		if l.places[e.from].Right >= l.places[e.to].Left {
			t.Fatalf("the link from row %d to %d runs backward", e.from, e.to)
		}
	}
	// In the order of their rows, these links would all cross.
	l = NewLayout(sceneOf(t, projecttest.Plan("", "A|1d", "B|1d", "C|1d", "D|1d|3", "E|1d|2", "F|1d|1")))
	for _, e := range l.edges {
		if math.Abs(l.places[e.from].Top-l.places[e.to].Top) > 1e-6 {
			t.Errorf("the link from row %d is not level", e.from)
		}
	}
}

func TestALinkBetweenPhasesJoinsTheirOutermostActivities(t *testing.T) {
	var got [][2]int
	for _, e := range NewLayout(sceneOf(t, projecttest.Plan("", "P", " A|1d", " B|1d|2", " C|1d", "Q||1", " D|1d", " E|1d|6"))).edges {
		got = append(got, [2]int{e.from, e.to})
	}
	if want := [][2]int{{1, 2}, {2, 5}, {3, 5}, {5, 6}}; !slices.Equal(got, want) {
		t.Errorf("the edges are %v, want %v", got, want)
	}
}

// BenchmarkFrame compares 1920x1080 frames of 100 and 10,000 activities while scrolling at one zoom,
// and then times the larger plan fitted.
func BenchmarkFrame(b *testing.B) {
	small, large, fitted := sheetOf(randomScene(b, 100, true), 1920, 1080), sheetOf(randomScene(b, 10_000, true), 1920, 1080), sheetOf(randomScene(b, 10_000, true), 1920, 1080)
	large.Axis = small.Axis
	var raster draw.Raster
	var spent [3]time.Duration
	frame := 0
	for b.Loop() {
		for i, s := range []*Sheet{small, large, fitted} {
			if s.RowScroll = float64(frame%60) * RowHeight; s == fitted {
				s.RowScroll = float64(frame*37%9900) * RowHeight // every row is new
			}
			began := time.Now()
			raster.Begin(1920, 1080, 1)
			s.Draw(&raster)
			spent[i] += time.Since(began)
		}
		frame++
	}
	b.ReportMetric(float64(spent[1])/float64(spent[0]), "10000/100")
	b.ReportMetric(spent[1].Seconds()*1000/float64(frame), "ms/frame")
	b.ReportMetric(spent[2].Seconds()*1000/float64(frame), "ms/fitted-frame")
}

// BenchmarkSceneWithCalendars times what an edit costs the charts at 10,000 activities: a new scene,
// its first frame, and a later one.
func BenchmarkSceneWithCalendars(b *testing.B) {
	levelled := mixedScene(b, 10_000, 1)
	var raster draw.Raster
	var spent [3]time.Duration
	for b.Loop() {
		began := time.Now()
		scene := chart.SceneOf(levelled.Project, levelled.Timetable, levelled.Leeway, nil)
		spent[0] += time.Since(began)
		s := sheetOf(scene, 1920, 1080)
		for frame := 1; frame <= 2; frame++ {
			began = time.Now()
			raster.Begin(1920, 1080, 1)
			s.Draw(&raster)
			spent[frame] += time.Since(began)
		}
	}
	for i, unit := range []string{"ms/scene", "ms/first-frame", "ms/frame"} {
		b.ReportMetric(spent[i].Seconds()*1000/float64(b.N), unit)
	}
}

func TestAnActivitysCodeIsShownWholeWhereAPhasesPathIsCut(t *testing.T) {
	p := projecttest.Plan("", "Works", "Dig|1d", "Pour|1d")
	p.Activities[0].ID = "HOTEL.2.5.1.EAST.ZONE-6.FOUNDATIONS"
	p.Activities[1].ID = "HMMOAZ06000010"
	p.Activities[1].Level, p.Activities[2].Level = 1, 1
	scene := sceneOf(t, p)
	if got, want := NaturalWidth(scene, chart.ID), ContentWidth(scene, 1, chart.ID); got != want {
		t.Errorf("the column is %v wide, want %v", got, want)
	}
}
