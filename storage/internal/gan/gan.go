// Package gan reads GanttProject files.
package gan

import (
	"errors"
	"math"
	"strings"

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
	line   *project.Timeline
}

// Read parses a .gan file.
func Read(content string, notes *report.Report) (*project.Project, error) {
	var doc document
	if err := xmlfile.Decode(content, "<task ", &doc); err != nil {
		return nil, err
	}
	if doc.PlannerVersion != "" || doc.PlannerStart != "" {
		return nil, errors.New("this is a GNOME Planner file, which cannot be read: " +
			"copy its tasks into a table with Name, Duration and Predecessors columns, and import that")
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
	r.line = r.p.Calendar.Timeline()
	pulled := r.addLinks()
	r.readProperties(doc.Properties)
	r.readProgress()
	r.readBaseline(doc.Baselines)
	r.holdStarts(pulled)
	r.addResources(&doc)
	if len(doc.Vacations) > 0 && r.Err == nil {
		r.notePauses()
	}
	r.readCosts()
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
		a.Duration = r.duration(t)
		if xmlfile.True(t.HasEarliest) {
			a.NotBefore = r.date("the earliest begin", t.Earliest)
		}
		r.p.Activities = append(r.p.Activities, a)
		r.tasks = append(r.tasks, &tasks[i])
		r.starts = append(r.starts, r.date("the start", t.Start))
		r.addTasks(t.Tasks, level+1)
	}
}

func (r *reader) duration(t *task) project.Work {
	if xmlfile.True(t.Meeting) {
		return 0
	}
	return project.Work(r.Int("the duration", t.Duration, 0)) * r.p.Calendar.DayLength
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

func (r *reader) addResources(doc *document) {
	index, taken, rows := map[string]int{}, map[string]bool{}, r.p.Rows()
	for k, in := range doc.Resources[:min(len(doc.Resources), project.MaxResources+1)] {
		r.Line = in.Line
		added := r.notes.AddResource(r.p, taken, in.Value.Name, project.One)
		added.Rate = r.rateOf(&in.Value, added.Name)
		index[in.Value.ID] = k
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
		from, to := r.date("the start of leave", lined.Value.Start), r.date("the end of leave", lined.Value.End)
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
	times := placing.Of(r.p)
	for row, start := range r.starts {
		a := &r.p.Activities[row]
		if !start.Set || a.Duration == 0 || a.Progress.Finished() {
			continue
		}
		if times.Pauses(row, r.drawn(start.At, a.Duration)) {
			r.notes.Moves(a, "it pauses for leave, which in GanttProject moves nothing")
		}
	}
}
