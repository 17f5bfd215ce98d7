package solver

import (
	"context"
	"fmt"
	"slices"

	"maoa/solver/project"
)

// Solve is Scheduler.Solve.
func Solve(ctx context.Context, p *project.Project, options Options) (Result, error) {
	return For(p).Solve(ctx, options)
}

// Check returns the first rule of a valid plan that the schedule breaks.
func Check(p *project.Project, s project.Schedule) error {
	_, err := For(p).Timetable(s)
	return err
}

// Earliest is Scheduler.Earliest in working time.
func Earliest(p *project.Project) (project.Schedule, error) {
	t, err := For(p).Earliest()
	return t.Schedule(p), err
}

// Level is Scheduler.Level in working time.
func Level(p *project.Project) (project.Schedule, error) {
	t, err := For(p).Level()
	return t.Schedule(p), err
}

// Unscheduled is the span of a row that a previous schedule did not have.
var Unscheduled = project.Span{Start: -1, Finish: -1}

// Reschedule is Scheduler.Reschedule in working time. previous holds Unscheduled for a new row.
func Reschedule(p *project.Project, previous project.Schedule) (project.Schedule, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	s := For(p)
	booked, err := s.Timetable(previous) // after an edit it is only an order
	if booked == nil && err != nil {
		return nil, err
	}
	for row := range booked {
		if previous[row] == Unscheduled {
			booked[row] = Unbooked
		}
	}
	t, err := s.Reschedule(booked)
	return t.Schedule(p), err
}

// Leeways is Scheduler.Leeways in working time.
func Leeways(p *project.Project, schedule project.Schedule) ([]project.Leeway, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	s := For(p)
	t, err := s.Timetable(schedule) // the caller vouches for it
	if t == nil && err != nil {
		return nil, err
	}
	return s.Leeways(t)
}

// Explain is Scheduler.Explain in working time.
func Explain(p *project.Project, schedule project.Schedule, row int) project.Reason {
	s := For(p)
	t, _ := s.Timetable(schedule) // the caller vouches for it
	return s.Explain(t, row)
}

func (s *plain) Timetable(schedule project.Schedule) (project.Timetable, error) {
	p := s.project
	t := schedule.Timetable(p)
	if err := s.Check(t); err != nil {
		if fitted := s.fitOutsideHours(schedule); fitted != nil {
			return fitted, nil
		}
		return t, err
	}
	for row, span := range t.Schedule(p) {
		if span != schedule[row] {
			return t, fmt.Errorf("the phase %s does not cover its activities", p.Activities[row].Label())
		}
	}
	return t, nil
}

// fitOutsideHours returns a valid timetable that is the schedule in working time, or nil.
func (s *plain) fitOutsideHours(schedule project.Schedule) project.Timetable {
	plan, err := s.plan()
	if err != nil || len(plan.Faults) > 0 {
		return nil
	}
	line := s.project.Calendar.Timeline()
	evening := func(w project.Work) project.Time { return plan.After(w - line.Work(plan.Origin())) }
	soonest := project.NewTimetable(s.project, func(row int) project.Interval {
		byFinish, _ := s.hours().Until(row, evening(schedule[row].Finish))
		dates, _ := s.hours().From(row, max(byFinish.Start, evening(schedule[row].Start)))
		return dates
	})
	t, err := s.checked(plan, plan.NoEarlierThan(plan.Solution(soonest)))
	if err != nil || !slices.Equal(t.Schedule(s.project), schedule) {
		return nil
	}
	return t
}
