package document

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

// workshop has three welders, and the activities Weld, Check and Paint.
func workshop(t *testing.T) *Document {
	t.Helper()
	p := projecttest.Plan("Ann;Ben;Cy;Painter[4]", "Weld|2d", "Check|1d|1", "Paint|10d")
	for k := range 3 {
		p.Resources[k].Skills = []string{"Welder"}
	}
	d := open(t, p)
	mustEdit(t, d, set(0, Needs, "welder[2]"))
	mustEdit(t, d, set(1, Needs, "ann | BEN"))
	mustEdit(t, d, set(2, Needs, "painter[1-4]"))
	return d
}

func doing(change func(*Draft)) func(*Draft) error {
	return func(d *Draft) error { change(d); return nil }
}

// wantShown checks a row's duration, needs and choice. A star marks what is partly fixed, and two what is wholly.
func wantShown(t *testing.T, d *Document, row int, want string) {
	t.Helper()
	s := d.Scene()
	got := fmt.Sprintf("%s / %s / %s", s.Cell(row, chart.Duration), s.Cell(row, chart.Needs), s.Cell(row, chart.Chosen))
	if got += strings.Repeat("*", int(s.Fixing(row))); got != want {
		t.Errorf("row %d shows %q, want %q", row, got, want)
	}
}

func pickPerson(row, place int, name string) func(*Draft) error {
	return doing(func(d *Draft) { d.PickPerson(row, d.choice(row).Assigned[place], name) })
}

func pickWay(row int, way project.Way) func(*Draft) error {
	return doing(func(d *Draft) { d.PickWay(row, way) })
}

func addWay(row int, name, duration, needs string) func(*Draft) error {
	return func(d *Draft) error {
		table := [][]string{{"1", ""}, {"2", name, duration, needs}}
		return d.pasteWays(row, table)
	}
}

func TestTypedNeedsHireOnlyUnknownNames(t *testing.T) {
	d := workshop(t)
	wantShown(t, d, 0, "2d / Welder[2] / Ann, Ben")
	wantShown(t, d, 2, "80h work / Painter[1-4] / Painter[1]")
	mustEdit(t, d, set(1, Needs, "WELDER|Dee;Fitter[2-3]"))
	want := "[{Dee 1} {Fitter 3}]"
	var hired []any
	for _, r := range d.Project.Resources[4:] {
		hired = append(hired, struct{ Name, Capacity string }{r.Name, r.Capacity.String()})
	}
	if got := fmt.Sprint(hired); got != want {
		t.Errorf("hired %s, want %s", got, want)
	}
}

func TestACrewRangeTurnsADurationIntoWorkAndBack(t *testing.T) {
	d := workshop(t)
	mustEdit(t, d, set(2, Duration, "120"))
	mustEdit(t, d, pickWay(2, project.Way{Crew: 3 * project.One}))
	mustEdit(t, d, set(2, Needs, "Painter[2-4]"))
	wantShown(t, d, 2, "120h work / Painter[2-4] / Painter[3]**")
	mustEdit(t, d, doing(func(d *Draft) { d.Resize(2, 2*d.Calendar.DayLength) }))
	wantShown(t, d, 2, "48h work / Painter[2-4] / Painter[3]**")
	mustEdit(t, d, set(2, Needs, "Painter[2]"))
	wantShown(t, d, 2, "3d / Painter[2] / ")
	mustEdit(t, d, set(2, Needs, "Painter[1-4]"))
	wantShown(t, d, 2, "48h work / Painter[1-4] / Painter[2]")
	if _, err := d.Edit("test", set(0, Duration, "8h work")); err == nil {
		t.Error("work was taken without a crew range")
	}
}

