package general

import (
	"slices"

	"maoa/solver/internal/menu"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// openLedger notes the modes of w.x, and what they use up.
func (w *walker) openLedger() {
	for i := range w.modes {
		w.modes[i], w.team = w.model.Pick(w.x.Picks, w.model.nodeOf[w.model.Jobs[i].Row], w.team[:0])
	}
	w.ledger = w.model.Ledger(w.modes)
}

// changeChoices gives one job or a few another mode or team, and then others a mode that makes up for any overdraft.
func (w *walker) changeChoices() {
	jobs := w.model.Jobs
	for more := true; more; more = w.rng.Below(5) < 2 {
		i := w.rng.Below(len(jobs))
		mode, count := w.modes[i], len(jobs[i].Modes)
		if jobs[i].Modes[mode].Pieces == 0 || w.rng.Below(2) == 0 {
			mode = (mode + 1 + w.rng.Below(count-1)) % count
		}
		w.give(i, mode)
	}
	for tries := 4 * len(jobs); tries > 0 && w.ledger.Overdrawn(); tries-- {
		i := w.rng.Below(len(jobs))
		mode := w.rng.Below(len(jobs[i].Modes))
		if w.ledger.Relief(&jobs[i].Modes[w.modes[i]], &jobs[i].Modes[mode]) > 0 {
			w.give(i, mode)
		}
	}
}

// give sets a job's mode, with people drawn by chance.
func (w *walker) give(i, mode int) {
	job := &w.model.Jobs[i]
	j := w.model.nodeOf[job.Row]
	call := staffing{node: j, mode: &job.Modes[mode], chooser: w.scheme.chooser, byChance: true}
	call.rank = func(int) int64 { return int64(w.rng.Next() >> 1) }
	w.team = w.scheme.shaper(rcpsp.Forward).staff(call, w.team[:0])
	w.model.SetPick(w.x.Picks, j, mode, w.team)
	w.ledger.Exchange(&job.Modes[w.modes[i]], &job.Modes[mode])
	w.modes[i] = mode
}

// changeOrder moves one node or a few in the list, between their predecessors and their successors.
func (w *walker) changeOrder() {
	list := w.x.List
	for more := true; more; more = w.rng.Below(2) == 0 {
		from := w.rng.Below(len(list))
		j, first, last := list[from], from, from
		for first > 0 && !w.follows(rcpsp.Forward, j, list[first-1]) {
			first--
		}
		for last+1 < len(list) && !w.follows(rcpsp.Backward, j, list[last+1]) {
			last++
		}
		others := slices.Delete(list, from, from+1)
		copy(list, slices.Insert(others, w.rng.Between(first, last), j))
	}
}

func (w *walker) follows(direction rcpsp.Direction, j, other int32) bool {
	for _, arc := range w.scheme.Jobs(direction)[j].Preds {
		if arc.Job == other {
			return true
		}
	}
	return false
}

// justify packs w.x toward the walk's finish and back. Each pass shows how late a job can end in the next, and in
// one of the two some jobs choose again: they spend float on a cheaper choice, or money on time that is lacking.
func (w *walker) justify() Cost {
	s, length := w.scheme, w.x.Cost.Makespan
	allowed := rcpsp.Tick(min(max(0, w.by-w.model.origin), Time(rcpsp.MaxHorizon)))
	oneIn, choosing := 1<<w.rng.Below(5), rcpsp.Direction(w.rng.Below(2))
	pass := func(to, from *rcpsp.Solution) {
		from.Cost.Makespan = max(from.Cost.Makespan, allowed)
		lacking := Time(from.Cost.Makespan - allowed)
		s.Turn(to, from)
		if to.Direction == choosing {
			s.reconsider = func(h *shaper, j int32, lowest, due Time) {
				if w.rng.Below(oneIn) == 0 {
					w.reconsider(h, j, lowest, due-lacking)
				}
			}
		}
		menu.Keep(to.Picks)
		s.Decode(to)
		s.reconsider = nil
	}
	if length > allowed && w.rng.Below(2) == 0 { // the order alone may make up the time
		allowed = length
	}
	pass(&w.turned, &w.x)
	pass(&w.x, &w.turned)
	return s.shapers[rcpsp.Forward].Cost
}

// reconsider puts in the scheme's best placing the choice that costs least, with a penalty for ending after due.
func (w *walker) reconsider(h *shaper, j int32, lowest, due Time) {
	s, job := w.scheme, w.model.JobAt(j)
	score := func(p *placing) project.Money {
		if !p.fits {
			return project.MaxMoney
		}
		price, finish := w.pricer.ofJob(&job.Modes[p.mode], p.team), p.dates[project.Finish]
		switch {
		case finish <= due:
			return price
		case h.backward:
			return price.Plus(w.penaltyFor(max(1, w.model.office.Between(-finish, -due))))
		}
		return price.Plus(w.penaltyFor(max(1, w.model.office.Between(due, finish))))
	}
	present, least := s.best.mode, score(&s.best)
	call := staffing{node: j, lowest: lowest, chooser: s.chooser, soonEnough: project.LimitAt(due)}
	call.rank = func(k int) int64 { return int64(w.model.Rate(k)) }
	for i := range job.Modes {
		call.mode = &job.Modes[i]
		if i == present && call.mode.Pieces == 0 || w.ledger.Relief(&job.Modes[present], call.mode) < 0 {
			continue
		}
		s.trial.mode, s.trial.team = i, h.staff(call, s.trial.team[:0])
		s.trial.dates, s.trial.fits = h.try(j, call.mode, s.trial.team, lowest)
		if trial := score(&s.trial); trial < least {
			s.best, s.trial, least = s.trial, s.best, trial
		}
	}
	w.ledger.Exchange(&job.Modes[present], &job.Modes[s.best.mode])
}
