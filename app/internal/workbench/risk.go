package workbench

import (
	"cmp"
	"context"
	"errors"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/widgets/picture"
)

// Risk makes trials with random durations in the background, for one state at a time.
type Risk struct {
	bench *Workbench
	// runs is the number of trials that the planner chose, or 0.
	runs   int
	latest *Assessment
}

// Assessment is the trials of one state.
type Assessment struct {
	Running bool
	// Progress goes from 0 to 1.
	Progress float64
	// Report is nil until the trials have ended. It stays while a safer order is searched for.
	Report *document.RiskReport
	// Verdict is what that search came to.
	Verdict string
	Err     error

	state document.State
	stop  context.CancelFunc
}

// Current returns the assessment of the plan and schedule as they are, or nil. A stale one is never handed out.
func (r *Risk) Current() *Assessment { return r.latest }

// Runs returns how many trials an assessment makes.
func (r *Risk) Runs() int {
	const largePlan = 1000
	if len(r.bench.doc.Project.Activities) > largePlan {
		return cmp.Or(r.runs, 1000)
	}
	return cmp.Or(r.runs, 10_000)
}

// SetRuns chooses that number, and drops the assessment.
func (r *Risk) SetRuns(runs int) {
	r.drop()
	r.runs = runs
	r.bench.publish(RiskChanged)
}

// Stop ends the trials, which answer with what they have, or the search, which changes nothing.
func (r *Risk) Stop() {
	if r.latest != nil && r.latest.Running {
		r.latest.stop()
	}
}

func (r *Risk) drop() {
	r.Stop()
	r.latest = nil
}

// forget prepares for another document.
func (r *Risk) forget() {
	r.drop()
	r.runs = 0
}

func (r *Risk) planChanged() {
	doc := r.bench.doc
	if a := r.latest; a != nil && (a.state.Project != doc.Project || !a.state.Timetable.Equal(doc.Timetable)) {
		r.drop()
	}
}

func (r *Risk) options() solver.RiskOptions {
	return solver.RiskOptions{Runs: r.Runs(), Seed: r.bench.doc.Settings.Seed}
}

// Assess makes the trials.
func (r *Risk) Assess() {
	r.begin(nil, func(ctx context.Context, a *Assessment, options solver.RiskOptions) (func(), error) {
		risk, err := a.state.Scheduler().Risk(ctx, a.state.Timetable, options)
		return func() { a.Report = document.NewRiskReport(a.state.Project, risk) }, err
	})
}

// MakeSafer searches for an order with an earlier P80. If it finds one, that becomes the schedule as one undo step.
func (r *Risk) MakeSafer() {
	r.bench.Optimiser.Stop()
	var shown *document.RiskReport
	if r.latest != nil {
		shown = r.latest.Report
	}
	r.begin(shown, func(ctx context.Context, a *Assessment, options solver.RiskOptions) (func(), error) {
		safer, err := a.state.Scheduler().Safer(ctx, a.state.Timetable, options)
		return func() { r.take(a, safer) }, err
	})
}

func (r *Risk) take(a *Assessment, safer *solver.Safer) {
	b := r.bench
	a.Report = document.NewRiskReport(a.state.Project, safer.Before)
	if safer.Timetable != nil {
		if !b.Apply("Make it safer", func(d *document.Draft) { d.Timetable = safer.Timetable }) {
			return
		}
		r.drop() // a panel may have asked for the trials that are already made
		a.state, a.Report = b.doc.State, document.NewRiskReport(b.doc.Project, safer.After)
		r.latest = a
	}
	a.Verdict = document.DescribeSafer(a.state.Project, safer)
}

// begin runs work in place of any before it. If that succeeds while it is still wanted, its function is called.
func (r *Risk) begin(
	shown *document.RiskReport, work func(context.Context, *Assessment, solver.RiskOptions) (then func(), err error),
) {
	b := r.bench
	r.drop()
	ctx, stop := context.WithCancel(b.life)
	a := &Assessment{Running: true, Report: shown, state: b.doc.State, stop: stop}
	r.latest = a
	options := r.options()
	options.OnProgress = func(share float64) {
		b.Send(func() {
			a.Progress = share
			b.publish(RiskProgressed)
		})
	}
	b.Go(func() func() {
		defer stop()
		then, err := work(ctx, a, options)
		return func() {
			if a != r.latest {
				return
			}
			if a.Running = false; err == nil {
				then()
			} else if !errors.Is(err, context.Canceled) {
				a.Err = err
			}
			b.publish(RiskChanged)
		}
	})
	b.publish(RiskChanged)
}

// Export writes the present report in the background, and first makes the trials if there is none.
func (r *Risk) Export(path string, layout picture.Export, done func(error)) {
	b := r.bench
	state, options := b.doc.State, r.options()
	layout.Title = b.exportTitle()
	var report *document.RiskReport
	if r.latest != nil {
		report = r.latest.Report
	}
	b.export(done, func() error {
		if report == nil {
			risk, err := state.Scheduler().Risk(context.WithoutCancel(b.life), state.Timetable, options)
			if err != nil {
				return err
			}
			report = document.NewRiskReport(state.Project, risk)
		}
		return report.Export(path, layout)
	})
}
