package study

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"maoa/solver/project"
)

// Effect is what one unit of a resource is worth.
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
	largest, _ := usage(p)
	l, err := newLab(ctx, p, options, 2*len(largest))
	if err != nil {
		return Ranking{}, err
	}
	var effects []Effect
	for _, r := range p.Resources {
		if largest[r.Name] == 0 || r.Unlimited {
			continue
		}
		effect, ok := Effect{Resource: r.Name}, false
		if effect.More, ok, err = l.try(ctx, Change{r.Name: project.One}, l.Base); ok {
			l.challenge(ctx, effect.More)
			effect.Fewer, ok, err = l.try(ctx, Change{r.Name: -project.One}, l.Base)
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
	const mostBelow, mostAbove = 4, 7
	k, known := p.ResourceIndex()[resource]
	if !known {
		return Curve{}, fmt.Errorf("the plan has no resource “%s”", resource)
	}
	if p.Resources[k].Unlimited {
		return Curve{}, fmt.Errorf("“%s” is unlimited, so its capacity makes no difference", resource)
	}
	largest, peak := usage(p)
	capacity := p.Resources[k].Capacity
	below := spread(-(capacity-largest[resource])/project.One, mostBelow)
	above := spread(max(1, (peak[resource]-capacity+project.One-1)/project.One), mostAbove)
	if largest[resource] > capacity {
		below = nil
	}
	l, err := newLab(ctx, p, options, len(below)+len(above))
	if err != nil {
		return Curve{}, err
	}
	points := []*Scenario{l.Base}
	for _, amounts := range [][]project.Amount{above, below} {
		from := l.Base
		for i, amount := range amounts {
			s, ok, tryErr := l.try(ctx, Change{resource: amount}, from)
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
	slices.SortFunc(points, func(a, b *Scenario) int { return cmp.Compare(a.Change.Total(), b.Change.Total()) })
	return Curve{l.Outcome, resource, points}, err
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
