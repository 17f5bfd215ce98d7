package chart

import (
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/prose"
)

// Pattern is how an activity's work departs from the project's week. Both lists are in order.
type Pattern struct {
	Pauses []Pause
	// OutOfHours is its work in the project's nights, weekends and holidays.
	OutOfHours []project.Interval
	// Done and Remaining divide its dates; a part that it lacks is empty. They meet unless work under way
	// has stopped for a time in which it could go on.
	Done, Remaining project.Interval
}

// Gap returns the time for which work under way has stopped, which is usually empty.
func (p *Pattern) Gap() project.Interval {
	return project.Interval{Start: p.Done.Finish, Finish: p.Remaining.Start}
}

// Pause is a time in which the project works and an activity that has begun does not.
type Pause struct {
	hours.Pause
	// Leave is the part in which those in Away are lacking, and Label says so in a few words.
	Leave project.Interval
	Label string
	// Routine says that it takes no working day whole, as the afternoons of someone who works mornings.
	Routine bool

	short bool // those in Away are there, but too few
}

// Pattern returns a row's pauses and its work out of hours.
func (s *Scene) Pattern(row int) *Pattern {
	known, found := s.patterns.Load(row)
	if !found {
		known, _ = s.patterns.LoadOrStore(row, s.newPattern(row))
	}
	return known.(*Pattern)
}

func (s *Scene) newPattern(row int) *Pattern {
	a, pattern := &s.Project.Activities[row], &Pattern{}
	pattern.Done, pattern.Remaining = s.parts(row)
	// The dates of an activity at fault may lie where it cannot work at all.
	if s.Spans(row) || a.Duration == 0 || a.Elapsed || s.Faults[a.ID] != "" {
		return pattern
	}
	worked := []project.Interval{s.Dates[row]}
	if gap := pattern.Gap(); gap.Finish > gap.Start {
		worked = []project.Interval{pattern.Done, pattern.Remaining}
	}
	for _, during := range worked {
		pattern.Pauses = append(pattern.Pauses, s.pauses(row, during)...)
		if s.keepsOwnHours(row) {
			pattern.OutOfHours = append(pattern.OutOfHours, s.outOfHours(row, during)...)
		}
	}
	return pattern
}

func (s *Scene) parts(row int) (done, remaining project.Interval) {
	dates := s.Dates[row]
	var border project.Time
	switch {
	case s.Finished(row):
		border = dates.Finish
	case !s.underWay(row):
		border = dates.Start
	default:
		done, remaining = s.Hours().Parts(row, dates)
		if s.Hours().Work(row, project.Interval{Start: done.Finish, Finish: remaining.Start}) > 0 {
			return done, remaining
		}
		// Only a night, a weekend or a pause lies between them.
		border = done.Finish
		if status := s.Project.StatusDate; status.Set {
			border = min(max(done.Finish, status.At), remaining.Start)
		}
	}
	return project.Interval{Start: dates.Start, Finish: border}, project.Interval{Start: border, Finish: dates.Finish}
}

func (s *Scene) pauses(row int, during project.Interval) []Pause {
	a := &s.Project.Activities[row]
	var pauses []Pause
	for _, found := range s.Hours().Pauses(row, during) {
		// An actual date shows that there was work then, whatever the calendars say.
		if s.Begun(row) && found.Start <= s.Dates[row].Start || s.Finished(row) && found.Finish >= during.Finish {
			continue
		}
		pause := Pause{Pause: found}
		if len(pause.Away) > 0 {
			s.findLeave(a, &pause)
		} else {
			pause.Routine = !s.holdsWorkingDay(pause.Interval)
		}
		pauses = append(pauses, pause)
	}
	return pauses
}

// HoursLasting returns the hours of a plan whose only row is this activity, not begun and with another duration.
func (s *Scene) HoursLasting(row int, duration project.Work) *hours.Plan {
	a := s.Project.Activities[row]
	a.Duration, a.Progress = duration, project.Progress{}
	alone := *s.Project
	alone.Activities = []project.Activity{a}
	return hours.Of(&alone)
}

// findLeave narrows a pause, which takes in the nights and days off around it, to the dates that cause it.
func (s *Scene) findLeave(a *project.Activity, pause *Pause) {
	leave := project.Interval{Start: pause.Finish, Finish: pause.Start}
	pause.short = true
	for _, name := range pause.Away {
		r, need := s.resource(name), a.Needs(name)
		if r.Capacity < need && !r.Unlimited {
			leave = pause.Interval
			pause.short = pause.short && r.Capacity > 0
		}
		for _, change := range r.Changes {
			if change.Capacity < need && change.From < pause.Finish && change.To > pause.Start {
				leave.Start = min(leave.Start, max(change.From, pause.Start))
				leave.Finish = max(leave.Finish, min(change.To, pause.Finish))
				pause.short = pause.short && change.Capacity > 0
			}
		}
	}
	pause.Leave = leave
	pause.Label = prose.List(pause.Away) + " away"
	if pause.short {
		pause.Label = prose.List(pause.Away) + " short"
	}
}

// outOfHours looks for work in each stretch in which the project does none.
func (s *Scene) outOfHours(row int, dates project.Interval) []project.Interval {
	// Starting early, staying late or working through lunch is not worth a mark.
	const margin = 2 * project.Hour
	var found []project.Interval
	h := s.Hours()
	if s.Begun(row) { // the plan's own hours would place only what remains
		h, row = s.HoursLasting(row, 1), 0
	}
	search := func(closed project.Interval) {
		var core project.Interval
		core.Start = max(closed.Start+margin, dates.Start)
		core.Finish = min(closed.Finish-margin, dates.Finish)
		if h.Work(row, core) <= 0 {
			return
		}
		first, _ := h.From(row, max(closed.Start, dates.Start))
		last, _ := h.Until(row, min(closed.Finish, dates.Finish))
		found = append(found, project.Interval{Start: first.Start, Finish: last.Finish})
	}
	closedSince := dates.Start.Midnight() - project.Day
	end := dates.Finish + project.Day
	for day := closedSince; day < end; day += project.Day {
		for _, shift := range s.Line.Shifts(day) {
			search(project.Interval{Start: closedSince, Finish: day + shift.From})
			closedSince = day + shift.To
		}
	}
	search(project.Interval{Start: closedSince, Finish: end})
	return found
}

// keepsOwnHours reports whether an activity runs on something other than the project's calendar.
func (s *Scene) keepsOwnHours(row int) bool {
	a := &s.Project.Activities[row]
	if !s.Project.Calendar.Dated || s.Project.IsPhase(row) {
		return false
	}
	return a.Elapsed || a.Calendar != "" || len(s.ownWeeks(a)) > 0
}

// ownWeeks returns the resources of an activity that name a calendar.
func (s *Scene) ownWeeks(a *project.Activity) []*project.Resource {
	if len(s.Project.Calendars) == 0 {
		return nil
	}
	var resources []*project.Resource
	for _, d := range a.Demands {
		if r := s.resource(d.Resource); r.Calendar != "" {
			resources = append(resources, r)
		}
	}
	return resources
}

func (s *Scene) resource(name string) *project.Resource {
	resources := s.Project.Resources
	return &resources[slices.IndexFunc(resources, func(r project.Resource) bool { return r.Name == name })]
}
