package general

import (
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
	}
	if how == byBoth && a == h.hours.Clock {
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
	dates, fits = h.fit(v, limits, h.plan.grain)
	return dates, fits && dates[project.Start] <= v.pin
}
