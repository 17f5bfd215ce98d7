// Package check verifies a timetable against the planner's own model. It shares nothing with the
// compiler, its calendars or the decoders, so a fault in them cannot hide itself.
package check

import (
	"fmt"

	"maoa/solver/project"
)

type checker struct {
	p         *project.Project
	t         project.Timetable
	line      *project.Timeline
	opens     project.Time
	lines     map[string]*project.Timeline
	rows      map[project.ID]int
	resources map[string]int
	// resumes holds when each row's remaining work begins.
	resumes []project.Time
	pasts   []past // by row
	// shifts and merged are scratch space.
	shifts, merged []project.Interval
}

// Timetable returns the first rule of the plan that the timetable breaks.
func Timetable(p *project.Project, t project.Timetable) error {
	if err := Rows(p, len(t)); err != nil {
		return err
	}
	c := &checker{p: p, t: t, line: p.Calendar.Timeline(), rows: p.Rows(), resources: p.ResourceIndex()}
	c.lines = map[string]*project.Timeline{"": c.line}
	c.opens, c.pasts = c.opening(), pastsOf(p)
	c.resumes = make([]project.Time, len(t))
	for row := range t {
		c.resumes[row] = c.resume(row)
	}
	for row := range p.Activities {
		for _, rule := range [...]func(int) error{c.dates, c.extent, c.links} {
			if err := rule(row); err != nil {
				return err
			}
		}
	}
	return c.capacities()
}

// opening returns when the first of the calendars in use starts work.
func (c *checker) opening() project.Time {
	first := c.line.Time(0, project.Start)
	for k := range c.p.Resources {
		first = min(first, c.named(c.p.Resources[k].Calendar).Time(0, project.Start))
	}
	for row := range c.p.Activities {
		first = min(first, c.named(c.p.Activities[row].Calendar).Time(0, project.Start))
	}
	return first
}

// dates checks the plan's start, a "not before" date and a pin.
func (c *checker) dates(row int) error {
	a, start := &c.p.Activities[row], c.t[row].Start
	if !c.p.IsPhase(row) && a.Progress.Begun() {
		return nil // see actuals
	}
	if !c.p.IsPhase(row) && !c.afterStatus(a, start) {
		return fmt.Errorf("%s has not begun, but starts before the status date", a.Label())
	}
	if !c.p.IsPhase(row) && start < c.opens || a.NotBefore.Set && !c.allFrom(row, a.NotBefore.At) {
		return fmt.Errorf("%s starts too early", a.Label())
	}
	if c.p.Pinned(row) && !c.atPin(a, start) {
		return fmt.Errorf("%s does not start at its pin", a.Label())
	}
	return nil
}

// allFrom reports whether the row, and all that is under it, keeps to a "not before" date.
func (c *checker) allFrom(row int, date project.Time) bool {
	for inner, end := row, c.p.SubtreeEnd(row); inner < end; inner++ {
		a, first := &c.p.Activities[inner], date
		if c.waitsForOpening(a) {
			first = c.line.Opening(date)
		}
		if !c.p.IsPhase(inner) && !a.Progress.Begun() && !c.firm(inner) && c.t[inner].Start < first {
			return false
		}
	}
	return true
}

// waitsForOpening reports whether a date without a time means, for the activity, when the project's day begins.
func (c *checker) waitsForOpening(a *project.Activity) bool {
	if a.Duration == 0 {
		return !c.p.P6Rules
	}
	return a.Elapsed
}

func (c *checker) atPin(a *project.Activity, start project.Time) bool {
	if a.Duration > 0 && !a.Elapsed {
		return start >= a.Pin.At && len(c.working(a, project.Interval{Start: a.Pin.At, Finish: start})) == 0
	}
	// One that is pinned before any work begins stands where the plan opens.
	pin := c.line.Opening(a.Pin.At)
	return start == max(pin, c.opens) && c.line.Work(pin) >= 0
}

// extent checks that an activity works for just its duration, and that a phase covers its activities.
func (c *checker) extent(row int) error {
	a, booked := &c.p.Activities[row], c.t[row].Interval
	if !c.p.IsPhase(row) {
		if a.Progress.Begun() {
			return c.actuals(row)
		}
		if !c.takesItsDuration(a, booked) {
			return fmt.Errorf("%s has the wrong duration", a.Label())
		}
		return nil
	}
	cover := c.t[row+1].Interval
	for _, inner := range c.t[row+1 : c.p.SubtreeEnd(row)] {
		cover = project.Interval{Start: min(cover.Start, inner.Start), Finish: max(cover.Finish, inner.Finish)}
	}
	if cover != booked {
		return fmt.Errorf("the phase %s does not cover its activities", a.Label())
	}
	return nil
}

