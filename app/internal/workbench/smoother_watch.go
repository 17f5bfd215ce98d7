package workbench

import (
	"slices"

	"maoa/app/internal/document"
	"maoa/app/internal/smoothing"
	"maoa/solver"
	"maoa/solver/project"
)

func (s *Smoother) hold(state document.State, resources []string) {
	s.held, s.heldResources, s.told = state, resources, false
	s.looks++
}

// markSmoothed notes the activities that start elsewhere in a smoothed state than they did before.
func (b *Workbench) markSmoothed(smoothed document.State, before project.Timetable) {
	for row, booking := range smoothed.Timetable {
		if booking.Start != before[row].Start && !smoothed.Project.IsPhase(row) {
			b.smoothedStarts[smoothed.Project.Activities[row].ID] = booking.Start
		}
	}
	b.setSelection(b.selection) // for its reason
	b.publish(SelectionChanged)
}

// placedBySmoothing reports whether a row that has yet to begin still stands where smoothing put it.
func (b *Workbench) placedBySmoothing(row int) bool {
	a := &b.doc.Project.Activities[row]
	start, moved := b.smoothedStarts[a.ID]
	return moved && start == b.Scene().Timetable[row].Start && !a.Progress.Begun() && !a.Pin.Set
}

// recognise finds the resources of a saved plan whose peaks an edit would raise, since the file does not say
// that it was smoothed.
func (s *Smoother) recognise() {
	doc := s.bench.doc
	s.hold(doc.State, nil)
	if doc.Path == "" || len(doc.Faults) > 0 || doc.Unlevelled() {
		return
	}
	state, look := doc.State, s.looks
	s.bench.Go(func() func() {
		var resources []string
		p, saved := state.Project, state.Timetable
		if packed, err := state.Scheduler().Reschedule(saved); err == nil && !packed.Equal(saved) {
			resources = namesOfPeaks(smoothing.Rises(p, smoothing.LoadsOf(p, saved), smoothing.LoadsOf(p, packed)))
		}
		return func() {
			if look == s.looks {
				s.hold(state, resources)
				s.watch()
			}
		}
	})
}

// watch looks, once the dates have changed, at whether that has undone the smoothing.
func (s *Smoother) watch() {
	b := s.bench
	if len(s.heldResources) == 0 {
		return
	}
	s.looks++
	if b.doc.Timetable.Equal(s.held.Timetable) {
		s.told = false
		return
	}
	if b.doc.RedoLabel() == smoothLabel { // it was undone on purpose
		s.told = true
	}
	if s.told || b.Optimiser.Running() || len(b.doc.Faults) > 0 {
		return
	}
	held, now, resources, look := s.held, b.doc.State, s.heldResources, s.looks
	b.Go(func() func() {
		before, after := smoothing.LoadsOf(held.Project, held.Timetable), smoothing.LoadsOf(now.Project, now.Timetable)
		risen := slices.DeleteFunc(smoothing.Rises(now.Project, before, after), func(p solver.Peak) bool {
			return !slices.Contains(resources, p.Resource)
		})
		return func() {
			if look == s.looks && len(risen) > 0 {
				s.tellOfLoss(risen)
			}
		}
	})
}

func (s *Smoother) tellOfLoss(risen []solver.Peak) {
	b, resources := s.bench, s.heldResources
	notice := Notice{Text: "That undid smoothing: the peak rose for " + smoothing.DescribePeaks(risen) + "."}
	notice.Problem = true
	if s.Again != nil {
		notice.Offer, notice.Accept = "Smooth again…", func() { s.Again(resources) }
	}
	if other := b.notice; other != nil && other.Err == nil { // the change's own news stays
		notice.Text = other.Text + " " + notice.Text
		if other.Offer != "" {
			notice.Offer, notice.Accept, notice.Retry = other.Offer, other.Accept, other.Retry
		}
	}
	s.told = true
	b.Notify(notice)
}

func namesOfPeaks(peaks []solver.Peak) (resources []string) {
	for _, peak := range peaks {
		resources = append(resources, peak.Resource)
	}
	return resources
}
