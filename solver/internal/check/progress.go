package check

import (
	"fmt"
	"math"
	"slices"

	"maoa/solver/project"
)

func (c *checker) firm(row int) bool { return c.p.Activities[row].FirmPin && c.p.Pinned(row) }

func (c *checker) afterStatus(a *project.Activity, start project.Time) bool {
	status := c.p.StatusDate
	if status.Set && c.waitsForOpening(a) && !a.Progress.Begun() {
		status.At = c.line.Opening(status.At)
	}
	return !status.Set || start >= status.At
}

// resume returns when a row's remaining work begins: for work under way, so as to end with its booking.
// If there is too little time for that, it is before the booking's start.
func (c *checker) resume(row int) project.Time {
	a, booked := &c.p.Activities[row], c.t[row].Interval
	switch {
	case c.p.IsPhase(row) || !a.Progress.Begun():
		return booked.Start
	case a.Progress.Finished():
		return booked.Finish
	case a.Elapsed:
		return booked.Finish - c.onTheClock(a.Progress.Remaining)
	}
	left, stretches := project.Time(a.Progress.Remaining), c.working(a, booked)
	for i := len(stretches) - 1; i >= 0 && stretches[len(stretches)-1].Finish == booked.Finish; i-- {
		if left -= stretches[i].Finish - stretches[i].Start; left <= 0 {
			return stretches[i].Start - left
		}
	}
	return booked.Start - 1
}

// actuals checks that what has happened is where it did, and that what remains of it comes after.
func (c *checker) actuals(row int) error {
	a, booked := &c.p.Activities[row], c.t[row].Interval
	progress, resume := a.Progress, c.resumes[row]
	switch {
	case booked.Start != progress.Start.At || progress.Finished() && booked.Finish != progress.Finish.At:
		return fmt.Errorf("%s is not on its actual dates", a.Label())
	case progress.Finished():
		return nil
	case resume < booked.Start:
		return fmt.Errorf("%s has the wrong remaining duration", a.Label())
	case resume < c.opens || !c.afterStatus(a, resume) || progress.Resume.Set && resume < progress.Resume.At:
		return fmt.Errorf("%s resumes too early", a.Label())
	case !c.p.StatusDate.Set && !progress.Resume.Set && !c.hadTimeForWhatIsDone(a, resume):
		return fmt.Errorf("%s resumes before the part that is done can have ended", a.Label())
	}
	return nil
}

func (c *checker) hadTimeForWhatIsDone(a *project.Activity, resume project.Time) bool {
	wanted := project.Time(a.Done())
	if a.Elapsed {
		wanted = c.onTheClock(a.Done())
	}
	for _, stretch := range c.working(a, project.Interval{Start: a.Progress.Start.At, Finish: resume}) {
		wanted -= stretch.Finish - stretch.Start
	}
	return wanted <= 0
}

// past is what has happened to a row, or to the activities under it.
type past struct {
	firstStart project.Limit
	unfinished bool
}

func pastsOf(p *project.Project) []past {
	pasts := make([]past, len(p.Activities))
	for row, parent := range slices.Backward(p.Parents()) {
		own := &pasts[row]
		if progress := &p.Activities[row].Progress; !p.IsPhase(row) {
			*own = past{progress.Start, !progress.Finished()}
		}
		if parent < 0 {
			continue
		}
		phase := &pasts[parent]
		if first := own.firstStart; first.Set && (!phase.firstStart.Set || first.At < phase.firstStart.At) {
			phase.firstStart = first
		}
		phase.unfinished = phase.unfinished || own.unfinished
	}
	return pasts
}

// happened reports whether an edge of a row is in the past.
func (c *checker) happened(row int, edge project.Edge) bool {
	if edge == project.Start {
		return c.pasts[row].firstStart.Set
	}
	return !c.pasts[row].unfinished
}

// source returns the time that a link from a row's edge follows. A phase that has begun has really
// started, even if, with no status date, other work of it is planned for earlier.
func (c *checker) source(row int, edge project.Edge) project.Time {
	if first := c.pasts[row].firstStart; first.Set && edge == project.Start && c.p.IsPhase(row) {
		return first.At
	}
	return c.t[row].At(edge)
}

// kept reports whether a link holds for all that it binds. One to a phase's start binds each of its
// activities, and one to its finish just the last. None binds the past or a firm pin.
func (c *checker) kept(link project.Link, from, to int) bool {
	fromEdge, toEdge := link.Type.Edges()
	last := project.Limit{At: math.MinInt64}
	waits := c.p.StatusDate.Set && !c.p.ProgressOverridesLinks
	for row, end := to, c.p.SubtreeEnd(to); row < end; row++ {
		switch progress := &c.p.Activities[row].Progress; {
		case c.p.IsPhase(row), progress.Finished(), c.firm(row), progress.Begun() && !waits:
		case toEdge == project.Finish:
			last = project.LimitAt(max(last.At, c.t[row].Finish))
		case progress.Begun() && c.happened(from, fromEdge):
		case !c.holds(link, from, to, c.resumes[row]):
			return false
		}
	}
	return !last.Set || c.holds(link, from, to, last.At)
}
