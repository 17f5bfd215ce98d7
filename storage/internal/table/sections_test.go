package table

import (
	"strings"
	"testing"
)

func TestHeadingsTellWhatATableHolds(t *testing.T) {
	for headings, want := range map[string]section{
		"pred_task_id,task_id,pred_type,lag_hr_cnt":      linkSection,
		"Predecessor,Successor,Relationship Type,Lag(d)": linkSection,
		"ID,Name,Predecessors":                           linkSection,
		"Vorgangsname,Ressourcenname,Arbeit,Einheiten":   assignmentSection,
		"Holiday,From,To":                                noSection,
		"A1,Limit,3,Owner":                               noSection,
		"From,To,Type":                                   linkSection,
		"Task Name,Resource Name,Work,Units":             assignmentSection,
		"task_id,rsrc_id,start_date,end_date":            assignmentSection,
		"ID,Name,Type,Max Units":                         resourceSection,
		"Resource,Capacity,From,To":                      resourceSection,
		"Calendar,Days,Hours,From,To":                    calendarSection,
		"Activity,Predecessor,Successor,Duration":        noSection,
		"Task,Resources,Start,Finish":                    noSection,
	} {
		if got := sectionOf(Row{Cells: strings.Split(headings, ",")}); got != want {
			t.Errorf("%s opens section %d, want %d", headings, got, want)
		}
	}
}

func TestRowsKeepTheirIndents(t *testing.T) {
	rows, err := Split("\n1,Base\n2,   Dig, \"  Crew\"\n", ',')
	if err != nil {
		t.Fatal(err)
	}
	if row := rows[1]; rows[0].indent(1) != 0 || row.indent(1) != 3 || row.Cell(1) != "Dig" || row.Cell(2) != "Crew" {
		t.Errorf("the rows are %v", rows)
	}
}
