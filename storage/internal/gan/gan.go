// Package gan reads GanttProject files.
package gan

import (
	"errors"
	"math"
	"strings"
	"time"

	"maoa/solver/project"
	"maoa/storage/internal/placing"
	"maoa/storage/internal/report"
	"maoa/storage/internal/xmlfile"
)

type reader struct {
	xmlfile.Fields
	p      *project.Project
	notes  *report.Report
	tasks  []*xmlfile.Lined[task] // by row
	starts []project.Limit
}

// Read parses a .gan file.
func Read(content string, notes *report.Report) (*project.Project, error) {
	var doc document
	if err := xmlfile.Decode(content, "<task ", &doc); err != nil {
		return nil, err
	}
	r := reader{p: project.New(), notes: notes}
	r.p.Name = doc.Name
	r.addTasks(doc.Tasks, 0)
	if r.Err == nil && len(r.tasks) == 0 {
		return nil, errors.New("the file has no tasks, so there is nothing to schedule")
	}
	r.readCalendar(&doc)
	if r.Err == nil {
		r.Err = r.p.Calendar.Validate()
	}
	if r.Err != nil {
		return nil, r.Err
	}
	r.holdStarts(r.addLinks())
	r.addResources(&doc)
	if len(doc.Vacations) > 0 && r.Err == nil {
		r.notePauses()
	}
	if len(doc.Baselines) > 0 {
		notes.Add("the file's baselines were dropped")
	}
	return r.p, r.Err
}

func (r *reader) addTasks(tasks []xmlfile.Lined[task], level int) {
	for i := range tasks {
		t := &tasks[i].Value
		if r.Line = tasks[i].Line; level > project.MaxLevel {
			r.Fail("tasks are nested deeper than the limit of %d phases", project.MaxLevel)
			return
		}
		a := project.Activity{ID: project.ID(strings.TrimSpace(t.ID)), Name: report.OneLine(t.Name), Notes: t.Notes}
		a.Level, a.Pauses = level, true
		if !xmlfile.True(t.Meeting) {
			a.Duration = project.Work(r.Int("the duration", t.Duration, 0)) * r.p.Calendar.DayLength
		}
		if xmlfile.True(t.HasEarliest) {
			a.NotBefore = r.Date("the earliest begin", t.Earliest)
		}
		if len(t.Tasks) == 0 && r.Number("the completion", t.Complete, 0) > 0 {
			r.notes.About(&a, "its progress (%s%%) was dropped", t.Complete)
		}
		r.p.Activities = append(r.p.Activities, a)
		r.tasks = append(r.tasks, &tasks[i])
		r.starts = append(r.starts, r.Date("the start", t.Start))
		r.addTasks(t.Tasks, level+1)
	}
}

func (r *reader) readCalendar(doc *document) {
	c := &r.p.Calendar
	var last project.Time
	for _, start := range r.starts {
		if start.Set {
			if !c.Dated || start.At < c.Start {
				c.Dated, c.Start = true, start.At
			}
			last = max(last, start.At)
		}
	}
	workday, w := c.Week[time.Monday], doc.Week
	for weekday, off := range []string{w.Sun, w.Mon, w.Tue, w.Wed, w.Thu, w.Fri, w.Sat} {
		if off == "0" || xmlfile.True(doc.OnlyShowWeekends.Value) {
			c.Week[weekday] = workday
		} else if off != "" {
			c.Week[weekday] = nil
		}
	}
	const yearsAhead = 10
	for _, lined := range doc.Days {
		d := lined.Value
		r.Line = lined.Line
		e := project.Exception{Name: report.OneLine(d.Name)}
		if d.Type == "WORKING_DAY" {
			e.Shifts = workday
		} else if d.Type != "HOLIDAY" && d.Type != "" {
			continue
		}
		from, to := r.Int("the year", d.Year, c.Start.Clock().Year()), r.Int("the year", d.Year, last.Clock().Year()+yearsAhead)
		month, date := time.Month(r.Int("the month", d.Month, 1)), r.Int("the day", d.Date, 1)
		if from < to {
			r.notes.Add("the yearly holiday on %d %s was entered for %d to %d", date, month, from, to)
		}
		for year := from; year <= to && len(c.Exceptions) <= project.MaxExceptionDays; year++ {
			if t := time.Date(year, month, date, 0, 0, 0, 0, time.UTC); t.Day() == date {
				e.From, e.To = project.TimeOf(t), project.TimeOf(t)+project.Day
				c.Exceptions = append(c.Exceptions, e)
			}
		}
	}
}

