package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// Source is what an export is made from. Leeway may be nil.
type Source struct {
	Project   *project.Project
	Timetable project.Timetable
	Leeway    []project.Leeway
	Settings  project.Settings // only a workbook has them
}

type export struct {
	Source
	forWorkbook  bool
	hasCalendars bool
	// notation has the lengths of a day and a week that a reader of the table will go by.
	notation project.Calendar
	// activityOf gives the plan's row for each of activityRows under the headings.
	activityOf []int
}

func newExport(s Source) *export {
	e := &export{Source: s, hasCalendars: needsCalendars(s.Project), notation: s.Project.Calendar}
	if !e.hasCalendars {
		standard := project.StandardCalendar()
		e.notation.DayLength, e.notation.WeekLength = standard.DayLength, standard.WeekLength
	}
	return e
}

// cell has text for CSV. value, if set, is the number or time that a workbook holds instead.
type cell struct {
	text  string
	value any
}

func texts(items ...string) []cell {
	cells := make([]cell, len(items))
	for i, item := range items {
		cells[i].text = item
	}
	return cells
}

func number(n float64) cell {
	n = math.Round(n*1e4) / 1e4 // finer than a minute of a day
	return cell{strconv.FormatFloat(n, 'f', -1, 64), n}
}

func amount(a project.Amount) cell { return number(float64(a) / float64(project.One)) }

func flag(set bool) cell {
	if set {
		return cell{text: yes}
	}
	return cell{}
}

// date writes a midnight as the day that it begins or, for a Finish, ends.
func date(t project.Time, edge project.Edge) cell {
	text := project.FormatDate(t, edge)
	if t == t.Midnight() {
		t -= project.Time(edge) * project.Day
	}
	return cell{text, t.Clock()}
}

func (e *export) duration(w project.Work, unit project.Unit) string {
	if e.notation.Length(unit) != e.Project.Calendar.Length(unit) {
		unit = project.Hours
	}
	return e.notation.FormatDuration(w, unit)
}

func (e *export) days(w project.Work) cell { return number(float64(w) / float64(e.notation.DayLength)) }

func (e *export) time(t project.Time, edge project.Edge) cell {
	if !e.Project.Calendar.Dated {
		return e.days(project.Work(t))
	}
	return date(t, edge)
}

func (e *export) limit(l project.Limit, edge project.Edge) cell {
	if !l.Set {
		return cell{}
	}
	return e.time(l.At, edge)
}

// inUnit completes the heading of a column of working times.
func (e *export) inUnit(heading string) string {
	if e.Project.Calendar.Periods {
		return heading + " (periods)"
	}
	return heading + " (days)"
}

// onAxis completes the heading of a column of points in time.
func (e *export) onAxis(heading string) string {
	if e.Project.Calendar.Dated {
		return heading
	}
	return e.inUnit(heading)
}

func (e *export) activityRows() [][]cell {
	p := e.Project
	rows := [][]cell{texts(
		"ID", "Name", "Level", "Duration", "Predecessors", "Resources", e.onAxis("Start"), e.onAxis("Finish"),
		e.inUnit("Float"), "Critical", e.inUnit("Delay"),
		e.onAxis("Not before"), e.onAxis("Pinned start"), e.onAxis("Deadline"), "Notes",
	)}
	for row, span := range e.Timetable.Schedule(p) {
		rows = append(rows, e.activityRow(row, span))
	}
	if e.forWorkbook {
		e.useParents(rows)
	}
	addColumn := func(heading Field, value func(a *project.Activity) cell) {
		addIfUsed(rows, string(heading), func(row int) cell { return value(&p.Activities[row]) })
	}
	e.addChoices(rows)
	addColumn(Calendar, func(a *project.Activity) cell { return cell{text: a.Calendar} })
	addColumn(IgnoresCalendars, func(a *project.Activity) cell { return flag(a.IgnoresResourceCalendars) })
	if e.forWorkbook || avoidsLeave(p) {
		addColumn(NeverCrossesLeave, func(a *project.Activity) cell { return flag(!a.Pauses) })
	}
	addColumn(FirmPin, func(a *project.Activity) cell { return flag(a.FirmPin) })
	addColumn(AsLateAsPossible, func(a *project.Activity) cell { return flag(a.AsLateAsPossible) })
	addColumn(LevelOfEffort, func(a *project.Activity) cell { return flag(a.LevelOfEffort) })
	addColumn(StartMilestone, func(a *project.Activity) cell { return flag(a.StartMilestone) })
	e.addProgress(rows)
	e.addBaseline(rows)
	e.addCostsAndRanges(rows)
	e.addTexts(rows)
	return e.withOtherWays(rows)
}

// addIfUsed adds a column to the headings and the activities' rows, unless it would be empty.
func addIfUsed(rows [][]cell, heading string, value func(row int) cell) {
	cells := []cell{{text: heading}}
	for row := range len(rows) - 1 {
		cells = append(cells, value(row))
	}
	if slices.ContainsFunc(cells[1:], func(c cell) bool { return c.text != "" }) {
		for i := range rows {
			rows[i] = append(rows[i], cells[i])
		}
	}
}

