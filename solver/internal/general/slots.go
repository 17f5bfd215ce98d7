package general

import (
	"cmp"
	"math/bits"

	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// A level is counted in binary, with a plane of bits for each digit.
const mostPlanes = 12

// slotPlan is what a plan's needs are on a grid, where a word tests a week of a pool at once, pauses
// and all. It gives the same dates as profiles do, several times as fast.
type slotPlan struct {
	*worktime.Grid
	nodes []slotNode
	// free holds the planes of every pool, each pool's lowest digit first.
	free []worktime.Bits
}

type slotNode struct {
	works worktime.Bits
	slots int // its duration
	needs []slotNeed
	// simple says that it needs at most three pools, each with one unit, as people are.
	simple bool
}

type slotNeed struct {
	firstPlane, planes int16
	amount             uint32
}

// newSlotPlan returns nil if the plan's times are too fine or too far apart, or if some node might never fit.
func newSlotPlan(p *Plan) *slotPlan {
	calendars, alwaysFits := p.calendarsWithNeeds()
	if !alwaysFits || len(calendars) == 0 {
		return nil
	}
	planes := make([]int, len(p.pools)+1) // where each pool's begin
	for k := range p.pools {
		in := &p.pools[k]
		digits := bits.Len64(uint64(in.counted(highest(in.free[:len(in.free)-1]))))
		if digits > mostPlanes {
			return nil
		}
		planes[k+1] = planes[k] + digits
	}
	tick, irregular, near := p.commonTick(calendars)
	if !near {
		return nil
	}
	s := &slotPlan{Grid: worktime.NewGrid(tick, calendars, irregular, len(calendars)+planes[len(p.pools)])}
	if s.Grid == nil {
		return nil
	}
	for k := range p.pools {
		in := &p.pools[k]
		for digit := range planes[k+1] - planes[k] {
			hasDigit := func(level project.Amount) bool { return in.counted(level)>>digit&1 != 0 }
			s.free = append(s.free, s.Where(in.free, hasDigit))
		}
	}
	s.addNodes(p, tick, planes)
	return s
}

func (s *slotPlan) addNodes(p *Plan, tick Work, planes []int) {
	s.nodes = make([]slotNode, len(p.nodes))
	works := map[*calendar]worktime.Bits{}
	for j := range p.nodes {
		v := &p.nodes[j]
		if len(v.needs) == 0 {
			continue
		}
		if works[v.calendar] == nil {
			works[v.calendar] = s.Of(v.calendar)
		}
		needs := make([]slotNeed, len(v.needs))
		simple := len(needs) <= 3
		for i, n := range v.needs {
			first, end := planes[n.pool], planes[n.pool+1]
			needs[i] = slotNeed{int16(first), int16(end - first), uint32(n.amount / p.pools[n.pool].unit)}
			simple = simple && end-first == 1
		}
		s.nodes[j] = slotNode{works[v.calendar], int(v.duration / tick), needs, simple}
	}
}

// calendarsWithNeeds lists the calendars of nodes that have needs, and reports whether each such node
// would fit at any late enough time.
func (p *Plan) calendarsWithNeeds() (calendars []*calendar, alwaysFits bool) {
	seen := map[*calendar]bool{}
	for j := range p.nodes {
		v := &p.nodes[j]
		for _, n := range v.needs {
			free := p.pools[n.pool].free
			if v.calendar.Weekly() == 0 || free[len(free)-2].Level < n.amount {
				return nil, false
			}
			if !seen[v.calendar] {
				seen[v.calendar] = true
				calendars = append(calendars, v.calendar)
			}
		}
	}
	return calendars, true
}

// commonTick returns a tick on which every date of every pass falls, and when the pools' levels change.
// It reports whether a pass stays near enough to be worth a word for each week.
func (p *Plan) commonTick(withNeeds []*calendar) (tick Work, irregular project.Interval, near bool) {
	const weeksForEachNode, weeksForDates = 16, 10_000
	const week = 7 * project.Day
	tick = p.grain
	dates := project.Interval{Start: never, Finish: -never}
	include := func(t Time) {
		if t > -never && t < never {
			tick = worktime.GCD(tick, Work(t))
			dates = project.Interval{Start: min(dates.Start, t), Finish: max(dates.Finish, t)}
		}
	}
	include(p.anchor)
	for k := range p.pools {
		for _, step := range p.pools[k].free {
			include(step.From)
		}
	}
	irregular = dates
	var weeks Work
	others := map[*calendar]bool{}
	count := func(w Work, on *calendar) {
		tick = worktime.GCD(tick, w)
		if on == nil {
			weeks += max(w, -w) / Work(week)
			return
		}
		others[on] = true
		weeks += max(w, -w) / max(1, on.Weekly())
	}
	for j := range p.nodes {
		v := &p.nodes[j]
		include(v.release)
		count(v.duration, cmp.Or(v.calendar, v.opens))
		for i := range v.preds {
			count(v.preds[i].lag, v.preds[i].on)
		}
	}
	all := append([]*calendar(nil), withNeeds...)
	for c := range others {
		all = append(all, c)
	}
	near = weeks <= Work(weeksForEachNode*len(p.nodes)) && dates.Finish-dates.Start <= weeksForDates*week
	return worktime.CommonTick(tick, all), irregular, near
}
