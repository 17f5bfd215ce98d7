package native

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"maoa/solver/project"
	"maoa/storage/internal/report"
)

// Read parses a project file. It refuses a field that it does not know, since saving would lose it.
func Read(content string, notes *report.Report) (Contents, error) {
	var head struct {
		Format  string `json:"format"`
		Version int    `json:"version"`
	}
	switch err := json.Unmarshal([]byte(content), &head); {
	case err != nil:
		return Contents{}, locate(content, err)
	case head.Format != formatName || head.Version < 1:
		return Contents{}, errors.New("this JSON file is not a MAOA Planner project: it lacks the format and version fields")
	case head.Version > version:
		return Contents{}, fmt.Errorf("a newer MAOA Planner saved this file (format version %d; this one reads up to %d): update to open it", head.Version, version)
	}
	standard := project.StandardCalendar()
	doc := document{Calendar: calendar{MinutesPerDay: standard.DayLength, MinutesPerWeek: standard.WeekLength}, Solver: solver{Variant: project.Tuned, Seed: 1}}
	decoder := json.NewDecoder(strings.NewReader(content))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&doc); err != nil {
		return Contents{}, locate(content, err)
	}
	r := reader{calendar: standard}
	return r.contents(&doc, notes)
}

func locate(content string, err error) error {
	offset, cause := int64(-1), strings.TrimPrefix(err.Error(), "json: ")
	var syntax *json.SyntaxError
	var mistyped *json.UnmarshalTypeError
	if errors.As(err, &syntax) {
		offset = syntax.Offset
	} else if errors.As(err, &mistyped) {
		offset, cause = mistyped.Offset, fmt.Sprintf("%s cannot be a JSON %s", mistyped.Field, mistyped.Value)
	} else if name, unknown := strings.CutPrefix(cause, "unknown field "); unknown {
		offset = int64(strings.Index(content, name))
	}
	if offset < 0 {
		return errors.New(cause)
	}
	return fmt.Errorf("line %d: %s", 1+strings.Count(content[:min(int(offset), len(content))], "\n"), cause)
}

// reader converts fields, and keeps the first error with the place where it arose.
type reader struct {
	calendar project.Calendar
	place    func() string
	err      error
}

func (r *reader) check(err error) {
	if err != nil && r.err == nil {
		r.err = fmt.Errorf("%s: %w", r.place(), err)
	}
}

func (r *reader) at(place string) { r.place = func() string { return place } }

func (r *reader) amount(n json.Number) project.Amount {
	amount, err := project.ParseAmount(n.String())
	r.check(err)
	return amount
}

func (r *reader) date(text string, edge project.Edge) project.Time {
	t, err := project.ParseDate(text, edge)
	r.check(err)
	return t
}

func (r *reader) time(text string, edge project.Edge) project.Time {
	t, err := r.calendar.ParseTime(text, edge)
	r.check(err)
	return t
}

func (r *reader) limit(text string, edge project.Edge) project.Limit {
	limit, err := r.calendar.ParseLimit(text, edge)
	r.check(err)
	return limit
}

func (r *reader) shifts(text string) []project.Shift {
	shifts, err := project.ParseShifts(text)
	r.check(err)
	return shifts
}

func (r *reader) contents(doc *document, notes *report.Report) (Contents, error) {
	if r.readCalendar(&doc.Calendar); r.err != nil {
		return Contents{}, r.err
	}
	p := &project.Project{Name: doc.Name, Calendar: r.calendar}
	for _, in := range doc.Resources {
		r.at("resource “" + in.Name + "”")
		out := project.Resource{Name: in.Name, Capacity: r.amount(in.Capacity)}
		for _, c := range in.Changes {
			out.Changes = append(out.Changes, project.CapacityChange{From: r.time(c.From, project.Start), To: r.time(c.To, project.Finish), Capacity: r.amount(c.Capacity)})
		}
		p.Resources = append(p.Resources, out)
	}
	for i := range doc.Activities {
		p.Activities = append(p.Activities, r.activity(&doc.Activities[i]))
	}
	c := Contents{Project: p, Settings: r.settings(&doc.Solver)}
	if r.err == nil {
		r.err = p.Validate()
	}
	if r.err == nil && len(doc.Schedule) > 0 {
		c.Schedule = r.schedule(p, doc.Schedule, notes)
	}
	return c, r.err
}

