package table

import (
	"slices"

	"github.com/xuri/excelize/v2"

	"maoa/storage/internal/report"
)

const (
	scheduleSheet = "Schedule"
	loadSheet     = "Resource load"

	longestCell = excelize.TotalCellChars
)

// WriteXLSX writes the whole plan: sheets for the schedule, the load on each resource, the resources, the calendars
// and the settings, and a hidden one of Details.
func WriteXLSX(s Source) ([]byte, error) {
	e := &export{Source: s, forWorkbook: true, hasCalendars: true, notation: s.Project.Calendar}
	schedule, resources := storable(e.activityRows()), storable(e.resourceRows())
	calendars, settings := storable(e.calendarRows()), storable(e.workbookSettingRows())
	details := e.details(schedule, resources, calendars, settings)

	return writeWorkbook(
		tab{name: scheduleSheet, rows: schedule, nameLook: e.outlineLook},
		tab{name: loadSheet, rows: e.loadRows()},
		tab{name: "Resources", rows: resources},
		tab{name: "Calendars", rows: calendars},
		tab{name: "Settings", rows: settings},
		tab{name: detailSheet, rows: details},
	)
}

// useParents puts each activity's phase in place of its level, so that the outline survives a sort of the rows.
func (e *export) useParents(rows [][]cell) {
	column := slices.IndexFunc(rows[0], func(c cell) bool { return c.text == string(Level) })
	rows[0][column] = cell{text: string(Parent)}
	for row, parent := range e.Project.Parents() {
		rows[row+1][column] = cell{}
		if parent >= 0 {
			rows[row+1][column].text = string(e.Project.Activities[parent].ID)
		}
	}
}

// details reads the tables back, to find what they leave unsaid.
func (e *export) details(schedule [][]cell, others ...[][]cell) [][]cell {
	rows := [][]cell{texts("Of", "Which", "Property", "While it reads as", "Exact value")}
	var known Details
	for _, heading := range schedule[0][len(schedule[0])-len(e.Project.Fields):] {
		rows = append(rows, texts(columnOwner, heading.text))
		known.textHeadings = append(known.textHeadings, heading.text)
	}
	var written []Row
	for _, row := range asRead(slices.Concat(schedule, slices.Concat(others...))) {
		written, _ = appendRow(written, "", row.Cells) // an import would tell of a table past the limits
	}
	layout := Under(written[:min(len(written), len(schedule))], 0)
	known.settle(written, layout)
	if read, err := Build(written, layout, &report.Report{}); err == nil {
		rows = append(rows, detailRows(e.Project, read)...)
	}
	return rows
}

// outlineLook shows an activity's name as the window does.
func (e *export) outlineLook(row int) look {
	const deepestIndent = 15
	row = e.activityOf[row]
	level := min(e.Project.Activities[row].Level, deepestIndent)
	return look{format: textFormat, bold: e.Project.IsPhase(row), indent: level}
}
