package mspdi

import (
	"cmp"
	"errors"
	"math"
	"regexp"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
	"maoa/storage/internal/xmlfile"
)

type reader struct {
	xmlfile.Fields
	doc   document
	p     *project.Project
	notes *report.Report
	line  *project.Timeline

	calendars    map[string]*xmlfile.Lined[calendar]
	resolved     map[string]project.Calendar
	daysExpanded int

	tasks    []*xmlfile.Lined[task] // by row
	rowOfUID map[string]int
	// offbeat names the resources that do not work when the project does.
	offbeat map[string]bool
}

// Read parses MS Project XML.
func Read(content string, notes *report.Report) (*project.Project, error) {
	r := reader{
		p: project.New(), notes: notes, offbeat: map[string]bool{},
		calendars: map[string]*xmlfile.Lined[calendar]{}, resolved: map[string]project.Calendar{},
	}
	if err := xmlfile.Decode(content, "<Task>", &r.doc); err != nil {
		return nil, err
	}
	r.p.Name = report.OneLine(cmp.Or(r.doc.Title, strings.TrimSuffix(r.doc.Name, ".xml")))
	if r.listTasks(); r.Err == nil && len(r.tasks) == 0 {
		return nil, errors.New("the file has no tasks, so there is nothing to schedule")
	}
	if r.readCalendar(); r.Err != nil {
		return nil, r.Err
	}
	r.eachTask(r.readTimes)
	r.eachTask(r.readLinks)
	r.eachTask(r.readLimits)
	r.startEarlyEnough()
	r.readAssignments(r.readResources())
	return r.p, r.Err
}

func (r *reader) eachTask(read func(row int, a *project.Activity, t *task)) {
	for row, t := range r.tasks {
		r.Line = t.Line
		read(row, &r.p.Activities[row], &t.Value)
	}
}

// custom returns the value of one of our own fields, if the file defines it as ours.
func (r *reader) custom(field attribute, values []attribute) string {
	if i := slices.IndexFunc(values, func(a attribute) bool { return a.FieldID == field.FieldID }); i >= 0 && r.defines(field) {
		return values[i].Value
	}
	return ""
}

func (r *reader) defines(field attribute) bool {
	return slices.ContainsFunc(r.doc.Definitions, func(a attribute) bool { return a.FieldID == field.FieldID && a.Alias == field.Alias })
}

// listTasks makes a row for each task that is scheduled.
func (r *reader) listTasks() {
	r.rowOfUID = map[string]int{}
	taken := map[project.ID]bool{}
	for i := range r.doc.Tasks {
		t := &r.doc.Tasks[i].Value
		r.Line, t.UID = r.doc.Tasks[i].Line, strings.TrimSpace(t.UID)
		a := project.Activity{Name: report.OneLine(t.Name), Notes: t.Notes, Level: r.Int("OutlineLevel", t.OutlineLevel, 1)}
		for _, id := range []string{r.custom(idField, t.Attributes), t.ID, t.UID, "U" + t.UID} {
			if a.ID = project.ID(strings.TrimSpace(id)); a.ID.Valid() && !taken[a.ID] {
				break
			}
		}
		next := r.doc.Tasks[min(i+1, len(r.doc.Tasks)-1)].Value
		switch {
		case xmlfile.True(t.IsNull):
		case a.Level == 0 && len(r.tasks) == 0 && (t.UID == "0" || r.Int("OutlineLevel", next.OutlineLevel, 0) > 0):
			r.p.Name = cmp.Or(r.p.Name, a.Name) // the project's own summary row
		case t.Active != "" && !xmlfile.True(t.Active):
			r.notes.About(&a, "it is inactive, and was dropped")
		case xmlfile.True(t.ExternalTask):
			r.notes.About(&a, "it belongs to another project, and was dropped")
		default:
			if _, repeated := r.rowOfUID[t.UID]; repeated && t.UID != "" {
				r.Fail("two tasks have the UID %s", t.UID)
			}
			r.rowOfUID[t.UID], taken[a.ID] = len(r.tasks), true
			r.p.Activities, r.tasks = append(r.p.Activities, a), append(r.tasks, &r.doc.Tasks[i])
		}
	}
	r.p.NormaliseLevels()
}

// calendarUID returns the calendar that the task works to.
func (r *reader) calendarUID(t *task) string {
	if uid := strings.TrimSpace(t.CalendarUID); r.calendars[uid] != nil {
		return uid
	}
	return cmp.Or(strings.TrimSpace(r.doc.CalendarUID), "1")
}

func (r *reader) readCalendar() {
	for i := range r.doc.Calendars {
		r.calendars[strings.TrimSpace(r.doc.Calendars[i].Value.UID)] = &r.doc.Calendars[i]
	}
	// A plan has one calendar, so take the one that most tasks work to.
	own, counts := r.calendarUID(&task{}), map[string]int{}
	chosen := own
	r.eachTask(func(row int, _ *project.Activity, t *task) {
		if uid := r.calendarUID(t); !r.p.IsPhase(row) {
			if counts[uid]++; counts[uid] > counts[chosen] || uid == own && counts[uid] == counts[chosen] {
				chosen = uid
			}
		}
	})
	if chosen != own {
		r.notes.Add("the calendar “%s”, which most tasks use, became the project's calendar", r.calendars[chosen].Value.Name)
	}
	r.Line = 1
	c := r.calendarOf(chosen)
	c.DayLength = project.Work(cmp.Or(r.Int("MinutesPerDay", r.doc.MinutesPerDay, 0), 480))
	c.WeekLength = project.Work(cmp.Or(r.Int("MinutesPerWeek", r.doc.MinutesPerWeek, 0), 5*int(c.DayLength)))
	start := r.Date("StartDate", r.doc.StartDate)
	if !start.Set {
		r.eachTask(func(_ int, _ *project.Activity, t *task) {
			if own := r.Date("Start", t.Start); own.Set && (!start.Set || own.At < start.At) {
				start = own
			}
		})
	}
	if r.doc.ScheduleFromStart != "" && !xmlfile.True(r.doc.ScheduleFromStart) {
		r.notes.Add("the file is scheduled backward from its finish date; here it is scheduled forward from its start")
	}
	c.Dated, c.Start = start.Set, start.At
	if r.p.Calendar = c; r.Err == nil {
		r.Err = c.Validate()
	}
	if r.Err == nil {
		r.line = c.Timeline()
	}
}

