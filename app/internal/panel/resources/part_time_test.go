package resources

import (
	"strings"
	"testing"
	"time"

	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestHalfOfSomeoneIsRefusedOnceWithAdvice(t *testing.T) {
	r, _ := newRig(t, projecttest.Plan("Ann;Crew[3]", "A|1d||Ann", "B|1d||Ann;Crew[3]"))
	r.Type("→0.5\n")
	r.WantText("2 activities need all of “Ann”. For part time")
	r.Type("\x1b↓2\n")
	r.WantText("needs 3 of “Crew”")
}

func TestACalendarNamedForItsResourceIsSummedUp(t *testing.T) {
	plan := workbenchtest.Dated(projecttest.Plan("Ann;Ben", "A|1d||Ann"))
	week := plan.Calendar.Clone().Week
	week[time.Thursday], week[time.Friday] = nil, nil
	plan.Calendars = []project.NamedCalendar{{Name: "Ann", Week: week}}
	plan.Resources[0].Calendar, plan.Resources[1].Calendar = "Ann", "Ann"
	_, p := newRig(t, plan)
	if lines := shownLines(p); !strings.Contains(lines[0], "|24h Mon–Wed|") || !strings.Contains(lines[1], "|Ann|") {
		t.Errorf("the lines are %q", lines)
	}
}
