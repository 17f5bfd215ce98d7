package solver

import (
	"fmt"

	"maoa/solver/internal/check"
	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

// schedule turns a forward solution into a schedule that the checker has passed.
func (m *model) schedule(x *rcpsp.Solution) (project.Schedule, error) {
	if x.Cost.Breach > 0 {
		return nil, m.breaches(x)
	}
	s := project.NewSchedule(m.project, func(row int) project.Work { return m.work(x.Start[m.nodeOf[row]]) })
	if err := check.Schedule(m.project, s); err != nil {
		return nil, fmt.Errorf("internal error: the search gave a wrong schedule: %w", err)
	}
	return s, nil
}

// solution is the inverse of schedule, for a schedule of the plan that need not be valid.
// Its list is in topological order.
func (m *model) solution(s project.Schedule) rcpsp.Solution {
	x := rcpsp.NewSolution(m.problem)
	var makespan rcpsp.Tick
	for j, v := range m.nodes {
		job := &m.problem.Jobs[j]
		if v.role == activity {
			x.Start[j] = m.ticks(min(max(0, s[v.row].Start), m.work(rcpsp.MaxHorizon)))
		} else {
			for _, a := range job.Preds {
				x.Start[j] = max(x.Start[j], x.Start[a.Job]+a.Lag)
			}
		}
		makespan = max(makespan, x.Start[j]+job.Duration)
	}
	x.Cost = m.problem.CostOf(x.Start, makespan)
	return x
}

// incumbent returns a valid schedule as a solution to search from. One whose starts fall between
// ticks is rounded down, which keeps it valid since every duration, lag and date is whole ticks.
func (m *model) incumbent(s project.Schedule) *rcpsp.Solution {
	x := m.solution(s)
	for j := range m.problem.Jobs {
		for _, a := range m.problem.Jobs[j].Preds {
			if x.Start[j] < x.Start[a.Job]+a.Lag {
				// It breaks the search's stricter model (see relaxed), so only its order is of use.
				scheme, sorted := rcpsp.NewScheme(m.problem), rcpsp.NewSolution(m.problem)
				m.raiseToPredecessors(&x)
				scheme.Sort(&sorted, &x)
				scheme.Decode(&sorted)
				return &sorted
			}
		}
	}
	return &x
}

// cost rates a valid schedule.
func (m *model) cost(s project.Schedule) rcpsp.Cost { return m.solution(s).Cost }
