package view

import (
	"slices"
	"testing"
	"time"

	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
)

// grouped lists a scene's activities backwards, under a heading for every seven.
func grouped(scene *chart.Scene) display.View {
	v := display.View{Flat: true, Labels: []chart.Column{chart.Name}}
	for row := range slices.Backward(scene.Dates) {
		if scene.Project.IsPhase(row) {
			continue
		}
		if len(v.Rows)%7 == 0 {
			v.Groups = append(v.Groups, display.Group{Name: "Group", First: len(v.Rows)})
		}
		v.Rows = append(v.Rows, row)
	}
	return v
}

func TestEveryLineIsFoundWhereItIsDrawn(t *testing.T) {
	s := sheetOf(randomScene(t, 100, true), 1200, 700)
	s.View, s.RowScroll = grouped(s.Scene), 37
	s.List()
	for _, s.LineHeight = range []float64{0, 12, 3.3} {
		for line, row := range s.Rows {
			y := s.Bar(line).Middle().Y
			if at, _ := s.LineOf(row); at != line || s.LineAt(y) != line || s.OnHeading(y) {
				t.Fatalf("at a height of %v, line %d is taken for %d or %d", s.Pitch(), line, at, s.LineAt(y))
			}
			if above := s.top(line) - 1; s.OnHeading(above) != (line%7 == 0) {
				t.Fatalf("at a height of %v, the heading above line %d is misplaced", s.Pitch(), line)
			}
		}
		var raster draw.Raster
		raster.Begin(1200, 700, 1)
		s.Draw(&raster)
	}
	s.LineHeight = s.PitchToFit(600)
	if depth := s.Depth(len(s.Rows) + 1); depth < 599 || depth > 600.01 {
		t.Errorf("fitted to 600, the rows take %v", depth)
	}
}

func TestOnlyTheChosenLinksAreDrawn(t *testing.T) {
	s := sheetOf(sceneOf(t, projecttest.Plan("", "A|1d", "B|5d|1", "C|1d|1", "D|1d|3")), 1200, 700)
	s.Selected = chart.Select("3").IDs
	for links, want := range map[display.Links][]int{
		display.AllLinks: {1, 2, 3}, display.CriticalLinks: {1}, display.SelectedLinks: {2, 3}, display.NoLinks: nil,
	} {
		var got []int
		s.View.Links = links
		s.eachLink(func(ref chart.LinkRef, _ []draw.Point) { got = append(got, ref.Row) })
		if !slices.Equal(got, want) {
			t.Errorf("of %q links, those to %v are drawn", links, got)
		}
	}
}

func TestALabelStaysInSightAndClearOfItsBar(t *testing.T) {
	s := sheetOf(sceneOf(t, projecttest.Plan("", "First|1d", "Long|20d|1", "Last|1d|2")), 1400, 700)
	for line, side := range []string{"after", "nowhere", "before"} {
		bar := s.Bar(line)
		place, got := s.placeLabel(line, bar, 120), "nowhere"
		switch {
		case place.Empty():
		case place.Within(s.Gantt()) != place:
			got = "out of sight"
		case place.Left >= bar.Right:
			got = "after"
		case place.Right <= bar.Left:
			got = "before"
		}
		if got != side {
			t.Errorf("label %d is %s, want %s", line, got, side)
		}
	}
}

// BenchmarkFrameInViews compares 1920x1080 frames of 10,000 activities, as they are scrolled, with plain ones.
func BenchmarkFrameInViews(b *testing.B) {
	scene, names := randomScene(b, 10_000, true), []chart.Column{chart.Name}
	everyFifth := slices.DeleteFunc(Unfolded(scene.Project, nil), func(row int) bool { return row%5 > 0 })
	units := []string{"", "labelled/plain", "filtered/plain", "grouped/plain", "lowest/plain"}
	var sheets []*Sheet
	for _, v := range []display.View{{}, {Labels: names}, {Labels: names, Rows: everyFifth}, grouped(scene), {RowHeight: 4}} {
		// Each has a scene of its own, so that none finds its rows worked out by another.
		s := sheetOf(chart.SceneOf(scene.Plan, scene.Timetable, scene.Leeway, nil), 1920, 1080)
		s.View, s.LineHeight = v, v.RowHeight
		s.List()
		sheets = append(sheets, s)
	}
	var raster draw.Raster
	spent := make([]time.Duration, len(sheets))
	for frame := 0; b.Loop(); frame++ {
		for i, s := range sheets {
			s.RowScroll = s.Depth(frame * 3 % 1500)
			began := time.Now()
			raster.Begin(1920, 1080, 1)
			s.Draw(&raster)
			spent[i] += time.Since(began)
		}
	}
	b.ReportMetric(spent[0].Seconds()*1000/float64(b.N), "ms/plain-frame")
	for i := 1; i < len(sheets); i++ {
		b.ReportMetric(float64(spent[i])/float64(spent[0]), units[i])
	}
}
