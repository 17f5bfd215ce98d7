// Package document is the one open plan: its edits, their undoing, and its files. It has no GUI library.
package document

import (
	"errors"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/unlimited"
	"maoa/widgets/chart"
)

// State is a plan with its schedule. Nothing in it is ever changed, so background work can hold it.
type State struct {
	Project  *project.Project
	Settings project.Settings
	// Timetable is valid, unless there are Faults: then it ignores resources, and is only for drawing.
	Timetable project.Timetable
	// Schedule is Timetable in the project's working time.
	Schedule project.Schedule
	Faults   project.Faults

	// levelling is set while Timetable is valid but for overloads.
	levelling *levelling
	// fixedBefore holds what the planner had fixed of work that has begun, for when its progress is taken back.
	fixedBefore map[project.ID]project.Choice
	// scheduler has Project compiled, so that an edit, its floats and its explanations pay for that once.
	scheduler *solver.Scheduler
}

// NewState returns a plan that has no timetable yet.
func NewState(p *project.Project, settings project.Settings) State {
	return State{Project: p, Settings: settings, scheduler: solver.For(p)}
}

// Empty returns the state of a new plan.
func Empty() State {
	return NewState(project.New(), project.DefaultSettings()).Booked(project.Timetable{})
}

// Scheduler returns the plan's scheduler.
func (s State) Scheduler() *solver.Scheduler { return s.scheduler }

// Booked returns the state with a valid timetable.
func (s State) Booked(t project.Timetable) State {
	s.Timetable, s.Schedule, s.Faults = t, t.Schedule(s.Project), nil
	s.levelling = nil
	return s
}

// scheduled completes a state from the solver's answer.
func (s State) scheduled(t project.Timetable, err error) (State, error) {
	var faults project.Faults
	if !errors.As(err, &faults) {
		return s.Booked(t), err
	}
	t, _ = s.scheduler.Earliest() // its faults are among those already known
	s = s.Booked(t)
	s.Faults = faults
	return s, nil
}

// edited returns the state for a changed plan, moving as little as possible. hint, if valid, is the timetable.
func (s State) edited(p *project.Project, hint project.Timetable) (State, error) {
	next := NewState(p, s.Settings)
	if hint == nil && len(s.Faults) == 0 && s.Project.SameTiming(p) {
		hint = s.Timetable
	}
	if hint != nil {
		if err := p.Validate(); err != nil {
			return State{}, err
		}
		if next.scheduler.Check(hint) == nil {
			return next.Booked(hint), nil
		}
	}
	if s.Unlevelled() {
		return next.stillUnlevelled(s, hint)
	}
	return next.scheduled(next.reschedule(s))
}

// movedTo returns the state's dates as they would be from another calendar's start.
func (s State) movedTo(c *project.Calendar) project.Timetable {
	old := &s.Project.Calendar
	if old.Dated == c.Dated && old.Start == c.Start || c.Validate() != nil {
		return s.Timetable
	}
	line, moved := c.Timeline(), make(project.Timetable, len(s.Schedule))
	for row, span := range s.Schedule {
		moved[row].Finish = line.Time(span.Finish, project.Finish)
		moved[row].Start = min(line.Time(span.Start, project.Start), moved[row].Finish)
	}
	return moved.WithChoicesOf(s.Timetable)
}

// reschedule keeps the old order. An activity with new needs or links may instead give way to all the
// others, if less moves that way: otherwise each row typed would push the whole plan aside.
func (s State) reschedule(old State) (project.Timetable, error) {
	p, rows, was := s.Project, old.Project.Rows(), old.movedTo(&s.Project.Calendar)
	previous := slices.Repeat(project.Timetable{solver.Unbooked}, len(p.Activities))
	yielding := slices.Clone(previous)
	for row := range previous {
		a := &p.Activities[row]
		i, found := rows[a.ID]
		if !found {
			continue
		}
		previous[row] = was[i]
		b := &old.Project.Activities[i]
		unchanged := slices.Equal(a.Demands, b.Demands) && slices.Equal(a.Predecessors, b.Predecessors)
		if unchanged || was[i].Choice.Mode > 1 { // with its booking it would lose its way
			yielding[row] = was[i]
		}
	}
	kept, err := s.scheduler.Reschedule(previous)
	if err != nil || previous.Equal(yielding) {
		return kept, err
	}
	if moved := displacement(p, yielding, kept); moved > 0 {
		if other, err := s.scheduler.Reschedule(yielding); err == nil && displacement(p, yielding, other) < moved {
			return other, nil
		}
	}
	return kept, nil
}

// displacement is how far the rows that had a booking have moved.
func displacement(p *project.Project, from, to project.Timetable) (sum project.Work) {
	line := p.Calendar.Timeline()
	for row, booking := range from {
		if !booking.Equal(solver.Unbooked) && booking.Start != to[row].Start {
			moved := line.Work(to[row].Start) - line.Work(booking.Start)
			sum += max(moved, -moved)
		}
	}
	return sum
}

// Scene returns the state as charts draw it.
func (s State) Scene() *chart.Scene {
	var leeway []project.Leeway
	if s.Unlevelled() {
		leeway, _ = solver.For(unlimited.Plan(s.Project)).Leeways(s.Timetable)
	} else if len(s.Faults) == 0 {
		leeway, _ = s.scheduler.Leeways(s.Timetable) // a plan with a schedule compiles
	}
	return chart.SceneOf(s.Project, s.Timetable, leeway, s.Faults)
}

// UnlevelledScene returns the plan as it would be with unlimited resources, and the same choices.
func (s State) UnlevelledScene() *chart.Scene {
	var leeway []project.Leeway
	scheduler := s.scheduler
	if resolved := s.Project.Resolved(s.Timetable); resolved != s.Project {
		scheduler = solver.For(resolved)
	}
	earliest, err := scheduler.Earliest()
	if err == nil {
		leeway, _ = scheduler.EarliestLeeways(earliest) // nil if the plan is too long
	}
	return chart.SceneOf(s.Project, earliest.WithChoicesOf(s.Timetable), leeway, s.Faults)
}
