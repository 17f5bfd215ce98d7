package mspdi

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/xmlfile"
)

type reader struct {
	xmlfile.Fields
	doc   document
	p     *project.Project
	notes *report.Report
	// ours says that the file began as one of our exports.
	ours        bool
	settings    planSettings
	line        *project.Timeline // the project's
	toldOfZones bool
	projectCost string // the FixedCost of the project's summary row

	calendars    map[string]*xmlfile.Lined[calendar]
	exceptions   map[*calendar][]project.Exception
	daysExpanded int
	book         calendarBook

	tasks        []*xmlfile.Lined[task] // by row
	taskSettings []taskSettings         // by row
	actuals      []actuals              // by row
	levelled     []bool                 // by row: it has a levelling delay
	rowOfUID     map[string]int
	inactive     map[string]*task // by UID
	bookings     []booking

	resourceIndex map[string]int // nil until needed
}

// Read parses MS Project XML.
func Read(content string, notes *report.Report) (*project.Project, error) {
	var doc document
	if err := xmlfile.Decode(content, "<Task>", &doc); err != nil {
		return nil, err
	}
	return ReadDocument(doc, nil, notes)
}

// ReadDocument makes the plan that a document describes. For one that was not read from text, places says
// what each element's Line stands for, counted from 1. The first is the document itself.
func ReadDocument(doc Document, places []string, notes *report.Report) (*project.Project, error) {
	r := reader{Fields: xmlfile.Fields{Places: places}, doc: doc, p: project.New(), notes: notes}
	r.ours = r.defines(idField)
	r.p.Name = report.OneLine(cmp.Or(r.doc.Title, strings.TrimSuffix(r.doc.Name, ".xml")))
	if r.listTasks(); r.Err == nil && len(r.tasks) == 0 {
		return nil, errors.New("the file has no tasks, so there is nothing to schedule")
	}
	r.p.LagsOnPredecessor = r.settings.LagsOnPredecessor
	if r.readProjectCalendar(); r.Err != nil {
		return nil, r.Err
	}
	r.line = r.p.Calendar.Timeline()
	r.readStatusDate()
	r.eachTask(r.readTimes)
	r.readBaselines()
	r.eachTask(r.readLinks)
	r.readTaskCalendars()
	resources := r.readResources()
	r.readAssignments(resources)
	r.eachTask(r.keepProjectHours)
	if r.validate() != nil { // the rest asks when activities can work
		return nil, r.Err
	}
	r.reconcileCalendars()
	r.fitDurations()
	r.followWork()
	notes.GuessCapacities(r.p, resources.unsized)
	if r.validate() != nil {
		return nil, r.Err
	}
	r.fitCapacities()
	r.readLimits()
	r.readTextFields()
	notes.TidyPhases(r.p)
	r.readCosts()
	r.readEstimates()
	return r.p, r.Err
}

func (r *reader) validate() error {
	if r.Err == nil {
		r.Err = r.p.Validate()
	}
	return r.Err
}

func (r *reader) eachTask(read func(row int, a *project.Activity, t *task)) {
	for row, t := range r.tasks {
		r.Line = t.Line
		read(row, &r.p.Activities[row], &t.Value)
	}
}

// listTasks makes a row for each task that is scheduled.
func (r *reader) listTasks() {
	r.rowOfUID, r.inactive = map[string]int{}, map[string]*task{}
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
			r.projectCost = t.FixedCost
		case t.Active != "" && !xmlfile.True(t.Active):
			t.Name, r.inactive[t.UID] = a.Name, t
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
			a.Pauses, a.LevelOfEffort = !settings.NeverCrossesLeave, settings.LevelOfEffort
			a.StartMilestone = settings.StartMilestone
			r.p.Activities = append(r.p.Activities, a)
			r.tasks = append(r.tasks, &r.doc.Tasks[i])
			r.taskSettings = append(r.taskSettings, settings)
		}
	}
	r.p.NormaliseLevels()
	r.actuals, r.levelled = make([]actuals, len(r.tasks)), make([]bool, len(r.tasks))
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
	start := r.event("StartDate", r.doc.StartDate)
	if start.Set {
		return start
	}
	r.eachTask(func(_ int, _ *project.Activity, t *task) {
		if own := r.event("Start", cmp.Or(t.ActualStart, t.Start)); own.Set && (!start.Set || own.At < start.At) {
			start = own
		}
	})
	return start
}

func (r *reader) readTimes(row int, a *project.Activity, t *task) {
	start, finish := r.date("Start", t.Start), r.finishDate("Finish", t.Finish)
	if !r.p.IsPhase(row) {
		if xmlfile.True(t.IsSubproject) {
			r.notes.Lead(a, "it is an inserted project, whose tasks are in another file; here it is one activity")
		}
		r.readDuration(a, t, start.Set && finish.Set)
		if a.Duration == 0 && hasDuration(t) && start.Set && finish.Set {
			finish = start // some writers give a milestone the morning after it and the evening before
		}
		r.actuals[row] = r.readActuals(a, t)
	}
	r.notes.State(a, start, finish)
}

func hasDuration(t *task) bool { return given(t.Duration) }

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
	minutes := r.minutes("the duration", t.Duration)
	a.Duration = wholeMinutes(minutes)
	a.Elapsed = elapsed && a.Duration > 0
	if math.Abs(minutes-float64(a.Duration)) > 1e-6 {
		r.notes.Moves(a, "its duration was rounded to whole minutes")
	}
}
