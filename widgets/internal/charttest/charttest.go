// Package charttest makes plans with calendars, and their scenes, for the tests of the charts.
package charttest

import (
	"testing"
	"time"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

// March returns an hour of a day in March 2027, which begins on a Monday. Days past 31 are in April.
func March(day int, hour project.Time) project.Time {
	return project.TimeOf(time.Date(2027, time.March, day, int(hour), 0, 0, 0, time.UTC))
}

// Plan is projecttest.Plan from 1 March 2027. Its activities may pause, and it has the calendars
// "No Fridays", "Mornings", "Weekends" and "Nights".
func Plan(resources string, rows ...string) *project.Project {
	const office = "08:00-12:00, 13:00-17:00"
	p := projecttest.Plan(resources, rows...)
	dated := p.Calendar
	dated.Dated, dated.Start = true, March(1, 0)
	p.SetCalendar(dated)
	weekdays := []time.Weekday{time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday}
	p.Calendars = []project.NamedCalendar{
		{Name: "No Fridays", Week: plantest.Week(office, weekdays[:4]...)},
		{Name: "Mornings", Week: plantest.Week("08:00-12:00", weekdays...)},
		{Name: "Weekends", Week: plantest.Week(office, time.Saturday, time.Sunday)},
		{Name: "Nights", Week: plantest.Week("22:00-06:00", weekdays...)},
	}
	for row := range p.Activities {
		p.Activities[row].Pauses = !p.IsPhase(row)
	}
	return p
}

// Leave gives a resource leave from one day of March to another.
func Leave(p *project.Project, resource, first, last int) {
	r := &p.Resources[resource]
	r.Changes = append(r.Changes, project.CapacityChange{From: March(first, 0), To: March(last+1, 0)})
}

// Holiday closes the project from one day of March to another.
func Holiday(p *project.Project, name string, first, last int) {
	holiday := project.Exception{Name: name, From: March(first, 0), To: March(last+1, 0)}
	p.Calendar.Exceptions = append(p.Calendar.Exceptions, holiday)
}

// Scene levels a plan.
func Scene(tb testing.TB, p *project.Project) *chart.Scene {
	tb.Helper()
	scheduler := solver.For(p)
	timetable, err := scheduler.Level()
	if err != nil {
		tb.Fatal(err)
	}
	leeway, err := scheduler.Leeways(timetable)
	if err != nil {
		tb.Fatal(err)
	}
	return chart.SceneOf(p, timetable, leeway, nil)
}

// Team returns the refit of a shop, which has every kind of calendar, pause and elapsed time.
func Team() *project.Project {
	p := Plan("Ann;Ben;Cleo;Night crew[2];Fitters[3];Van",
		"Design",
		" Survey the shop|3d||Ben;Van",
		" Draw the layout|9d|2|Ann",
		" Order fittings|3d|2|Cleo",
		"Build",
		" Strip out|7d|2|Night crew[2];Van[2]",
		" Pour the floor|2d|6|Fitters[2];Van",
		" Floor cures|7ed|7",
		" Rewire|14d|2|Ben",
		" Switch the mains over|2d|9|Fitters",
		" Fit counters|6d|3;4;8|Fitters[2];Ann",
		" Paint|3d|8|Fitters",
		" Hang signs|1d|12+2ed|Cleo;Van",
		"Inspection|0|10",
		"Opening day|0|5",
	)
	p.Name = "Shop refit"
	p.Resources[0].Calendar = "No Fridays"
	p.Resources[2].Calendar = "Mornings"
	p.Resources[3].Calendar = "Nights"
	p.Resources[5].Unlimited = true
	p.Activities[5].Calendar, p.Activities[5].IgnoresResourceCalendars = "Nights", true
	p.Activities[9].Calendar, p.Activities[9].IgnoresResourceCalendars = "Weekends", true
	p.Activities[13].Deadline = project.LimitAt(March(34, 0))
	p.Activities[14].Pin = project.LimitAt(March(41, 0))
	Leave(p, 0, 10, 10)
	Leave(p, 1, 15, 19)
	Holiday(p, "Good Friday", 26, 26)
	Holiday(p, "Easter Monday", 29, 29)
	return p
}

// Begin gives a row an actual start at the beginning of a day's work, and so many days remaining.
func Begin(p *project.Project, row, day int, remaining project.Work) {
	start := project.LimitAt(March(day, 8))
	p.Activities[row].Progress = project.Progress{Start: start, Remaining: remaining * p.Calendar.DayLength}
}

// Finish gives a row actual dates from one day of March to another. A milestone is at the end of the last.
func Finish(p *project.Project, row, first, last int) {
	a := &p.Activities[row]
	a.Progress = project.Progress{Start: project.LimitAt(March(first, 8)), Finish: project.LimitAt(March(last, 17))}
	if a.Duration == 0 {
		a.Progress.Start = a.Progress.Finish
	}
}

// Running returns a house on 22 March, with every kind of progress: early, out of sequence, overlapping on
// one resource, stopped, and a firm pin that is overrun.
func Running() *project.Project {
	p := Plan("Ann;Crew[2];Joiner;Electrician",
		"Preparation",
		" Survey the plot|3d||Ann",
		" Apply for the permit|4d|2|Ann",
		" Permit granted|0|3",
		"Structure",
		" Dig foundations|4d|4|Crew[2]",
		" Lay drains|3d|4|Crew",
		" Raise the walls|10d|6|Crew[2]",
		" Build roof trusses|9d|4|Joiner",
		" Fit the roof|4d|8;9|Crew;Joiner",
		"Interior",
		" First wiring|6d|8|Electrician",
		" Plaster|4d|10;12|Crew",
		" Plaster dries|5ed|13",
		" Order the kitchen|3d|4|Ann",
		" Fit the kitchen|3d|14;15|Joiner",
		"Roof inspection|1d|10|Ann",
		"Handover|0|11;17",
	)
	p.Name = "Garden house"
	p.StatusDate = project.LimitAt(March(22, 0))
	Leave(p, 2, 17, 18)
	Finish(p, 1, -3, 1)
	Finish(p, 2, 2, 5)
	Finish(p, 3, 5, 5)
	Finish(p, 5, 8, 12)
	Finish(p, 6, 4, 10)
	Begin(p, 7, 15, 6)
	Begin(p, 8, 10, 3)
	Begin(p, 11, 17, 4)
	p.Activities[14].AsLateAsPossible = true
	p.Activities[16].Pin, p.Activities[16].FirmPin = project.LimitAt(March(31, 0)), true
	return p
}
