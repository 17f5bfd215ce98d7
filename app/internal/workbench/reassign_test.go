package workbench_test

import (
	"strings"
	"testing"

	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

// workshop opens one activity with these needs, and another that keeps Cy busy. Ann and Ben can weld.
func workshop(t *testing.T, needs string, change func(*project.Project)) *workbenchtest.Rig {
	t.Helper()
	p := workbenchtest.Dated(projecttest.Plan("Ann;Ben;Cy;Crew[3];Gang[3]", "Weld|2d", "Sweep|2d||Cy"))
	p.Resources[0].Skills, p.Resources[1].Skills = []string{"Welder"}, []string{"Welder"}
	p.Activities[0].Demands, _ = project.ParseDemands(needs, func(string) bool { return false })
	if change != nil {
		change(p)
	}
	r := workbenchtest.New(t)
	r.Open(p)
	return r
}

// staffing writes the first row's needs, who holds them, and whether that is fixed.
func staffing(r *workbenchtest.Rig) string {
	scene := r.Bench.Levelled()
	text := scene.Cell(0, chart.Needs) + " by " + project.FormatDemands(scene.Project.Activities[0].Demands)
	if scene.Fixing(0) != chart.Free {
		text += ", fixed"
	}
	return text
}

func begun(p *project.Project) {
	p.Activities[0].Progress = project.Progress{Start: project.LimitAt(p.Calendar.Start + 8*project.Hour), Remaining: 480}
}

func TestReassigningIsOneStep(t *testing.T) {
	secondWay := func(p *project.Project) {
		a := &p.Activities[0]
		a.OtherModes = []project.Mode{{Duration: 480, Demands: []project.Demand{{Resource: "Ben", Amount: project.One}}}}
	}
	inSecondWay := func(p *project.Project) {
		secondWay(p)
		p.Activities[0].Fixed.Mode = 2
	}
	annIsASkill := func(p *project.Project) { p.Resources[1].Skills = []string{"Ann"} }
	for _, c := range []struct {
		needs        string
		change       func(*project.Project)
		from, to     string
		want, notice string
	}{
		{"Ann;Crew[2]", nil, "Ann", "Ben", "Ben;Crew[2] by Ben;Crew[2]", "to Ben. The finish is unchanged."},
		{"Ann", nil, "Ann", "Cy", "Cy by Cy", "The finish is 2 days later."},
		{"Crew[1-3]", nil, "Crew", "Gang", "Gang[1-3] by Gang", "to Gang."},
		{"Welder", nil, "Ann", "Ben", "Welder by Ben, fixed", "to Ben."},
		{"Ann|Cy", nil, "Ann", "Cy", "Ann|Cy by Cy, fixed", "2 days later"},
		{"Crew", annIsASkill, "Crew", "Ann", "Ann by Ann, fixed", "to Ann."},
		{"Ann", secondWay, "Ann", "Cy", "Cy by Cy, fixed", "2 days later"},
		{"Ann", inSecondWay, "Ben", "Cy", "Cy by Cy, fixed", "1 day later"},
		{"", nil, "", "Ann", "Ann by Ann", "to Ann."},
		{"Ann;Ben", nil, "Ann", "", "Ben by Ben", "to nobody."},
		{"Welder", begun, "Ann", "Ben", "Welder by Ben, fixed", "the part that is done is handed over too"},
	} {
		r := workshop(t, c.needs, c.change)
		before := staffing(r)
		r.Bench.Reassign([]int{0}, c.from, c.to)
		if got, notice := staffing(r), r.Bench.Notice(); got != c.want || !strings.Contains(notice.Text, c.notice) {
			t.Errorf("%s, from %q to %q: got %q, and %+v", before, c.from, c.to, got, notice)
		}
		if r.Bench.Undo(); staffing(r) != before || r.Doc().UndoLabel() != "" {
			t.Errorf("%s: one undo leaves %s", before, staffing(r))
		}
	}
}

func TestReassigningIsRefusedWithItsCauseAndAnyRemedy(t *testing.T) {
	finished := func(p *project.Project) {
		start := p.Calendar.Start + 8*project.Hour
		p.Activities[0].Progress = project.Progress{Start: project.LimitAt(start), Finish: project.LimitAt(start + 60)}
	}
	for _, c := range []struct {
		needs           string
		change          func(*project.Project)
		from, to        string
		cause, remedied string
	}{
		{"Ann", finished, "Ann", "Ben", "is finished", ""},
		{"Ann;Ben", nil, "Ann", "Ben", "Ben is on", ""},
		{"Welder[2]", nil, "Ann", "Ben", "Ben is on", ""},
		{"Welder", nil, "Ann", "", "needs Welder", ""},
		{"Crew[1-3]", nil, "Crew", "", "takes its duration from its crew", ""},
		{"Ann", nil, "Ben", "Cy", "Ben is not on", ""},
		{"Welder", nil, "Ann", "Cy", "needs the skill Welder, which Cy lacks", "Welder by Cy, fixed"},
		{"Ann|Ben", nil, "Ann", "Cy", "needs Ann or Ben, and not Cy", "Ann|Ben|Cy by Cy, fixed"},
		{"Crew[2]", nil, "Crew", "Ann", "needs 2, and Ann has a capacity of 1", "Ann[2] by Ann[2]"},
	} {
		r := workshop(t, c.needs, c.change)
		made := r.Bench.Reassign([]int{0}, c.from, c.to)
		notice := r.Bench.Notice()
		if made || r.Doc().Modified() || !strings.Contains(notice.Text, c.cause) || (notice.Offer == "") != (c.remedied == "") {
			t.Errorf("%s, from %q to %q: %+v", c.needs, c.from, c.to, notice)
			continue
		}
		if c.remedied == "" {
			continue
		}
		if notice.Accept(); staffing(r) != c.remedied {
			t.Errorf("%s: the remedy gives %q, and %+v", c.needs, staffing(r), r.Bench.Notice())
		}
		if r.Bench.Undo(); r.Doc().Modified() {
			t.Errorf("%s: the remedy took more than one step", c.needs)
		}
	}
}

func TestIfOneRowCannotBeReassignedNoneIs(t *testing.T) {
	r := workshop(t, "Cy;Ann", nil)
	if r.Bench.Reassign([]int{1, 0}, "Cy", "Ann") {
		t.Error("Ann was put on the first row twice")
	}
	r.WantRows("Weld|2d||Cy;Ann", "Sweep|2d||Cy")
}
