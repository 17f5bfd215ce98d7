package workbench

import (
	"context"
	"time"

	"maoa/app/internal/document"
	"maoa/app/internal/study"
	"maoa/solver/project"
)

// A study makes dozens of searches, so each gets a share of the time that Optimise would.
const (
	studyShare     = 10
	leastStudyTime = 10 * time.Millisecond
)

// WhatIf runs one study at a time in the background. A study never changes the document.
type WhatIf struct {
	bench  *Workbench
	latest *Study
}

// Study is one question, and in time its answer.
type Study struct {
	// Run is the state that it is about.
	*document.Run
	// Effort is what each of its searches gets.
	Effort project.Settings
	// Priced says that it is about costs.
	Priced  bool
	Running bool
	// Progress goes from 0 to about 1.
	Progress float64
	// Once it has ended, it has Err or else Answer: a study.Ranking, Curve, TradeOffs, CostCurve, Trainings or Experiment.
	Answer any
	Err    error

	stop context.CancelFunc
}

// Latest returns the study last asked of this document, or nil.
func (w *WhatIf) Latest() *Study { return w.latest }

// Stale reports whether the plan has changed in a way that bears on the latest study.
func (w *WhatIf) Stale() bool {
	s := w.latest
	return s != nil && (s.Stale() || s.Priced && !samePrices(s.Project, w.bench.doc.Project))
}

// Rank asks what one more of each resource would buy.
func (w *WhatIf) Rank() {
	w.ask(func(ctx context.Context, p *project.Project, options study.Options) (any, error) {
		return study.Rank(ctx, p, options)
	})
}

// Sweep asks for the finish at each capacity of a resource.
func (w *WhatIf) Sweep(resource string) {
	w.ask(func(ctx context.Context, p *project.Project, options study.Options) (any, error) {
		return study.Sweep(ctx, p, resource, options)
	})
}

// Reach asks which additions would meet a target finish.
func (w *WhatIf) Reach(target project.Time) {
	w.ask(func(ctx context.Context, p *project.Project, options study.Options) (any, error) {
		return study.Reach(ctx, p, target, options)
	})
}

// TradeOff asks for the cheapest way to do the plan at each finish. That study shares out the effort itself.
func (w *WhatIf) TradeOff(question study.CostQuestion) {
	s := &Study{Effort: w.bench.doc.Settings, Priced: true}
	w.begin(s, func(ctx context.Context, p *project.Project, options study.Options) (any, error) {
		return study.TradeOff(ctx, p, question, options)
	})
}

// Train asks what a new skill would buy. What the question leaves empty, the study chooses.
func (w *WhatIf) Train(question study.Training) {
	w.ask(func(ctx context.Context, p *project.Project, options study.Options) (any, error) {
		return study.Train(ctx, p, question, options)
	})
}

// Tune asks which parameters suit the plan.
func (w *WhatIf) Tune() {
	w.ask(func(ctx context.Context, p *project.Project, options study.Options) (any, error) {
		return study.Tune(ctx, []*project.Project{p}, options)
	})
}

// Stop ends the study, which then answers with what it has.
func (w *WhatIf) Stop() {
	if w.latest != nil {
		w.latest.stop()
	}
}

// forget prepares for another document.
func (w *WhatIf) forget() {
	w.Stop()
	w.latest = nil
}

type question func(context.Context, *project.Project, study.Options) (any, error)

func (w *WhatIf) ask(q question) {
	effort := w.bench.doc.Settings
	if effort.Time > 0 {
		effort.Time = max(effort.Time/studyShare, leastStudyTime)
	}
	w.begin(&Study{Effort: effort}, q)
}

// begin runs a study in place of any before it.
func (w *WhatIf) begin(s *Study, q question) {
	b := w.bench
	w.Stop()
	b.Optimiser.Stop() // the two would compete for the processors

	ctx, stop := context.WithCancel(b.life)
	s.Run, s.Running, s.stop = b.doc.BeginRun(), true, stop
	w.latest = s

	options := study.Options{Settings: s.Effort, From: s.Timetable}
	options.OnProgress = func(done, expected int) {
		b.Send(func() { w.progress(s, float64(done)/float64(expected)) })
	}
	b.Go(func() func() {
		defer stop()
		answer, err := q(ctx, s.Project, options)
		return func() { w.finish(s, answer, err) }
	})
	b.publish(StudyChanged)
}

func (w *WhatIf) progress(s *Study, share float64) {
	if s == w.latest {
		s.Progress = share
		w.bench.publish(StudyProgressed)
	}
}

func (w *WhatIf) finish(s *Study, answer any, err error) {
	s.Running = false
	s.Answer, s.Err = answer, err
	if s == w.latest {
		w.bench.publish(StudyChanged)
	}
}
