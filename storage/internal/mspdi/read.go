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
	// ours says that the file began as one of our exports.
	ours     bool
	settings planSettings

	calendars    map[string]*xmlfile.Lined[calendar]
	exceptions   map[*calendar][]project.Exception
	daysExpanded int
	book         calendarBook

	tasks        []*xmlfile.Lined[task] // by row
	taskSettings []taskSettings         // by row
	rowOfUID     map[string]int

	resourceIndex map[string]int // nil until needed
}

// Read parses MS Project XML.
func Read(content string, notes *report.Report) (*project.Project, error) {
	r := reader{p: project.New(), notes: notes}
	if err := xmlfile.Decode(content, "<Task>", &r.doc); err != nil {
		return nil, err
	}
	r.ours = r.defines(idField)
	r.p.Name = report.OneLine(cmp.Or(r.doc.Title, strings.TrimSuffix(r.doc.Name, ".xml")))
	if r.listTasks(); r.Err == nil && len(r.tasks) == 0 {
		return nil, errors.New("the file has no tasks, so there is nothing to schedule")
	}
	r.p.LagsOnPredecessor = r.settings.LagsOnPredecessor
	if r.readProjectCalendar(); r.Err != nil {
		return nil, r.Err
	}
	r.eachTask(r.readTimes)
	r.eachTask(r.readLinks)
	r.readTaskCalendars()
	r.readAssignments(r.readResources())
	r.eachTask(r.keepProjectHours)
	if r.Err == nil {
		r.Err = r.p.Validate() // the rest asks when activities can work
	}
	if r.Err != nil {
		return nil, r.Err
	}
	r.reconcileCalendars()
	r.fitDurations()
	r.readLimits()
	notes.TidyPhases(r.p)
	return r.p, r.Err
}

func (r *reader) eachTask(read func(row int, a *project.Activity, t *task)) {
	for row, t := range r.tasks {
		r.Line = t.Line
		read(row, &r.p.Activities[row], &t.Value)
	}
}

// listTasks makes a row for each task that is scheduled.
func (r *reader) listTasks() {
	r.rowOfUID = map[string]int{}
	taken := map[project.ID]bool{}
	for i := range r.doc.Tasks {
		t := &r.doc.Tasks[i].Value
		r.Line, t.UID = r.doc.Tasks[i].Line, strings.TrimSpace(t.UID)
		a := project.Activity{Name: report.OneLine(t.Name), Notes: t.Notes}
		a.Level = r.Int("OutlineLevel", t.OutlineLevel, 1)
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
			r.readSettings(taskSettingsField, t.Attributes, &r.settings)
		case t.Active != "" && !xmlfile.True(t.Active):
			r.notes.About(&a, "it is inactive, and was dropped")
		case xmlfile.True(t.ExternalTask):
			r.notes.About(&a, "it belongs to another project, and was dropped")
		default:
			if _, repeated := r.rowOfUID[t.UID]; repeated && t.UID != "" {
				r.Fail("two tasks have the UID %s", t.UID)
			}
			r.rowOfUID[t.UID], taken[a.ID] = len(r.tasks), true
			var settings taskSettings
			r.readSettings(taskSettingsField, t.Attributes, &settings)
			a.Pauses = !settings.NeverCrossesLeave
			r.p.Activities = append(r.p.Activities, a)
			r.tasks = append(r.tasks, &r.doc.Tasks[i])
			r.taskSettings = append(r.taskSettings, settings)
		}
	}
	r.p.NormaliseLevels()
}

func (r *reader) projectCalendarUID() string {
	return cmp.Or(strings.TrimSpace(r.doc.CalendarUID), "1")
}

func (r *reader) readProjectCalendar() {
	r.calendars, r.exceptions = map[string]*xmlfile.Lined[calendar]{}, map[*calendar][]project.Exception{}
	for i := range r.doc.Calendars {
		r.calendars[strings.TrimSpace(r.doc.Calendars[i].Value.UID)] = &r.doc.Calendars[i]
	}
	start, c := r.projectStart(), &r.p.Calendar
	c.Dated, c.Start = start.Set, start.At
	r.Line = 1
	c.DayLength = project.Work(cmp.Or(r.Int("MinutesPerDay", r.doc.MinutesPerDay, 0), 480))
	c.WeekLength = project.Work(cmp.Or(r.Int("MinutesPerWeek", r.doc.MinutesPerWeek, 0), 5*int(c.DayLength)))
	own := r.resolve(r.projectCalendarUID())
	c.Week, c.Exceptions = own.Week, own.Exceptions
	if r.doc.ScheduleFromStart != "" && !xmlfile.True(r.doc.ScheduleFromStart) {
		r.notes.Add("the file is scheduled backward from its finish date; here it is scheduled forward from its start")
	}
	if r.Err == nil {
		r.Err = c.Validate()
	}
}

func (r *reader) projectStart() project.Limit {
	r.Line = 1
	start := r.Date("StartDate", r.doc.StartDate)
	if start.Set {
		return start
	}
	r.eachTask(func(_ int, _ *project.Activity, t *task) {
		if own := r.Date("Start", t.Start); own.Set && (!start.Set || own.At < start.At) {
			start = own
		}
	})
	return start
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

func (r *reader) readTimes(row int, a *project.Activity, t *task) {
	start, finish := r.date("Start", t.Start), r.date("Finish", t.Finish)
	r.readBaseline(a, t)
	if !r.p.IsPhase(row) {
		r.readDuration(a, t, start.Set && finish.Set)
		if a.Duration == 0 && hasDuration(t) && start.Set && finish.Set {
			finish = start // some writers give a milestone the morning after it and the evening before
		}
	}
	r.notes.State(a, start, finish)
}

func (r *reader) readBaseline(a *project.Activity, t *task) {
	for _, b := range t.Baselines {
		start, finish := r.date("a baseline's start", b.Start), r.date("a baseline's finish", b.Finish)
		if strings.TrimSpace(b.Number) == "0" && start.Set && finish.Set {
			a.Baseline = project.Baseline{Interval: project.Interval{Start: start.At, Finish: finish.At}, Set: true}
		}
	}
}

func hasDuration(t *task) bool { return strings.TrimSpace(t.Duration) != "" }

// readDuration leaves a task that has only dates to fitDurations.
func (r *reader) readDuration(a *project.Activity, t *task, hasDates bool) {
	format, elapsed := r.format(t.DurationFormat)
	a.Unit = project.Unit(max(0, slices.Index(durationFormats[:], format)))
	if !hasDuration(t) {
		a.Elapsed = elapsed && hasDates
		if !hasDates && !xmlfile.True(t.Milestone) {
			r.notes.About(a, "it has no duration, and became a milestone")
		}
		return
	}
	minutes := r.minutes(t.Duration)
	a.Duration = project.Work(math.Round(minutes))
	a.Elapsed = elapsed && a.Duration > 0
	if math.Abs(minutes-float64(a.Duration)) > 1e-6 {
		r.notes.Moves(a, "its duration was rounded to whole minutes")
	}
}
