// Package namedialog helps where names are typed: it gives the widgets their completions, and asks before
// a near miss adds a resource.
package namedialog

import (
	"errors"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

// Completer returns what completes a field for some rows of the open plan, or nil.
func Completer(bench *workbench.Workbench, f document.Field, rows []int) widgets.Completer {
	complete := f.Completer(bench.Document().Project, rows)
	if complete == nil {
		return nil
	}
	return func(text string, cursor int) (completions []widgets.Completion) {
		for _, offer := range complete(text, cursor) {
			completions = append(completions, widgets.Completion(offer))
		}
		return completions
	}
}

// Try is Workbench.Try for an edit that may add resources. A near miss refuses it for now, and opens the
// question. If the answer has the edit made, made is called, to put away what was typed.
func Try(bench *workbench.Workbench, host *panel.Host, label string, edit workbench.Edit, made func()) error {
	err := bench.Try(label, func(d *document.Draft) error { return d.Doubting(edit) })
	var misses document.NearMisses
	if errors.As(err, &misses) && host.Dialogs.Top() == nil {
		doc := bench.Document()
		plan := doc.Project
		ask(host.Dialogs, misses, func(slips document.NearMisses) {
			corrected := func(d *document.Draft) error {
				if bench.Document() != doc || doc.Project != plan { // the edit may name rows by number
					return errors.New("the plan changed while the question was open: enter that again")
				}
				d.Correct(slips)
				return edit(d)
			}
			if bench.Do(label, corrected) {
				made()
			}
		})
	}
	return err
}

// Do is Try for an edit with no place of its own to show a refusal.
func Do(bench *workbench.Workbench, host *panel.Host, label string, edit workbench.Edit) {
	err := Try(bench, host, label, edit, func() {})
	if err != nil && !errors.As(err, new(document.NearMisses)) && bench.Notice() == nil {
		bench.Notify(workbench.Notice{Err: err, Problem: true})
	}
}

// ask calls answer with the near misses that were slips, unless the planner goes back.
func ask(dialogs *controls.Dialogs, misses document.NearMisses, answer func(slips document.NearMisses)) {
	add := controls.Choice{Label: "Add as new", OnShiftEnter: true, Then: func() { answer(nil) }}
	use := controls.Choice{Label: "Use existing", Then: func() { answer(misses) }}
	title, keys := "Did you mean this one?", "Enter uses the existing one, Shift+Enter adds the new, and Esc goes back."
	var question fyne.CanvasObject
	if len(misses) == 1 {
		question = controls.Paragraph(fmt.Sprintf("“%s” would be a new resource, but the plan already has “%s”.",
			misses[0].Typed, misses[0].Known))
	} else {
		var ticked func() document.NearMisses
		question, ticked = tickList(dialogs, misses)
		title = fmt.Sprintf("Did you mean these %d?", len(misses))
		keys = "Enter uses those that are ticked, and adds the others as new resources. Shift+Enter adds all."
		add.Label, use.Label = "Add all as new", "Use ticked"
		use.Then = func() { answer(ticked()) }
	}
	body := controls.TightColumn(question, controls.Hint(keys))
	dialogs.Interrupt(title, 500, body, controls.Choice{Label: "Back"}, add, use)
}

func tickList(dialogs *controls.Dialogs, misses document.NearMisses) (fyne.CanvasObject, func() document.NearMisses) {
	const mostHeight = 260
	list := controls.TightColumn()
	checks := make([]*controls.Check, len(misses))
	for i, miss := range misses {
		checks[i] = dialogs.NewCheck(fmt.Sprintf("Use “%s” for “%s”", miss.Known, miss.Typed), nil)
		checks[i].Checked = true
		list.Objects = append(list.Objects, checks[i])
	}
	ticked := func() (slips document.NearMisses) {
		for i, check := range checks {
			if check.Checked {
				slips = append(slips, misses[i])
			}
		}
		return slips
	}
	return controls.WithHeight(min(mostHeight, list.MinSize().Height), container.NewScroll(list)), ticked
}
