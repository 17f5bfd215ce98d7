package study

import (
	"cmp"
	"context"
	"maps"
	"math/rand/v2"
	"slices"

	"maoa/app/internal/capacities"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// mostHirings is how many sets of capacities are searched, besides the present.
const mostHirings = 40

// lever is a resource of which more can be hired.
type lever struct {
	resource int
	name     string
	// step is what is added at a time. With most added, all its activities could run at once.
	step, most project.Amount
}

func wholeUnits(amount project.Amount) project.Amount {
	return (max(0, amount) + project.One - 1) / project.One * project.One
}

// leversOf returns the resources that can run short: those with a rate, and the names of those without.
func leversOf(p *project.Project) (levers []lever, unrated []string) {
	staff, wanted := capacities.StaffOf(p), make([]project.Amount, len(p.Resources))
	for row := range p.Activities {
		a := &p.Activities[row]
		if p.IsPhase(row) || a.LevelOfEffort || a.Duration == 0 || a.Progress.Finished() {
			continue
		}
		for k, draw := range staff.Draws(a) {
			wanted[k] += draw.Most
		}
	}
	for k := range p.Resources {
		r := &p.Resources[k]
		switch most := wholeUnits(wanted[k] - lowestCapacity(r)); {
		case r.Unlimited || r.UsedUp || most == 0:
		case r.Rate == 0:
			unrated = append(unrated, r.Name)
		default:
			levers = append(levers, lever{k, r.Name, max(1, r.Capacity/project.One/10) * project.One, most})
		}
	}
	return levers, unrated
}

// combinations counts the sets of capacities, up to just past those that can be searched.
func (m *market) combinations() int {
	count := 1
	for _, l := range m.levers {
		count = min(mostHirings+2, count*int(min(mostHirings+2, 1+l.most/project.One)))
	}
	return count
}

// hire searches other capacities, and then those that are on the curve once more.
func (m *market) hire(ctx context.Context) error {
	rng := rand.New(rand.NewPCG(m.options.Seed, 0))
	for len(m.tried) <= mostHirings && ctx.Err() == nil {
		hired, from := m.nextHiring(ctx, rng)
		if hired == nil {
			break
		}
		if err := m.search(ctx, hired, from, 1); err != nil {
			return err
		}
	}
	var best []Change
	for _, o := range m.Offers {
		if !holds(best, o.Hired) {
			best = append(best, o.Hired)
		}
	}
	m.expected = m.done + max(wholeBudget, len(best))
	for i := 0; i < len(best) && ctx.Err() == nil; i++ {
		hired := best[i]
		from := slices.DeleteFunc(slices.Clone(m.Offers), func(o *Offer) bool { return !maps.Equal(o.Hired, hired) })
		if err := m.search(ctx, hired, from, max(1, wholeBudget/len(best))); err != nil {
			return err
		}
	}
	return nil
}

func holds(changes []Change, c Change) bool {
	return slices.ContainsFunc(changes, func(other Change) bool { return maps.Equal(c, other) })
}

// nextHiring returns capacities that have not been searched, and any offer that suggests them; or nil. It begins
// with plenty of everything, lets go of what offers can do without, and then varies the offers.
func (m *market) nextHiring(ctx context.Context, rng *rand.Rand) (Change, []*Offer) {
	plenty := Change{}
	for _, l := range m.levers {
		plenty[l.name] = l.most
	}
	if !holds(m.tried, plenty) {
		return plenty, nil
	}
	for _, o := range m.Offers {
		if len(o.Hired) == 0 || holds(m.pruned, o.Hired) {
			continue
		}
		m.pruned = append(m.pruned, o.Hired)
		if lean := m.prune(ctx, o); !holds(m.tried, lean.Hired) {
			return lean.Hired, []*Offer{lean}
		}
	}
	order := rng.Perm(len(m.Offers))
	switch turn := rng.IntN(3); {
	case turn == 0 && m.Target.Set:
		order = slices.Insert(order, 0, max(0, m.Cheapest()))
	case turn == 1: // the first additions are those that a planner is likeliest to make
		order = slices.Insert(order, 0, len(m.Offers)-1)
	}
	for _, i := range order {
		for _, hired := range m.neighbours(m.Offers[i], rng) {
			if !holds(m.tried, hired) {
				return hired, []*Offer{m.Offers[i]}
			}
		}
	}
	// Additions that are of no use alone may be together.
	for _, tried := range m.tried {
		for _, l := range m.levers {
			if hired := tried.plus(l.name, project.One); hired[l.name] <= l.most && !holds(m.tried, hired) {
				return hired, nil
			}
		}
	}
	return nil, nil
}

// prune lets go of the hires that an offer leaves unused, and then of those without which its order still finishes
// in time, the least busy first. That takes a few passes each, where a search would take thousands. The result has
// not been costed.
func (m *market) prune(ctx context.Context, o *Offer) *Offer {
	if m.options.Time > 0 {
		var stop context.CancelFunc
		ctx, stop = context.WithTimeout(ctx, m.options.Time/2)
		defer stop()
	}
	used, busy := m.useOf(o)
	lean := &Offer{Hired: used}
	lean.Timetable = o.Timetable
	for _, l := range slices.Backward(m.busiestFirst(busy)) {
		for cut := lean.Hired[l.name]; cut > 0 && ctx.Err() == nil; cut = min(cut, lean.Hired[l.name]) {
			fewer := lean.Hired.plus(l.name, -cut)
			t, err := solver.For(Variation{Change: fewer}.of(m.plan)).Reschedule(lean.Timetable)
			if err == nil && t.Extent(m.plan).Finish <= o.End && t.TotalLateness(m.plan) <= m.Lateness {
				lean.Hired, lean.Timetable = fewer, t
			} else {
				cut = cut / project.One / 2 * project.One
			}
		}
	}
	return lean
}

func (m *market) busiestFirst(busy map[string]project.Work) []lever {
	levers := slices.Clone(m.levers)
	slices.SortStableFunc(levers, func(a, b lever) int { return cmp.Compare(busy[b.name], busy[a.name]) })
	return levers
}

// neighbours returns an offer's hires with more of what is busiest, or less of what is least so, in turns.
func (m *market) neighbours(o *Offer, rng *rand.Rand) (neighbours []Change) {
	_, busy := m.useOf(o)
	var more, less []Change
	halved := Change{}
	for _, l := range m.busiestFirst(busy) {
		has := o.Hired[l.name]
		if has < l.most {
			more = append(more, o.Hired.plus(l.name, min(l.step, l.most-has)))
		}
		if has > 0 {
			less = append(less, o.Hired.plus(l.name, -min(l.step, has)))
			halved = halved.plus(l.name, has/project.One/2*project.One)
		}
	}
	less = append(less, halved)
	slices.Reverse(less)
	if rng.IntN(2) == 0 {
		more, less = less, more
	}
	for i := range max(len(more), len(less)) {
		neighbours = append(neighbours, more[min(i, len(more)):min(i+1, len(more))]...)
		neighbours = append(neighbours, less[min(i, len(less)):min(i+1, len(less))]...)
	}
	return neighbours
}

// useOf returns how much of its hires an offer uses at the peak, and for how long each lever is in effect full.
func (m *market) useOf(o *Offer) (used Change, busy map[string]project.Work) {
	h, during := hours.Of(m.plan.Resolved(o.Timetable)), o.Timetable.Extent(m.plan)
	if status := m.plan.StatusDate; status.Set {
		during.Start = min(max(during.Start, status.At), during.Finish)
	}
	used, busy = Change{}, map[string]project.Work{}
	for _, l := range m.levers {
		var excess project.Amount
		for _, stretch := range h.Usage(o.Timetable, l.resource, during) {
			excess = max(excess, stretch.Load-stretch.Capacity)
			busy[l.name] += stretch.Work * project.Work(stretch.Load) / project.Work(max(1, stretch.Capacity+o.Hired[l.name]))
		}
		used = used.plus(l.name, min(wholeUnits(excess), o.Hired[l.name]))
	}
	return used, busy
}
