package native

import (
	"fmt"

	"maoa/solver/project"
)

func progressOf(a *project.Activity, c *project.Calendar) progress {
	out := progress{
		Start:  c.FormatLimit(a.Progress.Start, project.Start),
		Finish: c.FormatLimit(a.Progress.Finish, project.Finish),
		Resume: c.FormatLimit(a.Progress.Resume, project.Start),
	}
	out.Remaining, out.Idle = partOf(a, a.Progress.Remaining, c), partOf(a, a.Progress.Idle, c)
	return out
}

// partOf writes a length as the activity's duration is written, or nothing for 0.
func partOf(a *project.Activity, length project.Work, c *project.Calendar) string {
	if length == 0 {
		return ""
	}
	part := project.Activity{Duration: length, Unit: a.Unit, Elapsed: a.Elapsed}
	return part.FormatDuration(c)
}

func (r *reader) progress(a *project.Activity, in progress) project.Progress {
	out := project.Progress{
		Start:  r.limit(in.Start, project.Start),
		Finish: r.limit(in.Finish, project.Finish),
		Resume: r.limit(in.Resume, project.Start),
	}
	out.Remaining, out.Idle = r.part(a, in.Remaining, "remaining duration"), r.part(a, in.Idle, "idle time")
	return out
}

func (r *reader) part(a *project.Activity, text, name string) project.Work {
	if text == "" {
		return 0
	}
	var part project.Activity
	r.check(part.ParseDuration(&r.calendar, text, project.Days))
	if part.Duration > 0 && part.Elapsed != a.Elapsed {
		r.check(fmt.Errorf("its duration and its %s must both be elapsed, or neither", name))
	}
	return part.Duration
}
