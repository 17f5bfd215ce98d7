package workbench_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/assets"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets/picture"
)

// await returns what one of the reading methods gives.
func await[T any](r *workbenchtest.Rig, read func(T, func(*workbench.Incoming)), from T) *workbench.Incoming {
	var got *workbench.Incoming
	read(from, func(in *workbench.Incoming) { got = in })
	r.Until("the file", func() bool { return got != nil })
	return got
}

func TestAnImportSaysWhatLevellingAdded(t *testing.T) {
	path := workbenchtest.WriteFile(t, "lifts.rcp", "2 1\n1\n4 1 0\n3 1 0\n")
	r := workbenchtest.New(t)
	in := await(r, r.Bench.Read, path)
	if r.Doc() != nil {
		t.Fatal("reading alone opened it")
	}
	r.Bench.OpenIncoming(in)
	if text := r.Bench.Notice().Text; !strings.Contains(text, "adds 3 periods to the finish") {
		t.Errorf("it says %q", text)
	}
	if origin := r.Doc().Origin; origin != (document.Origin{Name: "lifts.rcp", Source: path}) {
		t.Errorf("Save would write over the import: %+v", origin)
	}
}

func TestASavedPlanOpensQuietlyWithItsPath(t *testing.T) {
	r, b := open(t, lifts())
	path := filepath.Join(t.TempDir(), "lifts.maoa")
	if err := b.Save(path); err != nil {
		t.Fatal(err)
	}
	b.OpenIncoming(await(r, b.Read, path))
	if r.Doc().Origin != (document.Origin{Name: "lifts.maoa", Path: path}) || b.Notice() != nil {
		t.Errorf("it opened as %+v, with the notice %+v", r.Doc().Origin, b.Notice())
	}
}

func TestATableInDoubtWaitsForThePlanner(t *testing.T) {
	r := workbenchtest.New(t)
	in := await(r, r.Bench.Read, workbenchtest.WriteFile(t, "plan.csv", "Name,Duration\nDig,2d\nB\xe9ton,1d\n"))
	if in.Table == nil {
		t.Fatalf("it was read as %+v", in)
	}
	r.Bench.OpenIncoming(await(r, r.Bench.ImportTable, in))
	r.WantRows("Dig|2d", "Béton|1d")
}

func TestAnOvertakenReadIsHeardOfOnlyIfItFails(t *testing.T) {
	posted := make(chan func())
	b := workbench.New(func(f func()) { posted <- f }, t.TempDir())
	defer b.Close()
	heard := map[string]error{}
	note := func(in *workbench.Incoming) { heard[in.Name] = in.Err }
	b.Read(filepath.Join(t.TempDir(), "missing.maoa"), note)
	b.Read(workbenchtest.WriteFile(t, "overtaken.rcp", "1 0\n4 0\n"), note)
	b.Read(workbenchtest.WriteFile(t, "latest.rcp", "1 0\n4 0\n"), note)
	for range 3 {
		(<-posted)()
	}
	err, read := heard["latest.rcp"]
	if len(heard) != 2 || heard["missing.maoa"] == nil || !read || err != nil {
		t.Errorf("it heard of %v", heard)
	}
}

func TestOptimiseShortensEveryExample(t *testing.T) {
	r := workbenchtest.New(t)
	examples, err := assets.Examples.ReadDir("examples")
	if err != nil || len(examples) == 0 {
		t.Fatal("there are no examples:", err)
	}
	options := solver.Options{Settings: project.Settings{Variant: project.Tuned, Schedules: 5000}}
	for _, example := range examples {
		r.Bench.OpenIncoming(await(r, r.Bench.ReadExample, example.Name()))
		doc := r.Doc()
		result, err := solver.Solve(t.Context(), doc.Project, options)
		if err != nil {
			t.Fatal(err)
		}
		before, after := doc.Schedule.Makespan(), result.Schedule.Makespan()
		if result.Schedule.TotalLateness(doc.Project) > 0 || 100*after > 95*before {
			t.Errorf("%s goes from %d to %d, or is late", doc.Name, before, after)
		}
	}
}