// avoidsLeave reports whether an activity that never crosses leave has any to meet.
func avoidsLeave(p *project.Project) bool {
	staff := p.Staff()
	hasChanges := func(k int) bool { return len(p.Resources[k].Changes) > 0 }
	changes := func(d project.Demand) bool { return slices.ContainsFunc(staff.Candidates(d.Resource), hasChanges) }
	meetsLeave := func(m project.Mode) bool { return slices.ContainsFunc(m.Demands, changes) }
	return slices.ContainsFunc(p.Activities, func(a project.Activity) bool {
		return !a.Pauses && slices.ContainsFunc(a.Modes(), meetsLeave)
	})
}

func (e *export) activityRow(row int, span project.Span) []cell {
	a, dates := &e.Project.Activities[row], e.Timetable[row]
	duration, demands, pin := e.length(a, a.Duration), project.FormatDemands(a.Demands), a.Pin
	if e.Project.IsPhase(row) {
		duration, demands, pin = e.duration(span.Finish-span.Start, a.Unit), "", project.Limit{}
	}
	start, finish := e.time(dates.Start, project.Start), e.time(dates.Finish, project.Finish)
	if dates.Start == dates.Finish {
		finish = start
	}
	leeway := make([]cell, 3)
	if e.Leeway != nil {
		leeway = []cell{e.days(e.Leeway[row].Float), {text: "no"}, e.days(e.Leeway[row].Delay)}
		if e.Leeway[row].Float == 0 && !e.Project.IsLevelOfEffort(row) {
			leeway[1].text = yes
		}
	}
	return slices.Concat(
		texts(string(a.ID), a.Name),
		[]cell{number(float64(a.Level + 1))},
		texts(duration, e.notation.FormatLinks(a.Predecessors), demands),
		[]cell{start, finish},
		leeway,
		[]cell{e.limit(a.NotBefore, project.Start), e.limit(pin, project.Start), e.limit(a.Deadline, project.Finish)},
		texts(a.Notes),
	)
}

// resourceColumn is one that the table of resources has only if some resource has a value in it.
type resourceColumn struct {
	heading string
	value   func(r project.Resource) cell
}

func (e *export) optionalResourceColumns() []resourceColumn {
	columns := []resourceColumn{
		{string(Calendar), func(r project.Resource) cell { return cell{text: r.Calendar} }},
		{"Rate", func(r project.Resource) cell { return money(r.Rate) }},
		{skillsHeading, func(r project.Resource) cell { return cell{text: strings.Join(r.Skills, ";")} }},
		{usedUpHeading, func(r project.Resource) cell { return flag(r.UsedUp) }},
	}
	return slices.DeleteFunc(columns, func(c resourceColumn) bool {
		return !slices.ContainsFunc(e.Project.Resources, func(r project.Resource) bool { return c.value(r).text != "" })
	})
}

func (e *export) resourceRows() [][]cell {
	headings, optional := texts("Resource", "Capacity"), e.optionalResourceColumns()
	for _, column := range optional {
		headings = append(headings, cell{text: column.heading})
	}
	rows := [][]cell{headings}
	rowOf := func(r project.Resource, capacity cell) []cell {
		row := []cell{{text: r.Name}, capacity}
		for _, column := range optional {
			row = append(row, column.value(r))
		}
		return row
	}
	for _, r := range e.Project.Resources {
		capacity := amount(r.Capacity)
		if r.Unlimited {
			capacity = cell{text: unlimited}
		}
		rows = append(rows, rowOf(r, capacity))
		for _, c := range r.Changes {
			rows[0] = slices.Concat(headings, texts("From", "To"))
			dates := []cell{e.time(c.From, project.Start), e.time(c.To, project.Finish)}
			rows = append(rows, slices.Concat(rowOf(project.Resource{Name: r.Name}, amount(c.Capacity)), dates))
		}
	}
	return rows
}

var absences = [...]string{hours.Present: "", hours.Off: "not working", hours.Leave: "leave"}

// loadRows has a row for each stretch in which a resource's load and capacity are constant.
func (e *export) loadRows() [][]cell {
	p := e.Project.Resolved(e.Timetable)
	headings := texts("Resource", e.onAxis("From"), e.onAxis("To"), "In use", "Out of")
	if len(p.Calendars) > 0 { // leave shows as no capacity, but a day off does not
		headings = append(headings, cell{text: "Absence"})
	}
	rows, times, extent := [][]cell{headings}, hours.Of(p), e.Timetable.Extent(p)
	for k, r := range p.Resources {
		if r.UsedUp { // it has no load over time
			continue
		}
		for _, usage := range times.Usage(e.Timetable, k, extent) {
			capacity := amount(usage.Capacity)
			if r.Unlimited && usage.Absence != hours.Leave {
				capacity = cell{text: unlimited}
			}
			row := []cell{
				{text: r.Name}, e.time(usage.Start, project.Start), e.time(usage.Finish, project.Finish),
				amount(usage.Load), capacity, {text: absences[usage.Absence]},
			}
			rows = append(rows, row[:len(headings)])
		}
	}
	return rows
}
