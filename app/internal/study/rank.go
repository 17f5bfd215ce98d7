package study

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"maoa/solver/project"
)

// Effect is what one unit of a resource is worth or, of a stock, enough to make a difference.
type Effect struct {
	Resource    string
	More, Fewer *Scenario
}

// Ranking lists the resources that are in use, the most valuable first.
type Ranking struct {
	Outcome
	Effects []Effect
}

// Rank searches with one unit more and one fewer of each resource.
func Rank(ctx context.Context, p *project.Project, options Options) (Ranking, error) {
	var varied []int
	for k, use := range usage(holdingBegun(p, options.From)) {
		if use.needed && !p.Resources[k].Unlimited {
			varied = append(varied, k)
		}
	}
	l, err := newLab(ctx, p, options, 2*len(varied))
	if err != nil {
		return Ranking{}, err
	}
	var effects []Effect
	for _, k := range varied {
		name, step := p.Resources[k].Name, l.steps[k]
		less := step
		if r := &p.Resources[k]; r.UsedUp && r.Capacity > 0 {
			less = min(step, r.Capacity)
		}
		effect, ok := Effect{Resource: name}, false
		if effect.More, ok, err = l.try(ctx, Variation{Change: Change{name: step}}, l.Base); ok {
			l.challenge(ctx, effect.More)
			effect.Fewer, ok, err = l.try(ctx, Variation{Change: Change{name: -less}}, l.Base)
		}
		if !ok {
			break
		}
		effects = append(effects, effect)
	}
	l.conclude(ctx)
	slices.SortStableFunc(effects, func(a, b Effect) int {
		return cmp.Or(cmp.Compare(b.More.Effective(), a.More.Effective()), cmp.Compare(a.Fewer.Effective(), b.Fewer.Effective()))
	})
	return Ranking{l.Outcome, effects}, err
}

// Curve is the finish at a range of capacities of one resource.
type Curve struct {
	Outcome
	Resource string
	// Points are in order of capacity, and include the base.
	Points []*Scenario
}

// Sweep searches at capacities from the least that is possible to the most that can be of use.
func Sweep(ctx context.Context, p *project.Project, resource string, options Options) (Curve, error) {
	k, known := p.ResourceIndex()[resource]
	if !known {
		return Curve{}, fmt.Errorf("the plan has no resource “%s”", resource)
	}
	if p.Resources[k].Unlimited {
		return Curve{}, fmt.Errorf("“%s” is unlimited, so its capacity makes no difference", resource)
	}
	below, above := changesToSweep(holdingBegun(p, options.From), k)
	l, err := newLab(ctx, p, options, len(below)+len(above))
	if err != nil {
		return Curve{}, err
	}
	points := []*Scenario{l.Base}
	for _, amounts := range [][]project.Amount{above, below} {
		from := l.Base
		for i, amount := range amounts {
			s, ok, tryErr := l.try(ctx, Variation{Change: Change{resource: amount}}, from)
			if err = cmp.Or(err, tryErr); !ok {
				break
			}
			if i == 0 {
				l.challenge(ctx, s)
			}
			if points = append(points, s); s.Timetable != nil {
				from = s
			}
		}
	}
	l.conclude(ctx)
	slices.SortFunc(points, func(a, b *Scenario) int { return cmp.Compare(a.Change[resource], b.Change[resource]) })
	return Curve{l.Outcome, resource, points}, err
}

// changesToSweep returns what to take from a resource, and what to add to it, the smallest first.
func changesToSweep(p *project.Project, k int) (below, above []project.Amount) {
	const mostBelow, mostAbove = 4, 7
	r := &p.Resources[k]
	if r.UsedUp {
		below, above = stockChanges(p, r)
		return evenly(below, mostBelow), evenly(above, mostAbove)
	}
	use := usage(p)[k]
	if use.least <= r.Capacity {
		below = spread(-(r.Capacity-use.least)/project.One, mostBelow)
	}
	return below, spread(max(1, (use.peak-r.Capacity+project.One-1)/project.One), mostAbove)
}

// spread returns up to most whole amounts from one to so many units, closer together near the first,
// where a planner's choices are.
func spread(units project.Amount, most int) []project.Amount {
	sign := project.Amount(cmp.Compare(units, 0))
	units *= sign
	count := min(units, project.Amount(most))
	var amounts []project.Amount
	for i := range count {
		extra := project.Amount(0)
		if count > 1 {
			extra = (units - count) * i * i / ((count - 1) * (count - 1))
		}
		amounts = append(amounts, sign*(i+1+extra)*project.One)
	}
	return amounts
}