func TestTheWayInUseIsTheOneThatIsTypedOver(t *testing.T) {
	d := workshop(t)
	mustEdit(t, d, addWay(2, "Spray", "1d", "Cy"))
	mustEdit(t, d, pickWay(2, project.Way{Index: 1}))
	mustEdit(t, d, func(d *Draft) error { return d.Free(2) })
	mustEdit(t, d, set(2, Duration, "3d"))
	mustEdit(t, d, set(2, Needs, "Cy;Painter"))
	mustEdit(t, d, func(d *Draft) error { return d.SetWayNeeds(2, 0, "Painter[1-2]") })
	wantShown(t, d, 2, "3d / Cy;Painter / Spray")
	mustEdit(t, d, func(d *Draft) error { return d.DeleteWay(2, 0) })
	wantShown(t, d, 2, "3d / Cy;Painter / ")
}

func TestPickingFixesAndUndoFrees(t *testing.T) {
	d := workshop(t)
	mustEdit(t, d, pickPerson(0, 1, "Cy"))
	wantShown(t, d, 0, "2d / Welder[2] / Ann, Cy*")
	mustEdit(t, d, doing(func(d *Draft) { d.Fix(0) }))
	wantShown(t, d, 0, "2d / Welder[2] / Ann, Cy**")
	d.Undo()
	d.Undo()
	wantShown(t, d, 0, "2d / Welder[2] / Ann, Ben")
}

func TestRenamingAndDeletingKeepNeedsAndChoicesRight(t *testing.T) {
	d := workshop(t)
	mustEdit(t, d, pickPerson(1, 0, "Ben"))
	mustEdit(t, d, addWay(0, "Bolt", "4d", "Ben|Welder"))
	mustEdit(t, d, pickPerson(0, 0, "Cy"))
	mustEdit(t, d, func(d *Draft) error { return d.RenameResource(1, "Bea") })
	mustEdit(t, d, func(d *Draft) error { return d.RenameSkill("Welder", "Smith") })
	wantShown(t, d, 0, "2d / Smith[2] / Way 1: Bea, Cy*")
	wantShown(t, d, 1, "1d / Ann|Bea / Bea**")
	mustEdit(t, d, doing(func(d *Draft) { d.DeleteResource(1) }))
	wantShown(t, d, 0, "2d / Smith[2] / Way 1: Ann, Cy*")
	wantShown(t, d, 1, "1d / Ann / ")
	if got := project.FormatDemands(d.Project.Activities[0].OtherModes[0].Demands); got != "Smith" {
		t.Errorf("the other way needs %s", got)
	}
	mustEdit(t, d, doing(func(d *Draft) { d.DeleteSkill("Smith") }))
	wantShown(t, d, 0, "2d /  / Way 1")
}

func TestNeedsFollowASkillThatItsOnlyHolderTypesOver(t *testing.T) {
	d := workshop(t)
	mustEdit(t, d, func(d *Draft) error { return d.SetSkills(2, "welder, Tseter") })
	mustEdit(t, d, set(1, Needs, "tseter"))
	mustEdit(t, d, func(d *Draft) error { return d.SetSkills(2, "Welder; Tester") })
	wantShown(t, d, 1, "1d / Tester / Cy")
}

func TestProgressFixesTheChoiceUntilItIsTakenBack(t *testing.T) {
	d := workshop(t)
	mustEdit(t, d, pickPerson(0, 0, "Cy"))
	mustEdit(t, d, pickWay(2, project.Way{Crew: 2 * project.One}))
	mustEdit(t, d, func(d *Draft) error { return d.Free(2) })
	mustEdit(t, d, set(0, Percent, "50"))
	mustEdit(t, d, set(2, Percent, "40"))
	if weld, paint := d.Project.Activities[0], d.Project.Activities[2]; len(weld.Fixed.Assigned) != 2 ||
		paint.Fixed.Mode != 2 || paint.Progress.Remaining != 3*d.Project.Calendar.DayLength {
		t.Errorf("fixed %v and %v, with %d minutes to paint", weld.Fixed, paint.Fixed, paint.Progress.Remaining)
	}
	mustEdit(t, d, set(2, Remaining, "4d"))
	wantShown(t, d, 2, "96h work / Painter[1-4] / Painter[2]**")
	mustEdit(t, d, set(0, Percent, ""))
	mustEdit(t, d, set(2, ActualStart, ""))
	wantShown(t, d, 0, "2d / Welder[2] / Ben, Cy*")
	wantShown(t, d, 2, "96h work / Painter[1-4] / Painter[2]")
}

