package mspdi

import (
	"encoding/xml"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/storage/internal/xmlfile"
)

func stamp(t project.Time) string { return t.Clock().Format("2006-01-02T15:04:05") }

func stampLimit(limit project.Limit) string {
	if !limit.Set {
		return ""
	}
	return stamp(limit.At)
}

func span(w project.Work) string { return fmt.Sprintf("PT%dH%dM0S", w/60, w%60) }

func flag(b bool) string {
	if b {
		return "1"
	}
	return "0"
}

type writer struct {
	doc       document
	p         *project.Project
	timetable project.Timetable
	extent    project.Interval
	rows      map[project.ID]int
	resources map[string]int
	plan      planSettings
	times     *hours.Plan
	prices    prices
	summaries []summary // by row
	outline   []int     // the parts of the last task's outline number
	levels    bool      // some activity needs a limited resource

	// named holds the plan's calendars by its names for them, with the project's under no name.
	named    map[string]*baseCalendar
	standIns map[string]*baseCalendar
	taken    map[string]bool // calendars' names, in lower case
}

// Write returns the plan as automatic tasks. MS Project recalculates those, so each is held at its
// levelled start by a constraint, marked so that Read can take it off again.
func Write(p *project.Project, t project.Timetable) ([]byte, error) {
	c := &p.Calendar
	if !c.Dated {
		return nil, errors.New("MS Project XML needs real dates: give the plan a start date first")
	}
	costs := pricesOf(p, t)
	p = withEffortsMeasured(asResolved(p, t), t)
	w := writer{p: p, timetable: t, prices: costs, extent: t.Extent(p), rows: p.Rows(), resources: p.ResourceIndex()}
	w.times, w.summaries, w.levels = hours.Of(p), summarise(p), w.needsLimitedResources()
	// MS Project would let work that is as late as possible use up its successors' float too.
	w.levels = w.levels || p.P6Rules
	w.plan = planSettings{
		LagsOnPredecessor: p.LagsOnPredecessor, ProgressOverridesLinks: p.ProgressOverridesLinks,
		P6Rules:    p.P6Rules,
		StatusDate: stampLimit(p.StatusDate),
		DailyCost:  exactly(p.DailyCost), BaselineRunningCost: exactly(p.BaselineRunningCost),
		Shorter: p.Uncertainty.Shorter, Longer: p.Uncertainty.Longer,
	}
	w.doc = document{
		XMLName:     xml.Name{Space: "http://schemas.microsoft.com/project", Local: "Project"},
		SaveVersion: "14", Title: p.Name, ScheduleFromStart: "1", CalendarUID: "1",
		StartDate: stamp(c.Start), FinishDate: stamp(w.extent.Finish), StatusDate: w.plan.StatusDate,
		CurrencySymbol: p.Currency, CurrencyCode: currencyCode(p.Currency),
		MinutesPerDay: strconv.Itoa(int(c.DayLength)), MinutesPerWeek: strconv.Itoa(int(c.WeekLength)),
		// Without this, MS Project derives durations from the dates.
		ProjectExternallyEdited: "0",
		Definitions:             []attribute{idField, levelledField, nameField},
	}
	w.defineTextFields()
	w.addCalendars()
	w.addSummary()
	differs := w.wouldDiffer()
	for row := range p.Activities {
		w.addTask(row, differs[row])
	}
	for k := range p.Resources {
		w.addResource(k)
	}
	body, err := xml.MarshalIndent(w.doc, "", "  ")
	return append(append([]byte(xml.Header), body...), '\n'), err
}

// withEffortsMeasured gives each level of effort the duration that it spans, since MS Project has no such task.
func withEffortsMeasured(p *project.Project, t project.Timetable) *project.Project {
	measured, times := *p, hours.Of(p)
	measured.Activities = slices.Clone(p.Activities)
	for row := range p.Activities {
		if !p.IsLevelOfEffort(row) {
			continue
		}
		a := &measured.Activities[row]
		a.Duration = times.Work(row, t[row].Interval)
		if _, remaining := times.Parts(row, t[row].Interval); a.Progress.UnderWay() {
			a.Progress.Remaining = max(1, times.Work(row, remaining))
		}
	}
	return &measured
}

