// Package workbenchtest runs a workbench on a test's goroutine.
package workbenchtest

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/storage"
	"maoa/widgets/chart"
)

// Rig owns a workbench. What background work sends to it runs only inside Until.
type Rig struct {
	Bench          *workbench.Workbench
	RecoveryFolder string

	tb     testing.TB
	posted chan func()
}

// New returns a rig with no document. The test's end closes it.
func New(tb testing.TB) *Rig {
	tb.Helper()
	r := &Rig{RecoveryFolder: tb.TempDir(), tb: tb, posted: make(chan func(), 10_000)}
	r.Bench = workbench.New(func(f func()) { r.posted <- f }, r.RecoveryFolder)
	tb.Cleanup(r.Bench.Close)
	return r
}

// Open schedules a plan, and opens it under the name "test".
func (r *Rig) Open(p *project.Project) {
	r.tb.Helper()
	state, err := document.Load(&storage.File{Project: p, Settings: project.DefaultSettings()})
	if err != nil {
		r.tb.Fatal(err)
	}
	r.Bench.Open(document.New(state, document.Origin{Name: "test"}))
}

// Doc returns the open document.
func (r *Rig) Doc() *document.Document { return r.Bench.Document() }

// Until runs what is sent until done reports true.
func (r *Rig) Until(what string, done func() bool) {
	r.tb.Helper()
	limit := time.After(2 * time.Minute)
	for !done() {
		select {
		case f := <-r.posted:
			f()
		case <-limit:
			r.tb.Fatal("gave up waiting for", what)
		}
	}
}

// Set types into a field of a row, and fails the test if that is refused.
func (r *Rig) Set(row int, field document.Field, text string) {
	r.tb.Helper()
	err := r.Bench.Try("Set", func(d *document.Draft) error { return d.Set(row, field, text) })
	if err != nil {
		r.tb.Fatal(err)
	}
}

// Optimise runs a search to its end.
func (r *Rig) Optimise() {
	r.tb.Helper()
	r.Bench.Optimiser.Start()
	r.Until("the search", func() bool { return !r.Bench.Optimiser.Running() })
}

// WantRows checks the plan against rows written as `name|duration|after|needs`.
func (r *Rig) WantRows(want ...string) {
	r.tb.Helper()
	var got []string
	for row := range r.Doc().Schedule {
		var cells []string
		for column := chart.Name; column <= chart.Needs; column++ {
			cells = append(cells, r.Bench.Scene().Cell(row, column))
		}
		got = append(got, strings.TrimRight(strings.Join(cells, "|"), "|"))
	}
	if !slices.Equal(got, want) {
		r.tb.Errorf("the rows are %q, want %q", got, want)
	}
}

// WantFinish checks the day on which the plan finishes, written like "Fri 5 Mar".
func (r *Rig) WantFinish(day string) {
	r.tb.Helper()
	if got := document.Finishes(r.Bench.Levelled()); !strings.HasPrefix(got, "Finishes "+day+" ") {
		r.tb.Errorf("got %q, want it to finish on %s", got, day)
	}
}

// Dated makes a plan start on Monday 1 March 2027.
func Dated(p *project.Project) *project.Project {
	document.StartOn(p, project.TimeOf(time.Date(2027, time.March, 1, 0, 0, 0, 0, time.UTC)))
	return p
}

// WriteFile writes a file to open, in a folder of its own, and returns its path.
func WriteFile(tb testing.TB, name, text string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}

// HardPlan returns a plan that a search soon improves, and never proves optimal.
func HardPlan() *project.Project {
	shape := projecttest.Shape{Activities: 150, Resources: 9, Step: 480, Steps: 9}
	return projecttest.Random(rand.New(rand.NewPCG(3, 3)), shape)
}

// Endless returns settings under which a search of HardPlan goes on until it is stopped.
func Endless() project.Settings {
	return project.Settings{Variant: project.Tuned, Time: time.Hour, Seed: 1}
}
