package app

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	fynestorage "fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/storage"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// rig is a window on Fyne's test driver. The test's goroutine is the window's, and runs what is posted.
type rig struct {
	*window
	tb     testing.TB
	posted chan func()
	answer chan string // to the native dialogs
}

func newRig(tb testing.TB, p *project.Project) *rig {
	tb.Helper()
	r := &rig{tb: tb, posted: make(chan func(), 10_000), answer: make(chan string, 1)}
	r.window = newWindow(test.NewTempApp(tb), environment{
		post: func(f func()) { r.posted <- f }, files: func(fileRequest) (string, error) { return <-r.answer, nil }, recoveryFolder: tb.TempDir(),
	})
	tb.Cleanup(func() {
		if r.life.Err() == nil {
			r.shutDown()
		}
	})
	state, err := document.Load(&storage.File{Project: p, Settings: project.DefaultSettings()})
	if err != nil {
		tb.Fatal(err)
	}
	r.show(document.New(state, document.Origin{Name: "test"}), nil, nil)
	return r
}

func (r *rig) until(what string, done func() bool) {
	r.tb.Helper()
	for limit := time.After(2 * time.Minute); !done(); {
		select {
		case f := <-r.posted:
			f()
		case <-limit:
			r.tb.Fatal("gave up waiting for", what)
		}
	}
}

var rigKeys = map[rune]fyne.KeyName{'\t': fyne.KeyTab, '\n': fyne.KeyReturn, '\x1b': fyne.KeyEscape, '\b': fyne.KeyBackspace, '↑': fyne.KeyUp, '→': fyne.KeyRight, '⌦': fyne.KeyDelete}

func (r *rig) typeKeys(text string) {
	for _, c := range text {
		switch key, focused := rigKeys[c], r.Canvas().Focused(); {
		case key == "":
			focused.TypedRune(c)
		case focused == nil:
			r.typedKeyUnfocused(&fyne.KeyEvent{Name: key})
		default:
			focused.TypedKey(&fyne.KeyEvent{Name: key})
		}
	}
}

func (r *rig) wantRows(want ...string) {
	r.tb.Helper()
	var got []string
	for row := range r.doc.Schedule {
		var cells []string
		for column := chart.Name; column <= chart.Needs; column++ {
			cells = append(cells, r.scene().Cell(row, column))
		}
		got = append(got, strings.TrimRight(strings.Join(cells, "|"), "|"))
	}
	if !slices.Equal(got, want) {
		r.tb.Errorf("the rows are %q, want %q", got, want)
	}
}

func (r *rig) press(label string) {
	r.tb.Helper()
	if r.sheet == nil {
		r.tb.Fatal("no dialog is showing")
	}
	r.sheet.choose(r.sheet.choices[slices.IndexFunc(r.sheet.choices, func(c choice) bool { return c.label == label })])
}

func hardPlan(activities int) *project.Project {
	return projecttest.Random(rand.New(rand.NewPCG(3, 3)), projecttest.Shape{Activities: activities, Resources: 9, Step: 480, Steps: 9})
}

func TestTheGridWorksAsASpreadsheet(t *testing.T) {
	r := newRig(t, project.New())
	r.typeKeys("Dig\t3\t\tCrew[2]\nPour\t4h\t1SS+1d\nSpare\x1bCure\n")
	r.wantRows("Dig|3d||Crew[2]", "Pour|4h|1SS+1d", "Cure|1d")
	r.typeKeys("↑↑↑→→2\n") // a loop: the text stays, to be corrected
	if editor, open := r.Canvas().Focused().(textEntry); !open || r.settle() {
		t.Fatalf("the editor %v accepted a loop", editor)
	}
	r.typeKeys("\b3\n⌦")
	r.wantRows("Dig|3d|3|Crew[2]", "Pour|4h", "Cure|1d")
	r.board.PointAtRows()
	r.typeKeys("⌦")
	r.wantRows("Dig|3d|3|Crew[2]", "Cure|1d")
	r.commands.undo.Action()
	r.wantRows("Dig|3d|3|Crew[2]", "Pour|4h", "Cure|1d")
}

