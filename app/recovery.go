package app

import (
	"fmt"
	"path/filepath"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
)

// start offers any work that a crash left, and otherwise opens the files given. retype gets what was
// being typed in that work.
func (f *files) start(paths []string, retype func(document.Typing)) {
	f.offerRecovery(f.bench.Orphans(), retype, paths)
}

func (f *files) offerRecovery(orphans []*document.Recovery, retype func(document.Typing), otherwise []string) {
	if len(orphans) == 0 {
		for _, path := range otherwise {
			f.open(path)
		}
		return
	}
	r, others := orphans[0], orphans[1:]
	later := func() {
		r.Release()
		f.offerRecovery(others, retype, otherwise)
	}
	discard := func() {
		r.Discard()
		f.offerRecovery(others, retype, otherwise)
	}
	restore := func() {
		for _, other := range others { // the next window to start offers those
			other.Release()
		}
		if err := f.bench.Recover(r); err != nil {
			f.dialogs.ShowError("The work cannot be recovered", err)
		} else {
			retype(r.Typing)
		}
	}
	when := r.Time.Format("2 January at 15:04")
	text := fmt.Sprintf("“%s” had unsaved changes when %s last stopped, on %s.", r.Name, appName, when)
	for _, path := range otherwise {
		text += fmt.Sprintf(" Recover opens that work in place of %s.", filepath.Base(path))
	}
	f.dialogs.Ask("Recover unsaved work?", 480, controls.Paragraph(text),
		controls.Choice{Label: "Later", Then: later},
		controls.Choice{Label: "Discard", Then: discard},
		controls.Choice{Label: "Recover", Then: restore},
	)
}
