package general

import (
	"maoa/solver/internal/menu"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// OpenModel is the model of a plan that CompileOpen has made. Its Problem and Coding are those on the clock.
type OpenModel struct {
	*Model
	*menu.Coding
	// pinned lists the open nodes with a pin, the firm first. If there are any, work under way cannot be pinned
	// beforehand: resumed then lists it, and resumes marks it.
	pinned, resumed []int32
	resumes         []bool
}

// OpenModel returns the plan's model or, if it has faults or is too long, those.
func (p *Plan) OpenModel() (*OpenModel, project.Faults) {
	m := &OpenModel{resumes: make([]bool, len(p.nodes))}
	for _, firm := range []bool{true, false} {
		for _, j := range p.limited {
			if v := &p.nodes[j]; v.open && v.pinned() && p.firm(v.row) == firm {
				m.pinned = append(m.pinned, j)
			}
		}
	}
	resumed := p
	if len(p.Faults) == 0 && len(m.pinned) == 0 {
		resumed = p.resumeFirst()
	} else if len(p.Faults) == 0 {
		m.resumed = p.resuming()
	}
	for _, j := range m.resumed {
		m.resumes[j] = true
	}
	var faults project.Faults
	if m.Model, faults = p.modelOf(resumed); faults != nil {
		return nil, faults
	}
	m.Coding = menu.NewCoding(p.menu, p.nodeOf, len(p.nodes))
	m.Problem.Picks = m.Shape()
	return m, nil
}

// Space is where a search moves: on the clock or, if the plan allows, in the small ticks of package menu.
type Space struct {
	model   *OpenModel
	lowered *menu.Lowered
	Problem *rcpsp.Problem
	*menu.Coding
}

// Space returns the fastest that suits the plan.
func (m *OpenModel) Space() *Space {
	if nodes := m.untimedNodes(); nodes != nil {
		if l := menu.Lower(m.Coding, nodes); l != nil {
			return &Space{m, l, l.Problem, l.Coding}
		}
	}
	return &Space{m, nil, m.Problem, m.Coding}
}

// untimedNodes returns the plan in working time, or nil if that would lose anything.
func (m *OpenModel) untimedNodes() []menu.Node {
	if len(m.limited) > 0 || m.HasChoices() {
		return nil
	}
	for k, pool := range m.poolOf {
		if steps := m.capacityFromOrigin(k); pool >= 0 && (len(steps) > 1 || steps[0].Level != m.Most[k]) {
			return nil
		}
	}
	nodes := make([]menu.Node, len(m.nodes))
	for j := range nodes {
		v, job := &m.nodes[j], m.JobAt(int32(j))
		if m.Work(v.release) > 0 || job == nil && !m.rigid(v) || job != nil && !m.steady(job) {
			return nil
		}
		nodes[j] = menu.Node{Duration: v.duration, Holds: m.holdsOf(v)}
		for i := range v.preds {
			a := &v.preds[i]
			fromFinish := a.fromEdge == project.Finish || m.nodes[a.from].duration == 0
			toStart := a.toEdge == project.Start || v.duration == 0
			if !fromFinish || !toStart || a.lag < 0 || !m.onOffice(a) {
				return nil
			}
			nodes[j].Preds = append(nodes[j].Preds, menu.Link{From: a.from, Lag: a.lag})
		}
	}
	return nodes
}

// holdsOf returns what a node that is not open holds while it works.
func (p *Plan) holdsOf(v *node) (holds []menu.Hold) {
	if v.duration > 0 {
		for _, d := range p.project.Activities[v.row].Demands {
			holds = append(holds, menu.Hold{Resource: p.hours.Resource(d), Amount: d.Amount})
		}
	}
	return holds
}

// NewScheme returns a scheme for one worker.
func (s *Space) NewScheme() rcpsp.Passes {
	if s.lowered != nil {
		return s.lowered.NewScheme()
	}
	return newOpenScheme(s.model)
}

func (s *Space) ticksAt(t Time) rcpsp.Tick {
	if s.lowered == nil {
		return s.model.ticksAt(t)
	}
	return rcpsp.Tick(min(s.model.Work(t)/s.lowered.Tick, Work(rcpsp.MaxHorizon)))
}

// SearchCost converts a cost, rounding down.
func (s *Space) SearchCost(c Cost) rcpsp.Cost {
	return rcpsp.Cost{Breach: c.Breach, Lateness: int64(c.Lateness), Makespan: s.ticksAt(c.Finish)}
}

// FinishOf returns when a forward solution ends.
func (s *Space) FinishOf(x *rcpsp.Solution) Time {
	if s.lowered == nil {
		return s.model.FinishOf(x)
	}
	return s.model.After(Work(x.Cost.Makespan) * s.lowered.Tick)
}

// RoundUp returns the first time from t on at which a schedule without needless waits can end.
func (s *Space) RoundUp(t Time) Time {
	if s.lowered == nil {
		return t
	}
	tick := s.lowered.Tick
	return max(t, s.model.After((s.model.Work(t)+tick-1)/tick*tick))
}

// ToSearch converts a valid timetable, for a search to go on from.
func (s *Space) ToSearch(t project.Timetable) *rcpsp.Solution {
	x, y := rcpsp.NewSolution(s.Problem), s.model.Solution(t)
	s.SetChoices(x.Picks, t)
	for j, dates := range y.Times {
		x.Start[j], x.Finish[j] = s.ticksAt(dates[project.Start]), s.ticksAt(dates[project.Finish])
	}
	x.Cost = s.SearchCost(s.model.CostOf(t))
	return &x
}

// CostOf rates a valid timetable.
func (m *OpenModel) CostOf(t project.Timetable) Cost {
	cost := m.Solution(t).Cost
	cost.Breach = 0 // an open node's pin is only the earliest that any shape has
	return cost
}
