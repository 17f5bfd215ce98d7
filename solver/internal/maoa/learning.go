package maoa

import "maoa/solver/internal/rcpsp"

// justify is one round of forward-backward improvement (FBI, section 4.4): it packs x toward its
// other end and back. If the budget ends first it reports false, and x is no longer a schedule.
func (w *worker) justify(x *rcpsp.Solution) bool {
	turned := &w.spare[1]
	w.scheme.Turn(turned, x)
	if !w.decode(turned) {
		return false
	}
	w.scheme.Turn(x, turned)
	return w.decode(x)
}

// learn is self-learning: it justifies x until that no longer shortens it.
func (w *worker) learn(x *rcpsp.Solution) {
	trial := &w.spare[0]
	trial.Set(x)
	for w.justify(trial) && !x.Cost.Less(trial.Cost) {
		improved := trial.Cost.Less(x.Cost)
		if x.Set(trial); !improved {
			return
		}
	}
}