func (w *writer) needsLimitedResources() bool {
	limited := func(d project.Demand) bool { return !w.p.Resources[w.resources[d.Resource]].Unlimited }
	return slices.ContainsFunc(w.p.Activities, func(a project.Activity) bool {
		return slices.ContainsFunc(a.Demands, limited)
	})
}

// nextOutlineNumber returns that of the next task, such as 2.1.
func (w *writer) nextOutlineNumber(level int) string {
	w.outline = append(w.outline, 0)[:level+1]
	w.outline[level]++
	parts := make([]string, len(w.outline))
	for i, n := range w.outline {
		parts[i] = strconv.Itoa(n)
	}
	return strings.Join(parts, ".")
}

// timedTask returns an automatic task with its dates, and no constraint or calendar.
func timedTask(number int, name string, dates project.Interval, duration project.Work) task {
	return task{
		UID: strconv.Itoa(number), ID: strconv.Itoa(number), Name: name,
		Manual: "0", Type: fixedDuration, IsNull: "0", Milestone: "0", Summary: "1",
		OutlineNumber: "0", OutlineLevel: "0", Priority: usualPriority,
		Start: stamp(dates.Start), Finish: stamp(dates.Finish),
		Duration: span(duration), RemainingDuration: span(duration),
		DurationFormat: strconv.Itoa(durationFormats[project.Days]),
		ConstraintType: strconv.Itoa(asSoonAsPossible), CalendarUID: "-1",
	}
}

// addSummary adds the project's summary task, if there are settings for it to carry.
func (w *writer) addSummary() {
	if settings := w.settings(taskSettingsField, w.plan); settings != nil {
		t := timedTask(0, w.p.Name, w.extent, w.named[""].workIn(w.extent))
		t.Attributes = settings
		t.setCosts(w.prices.Running, w.prices.Total)
		w.doc.Tasks = append(w.doc.Tasks, xmlfile.Lined[task]{Value: t})
	}
}

func (w *writer) addTask(row int, needsStandIn bool) {
	a, dates, isPhase := &w.p.Activities[row], w.timetable[row].Interval, w.p.IsPhase(row)
	duration, format := writtenDuration(a), durationFormats[a.Unit]
	projectWork := w.named[""].workIn(dates)
	if isPhase {
		duration = projectWork
	} else if a.Elapsed {
		format++
	}
	t := timedTask(row+1, a.Name, dates, duration)
	t.OutlineLevel, t.DurationFormat = strconv.Itoa(a.Level+1), strconv.Itoa(format)
	t.OutlineNumber = w.nextOutlineNumber(a.Level)
	t.Milestone, t.Summary = flag(dates.Start == dates.Finish && duration == 0), flag(isPhase)
	t.Deadline, t.Notes = stampLimit(a.Deadline), a.Notes
	t.Attributes = append(w.textsOf(a), idField.with(string(a.ID)))
	if duration != projectWork && !a.Elapsed {
		t.Type = fixedUnits // so that its work, in its resources' hours, decides its finish
	}
	t.Attributes = append(t.Attributes, w.estimatesOf(a, t.DurationFormat)...)
	t.setCosts(w.prices.fixed[row], w.prices.Rows[row])
	t.Baselines = w.baselinesOf(row)
	settings := taskSettings{NeverCrossesLeave: !a.Pauses, LevelOfEffort: a.LevelOfEffort, StartMilestone: a.StartMilestone}
	w.setProgress(&t, row, duration, &settings)
	w.holdStart(&t, row, &settings)
	own := w.setCalendar(&t, a, needsStandIn, &settings)
	w.addLinks(&t, row, own, &settings)
	t.Attributes = append(t.Attributes, w.settings(taskSettingsField, settings)...)
	w.doc.Tasks = append(w.doc.Tasks, xmlfile.Lined[task]{Value: t})
	if !isPhase {
		w.addAssignments(&t, a)
	}
}

