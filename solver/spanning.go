package solver

import (
	"context"
	"fmt"
	"slices"

	"maoa/solver/internal/check"
	"maoa/solver/project"
)

// spanning schedules a plan without its level-of-effort activities, and then stretches those over the rest.
type spanning struct {
	whole   *project.Project
	driving *project.Project
	engine  engine // driving's
	// inner maps the rows of whole to those of driving, or to -1. outer is the way back.
	inner, outer []int
	efforts      []effort
}

func hasLevelOfEffort(p *project.Project) bool {
	for row := range p.Activities {
		if p.IsLevelOfEffort(row) {
			return true
		}
	}
	return false
}

func newSpanning(p *project.Project) *spanning {
	drives := make([]bool, len(p.Activities))
	for row, parent := range slices.Backward(p.Parents()) {
		if !p.IsPhase(row) {
			drives[row] = !p.Activities[row].LevelOfEffort
		}
		if parent >= 0 && drives[row] {
			drives[parent] = true
		}
	}
	driving, rows := *p, p.Rows()
	driving.Activities = make([]project.Activity, 0, len(drives))
	s := &spanning{whole: p, driving: &driving, inner: slices.Repeat([]int{-1}, len(drives))}
	isIdle := func(link project.Link) bool { return !drives[rows[link.From]] }
	for row, a := range p.Activities {
		if !drives[row] {
			continue
		}
		if slices.ContainsFunc(a.Predecessors, isIdle) {
			a.Predecessors = slices.DeleteFunc(slices.Clone(a.Predecessors), isIdle)
		}
		s.inner[row], s.outer = len(s.outer), append(s.outer, row)
		driving.Activities = append(driving.Activities, a)
	}
	s.engine, s.efforts = engineFor(&driving), s.findEfforts(rows)
	return s
}

// narrow returns the bookings of the rows that drive. A timetable of another plan is left for the engine to refuse.
func (s *spanning) narrow(t project.Timetable) project.Timetable {
	if len(t) != len(s.inner) {
		return t[:0]
	}
	narrow := project.NewTimetable(s.driving, func(row int) project.Interval { return t[s.outer[row]].Interval })
	for row := range narrow {
		if booking := t[s.outer[row]]; !s.driving.IsPhase(row) || booking.Equal(Unbooked) {
			narrow[row] = booking
		}
	}
	return narrow
}

func (s *spanning) widen(t project.Timetable, err error) (project.Timetable, error) {
	if t == nil {
		return nil, err
	}
	spans := s.spans(t)
	wide := project.NewTimetable(s.whole, func(row int) project.Interval {
		if s.inner[row] < 0 {
			return spans[row]
		}
		return t[s.inner[row]].Interval
	})
	for row, booking := range t {
		wide[s.outer[row]].Choice = booking.Choice
	}
	return wide, err
}

// Check lets a level of effort lie anywhere, so that an import can show the dates that its file gives one.
func (s *spanning) Check(t project.Timetable) error {
	if err := check.Rows(s.whole, len(t)); err != nil {
		return err
	}
	for row, covered := range project.NewTimetable(s.whole, func(row int) project.Interval { return t[row].Interval }) {
		if a := &s.whole.Activities[row]; covered.Interval != t[row].Interval {
			return fmt.Errorf("the phase %s does not cover its activities", a.Label())
		} else if s.whole.IsLevelOfEffort(row) && !keepsActuals(a.Progress, covered.Interval) {
			return fmt.Errorf("%s is not on its actual dates", a.Label())
		}
	}
	return s.engine.Check(s.narrow(t))
}

func keepsActuals(actual project.Progress, dates project.Interval) bool {
	return dates.Start <= dates.Finish &&
		(!actual.Begun() || dates.Start == actual.Start.At) &&
		(!actual.Finished() || dates.Finish == actual.Finish.At)
}

func (s *spanning) Earliest() (project.Timetable, error) { return s.widen(s.engine.Earliest()) }

func (s *spanning) EarliestFinish() (project.Time, error) { return s.engine.EarliestFinish() }

func (s *spanning) Level() (project.Timetable, error) { return s.widen(s.engine.Level()) }

func (s *spanning) Reschedule(previous project.Timetable) (project.Timetable, error) {
	return s.widen(s.engine.Reschedule(s.narrow(previous)))
}

func (s *spanning) Solve(ctx context.Context, options Options) (Result, error) {
	if options.FromTimetable == nil && options.From != nil {
		options.FromTimetable, _ = s.Timetable(options.From) // the engine checks it
	}
	from := options.FromTimetable
	options.From, options.FromTimetable, options.Near = nil, s.narrow(options.FromTimetable), s.narrow(options.Near)
	widened := func(r Result) Result {
		r.Timetable, _ = s.widen(r.Timetable, nil)
		r.Schedule = r.Timetable.Schedule(s.whole)
		return r
	}
	if report := options.OnProgress; report != nil {
		options.OnProgress = func(r Result) { report(widened(r)) }
	}
	r, err := s.engine.Solve(ctx, options)
	if r = widened(r); err == nil && s.dearerForNothing(r.Timetable, from) {
		r.Timetable = options.FromTimetable
		r = widened(r)
	}
	return r, err
}

// dearerForNothing reports whether a timetable costs more than a valid one that is as good. The search does not
// see what a level of effort costs.
func (s *spanning) dearerForNothing(t, than project.Timetable) bool {
	if !s.whole.HasCosts() || s.Check(than) != nil {
		return false
	}
	than, _ = s.widen(s.narrow(than), nil)
	return compareTimes(s.whole, t, than) == 0 && totalCost(s.whole, t) > totalCost(s.whole, than)
}

func (s *spanning) Leeways(t project.Timetable) ([]project.Leeway, error) {
	return s.leeways(t, s.engine.Leeways)
}

func (s *spanning) EarliestLeeways(t project.Timetable) ([]project.Leeway, error) {
	return s.leeways(t, s.engine.EarliestLeeways)
}

// leeways gives what drives nothing all the time until the plan's finish as its float.
func (s *spanning) leeways(
	t project.Timetable, of func(project.Timetable) ([]project.Leeway, error),
) ([]project.Leeway, error) {
	driving, err := of(s.narrow(t))
	if err != nil {
		return nil, err
	}
	schedule := t.Schedule(s.whole)
	leeways, makespan := make([]project.Leeway, len(t)), schedule.Makespan()
	for row, inner := range s.inner {
		if inner >= 0 {
			leeways[row] = driving[inner]
		} else {
			leeways[row].Float = makespan - schedule[row].Finish
		}
	}
	return leeways, nil
}

func (s *spanning) Explain(t project.Timetable, row int) project.Reason {
	if s.inner[row] < 0 {
		return s.explainEffort(t, row)
	}
	reason := s.engine.Explain(s.narrow(t), s.inner[row])
	for i, cause := range reason.Causes {
		reason.Causes[i] = s.outer[cause]
	}
	return reason
}

func (s *spanning) Timetable(schedule project.Schedule) (project.Timetable, error) {
	// Working time is an axis too, so a timetable can roll the phases up.
	rolled := project.NewTimetable(s.driving, func(row int) project.Interval {
		span := schedule[s.outer[row]]
		return project.Interval{Start: project.Time(span.Start), Finish: project.Time(span.Finish)}
	})
	narrow := make(project.Schedule, len(rolled))
	for row, booking := range rolled {
		narrow[row] = project.Span{Start: project.Work(booking.Start), Finish: project.Work(booking.Finish)}
	}
	return s.widen(s.engine.Timetable(narrow))
}
