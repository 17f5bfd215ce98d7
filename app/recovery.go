package app

import (
	"fmt"

	"maoa/app/internal/document"
)

// start offers any work that a crash left, and otherwise opens the files given.
func (w *window) start(files []string) {
	w.offerRecovery(document.Orphans(w.recoveryFolder), func() {
		for _, path := range files {
			w.open(path)
		}
	})
}

func (w *window) offerRecovery(orphans []*document.Recovery, otherwise func()) {
	if len(orphans) == 0 {
		otherwise()
		return
	}
	r := orphans[0]
	next := func() { w.offerRecovery(orphans[1:], otherwise) }
	restore := func() {
		doc, err := r.Open()
		for _, other := range orphans[1:] { // the next window to start offers those
			other.Release()
		}
		if err != nil {
			r.Release()
			w.showError("The work cannot be recovered", err)
			return
		}
		w.show(doc, nil, r)
	}
	w.ask("Recover unsaved work?", 480,
		paragraph(fmt.Sprintf("“%s” had unsaved changes when %s last stopped, on %s.", r.Name, appName, r.Time.Format("2 January at 15:04"))),
		choice{label: "Later", then: func() { r.Release(); next() }},
		choice{label: "Discard", then: func() { r.Discard(); next() }},
		choice{label: "Recover", then: restore})
}