func TestAnUpdateMeasuresTheChosenWay(t *testing.T) {
	d := workshop(t)
	mustEdit(t, d, pickWay(2, project.Way{Crew: 2 * project.One}))
	mustEdit(t, d, func(d *Draft) error { return d.Free(2) })
	day := d.Project.Calendar.DayLength
	editInRound(t, d, &Round{}, doing(func(d *Draft) {
		d.Update(Update{StatusDate: project.LimitAt(project.Time(day)), AsPlanned: true})
	}))
	if paint := d.Project.Activities[2]; paint.Fixed.Mode != 2 || paint.Progress.Remaining != 4*day {
		t.Errorf("it is fixed to %v, with %d minutes to go", paint.Fixed, paint.Progress.Remaining)
	}
}

func TestCutAndPasteKeepsWaysAndWhatIsFixed(t *testing.T) {
	d := workshop(t)
	mustEdit(t, d, addWay(2, "Spray, then \"dry\"", "1d", "Welder"))
	mustEdit(t, d, pickWay(2, project.Way{Index: 1}))
	mustEdit(t, d, pickPerson(2, 0, "Cy"))
	was, copied := d.Project.Activities[2], Copy(d.Project, ids("3"))
	mustEdit(t, d, doing(func(d *Draft) { d.Delete(ids("3")) }))
	draft := mustEdit(t, d, func(d *Draft) error { return d.Paste(copied, Target{}) })
	now := d.Project.Activities[2]
	if Copy(d.Project, ids("3")) != copied || !now.Fixed.Equal(was.Fixed) || len(draft.Notes) > 0 {
		t.Errorf("pasted %+v, with the notes %q; want %+v", now, draft.Notes, was)
	}
}

func TestAStockCoversWhatIsUsedAndSaysWhatWouldMendIt(t *testing.T) {
	d := open(t, projecttest.Plan("Budget[500]", "A|1d||Budget[500]", "B|1d||Budget[300]"))
	mustEdit(t, d, func(d *Draft) error { return d.SetUsedUp(0, true) })
	if stock := d.Project.Resources[0].Capacity; stock != 800*project.One || len(d.Scene().Histograms) != 0 {
		t.Errorf("the stock is %s, with %d histograms", stock, len(d.Scene().Histograms))
	}
	if _, err := d.Edit("test", set(1, Needs, "Budget[400]")); err == nil || !strings.Contains(err.Error(), "900") {
		t.Errorf("overdrawing it gave %v", err)
	}
}

func TestAWayThatGivesWayIsToldOf(t *testing.T) {
	p := projecttest.Plan("Budget[500]", "A|1d||Budget[200]", "B|1d||Budget[300]")
	p.Resources[0].UsedUp = true
	for row, want := range []string{"“A” (1) is now done in another way", "changed the way or the people of “A” (1)"} {
		d := open(t, p)
		mustEdit(t, d, addWay(0, "Thrifty", "2d", "Budget[100]"))
		draft := mustEdit(t, d, set(row, Needs, fmt.Sprintf("Budget[%d]", 300+100*row)))
		wantShown(t, d, 0, "2d / Budget[100] / Thrifty")
		if notes := strings.Join(draft.Notes, " "); !strings.Contains(notes, want) {
			t.Errorf("after an edit of row %d, the notes are %q", row, notes)
		}
	}
}

