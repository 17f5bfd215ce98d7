package smoothdialog

import (
	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/smoothing"
	"maoa/widgets"
)

// Each "Search longer" multiplies the effort, up to a most.
const longer, mostEffort = 4, 256

// search runs behind a dialog that shows how far it has come.
func (f flow) search(resources []string, effort int) {
	var sheet *controls.Sheet
	var cancelled, ended bool
	bar := controls.NewProgressBar()
	stop := f.smoother.Start(resources, effort, bar.SetValue, func(o *smoothing.Outcome, err error) {
		if ended = true; f.host.Dialogs.Top() == sheet {
			sheet.Cancel()
		}
		switch {
		case cancelled:
		case err != nil:
			f.host.Dialogs.ShowError(title, err)
		default:
			f.showOutcome(o, resources, effort)
		}
	})
	cancel := func() {
		cancelled = !ended
		stop()
	}
	text := "Smoothing " + document.Count(len(resources), "resource", "resources") + ". Stop shows the best so far."
	body := controls.TightColumn(controls.Paragraph(text), controls.Inset(8, bar))
	sheet = f.host.Dialogs.Ask(title, 480, body,
		controls.Choice{Label: "Cancel", Then: cancel}, controls.Choice{Label: "Stop", Then: stop})
}

func (f flow) showOutcome(o *smoothing.Outcome, resources []string, effort int) {
	const width, roomForTheRest = 1000, 300
	body := controls.TightColumn(controls.Paragraph(o.Summary()))
	if text := o.SideEffects(); text != "" {
		body.Add(widgets.NewNote(text + " Choose a resource too, and its peak will not rise."))
	}
	list := newHistograms(o, f.host.Canvas.Size().Height-roomForTheRest)
	body.Add(controls.Inset(4, list))

	choices := []controls.Choice{
		{Label: "Cancel"},
		{Label: "Back", Then: func() { Ask(f.bench, f.smoother, f.host, resources) }},
	}
	if !o.Proved() && effort < mostEffort {
		again := func() { f.search(resources, longer*effort) }
		choices = append(choices, controls.Choice{Label: "Search longer", Then: again, OnShiftEnter: true})
	}
	if o.Moved == 0 {
		choices[0].Label = "Close"
		f.host.Dialogs.Ask(title, width, body, choices...).List = list
		return
	}
	keep := f.host.Dialogs.NewCheck("Keep the lowered peaks as capacities", nil)
	if len(o.Lowered()) > 0 {
		body.Add(keep)
		body.Add(controls.Hint("Later edits and Optimise then keep to them, even if that delays the finish. " +
			"Otherwise they may pack the work together again, and you will be told if a peak rises."))
	} else {
		body.Add(controls.Hint("A later edit of times, or Optimise, may pack the work together again."))
	}
	apply := controls.Choice{Label: "Apply", Check: func() error { return f.smoother.Apply(o, keep.Checked) }}
	f.host.Dialogs.Ask(title, width, body, append(choices, apply)...).List = list
	if len(o.Lowered()) > 0 {
		f.host.Canvas.Focus(keep)
	}
}
