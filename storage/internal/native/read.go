package native

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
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
		return Contents{}, fmt.Errorf(
			"a newer MAOA Planner saved this file (format version %d; this one reads up to %d): update to open it",
			head.Version, version)
	case head.Version == 1:
		return readVersion1(content, notes)
	}
	standard := project.StandardCalendar()
	doc := document{
		Calendar: calendar{MinutesPerDay: standard.DayLength, MinutesPerWeek: standard.WeekLength},
		Solver:   solver{Variant: project.Tuned, Seed: 1},
	}
	if err := decode(content, &doc); err != nil {
		return Contents{}, err
	}
	var r reader
	c := r.contents(&doc)
	if r.err == nil && len(doc.Schedule) > 0 {
		c.Timetable = r.timetable(c.Project, doc.Schedule, notes)
		c.Schedule = c.Timetable.Schedule(c.Project)
	}
	return c, r.err
}

func decode(content string, doc any) error {
	decoder := json.NewDecoder(strings.NewReader(content))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(doc); err != nil {
		return locate(content, err)
	}
	return nil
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
		offset = findField(content, name)
	}
	if offset < 0 {
		return errors.New(cause)
	}
	return fmt.Errorf("line %d: %s", 1+strings.Count(content[:min(int(offset), len(content))], "\n"), cause)
}

// findField returns the offset of an unknown field, or -1.
func findField(content, quotedName string) int64 {
	if quotedName == `"calendar"` { // its first use is the project's, which every version knows
		return int64(strings.LastIndex(content, quotedName))
	}
	return int64(strings.Index(content, quotedName))
}

// reader converts fields, and keeps the first error with the place where it arose.
type reader struct {
	calendar project.Calendar
	fields   map[string]int // the text fields, by name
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

// contents reads all but the schedule.
func (r *reader) contents(doc *document) Contents {
	if r.readCalendar(&doc.Calendar); r.err != nil {
		return Contents{}
	}
	p := &project.Project{Name: doc.Name, Calendar: r.calendar, LagsOnPredecessor: r.onPredecessor(doc.LagCalendar)}
	r.at("status_date")
	p.StatusDate = r.limit(doc.StatusDate, project.Start)
	p.ProgressOverridesLinks = doc.ProgressOverridesLinks
	p.P6Rules = doc.P6Rules
	r.costsAndRange(p, doc)
	p.Fields = append(p.Fields, doc.Fields...)
	r.fields = map[string]int{}
	for index, name := range p.Fields {
		r.fields[name] = index
	}
	for i := range doc.Calendars {
		p.Calendars = append(p.Calendars, r.namedCalendar(&doc.Calendars[i]))
	}
	for i := range doc.Resources {
		p.Resources = append(p.Resources, r.resource(&doc.Resources[i]))
	}
	for i := range doc.Activities {
		p.Activities = append(p.Activities, r.activity(&doc.Activities[i]))
	}
	c := Contents{Project: p, Settings: r.settings(&doc.Solver), Unlevelled: doc.Unlevelled}
	c.Imported = r.imported(doc)
	if r.err == nil {
		r.err = p.Validate()
	}
	return c
}

func (r *reader) onPredecessor(lagCalendar string) bool {
	r.at("lag_calendar")
	if lagCalendar != "" && lagCalendar != successors && lagCalendar != predecessors {
		r.check(fmt.Errorf("“%s” is neither %s nor %s", lagCalendar, successors, predecessors))
	}
	return lagCalendar == predecessors
}

func (r *reader) resource(in *resource) project.Resource {
	r.at("resource “" + in.Name + "”")
	out := project.Resource{Name: in.Name, Calendar: in.Calendar, Unlimited: in.Unlimited, UsedUp: in.UsedUp}
	out.Skills = append(out.Skills, in.Skills...)
	if in.Capacity == "" && in.Unlimited {
		out.Capacity = project.One
	} else {
		out.Capacity = r.amount(in.Capacity)
	}
	var err error
	out.Rate, err = r.calendar.ParseRate(in.Rate.String())
	r.check(err)
	for _, c := range in.Changes {
		out.Changes = append(out.Changes, project.CapacityChange{
			From:     r.time(c.From, project.Start),
			To:       r.time(c.To, project.Finish),
			Capacity: r.amount(c.Capacity),
		})
	}
	return out
}

func (r *reader) activity(in *activity) project.Activity {
	a := project.Activity{
		ID: in.ID, Name: in.Name, Level: in.Level, Notes: in.Notes,
		Calendar:                 in.Calendar,
		IgnoresResourceCalendars: in.IgnoresResourceCalendars,
		Pauses:                   !in.NeverCrossesLeave,
		FirmPin:                  in.FirmPin,
		AsLateAsPossible:         in.AsLateAsPossible,
		LevelOfEffort:            in.LevelOfEffort,
		StartMilestone:           in.StartMilestone,
	}
	r.place = a.Label
	r.check(a.ParseDuration(&r.calendar, cmp.Or(in.Duration, "0"), project.Days))
	a.Optimistic = r.estimate(in.Optimistic, &a)
	a.Pessimistic = r.estimate(in.Pessimistic, &a)
	a.Cost = r.money(in.Cost)
	a.NotBefore = r.limit(in.NotBefore, project.Start)
	a.Pin = r.limit(in.Pin, project.Start)
	a.Deadline = r.limit(in.Deadline, project.Finish)
	a.Progress = r.progress(&a, in.Progress)
	r.texts(&a, in.Fields)
	for _, l := range in.After {
		a.Predecessors = append(a.Predecessors, r.link(l))
	}
	a.Demands = r.demands(in.Needs)
	if b := in.Baseline; b != nil {
		dates := project.Interval{Start: r.time(b.Start, project.Start), Finish: r.time(b.Finish, project.Finish)}
		a.Baseline = project.Baseline{Interval: dates, Set: true}
	}
	a.Baseline.Cost = r.money(in.BaselineCost)
	r.choices(&a, in)
	return a
}

func (r *reader) texts(a *project.Activity, texts map[string]string) {
	var unknown []string
	for name, text := range texts {
		if index, known := r.fields[name]; known {
			a.SetField(index, text)
		} else {
			unknown = append(unknown, name)
		}
	}
	if unknown != nil {
		r.check(fmt.Errorf("its text field “%s” is not among the plan's fields", slices.Min(unknown)))
	}
}

func (r *reader) link(in link) project.Link {
	linkType, known := project.ParseLinkType(cmp.Or(in.Type, "FS"))
	if !known {
		r.check(fmt.Errorf("the link type “%s” is not FS, SS, FF or SF", in.Type))
	}
	out := project.Link{From: in.ID, Type: linkType}
	r.check(out.ParseLag(&r.calendar, in.Lag, project.Days))
	return out
}

func (r *reader) settings(in *solver) project.Settings {
	r.at("solver")
	s := project.Settings{Variant: in.Variant, Schedules: in.Schedules, Seed: in.Seed}
	s.Groups, s.GroupSize = in.Groups, in.GroupSize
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