func TestMovesTellOfOtherPeopleOnTheSameDates(t *testing.T) {
	d := workshop(t)
	before := d.State
	mustEdit(t, d, pickPerson(0, 1, "Cy"))
	moves := Compare(before, d.State)
	want := "1 choice changed: “Weld” now has Ann, Cy (was Ann, Ben)."
	if !strings.Contains(moves.Summary(), want) || len(moves.List) != 1 || moves.Table()[1][4] != "same dates" {
		t.Errorf("%s %q", moves.Summary(), moves.Table())
	}
}

func randomChoiceEdit(rng *rand.Rand, d *Document) func(*Draft) error {
	p := d.Project
	if len(p.Activities) == 0 || len(p.Resources) == 0 || rng.IntN(2) == 0 {
		return randomEdit(rng, p)
	}
	row, k := rng.IntN(len(p.Activities)), rng.IntN(len(p.Resources))
	a, chosen := &p.Activities[row], d.Timetable[row].Choice
	index := rng.IntN(1 + len(a.OtherModes))
	edits := []func(*Draft) error{
		set(row, Needs, "Van[1-3]"), set(row, Needs, p.Resources[k].Name+"|Van"), set(row, Needs, "Driver"),
		func(d *Draft) error { return d.AddWay(row) }, func(d *Draft) error { return d.DeleteWay(row, index) },
		func(d *Draft) error { return d.Free(row) }, func(d *Draft) error { return d.SetSkills(k, "Driver") },
		func(d *Draft) error { return d.RenameSkill("Driver", "Pilot") }, doing(func(d *Draft) { d.Fix(row) }),
		pickWay(row, project.Way{Index: index, Crew: 2 * project.One}), doing(func(d *Draft) { d.Resize(row, 90) }),
	}
	if len(chosen.Assigned) > 0 {
		for _, name := range StandIns(p, chosen, chosen.Assigned[0]) {
			edits = append(edits, pickPerson(row, 0, name))
		}
	}
	return edits[rng.IntN(len(edits))]
}

func TestRandomEditsKeepChoicesValid(t *testing.T) {
	for seed := range uint64(40) {
		rng := rand.New(rand.NewPCG(seed, 17))
		shape := projecttest.Shape{Activities: 10, Resources: 2, Step: 240, Steps: 6, Phases: true, Pauses: true}
		shape.Dated, shape.Calendars = seed%2 == 0, seed%2 == 0
		p := projecttest.Random(rng, shape)
		plantest.AddChoices(rng, p, 6, shape.Step)
		d, round := open(t, p), Round{}
		for step := range 60 {
			editInRound(t, d, &round, randomChoiceEdit(rng, d))
			if err := d.Scheduler().Check(d.Timetable); err != nil && len(d.Faults) == 0 {
				t.Fatalf("seed %d, step %d: %v", seed, step, err)
			}
			scene := d.Scene()
			for row := range d.Timetable {
				if len(scene.Describe(row)) == 0 {
					t.Fatalf("seed %d, step %d: row %d has no tip", seed, step, row)
				}
			}
		}
	}
}

func BenchmarkEditWithChoices(b *testing.B) {
	for _, choosing := range []int{0, 3000} {
		b.Run(fmt.Sprint(choosing, " of 3000"), func(b *testing.B) {
			rng := rand.New(rand.NewPCG(1, 17))
			p := projecttest.Random(rng, projecttest.Shape{Activities: 3000, Resources: 8, Step: 480, Steps: 5})
			if choosing > 0 {
				plantest.AddChoices(rng, p, choosing, 480)
				for k := range p.Resources {
					p.Resources[k].Unlimited = p.Resources[k].UsedUp
				}
			}
			d := open(b, p)
			if len(d.Faults) > 0 {
				b.Fatal(d.Faults[0].Message)
			}
			for i := 0; b.Loop(); i++ {
				if _, err := d.Edit("test", set(1500, Duration, fmt.Sprint(1+i%2, "d"))); err != nil {
					b.Fatal(err)
				}
				d.Scene()
			}
		})
	}
}
