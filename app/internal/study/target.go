package study

import (
	"cmp"
	"context"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
)

// TradeOffs are the additions found on the way to a target finish.
type TradeOffs struct {
	Outcome
	// By is the target, and Target the same in the project's working time.
	By     project.Time
	Target project.Work
	// Options begin with the base. Each adds more than the one before, and finishes earlier.
	// There are none if links and dates alone forbid the target.
	Options []*Scenario
}

// Met reports whether the last option meets the target.
func (t TradeOffs) Met() bool {
	return len(t.Options) > 0 && t.Options[len(t.Options)-1].End <= t.By
}

// Reach looks for the least added capacity that meets a target finish. It adds what helps most until
// the target is met, and then takes back what is not needed.
func Reach(ctx context.Context, p *project.Project, target project.Time, options Options) (TradeOffs, error) {
	var t TradeOffs
	end, err := solver.For(holdingBegun(p, options.From)).EarliestFinish()
	if err != nil {
		return t, err
	}
	line := p.Calendar.Timeline()
	t.By, t.Target = target, line.Work(target)
	t.EarliestEnd, t.CriticalPath = end, line.Work(end)
	if target < end {
		return t, nil
	}
	l, err := newLab(ctx, p, options, 4*len(p.Resources))
	if err != nil {
		return t, err
	}
	reached, err := l.climb(ctx, target)
	if err == nil && reached.End <= target {
		err = l.trim(ctx, reached, target)
	}
	l.conclude(ctx)
	slices.SortStableFunc(l.scenarios, func(a, b *Scenario) int {
		return cmp.Or(cmp.Compare(a.Units, b.Units), cmp.Compare(a.End, b.End))
	})
	t.Outcome, t.Options = l.Outcome, []*Scenario{l.Base}
	for _, s := range l.scenarios {
		worthwhile := s.Effective() > 0 || s.Comparable() && s.End <= target
		if worthwhile && !t.Met() && s.End < t.Options[len(t.Options)-1].End {
			t.Options = append(t.Options, s)
		}
	}
	return t, err
}

// crowding is the sum of all finishes. Where no single addition helps, it shows which comes nearest.
func crowding(s *Scenario) (sum project.Time) {
	for _, booking := range s.Timetable {
		sum += booking.Finish
	}
	return sum
}

func (l *lab) climb(ctx context.Context, target project.Time) (*Scenario, error) {
	uses, current := usage(l.plan), l.Base
	for step := 0; current.End > target; step++ {
		var best *Scenario
		for k, r := range current.plan.Resources {
			if r.Unlimited || lowestCapacity(&r) >= uses[k].peak {
				continue
			}
			// Steps grow with the distance, so that a far target takes few of them.
			more := max(1, (r.Capacity/project.One+project.Amount(step))/10) * project.One
			if r.UsedUp {
				more = min(current.step(k), uses[k].peak-r.Capacity)
			}
			s, ok, err := l.try(ctx, Variation{Change: current.Change.plus(r.Name, more)}, current)
			if !ok {
				return current, err
			}
			if s.Timetable != nil && (best == nil || cmp.Or(cmp.Compare(s.End, best.End), cmp.Compare(crowding(s), crowding(best))) < 0) {
				best = s
			}
		}
		if best == nil { // only leave or deadlines still stand in the way
			break
		}
		if step == 0 {
			l.challenge(ctx, best)
		}
		current, l.expected = best, max(l.expected, l.done+2*len(l.plan.Resources))
	}
	return current, nil
}

// lowestCapacity leaves out leave, which additions do not change.
func lowestCapacity(r *project.Resource) project.Amount {
	lowest := r.Capacity
	for _, c := range r.Changes {
		if c.Capacity > 0 {
			lowest = min(lowest, c.Capacity)
		}
	}
	return lowest
}

// trim finds by bisection how much of each addition the target can do without.
func (l *lab) trim(ctx context.Context, current *Scenario, target project.Time) error {
	for _, r := range l.plan.Resources {
		smaller := l.smallerAdditions(&r, current.Change[r.Name])
		for tooFew, enough := -1, len(smaller); enough > tooFew+1; {
			middle := (tooFew + enough) / 2
			change := current.Change.plus(r.Name, smaller[middle]-current.Change[r.Name])
			s, ok, err := l.try(ctx, Variation{Change: change}, current)
			if !ok {
				return err
			}
			if s.Timetable != nil && s.End <= target {
				current, enough = s, middle
			} else {
				tooFew = middle
			}
		}
	}
	return nil
}

// smallerAdditions returns those that are worth trying in place of one, in rising order from none.
func (l *lab) smallerAdditions(r *project.Resource, added project.Amount) (smaller []project.Amount) {
	if !r.UsedUp {
		for units := range added / project.One {
			smaller = append(smaller, units*project.One)
		}
		return smaller
	}
	_, above := stockChanges(l.plan, r)
	noSmaller := func(amount project.Amount) bool { return amount >= added }
	return slices.DeleteFunc(slices.Insert(above, 0, 0), noSmaller)
}