func (c *checker) takesItsDuration(a *project.Activity, booked project.Interval) bool {
	if a.Duration == 0 || a.Elapsed {
		return booked.Finish-booked.Start == c.onTheClock(a.Duration)
	}
	var worked project.Work
	stretches := c.working(a, booked)
	for _, stretch := range stretches {
		worked += project.Work(stretch.Finish - stretch.Start)
	}
	return worked == a.Duration && stretches[0].Start == booked.Start && stretches[len(stretches)-1].Finish == booked.Finish
}

func (c *checker) onTheClock(elapsed project.Work) project.Time {
	if !c.p.Calendar.Dated {
		return project.Time(c.p.Calendar.ShareOfWork(elapsed))
	}
	return project.Time(elapsed)
}

func (c *checker) links(row int) error {
	a := &c.p.Activities[row]
	for _, link := range a.Predecessors {
		if !c.kept(link, c.rows[link.From], row) {
			return fmt.Errorf("%s breaks its %s link from %s", a.Label(), link.Type, link.From)
		}
	}
	return nil
}

// holds takes the time of the successor's edge.
func (c *checker) holds(link project.Link, from, to int, edge project.Time) bool {
	if c.reaches(link, from, to, edge) {
		return true
	}
	_, toEdge := link.Type.Edges()
	if a := &c.p.Activities[to]; c.p.P6Rules && toEdge == project.Finish && !c.p.IsPhase(to) && a.Remaining() > 0 {
		return c.reaches(link, from, to, c.worksAgain(a, edge))
	}
	return false
}

// worksAgain returns when a pause that begins at t ends, or t if the activity can work then.
func (c *checker) worksAgain(a *project.Activity, t project.Time) project.Time {
	const longestPause = 1100 * 366 * project.Day
	if a.Elapsed {
		return t
	}
	for reach := 7 * project.Day; reach < 4*longestPause; reach *= 4 {
		if stretches := c.working(a, project.Interval{Start: t, Finish: t + reach}); len(stretches) > 0 {
			return stretches[0].Start
		}
	}
	return t + longestPause
}

func (c *checker) reaches(link project.Link, from, to int, edge project.Time) bool {
	fromEdge, toEdge := link.Type.Edges()
	between := project.Interval{Start: c.source(from, fromEdge), Finish: edge}
	if status := c.p.StatusDate; c.p.P6Rules && status.Set && c.happened(from, fromEdge) {
		between.Start = min(between.Start, status.At)
	}
	switch {
	case link.Lag == 0 && between.Finish < between.Start:
		return toEdge == project.Finish && c.stopsTheEveningBefore(from, fromEdge, to, edge)
	case link.Lag == 0:
		return true
	case link.Elapsed:
		return between.Finish-between.Start >= c.onTheClock(link.Lag)
	}
	owner, line := to, c.line
	if c.p.LagsOnPredecessor {
		owner = from
	}
	if !c.p.IsPhase(owner) {
		line = c.named(c.p.Activities[owner].Calendar)
	}
	return line.Work(between.Finish)-line.Work(between.Start) >= link.Lag
}

// stopsTheEveningBefore is the one way in which a finish may precede what it is linked to: that is a
// start or a milestone, and neither the project nor the activity works in between.
func (c *checker) stopsTheEveningBefore(from int, fromEdge project.Edge, to int, finish project.Time) bool {
	begins := fromEdge == project.Start
	for row, end := from, c.p.SubtreeEnd(from); row < end; row++ {
		begins = begins || c.p.Activities[row].Duration == 0 && !c.p.IsPhase(row)
	}
	a, gap := &c.p.Activities[to], project.Interval{Start: finish, Finish: c.source(from, fromEdge)}
	if !begins || c.line.Work(gap.Start) != c.line.Work(gap.Finish) {
		return false
	}
	return c.p.IsPhase(to) || a.Duration > 0 && len(c.working(a, gap)) == 0
}

// Rows returns an error unless a schedule of so many rows could be the plan's.
func Rows(p *project.Project, rows int) error {
	if rows != len(p.Activities) {
		return fmt.Errorf("the schedule has %d rows and the plan %d", rows, len(p.Activities))
	}
	return nil
}
