package table

import (
	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/storage/internal/report"
)

const changesSheet = "Date changes"

// Changes is a dated plan's timetable beside older dates, for taking back to the tool that those came from.
type Changes struct {
	Project   *project.Project
	Timetable project.Timetable
	Old       *report.Imported
}

// CSV writes a row for each activity.
func (c Changes) CSV() ([]byte, error) { return csvForExcel(c.rows()) }

// XLSX writes the same rows as a workbook.
func (c Changes) XLSX() ([]byte, error) {
	return writeWorkbook(tab{name: changesSheet, rows: storable(c.rows())})
}

func (c Changes) rows() [][]cell {
	p, times := c.Project, hours.Of(c.Project.Resolved(c.Timetable))
	rows := [][]cell{texts("Activity ID", "Name", "Old start", "Old finish", "New start", "New finish",
		"Start shift (days)", "Finish shift (days)", "Old dates from")}
	for row, booking := range c.Timetable {
		if p.IsPhase(row) {
			continue
		}
		a := &p.Activities[row]
		old := c.Old.Dates[a.ID]
		source := cell{}
		if old.Start.Set || old.Finish.Set {
			source.text = c.Old.File
		}
		rows = append(rows, []cell{
			{text: string(a.ID)}, {text: a.Name},
			optionalDate(old.Start, project.Start), optionalDate(old.Finish, project.Finish),
			date(booking.Start, project.Start), date(booking.Finish, project.Finish),
			c.shift(times, row, old.Start, booking.Start, project.Start),
			c.shift(times, row, old.Finish, booking.Finish, project.Finish),
			source,
		})
	}
	return rows
}

func optionalDate(l project.Limit, edge project.Edge) cell {
	if !l.Set {
		return cell{}
	}
	return date(l.At, edge)
}

// shift is how much later a date has become, in days of the activity's own working time.
func (c Changes) shift(times *hours.Plan, row int, old project.Limit, now project.Time, edge project.Edge) cell {
	if !old.Set {
		return cell{}
	}
	a := &c.Project.Activities[row]
	// A file that gives a milestone a day, but no time, cannot say which end of the day it means.
	day := func(t project.Time) project.Time { return (t - project.Time(edge)).Midnight() }
	if a.Duration == 0 && old.At == old.At.Midnight() && day(old.At) == day(now) {
		return number(0)
	}
	work := times.Work(row, project.Interval{Start: min(old.At, now), Finish: max(old.At, now)})
	if now < old.At {
		work = -work
	}
	dayLength := c.Project.Calendar.DayLength
	if a.Elapsed {
		dayLength = project.Work(project.Day)
	}
	return number(float64(work) / float64(dayLength))
}
