package general

import (
	"cmp"
	"slices"

	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// wholeShare is a resource's peak before smoothing. Loads count as shares of that, so that a crane matters as
// much as fifty labourers.
const wholeShare = 1 << 12

// histogram is the remaining load of a resource that is being smoothed.
type histogram struct {
	// axis is when any of its users works.
	axis *calendar
	// steps hold the load in units, over working time on the axis.
	steps profile
	// unit is the common factor of its needs.
	unit project.Amount
	// perUnit is a unit's share, times 2^16.
	perUnit int64
	// first is the peak before smoothing, and least one that no schedule beats.
	first, least project.Amount
	// movers are its users that have room to move.
	movers []int32

	peak project.Amount
	// A walk pays for any load above target, and more above limit.
	target, limit project.Amount
}

// use is what a node adds to a histogram while it works.
type use struct {
	histogram int
	units     project.Amount
	// idle is when the axis works and the node pauses, or nil if that is never.
	idle *calendar
}

// addHistogram gives the users of a resource their uses, and loads it with them at their present dates.
func (s *Smoothing) addHistogram(resource int) {
	p, name := s.plan, s.plan.project.Resources[resource].Name
	h := histogram{steps: emptyLoad()}
	var users []user
	for j := range p.nodes {
		v := &p.nodes[j]
		if amount := p.project.Activities[v.row].Needs(name); v.duration > 0 && amount > 0 {
			users = append(users, user{int32(j), amount})
			h.axis = p.hours.Either(cmp.Or(h.axis, v.calendar), v.calendar)
			h.unit = worktime.GCD(h.unit, amount)
		}
	}
	h.axis, h.unit = cmp.Or(h.axis, p.office), cmp.Or(h.unit, project.One)
	unavoidable := h
	unavoidable.steps = emptyLoad()
	for _, u := range users {
		v, added := &p.nodes[u.node], use{histogram: len(s.histograms), units: u.amount / h.unit}
		if v.calendar != h.axis {
			added.idle = p.hours.Without(h.axis, v.calendar)
		}
		s.uses[u.node] = append(s.uses[u.node], added)
		h.hold(v, &added, 1, s.home[u.node])
		h.least = max(h.least, added.units)
		core := [2]Time{s.latest[u.node][project.Start], s.earliest[u.node][project.Finish]}
		if s.hasRoom(u.node) {
			h.movers = append(h.movers, u.node)
		} else {
			core = s.home[u.node]
		}
		unavoidable.hold(v, &added, 1, core)
	}
	h.first = highest(h.steps)
	h.least = min(h.first, max(h.least, highest(unavoidable.steps)))
	h.perUnit = perUnit(h.first)
	s.histograms = append(s.histograms, h)
}

func emptyLoad() profile { return profile{{From: -never}, {From: never}} }

// perUnit gives small loads whole shares, so that equally even schedules tie exactly.
func perUnit(peak project.Amount) int64 {
	units := max(1, int64(peak))
	if units <= wholeShare/16 {
		return wholeShare / units << 16
	}
	return max(1, wholeShare<<16/units)
}

// share is bounded, so that no sum of squares overflows.
func (h *histogram) share(load project.Amount) int64 {
	return min(int64(load)*h.perUnit>>16, 2*wholeShare)
}

// change is what a move does to the histograms.
type change struct {
	// unevenness is in the sum of squared shares over time, and excess in the shares above the targets.
	unevenness, excess int64
	// overflow is in the time spent above the limits.
	overflow int64
}

func (c *change) add(d change) {
	c.unevenness += d.unevenness
	c.excess += d.excess
	c.overflow += d.overflow
}

// hold adds a node's use between two dates or, with a sign of -1, takes it away.
func (h *histogram) hold(v *node, u *use, sign project.Amount, dates [2]Time) (c change) {
	from, finish := dates[project.Start], dates[project.Finish]
	if u.idle != nil {
		for idle, last := u.idle.Work(from), u.idle.Work(finish); idle < last; idle = u.idle.Work(from) {
			pause := u.idle.Start(idle)
			c.add(h.raise(sign*u.units, from, pause))
			from = v.calendar.Next(pause)
		}
	}
	c.add(h.raise(sign*u.units, from, finish))
	return c
}

func (h *histogram) place(t Time) Time { return Time(h.axis.Work(t)) }

func (h *histogram) raise(units project.Amount, start, finish Time) (c change) {
	from, to := h.place(start), h.place(finish)
	if from >= to {
		return c
	}
	first := h.steps.locate(from)
	for at := first; h.steps[at].From < to; at++ {
		length := int64(min(to, h.steps[at+1].From) - max(from, h.steps[at].From))
		old, now := h.rate(h.steps[at].Level), h.rate(h.steps[at].Level+units)
		c.unevenness += length * (now.unevenness - old.unevenness)
		c.excess += length * (now.excess - old.excess)
		c.overflow += length * (now.overflow - old.overflow)
	}
	h.steps.take(-units, from, to, first)
	return c
}

// rate returns what a minute at a load costs.
func (h *histogram) rate(load project.Amount) change {
	share := h.share(load)
	c := change{unevenness: share * share}
	if load > h.target {
		c.excess = share - h.share(h.target) + 1
	}
	if load > h.limit {
		c.overflow = 1
		c.excess += 2 * (share - h.share(h.limit))
	}
	return c
}

// exceeds reports whether the load is above the target between two dates.
func (h *histogram) exceeds(dates [2]Time) bool {
	to := h.place(dates[project.Finish])
	for at := h.steps.locate(h.place(dates[project.Start])); h.steps[at].From < to; at++ {
		if h.steps[at].Level > h.target {
			return true
		}
	}
	return false
}

// edgeBeside returns the moment at which the load last changed before t or, if after is set, next does.
func (h *histogram) edgeBeside(t Time, after bool) Time {
	at := h.steps.locate(h.place(t))
	if after {
		at++
	}
	if at == 0 || at == len(h.steps)-1 {
		return t
	}
	return h.axis.Start(Work(h.steps[at].From))
}

func (h histogram) clone() histogram {
	h.steps = slices.Clone(h.steps)
	return h
}
