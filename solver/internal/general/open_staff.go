package general

import (
	"cmp"
	"slices"

	"maoa/solver/internal/menu"
	"maoa/solver/project"
)

// staffing is a call for a team.
type staffing struct {
	node    int32
	mode    *menu.Mode
	lowest  Time
	chooser *menu.Chooser
	// byChance takes any team. Otherwise, of those who would do equally well, preferred go first.
	byChance  bool
	preferred []int
	// rank, if set, orders equals instead. All who finish soonEnough count as equals.
	rank       func(resource int) int64
	soonEnough project.Limit
}

// offer is when a job would finish if one resource gave it so much, and its other needs were no obstacle.
type offer struct {
	resource int
	more     project.Amount // than in the resource's offer before
	dates    [2]Time
	rank     int64
}

// mayGain reports whether other people could finish a node sooner than a placing does.
func (h *shaper) mayGain(j int32, mode *menu.Mode, present *placing, lowest Time) bool {
	v := h.shape(j, mode, nil)
	if v.calendar = h.model.nodes[j].calendar; h.backward {
		v.calendar = h.derive(v.calendar, nil, byMirror)
	}
	soonest, _ := h.first(v, lowest)
	return !present.fits || soonest[project.Finish] < present.dates[project.Finish]
}

// staff appends a team for a mode: those who, each taken alone, would finish it soonest. Of equals it spares the
// versatile. Each look at a resource is a trial, so once those reach their limit it goes by versatility alone.
func (h *shaper) staff(call staffing, team []int) []int {
	if call.mode.Pieces == 0 {
		return team
	}
	// Each may have a gap of their own, in which the others are busy. So they are asked again, from when the last is free.
	const mostRounds = 3
	for round := 1; ; round++ {
		h.gatherOffers(call)
		h.matcher.Begin(call.mode)
		first, last := never, -never
		for _, o := range h.offers {
			h.matcher.Offer(o.resource, o.more)
			first, last = min(first, o.dates[project.Start]), max(last, o.dates[project.Start])
			if h.matcher.Fill() {
				break
			}
		}
		if !h.matcher.Fill() { // pieces of several sizes may fit only if all is offered at once
			members, _ := h.matcher.Team(call.mode, func(k int) project.Amount { return h.model.Most[k] })
			return append(team, members...)
		}
		if first == last || last == never || round == mostRounds {
			return append(team, h.matcher.Members()...)
		}
		call.lowest = last
	}
}

// gatherOffers lists what each candidate can give, piece by piece, from the soonest to the latest.
func (h *shaper) gatherOffers(call staffing) {
	h.offers = h.offers[:0]
	var wanted project.Amount
	for _, need := range call.mode.Needs {
		wanted += need.Amount * project.Amount(need.Count)
	}
	for _, need := range call.mode.Needs {
		for _, k := range need.Candidates {
			if !h.offered[k] {
				h.offered[k] = true
				h.addOffers(call, k, need.Amount, wanted)
			}
		}
	}
	for _, need := range call.mode.Needs {
		for _, k := range need.Candidates {
			h.offered[k] = false
		}
	}
	finish := func(o offer) Time {
		if call.soonEnough.Set {
			return max(call.soonEnough.At, o.dates[project.Finish])
		}
		return o.dates[project.Finish]
	}
	slices.SortStableFunc(h.offers, func(a, b offer) int {
		return cmp.Or(cmp.Compare(finish(a), finish(b)), cmp.Compare(a.rank, b.rank))
	})
}

func (h *shaper) addOffers(call staffing, k int, piece, wanted project.Amount) {
	has, c := h.model.Most[k], call.chooser
	for _, hold := range call.mode.Holds {
		if hold.Resource == k {
			has -= hold.Amount
		}
	}
	// A large pool is asked about a few amounts only.
	const mostOffers = 8
	has = min(has, wanted)
	stride := piece * max(1, has/piece/mostOffers)
	for given := project.Amount(0); given < has; {
		o := offer{resource: k, more: min(stride, has-given), dates: [2]Time{never, never}}
		if call.rank != nil {
			o.rank = call.rank(k)
		} else if o.rank = c.Reluctance(k, call.byChance); slices.Contains(call.preferred, k) {
			o.rank = -1
		}
		given += o.more
		if !call.byChance && c.Trials < c.MostTrials {
			c.Trials++
			h.holds = menu.AddHold(append(h.holds[:0], call.mode.Holds...), menu.Hold{Resource: k, Amount: given})
			if dates, fits := h.first(h.shape(call.node, call.mode, h.holds), call.lowest); fits {
				o.dates = dates
			}
		}
		h.offers = append(h.offers, o)
	}
}
