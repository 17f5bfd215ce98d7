package native

import (
	"bytes"
	"encoding/json"

	"maoa/solver/project"
)

// Write returns the file's bytes. Each activity, resource and start has a line, so that changes diff well.
func Write(c Contents) ([]byte, error) {
	p := c.Project
	var w writer
	w.WriteString("{\n")
	w.field("format", formatName)
	w.field("version", version)
	w.field("name", p.Name)
	cal, err := json.MarshalIndent(calendarOf(&p.Calendar), "  ", "  ")
	w.WriteString(`  "calendar": ` + string(cal) + ",\n")
	w.field("solver", solverOf(c.Settings))
	w.list("resources", len(p.Resources), ",", func(k int) any { return resourceOf(&p.Resources[k], &p.Calendar) })
	w.list("activities", len(p.Activities), ",", func(row int) any { return activityOf(&p.Activities[row], &p.Calendar) })
	var starts []start
	for row, span := range c.Schedule {
		if !p.IsPhase(row) {
			starts = append(starts, start{p.Activities[row].ID, p.Calendar.FormatWork(span.Start)})
		}
	}
	w.list("schedule", len(starts), "", func(i int) any { return starts[i] })
	w.WriteString("}\n")
	if err == nil {
		err = w.err
	}
	return w.Bytes(), err
}

type writer struct {
	bytes.Buffer
	err error
}

func (w *writer) value(v any) {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(v); err != nil {
		w.err = err
		return
	}
	w.Truncate(w.Len() - len("\n"))
}

func (w *writer) field(name string, v any) {
	w.WriteString(`  "` + name + `": `)
	w.value(v)
	w.WriteString(",\n")
}

func (w *writer) list(name string, count int, end string, item func(i int) any) {
	w.WriteString(`  "` + name + `": [`)
	for i := range count {
		if i > 0 {
			w.WriteString(",")
		}
		w.WriteString("\n    ")
		w.value(item(i))
	}
	if count > 0 {
		w.WriteString("\n  ")
	}
	w.WriteString("]" + end + "\n")
}

func calendarOf(c *project.Calendar) calendar {
	out := calendar{Periods: c.Periods, MinutesPerDay: c.DayLength, MinutesPerWeek: c.WeekLength, Week: &week{}, Exceptions: []exception{}}
	if c.Dated {
		out.Start = project.FormatDate(c.Start, project.Start)
	}
	for day, hours := range out.Week.days() {
		*hours = project.FormatShifts(c.Week[day])
	}
	for _, e := range c.Exceptions {
		out.Exceptions = append(out.Exceptions, exception{
			e.Name, project.FormatDate(e.From, project.Start), project.FormatDate(e.To, project.Finish), project.FormatShifts(e.Shifts),
		})
	}
	return out
}

func solverOf(s project.Settings) solver {
	out := solver{Variant: s.Variant, Groups: s.Groups, GroupSize: s.GroupSize, Schedules: s.Schedules, Seed: s.Seed}
	if s.RhoSet {
		out.Rho = &s.Rho
	}
	if s.Time > 0 {
		out.Time = s.Time.String()
	}
	return out
}

func resourceOf(r *project.Resource, c *project.Calendar) resource {
	out := resource{Name: r.Name, Capacity: json.Number(r.Capacity.String())}
	for _, ch := range r.Changes {
		out.Changes = append(out.Changes, change{c.FormatTime(ch.From, project.Start), c.FormatTime(ch.To, project.Finish), json.Number(ch.Capacity.String())})
	}
	return out
}

func activityOf(a *project.Activity, c *project.Calendar) activity {
	out := activity{
		ID: a.ID, Name: a.Name, Level: a.Level, Duration: c.FormatDuration(a.Duration, a.Unit), Notes: a.Notes,
		NotBefore: c.FormatLimit(a.NotBefore, project.Start), Pin: c.FormatLimit(a.Pin, project.Start), Deadline: c.FormatLimit(a.Deadline, project.Finish),
	}
	for _, l := range a.Predecessors {
		after := link{ID: l.From}
		if l.Type != project.FS {
			after.Type = l.Type.String()
		}
		if l.Lag != 0 {
			after.Lag = c.FormatWork(l.Lag)
		}
		out.After = append(out.After, after)
	}
	for _, d := range a.Demands {
		out.Needs = append(out.Needs, need{d.Resource, json.Number(d.Amount.String())})
	}
	if b := a.Baseline; b.Set {
		out.Baseline = &interval{c.FormatTime(b.Start, project.Start), c.FormatTime(b.Finish, project.Finish)}
	}
	return out
}
