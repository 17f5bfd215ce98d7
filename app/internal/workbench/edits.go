package workbench

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Edit changes a draft of the plan. Its error refuses the edit.
type Edit = func(*document.Draft) error

// ChangeCapacity labels the one edit for which raising a capacity is no remedy to offer.
const ChangeCapacity = "Change capacity"

// Try makes an edit as one undoable step, and returns the reason if it is refused, for the caller to
// show in place. Where more capacity would mend it, a notice offers the edit again with that.
func (b *Workbench) Try(label string, edit Edit) error {
	const mostNotes = 3
	b.Dismiss()
	draft, err := b.doc.Edit(label, func(d *document.Draft) error {
		d.Round = b.rounds.current
		if err := edit(d); err != nil {
			return err
		}
		return d.FollowUp()
	})
	if err != nil {
		b.offerCapacity(label, edit, err)
		return err
	}
	if len(draft.Added) > 0 {
		b.selection = chart.Select(draft.Added...)
	}
	b.rounds.current = draft.Round
	b.changed()
	if notes := slices.Compact(draft.Notes); len(notes) > 0 {
		notice := Notice{Text: strings.Join(notes[:min(mostNotes, len(notes))], " ")}
		b.offerTakenBack(&notice, draft.TakenBack)
		b.Notify(notice)
	}
	return nil
}

// Do is Try for an edit with no place of its own to show a refusal. It reports whether it was made.
func (b *Workbench) Do(label string, edit Edit) bool {
	err := b.Try(label, edit)
	if err != nil && b.notice == nil {
		b.Notify(Notice{Err: err, Problem: true})
	}
	return err == nil
}

// Apply is Do for a change that cannot itself fail, though its outcome may be refused.
func (b *Workbench) Apply(label string, change func(*document.Draft)) bool {
	return b.Do(label, func(d *document.Draft) error {
		change(d)
		return nil
	})
}

// Shortage returns the capacity that would mend an error, and the words that offer it. They are empty
// if none would.
func Shortage(err error) (need project.Demand, offer string) {
	var faults project.Faults
	if !errors.As(err, &faults) || faults[0].Needed.Amount <= 0 {
		return project.Demand{}, ""
	}
	need = faults[0].Needed
	if faults[0].Kind == project.OutOfStock {
		return need, "Raise the stock to " + need.Amount.String()
	}
	return need, "Raise capacity to " + need.Amount.String()
}

func (b *Workbench) offerCapacity(label string, edit Edit, refusal error) {
	need, offer := Shortage(refusal)
	if offer == "" || label == ChangeCapacity {
		return
	}
	withCapacity := func(d *document.Draft) error {
		err := edit(d)
		d.Provide(need)
		return err
	}
	before := b.doc.Project
	b.Notify(Notice{
		Text:    fmt.Sprintf("That needs more of “%s” than there is.", need.Resource),
		Problem: true,
		Offer:   offer,
		// The edit names rows by number, so it fits no other plan.
		Retry: func() bool { return b.doc.Project == before && b.Do(label, withCapacity) },
	})
}

// SetSettings changes the solver's settings. The schedule stays as it is.
func (b *Workbench) SetSettings(settings project.Settings) {
	b.doc.SetSettings(settings)
	b.rounds.keep(b.doc)
	b.autosaver.Track(b.doc, nil)
	b.publish(SettingsChanged)
}

// Undo takes back the last step. It ends a search, which would otherwise put its schedule back.
func (b *Workbench) Undo() { b.travel(b.doc.Undo) }

// Redo repeats the last step that was undone.
func (b *Workbench) Redo() { b.travel(b.doc.Redo) }

func (b *Workbench) travel(step func()) {
	b.Optimiser.cancel()
	b.Dismiss()
	step()
	b.rounds.recall(b.doc)
	b.selection.Link = nil // its place may now be another link's
	b.changed()
}
