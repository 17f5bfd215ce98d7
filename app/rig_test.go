package app

import (
	"net/url"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"maoa/app/internal/panel/paneltest"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
)

// rig is the whole window on Fyne's test driver.
type rig struct {
	*paneltest.Rig
	*window
	tb     testing.TB
	answer chan string // to the native dialogs
	opened *url.URL    // the latest that was handed to the system
}

// newRig returns a window with a plan, or at its welcome screen if that is nil.
func newRig(tb testing.TB, p *project.Project) *rig {
	tb.Helper()
	r := &rig{tb: tb, answer: make(chan string, 1)}
	bench := workbenchtest.New(tb)
	r.window = newWindow(test.NewTempApp(tb), bench.Bench, system{
		chooseFile: func(fileRequest) (string, error) { return <-r.answer, nil },
		locales:    []string{"C.UTF-8", "de_DE.UTF-8"},
		openURL: func(u *url.URL) error {
			r.opened = u
			return nil
		},
	})
	r.Rig = paneltest.Around(tb, bench, r.host)
	if p != nil {
		r.Open(p)
	}
	return r
}

// item returns the command with a label, from any menu.
func (r *rig) item(label string) *fyne.MenuItem {
	r.tb.Helper()
	i := slices.IndexFunc(r.commands.all, func(c *command) bool { return c.Label == label })
	if i < 0 {
		r.tb.Fatalf("there is no command %q", label)
	}
	return r.commands.all[i].MenuItem
}

func (r *rig) run(label string) {
	r.tb.Helper()
	r.item(label).Action()
}

func (r *rig) awaitDialog() {
	r.tb.Helper()
	r.Until("a dialog", func() bool { return r.host.Dialogs.Top() != nil })
}
