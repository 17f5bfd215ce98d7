package document

import (
	"errors"
	"math"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/prose"
)

// ReplaceCalendar replaces the project's calendar. What was typed in working days or weeks stays that
// many of them.
func (d *Draft) ReplaceCalendar(c project.Calendar) {
	old := d.Calendar
	rescale := func(w *project.Work, unit project.Unit) {
		*w = project.Work(math.Round(float64(*w) * float64(c.Length(unit)) / float64(old.Length(unit))))
	}
	for row := range d.Activities {
		a := &d.Activities[row]
		rescaleRange := keepRange(a)
		for _, length := range []*project.Work{&a.Duration, &a.Progress.Remaining, &a.Progress.Idle} {
			if !a.Elapsed && *length > 0 {
				*length = scaled(*length, c.Length(a.Unit), old.Length(a.Unit))
			}
		}
		for i := range a.OtherModes {
			if mode := &a.OtherModes[i]; !a.Elapsed {
				mode.Duration = scaled(mode.Duration, c.Length(mode.Unit), old.Length(mode.Unit))
			}
		}
		a.SetWork(a.Work) // work is counted in hours
		rescaleRange()
		for i := range a.Predecessors {
			if link := &a.Predecessors[i]; !link.Elapsed && link.Lag%old.DayLength == 0 {
				rescale(&link.Lag, project.Days)
			}
		}
	}
	d.SetCalendar(c)
}

// ReplaceNamedCalendars replaces them all. newNames holds, by its old name, the name of each that stays.
// The users of any other go back to having none.
func (d *Draft) ReplaceNamedCalendars(calendars []project.NamedCalendar, newNames map[string]string) {
	for _, old := range d.Calendars {
		_, stays := newNames[old.Name]
		if users := CalendarUsers(d.Project, old.Name); !stays && users != "" {
			d.note("Removed the calendar “%s” from %s.", old.Name, users)
		}
	}
	for k := range d.Resources {
		d.Resources[k].Calendar = newNames[d.Resources[k].Calendar]
	}
	for row := range d.Activities {
		if a := &d.Activities[row]; a.Calendar != "" {
			giveCalendar(a, newNames[a.Calendar])
		}
	}
	d.Calendars = calendars
}

// SetActivityCalendar gives a row one of the plan's calendars, or none. If its resources never work then,
// as with a weekend's work for a weekday crew, the activity's calendar is taken to be meant, and a note says so.
func (d *Draft) SetActivityCalendar(row int, name string) {
	a := &d.Activities[row]
	giveCalendar(a, name)
	if name == "" || a.IgnoresResourceCalendars || len(a.Demands) == 0 {
		return
	}
	var faults project.Faults
	_, err := solver.For(d.Project).Earliest()
	neverWorks := func(f project.Fault) bool {
		return f.Kind == project.NoWorkingTime && slices.Contains(f.Activities, a.ID)
	}
	if errors.As(err, &faults) && slices.ContainsFunc(faults, neverWorks) {
		a.IgnoresResourceCalendars = true
		d.note("%s now ignores its resources' calendars, since they do not work in the hours of “%s”.", a.Label(), name)
	}
}

func giveCalendar(a *project.Activity, name string) {
	a.Calendar = name
	if name == "" {
		a.IgnoresResourceCalendars = false
	}
}

// CalendarUsers says who names a calendar, such as "Ann and 2 activities". It is empty if nobody does.
func CalendarUsers(p *project.Project, name string) string {
	const mostNames = 2
	var users []string
	for _, r := range p.Resources {
		if r.Calendar == name {
			users = append(users, r.Name)
		}
	}
	if len(users) > mostNames {
		users = []string{Count(len(users), "resource", "resources")}
	}
	activities := 0
	for row := range p.Activities {
		if p.Activities[row].Calendar == name && !p.IsPhase(row) {
			activities++
		}
	}
	if activities > 0 {
		users = append(users, Count(activities, "activity", "activities"))
	}
	return prose.List(users)
}

// StartOn sets the start date. In a plan that counted periods, each becomes a day.
func StartOn(p *project.Project, start project.Time) {
	c := p.Calendar.Clone()
	c.Dated, c.Start, c.Periods = true, start, false
	p.SetCalendar(c)
}