func TestARefusedNeedOffersTheCapacity(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crew", "A|1d"))
	r.typeKeys("\t\t\tCrew[3]\n")
	r.messages.acceptOffer()
	if r.wantRows("A|1d||Crew[3]"); r.doc.Project.Resources[0].Capacity != 300 {
		t.Error("the capacity was not raised")
	}
}

func TestTheInspectorKeepsRefusedTextAndSharesTheSelection(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crane", "A|2d||Crane", "B|1d||Crane"))
	r.finder.open()
	r.typeKeys("b\x1b")
	r.inspect(true)
	field := r.inspector.fields[document.Duration]
	r.Canvas().Focus(field)
	r.typeKeys("soon\n")
	if r.changed(); field.Text != "soon" || !field.Problem.Visible() || !strings.Contains(r.inspector.why.Text, "held by “A” (1)") {
		t.Errorf("the field holds %q, and the reason is %q", field.Text, r.inspector.why.Text)
	}
	r.typeKeys("\b\b\b\b5\n")
	r.selectOnly(widgets.Select("1", "2"))
	r.commands.link.Action()
	r.selectOnly(widgets.Selection{Link: &chart.LinkRef{Row: 1}})
	r.inspector.linkType.SetSelectedIndex(int(project.FF))
	r.inspect(true)
	r.typeKeys("-4h\n")
	r.wantRows("A|2d||Crane", "B|5d|1FF-4h|Crane")
	r.inspect(true)
	if r.showSide(solverTab); r.Canvas().Focused() != r.board {
		t.Error("a hidden field kept the keyboard")
	}
}

// Under the race detector, this is the test of all that runs in the background.
func TestEditingUndoingAndClosingDuringARun(t *testing.T) {
	r := newRig(t, hardPlan(150))
	r.setSettings(project.Settings{Variant: project.Tuned, Time: time.Hour, Seed: 1})
	startRun := func() {
		r.optimiser.start()
		r.until("a report", func() bool { return r.optimiser.last.result.Schedules > 0 })
	}
	startRun()
	if r.typeKeys("Renamed\n"); !r.optimiser.running() {
		t.Error("a change of words stopped the search")
	}
	r.typeKeys("→77d\n")
	edited := r.doc.State
	r.showView(whatIfView)
	r.whatIf.askRank()
	if r.doc.Schedule[1].Finish-r.doc.Schedule[1].Start != 77*480 || r.optimiser.running() {
		t.Fatal("the edit was lost, or the search goes on")
	}
	startRun()
	r.until("an improvement", func() bool { return r.doc.UndoLabel() == "Optimise" })
	r.commands.undo.Action()
	r.whatIf.stop()
	r.until("the study to stop", func() bool { return r.whatIf.cancel == nil })
	if !slices.Equal(r.doc.Schedule, edited.Schedule) || solver.Check(r.doc.Project, r.doc.Schedule) != nil {
		t.Error("undo did not take back the whole search")
	}
	startRun()
	r.requestClose()
	r.press("Don't save")
	r.shutDown()
	if left := document.Orphans(r.recoveryFolder); len(left) > 0 {
		t.Error("work that was given up is offered for recovery")
	}
}

func TestStopKeepsTheBestAsOneStep(t *testing.T) {
	r := newRig(t, hardPlan(150))
	simple := r.doc.Schedule
	r.setSettings(project.Settings{Variant: project.Tuned, Time: time.Hour, Seed: 1})
	test.Tap(r.optimiser.button)
	r.until("an improvement", func() bool { return r.doc.Schedule.Makespan() < simple.Makespan() })
	test.Tap(r.optimiser.button)
	r.until("the end", func() bool { return !r.optimiser.running() })
	if status := r.messages.status.Text; !strings.Contains(status, "shorter than simple levelling") {
		t.Errorf("the status is %q", status)
	}
	if r.commands.undo.Action(); !slices.Equal(r.doc.Schedule, simple) {
		t.Error("one undo did not restore the schedule")
	}
	r.commands.redo.Action()
	if r.optimiser.startOver(); !slices.Equal(r.doc.Schedule, simple) {
		t.Error("starting over did not restore the schedule")
	}
}

