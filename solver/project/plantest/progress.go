package plantest

import (
	"math/rand/v2"

	"maoa/solver/project"
)

// Disorder gives a plan a status date within a timetable of it, and a past that mostly follows that
// timetable but also breaks its links, capacities and calendars. Times stay multiples of step.
func Disorder(rng *rand.Rand, p *project.Project, planned project.Timetable, step project.Time) {
	extent := planned.Extent(p)
	within := func(from, to project.Time) project.Time {
		return from + project.Time(rng.Int64N(int64(max(0, to-from)/step)+1))*step
	}
	status := within(extent.Start, extent.Finish)
	p.StatusDate, p.ProgressOverridesLinks = project.Limit{At: status, Set: rng.IntN(5) > 0}, rng.IntN(3) == 0
	for row := range p.Activities {
		a, dates := &p.Activities[row], planned[row].Interval
		if rng.IntN(4) == 0 {
			dates.Start = within(max(0, extent.Start-2*step), status)
			dates.Finish = within(dates.Start, status+(status-dates.Start))
		}
		a.FirmPin = a.Pin.Set && rng.IntN(2) == 0
		switch {
		case p.IsPhase(row) || dates.Start > status || rng.IntN(6) == 0:
		case a.Duration == 0:
			a.Progress = project.Progress{Start: project.LimitAt(dates.Start), Finish: project.LimitAt(dates.Start)}
		case dates.Finish <= status && rng.IntN(5) > 0:
			a.Progress = project.Progress{Start: project.LimitAt(dates.Start), Finish: project.LimitAt(dates.Finish)}
			a.Progress.Idle = project.Work(step) * project.Work(row%2)
		default:
			remaining := project.Work(within(step, project.Time(a.Duration)+step))
			a.Progress = project.Progress{Start: project.LimitAt(dates.Start), Remaining: remaining}
			a.Progress.Resume = project.Limit{At: within(status, status+3*step), Set: true}
			if rng.IntN(6) > 0 {
				a.Progress.Resume = project.Limit{}
			}
		}
	}
	must(p, p.Validate())
}
