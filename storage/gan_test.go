package storage

import (
	"fmt"
	"strings"
	"testing"

	"maoa/solver/project"
)

// tracking writes the progress and baseline of each activity that has either, one to a line.
func tracking(p *project.Project) string {
	var out strings.Builder
	c := &p.Calendar
	for _, a := range p.Activities {
		if !a.Progress.Begun() && !a.Baseline.Set {
			continue
		}
		out.WriteString(string(a.ID))
		if a.Progress.Begun() {
			fmt.Fprintf(&out, " from %s", c.FormatLimit(a.Progress.Start, project.Start))
		}
		if a.Progress.Finished() {
			fmt.Fprintf(&out, " to %s", c.FormatLimit(a.Progress.Finish, project.Finish))
		}
		if a.Progress.UnderWay() {
			fmt.Fprintf(&out, " with %s left", c.FormatWork(a.Progress.Remaining))
		}
		if b := a.Baseline; b.Set {
			fmt.Fprintf(&out, " baseline %s to %s", c.FormatTime(b.Start, project.Start), c.FormatTime(b.Finish, project.Finish))
		}
		out.WriteString("\n")
	}
	return out.String()
}

func wantTracking(t *testing.T, f *File, lines ...string) {
	t.Helper()
	if got, want := tracking(f.Project), strings.Join(lines, "\n")+"\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestGanttProjectsProgressAndLastBaseline(t *testing.T) {
	f := mustParse(t, fixture(t, "progress.gan"))
	wantTracking(t, f,
		"0 baseline 2027-02-25 08:00 to 2027-03-03 17:00",
		"1 from 2027-03-01 08:00 to 2027-03-02 17:00 baseline 2027-02-25 08:00 to 2027-02-26 17:00",
		"2 from 2027-03-02 08:00 with 3d left",
		"3 from 2027-03-03 08:00 to 2027-03-03 08:00",
	)
	wantNotes(t, f, "only the last, “Revised”, was kept", "“Pour” (2): it began sooner than its link from “Dig” (1)",
		"“Handover” (4): its progress (50%) was dropped")
}

func TestGanttProjectsTasksStayWhereTheFileHasThem(t *testing.T) {
	f := mustParse(t, `<project><tasks>
		<task id="0" name="Plan" start="2027-03-01" duration="5">
			<depend id="1" type="2" hardness="Strong"/><depend id="5" type="3" difference="1" hardness="Strong"/>
		</task>
		<task id="1" name="Build" start="2027-03-04" duration="9">
			<task id="2" name="Early" start="2027-03-04" duration="1"/>
			<task id="3" name="Tight" start="2027-03-08" duration="1"/>
			<task id="4" name="Late" start="2027-03-16" duration="1"/>
		</task>
		<task id="5" name="Check" start="2027-03-04" duration="2"/></tasks></project>`)
	wantDigest(t, "links", f, "0|Plan|5d||\n1|Build|0d|0|\n 2|Early|1d|||pin 2027-03-04\n 3|Tight|1d||\n"+
		" 4|Late|1d|||from 2027-03-16\n5|Check|2d|0FF+1d||pin 2027-03-04\n")
	if a := f.Project.Activities; !a[2].FirmPin || !a[5].FirmPin {
		t.Error("a start that breaks a link is not firm")
	}
	wantNotes(t, f, "“Early” (2): its start breaks its link from “Plan” (0)")
}

func TestGanttProjectsOldDatesAndYearlyDays(t *testing.T) {
	f := mustParse(t, `<project><calendars>
		<date year="2027" month="4" date="5" type="WORKING_DAY"/><date year="" month="4" date="5" type="HOLIDAY"/>
		<date year="" month="4" date="3" type="WORKING_DAY"/>
		</calendars><tasks><task id="0" name="Weave" start="2/4/2027" duration="2"/></tasks></project>`)
	wantDates(t, f, "0 Fri 04-02 08:00 to Mon 04-05 17:00")
	wantNotes(t, f, "the yearly working day on 3 April was left out")
}

func TestAGNOMEPlannerFileIsRefusedByName(t *testing.T) {
	_, err := parse(`<project mrproject-version="2"><tasks><task id="1" start="20270301T000000Z"/></tasks></project>`)
	if err == nil || !strings.Contains(err.Error(), "GNOME Planner") {
		t.Errorf("got %v", err)
	}
}
