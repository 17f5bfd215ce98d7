package table

import "slices"

// section is a kind of table that may follow the activities, or have a sheet of its own.
type section uint8

const (
	noSection section = iota
	resourceSection
	calendarSection
	settingSection
)

// sectionOf returns the kind of table that a row is the headings of.
func sectionOf(row Row) section {
	switch {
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
		case sections[kind] == nil:
			current = kind
		case slices.Equal(row.Cells, sections[kind][0].Cells): // the table goes on, as on a new page
			current = kind
			continue
		}
		sections[current] = append(sections[current], row)
	}
	return sections
}
