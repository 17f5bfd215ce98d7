package document

import (
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// openedForMerging returns a scheduled document.
func openedForMerging(t *testing.T, plan *project.Project) *Document {
	t.Helper()
	state, err := Empty().edited(plan, nil)
	if err != nil || len(state.Faults) > 0 {
		t.Fatal(err, state.Faults)
	}
	return &Document{State: state}
}

func mustMerge(t *testing.T, d *Document, m Merge) (notes string) {
	t.Helper()
	draft, err := d.Edit("Merge", func(d *Draft) error { return d.MergeResources(m) })
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(draft.Notes, " ")
}

func TestMergingRewritesNeeds(t *testing.T) {
	for _, c := range []struct{ needs, same, pooled string }{
		{"Ana", "Anna", "Anna"},
		{"Ana[2];Ben;Anna", "Anna[2];Ben", "Anna[3];Ben"},
		{"Ana|Ben", "Anna|Ben", "Anna|Ben"},
		{"Ana|Anna", "Anna", "Anna"},
		{"Ana[1-2];Anna", "Anna[1-2]", "Anna[2-3]"},
	} {
		for pooled, want := range map[bool]string{false: c.same, true: c.pooled} {
			plan := projecttest.Plan("Ana[2];Anna;Ben", "A|2d")
			plan.Activities[0].Demands, _ = project.ParseDemands(c.needs, func(string) bool { return false })
			d := openedForMerging(t, plan)
			mustMerge(t, d, Merge{Members: []int{0, 1}, Keep: 1, Pooled: pooled})
			if got := project.FormatDemands(d.Project.Activities[0].Demands); got != want {
				t.Errorf("%s, pooled %v, became %s and not %s", c.needs, pooled, got, want)
			}
			if d.Undo(); !d.Project.Equal(plan) {
				t.Errorf("%s: one undo did not bring the plan back", c.needs)
			}
		}
	}
}

func TestMergingReachesOtherWaysAndWhatIsFixedOrBegun(t *testing.T) {
	plan := projecttest.Plan("Ana;Anna;Ben", "Ways|1d||Ben", "Begun|2d", "Either|1d")
	needOf := func(name string) project.Demand { return project.Demand{Resource: name, Amount: project.One} }
	byAna := func(need string) project.Choice {
		return project.Choice{Assigned: []project.Assignment{{Resource: "Ana", As: need, Amount: project.One}}}
	}
	ways, begun, either := &plan.Activities[0], &plan.Activities[1], &plan.Activities[2]
	ways.OtherModes = []project.Mode{{Duration: 60, Demands: []project.Demand{needOf("Ana"), needOf("Anna")}}}
	plan.Resources[0].Skills, plan.Resources[2].Skills = []string{"Welder"}, []string{"Welder"}
	begun.Demands, begun.Fixed = []project.Demand{needOf("Welder")}, byAna("Welder")
	begun.Progress = project.Progress{Start: project.LimitAt(0), Remaining: 60}
	either.Demands, either.Fixed = []project.Demand{needOf("Ana|Anna")}, byAna("Ana|Anna")

	d, m := openedForMerging(t, plan), Merge{Members: []int{0, 1}, Keep: 1}
	if shared := m.Shared(plan); shared != 1 {
		t.Errorf("%d activities are said to need both", shared)
	}
	if notes := mustMerge(t, d, m); notes != "Merged 1 resource into “Anna”." {
		t.Errorf("the notes are %q", notes)
	}
	after := d.Project.Activities
	if needs := project.FormatDemands(after[0].OtherModes[0].Demands); needs != "Anna" {
		t.Errorf("the other way needs %s", needs)
	}
	want := []project.Assignment{{Resource: "Anna", As: "Welder", Amount: project.One}}
	if !slices.Equal(after[1].Fixed.Assigned, want) || !slices.Equal(d.Timetable[1].Choice.Assigned, want) {
		t.Errorf("begun work has %v fixed, and %v chosen", after[1].Fixed, d.Timetable[1].Choice)
	}
	if !after[2].Fixed.IsZero() {
		t.Errorf("%v is fixed where nobody is left to choose", after[2].Fixed)
	}
}

func TestMergedCapacitiesAndLeave(t *testing.T) {
	type changes = []project.CapacityChange
	plan := projecttest.Plan("North[2];South[3]")
	plan.Resources[0].Changes = changes{{From: 10, To: 30}}
	plan.Resources[1].Changes = changes{{From: 20, To: 60, Capacity: 500}, {From: 25, To: 40}}
	for _, c := range []struct {
		pooled   bool
		capacity project.Amount
		changes  changes
	}{
		{false, 300, changes{{From: 10, To: 40}, {From: 40, To: 60, Capacity: 500}}},
		{true, 500, changes{
			{From: 10, To: 20, Capacity: 300}, {From: 25, To: 30},
			{From: 30, To: 40, Capacity: 200}, {From: 40, To: 60, Capacity: 700},
		}},
	} {
		got, err := Merge{Members: []int{0, 1}, Pooled: c.pooled}.Result(plan)
		if err != nil || got.Capacity != c.capacity || !slices.Equal(got.Changes, c.changes) {
			t.Errorf("pooled %v gives %v, %v", c.pooled, got, err)
		}
	}
}

func TestAMergeProposesTheBusierNameAndLosesNoRateOrSkill(t *testing.T) {
	plan := projecttest.Plan("Welder;Anna;Ben", "A|1d||Anna", "B|1d||Anna", "C|1d||Welder")
	plan.Resources[0].Rate, plan.Resources[0].Skills = 45*project.MoneyUnit, []string{"Fitter"}
	plan.Resources[2].Skills = []string{"Welder"}
	d, m := openedForMerging(t, plan), NewMerge(plan, []int{0, 1})
	if _, err := m.Keeping(plan, 0).Result(plan); err == nil || !strings.Contains(err.Error(), "also a skill") {
		t.Errorf("handing Anna's work to every welder gives %v", err)
	}
	mustMerge(t, d, m)
	kept := d.Project.Resources[0]
	if kept.Name != "Anna" || kept.Rate != 45*project.MoneyUnit || SkillsText(&kept) != "Fitter; Welder" {
		t.Errorf("what is kept is %v", kept)
	}
	if need := d.Project.Activities[2].Demands[0].Resource; need != "Welder" {
		t.Errorf("the need for a skill became %s", need)
	}
}

func TestAStockIsNotMergedWithAPerson(t *testing.T) {
	plan := projecttest.Plan("Ann;Budget[100]")
	plan.Resources[1].UsedUp = true
	if _, err := NewMerge(plan, []int{0, 1}).Result(plan); err == nil || !strings.Contains(err.Error(), "is a stock") {
		t.Errorf("the error is %v", err)
	}
}