// date reads one of a task's dates. A plan with no start date can use none.
func (r *reader) date(name, value string) project.Limit {
	if limit := r.Date(name, value); r.p.Calendar.Dated {
		return limit
	}
	return project.Limit{}
}

var isoDuration = regexp.MustCompile(`^P(?:0Y)?(?:0M)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$`)

func (r *reader) minutes(value string) float64 {
	parts := isoDuration.FindStringSubmatch(strings.TrimSpace(value))
	if parts == nil {
		r.Fail("the duration “%s” is not of the form PT8H0M0S, or is negative", text.Excerpt(value))
		return 0
	}
	var total float64
	for i, scale := range []float64{float64(r.p.Calendar.DayLength), 60, 1, 1.0 / 60} {
		total += scale * r.Number("the duration", parts[i+1], 0)
	}
	return total
}

// format splits a DurationFormat or LagFormat.
func (r *reader) format(value string) (format int, elapsed bool) {
	format = r.Int("a duration's format", value, 7) % estimatedFormat
	if format%2 == 0 && format >= 4 {
		return format - 1, true
	}
	return format, false
}

// working returns the working time in so many clock minutes from a date, or their usual share without one.
func (r *reader) working(from project.Limit, minutes float64) project.Work {
	if from.Set {
		return r.line.Work(from.At+project.Time(minutes)) - r.line.Work(from.At)
	}
	return project.Work(math.Round(minutes * float64(r.p.Calendar.WeekLength) / float64(7*project.Day)))
}

func (r *reader) readTimes(row int, a *project.Activity, t *task) {
	c := &r.p.Calendar
	start, finish := r.date("Start", t.Start), r.date("Finish", t.Finish)
	r.notes.State(a, start, finish)
	for _, b := range t.Baselines {
		if from, to := r.date("a baseline's start", b.Start), r.date("a baseline's finish", b.Finish); strings.TrimSpace(b.Number) == "0" && from.Set && to.Set {
			a.Baseline = project.Baseline{Interval: project.Interval{Start: from.At, Finish: to.At}, Set: true}
		}
	}
	if r.p.IsPhase(row) {
		return
	}
	format, elapsed := r.format(t.DurationFormat)
	a.Unit = project.Unit(max(0, slices.Index(durationFormats[:], format)))
	if strings.TrimSpace(t.Duration) == "" {
		if start.Set && finish.Set {
			a.Duration = max(0, r.line.Work(finish.At)-r.line.Work(start.At))
		} else if !xmlfile.True(t.Milestone) {
			r.notes.About(a, "it has no duration, and became a milestone")
		}
		return
	}
	minutes := r.minutes(t.Duration)
	a.Duration = project.Work(math.Round(minutes))
	own := r.calendarOf(r.calendarUID(t))
	switch {
	case elapsed && minutes > 0:
		a.Duration = r.working(start, minutes)
		r.notes.Moves(a, "its elapsed duration became %s of working time", c.FormatWork(a.Duration))
	case !sameWorkingTime(&own, c):
		r.notes.Moves(a, "it works to a calendar of its own, which was replaced by the project's")
	case math.Abs(minutes-float64(a.Duration)) > 1e-6:
		r.notes.Moves(a, "its duration was rounded to whole minutes")
	}
}

func (r *reader) readLinks(_ int, a *project.Activity, t *task) {
	for _, in := range t.Links {
		from, known := r.rowOfUID[strings.TrimSpace(in.PredecessorUID)]
		if !known || xmlfile.True(in.CrossProject) {
			r.notes.Moves(a, "its link from the task with UID %s was dropped: that task is inactive or not in this file", in.PredecessorUID)
			continue
		}
		kind := r.Int("a link's Type", in.Type, 1)
		if kind < 0 || kind >= len(linkTypes) {
			r.Fail("a link's Type is %d; it must be 0 to 3", kind)
			return
		}
		before := &r.p.Activities[from]
		l, lag := project.Link{From: before.ID, Type: linkTypes[kind]}, r.Number("LinkLag", in.LinkLag, 0)
		switch format, elapsed := r.format(in.LagFormat); {
		case lag == 0:
		case format == percentFormat:
			l.Lag = project.Work(math.Round(r.minutes(cmp.Or(r.tasks[from].Value.Duration, "P")) * lag / 100))
			r.notes.About(a, "its lag of %v%% after %s became a fixed %s", lag, before.Label(), r.p.Calendar.FormatWork(l.Lag))
		case elapsed:
			anchor := r.notes.Stated[before.ID].Start
			if edge, _ := l.Type.Edges(); edge == project.Finish {
				anchor = r.notes.Stated[before.ID].Finish
			}
			l.Lag = r.working(anchor, lag/10)
			r.notes.Moves(a, "its elapsed lag after %s became %s of working time", before.Label(), r.p.Calendar.FormatWork(l.Lag))
		default:
			l.Lag = project.Work(math.Round(lag / 10))
		}
		a.Predecessors = append(a.Predecessors, l)
	}
}
