package document

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/storage"
)

func open(tb testing.TB, p *project.Project) *Document {
	tb.Helper()
	state, err := Load(&storage.File{Project: p, Settings: project.DefaultSettings()})
	if err != nil {
		tb.Fatal(err)
	}
	return New(state, Origin{Name: "test"})
}

func mustEdit(t *testing.T, d *Document, change func(*Draft) error) *Draft {
	t.Helper()
	draft, err := d.Edit("test", change)
	if err != nil {
		t.Fatal(err)
	}
	return draft
}

func set(row int, f Field, text string) func(*Draft) error {
	return func(d *Draft) error { return d.Set(row, f, text) }
}

func ids(list ...project.ID) Selection {
	s := Selection{}
	for _, id := range list {
		s[id] = true
	}
	return s
}

// outline writes each row's ID and links, with a dot for each level.
func outline(p *project.Project) string {
	var rows []string
	for row, a := range p.Activities {
		rows = append(rows, strings.TrimSuffix(strings.Repeat(".", a.Level)+string(a.ID)+"<"+After.Text(p, row), "<"))
	}
	return strings.Join(rows, " ")
}

func randomEdit(rng *rand.Rand, p *project.Project) func(*Draft) error {
	if len(p.Activities) == 0 || len(p.Resources) == 0 {
		return func(d *Draft) error { d.Insert(0, "First"); return d.Set(0, Needs, "Crew") }
	}
	row, other, k := rng.IntN(len(p.Activities)), rng.IntN(len(p.Activities)), rng.IntN(len(p.Resources))
	s := ids(p.Activities[row].ID, p.Activities[min(row+rng.IntN(3), len(p.Activities)-1)].ID)
	when := p.Calendar.FormatTime(p.Calendar.Timeline().Time(project.Work(rng.IntN(9000)), project.Start), project.Start)
	always := func(change func(*Draft)) func(*Draft) error { return func(d *Draft) error { change(d); return nil } }
	edits := []func(*Draft) error{
		set(row, Name, "Renamed"), set(row, Duration, fmt.Sprint(rng.IntN(30), "h")), set(row, Duration, "soon"), set(row, Needs, "Van[2]"),
		set(row, Pin, when), set(row, NotBefore, when), set(row, Deadline, when), set(row, Notes, "A note"), set(row, After, ""),
		func(d *Draft) error { return d.Link(row, other, project.LinkType(k%4)) },
		func(d *Draft) error { return d.Chain(s) }, func(d *Draft) error { return d.Indent(s) },
		func(d *Draft) error { return d.Paste(Copy(p, s), Target{Rows: []int{other}}) },
		func(d *Draft) error { return d.RenameResource(k, fmt.Sprint("R", row)) },
		func(d *Draft) error {
			c := d.Calendar.Clone()
			c.Dated, c.Start, c.DayLength = row%2 == 1, 21186*project.Day, 7*60
			d.ReplaceCalendar(c)
			return nil
		},
		always(func(d *Draft) { d.Insert(row, "New") }), always(func(d *Draft) { d.Delete(s) }), always(func(d *Draft) { d.Duplicate(s) }),
		always(func(d *Draft) { d.Move(s, other) }), always(func(d *Draft) { d.Nudge(s, k%2 == 0) }), always(func(d *Draft) { d.Outdent(s) }),
		always(func(d *Draft) { d.Group(s) }), always(func(d *Draft) { d.Unlink(s) }), always((*Draft).AddResource),
		always(func(d *Draft) { d.DeleteResource(k) }), always(func(d *Draft) { d.AddCapacityChange(k) }),
		always(func(d *Draft) { d.KeepBaseline(make(project.Timetable, len(p.Activities))) }),
	}
	status, _ := p.Calendar.ParseLimit(when, project.Start)
	edits = append(edits,
		set(row, Percent, fmt.Sprint(25*rng.IntN(5))), set(row, Percent, "100"), set(row, Remaining, fmt.Sprint(k, "h")),
		set(row, ActualStart, when), set(row, ActualFinish, when), set(row, ProgressFields()[k%4], ""),
		set(row, Duration, "0"), set(row, Duration, "2ed"), set(row, AsLateAsPossible, "yes"),
		always(func(d *Draft) { d.Update(Update{StatusDate: status, AsPlanned: true, KeepBaseline: k == 0}) }),
		always(func(d *Draft) { d.Update(Update{StatusDate: status, AsPlanned: k > 0, Only: s, OverrideLinks: k == 1}) }),
		always(func(d *Draft) { d.Update(Update{}) }),
	)
	return edits[rng.IntN(len(edits))]
}

