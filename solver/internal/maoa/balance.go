package maoa

import "maoa/solver/internal/rcpsp"

// balance divides a worker's passes between the social behaviours and self-learning on excerpts, in
// proportion to what each has lately gained for a pass. Which pays depends on the plan, and changes
// in the course of a search.
type balance struct {
	social, learning account
	// owed is how many passes self-learning is behind its share.
	owed int64
}

// account holds recent totals: both fade by a 32nd with each entry.
type account struct{ gain, passes int64 }

func (a *account) enter(before, after rcpsp.Cost, passes int64) {
	var gain int64
	if after.Less(before) {
		gain = min(1<<20, max(1, before.Lateness-after.Lateness, int64(before.Makespan-after.Makespan)))
	}
	a.gain += gain<<8 - a.gain/32
	a.passes += passes - a.passes/32
}

// credit gives self-learning its due for so many social passes: from a ninth of them to nine times
// as many, so that neither is ever starved of the chance to show that it pays again.
func (b *balance) credit(socialPasses int64) {
	const most = 9
	// Products and quotients of floats are exact to the bit on every machine, as long as none is added to.
	ratioOfGains := float64(b.learning.gain+1) / float64(b.social.gain+1)
	ratio := ratioOfGains * float64(b.social.passes+1) / float64(b.learning.passes+1)
	if b.learning.gain == 0 && b.learning.passes > 0 {
		ratio = 0
	}
	b.owed += int64(float64(socialPasses) * max(1.0/most, min(most, ratio)))
}
