package workbench

import (
	"context"
	"sync/atomic"
	"time"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// mostEarlier is how many ended searches are kept for comparison.
const mostEarlier = 3

// Optimiser runs one search at a time in the background, and gives the document each better schedule.
type Optimiser struct {
	bench *Workbench
	// last is the latest search on this document, finished or not; or nil.
	last    *Search
	earlier []*Search
}

// Search is one press of Optimise.
type Search struct {
	// Run is the state that it began from.
	*document.Run
	// Result is its latest report.
	Result solver.Result
	// Samples are its best length in days, against seconds.
	Samples []chart.Sample

	stop context.CancelFunc
	// repeats counts the searches before it that led to its first schedule.
	repeats uint64
	// active is cleared when it ends, or when its schedules are no longer wanted.
	active bool
	// simple is the schedule of simple levelling, known once the search has ended.
	simple project.Timetable
	// busy is set while a report waits to be shown. Later ones are dropped, so that they never pile up.
	busy atomic.Bool
}

// Running reports whether a search is under way.
func (o *Optimiser) Running() bool { return o.last != nil && o.last.active }

// Current returns the latest search if what it found is the document's schedule, and otherwise nil.
func (o *Optimiser) Current() *Search {
	s := o.last
	if s == nil || s.Result.Schedule == nil || s.Stale() || o.repriced() {
		return nil
	}
	if !s.Result.Timetable.Equal(o.bench.doc.Timetable) {
		return nil
	}
	return s
}

// Earlier lists the last few searches that ended on the plan as it is, the latest first.
func (o *Optimiser) Earlier() []*Search { return o.earlier }

// Start begins a search from the present schedule, unless one is running or the plan is empty.
func (o *Optimiser) Start() {
	b := o.bench
	if o.Running() || len(b.doc.Project.Activities) == 0 {
		return
	}
	ctx, stop := context.WithCancel(b.life)
	s := &Search{Run: b.doc.BeginRun(), stop: stop, active: true}
	// Pressing again takes a new path, while the same start and seed repeat a search.
	if before := o.Current(); before != nil {
		s.repeats = before.repeats + 1
	}
	if len(s.Faults) == 0 && !s.Unlevelled() {
		s.Samples = []chart.Sample{{Y: document.Days(s.Project, s.Schedule.Makespan())}}
	}
	o.last = s

	options := solver.Options{Settings: s.Settings, FromTimetable: s.Timetable}
	options.Seed += s.repeats
	if len(s.Faults) == 0 {
		options.Near = b.datesToKeep()
	}
	options.OnProgress = func(r solver.Result) { o.sendReport(s, r) }
	b.Go(func() func() {
		defer stop()
		result, err := s.Scheduler().Solve(ctx, options)
		simple, _ := s.Scheduler().Level() // nil if it finds none
		return func() { o.finish(s, result, simple, err) }
	})
	b.Dismiss()
	b.publish(SearchBegan)
	b.IgnoreResources(false)
}

// Stop ends the search, which then reports its best.
func (o *Optimiser) Stop() {
	if o.Running() {
		o.last.stop()
	}
}

// StartOver returns to simple levelling, so that two searches can be compared.
func (o *Optimiser) StartOver() {
	o.cancel()
	o.last = nil
	o.bench.Do("Simple levelling", func(d *document.Draft) (err error) {
		d.Timetable, err = solver.For(d.Project).Level()
		return err
	})
	o.bench.publish(SearchChanged)
}

// cancel ends the search, and ignores whatever it still reports.
func (o *Optimiser) cancel() {
	if o.Running() {
		o.last.stop()
		o.last.active = false
	}
}

// forget prepares for another document.
func (o *Optimiser) forget() {
	o.cancel()
	o.last = nil
	o.earlier = nil
}

func (o *Optimiser) planChanged() {
	if len(o.earlier) > 0 && o.earlier[0].Stale() {
		o.earlier = nil
	}
	if o.Running() && (o.last.Stale() || o.repriced()) {
		o.cancel()
		o.bench.Tell("Optimise stopped because the plan changed. What it had found is kept.")
	}
}

// repriced reports whether the latest search chooses by prices that the plan no longer has.
func (o *Optimiser) repriced() bool {
	p := o.bench.doc.Project
	return !samePrices(o.last.Project, p) && p.HasChoices()
}

// sendReport runs on the search's goroutine.
func (o *Optimiser) sendReport(s *Search, r solver.Result) {
	if !s.busy.CompareAndSwap(false, true) {
		return
	}
	o.bench.Send(func() {
		began := time.Now()
		o.report(s, r)
		// A large plan takes a while to show: leave the window most of its time.
		time.AfterFunc(3*time.Since(began), func() { s.busy.Store(false) })
	})
}

func (o *Optimiser) report(s *Search, r solver.Result) {
	if !s.active {
		return
	}
	s.record(r)
	if s.Offer(r.Timetable) {
		o.bench.changed()
	}
	o.bench.publish(SearchChanged)
}

func (s *Search) record(r solver.Result) {
	s.Result = r
	if n := len(s.Samples); n > 1 && s.Samples[n-2].Y == s.Samples[n-1].Y {
		s.Samples = s.Samples[:n-1] // it only marked how far the search had come
	}
	best := document.Days(s.Project, r.Schedule.Makespan())
	s.Samples = append(s.Samples, chart.Sample{X: r.Elapsed.Seconds(), Y: best})
}

func (o *Optimiser) finish(s *Search, r solver.Result, simple project.Timetable, err error) {
	if !s.active {
		return
	}
	if err != nil {
		o.bench.Notify(Notice{Err: err, Problem: true})
	} else {
		s.simple = simple
		o.report(s, r)
		kept := o.earlier[:min(len(o.earlier), mostEarlier-1)]
		o.earlier = append([]*Search{s}, kept...)
		o.bench.tellChoices(s.State)
		o.bench.tellMoves(s.State)
		o.bench.tellOfNothingLevelled()
	}
	s.active = false
	o.bench.publish(SearchChanged)
}
