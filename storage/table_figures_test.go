package storage

import (
	"strings"
	"testing"

	"golang.org/x/text/width"

	"maoa/solver/project"
)

func TestFiguresInFullWidthReadAsAnyOthers(t *testing.T) {
	// Each figure is between bars.
	for _, table := range []string{
		"ID,Name,Level,Duration,Resources,% complete,Cost,Optimistic,Start\n1,P,|1|\n" +
			"2,Ａ,|2|,|2d|,Crew,|50%|,|120.50|,|1d|,|2027-03-15|\n3,B,|2|,|3|,Crew\n\nResource,Capacity,Rate\nCrew,|3|,|45/h|\n",
		"WBS,Name,Duration,Resources,Units,Predecessors,Lag\n|1|,P\n|1.1|,A,2,Crew,|2|\n|1.2|,B,2,Crew,|50%|,1.1,|2|\n",
	} {
		parts := strings.Split(table, "|")
		want := mustParse(t, strings.Join(parts, ""))
		for i := 1; i < len(parts); i += 2 {
			parts[i] = width.Widen.String(parts[i])
		}
		wantPlan(t, table, mustParse(t, strings.Join(parts, "")).Project, want.Project)
	}
}

func TestARowWithWorkButNoDurationLastsAsLongAsItsWork(t *testing.T) {
	f := mustParse(t, "Name,Duration,Work,Resources\nDig,1d,40h,Crew\nPaint,,32h,Crew[2]\nDone,,,\n")
	for row, want := range []project.Work{8 * 60, 16 * 60, 0} {
		if got := f.Project.Activities[row].Duration; got != want {
			t.Errorf("row %d lasts %d minutes, want %d", row, got, want)
		}
	}
}
