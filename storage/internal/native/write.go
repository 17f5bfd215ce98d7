package native

import (
	"bytes"
	"encoding/json"

	"maoa/solver/project"
)

// Write returns the file's bytes. Each activity, resource and booking has a line, so that changes diff well.
func Write(c Contents) ([]byte, error) {
	p := c.Project
	var w writer
	w.WriteString("{\n")
	w.field("format", formatName)
	w.field("version", version)
	w.field("name", p.Name)
	w.block("calendar", calendarOf(&p.Calendar))
	if len(p.Calendars) > 0 {
		w.block("calendars", namedCalendarsOf(p.Calendars))
	}
	if p.LagsOnPredecessor {
		w.field("lag_calendar", predecessors)
	}
	if p.StatusDate.Set {
		w.field("status_date", p.Calendar.FormatLimit(p.StatusDate, project.Start))
	}
	if p.ProgressOverridesLinks {
		w.field("progress_overrides_links", true)
	}
	if p.P6Rules {
		w.field("p6_rules", true)
	}
	w.costsAndRange(p)
	if len(p.Fields) > 0 {
		w.field("fields", p.Fields)
	}
	w.field("solver", solverOf(c.Settings))
	w.list("resources", len(p.Resources), ",", func(k int) any { return resourceOf(&p.Resources[k], &p.Calendar) })
	w.list("activities", len(p.Activities), ",", func(i int) any { return activityOf(&p.Activities[i], p) })
	w.imported(p, c.Imported)
	if c.Unlevelled {
		w.field("unlevelled", true)
	}
	bookings := bookingsOf(p, c.Timetable)
	w.list("schedule", len(bookings), "", func(i int) any { return bookings[i] })
	w.WriteString("}\n")
	return w.Bytes(), w.err
}

type writer struct {
	bytes.Buffer
	err error
}

// value writes v on one line, or with an indent over several.
func (w *writer) value(v any, indent string) {
	encoder := json.NewEncoder(w)
	encoder.SetIndent(indent, indent)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(v); err != nil {
		w.err = err
		return
	}
	w.Truncate(w.Len() - len("\n"))
}

func (w *writer) field(name string, v any) { w.member(name, v, "") }
func (w *writer) block(name string, v any) { w.member(name, v, "  ") }

func (w *writer) member(name string, v any, indent string) {
	w.WriteString(`  "` + name + `": `)
	w.value(v, indent)
	w.WriteString(",\n")
}

func (w *writer) list(name string, count int, end string, item func(i int) any) {
	w.WriteString(`  "` + name + `": [`)
	for i := range count {
		if i > 0 {
			w.WriteString(",")
		}
		w.WriteString("\n    ")
		w.value(item(i), "")
	}
	if count > 0 {
		w.WriteString("\n  ")
	}
	w.WriteString("]" + end + "\n")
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

func amountOf(a project.Amount) json.Number { return json.Number(a.String()) }

func resourceOf(r *project.Resource, c *project.Calendar) resource {
	out := resource{Name: r.Name, Capacity: amountOf(r.Capacity), Unlimited: r.Unlimited, Calendar: r.Calendar}
	out.Skills, out.UsedUp = r.Skills, r.UsedUp
	out.Rate = moneyOf(r.Rate)
	for _, in := range r.Changes {
		out.Changes = append(out.Changes, change{
			From:     c.FormatTime(in.From, project.Start),
			To:       c.FormatTime(in.To, project.Finish),
			Capacity: amountOf(in.Capacity),
		})
	}
	return out
}

func activityOf(a *project.Activity, p *project.Project) activity {
	c := &p.Calendar
	out := activity{
		ID: a.ID, Name: a.Name, Level: a.Level, Notes: a.Notes,
		Duration:                 a.FormatDuration(c),
		Optimistic:               estimateOf(a.Optimistic, a, c),
		Pessimistic:              estimateOf(a.Pessimistic, a, c),
		Cost:                     moneyOf(a.Cost),
		BaselineCost:             moneyOf(a.Baseline.Cost),
		Calendar:                 a.Calendar,
		IgnoresResourceCalendars: a.IgnoresResourceCalendars,
		NeverCrossesLeave:        !a.Pauses,
		NotBefore:                c.FormatLimit(a.NotBefore, project.Start),
		Pin:                      c.FormatLimit(a.Pin, project.Start),
		FirmPin:                  a.FirmPin,
		AsLateAsPossible:         a.AsLateAsPossible,
		LevelOfEffort:            a.LevelOfEffort,
		StartMilestone:           a.StartMilestone,
		Progress:                 progressOf(a, c),
		Deadline:                 c.FormatLimit(a.Deadline, project.Finish),
		Fields:                   p.FieldsOf(a),
	}
	for _, l := range a.Predecessors {
		after := link{ID: l.From}
		if l.Type != project.FS {
			after.Type = l.Type.String()
		}
		if l.Lag != 0 {
			after.Lag = l.FormatLag(c)
		}
		out.After = append(out.After, after)
	}
	out.Needs = needsOf(a.Demands)
	out.addChoices(a, c)
	if b := a.Baseline; b.Set {
		out.Baseline = &interval{c.FormatTime(b.Start, project.Start), c.FormatTime(b.Finish, project.Finish)}
	}
	return out
}
