package gantt

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2/test"

	"maoa/app/internal/document"
	"maoa/app/internal/panel/paneltest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

// trackedRig has four activities of four days in two phases, a status date after those days, and the
// cursor on the first percentage.
func trackedRig(t *testing.T) (*paneltest.Rig, *Panel) {
	plan := projecttest.Plan("", "One", " A|4d", " B|4d", "Two", " C|4d", " D|4d")
	plan.StatusDate = project.LimitAt(project.Time(4 * plan.Calendar.DayLength))
	r, p := newRig(t, plan)
	p.ShowTracking()
	r.Type("↓")
	return r, p
}

func wantColumn(t *testing.T, r *paneltest.Rig, column chart.Column, want ...string) {
	t.Helper()
	var got []string
	for row := range r.Bench.Document().Project.Activities {
		got = append(got, r.Bench.Scene().Cell(row, column))
	}
	if !slices.Equal(got, want) {
		t.Errorf("\n got %q\nwant %q", got, want)
	}
}

func TestAnUpdateIsTypedStraightDownPastPhases(t *testing.T) {
	r, _ := trackedRig(t)
	r.Type("50\n100\n25\n75\n10\n") // the last is on the line for a new activity, and adds none
	wantColumn(t, r, chart.Percent, "75%", "50%", "100%", "50%", "25%", "75%")
	wantColumn(t, r, chart.Remaining, "", "2d", "", "", "3d", "1d")
}

func TestTabGoesRoundTheColumnsOfProgress(t *testing.T) {
	r, _ := trackedRig(t)
	r.Type("\t\t\t1d\t100\n")
	wantColumn(t, r, chart.Percent, "88%", "75%", "100%", "0%", "0%", "0%")
}

func TestAColumnOfPercentagesIsPasted(t *testing.T) {
	r, p := trackedRig(t)
	clipboard := test.NewClipboard()
	clipboard.SetContent("100%\n50%\n")
	p.Paste(clipboard)
	wantColumn(t, r, chart.Percent, "75%", "100%", "50%", "0%", "0%", "0%")
}

func TestWorkUnderWayIsResizedButNotPinned(t *testing.T) {
	r, p := trackedRig(t)
	r.Type("50\n")
	p.resize(1, r.Bench.Document().Project.Calendar.DayLength)
	wantColumn(t, r, chart.Remaining, "", "1d", "4d", "", "4d", "4d")
	if got := r.Bench.Scene().Cell(1, chart.Duration); got != "3d" {
		t.Errorf("two days done and one remaining make %s", got)
	}
	if err := p.setCell(1, chart.Start, "9d"); err == nil {
		t.Error("its start was pinned")
	}
}

func TestEachDateCellPicksItsOwnField(t *testing.T) {
	_, p := trackedRig(t)
	var picked []document.Field
	p.PickDatesWith(func(field document.Field) { picked = append(picked, field) })
	for _, column := range []chart.Column{chart.Start, chart.ActualStart, chart.ActualFinish} {
		p.board.OnPickDate(column)
	}
	if !slices.Equal(picked, []document.Field{document.Pin, document.ActualStart, document.ActualFinish}) {
		t.Errorf("the pickers were those of %q", picked)
	}
}
