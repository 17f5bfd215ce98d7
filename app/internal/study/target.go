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
	Target project.Work
	// Options begin with the base. Each adds more than the one before, and finishes earlier.
	// There are none if links and dates alone forbid the target.
	Options []*Scenario
}

// Met reports whether the last option meets the target.
func (t TradeOffs) Met() bool {
	return len(t.Options) > 0 && t.Options[len(t.Options)-1].Finish <= t.Target
}

// Reach looks for the least added capacity that meets a target finish. It adds what helps most until
// the target is met, and then takes back what is not needed.
func Reach(ctx context.Context, p *project.Project, target project.Work, options Options) (TradeOffs, error) {
	earliest, err := solver.Earliest(p)
	t := TradeOffs{Target: target, Outcome: Outcome{CriticalPath: earliest.Makespan()}}
	if err != nil || target < t.CriticalPath {
		return t, err
	}
	l, err := newLab(ctx, p, options, 4*len(p.Resources))
	if err != nil {
		return t, err
	}
	reached, err := l.climb(ctx, target)
	if err == nil && reached.Finish <= target {
		err = l.trim(ctx, reached, target)
	}
	l.conclude(ctx)
	slices.SortStableFunc(l.scenarios, func(a, b *Scenario) int {
		return cmp.Or(cmp.Compare(a.Change.Total(), b.Change.Total()), cmp.Compare(a.Finish, b.Finish))
	})
	t.Outcome, t.Options = l.Outcome, []*Scenario{l.Base}
	for _, s := range l.scenarios {
		worthwhile := s.Effective() > 0 || s.Comparable() && s.Finish <= target
		if worthwhile && !t.Met() && s.Finish < t.Options[len(t.Options)-1].Finish {
			t.Options = append(t.Options, s)
		}
	}
	return t, err
}

// crowding is the sum of all finishes. Where no single addition helps, it shows which comes nearest.
func crowding(s *Scenario) (sum project.Work) {
	for _, span := range s.Schedule {
		sum += span.Finish
	}
	return sum
}

func (l *lab) climb(ctx context.Context, target project.Work) (*Scenario, error) {
	_, peak := usage(l.plan)
	current := l.Base
	for step := 0; current.Finish > target; step++ {
		var best *Scenario
		for _, r := range current.plan.Resources {
			if lowestCapacity(&r) >= peak[r.Name] {
				continue
			}
			// Steps grow with the distance, so that a far target takes few of them.
			units := max(1, (r.Capacity/project.One+project.Amount(step))/10)
			s, ok, err := l.try(ctx, current.Change.plus(r.Name, units*project.One), current)
			if !ok {
				return current, err
			}
			if s.Schedule != nil && (best == nil || cmp.Or(cmp.Compare(s.Finish, best.Finish), cmp.Compare(crowding(s), crowding(best))) < 0) {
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
func (l *lab) trim(ctx context.Context, current *Scenario, target project.Work) error {
	for _, r := range l.plan.Resources {
		for tooFew := project.Amount(-1); current.Change[r.Name]/project.One > tooFew+1; {
			units := (tooFew + current.Change[r.Name]/project.One) / 2
			s, ok, err := l.try(ctx, current.Change.plus(r.Name, units*project.One-current.Change[r.Name]), current)
			if !ok {
				return err
			}
			if s.Schedule != nil && s.Finish <= target {
				current = s
			} else {
				tooFew = units
			}
		}
	}
	return nil
}
