package widgets

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/charttest"
)

func boardOf(t *testing.T, p *project.Project, width float32) *Board {
	t.Helper()
	test.NewTempApp(t)
	b := NewBoard()
	b.OnSelect, b.OnInspect = func(Selection) {}, func(bool) {}
	b.Open(charttest.Scene(t, p))
	b.Resize(fyne.NewSize(width, 400))
	return b
}

func TestTheColumnsOfProgressComeAndGoWithIt(t *testing.T) {
	plain := charttest.Plan("", "Dig|3d")
	b := boardOf(t, plain, 950)
	b.ShowTracking()
	if b.sheet.SlotOf(chart.Percent) >= 0 || b.sheet.GridScroll != 0 {
		t.Fatal("a plan without progress has its columns")
	}
	tracked := plain.Clone()
	tracked.StatusDate = project.LimitAt(charttest.March(2, 0))
	b.SetScene(charttest.Scene(t, tracked))
	b.ShowTracking()

	baselined := tracked.Clone()
	baselined.Activities[0].Baseline.Set = true
	b.SetScene(charttest.Scene(t, baselined))
	if _, column := b.CursorCell(); column != chart.Percent || b.sheet.GridScroll != b.scrollTo(chart.Percent) {
		t.Errorf("a new column before them left the cursor in column %d, or scrolled them away", column)
	}
	b.SetScene(charttest.Scene(t, plain))
	if _, column := b.CursorCell(); b.sheet.SlotOf(chart.Percent) >= 0 || b.sheet.GridScroll != 0 {
		t.Errorf("without progress, the cursor is in column %d and the grid at %v", column, b.sheet.GridScroll)
	}
}

func TestOneClickShowsAllOfProgressInASmallWindow(t *testing.T) {
	p := charttest.Running()
	p.Activities[1].Name = "Survey the plot, its boundaries and the trees that stand along them"
	p.Activities[1].Progress.Finish.At -= project.Hour // a time of day widens its column
	b := boardOf(t, p, 950)
	var labels []string
	for _, link := range b.columnLinks() {
		labels = append(labels, link.label)
	}
	if !slices.Equal(labels, []string{"Links and needs", "Start and finish", "Progress"}) {
		t.Fatalf("the tabs are %q", labels)
	}
	first, _ := b.columnLinkAt(b.columnLinks()[2].box.Middle())
	b.showColumns(first)
	for column := chart.Percent; column <= chart.Remaining; column++ {
		if b.sheet.CutShort(1, b.sheet.SlotOf(column)) || !b.columnLinks()[2].current {
			t.Errorf("column %d is cut, or its tab is not marked", column)
		}
	}
}

func TestDraggingLeavesWhatHasHappened(t *testing.T) {
	p := charttest.Plan("", "Dig|4d", "Other|20d")
	p.StatusDate = project.LimitAt(charttest.March(8, 0))
	charttest.Begin(p, 0, 1, 2)
	b := boardOf(t, p, 1400)
	var resized []project.Work
	b.OnResize = func(_ int, remaining project.Work) { resized = append(resized, remaining) }
	b.OnPin = func(int, project.Limit) { t.Error("work that has begun was pinned") }
	dragBar(b, 0.5, 3)
	dragBar(b, 1, 2)

	p = p.Clone()
	charttest.Finish(p, 0, 1, 4)
	b.SetScene(charttest.Scene(t, p))
	dragBar(b, 0.5, 3)
	dragBar(b, 1, 2)
	if !slices.Equal(resized, []project.Work{4 * p.Calendar.DayLength}) {
		t.Errorf("two days more for two remaining, and none for finished work, give %v", resized)
	}
}