func TestChoosingPaysInEveryExampleButTheFirst(t *testing.T) {
	r := workbenchtest.New(t)
	options := solver.Options{Settings: project.Settings{Variant: project.Tuned, Schedules: 20_000}, Workers: 1}
	optimised := func(p *project.Project) project.Work {
		result, err := solver.Solve(t.Context(), p, options)
		if err != nil {
			t.Fatal(err)
		}
		return result.Schedule.Makespan()
	}
	r.Bench.OpenIncoming(await(r, r.Bench.ReadExample, "building.maoa"))
	if r.Doc().Project.HasChoices() {
		t.Error("the first example that a newcomer meets has choices")
	}
	for _, example := range []string{"software-release.maoa", "plant-shutdown.maoa"} {
		r.Bench.OpenIncoming(await(r, r.Bench.ReadExample, example))
		fixed := r.Doc().Project.Clone()
		for row, booking := range r.Doc().Timetable {
			fixed.Activities[row].Fixed = booking.Choice
		}
		if ordered, chosen := optimised(fixed), optimised(r.Doc().Project); 100*chosen > 95*ordered {
			t.Errorf("%s takes %d with levelling's choices, and %d with the search's", example, ordered, chosen)
		}
	}
}

func TestClosingFinishesExportsOfThePlanAsItWas(t *testing.T) {
	r, b := open(t, lifts())
	table := filepath.Join(t.TempDir(), "schedule.csv")
	diagram := filepath.Join(t.TempDir(), "network.png")
	b.Export(table, picture.Export{}, func(error) {})
	b.ExportNetwork(diagram, func(error) {})
	r.Set(0, document.Name, "Too late")
	b.Close()

	data, _ := os.ReadFile(table)
	if !strings.Contains(string(data), "Crane") || strings.Contains(string(data), "Too late") {
		t.Errorf("the table is %q", data)
	}
	if data, _ := os.ReadFile(diagram); !strings.HasPrefix(string(data), "\x89PNG") {
		t.Error("the diagram is not a PNG")
	}
}

func TestAFailedExportIsReported(t *testing.T) {
	r, b := open(t, lifts())
	var errs []error
	path := filepath.Join(t.TempDir(), "gone", "a.csv")
	b.Export(path, picture.Export{}, func(err error) { errs = append(errs, err) })
	r.Until("the export", func() bool { return len(errs) > 0 })
	if errs[0] == nil {
		t.Error("it is said to have succeeded")
	}
}

func TestWorkThatNobodyGaveUpIsRecovered(t *testing.T) {
	r, b := open(t, lifts())
	r.Set(0, document.Name, "Unsaved")
	b.Close()

	next := workbench.New(func(func()) {}, r.RecoveryFolder)
	defer next.Close()
	orphans := next.Orphans()
	if len(orphans) != 1 {
		t.Fatalf("there are %d copies", len(orphans))
	}
	if err := next.Recover(orphans[0]); err != nil {
		t.Fatal(err)
	}
	if doc := next.Document(); doc.Project.Activities[0].Name != "Unsaved" || !doc.Modified() {
		t.Errorf("it recovered %+v", doc.Project.Activities)
	}
}

func TestAFailedAutosaveWarns(t *testing.T) {
	r, b := open(t, lifts())
	if err := os.Remove(r.RecoveryFolder); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(r.RecoveryFolder, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	r.Set(0, document.Name, "Unsaved")
	r.Until("the warning", func() bool { return b.Notice() != nil })
	if n := b.Notice(); !n.Problem || !strings.HasPrefix(n.Text, "Autosave failed") {
		t.Errorf("the notice is %+v", n)
	}
}

func TestNothingSentRunsAfterTheEnd(t *testing.T) {
	var posted []func()
	b := workbench.New(func(f func()) { posted = append(posted, f) }, t.TempDir())
	b.Send(func() { t.Error("what was waiting ran") })
	b.Close()
	b.Send(func() {})
	if len(posted) != 1 {
		t.Fatalf("%d functions were posted", len(posted))
	}
	posted[0]()
}
