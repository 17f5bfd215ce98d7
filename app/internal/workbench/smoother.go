package workbench

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"maoa/app/internal/document"
	"maoa/app/internal/smoothing"
	"maoa/solver"
)

const smoothLabel = "Smooth resources"

// Smoother lowers the peaks of resources in the background, and tells when a later change raises them again.
type Smoother struct {
	// Again, if set, is called when the planner takes up the offer to smooth some resources again.
	Again func(resources []string)

	bench *Workbench
	// held is the state as smoothing of heldResources left it.
	held          document.State
	heldResources []string
	// told says that the planner knows that it has been lost.
	told bool
	// looks counts the looks at the peaks, so that only the latest is heeded.
	looks int
}

// NewSmoother returns the workbench's smoother. There should be only one.
func NewSmoother(b *Workbench) *Smoother {
	s := &Smoother{bench: b}
	b.Subscribe(Opened, s.recognise)
	b.Subscribe(SceneChanged|SearchChanged, s.watch)
	return s
}

// Ready reports whether the plan can be smoothed now. If not, a notice says what to do first.
func (s *Smoother) Ready() bool {
	switch b := s.bench; {
	case b.Optimiser.Running():
		b.Tell("Optimise is still running. Let it end, or stop it, and then smooth.")
	case len(b.doc.Faults) > 0:
		b.Warn("The plan has no schedule to smooth. Mend its problems first.")
	case b.doc.Unlevelled():
		b.Notify(Notice{
			Text:    "Smoothing needs a levelled plan. Level it first, or lift the limits under Plan > Capacities.",
			Problem: true,
			Offer:   "Level now",
			Accept:  b.Level,
		})
	default:
		return true
	}
	return false
}

// Start smooths the present schedule, with so many times the solver's effort. It calls progress and then done on
// the workbench's goroutine. stop ends the search, which then reports its best.
func (s *Smoother) Start(
	resources []string, effort int, progress func(spent float64), done func(*smoothing.Outcome, error),
) (stop func()) {
	b, from := s.bench, s.bench.doc.State
	ctx, stop := context.WithCancel(b.life)
	options := solver.SmoothOptions{Settings: from.Settings, Resources: resources}
	options.Time *= time.Duration(effort)
	options.Schedules = min(options.Schedules, math.MaxInt64/int64(max(1, effort))) * int64(effort)
	var shown float64
	options.OnProgress = func(spent float64) {
		if spent >= shown+0.02 {
			shown = spent
			b.Send(func() { progress(spent) })
		}
	}
	b.Go(func() func() {
		defer stop()
		outcome, err := smoothing.Run(ctx, from, options)
		return func() { done(outcome, err) }
	})
	return stop
}

// Apply takes a smoothed schedule as one step. With asCapacities, the peaks that fell become limits.
func (s *Smoother) Apply(o *smoothing.Outcome, asCapacities bool) error {
	b := s.bench
	if !o.From.Project.SameTiming(b.doc.Project) || !o.From.Timetable.Equal(b.doc.Timetable) {
		return errors.New("the plan has changed since this was worked out, so it was not applied. Smooth it again")
	}
	err := b.Try(smoothLabel, func(d *document.Draft) error {
		d.Timetable = o.Timetable
		if !asCapacities {
			return nil
		}
		index := d.ResourceIndex()
		for _, peak := range o.Lowered() {
			r := &d.Resources[index[peak.Resource]]
			r.Capacity, r.Changes, r.Unlimited = peak.Limited.Capacity, slices.Clone(peak.Limited.Changes), false
		}
		return nil
	})
	if err != nil {
		return err
	}
	s.hold(b.doc.State, namesOfPeaks(o.Peaks))
	b.markSmoothed(b.doc.State, o.From.Timetable)
	b.IgnoreResources(false)
	b.Tell(o.Summary())
	return nil
}