// addLinks reports which rows a strong link pulls tight against its predecessor.
func (r *reader) addLinks() (pulled []bool) {
	rows := r.p.Rows()
	pulled = make([]bool, len(r.tasks))
	for from, t := range r.tasks {
		r.Line = t.Line
		for _, d := range t.Value.Successors {
			linkType, known := linkTypes[r.Int("a link's type", d.Type, 2)]
			if !known {
				r.Fail("a link's type is %s; it must be 1 to 4", d.Type)
			}
			to, found := rows[project.ID(strings.TrimSpace(d.ID))]
			if !found {
				r.notes.About(&r.p.Activities[from], "its link to task %s was dropped: there is no such task", d.ID)
				continue
			}
			lag := project.Work(r.Int("a link's lag", d.Difference, 0)) * r.p.Calendar.DayLength
			a := &r.p.Activities[to]
			a.Predecessors = append(a.Predecessors, project.Link{From: r.p.Activities[from].ID, Type: linkType, Lag: lag})
			pulled[to] = pulled[to] || d.Hardness != "Rubber"
		}
	}
	return pulled
}

// holdStarts keeps in place the tasks that in GanttProject stay where the user put them.
func (r *reader) holdStarts(pulled []bool) {
	line := r.p.Calendar.Timeline()
	for row, parent := range r.p.Parents() {
		a, start := &r.p.Activities[row], r.starts[row]
		if pulled[row] = pulled[row] || parent >= 0 && pulled[parent]; r.p.IsPhase(row) {
			continue
		}
		r.notes.State(a, start, project.Limit{})
		if !pulled[row] && start.Set && line.Work(start.At) > 0 && start.At > a.NotBefore.At {
			a.NotBefore = start
			r.notes.About(a, "no strong link places it, so its start became a “not before” date")
		}
	}
}

func (r *reader) addResources(doc *document) {
	index, taken, rows := map[string]int{}, map[string]bool{}, r.p.Rows()
	for k, in := range doc.Resources[:min(len(doc.Resources), project.MaxResources+1)] {
		r.notes.AddResource(r.p, taken, in.Name, project.One)
		index[in.ID] = k
	}
	for _, lined := range doc.Allocations {
		in := lined.Value
		r.Line = lined.Line
		row, hasTask := rows[project.ID(in.Task)]
		k, hasResource := index[in.Resource]
		if !hasTask || !hasResource {
			r.notes.Add("line %d: an assignment was dropped: its task or resource is not in the file", r.Line)
			continue
		}
		load := r.Number("the load", in.Load, 100)
		if load != math.Round(load) {
			r.notes.About(&r.p.Activities[row], "its load of %v%% was rounded to a whole percent", load)
		}
		report.AddDemand(&r.p.Activities[row], r.p.Resources[k].Name, project.Amount(math.Round(load)))
	}
	for _, lined := range doc.Vacations {
		r.Line = lined.Line
		from, to := r.Date("the start of leave", lined.Value.Start), r.Date("the end of leave", lined.Value.End)
		k, known := index[lined.Value.Resource]
		if !known || !from.Set || !r.p.Calendar.Dated {
			r.notes.Add("line %d: leave was dropped: it lacks a resource or dates", r.Line)
			continue
		}
		leave := project.CapacityChange{From: from.At, To: max(to.At, from.At+project.Day)}
		r.p.Resources[k].Changes = append(r.p.Resources[k].Changes, leave)
	}
	r.notes.TidyPhases(r.p)
	// The file has no capacities. A resource is one person, unless a task alone asks for more.
	larger := map[string]bool{}
	for row := range r.p.Activities {
		for _, d := range r.p.Activities[row].Demands {
			larger[d.Resource] = larger[d.Resource] || d.Amount > project.One
		}
	}
	if len(r.p.Resources) > 0 {
		r.notes.Add("GanttProject states no capacities; each resource counts as one person")
	}
	r.notes.GuessCapacities(r.p, larger)
}

// notePauses tells of each task that GanttProject draws straight through someone's leave.
func (r *reader) notePauses() {
	if r.Err = r.p.Validate(); r.Err != nil {
		return
	}
	times, line := placing.Of(r.p), r.p.Calendar.Timeline()
	for row, start := range r.starts {
		a := &r.p.Activities[row]
		if !start.Set || a.Duration == 0 {
			continue
		}
		drawn := project.Interval{Start: start.At, Finish: line.Time(line.Work(start.At)+a.Duration, project.Finish)}
		if times.Pauses(row, drawn) {
			r.notes.Moves(a, "it pauses for leave, which in GanttProject moves nothing")
		}
	}
}
