package general

import (
	"sync"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// Model is a plan as a search by lists sees it. Job j of the problem is node j of the plan.
type Model struct {
	*Plan
	// Problem is the plan itself if it fits one axis. Otherwise it is a likeness that is never
	// decoded, and the ticks of solutions are minutes on the clock from the origin.
	Problem  *rcpsp.Problem
	tick     Work
	backward func() *Plan
	// unresumed is the plan before work under way was pinned to where it resumes.
	unresumed *Plan
}

// Model returns the plan's model or, if it has faults or is too long, those.
func (p *Plan) Model() (*Model, project.Faults) {
	if len(p.Faults) > 0 {
		return nil, p.Faults
	}
	return p.modelOf(p.resumeFirst())
}

// modelOf takes the plan with its work under way pinned.
func (p *Plan) modelOf(resumed *Plan) (*Model, project.Faults) {
	if len(resumed.Faults) > 0 {
		return nil, resumed.Faults
	}
	m := &Model{Plan: resumed, unresumed: p}
	// Where no pin depends on other nodes, an estimate takes them for releases.
	m.backward = sync.OnceValue(func() *Plan { return m.mirror(m.usual, !m.Problem.Rated()) })
	if m.Problem, m.tick = m.lower().problem(); m.Problem == nil {
		return nil, m.tooLong(m.tick)
	}
	m.Problem.Elastic = !m.oneAxis
	return m, nil
}

// NewScheme returns the fastest scheme that suits the plan.
func (m *Model) NewScheme() rcpsp.Passes {
	if m.oneAxis {
		return rcpsp.NewScheme(m.Problem)
	}
	return newScheme(m)
}

// FromSearch converts a forward solution of one of the model's schemes.
func (m *Model) FromSearch(x *rcpsp.Solution) (*Solution, error) {
	if !m.oneAxis && x.Cost.Makespan == rcpsp.MaxHorizon {
		return nil, m.tooLongOnTheClock()
	}
	if x.Cost.Breach > 0 { // only a pass tells which nodes are stranded
		return m.Decode(x.List), nil
	}
	y := &Solution{Times: make(Times, len(m.nodes))}
	for j := range m.nodes {
		y.Times[j] = m.datesOf(j, x, y.Times)
	}
	m.rate(y)
	return y, nil
}

// CheckLength returns a fault if a search could not go on from the solution.
func (m *Model) CheckLength(x *Solution) error {
	if !m.oneAxis && m.ticksAt(x.Cost.Finish) == rcpsp.MaxHorizon {
		return m.tooLongOnTheClock()
	}
	return nil
}

// FinishOf returns when a forward solution of one of the model's schemes ends.
func (m *Model) FinishOf(x *rcpsp.Solution) Time {
	if m.oneAxis {
		return m.After(Work(x.Cost.Makespan) * m.tick)
	}
	return m.origin + Time(x.Cost.Makespan)
}

// CostOfSearch is the inverse of SearchCost, for a forward solution.
func (m *Model) CostOfSearch(x *rcpsp.Solution) Cost {
	cost := Cost{Breach: x.Cost.Breach, Lateness: Work(x.Cost.Lateness), Finish: m.FinishOf(x)}
	if m.oneAxis {
		cost.Lateness *= m.tick
	}
	return cost
}

func (m *Model) datesOf(j int, x *rcpsp.Solution, earlier Times) [2]Time {
	v := &m.nodes[j]
	if v.role != activity {
		return v.instant(v.limits(earlier, nil))
	}
	if !m.oneAxis {
		return [2]Time{m.origin + Time(x.Start[j]), m.origin + Time(x.Finish[j])}
	}
	work := Work(x.Start[j]) * m.tick
	if v.duration > 0 {
		dates, _ := v.at(m.office.Work(m.origin) + work)
		return dates
	}
	limits := v.limits(earlier, nil)
	limits[project.Start] = max(limits[project.Start], m.After(work))
	return v.instant(limits)
}

// ToSearch converts a valid solution, for a search to go on from. Its list is topological.
//
// Starts that fall between ticks are rounded down, which keeps them valid since every duration, lag
// and date is whole ticks. If the solution needs other than the usual choices, only its order is kept.
func (m *Model) ToSearch(y *Solution) *rcpsp.Solution {
	if !m.holds(y.Times, m.usual) {
		y = m.Decode(m.inOrder(y.Times, m.usual.binds))
	}
	x := rcpsp.NewSolution(m.Problem)
	x.Cost = m.SearchCost(y.Cost)
	for j, dates := range y.Times {
		x.Start[j] = m.ticksAt(dates[project.Start])
		if !m.oneAxis {
			x.Finish[j] = m.ticksAt(dates[project.Finish])
		}
	}
	if m.oneAxis && y.Cost.Breach == 0 {
		x.Cost = m.Problem.CostOf(x.Start, x.Cost.Makespan)
	}
	return &x
}

func (m *Model) ticksAt(t Time) rcpsp.Tick {
	ticks := int64(t - m.origin)
	if m.oneAxis {
		ticks = int64(m.Work(t) / m.tick)
	}
	return rcpsp.Tick(min(ticks, int64(rcpsp.MaxHorizon)))
}

// SearchCost converts a cost, rounding down.
func (m *Model) SearchCost(c Cost) rcpsp.Cost {
	cost := rcpsp.Cost{Breach: c.Breach, Lateness: int64(c.Lateness), Makespan: m.ticksAt(c.Finish)}
	if m.oneAxis {
		cost.Lateness /= int64(m.tick)
	}
	return cost
}

// OrderOf returns a list with predecessors first, and otherwise in order of start.
func (m *Model) OrderOf(t project.Timetable) []int32 { return m.inOrder(m.startsOf(t), m.usual.binds) }
