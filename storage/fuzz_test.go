package storage

import (
	"errors"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
)

// fuzz checks that whatever is read can be scheduled or explained, saved, and opened as the same plan.
func fuzz(f *testing.F, seeds ...string) {
	f.Helper()
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, content string) {
		file, err := parse(content)
		if err != nil {
			return
		}
		scheduler := solver.For(file.Project)
		if earliest, _ := scheduler.Earliest(); len(earliest) != len(file.Project.Activities) {
			t.Fatal("the plan cannot be drawn")
		}
		if file.Timetable, err = scheduler.Level(); err != nil && !isFault(err) {
			t.Fatal(err)
		}
		file.Schedule = nil
		again := roundTrip(t, ".maoa", file)
		wantDigest(t, "saved and opened", again, digest(file.Project))
		if !again.Timetable.Equal(file.Timetable) {
			t.Error("the timetable changes when it is saved")
		}
	})
}

func isFault(err error) bool { return errors.As(err, &project.Faults{}) }

func FuzzPSPLIB(f *testing.F) {
	fuzz(f, fixture(f, "small.sm"), fixture(f, "small.mm"), fixture(f, "small-mmlib.mm"))
}
func FuzzPatterson(f *testing.F) { fuzz(f, fixture(f, "small.rcp")) }
func FuzzProject(f *testing.F) {
	fuzz(f, fixture(f, "version1.maoa"), fixture(f, "version2.maoa"), fixture(f, "progress.maoa"),
		fixture(f, "choices.maoa"))
}
func FuzzMSProject(f *testing.F) {
	fuzz(f, fixture(f, "features.xml"), fixture(f, "calendars.xml"), runningPlan().String())
}
func FuzzGanttProject(f *testing.F) { fuzz(f, fixture(f, "features.gan"), fixture(f, "progress.gan")) }
func FuzzTable(f *testing.F) {
	fuzz(f, fixture(f, "shed.csv"), fixture(f, "calendars.csv"), fixture(f, "progress.csv"), fixture(f, "choices.csv"),
		"Projektplan\n\nNr.;Vorgang;Dauer;Anfang;Ende;Vorgänger;Wer;Phase\n1;Planen;2 Tage;1. März 2027;02.03.27;;Eva;A\n2;Bauen;1 W;TBD;;1EA+1t;Eva, Max;A\n",
		"A,-,3\nB,A,2\nC,A B,4\nD,BC,1\n",
		"Key,Summary,Parent,Created,Due date,Blocked by,Work\nX-1,Epic,,01/Mar/27 9:00 AM,,,\nX-2,  Do,X-1,,2027-03-09,X-3,8h\nX-3,Go,X-1,,2027-03-04,,4h\n",
		"| i | j | a | m | b |\n|--|--|--|--|--|\n| 1 | 2 | 1 | 2 | 3 |\n| 2 | 3 | 2 | 4 | 9 |\n",
		"sep=;\nTask;WBS;Start;End;Successors;Crew\nA;1;Mon 1/3/27;2.3.27;B;\nB;1.1;;;;x\nCapacity;;;;;2\n",
		"ID\tName\tDays\tAfter\tPin\tDue\tAssignments\n1\tA\t1 mo\t\t2d\t3\t1:50\n2\t\"B\"\"\t2ed\t1-SS=P1D;1FS+5%\nResource\tCapacity\tFrom\tTo\nX\t1\t1d\t2d\n")
}
func FuzzXER(f *testing.F) {
	fuzz(f, fixture(f, "depot.xer"), xerOf(
		xerTask("A", "task_type=TT_Rsrc act_start_date=4@8 early_start_date=8@8 early_end_date=15@16"),
		xerTask("B", "cstr_type=CS_MANDFIN cstr_date=10@16"), xerLink("A", "B", "pred_type=PR_SS lag_hr_cnt=8"),
		"RSRC clndr_id=7", "RSRCRATE max_qty_per_hr=2", "TASKRSRC task_id=A"))
}
func FuzzP6XML(f *testing.F) { fuzz(f, fixture(f, "depot.xml")) }
