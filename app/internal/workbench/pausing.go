package workbench

import (
	"fmt"

	"maoa/app/internal/document"
)

// pausingWatch keeps up with what a document would gain if its work paused over leave.
type pausingWatch struct {
	// gain is from the latest state that was worked out.
	gain string
	// busy says that a state is being worked out, and outdated that the plan has changed since.
	busy, outdated bool
}

// CanLetWorkPause reports whether any activity is set never to cross leave.
func (b *Workbench) CanLetWorkPause() bool {
	if b.doc == nil {
		return false
	}
	never, _ := document.CountNeverPausing(b.doc.Project)
	return never > 0
}

// LetWorkPause lets every activity pause over leave, as one step, and says what that brought.
func (b *Workbench) LetWorkPause() {
	never, _ := document.CountNeverPausing(b.doc.Project)
	outcome := b.doc.Pausing()
	if b.Apply("Let work pause", func(d *document.Draft) { d.LetWorkPause(outcome) }) {
		activities := document.Count(never, "activity now pauses", "activities now pause")
		b.Tell(fmt.Sprintf("%s over leave. %s", activities, document.Finishes(b.Levelled())))
	}
}

// watchPausing begins for a document in which no work pauses, as in a version 1 file. Where only some
// does, the planner has chosen so.
func (b *Workbench) watchPausing() {
	if never, all := document.CountNeverPausing(b.doc.Project); never > 0 && never == all {
		b.suggestions.pausing = &pausingWatch{}
		b.reconsiderPausing()
	}
}

func (b *Workbench) reconsiderPausing() {
	watch, state := b.suggestions.pausing, b.doc.State
	switch {
	case watch == nil:
	case !document.MayWaitForLeave(state.Project):
		watch.gain = ""
		watch.outdated = watch.busy
	case watch.busy:
		watch.outdated = true
	default:
		watch.busy = true
		b.Go(func() func() {
			gain := state.Pausing().Gain
			return func() { b.takePausingGain(watch, gain) }
		})
	}
}

func (b *Workbench) takePausingGain(watch *pausingWatch, gain string) {
	watch.busy = false
	if watch.outdated {
		watch.outdated = false
		b.reconsiderPausing()
		return
	}
	watch.gain = gain
	b.publish(SuggestionChanged)
}

func (b *Workbench) suggestPausing() *Suggestion {
	watch := b.suggestions.pausing
	if watch == nil || watch.gain == "" {
		return nil
	}
	return &Suggestion{
		Text:   fmt.Sprintf("Work in this plan never crosses leave. If it could pause, the plan %s.", watch.gain),
		Offer:  "Let work pause",
		Accept: b.LetWorkPause,
	}
}
