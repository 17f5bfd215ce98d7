package study

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// The errors of a plan that has no trade-offs to show.
var (
	ErrNoCosts = errors.New("the plan has no costs yet: give resources a rate, activities or their ways a cost, " +
		"or the project a daily cost")
	ErrNoLevers = errors.New("nothing in the plan trades time for money: give an activity another way or a crew range, " +
		"let a need name a skill, or give a rate to a resource that is in short supply")
)

// CostQuestion asks for the best trade-offs of finish against cost.
type CostQuestion struct {
	// Target, if set, is a finish to meet as cheaply as can be.
	Target project.Limit
	// NoHiring keeps the capacities as they are.
	NoHiring bool
}

// Offer is a way to do the plan, with its finish and its cost.
type Offer struct {
	solver.TradeOff
	// Hired is the capacity that it adds.
	Hired Change
	// End is when it finishes, and Finish the same in the project's working time.
	End    project.Time
	Finish project.Work
}

func newOffer(p *project.Project, t solver.TradeOff, hired Change) *Offer {
	end := t.Timetable.Extent(p).Finish
	return &Offer{TradeOff: t, Hired: hired, End: end, Finish: p.Calendar.Timeline().Work(end)}
}

// AsItIs returns a plan's present timetable as an offer.
func AsItIs(p *project.Project, t project.Timetable) *Offer {
	return newOffer(p, solver.TradeOff{Timetable: t, Cost: hours.CostsOf(p, t).Total}, nil)
}

// Total is its cost with the idle time of what it hires.
func (o *Offer) Total() project.Money { return o.Cost.Plus(o.Idle) }

// CostCurve is finish against cost.
type CostCurve struct {
	CostQuestion
	// Present is the plan as it is, or nil if it has no valid timetable.
	Present *Offer
	// Offers go from the soonest to the cheapest. Each finishes later than the one before, and costs less.
	Offers []*Offer
	// Lateness is the least that was found with the present capacities. No offer has more.
	Lateness project.Work
	// Unrated names the resources of which more might help, but which have no rate to price that by.
	Unrated []string
	// EarliestEnd is the finish with unlimited resources.
	EarliestEnd project.Time
	// Stopped says that the study was cut short.
	Stopped bool
}

// Cheapest returns the index of the cheapest offer that meets any target, or -1 if none does.
func (c *CostCurve) Cheapest() int {
	for i, o := range slices.Backward(c.Offers) {
		if !c.Target.Set || o.End <= c.Target.At {
			return i
		}
	}
	return -1
}

// CanTradeOff returns nil if the plan has costs and something to vary, and otherwise what it lacks.
func CanTradeOff(p *project.Project) error {
	if !p.HasCosts() {
		return ErrNoCosts
	}
	if levers, _ := leversOf(p); len(levers) == 0 && !p.HasChoices() {
		return ErrNoLevers
	}
	return nil
}

// The budget is cut into so many shares. The present capacities get them all, any others one, and those that end up
// on the curve divide all of them again.
const wholeBudget = 10

// TradeOff searches the ways, the people, the order and extra capacity for the cheapest plan at each finish.
func TradeOff(ctx context.Context, p *project.Project, question CostQuestion, options Options) (CostCurve, error) {
	if err := CanTradeOff(p); err != nil {
		return CostCurve{}, err
	}
	m := &market{options: options, plan: holdingBegun(p, options.From), expected: wholeBudget}
	m.CostQuestion = question
	if !question.NoHiring {
		m.levers, m.Unrated = leversOf(m.plan)
	}
	if len(m.levers) > 0 {
		m.expected += min(m.combinations()-1, mostHirings) + wholeBudget
	}
	scheduler := solver.For(m.plan)
	m.EarliestEnd, _ = scheduler.EarliestFinish() // a plan with faults fails in its first search
	if t := options.From; len(t) == len(p.Activities) && scheduler.Check(t) == nil {
		m.Present = AsItIs(p, t)
	}
	err := m.search(ctx, nil, nil, wholeBudget)
	if err == nil && len(m.levers) > 0 {
		err = m.hire(ctx)
	}
	m.Stopped = ctx.Err() != nil
	return m.CostCurve, err
}

// market runs the searches of one study of costs, and keeps the best of what they offer.
type market struct {
	CostCurve
	options        Options
	plan           *project.Project
	levers         []lever
	tried, pruned  []Change
	done, expected int
}

// search spends so many shares of the budget on one set of capacities. It goes on from some offers, and a sample of the curve.
func (m *market) search(ctx context.Context, hired Change, from []*Offer, shares int) error {
	options := solver.TradeOffOptions{Settings: m.options.Settings, Workers: m.options.Workers}
	options.Lateness, options.By, options.Hired = m.Lateness, m.Target, hired
	options.Seed += uint64(m.done)
	options.Schedules = partOf(options.Schedules, shares)
	options.Time = partOf(options.Time, shares)
	if len(m.tried) == 0 {
		options.From = []project.Timetable{m.options.From}
	}
	const samples = 6
	for i := 0; i < len(m.Offers); i += 1 + len(m.Offers)/samples {
		from = append(from, m.Offers[i])
	}
	for _, o := range from {
		options.From = append(options.From, o.Timetable)
	}
	found, err := solver.For(Variation{Change: hired}.of(m.plan)).TradeOffs(ctx, options)
	if len(m.tried) == 0 {
		for _, t := range found {
			m.Lateness = max(m.Lateness, t.Timetable.TotalLateness(m.plan))
		}
	} else if errors.As(err, &project.Faults{}) {
		err = nil
	}
	m.tried, m.done = append(m.tried, hired), m.done+shares
	if m.options.OnProgress != nil {
		m.options.OnProgress(m.done, max(m.done, m.expected))
	}
	m.take(found, hired)
	return err
}

// partOf never makes a budget 0, which would be no limit.
func partOf[Budget ~int64](whole Budget, shares int) Budget {
	return max(min(whole, 1), whole/wholeBudget*Budget(shares))
}

// take merges trade-offs into the curve. Of equals it keeps the one that hires least, and then the earlier found.
func (m *market) take(found []solver.TradeOff, hired Change) {
	all := m.Offers
	for _, t := range found {
		if t.Timetable.TotalLateness(m.plan) <= m.Lateness {
			all = append(all, newOffer(m.plan, t, hired))
		}
	}
	slices.SortStableFunc(all, func(a, b *Offer) int {
		return cmp.Or(cmp.Compare(a.End, b.End), cmp.Compare(a.Total(), b.Total()), cmp.Compare(len(a.Hired), len(b.Hired)))
	})
	m.Offers = nil
	for _, o := range all {
		if len(m.Offers) == 0 || o.Total() < m.Offers[len(m.Offers)-1].Total() {
			m.Offers = append(m.Offers, o)
		}
	}
}
