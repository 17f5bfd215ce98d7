package solver

import (
	"context"
	"runtime"
	"time"

	"maoa/solver/internal/maoa"
	"maoa/solver/project"
)

// Options control a search.
type Options struct {
	project.Settings
	// Workers is the number of goroutines that search. Zero uses every core.
	Workers int
	// From is a schedule to continue from. If it is valid, the result is never worse.
	From project.Schedule
	// OnProgress, if set, is called up to about twenty times a second while the search waits.
	OnProgress func(Result)
	// FromTimetable is From on the clock, and takes its place.
	FromTimetable project.Timetable
	// Near, if set, holds the dates that people have been told, which need not be valid any more. Of equally
	// good schedules the result is the nearest to them that is found. Without a valid From, the search begins there.
	Near project.Timetable
}

// Result is the best schedule of a search, and what is known about it.
type Result struct {
	// Schedule is Timetable in the project's working time.
	Schedule project.Schedule
	// CriticalPath is the makespan with unlimited resources. No schedule is shorter than LowerBound.
	CriticalPath, LowerBound project.Work
	// Optimal is set only when it is proved that no schedule is less late or finishes sooner. One may cost less.
	Optimal bool
	// Schedules counts the passes made, forward or backward.
	Schedules int64
	Elapsed   time.Duration
	// Spent is the share of the budget that is gone.
	Spent float64
	// Parameters are those that the search used. They are zero if it ended before it chose them.
	Parameters project.Parameters
	// Timetable is the schedule on the clock, with its modes and people.
	Timetable project.Timetable
	// FinishBound is LowerBound on the clock.
	FinishBound project.Time
}

func (s *plain) Solve(ctx context.Context, options Options) (Result, error) {
	began := time.Now()
	if err := options.Validate(); err != nil {
		return Result{}, err
	}
	m, err := s.model()
	if err != nil {
		return Result{}, err
	}
	r := newRun(ctx, s, m, options)
	r.began = began
	r.proof = newProof(m, s.unlevelled().CriticalPath())
	if from := incumbentOf(s, options); from != nil {
		r.best = m.Solution(from)
	}
	kept := r.best
	if err := r.search(); err != nil {
		return Result{}, err
	}
	r.comeNear(kept)
	return r.result()
}

// incumbentOf returns the timetable to continue from, if there is a valid one.
func incumbentOf(s engine, options Options) project.Timetable {
	t, err := options.FromTimetable, error(nil)
	if t != nil {
		err = s.Check(t)
	} else if options.From != nil {
		t, err = s.Timetable(options.From)
	}
	if err != nil {
		t = nil
	}
	if t == nil && options.Near != nil {
		t, _ = s.Reschedule(options.Near) // if this fails, the search starts afresh
	}
	return t
}

// Foresee returns about the parameters that Solve would use, with those that the settings leave open filled in.
func Foresee(p *project.Project, s project.Settings) project.Parameters {
	return maoa.Foresee(s, len(p.Activities), runtime.GOMAXPROCS(0), p.HasChoices())
}
