// Package document is the one open plan: its edits, their undoing, and its files. It has no GUI library.
package document

import (
	"errors"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// State is a plan with its schedule. Nothing in it is ever changed, so background work can hold it.
type State struct {
	Project  *project.Project
	Settings project.Settings
	// Schedule is valid, unless there are Faults: then it ignores resources, and is only for drawing.
	Schedule project.Schedule
	Faults   project.Faults
}

// Empty returns the state of a new plan.
func Empty() State {
	return State{Project: project.New(), Settings: project.DefaultSettings(), Schedule: project.Schedule{}}
}

// scheduled completes a state from the solver's answer.
func (s State) scheduled(schedule project.Schedule, err error) (State, error) {
	s.Schedule, s.Faults = schedule, nil
	if errors.As(err, &s.Faults) {
		s.Schedule, _ = solver.Earliest(s.Project) // its faults are among those already known
		return s, nil
	}
	return s, err
}

// edited returns the state for a changed plan, moving as little as possible. hint, if valid, is the schedule.
func (s State) edited(p *project.Project, hint project.Schedule) (State, error) {
	old := s.Project
	s.Project = p
	if hint == nil && len(s.Faults) == 0 && old.SameTiming(p) {
		hint = s.Schedule
	}
	if hint != nil {
		if err := p.Validate(); err != nil || solver.Check(p, hint) == nil {
			return s.scheduled(hint, err)
		}
	}
	return s.scheduled(reschedule(old, s.Schedule, p))
}

// reschedule keeps the old order. An activity with new needs or links may instead give way to all the
// others, if less moves that way: otherwise each row typed would push the whole plan aside.
func reschedule(old *project.Project, was project.Schedule, p *project.Project) (project.Schedule, error) {
	rows := old.Rows()
	previous := slices.Repeat(project.Schedule{solver.Unscheduled}, len(p.Activities))
	yielding := slices.Clone(previous)
	for row := range previous {
		a := &p.Activities[row]
		if i, found := rows[a.ID]; found {
			previous[row] = was[i]
			if b := &old.Activities[i]; slices.Equal(a.Demands, b.Demands) && slices.Equal(a.Predecessors, b.Predecessors) {
				yielding[row] = was[i]
			}
		}
	}
	// displacement is how far the rows that were not edited have moved.
	displacement := func(s project.Schedule) (sum project.Work) {
		for row, span := range yielding {
			if span != solver.Unscheduled {
				sum += max(s[row].Start-span.Start, span.Start-s[row].Start)
			}
		}
		return sum
	}
	kept, err := solver.Reschedule(p, previous)
	if err != nil || slices.Equal(previous, yielding) || displacement(kept) == 0 {
		return kept, err
	}
	if other, err := solver.Reschedule(p, yielding); err == nil && displacement(other) < displacement(kept) {
		return other, nil
	}
	return kept, nil
}

// Scene returns the state as charts draw it.
func (s State) Scene() *chart.Scene {
	var leeway []project.Leeway
	if len(s.Faults) == 0 {
		leeway, _ = solver.Leeways(s.Project, s.Schedule) // a plan with a schedule compiles
	}
	return chart.NewScene(s.Project, s.Schedule, leeway, s.Faults)
}

// UnlevelledScene returns the plan as it would be with unlimited resources.
func (s State) UnlevelledScene() *chart.Scene {
	free := *s.Project
	free.Resources, free.Activities = nil, slices.Clone(free.Activities)
	for row := range free.Activities {
		free.Activities[row].Demands = nil
	}
	earliest, _ := solver.Earliest(&free)
	leeway, _ := solver.Leeways(&free, earliest) // nil if links or pins are at fault
	return chart.NewScene(s.Project, earliest, leeway, s.Faults)
}