// editInRound makes an edit as the workbench does. It may be refused, but never for the progress that it
// leaves, and one that only adds progress never for its schedule.
func editInRound(t *testing.T, d *Document, round *Round, change func(*Draft) error) {
	t.Helper()
	var changed *Draft
	_, err := d.Edit("edit", func(draft *Draft) error {
		draft.Round = *round
		if err := change(draft); err != nil {
			return err
		}
		changed = draft
		return draft.FollowUp()
	})
	if changed == nil {
		return
	}
	if err == nil {
		*round = changed.Round
	} else if changed.Tolerant && onlyAdvances(d.Project, changed.Project) {
		t.Errorf("progress was refused: %v", err)
	} else if text := err.Error(); strings.Contains(text, "actual") || strings.Contains(text, "under way") {
		t.Errorf("an edit left progress that is not valid: %v", err)
	}
}

// onlyAdvances reports whether nothing is taken back, which may revive a pin or a link that cannot hold.
func onlyAdvances(before, after *project.Project) bool {
	for row := range before.Activities {
		old, now := before.Activities[row].Progress, after.Activities[row].Progress
		if old.Begun() && !now.Begun() || old.Finished() && !now.Finished() {
			return false
		}
	}
	return !before.StatusDate.Set || after.StatusDate.Set && after.StatusDate.At >= before.StatusDate.At
}

func TestAnySequenceOfEditsUndoneRestoresTheProject(t *testing.T) {
	steps := 0
	for seed := range uint64(60) {
		rng := rand.New(rand.NewPCG(seed, 3))
		shape := projecttest.Everything(12)
		shape.Pauses, shape.Calendars = seed%2 == 0, seed%2 == 0
		d := open(t, projecttest.Random(rng, shape))
		snapshot := func() State {
			return State{
				Project: d.Project.Clone(), Settings: d.Settings, Faults: d.Faults,
				Timetable: slices.Clone(d.Timetable), Schedule: slices.Clone(d.Schedule),
			}
		}
		expect := func(what string, want State) {
			if diff := cmp.Diff(want, d.State, cmpopts.EquateEmpty(), cmpopts.IgnoreUnexported(State{})); diff != "" {
				t.Fatalf("seed %d, %s:\n%s", seed, what, diff)
			}
		}
		history, round := []State{snapshot()}, FirstRound(d.State)
		for range 40 {
			if run := d.BeginRun(); rng.IntN(10) > 0 {
				editInRound(t, d, &round, randomEdit(rng, d.Project))
			} else if r, err := solver.Solve(t.Context(), d.Project, solver.Options{Settings: project.Settings{Variant: project.Tuned, Schedules: 50}}); err == nil {
				run.Offer(r.Timetable)
			}
			if len(d.undo) < len(history) {
				expect("an edit that made no step", history[len(history)-1])
				continue
			}
			if err := errors.Join(d.Project.Validate(), d.Scheduler().Check(d.Timetable)); err != nil && len(d.Faults) == 0 {
				t.Fatalf("seed %d: %v", seed, err)
			}
			history, steps = append(history, snapshot()), steps+1
		}
		for _, want := range slices.Backward(history[:len(history)-1]) {
			d.Undo()
			expect("undo", want)
		}
		if d.Modified() {
			t.Errorf("seed %d: it is still marked as modified", seed)
		}
		for _, want := range history[1:] {
			d.Redo()
			expect("redo", want)
		}
	}
	if steps < 1200 {
		t.Errorf("only %d edits were accepted", steps)
	}
}

