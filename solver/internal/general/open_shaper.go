package general

import (
	"cmp"
	"slices"

	"maoa/solver/internal/menu"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// shaper is a decoder for one direction whose plan has its own copy of the nodes. It gives an open node the
// duration, calendar and needs of a mode and a team.
type shaper struct {
	*decoder
	model    *OpenModel
	backward bool
	hours    *worktime.Plan
	// known holds calendars that have been worked out, since the workers share the store and its lock.
	known   map[derivation]*calendar
	matcher *menu.Matcher
	holds   []menu.Hold
	offers  []offer
	offered []bool // by resource
}

type derivation struct {
	a, b *calendar
	how  derivedBy
}

type derivedBy uint8

const (
	byBoth derivedBy = iota
	byEither
	byWithout
	byMirror
)

// offer is when a job would finish if one resource gave it so much, and its other needs were no obstacle.
type offer struct {
	resource int
	more     project.Amount // than in the resource's offer before
	dates    [2]Time
	rank     int64
}

func newShaper(m *OpenModel, direction rcpsp.Direction) *shaper {
	plan := *m.Plan
	if direction == rcpsp.Backward {
		plan = *m.backward()
	}
	plan.nodes = slices.Clone(plan.nodes)
	for j := range plan.nodes {
		if v := &plan.nodes[j]; m.JobAt(int32(j)) != nil {
			v.open, v.needs, v.preds = false, nil, slices.Clone(v.preds)
		}
	}
	return &shaper{
		decoder: newDecoder(&plan), model: m, backward: direction == rcpsp.Backward, hours: m.hours.Fork(),
		known: map[derivation]*calendar{}, matcher: menu.NewMatcher(m.menu), offered: make([]bool, len(m.poolOf)),
	}
}

func (h *shaper) derive(a, b *calendar, how derivedBy) *calendar {
	if how == byBoth && (a == b || b == h.hours.Clock) {
		return a
	} else if how == byBoth && a == h.hours.Clock {
		return b
	}
	key := derivation{a, b, how}
	c, known := h.known[key]
	if known {
		return c
	}
	switch how {
	case byBoth:
		c = h.hours.Both(a, b)
	case byEither:
		c = h.hours.Either(a, b)
	case byWithout:
		c = h.hours.Without(a, b)
	case byMirror:
		c = h.hours.Mirror(a)
	}
	h.known[key] = c
	return c
}

// shape gives a node a mode's duration, and the calendar and needs of what it holds.
func (h *shaper) shape(j int32, mode *menu.Mode, holds []menu.Hold) *node {
	v, open := &h.plan.nodes[j], &h.model.nodes[j]
	a := &h.model.project.Activities[open.row]
	v.duration, v.calendar = h.model.lengthOf(open.row, mode), h.hours.Frame(a, len(mode.Holds)+mode.Pieces > 0)
	for _, hold := range holds {
		v.calendar = h.derive(v.calendar, h.hours.Allows(a, hold.Resource, hold.Amount), byBoth)
	}
	if h.backward {
		v.calendar = h.derive(v.calendar, nil, byMirror)
	} else {
		h.shapeLimits(v, open, a)
	}
	v.needs = v.needs[:0]
	for _, hold := range holds {
		k := h.model.poolOf[hold.Resource]
		if k < 0 {
			continue
		}
		n := need{pool: k, amount: hold.Amount, usable: h.plan.pools[k].usable}
		if n.usable != v.calendar {
			n.idle = h.derive(n.usable, v.calendar, byWithout)
		}
		v.needs = append(v.needs, n)
	}
	return v
}

// shapeLimits does for a node's real calendar what newActivity and arcFor do.
func (h *shaper) shapeLimits(v, open *node, a *project.Activity) {
	if open.pinned() && !a.Elapsed {
		if v.pin = v.calendar.Next(a.Pin.At); v.pin == never {
			v.pin = a.Pin.At
		}
		v.release = max(open.release, v.pin)
	}
	for i := range open.preds {
		if a := &open.preds[i]; a.lag == 0 && a.on != nil {
			v.preds[i].on = h.derive(a.on, v.calendar, byEither)
		}
		if open.preds[i].works != nil {
			v.preds[i].works = v.calendar
		}
	}
}

func (h *shaper) shapeTeam(j int32, mode *menu.Mode, team []int) *node {
	h.holds = mode.Held(h.holds[:0], team)
	return h.shape(j, mode, h.holds)
}

// try shapes a node, and returns its first dates.
func (h *shaper) try(j int32, mode *menu.Mode, team []int, lowest Time) (dates [2]Time, fits bool) {
	return h.first(h.shapeTeam(j, mode, team), lowest)
}

func (h *shaper) first(v *node, lowest Time) (dates [2]Time, fits bool) {
	limits := [2]Time{v.pin, -never} // a pinned node is shaped before its predecessors are placed
	if !v.pinned() {
		limits = v.limits(h.Times, h.chosen)
		limits[project.Start] = max(limits[project.Start], lowest)
	}
	if len(v.needs) == 0 {
		return v.earliest(limits, h.plan.grain)
	}
	return h.fit(v, limits, h.plan.grain)
}

// mayGain reports whether other people could finish a node sooner than at some dates.
func (h *shaper) mayGain(j int32, mode *menu.Mode, dates [2]Time, lowest Time) bool {
	v := h.shape(j, mode, mode.Holds)
	if v.calendar = h.model.nodes[j].calendar; h.backward {
		v.calendar = h.derive(v.calendar, nil, byMirror)
	}
	v.needs = v.needs[:0]
	soonest, _ := h.first(v, lowest)
	return soonest[project.Finish] < dates[project.Finish]
}

// staff appends a team for a mode: those who, each taken alone, would finish it soonest. Of equals it spares the
// versatile. Each look at a resource is a trial, so once those reach a limit it goes by versatility alone.
func (h *shaper) staff(j int32, mode *menu.Mode, lowest Time, team []int, c *menu.Chooser, mostTrials int64) []int {
	if mode.Pieces == 0 {
		return team
	}
	// Each may have a gap of their own, in which the others are busy. So they are asked again, from when the last is free.
	const mostRounds = 3
	for round := 1; ; round++ {
		h.gatherOffers(j, mode, lowest, c, mostTrials)
		h.matcher.Begin(mode)
		first, last := never, -never
		for _, o := range h.offers {
			h.matcher.Offer(o.resource, o.more)
			first, last = min(first, o.dates[project.Start]), max(last, o.dates[project.Start])
			if h.matcher.Fill() {
				break
			}
		}
		if !h.matcher.Fill() { // pieces of several sizes may fit only if all is offered at once
			members, _ := h.matcher.Team(mode, func(k int) project.Amount { return h.model.Most[k] })
			return append(team, members...)
		}
		if first == last || last == never || round == mostRounds || mode.Pieces == 1 {
			return append(team, h.matcher.Members()...)
		}
		lowest = last
	}
}

// gatherOffers lists what each candidate can give, piece by piece, from the soonest to the latest.
func (h *shaper) gatherOffers(j int32, mode *menu.Mode, lowest Time, c *menu.Chooser, mostTrials int64) {
	h.offers = h.offers[:0]
	var wanted project.Amount
	for _, need := range mode.Needs {
		wanted += need.Amount * project.Amount(need.Count)
	}
	for _, need := range mode.Needs {
		for _, k := range need.Candidates {
			if !h.offered[k] {
				h.offered[k] = true
				h.addOffers(j, mode, k, need.Amount, wanted, lowest, c, mostTrials)
			}
		}
	}
	for _, need := range mode.Needs {
		for _, k := range need.Candidates {
			h.offered[k] = false
		}
	}
	slices.SortStableFunc(h.offers, func(a, b offer) int {
		return cmp.Or(cmp.Compare(a.dates[project.Finish], b.dates[project.Finish]), cmp.Compare(a.rank, b.rank))
	})
}

func (h *shaper) addOffers(
	j int32, mode *menu.Mode, k int, piece, wanted project.Amount, lowest Time, c *menu.Chooser, mostTrials int64,
) {
	has := h.model.Most[k]
	for _, hold := range mode.Holds {
		if hold.Resource == k {
			has -= hold.Amount
		}
	}
	// A large pool is asked about a few amounts only.
	const mostOffers = 8
	has = min(has, wanted)
	stride, rank := piece*max(1, has/piece/mostOffers), c.Reluctance(k)
	for given := project.Amount(0); given < has; {
		o := offer{resource: k, more: min(stride, has-given), rank: rank, dates: [2]Time{never, never}}
		given += o.more
		if c.Trials < mostTrials && !c.Whimsical() {
			c.Trials++
			h.holds = menu.AddHold(append(h.holds[:0], mode.Holds...), menu.Hold{Resource: k, Amount: given})
			if dates, fits := h.first(h.shape(j, mode, h.holds), lowest); fits {
				o.dates = dates
			}
		}
		h.offers = append(h.offers, o)
	}
}
