package table

import (
	"slices"

	"maoa/storage/internal/vocabulary"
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
	case slices.ContainsFunc(row.Cells, isDigits): // as nearly every activity's row does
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

// columnFor returns the column that has a part in a table of links, assignments or resources, or -1. It prefers
// the earlier parts. The vocabularies list their headings under "part".
func columnFor(header Row, parts ...string) int {
	for _, part := range parts {
		column := slices.IndexFunc(header.Cells, func(cell string) bool {
			meaning, _ := vocabulary.English.Meaning("part", cell)
			return meaning == part
		})
		if column >= 0 {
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

func startsWithDigit(cell string) bool { return cell != "" && '0' <= cell[0] && cell[0] <= '9' }

// couldBeHeadings cheaply rules out nearly every row of values.
func couldBeHeadings(row Row) bool {
	return len(row.Cells) > 1 && !slices.ContainsFunc(row.Cells, startsWithDigit)
}

// linkEnds returns the columns of the predecessor and the successor in a table of links.
func linkEnds(header Row) (from, to int) {
	from = firstFound(columnFor(header, "predecessor"), columnMeaning(header, Predecessors))
	to = firstFound(columnFor(header, "successor"), columnMeaning(header, Successors))
	switch {
	case from < 0 && to < 0:
		return columnFor(header, "from"), columnFor(header, "to")
	case to < 0:
		return from, activityColumn(header)
	case from < 0:
		return activityColumn(header), to
	}
	return from, to
}

func activityColumn(header Row) int {
	return firstFound(columnFor(header, "activity-id", "activity"), columnMeaning(header, ID), columnMeaning(header, Name))
}

func isLinkHeader(row Row) bool {
	if !couldBeHeadings(row) {
		return false
	}
	from, to := linkEnds(row)
	if from < 0 || to < 0 || from == to || columnMeaning(row, Duration, Work, Start, Finish, Resources, Calendar) >= 0 {
		return false
	}
	// From and To also head the dates of holidays and leave, which have a name or an amount beside them.
	return from != columnFor(row, "from") || columnMeaning(row, Name, capacity) < 0 && headed(row, "holiday") < 0
}

// assignmentEnds returns the columns of the activity and the resource in a table of assignments.
func assignmentEnds(header Row) (activity, resource int) {
	resource = firstFound(columnFor(header, "resource", "resource-id"), columnMeaning(header, Resources))
	return columnFor(header, "activity-id", "activity"), resource
}

func isAssignmentHeader(row Row) bool {
	if !couldBeHeadings(row) {
		return false
	}
	activity, resource := assignmentEnds(row)
	if activity < 0 || resource < 0 || columnMeaning(row, Predecessors, Successors, Deadline) >= 0 {
		return false
	}
	hasTimes := columnMeaning(row, Duration, Start, Finish) >= 0
	return !hasTimes || columnFor(row, "resource-id") >= 0 || columnFor(row, "resource") >= 0 && columnFor(row, "units") >= 0
}
