package solver

import (
	"context"
	"slices"

	"maoa/solver/internal/check"
	"maoa/solver/internal/maoa"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// Check returns the first rule of a valid plan that the schedule breaks.
func Check(p *project.Project, s project.Schedule) error { return check.Schedule(p, s) }

// Earliest returns the earliest dates by links and date limits alone. If even those cannot all hold,
// the error is project.Faults, and the schedule is as near as can be drawn.
func Earliest(p *project.Project) (project.Schedule, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	n := newNetwork(p)
	s := n.earliest()
	if len(n.faults) > 0 {
		return s, n.faults
	}
	return s, check.Links(p, s)
}

// Level returns the schedule of simple levelling: one pass by the latest-finish rule.
func Level(p *project.Project) (project.Schedule, error) {
	m, err := compile(p)
	if err != nil {
		return nil, err
	}
	x := rcpsp.NewSolution(m.problem)
	maoa.LatestFinishList(m.problem, x.List)
	rcpsp.NewScheme(m.problem).Decode(&x)
	return m.mend(&x)
}

// Reschedule returns a schedule for an edited plan that keeps the order of an earlier one, so that
// little moves. previous holds each row's earlier span, or Unscheduled for a new row.
func Reschedule(p *project.Project, previous project.Schedule) (project.Schedule, error) {
	m, err := compile(p)
	if err != nil {
		return nil, err
	}
	newcomers := slices.Clone(previous)
	end := previous.Makespan()
	for row := range previous {
		if previous[row] == Unscheduled {
			// Listed last, a new activity takes a gap and pushes aside only its own successors.
			newcomers[row].Start = end
		}
	}
	scheme, old, x := rcpsp.NewScheme(m.problem), m.solution(newcomers), rcpsp.NewSolution(m.problem)
	m.raiseToPredecessors(&old)
	scheme.Sort(&x, &old)
	scheme.Decode(&x)
	if held := m.holdInPlace(&x, previous); held != nil {
		x = *held
	}
	return m.mend(&x)
}

// Unscheduled is the span of a row that a previous schedule did not have.
var Unscheduled = project.Span{Start: -1, Finish: -1}

// raiseToPredecessors makes starts usable as sort keys after an edit has added links.
func (m *model) raiseToPredecessors(x *rcpsp.Solution) {
	for j := range m.problem.Jobs {
		for _, a := range m.problem.Jobs[j].Preds {
			x.Start[j] = max(x.Start[j], x.Start[a.Job])
		}
	}
}

// holdInPlace decodes x's list with no activity earlier than it was, and returns that if it is better.
// It can be only where a successor may start before its predecessor, since then packing everything
// to the left in order can undo what a search found.
func (m *model) holdInPlace(x *rcpsp.Solution, previous project.Schedule) *rcpsp.Solution {
	if m.problem.Reversible {
		return nil
	}
	jobs, old := slices.Clone(m.problem.Jobs), m.solution(previous)
	delayed := false
	for j, v := range m.nodes {
		if v.role == activity && !v.pinned && previous[v.row] != Unscheduled {
			jobs[j].Release = max(jobs[j].Release, old.Start[j])
			delayed = delayed || x.Start[j] > old.Start[j]
		}
	}
	if !delayed {
		return nil
	}
	problem, ok := rcpsp.NewProblem(jobs, m.problem.Capacity)
	if !ok {
		return nil
	}
	held := rcpsp.NewSolution(problem)
	held.Set(x)
	if rcpsp.NewScheme(problem).Decode(&held); !held.Cost.Less(x.Cost) {
		return nil
	}
	return &held
}

// mend returns x as a schedule. If x misses a pin, a short search first looks for an order that does not.
func (m *model) mend(x *rcpsp.Solution) (project.Schedule, error) {
	const jobsToPlace = 400_000
	if x.Cost.Breach > 0 {
		settings := project.Settings{Variant: project.Tuned, Schedules: int64(max(20, jobsToPlace/(len(x.List)+10))), Seed: 1}
		anyValid := rcpsp.Cost{Lateness: 1 << 62}
		x = maoa.Run(context.Background(), m.problem, maoa.Config{Settings: settings, Workers: 1, Incumbent: x, Bound: anyValid}).Best
	}
	return m.schedule(x)
}
