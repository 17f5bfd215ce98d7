package solver

import (
	"fmt"
	"sync"

	"maoa/solver/internal/check"
	"maoa/solver/internal/general"
	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// plain schedules a plan in which every row drives. It compiles the plan once, when first asked.
type plain struct {
	project    *project.Project
	plan       func() (*general.Plan, error)
	model      func() (*general.Model, error)
	unlevelled func() *general.Plan   // only once plan has succeeded
	trials     func() *general.Trials // likewise
	hours      func() *hours.Plan
}

func newPlain(p *project.Project) *plain {
	s := &plain{project: p}
	s.plan = sync.OnceValues(func() (*general.Plan, error) {
		if err := p.Validate(); err != nil {
			return nil, err
		}
		return general.Compile(p), nil
	})
	s.model = sync.OnceValues(func() (*general.Model, error) {
		plan, err := s.plan()
		if err != nil {
			return nil, err
		}
		m, faults := plan.Model()
		if faults != nil {
			return nil, faults
		}
		return m, nil
	})
	s.unlevelled = sync.OnceValue(func() *general.Plan {
		plan, _ := s.plan()
		return plan.Unlevelled()
	})
	s.trials = sync.OnceValue(func() *general.Trials {
		plan, _ := s.plan()
		return plan.Trials()
	})
	s.hours = sync.OnceValue(func() *hours.Plan { return hours.Of(p) })
	return s
}

func (s *plain) Check(t project.Timetable) error { return check.Timetable(s.project, t) }

// checked turns a solution into a timetable that the checker has passed.
func (s *plain) checked(plan *general.Plan, x *general.Solution) (project.Timetable, error) {
	if x.Cost.Breach > 0 {
		return nil, plan.Breaches(x)
	}
	t := plan.Timetable(plan.Postpone(x))
	if err := s.Check(t); err != nil {
		return nil, fmt.Errorf("internal error: the search gave a wrong schedule: %w", err)
	}
	return t, nil
}
