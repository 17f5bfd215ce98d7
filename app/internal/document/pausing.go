package document

import (
	"slices"

	"maoa/solver/project"
)

// MayWaitForLeave reports whether an activity that never crosses leave needs a resource whose capacity
// is at some time below that need.
func MayWaitForLeave(p *project.Project) bool {
	least := map[string]project.Amount{}
	for _, r := range p.Resources {
		if len(r.Changes) == 0 {
			continue
		}
		least[r.Name] = r.Capacity
		for _, c := range r.Changes {
			least[r.Name] = min(least[r.Name], c.Capacity)
		}
	}
	if len(least) == 0 {
		return false
	}
	staff := p.Staff()
	interrupted := func(need project.Demand) bool {
		if staff.Open(need.Resource) {
			need.Amount = min(need.Amount, project.One)
		}
		return slices.ContainsFunc(staff.Candidates(need.Resource), func(k int) bool {
			capacity, changes := least[p.Resources[k].Name]
			return changes && capacity < need.Amount
		})
	}
	mayWait := func(mode project.Mode) bool { return slices.ContainsFunc(mode.Demands, interrupted) }
	for row := range p.Activities {
		a := &p.Activities[row]
		if !a.Pauses && !a.Elapsed && !p.IsPhase(row) && slices.ContainsFunc(a.Modes(), mayWait) {
			return true
		}
	}
	return false
}

// CountNeverPausing counts the activities that never cross leave, and all of them. Phases are not counted.
func CountNeverPausing(p *project.Project) (never, all int) {
	for row := range p.Activities {
		if p.IsPhase(row) {
			continue
		}
		all++
		if !p.Activities[row].Pauses {
			never++
		}
	}
	return never, all
}

// phases returns the rows that are phases now, for pauseFormerPhases.
func (d *Draft) phases() Selection {
	phases := Selection{}
	for row := range d.Activities {
		if d.IsPhase(row) {
			phases[d.Activities[row].ID] = true
		}
	}
	return phases
}

// pauseFormerPhases lets a phase that has lost its activities pause, like any new activity.
func (d *Draft) pauseFormerPhases(phases Selection) {
	for _, row := range phases.Rows(d.Project) {
		if !d.IsPhase(row) {
			d.Activities[row].Pauses = true
		}
	}
}

// Pausing is a plan as it would be if all its work paused over leave.
type Pausing struct {
	// Gain says what that brings, such as "would finish 3 days sooner". It is empty if that is nothing.
	Gain string
	// timetable is nil if the plan would still have none.
	timetable project.Timetable
}

// Pausing works that out. It takes about as long as four edits.
func (s State) Pausing() Pausing {
	paused := &Draft{Project: s.Project.Clone()}
	paused.LetWorkPause(Pausing{})
	after := NewState(paused.Project, s.Settings).quickBest(s.Timetable)
	switch {
	case after == nil:
		return Pausing{}
	case len(s.Faults) > 0:
		return Pausing{"would have a schedule", after}
	}
	// What levelling again would gain anyway is no reason to change the rule.
	if !better(s.Project, after, s.quickBest(s.Timetable)) {
		return Pausing{}
	}
	c := &s.Project.Calendar
	if less := s.Timetable.TotalLateness(s.Project) - after.TotalLateness(s.Project); less > 0 {
		return Pausing{"would miss its deadlines by " + c.Describe(less) + " less", after}
	}
	gain := describeGain(c, after.Extent(s.Project).Finish, s.Timetable.Extent(s.Project).Finish)
	return Pausing{"would finish " + gain + " sooner", after}
}

// quickBest returns the best of a timetable, its order scheduled again, and simple levelling; or nil.
func (s State) quickBest(present project.Timetable) (best project.Timetable) {
	consider := func(t project.Timetable, err error) {
		if err == nil && (best == nil || better(s.Project, t, best)) {
			best = t
		}
	}
	consider(present, s.scheduler.Check(present))
	consider(s.scheduler.Reschedule(present))
	consider(s.scheduler.Level())
	return best
}

func better(p *project.Project, t, than project.Timetable) bool {
	if late, other := t.TotalLateness(p), than.TotalLateness(p); late != other {
		return late < other
	}
	return t.Extent(p).Finish < than.Extent(p).Finish
}

// LetWorkPause lets every activity pause over leave, and takes the timetable that was worked out for that.
func (d *Draft) LetWorkPause(outcome Pausing) {
	for row := range d.Activities {
		if !d.IsPhase(row) {
			d.Activities[row].Pauses = true
		}
	}
	d.Timetable = outcome.timetable
}
