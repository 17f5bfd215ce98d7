package native

import (
	"errors"

	"maoa/solver/project"
)

func progressOf(a *project.Activity, c *project.Calendar) progress {
	out := progress{
		Start:  c.FormatLimit(a.Progress.Start, project.Start),
		Finish: c.FormatLimit(a.Progress.Finish, project.Finish),
		Resume: c.FormatLimit(a.Progress.Resume, project.Start),
	}
	if a.Progress.Remaining != 0 {
		left := project.Activity{Duration: a.Progress.Remaining, Unit: a.Unit, Elapsed: a.Elapsed}
		out.Remaining = left.FormatDuration(c)
	}
	return out
}

func (r *reader) progress(a *project.Activity, in progress) project.Progress {
	out := project.Progress{
		Start:  r.limit(in.Start, project.Start),
		Finish: r.limit(in.Finish, project.Finish),
		Resume: r.limit(in.Resume, project.Start),
	}
	if in.Remaining == "" {
		return out
	}
	var left project.Activity
	r.check(left.ParseDuration(&r.calendar, in.Remaining, project.Days))
	if left.Duration > 0 && left.Elapsed != a.Elapsed {
		r.check(errors.New("its duration and its remaining duration must both be elapsed, or neither"))
	}
	out.Remaining = left.Duration
	return out
}
