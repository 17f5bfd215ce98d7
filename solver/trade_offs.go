package solver

import (
	"cmp"
	"context"
	"slices"
	"time"

	"maoa/solver/internal/general"
	"maoa/solver/internal/menu"
	"maoa/solver/project"
)

const (
	// The soonest finish gets a fifth of a search for trade-offs.
	soonestShare  = 5
	mostTradeOffs = 60
)

// TradeOffOptions control a search for trade-offs.
type TradeOffOptions struct {
	project.Settings
	// Workers is the number of goroutines that search. Zero uses every core.
	Workers int
	// From holds timetables to go on from. Those that are not valid serve as orders and choices.
	From []project.Timetable
	// Lateness is the total that is allowed, if that is more than the least that is found.
	Lateness project.Work
	// By, if set, is a finish that gets half of the search.
	By project.Limit
	// Hired says how much of each resource's capacity is paid for until the finish, whether it works or not.
	Hired map[string]project.Amount
}

// TradeOff is a timetable with what it costs.
type TradeOff struct {
	Timetable project.Timetable
	// Cost is the total of hours.CostsOf. Idle is what hired capacity costs besides, while it has no work.
	Cost, Idle project.Money
}

// TradeOffs searches the modes, the people and the order for the cheapest timetable at each finish. Each that it
// returns finishes later than the one before, and costs less. If ctx is done, it returns those found so far.
func (s *Scheduler) TradeOffs(ctx context.Context, options TradeOffOptions) ([]TradeOff, error) {
	if err := options.Validate(); err != nil {
		return nil, err
	}
	options.Workers = workersOrCores(options.Workers)
	p, timetables, err := tradeOffsOf(ctx, s.engine(), options)
	if err != nil {
		return nil, err
	}
	hires := menu.NewHires(p, options.Hired)
	finish := func(t TradeOff) project.Time { return t.Timetable.Extent(p).Finish }
	var all, best []TradeOff
	for _, t := range timetables {
		one := TradeOff{Timetable: t, Cost: totalCost(p, t)}
		if hires.Any() {
			one.Idle = hires.Idle(finish(one), menu.Workloads(p.Resolved(t), nil))
		}
		all = append(all, one)
	}
	slices.SortStableFunc(all, func(a, b TradeOff) int {
		return cmp.Or(cmp.Compare(finish(a), finish(b)), cmp.Compare(a.Cost+a.Idle, b.Cost+b.Idle))
	})
	for _, one := range all {
		if last := len(best) - 1; last < 0 || one.Cost+one.Idle < best[last].Cost+best[last].Idle {
			best = append(best, one)
		}
	}
	return best, nil
}

// tradeOffsOf returns an engine's plan, and valid timetables that are late by no more than is allowed.
func tradeOffsOf(ctx context.Context, e engine, options TradeOffOptions) (*project.Project, []project.Timetable, error) {
	switch e := e.(type) {
	case *spanning:
		options.From = slices.Clone(options.From)
		for i, t := range options.From {
			options.From[i] = e.narrow(t)
		}
		_, found, err := tradeOffsOf(ctx, e.engine, options)
		for i, t := range found {
			found[i], _ = e.widen(t, nil)
		}
		return e.whole, found, err
	case *choosing:
		found, err := e.tradeOffs(ctx, options)
		return e.project, found, err
	}
	p := e.(*plain).project
	found, _, err := soonest(ctx, e, p, options)
	return p, found, err
}

// soonest returns the best timetable that Solve finds, after any of those given that are as good. So the first has
// the least lateness. The other given ones follow, if they are punctual enough.
func soonest(
	ctx context.Context, e engine, p *project.Project, options TradeOffOptions,
) (found []project.Timetable, passes int64, err error) {
	for _, t := range options.From {
		if len(t) != len(p.Activities) {
			continue
		}
		if e.Check(t) == nil {
			found = append(found, t)
		} else if t, err := e.Reschedule(t); err == nil {
			found = append(found, t)
		}
	}
	rank := func(a, b project.Timetable) int { return compareTimes(p, a, b) }
	first := Options{Settings: options.Settings, Workers: options.Workers}
	if len(found) > 0 {
		first.FromTimetable = slices.MinFunc(found, rank)
	}
	result, err := e.Solve(ctx, first)
	if err != nil {
		return nil, 0, err
	}
	found = append(found, result.Timetable)
	slices.SortStableFunc(found, rank)
	allowed := max(options.Lateness, found[0].TotalLateness(p))
	tooLate := func(t project.Timetable) bool { return t.TotalLateness(p) > allowed }
	return slices.DeleteFunc(found, tooLate), result.Schedules, nil
}

// compareTimes ranks valid timetables by their lateness, and then their finish.
func compareTimes(p *project.Project, a, b project.Timetable) int {
	return cmp.Or(cmp.Compare(a.TotalLateness(p), b.TotalLateness(p)), cmp.Compare(a.Extent(p).Finish, b.Extent(p).Finish))
}

func (s *choosing) tradeOffs(ctx context.Context, options TradeOffOptions) ([]project.Timetable, error) {
	began, p := time.Now(), s.project
	if len(options.From) > 0 {
		if held := s.holdingBegun(options.From[0]); held != s {
			return held.tradeOffs(ctx, options)
		}
	}
	if _, all := s.settled(); all {
		found, _, err := soonest(ctx, s, p, options)
		return found, err
	}
	first := options
	if first.Schedules > 0 {
		first.Schedules = 1 + (first.Schedules-1)/soonestShare
	}
	first.Time = (first.Time + soonestShare - 1) / soonestShare
	found, passes, err := soonest(ctx, s, p, first)
	if err != nil {
		return nil, err
	}
	m, err := s.model()
	if err != nil {
		return nil, err
	}
	allowed := max(options.Lateness, found[0].TotalLateness(p))
	goal := general.ThriftGoal{Lateness: allowed, By: options.By, Hires: menu.NewHires(p, options.Hired)}
	thrift := m.NewThrift(goal, found, options.Seed, options.Workers)
	most := soonestShare * mostCostPasses(m)
	if options.Schedules > 0 {
		most = min(most, options.Schedules-passes)
	}
	stop := func() bool { return outOfTime(ctx, options.Settings, began) }
	for thrift.Passes < most && !thrift.Exhausted() && !stop() {
		thrift.Round(most-thrift.Passes, stop)
	}
	for _, o := range thrift.Outcomes(mostTradeOffs) {
		t, err := s.checked(o)
		if err != nil {
			return nil, err
		}
		if t.TotalLateness(p) <= allowed {
			found = append(found, t)
		}
	}
	return found, nil
}
