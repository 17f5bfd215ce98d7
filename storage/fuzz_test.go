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

func FuzzPSPLIB(f *testing.F)    { fuzz(f, fixture(f, "small.sm")) }
func FuzzPatterson(f *testing.F) { fuzz(f, fixture(f, "small.rcp")) }
func FuzzProject(f *testing.F) {
	fuzz(f, fixture(f, "version1.maoa"), fixture(f, "version2.maoa"), fixture(f, "progress.maoa"))
}
func FuzzMSProject(f *testing.F) {
	fuzz(f, fixture(f, "features.xml"), fixture(f, "calendars.xml"), runningPlan().String())
}
func FuzzGanttProject(f *testing.F) { fuzz(f, fixture(f, "features.gan"), fixture(f, "progress.gan")) }
func FuzzTable(f *testing.F) {
	fuzz(f, fixture(f, "shed.csv"), fixture(f, "calendars.csv"), fixture(f, "progress.csv"),
		"sep=;\nTask;WBS;Start;End;Successors;Crew\nA;1;Mon 1/3/27;2.3.27;B;\nB;1.1;;;;x\nCapacity;;;;;2\n",
		"ID\tName\tDays\tAfter\tPin\tDue\tAssignments\n1\tA\t1 mo\t\t2d\t3\t1:50\n2\t\"B\"\"\t2ed\t1-SS=P1D;1FS+5%\nResource\tCapacity\tFrom\tTo\nX\t1\t1d\t2d\n")
}
