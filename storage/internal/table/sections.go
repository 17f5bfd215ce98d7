package table

import (
	"slices"
	"strings"
)

// section is a kind of table that may follow the activities, or have a sheet of its own.
type section uint8

const (
	noSection section = iota
	resourceSection
	calendarSection
	settingSection
	linkSection
	assignmentSection
)

// sectionOf returns the kind of table that a row is the headings of. A plan with few columns can look like a
// table of links or assignments, so a workbook's plan has to be chosen before its other sheets are judged.
func sectionOf(row Row) section {
	switch {
	case isDigits(row.Cell(0)): // as most activities' rows begin
		return noSection
	case isLinkHeader(row):
		return linkSection
	case isAssignmentHeader(row):
		return assignmentSection
	case isResourceHeader(row):
		return resourceSection
	case isCalendarHeader(row):
		return calendarSection
	case headed(row, "plansetting") >= 0 && headed(row, "value") >= 0:
		return settingSection
	}
	return noSection
}

// isCalendarHeader tells the table from one of activities that names their calendars.
func isCalendarHeader(row Row) bool {
	column := headed(row, "calendar")
	if column < 0 || headed(row, "duration", "id") >= 0 {
		return false
	}
	hasDates := headed(row, "from") >= 0
	hasWeeks := headed(row, "days") >= 0 && headed(row, "hours") >= 0
	return hasDates && hasWeeks || column == 0 && (hasDates || hasWeeks)
}

// headed returns the column that has one of the headings, which are squashed, or -1.
func headed(header Row, headings ...string) int {
	return slices.IndexFunc(header.Cells, func(cell string) bool { return slices.Contains(headings, squash(cell)) })
}

// splitSections takes rows that begin with a section's headings. Each kind comes back with its headings first.
func splitSections(rows []Row) map[section][]Row {
	sections, current := map[section][]Row{}, noSection
	for _, row := range rows {
		switch kind := sectionOf(row); {
		case kind == noSection:
		case sections[kind] == nil, kind == linkSection, kind == assignmentSection:
			current = kind
		case slices.Equal(row.Cells, sections[kind][0].Cells): // the table goes on, as on a new page
			current = kind
			continue
		}
		sections[current] = append(sections[current], row)
	}
	return sections
}

// tablesOf returns each table of one kind, with its own headings first.
func tablesOf(rows []Row, kind section) (tables [][]Row) {
	current, isAfterHeadings := noSection, false
	for _, row := range rows {
		opened := sectionOf(row)
		isSecondHeading := isAfterHeadings && opened == current
		if opened != noSection {
			current = opened
		}
		if opened == kind && !isSecondHeading {
			tables = append(tables, nil)
		}
		if current == kind {
			tables[len(tables)-1] = append(tables[len(tables)-1], row)
		}
		isAfterHeadings = opened != noSection
	}
	return tables
}

// The headings of the tables of links and assignments that no table of activities has, as they are squashed.
var (
	fromHeadings = strings.Fields(`predtaskid predecessorid predecessoractivityid predecessortaskid predid
		fromid fromtask fromtaskid fromactivity fromactivityid sourceid sourcetask sourcetaskid source from`)
	toHeadings = strings.Fields(`successorid successoractivityid successortaskid succid succtaskid
		toid totask totaskid toactivity toactivityid targetid targettask targettaskid target to`)
	activityHeadings = strings.Fields(`taskid activityid taskcode activitycode taskno activityno jobid
		taskname activityname task activity job`)
	assigneeHeadings = strings.Fields(`resourcename rsrcname rsrcid resourceid resourcecode resourceidname`)
	unitsHeadings    = strings.Fields(`units assignmentunits unitstime budgetedunitstime targetqtyperhr
		demand amount quantity qty allocation load`)
)

// firstHeaded is headed, but prefers the earlier of the headings.
func firstHeaded(header Row, headings []string) int {
	for _, heading := range headings {
		if column := headed(header, heading); column >= 0 {
			return column
		}
	}
	return -1
}

// columnMeaning returns the first column whose heading can mean one of the fields, or -1.
func columnMeaning(header Row, fields ...Field) int {
	return slices.IndexFunc(header.Cells, func(cell string) bool {
		return slices.ContainsFunc(fields, func(field Field) bool { return means(cell, field) })
	})
}

// firstFound returns the first column that is not -1, or -1.
func firstFound(columns ...int) int {
	for _, column := range columns {
		if column >= 0 {
			return column
		}
	}
	return -1
}

// couldBeHeadings cheaply rules out nearly every row of values.
func couldBeHeadings(row Row) bool {
	startsWithDigit := func(cell string) bool { return cell != "" && '0' <= cell[0] && cell[0] <= '9' }
	return len(row.Cells) > 1 && !slices.ContainsFunc(row.Cells, startsWithDigit)
}

// linkEnds returns the columns of the predecessor and the successor in a table of links.
func linkEnds(header Row) (from, to int) {
	from = firstFound(firstHeaded(header, fromHeadings), columnMeaning(header, Predecessors))
	to = firstFound(firstHeaded(header, toHeadings), columnMeaning(header, Successors))
	if to < 0 && headed(header, "from", "source") < 0 {
		to = firstHeaded(header, activityHeadings)
	}
	return from, to
}

func isLinkHeader(row Row) bool {
	if !couldBeHeadings(row) {
		return false
	}
	from, to := linkEnds(row)
	return from >= 0 && to >= 0 && from != to &&
		columnMeaning(row, Duration, Start, Finish, Resources, Calendar, capacity) < 0 &&
		headed(row, "name", "holiday", "hours") < 0
}

// assignmentEnds returns the columns of the activity and the resource in a table of assignments.
func assignmentEnds(header Row) (activity, resource int) {
	resource = firstFound(firstHeaded(header, assigneeHeadings), columnMeaning(header, Resources))
	return firstHeaded(header, activityHeadings), resource
}

func isAssignmentHeader(row Row) bool {
	if !couldBeHeadings(row) {
		return false
	}
	activity, resource := assignmentEnds(row)
	if activity < 0 || resource < 0 || columnMeaning(row, Duration, Predecessors, Successors, Deadline) >= 0 {
		return false
	}
	isDated := columnMeaning(row, Start, Finish) >= 0
	return !isDated || headed(row, "rsrcid", "resourceid", "units", "assignmentunits") >= 0
}
