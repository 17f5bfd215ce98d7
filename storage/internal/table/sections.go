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
	case squash(row.Cell(0)) == squash(settingHeading):
		return settingSection
	}
	return noSection
}

// isCalendarHeader tells the table from one of activities that happens to begin with their calendar.
func isCalendarHeader(row Row) bool {
	if squash(row.Cell(0)) != "calendar" || headed(row, "duration", "id") >= 0 {
		return false
	}
	return headed(row, "from") >= 0 || headed(row, "days") >= 0 && headed(row, "hours") >= 0
}

// headed returns the column that has one of the headings, which are squashed, or -1.
func headed(header Row, headings ...string) int {
	return slices.IndexFunc(header.Cells, func(cell string) bool { return slices.Contains(headings, squash(cell)) })
}

// splitSections takes rows that begin with a section's headings. Each kind comes back with its headings first.
func splitSections(rows []Row) map[section][]Row {
	sections, current := map[section][]Row{}, noSection
	for _, row := range rows {
		if kind := sectionOf(row); kind != noSection && sections[kind] == nil {
			current = kind
		}
		sections[current] = append(sections[current], row)
	}
	return sections
}
