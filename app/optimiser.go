package app

import (
	"context"
	"slices"
	"sync/atomic"
	"time"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// optimiser runs searches in the background.
type optimiser struct {
	*solverPanel
	// last is the latest search on this document, finished or not; or nil.
	last *search
	// earlier lists those that have ended, the latest first.
	earlier []*search
}

// search is one press of Optimise.
type search struct {
	*document.Run
	stop context.CancelFunc
	// repeats counts the searches before it that led to its first schedule.
	repeats uint64
	// active is cleared when it ends, or when its schedules are no longer wanted.
	active  bool
	result  solver.Result
	simple  project.Schedule
	samples []chart.Sample
	// busy is set while a report waits to be shown. Later ones are dropped, so that they never pile up.
	busy atomic.Bool
}

func newOptimiser(w *window) *optimiser {
	o := &optimiser{}
	o.solverPanel = newSolverPanel(w, o.startOver, func() {
		if o.running() {
			o.stop()
		} else if w.settle() {
			o.start()
		}
	})
	return o
}

func (o *optimiser) running() bool { return o.last != nil && o.last.active }

// stop ends the search, which then reports its best.
func (o *optimiser) stop() {
	if o.running() {
		o.last.stop()
	}
}

// cancel ends the search, and ignores whatever it still reports.
func (o *optimiser) cancel() {
	if o.stop(); o.last != nil {
		o.last.active = false
	}
}

// forget prepares for another document.
func (o *optimiser) forget() {
	o.cancel()
	o.last, o.earlier = nil, nil
}

func (o *optimiser) planChanged() {
	if len(o.earlier) > 0 && o.earlier[0].Stale() {
		o.earlier = nil
	}
	if o.running() && o.last.Stale() {
		o.cancel()
		o.window.messages.tell("Optimise stopped because the plan changed. What it had found is kept.")
	}
}

func (o *optimiser) start() {
	w := o.window
	if o.running() || len(w.doc.Project.Activities) == 0 {
		return
	}
	ctx, stop := context.WithCancel(w.life)
	s := &search{Run: w.doc.BeginRun(), stop: stop, active: true}
	// Pressing again takes a new path, while the same start and seed repeat a search.
	if before := o.current(); before != nil {
		s.repeats = before.repeats + 1
	}
	options := solver.Options{Settings: s.Settings, From: s.Schedule}
	options.Seed, o.last = options.Seed+s.repeats, s
	if len(s.Faults) == 0 {
		s.samples = []chart.Sample{{Y: days(s.Project, s.Schedule.Makespan())}}
	}
	options.OnProgress = func(r solver.Result) {
		if s.busy.CompareAndSwap(false, true) {
			w.send(func() {
				began := time.Now()
				o.report(s, r)
				// A large plan takes a while to show: leave the window most of its time.
				time.AfterFunc(3*time.Since(began), func() { s.busy.Store(false) })
			})
		}
	}
	go func() {
		defer stop()
		result, err := solver.Solve(ctx, s.Project, options)
		simple, _ := solver.Level(s.Project) // nil if it finds none
		w.send(func() { o.finish(s, result, simple, err) })
	}()
	w.messages.clear()
	w.side.SelectIndex(solverTab)
	w.ignoreResources.SetChecked(false)
	o.refresh()
}

// startOver returns to simple levelling, so that two searches can be compared.
func (o *optimiser) startOver() {
	o.cancel()
	o.last = nil
	o.window.do("Simple levelling", func(d *document.Draft) (err error) {
		d.Schedule, err = solver.Level(d.Project)
		return err
	})
}

func (o *optimiser) report(s *search, r solver.Result) {
	if !s.active {
		return
	}
	sample := chart.Sample{X: r.Elapsed.Seconds(), Y: days(s.Project, r.Schedule.Makespan())}
	if n := len(s.samples); n > 1 && s.samples[n-2].Y == s.samples[n-1].Y {
		s.samples = s.samples[:n-1] // it only marked how far the search had come
	}
	s.result, s.samples = r, append(s.samples, sample)
	if s.Offer(r.Schedule) {
		o.window.changed()
	} else {
		o.refresh()
		o.window.messages.refresh()
	}
}

func (o *optimiser) finish(s *search, r solver.Result, simple project.Schedule, err error) {
	if !s.active {
		return
	}
	if err != nil {
		o.window.messages.warn(widgets.Sentence(err))
	} else {
		s.simple = simple
		o.report(s, r)
		o.earlier = append([]*search{s}, o.earlier[:min(len(o.earlier), mostEarlier-1)]...)
	}
	s.active = false
	o.refresh()
	o.window.messages.refresh()
}

// current returns the latest search, if what it found is what the window shows.
func (o *optimiser) current() *search {
	if s := o.last; s != nil && s.result.Schedule != nil && !s.Stale() && slices.Equal(s.result.Schedule, o.window.doc.Schedule) {
		return s
	}
	return nil
}

// verdict is the status bar's word on how good the schedule is.
func (o *optimiser) verdict() string {
	if s := o.current(); s != nil {
		text := document.Verdict(s.Project, s.result.Schedule, s.simple, s.result.LowerBound, s.result.Optimal)
		// After edits, the schedule that the planner saw is not that of simple levelling.
		if before := s.Schedule.Makespan(); s.simple != nil && before != s.simple.Makespan() && before > s.result.Schedule.Makespan() {
			text = "Gained " + s.Project.Calendar.Describe(before-s.result.Schedule.Makespan()) + ". " + text
		}
		return text
	}
	if len(o.window.doc.Project.Resources) == 0 {
		return ""
	}
	scene := o.window.levelled()
	end, onTime := scene.Schedule.Makespan(), scene.Late() == 0
	for row, leeway := range scene.Leeway {
		if scene.Schedule[row].Finish == end && leeway.Delay == 0 && !scene.Project.IsPhase(row) && onTime {
			return "Resources do not delay the finish."
		}
	}
	return "Optimise may shorten it."
}

func (o *optimiser) refresh() { o.show(o.running(), o.current(), o.earlier) }