func TestAnEditThatLeavesNoScheduleIsRefused(t *testing.T) {
	d := open(t, projecttest.Plan("Crew[2]", "A|1d", "B|1d|1"))
	for want, change := range map[string]func(*Draft) error{
		"Links form a loop": set(0, After, "B"), "which has 2": set(0, Needs, "crew[3]"), "is pinned to 0d": set(1, Pin, "0"), "no activity “9”": set(1, After, "9"),
	} {
		if _, err := d.Edit("test", change); err == nil || !strings.Contains(err.Error(), want) || d.Modified() {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAnImpossiblePlanOpensAndCanBeMended(t *testing.T) {
	d := open(t, projecttest.Plan("Crew", "A|1d|2|Crew[2]", "B|1d|1", "C|1d"))
	if _, err := d.Edit("test", set(2, After, "3")); len(d.Faults) != 2 || len(d.Scene().Schedule) != 3 || err == nil {
		t.Fatalf("the faults are %v, and another loop gives %v", d.Faults, err)
	}
	mustEdit(t, d, set(0, After, ""))
	mustEdit(t, d, func(draft *Draft) error { draft.Provide(d.Faults[0].Needed); return nil })
	if len(d.Faults) > 0 || solver.Check(d.Project, d.Schedule) != nil {
		t.Errorf("after mending, the faults are %v", d.Faults)
	}
}

func TestATypedRowGivesWayToThePlan(t *testing.T) {
	d := open(t, projecttest.Plan("Crew", "A|2d||Crew", "B|2d|1|Crew", "New|1d"))
	before := d.Schedule
	if mustEdit(t, d, set(2, Needs, "Crew")); !slices.Equal(d.Schedule[:2], before[:2]) {
		t.Errorf("the others moved from %v to %v", before, d.Schedule)
	}
}

func TestAStaleRunNeverOverwritesAnEdit(t *testing.T) {
	d := open(t, projecttest.Plan("Crew", "A|1d||Crew", "B|1d||Crew"))
	run, swapped := d.BeginRun(), project.Timetable{d.Timetable[1], d.Timetable[0]}
	if mustEdit(t, d, set(0, Name, "Renamed")); !run.Offer(swapped) || !run.Offer(run.Timetable) || d.Project.Activities[0].Name != "Renamed" || len(d.undo) != 2 {
		t.Errorf("after a change of words, the run's offers made %d steps in all", len(d.undo))
	}
	if mustEdit(t, d, set(0, Duration, "5d")); run.Offer(swapped) || d.Schedule.Makespan() != 6*480 {
		t.Error("a stale schedule was taken")
	}
}

func TestOutlineCommands(t *testing.T) {
	for want, change := range map[string]func(*Draft){
		"1 .3 4<3 5":                func(d *Draft) { d.Delete(ids("2")) },
		"4 5":                       func(d *Draft) { d.Delete(ids("1")) },
		"1 .2 .3<2 6 .7 .8<7 4<3 5": func(d *Draft) { d.Duplicate(ids("1", "2")) },
		"1 .3<2 2 4<3 5":            func(d *Draft) { d.Outdent(ids("2")) },
		"1 .2 .3<2 .4<3 5":          func(d *Draft) { _ = d.Indent(ids("4")) },
		"1 .2 ..3 4<3 5":            func(d *Draft) { _ = d.Indent(ids("3")) },
		"1 .2 .3<2 6 .4<3 .5":       func(d *Draft) { d.Group(ids("4", "5")) },
		"4<3 1 .2 .3<2 5":           func(d *Draft) { d.Nudge(ids("4"), false) },
		"4<3 5 1 .2 .3<2":           func(d *Draft) { d.Nudge(ids("1"), true); d.Nudge(ids("1"), true) },
		"1 .2 .5 .3<2 4<3":          func(d *Draft) { d.Move(ids("5"), 2) },
		"1 .2 .3<2 4<3;1 5<4":       func(d *Draft) { _ = d.Chain(ids("1", "4", "5")) },
	} {
		d := open(t, projecttest.Plan("", "P", " A|1d", " B|1d|2", "C|1d|3", "D|1d"))
		if mustEdit(t, d, func(draft *Draft) error { change(draft); return nil }); outline(d.Project) != want {
			t.Errorf("got %s, want %s", outline(d.Project), want)
		}
	}
}

func TestPaste(t *testing.T) {
	grid := []Field{Name, Duration, After, Needs}
	source := projecttest.Plan("Crew[2]", "P", " =A|2d||Crew[2]", " B|4h|2SS+1h")
	for want, c := range map[string]struct {
		clipboard string
		target    Target
	}{
		"1 X 1d|2 Y 1d|3 P |4 =A 2d|5 B 4h<4SS+1h": {Copy(source, ids("1")), Target{Fields: grid}},
		"1 X 1d|2 Dig 2d|3 Fill 3h<2":              {"Dig\t2\r\nFill\t3h\tDig\tCrew\r\n", Target{Rows: []int{1}, Fields: grid}},
		"1 X 5d|2 Y 6d":                            {"5\n6\n", Target{Rows: []int{0, 1}, Fields: grid[1:]}},
		"10 Dig 1d|20 Fill 1d<10;1|1 X 1d|2 Y 1d":  {"10\tDig\n20\tFill\t1\t10,1", Target{Rows: []int{0, 1}, Fields: grid}},
	} {
		d := open(t, projecttest.Plan("", "X|1d", "Y|1d"))
		mustEdit(t, d, func(draft *Draft) error { return draft.Paste(c.clipboard, c.target) })
		var rows []string
		for row, a := range d.Project.Activities {
			rows = append(rows, strings.TrimSuffix(fmt.Sprint(a.ID, " ", a.Name, " ", Duration.Text(d.Project, row), "<", After.Text(d.Project, row)), "<"))
		}
		if got := strings.Join(rows, "|"); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
	_, err := open(t, project.New()).Edit("test", func(d *Draft) error { return d.Paste("A\t1\nB\tsoon", Target{Fields: grid}) })
	if err == nil || !strings.Contains(err.Error(), "pasted row 2, Duration") {
		t.Errorf("a bad cell gives %v", err)
	}
}

func TestAFailedSaveLeavesTheDocumentModified(t *testing.T) {
	d, dir := open(t, projecttest.Plan("", "A|1d")), t.TempDir()
	mustEdit(t, d, set(0, Name, "B"))
	if err := d.Save(filepath.Join(dir, "missing", "a.maoa")); err == nil || !d.Modified() || d.Path != "" {
		t.Errorf("saving into no folder gives %v", err)
	}
	if err := d.Save(filepath.Join(dir, "a.maoa")); err != nil || d.Modified() {
		t.Errorf("saving gives %v", err)
	}
	if d.Undo(); !d.Modified() {
		t.Error("undoing past the save is not a modification")
	}
}

func TestRecoveryTellsACrashedWindowFromAnOpenOne(t *testing.T) {
	folder := t.TempDir()
	window := func(name string) *Autosaver {
		a, d := NewAutosaver(folder, func(err error) { t.Error(err) }), open(t, projecttest.Plan("", "A|1d"))
		mustEdit(t, d, set(0, Name, name))
		d.Name = name
		a.Track(d, nil)
		return a
	}
	stillOpen := window("open")
	window("crashed").Close()
	window("abandoned").Abandon()
	orphans := Orphans(folder)
	if len(orphans) != 1 || len(Orphans(folder)) != 0 {
		t.Fatalf("%d copies are offered, or one is offered twice", len(orphans))
	}
	d, err := orphans[0].Open()
	if err != nil || d.Name != "crashed" || d.Project.Activities[0].Name != "crashed" || !d.Modified() {
		t.Fatalf("recovered %+v, %v", d, err)
	}
	heir := NewAutosaver(folder, func(err error) { t.Error(err) })
	heir.Track(d, orphans[0])
	heir.Abandon()
	stillOpen.Abandon()
	if left, _ := os.ReadDir(folder); len(left) > 0 {
		t.Errorf("%v are left", left)
	}
}

func TestDatesThatAnImportMovesAreReportedWithTheirReason(t *testing.T) {
	source, _ := storage.Parse([]byte("Name,Duration,Start,Predecessors\n" +
		"A,1d,2027-03-06,\nB,1d,2027-03-07,1\nC,1d,2027-03-15,\n\nCalendar,Days,Hours\n,Mon-Fri,08:00-16:00\n"))
	file, _ := source.Plan()
	got := strings.Join(Warnings(file).Items(), "\n")
	for _, want := range []string{
		"“A” (1): it starts at 2027-03-06 in the file, and at 2027-03-08 08:00 here", "it follows “A” (1), which differs",
	} {
		if !strings.Contains(got, want) || strings.Contains(got, "“C” (3): it starts") {
			t.Errorf("%q is not in\n%s", want, got)
		}
	}
}

func TestSharedPlansHaveTheDatesStoredInThem(t *testing.T) {
	data := os.Getenv("MAOA_DATA")
	if data == "" {
		t.Skip("MAOA_DATA is not set")
	}
	compared := 0
	for _, pattern := range []string{"converted-*", "docxy-*", "projectlibre-new-product.xml"} {
		paths, _ := filepath.Glob(filepath.Join(data, "mspdi", pattern))
		for _, path := range paths {
			file, err := storage.Open(path)
			if err != nil {
				t.Fatal(err)
			}
			for row, dates := range NewState(file.Project, file.Settings).UnlevelledScene().Dates {
				a := &file.Project.Activities[row]
				if compared++; dates != (project.Interval{Start: file.Stated[a.ID].Start.At, Finish: file.Stated[a.ID].Finish.At}) {
					t.Errorf("%s: %s has other dates", filepath.Base(path), a.Label())
				}
			}
		}
	}
	if compared < 700 {
		t.Errorf("only %d tasks were compared", compared)
	}
}
