package maoa

import (
	"maoa/solver/internal/menu"
	"maoa/solver/internal/rcpsp"
)

// Where a plan has modes or people to choose, an agent holds those choices beside its list, and each behaviour
// acts on both. Without a chooser, all here do nothing.

func (w *worker) findChooser() {
	if scheme, chooses := w.scheme.(interface{ Chooser() *menu.Chooser }); chooses {
		w.chooser = scheme.Chooser()
		w.chooser.Seed(w.rng.Next(), uint64(w.index))
	}
}

// firstChoices gives x those of simple levelling, which keep within the stocks.
func (w *worker) firstChoices(x *rcpsp.Solution) {
	if w.chooser != nil {
		w.chooser.SetChoices(x.Picks, w.chooser.Settled)
		menu.Keep(x.Picks)
	}
}

func (w *worker) drawChoices(x *rcpsp.Solution) {
	if w.chooser != nil {
		w.chooser.Draw(x)
	}
}

// inherit completes a child whose list is made. It takes after the keeper, but for the jobs whose places came
// from the guide: those bring their choices with them.
func (w *worker) inherit(child, keeper, guide *rcpsp.Solution, fromGuide []int32) {
	child.Direction, child.Cost = keeper.Direction, keeper.Cost
	if w.chooser != nil {
		copy(child.Finish, keeper.Finish)
		child.Picks.Set(keeper.Picks)
		w.chooser.Inherit(child, guide, fromGuide)
	}
}

func (w *worker) mutateChoices(x *rcpsp.Solution) {
	if w.chooser != nil {
		w.chooser.Mutate(x)
	}
}

// keepChoices is for a pass that must not make x worse.
func (w *worker) keepChoices(x *rcpsp.Solution) {
	if w.chooser != nil {
		menu.Keep(x.Picks)
	}
}

func (w *worker) aim(best rcpsp.Cost) {
	if w.chooser != nil {
		w.chooser.Beat(best)
	}
}

// allowTrials gives the passes that are about to be made what the budget has left for trying other choices.
func (w *worker) allowTrials(passes int64) {
	const plenty = 1 << 30
	if w.chooser != nil {
		w.chooser.MostTrials = w.counted + min(plenty, w.allowance-w.passes-passes)*int64(len(w.best.List))
	}
}

// trialPasses returns the trials since it was last called, as passes. It counts a pass as soon as it is begun.
func (w *worker) trialPasses() (passes int) {
	for w.chooser != nil && w.counted < w.chooser.Trials {
		w.counted += int64(len(w.best.List))
		passes++
	}
	return passes
}
