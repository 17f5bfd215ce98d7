package document

import (
	"fmt"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/unlimited"
)

// levelling is what awaits a state whose timetable overloads resources, as an import's own dates may.
type levelling struct {
	timetable  project.Timetable
	overloaded int // resources
}

// Unlevelled reports whether the timetable overloads resources. Edits leave it so, until it is levelled.
func (s State) Unlevelled() bool { return s.levelling != nil }

// Level takes the timetable that DescribeOverloads tells of.
func (d *Draft) Level() {
	if d.before.Unlevelled() {
		d.Timetable = d.before.levelling.timetable
	}
}

// LevelAfresh levels a draft whose capacities have changed. It takes the better of the present order and simple
// levelling, so that a limit that was raised is used. A draft with no change to level keeps its dates.
func (d *Draft) LevelAfresh() (err error) {
	before := d.before.State
	if len(before.Faults) > 0 || !before.Unlevelled() && before.Project.SameTiming(d.Project) {
		return nil
	}
	s := NewState(d.Clone(), before.Settings)
	heldBack := !before.Unlevelled() && anyRaised(before.Project, d.Project)
	if !heldBack && s.scheduler.Check(before.Timetable) == nil {
		d.Timetable = before.Timetable
		return nil
	}
	d.Timetable, err = s.levelledFrom(before.Timetable)
	return err
}

// anyRaised reports whether there is more of some resource. The plans have the same ones.
func anyRaised(before, after *project.Project) bool {
	for k, was := range before.Resources {
		if now := after.Resources[k]; !was.Unlimited && (now.Unlimited || now.Capacity > was.Capacity) {
			return true
		}
	}
	return false
}

// levelledFrom returns the better of simple levelling and levelling in a timetable's order.
func (s State) levelledFrom(t project.Timetable) (project.Timetable, error) {
	levelled, err := s.scheduler.Reschedule(t)
	if simple, failure := s.scheduler.Level(); failure == nil && (err != nil || better(s.Project, simple, levelled)) {
		levelled, err = simple, nil
	}
	return levelled, err
}

// DescribeOverloads says how many resources of an unlevelled state are overloaded, and what levelling would do.
func (s State) DescribeOverloads() string {
	p, levelled := s.Project, s.levelling.timetable
	overloads := Count(s.levelling.overloaded, "resource is", "resources are") + " overloaded on these dates. "
	now, then := s.Timetable.Extent(p).Finish, levelled.Extent(p).Finish
	switch {
	case then > now:
		return overloads + fmt.Sprintf("Levelling would finish %s later, on %s.",
			describeGain(&p.Calendar, now, then), describeLastDay(p, levelled))
	case then < now:
		return overloads + fmt.Sprintf("Levelling would finish %s sooner, on %s.",
			describeGain(&p.Calendar, then, now), describeLastDay(p, levelled))
	}
	return overloads + "Levelling would not move the finish."
}

func holdsButForResources(p *project.Project, t project.Timetable) bool {
	return solver.For(unlimited.Plan(p)).Check(t) == nil
}

// beforeLevelling completes a state from a timetable that may overload resources.
func (s State) beforeLevelling(t project.Timetable) (State, error) {
	if s.scheduler.Check(t) == nil {
		return s.Booked(t), nil
	}
	overloaded := countOverloaded(s.Project, t)
	if overloaded == 0 { // some work must only pause for longer
		return s.scheduled(s.scheduler.Reschedule(t))
	}
	levelled, err := s.levelledFrom(t)
	if err != nil {
		return s.scheduled(nil, err)
	}
	s = s.Booked(t)
	s.levelling = &levelling{levelled, overloaded}
	return s, nil
}

func countOverloaded(p *project.Project, t project.Timetable) (count int) {
	times, extent := hours.Of(p.Resolved(t)), t.Extent(p)
	for k := range p.Resources {
		if slices.ContainsFunc(times.Usage(t, k, extent), func(u hours.Usage) bool { return u.Overloaded }) {
			count++
		}
	}
	return count
}

// stillUnlevelled completes the state that follows an edit of an unlevelled one, as if resources were unlimited.
func (s State) stillUnlevelled(old State, hint project.Timetable) (State, error) {
	free := NewState(unlimited.Plan(old.Project), old.Settings).Booked(old.Timetable)
	free, err := free.edited(unlimited.Plan(s.Project), hint)
	if err != nil || len(free.Faults) > 0 {
		return s.scheduled(s.reschedule(old))
	}
	return s.beforeLevelling(free.Timetable)
}