func TestOptimisingAnOptimalScheduleSaysSo(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crew", "A|1d||Crew"))
	r.optimiser.start()
	r.until("the end", func() bool { return !r.optimiser.running() })
	if text := r.optimiser.counts.Text; !strings.Contains(text, "No search was needed") || r.doc.Modified() {
		t.Errorf("the panel says %q", text)
	}
}

func TestEveryRouteAsksBeforeLosingWork(t *testing.T) {
	dir := t.TempDir()
	source := filepath.Join(dir, "source.rcp")
	if err := os.WriteFile(source, []byte("1 0\n4 0\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	r := newRig(t, project.New())
	r.typeKeys("Still being typed")
	for name, route := range map[string]func(){
		"drop":  func() { r.dropped(fyne.Position{}, []fyne.URI{fynestorage.NewFileURI(source)}) },
		"close": r.requestClose, "new": r.newPlan, "open": func() { r.open(source) }, "example": func() { r.openExample(examples[0]) },
	} {
		route()
		r.until(name, func() bool { return r.sheet != nil })
		if r.press("Cancel"); !strings.HasPrefix(r.Title(), "*test") {
			t.Errorf("after %s was cancelled, the title is %q", name, r.Title())
		}
	}
	r.open(source)
	r.until("the prompt", func() bool { return r.sheet != nil })
	r.answer <- filepath.Join(dir, "kept")
	r.press("Save")
	r.until("the import", func() bool { return r.doc.Name == "source.rcp" })
	if kept, err := storage.Open(filepath.Join(dir, "kept.maoa")); err != nil || kept.Project.Activities[0].Name != "Still being typed" {
		t.Errorf("the work was not saved: %v", err)
	}
	r.answer <- source
	r.commands.save.Action()
	r.until("the save", func() bool { return r.doc.Path != "" })
	if data, _ := os.ReadFile(source); string(data) != "1 0\n4 0\n" || r.doc.Path != source+".maoa" {
		t.Errorf("saving an import wrote %s, and left %q", r.doc.Path, data)
	}
}

func TestAFailedSaveSaysSoAndDoesNotClose(t *testing.T) {
	r := newRig(t, project.New())
	r.typeKeys("A\n")
	r.doc.Path = filepath.Join(t.TempDir(), "gone", "a.maoa")
	r.requestClose()
	if r.press("Save"); r.sheet == nil || r.life.Err() != nil || !r.doc.Modified() {
		t.Error("no error is showing, or the window closed")
	}
}

func TestOptimiseShortensEveryExample(t *testing.T) {
	r := newRig(t, project.New())
	for _, e := range examples {
		r.openExample(e)
		r.until(e.file, func() bool { return r.doc.Name == document.Stem(e.file) })
		result, err := solver.Solve(t.Context(), r.doc.Project, solver.Options{Settings: project.Settings{Variant: project.Tuned, Schedules: 5000}})
		if err != nil || result.Schedule.TotalLateness(r.doc.Project) > 0 || 100*result.Schedule.Makespan() > 95*r.doc.Schedule.Makespan() {
			t.Errorf("%s goes from %d to %d: %v", e.file, r.doc.Schedule.Makespan(), result.Schedule.Makespan(), err)
		}
	}
}

// BenchmarkEdit is from entering a duration to a drawn 1920x1080 frame, with 10,000 activities.
func BenchmarkEdit(b *testing.B) {
	shape := projecttest.Everything(10_000)
	shape.Limits, shape.Resources = false, 30
	r := newRig(b, projecttest.Random(rand.New(rand.NewPCG(2, 2)), shape))
	r.board.Resize(fyne.NewSize(1920, 1080))
	picture := test.WidgetRenderer(r.board).Objects()[0].(*canvas.Raster)
	row := slices.IndexFunc(r.doc.Project.Activities, func(a project.Activity) bool { return len(a.Demands) > 0 })
	r.selectOnly(widgets.Select(r.doc.Project.Activities[row].ID))
	for i := 0; b.Loop(); i++ {
		if err := r.setCell(row, chart.Duration, []string{"3d", "5d"}[i%2]); err != nil {
			b.Fatal(err)
		}
		picture.Generator(1920, 1080)
	}
}
