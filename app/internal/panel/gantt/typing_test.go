package gantt

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"

	"maoa/app/internal/panel/paneltest"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func wantResources(t *testing.T, r *paneltest.Rig, want string) {
	t.Helper()
	var names []string
	for _, resource := range r.Doc().Project.Resources {
		names = append(names, resource.Name)
	}
	if got := strings.Join(names, ";"); got != want {
		t.Errorf("the resources are %s, want %s", got, want)
	}
}

func TestACompletionIsTakenOnlyIfItIsPicked(t *testing.T) {
	r, _ := newRig(t, project.New())
	r.Type("Dig\t3\t\tPainter;Anna\n")
	r.Type("Pour\t2\t1\tPaint;Ann\n")
	r.Type("Cure\t1\tpo↓SS+1d;d↓\tpai↓↓;an↓↓↑\n")
	r.Type("Strip\t1\t\tPa↓\x1bt\n")
	r.WantRows("Dig|3d||Painter;Anna", "Pour|2d|1|Paint;Ann", "Cure|1d|2SS+1d;1|Painter;Ann", "Strip|1d||Pat")
}

func TestDownStillMovesOnFromAWholeName(t *testing.T) {
	r, _ := newRig(t, projecttest.Plan("Crew", "A|1d", "B|1d", "C|1d"))
	r.Type("↓→→1↓2→↑crew↓Crew\n")
	r.WantRows("A|1d", "B|1d|1|Crew", "C|1d|2|Crew")
}

func TestANearMissAsksFirst(t *testing.T) {
	r, _ := newRig(t, projecttest.Plan("Anna"))
	r.Type("Dig\t3\t\tAna\n")
	r.WantText("“Ana” would be a new resource, but the plan already has “Anna”")
	r.Type("Pour\t2\n") // typing on without looking is no answer
	r.WantText("was not entered")
	r.Type("\x1b")
	r.WantRows("Dig|3d")
	r.Type(";Crew 1\n\n") // the text was kept
	r.Type("Pour\t2\t\tCrew 2;Anan\n")
	r.Press("Add as new")
	r.Type("Cure\t1\t\tCrew 1|Crew1\n") // whoever writes both means two
	r.WantRows("Dig|3d||Anna;Crew 1", "Pour|2d||Crew 2;Anan", "Cure|1d||Crew 1|Crew1")
	wantResources(t, r, "Anna;Crew 1;Crew 2;Anan;Crew1")
}

func TestAPasteAsksOnceForAllItsNearMisses(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Anna"))
	clipboard := test.NewClipboard()
	clipboard.SetContent("A\t1\t\tAna\nB\t1\t\tWelder;ana\nC\t1\t\tWelders\n")
	p.Paste(clipboard)
	r.WantText("Did you mean these 2?")
	r.Type("\x1b")
	r.WantRows()
	p.Paste(clipboard)
	r.Type("\n")
	r.WantRows("A|1d||Anna", "B|1d||Welder;Anna", "C|1d||Welder")
	r.Bench.Undo()
	wantResources(t, r, "Anna")
}

func planWithAPhase() *project.Project {
	plan := projecttest.Plan("Crew", "A|2d||Crew", "Phase|0d", "B|1d", "C|0d")
	plan.Activities[2].Level = 1
	return plan
}

func TestFillingDownPassesOverPhasesInOneStep(t *testing.T) {
	r, p := newRig(t, planWithAPhase())
	r.Type("→")
	r.Bench.Select(chart.Select("1", "2", "3", "4"))
	p.board.PointAtRows() // as selecting with Shift does
	p.FillDown()
	r.WantRows("A|2d||Crew", "Phase|2d", "B|2d", "C|2d")
	if notice := r.Bench.Notice(); notice == nil || notice.Text != "Set 2 activities, and passed over 1 phase." {
		t.Errorf("the notice is %v", notice)
	}
	r.Bench.Undo()
	r.WantRows("A|2d||Crew", "Phase|1d", "B|1d", "C|0d")
}

func TestOneRowIsFilledFromTheOneAbove(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Crew", "A|2d||Crew", "B|1d"))
	r.Type("→→→")
	p.FillDown()
	if r.Doc().Modified() || r.Bench.Notice() == nil {
		t.Error("the first row was filled, or nothing says why not")
	}
	r.Type("↓")
	p.FillDown()
	r.WantRows("A|2d||Crew", "B|1d||Crew")
	r.Type("Ben")
	p.FillDown() // what is being typed is never filled over
	r.WantRows("A|2d||Crew", "B|1d||Ben")
}

func TestTypingGoesToAllSelectedRowsOnlyOnRequest(t *testing.T) {
	r, p := newRig(t, planWithAPhase())
	r.Type("→→→")
	r.Bench.Select(chart.Select("1", "3", "4"))
	r.Type("Painter[1-3]")
	p.FillDown()
	if r.Doc().Modified() || r.Host.Canvas.Focused() == p.board {
		t.Error("a crew range for a milestone was not refused in the cell")
	}
	r.Type("\x1bCrews")
	p.FillDown()
	r.Type("\n")
	r.WantRows("A|2d||Crew", "Phase|1d", "B|1d||Crew", "C|0d||Crew")
	r.Type("Ben\n")
	r.WantRows("A|2d||Ben", "Phase|1d", "B|1d||Crew", "C|0d||Crew")
}

func TestFillingAndPastingFollowTheRowsAndColumnsAsShown(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Ann;Ben", "A|1d||Ann", "B|1d", "C|1d||Ben"))
	key := func(column chart.Column) workbench.Key { return workbench.KeyOf(r.Bench.Scene(), column) }
	r.Bench.ChangeView(func(v *workbench.View) {
		v.Columns = []workbench.Key{key(chart.ID), key(chart.Name), key(chart.Needs), key(chart.Duration)}
		v.Sort, v.Descending = key(chart.Name), true
	})
	r.Type("→")
	r.Bench.Select(chart.Select("3", "2", "1"))
	p.FillDown()
	r.WantRows("A|1d||Ben", "B|1d||Ben", "C|1d||Ben")

	clipboard := test.NewClipboard()
	clipboard.SetContent("Ann\t2\n\t3\n")
	p.Paste(clipboard)
	r.WantRows("A|1d||Ben", "B|3d", "C|2d||Ann")
}
