package view

import (
	"image/color"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
	"time"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
	"maoa/widgets/internal/draw"
)

func teamOf(scene *chart.Scene, width, height float64) *Team {
	team := &Team{Lines: TeamRows(scene, nil, ""), Cursor: -1, Unfolded: map[string]bool{}}
	team.Sheet = Sheet{Scene: scene, Palette: chart.Light(), Area: draw.Rect{Right: width, Bottom: height}, GridWidth: 200}
	team.Axis = FitAxis(scene.Extent(), team.Gantt().Width())
	team.FollowAxis()
	return team
}

func TestTeamRowsStackWhatAPoolDoesAtOnce(t *testing.T) {
	plan := charttest.Plan("Ann;Crew[2]", "A|3d||Crew", "B|1d||Crew", "C|1d|2|Crew;Ann", "Cure|1d", "Done|0|1")
	scene := charttest.Scene(t, plan)
	var tiers [][][]int
	for _, line := range teamOf(scene, 900, 400).Lines {
		tiers = append(tiers, line.Tiers)
	}
	if want := [][][]int{{{2}}, {{0}, {1, 2}}, {{3}, {4}}}; !reflect.DeepEqual(tiers, want) {
		t.Errorf("the tiers are %v, want %v", tiers, want)
	}
	filtered := TeamRows(scene, func(row int) bool { return row == 1 }, "")
	if len(filtered) != 2 || filtered[0].Resource != 1 || !slices.Equal(filtered[0].Work, []int{1}) {
		t.Errorf("under a filter the rows are %v", filtered)
	}
}

func TestATeamRowIsAsDeepAsTheDatesInViewNeed(t *testing.T) {
	rows := append(slices.Repeat([]string{"Lay|2d||Crew"}, 12), "Sweep|40d|1|Crew")
	team := teamOf(charttest.Scene(t, charttest.Plan("Crew[12]", rows...)), 900, 400)
	line := &team.Lines[0]
	if len(line.Tiers) != foldedTiers || team.foldedInView(0) != 12-foldedTiers {
		t.Errorf("folded, it has %d tiers and counts %d more", len(line.Tiers), team.foldedInView(0))
	}
	if team.ToggleFold(0); len(line.Tiers) != 12 {
		t.Errorf("unfolded, it has %d tiers", len(line.Tiers))
	}
	team.Axis = FitAxis(project.Interval{Start: charttest.March(22, 0), Finish: charttest.March(29, 0)}, 700)
	if team.FollowAxis(); len(line.Tiers) != 1 || line.Deep {
		t.Errorf("weeks later, it has %d tiers", len(line.Tiers))
	}
}

func TestEveryTeamBarIsFoundWhereItIsDrawn(t *testing.T) {
	team := teamOf(charttest.Scene(t, charttest.Team()), 1200, 900)
	for line := range team.Lines {
		for _, row := range team.Lines[line].Work {
			want, _ := team.PlaceOn(line, row)
			if got, found := team.PlaceAt(team.BarAt(want).Middle()); !found || got != want {
				t.Errorf("%v is found in the place of %v", got, want)
			}
		}
	}
}

func TestIdleTimeLeavesOutWorkAndLeave(t *testing.T) {
	plan := charttest.Plan("Ann", "Wait|10d", "Paint|2d||Ann")
	charttest.Leave(plan, 0, 8, 9)
	team := teamOf(charttest.Scene(t, plan), 1200, 300)
	want := []project.Interval{
		{Start: charttest.March(3, 8), Finish: charttest.March(5, 17)},
		{Start: charttest.March(10, 8), Finish: charttest.March(12, 17)},
	}
	if got := team.idleTimes(0, team.columnsInView(team.Scene.Lane(0))); !slices.Equal(got, want) {
		t.Errorf("the idle times are %v, want %v", got, want)
	}

	plan = charttest.Plan("Ann", "Paint|2d||Ann")
	plan.StatusDate = project.LimitAt(charttest.March(3, 0))
	team = teamOf(charttest.Scene(t, plan), 1200, 300)
	if got := team.idleTimes(0, team.columnsInView(team.Scene.Lane(0))); len(got) > 0 {
		t.Errorf("the night before work is idle: %v", got)
	}
}

// lettering is a canvas that keeps the boxes of its texts.
type lettering struct {
	draw.Canvas
	boxes []draw.Rect
}

func (l *lettering) Text(at draw.Point, line *draw.Line, _ color.NRGBA) {
	l.boxes = append(l.boxes, draw.Rect{Left: at.X, Top: at.Y - 0.7*line.Font.Size, Right: at.X + line.Width, Bottom: at.Y})
}

func TestTeamLabelsNeitherOverlapNorLeaveTheView(t *testing.T) {
	for _, plan := range []*project.Project{charttest.Team(), charttest.Running()} {
		team := teamOf(charttest.Scene(t, plan), 900, 400)
		var raster draw.Raster
		for step := range 60 {
			team.Axis = FitAxis(team.Scene.Extent(), 700).Zoom(0.4+float64(step%6), 0).Pan(-37 * float64(step))
			team.RowScroll = float64(step % 7 * 11)
			raster.Begin(900, 400, 1)
			texts := lettering{Canvas: &raster}
			team.Draw(&texts)
			for i, box := range texts.boxes {
				overlaps := func(other draw.Rect) bool { return !other.Within(box).Empty() }
				if box.Within(team.Area) != box || slices.ContainsFunc(texts.boxes[:i], overlaps) {
					t.Fatalf("at step %d, the text in %v is cut or covered", step, box)
				}
			}
		}
	}
}

// BenchmarkTeamFrame compares 1920x1080 frames of the Team view and the Gantt chart, with 10,000 activities and
// 200 resources, while scrolling: with the whole plan in view, and with eight weeks.
func BenchmarkTeamFrame(b *testing.B) {
	shape := projecttest.Everything(10_000)
	shape.Limits, shape.Resources = false, 200
	scene := charttest.Scene(b, projecttest.Random(rand.New(rand.NewPCG(2, 2)), shape))
	extent := scene.Extent()
	middle := (extent.Start + extent.Finish) / 2
	for _, zoom := range []struct {
		name  string
		dates project.Interval
	}{{"fitted", extent}, {"eight weeks", project.Interval{Start: middle, Finish: middle + 56*project.Day}}} {
		b.Run(zoom.name, func(b *testing.B) {
			gantt, team := sheetOf(scene, 1920, 1080), teamOf(scene, 1920, 1080)
			gantt.Axis, team.Axis = FitAxis(zoom.dates, gantt.Gantt().Width()), FitAxis(zoom.dates, team.Gantt().Width())
			team.FollowAxis()
			var raster draw.Raster
			var spent [2]time.Duration
			for frame := 0; b.Loop(); frame++ {
				share := float64(frame%100) / 120
				gantt.RowScroll, team.RowScroll = share*10_000*RowHeight, share*team.Height()
				for i, paint := range []func(draw.Canvas){gantt.Draw, team.Draw} {
					began := time.Now()
					raster.Begin(1920, 1080, 1)
					paint(&raster)
					spent[i] += time.Since(began)
				}
			}
			b.ReportMetric(float64(spent[1])/float64(spent[0]), "team/gantt")
			b.ReportMetric(spent[1].Seconds()*1000/float64(b.N), "ms/team-frame")
		})
	}
}
