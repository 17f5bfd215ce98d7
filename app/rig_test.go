package app

import (
	"math/rand/v2"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/storage"
	"maoa/widgets/chart"
)

// rig is a window on Fyne's test driver. The test's goroutine is the window's, and runs what is posted.
type rig struct {
	*window
	tb     testing.TB
	posted chan func()
	answer chan string // to the native dialogs
	opened *url.URL    // the latest that was handed to the system
}

func newRig(tb testing.TB, p *project.Project) *rig {
	tb.Helper()
	r := &rig{tb: tb, posted: make(chan func(), 10_000), answer: make(chan string, 1)}
	r.window = newWindow(test.NewTempApp(tb), environment{
		post: func(f func()) { r.posted <- f }, files: func(fileRequest) (string, error) { return <-r.answer, nil }, recoveryFolder: tb.TempDir(),
		openURL: func(u *url.URL) error { r.opened = u; return nil },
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