func (r *reader) readCalendar(in *calendar) {
	r.at("calendar")
	c := &r.calendar
	c.Periods, c.DayLength, c.WeekLength = in.Periods, in.MinutesPerDay, in.MinutesPerWeek
	if c.Dated = in.Start != ""; c.Dated {
		c.Start = r.date(in.Start, project.Start)
	}
	if in.Week != nil {
		for day, hours := range in.Week.days() {
			c.Week[day] = r.shifts(*hours)
		}
	}
	for _, e := range in.Exceptions {
		c.Exceptions = append(c.Exceptions, project.Exception{Name: e.Name, From: r.date(e.From, project.Start), To: r.date(e.To, project.Finish), Shifts: r.shifts(e.Hours)})
	}
	r.check(c.Validate())
}

func (r *reader) activity(in *activity) project.Activity {
	a := project.Activity{ID: in.ID, Name: in.Name, Level: in.Level, Notes: in.Notes}
	r.place = a.Label
	var err error
	a.Duration, a.Unit, err = r.calendar.ParseDuration(cmp.Or(in.Duration, "0"), project.Days)
	r.check(err)
	a.NotBefore, a.Pin, a.Deadline = r.limit(in.NotBefore, project.Start), r.limit(in.Pin, project.Start), r.limit(in.Deadline, project.Finish)
	for _, l := range in.After {
		linkType, known := project.ParseLinkType(cmp.Or(l.Type, "FS"))
		if !known {
			r.check(fmt.Errorf("the link type “%s” is not FS, SS, FF or SF", l.Type))
		}
		lag, err := r.calendar.ParseLag(l.Lag, project.Days)
		r.check(err)
		a.Predecessors = append(a.Predecessors, project.Link{From: l.ID, Type: linkType, Lag: lag})
	}
	for _, n := range in.Needs {
		a.Demands = append(a.Demands, project.Demand{Resource: n.Resource, Amount: r.amount(n.Amount)})
	}
	if b := in.Baseline; b != nil {
		a.Baseline = project.Baseline{Interval: project.Interval{Start: r.time(b.Start, project.Start), Finish: r.time(b.Finish, project.Finish)}, Set: true}
	}
	return a
}

func (r *reader) settings(in *solver) project.Settings {
	r.at("solver")
	s := project.Settings{Variant: in.Variant, Parameters: project.Parameters{Groups: in.Groups, GroupSize: in.GroupSize}, Schedules: in.Schedules, Seed: in.Seed}
	if s.RhoSet = in.Rho != nil; s.RhoSet {
		s.Rho = *in.Rho
	}
	if in.Time != "" {
		var err error
		s.Time, err = time.ParseDuration(in.Time)
		r.check(err)
	} else if s.Schedules == 0 {
		s.Time = project.DefaultSettings().Time
	}
	r.check(s.Validate())
	return s
}

// schedule tolerates a list that does not match the activities, as a merge of two versions may leave it.
func (r *reader) schedule(p *project.Project, in []start, notes *report.Report) project.Schedule {
	starts := make(map[project.ID]project.Work, len(in))
	for _, s := range in {
		r.place = func() string { return "the start of activity " + string(s.ID) }
		var err error
		starts[s.ID], err = r.calendar.ParseLag(s.Start, project.Days)
		r.check(err)
	}
	return project.NewSchedule(p, func(row int) project.Work {
		t, listed := starts[p.Activities[row].ID]
		if !listed {
			notes.About(&p.Activities[row], "the saved schedule does not list it")
		}
		return t
	})
}