func (w *writer) baselinesOf(row int) []baseline {
	kept := baseline{Number: "0", Cost: hundredths(w.prices.baselines[row])}
	if b := w.p.Activities[row].Baseline; b.Set {
		kept.Start, kept.Finish = stamp(b.Start), stamp(b.Finish)
	} else if kept.Cost == "" {
		return nil
	}
	return []baseline{kept}
}

func (w *writer) holdStart(t *task, row int, settings *taskSettings) {
	a, start := &w.p.Activities[row], w.timetable[row].Start
	if w.p.IsPhase(row) {
		if a.NotBefore.Set {
			t.ConstraintType, t.ConstraintDate = strconv.Itoa(startNoEarlier), stamp(a.NotBefore.At)
		}
		return
	}
	t.ConstraintType, t.ConstraintDate = strconv.Itoa(startNoEarlier), stamp(start)
	settings.FirmPin, settings.AsLateAsPossible = a.FirmPin, a.AsLateAsPossible
	switch {
	case a.Pin.Set:
		t.ConstraintType = strconv.Itoa(mustStartOn)
		if a.Pin.At != start {
			settings.Pin = stamp(a.Pin.At)
		}
	case a.AsLateAsPossible && !w.levels && !a.Progress.Begun():
		// With resources it would use up float that levelling has taken, and push its successors along.
		t.ConstraintType, t.ConstraintDate = strconv.Itoa(asLateAsPossible), ""
		settings.AsLateAsPossible = false
	}
	mark := strings.TrimSuffix(stamp(start)+";"+stampLimit(a.NotBefore), ";")
	t.Attributes = append(t.Attributes, levelledField.with(mark))
}

// setCalendar returns the calendar on which MS Project will count the task's lags.
func (w *writer) setCalendar(t *task, a *project.Activity, needsStandIn bool, settings *taskSettings) *baseCalendar {
	own := w.named[a.Calendar]
	if needsStandIn {
		made := w.standInFor(a)
		settings.StandIn = &standIn{Name: made.name, Ignores: a.IgnoresResourceCalendars}
		if a.Calendar != "" {
			settings.StandIn.Calendar = own.name
		}
		t.CalendarUID, t.IgnoreResourceCalendar = made.uid, "1"
		return made
	}
	if a.Calendar != "" {
		t.CalendarUID = own.uid
	}
	if a.IgnoresResourceCalendars {
		t.IgnoreResourceCalendar = "1"
	}
	return own
}

// addLinks shortens a lag that would move the task when MS Project counts it on another calendar than the plan does.
func (w *writer) addLinks(t *task, row int, theirs *baseCalendar, settings *taskSettings) {
	for i, l := range w.p.Activities[row].Predecessors {
		from := w.rows[l.From]
		uid := strconv.Itoa(from + 1)
		if !l.Elapsed && l.Lag != 0 && w.lagCalendar(from, row) != theirs {
			fromEdge, toEdge := l.Type.Edges()
			between := project.Interval{Start: w.timetable[from].At(fromEdge), Finish: w.timetable[row].At(toEdge)}
			if gap := theirs.workIn(between); gap < l.Lag {
				settings.Lags = append(settings.Lags, replacedLag{UID: uid, Link: i, Written: gap, Own: l.Lag})
				l.Lag = gap
			}
		}
		t.Links = append(t.Links, link{
			PredecessorUID: uid, CrossProject: "0",
			Type:      strconv.Itoa(slices.Index(linkTypes[:], l.Type)),
			LinkLag:   strconv.FormatInt(10*int64(l.Lag), 10),
			LagFormat: strconv.Itoa(w.lagFormat(l)),
		})
	}
}

func (w *writer) lagCalendar(from, to int) *baseCalendar {
	owner := to
	if w.p.LagsOnPredecessor {
		owner = from
	}
	if w.p.IsPhase(owner) {
		return w.named[""]
	}
	return w.named[w.p.Activities[owner].Calendar]
}

func (w *writer) lagFormat(l project.Link) int {
	day, elapsed := w.p.Calendar.DayLength, 0
	if l.Elapsed {
		day, elapsed = project.Work(project.Day), 1
	}
	if l.Lag%day != 0 {
		return durationFormats[project.Hours] + elapsed
	}
	return durationFormats[project.Days] + elapsed
}
