package projecttest

import (
	"time"

	"maoa/solver/project"
	"maoa/solver/project/plantest"
)

func (g *generator) allowPauses() {
	for row := range g.p.Activities {
		g.p.Activities[row].Pauses = !g.p.IsPhase(row) && !g.oneIn(5)
	}
}

// addCalendars gives every calendar some of Tuesday's office hours, so that any can work together.
func (g *generator) addCalendars() {
	const office = "08:00-12:00, 13:00-17:00"
	p := g.p
	nights := plantest.Week("22:00-06:00", time.Wednesday, time.Thursday, time.Sunday)
	nights[time.Tuesday] = must(project.ParseShifts(office))
	p.Calendars = []project.NamedCalendar{
		{Name: "Part time", Week: plantest.Week(office, time.Monday, time.Tuesday, time.Thursday)},
		{Name: "Mornings", Week: plantest.Week("08:00-12:00", time.Tuesday, time.Wednesday, time.Thursday, time.Friday)},
		{Name: "Weekends", Week: plantest.Week(office, time.Tuesday, time.Saturday, time.Sunday), WorksHolidays: true},
		{Name: "Nights", Week: nights},
	}
	if p.Calendar.Dated {
		monday := p.Calendar.Start + 7*project.Day
		p.Calendars[0].Exceptions = []project.Exception{{Name: "Course", From: monday, To: monday + project.Day}}
	}
	p.LagsOnPredecessor = g.oneIn(3)
	anyCalendar := func() string { return p.Calendars[g.rng.IntN(len(p.Calendars))].Name }
	for k := range p.Resources {
		if g.oneIn(2) {
			p.Resources[k].Calendar = anyCalendar()
		}
		p.Resources[k].Unlimited = g.oneIn(8)
	}
	for row := range p.Activities {
		a := &p.Activities[row]
		for i := range a.Predecessors {
			if link := &a.Predecessors[i]; link.Lag != 0 && g.oneIn(3) {
				link.Lag, link.Elapsed = 3*link.Lag, true
			}
		}
		switch {
		case p.IsPhase(row):
		case g.oneIn(8) && a.Duration > 0:
			a.Duration, a.Elapsed = 3*a.Duration, true
		case g.oneIn(4):
			a.Calendar, a.IgnoresResourceCalendars = anyCalendar(), g.oneIn(3)
		}
	}
}
