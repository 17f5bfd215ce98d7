package document

import (
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

func TestARefusalAmongSeveralRowsNamesTheFirstAndCountsThem(t *testing.T) {
	d := Draft{Project: projecttest.Plan("", "A|1d", "Start|0d", "End|0d")}
	err := d.SetRows([]int{0, 1, 2}, Needs, "Painter[1-3]")
	const want = "“Start” (2): a milestone has no work for a crew to share: give it a duration first " +
		"(2 of the 3 rows refuse it)"
	if err == nil || err.Error() != want {
		t.Errorf("the refusal is %v", err)
	}
}

func TestANewRowIsNotOfferedThePhaseThatItJoins(t *testing.T) {
	plan := projecttest.Plan("", "Pour|0d", " Pour slab|1d")
	d := Draft{Project: plan.Clone()}
	d.Insert(2, "")
	offers := After.Completer(plan, []int{2})("po", 2)
	if d.Activities[2].Level != 1 || len(offers) != 1 || offers[0].Text != "2" {
		t.Errorf("at level %d it is offered %v", d.Activities[2].Level, offers)
	}
}

func TestOneNoteCountsAllTheResourcesThatAnEditAdds(t *testing.T) {
	d := Draft{Project: projecttest.Plan("", "A|1d")}
	const want = "Added 6 resources: “A”, “B”, “C”, “D” and 2 more. Check their capacities under Resources."
	if err := d.Set(0, Needs, "A;B|C;D;E;F"); err != nil || len(d.Notes) != 1 || d.Notes[0] != want {
		t.Errorf("it says %q, %v", d.Notes, err)
	}
}

func BenchmarkSetRows10000(b *testing.B) {
	plan := plantest.Team(10_000)
	state := NewState(plan, project.DefaultSettings())
	state, err := state.scheduled(state.scheduler.Level())
	if err != nil {
		b.Fatal(err)
	}
	all := make([]int, len(plan.Activities))
	for row := range all {
		all[row] = row
	}
	for f, text := range map[Field]string{Duration: "3d", Needs: "Crew", Percent: "50", Notes: "Checked"} {
		for name, rows := range map[string][]int{"one": all[len(all)-1:], "all": all} {
			b.Run(string(f)+"/"+name, func(b *testing.B) {
				for b.Loop() {
					set := func(d *Draft) error { return d.SetRows(rows, f, text) }
					if _, err := New(state, Origin{}).Edit("Set", set); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
